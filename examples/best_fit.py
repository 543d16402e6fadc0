import wecolor


# The bound is a guess, and it is false: `wecolor hunt` finds 11 colors where m is 2.
@wecolor.online("best-fit", bound="5m")
def best_fit(edge, bins):
    """Each edge takes the fullest color that has room at both ends."""

    def fullness(color):
        return bins.load(edge.source, color) + bins.load(edge.target, color)

    return max(bins.with_room(edge), key=fullness, default=bins.new_color)
