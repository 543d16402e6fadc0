"""Ways to show a result. A *picture* is one step as plain shapes, for SVG and TikZ; a *figure* is
a plotly chart; the *network* is pyvis's; and the *payload* is what the browser's player is sent."""
