"""Small pieces of sentences."""


def counted(number: int, thing: str) -> str:
    """`1 edge` or `1,200 edges`."""
    return f"{number:,} {thing}{'' if number == 1 else 's'}"
