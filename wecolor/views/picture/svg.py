"""A picture as SVG."""

from __future__ import annotations

from html import escape

from wecolor.views.picture import HEIGHT, WIDTH, Box, Curve, Picture, Shape


def to_svg(picture: Picture) -> str:
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
            f'viewBox="0 0 {WIDTH} {HEIGHT}" font-family="Helvetica, Arial, sans-serif">',
            f"<title>{escape(picture.title)}</title>",
            '<rect width="100%" height="100%" fill="#ffffff"/>',
            *map(_element, picture.shapes),
            "</svg>\n",
        ]
    )


def _element(shape: Shape) -> str:
    if isinstance(shape, Curve):
        start, control, end = (f"{x:.1f} {y:.1f}" for x, y in shape[:3])
        dashes = ' stroke-dasharray="4 3"' if shape.dashed else ""
        return (
            f'<path d="M{start}Q{control} {end}" fill="none" stroke="{shape.color}" '
            f'stroke-width="{shape.width}"{dashes}/>'
        )
    if isinstance(shape, Box):
        return (
            f'<rect x="{shape.x - shape.width / 2:.1f}" y="{shape.y - shape.height / 2:.1f}" '
            f'width="{shape.width:.1f}" height="{shape.height:.1f}" rx="{shape.radius}" '
            f'fill="{shape.fill}" stroke="{shape.line}" stroke-width="{shape.line_width}"/>'
        )
    # Slide programs ignore dominant-baseline, so the baseline is set by hand.
    return (
        f'<text x="{shape.x:.1f}" y="{shape.y + 0.35 * shape.size:.1f}" font-size="{shape.size}" '
        f'fill="{shape.color}" text-anchor="{shape.anchor}">{escape(shape.text)}</text>'
    )
