"""A question of each kind, and a short set, for a lecturer to start from."""

from textwrap import dedent


def _question(lines: str) -> str:
    return f"[[question]]{dedent(lines)}points = 2\n"


QUESTIONS = {
    "Trace an algorithm": _question("""
        kind = "trace"
        algorithm = "first-fit"
        family = "bin-packing"  # each name draws its own
        items = 10
        capacity = 100
    """),
    "Color or pack within k": _question("""
        kind = "color"
        within = "optimum"  # or a number, or a formula such as "Δ + 1"
        instance = "40 40 30 30 30 30"  # the same for all
        capacity = 100
    """),
    "Find a number": _question("""
        kind = "find"
        find = "m"  # or "Δ", "optimum", or a formula such as "4m + 2t"
        family = "random"
        vertices = 4
        edges = 10
        capacity = 100
    """),
    "Build a bad instance": _question("""
        kind = "build"
        build = "items"  # or "edges", or "weighted edges"
        algorithm = "next-fit"
        more = 2  # than the optimum
        size = 8  # at most
        capacity = [60, 80, 100, 120]
    """),
    "Find the overflow": _question("""
        kind = "overflow"
        family = "clos"
        inputs = 3
        outputs = 3
        edges = 10
        capacity = 100
    """),
    "Find the path to swap": _question("""
        kind = "swap"
        family = "clos"
        inputs = 5
        outputs = 5
        edges = 30  # those that find no color are left out
        weights = "unit"
    """),
}

OWN_SET = f"""title = "My homework"
text = "Words for the students, such as when it is due."
practice = false
ask_id = false

{QUESTIONS["Trace an algorithm"]}"""
