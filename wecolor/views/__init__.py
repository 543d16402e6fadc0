"""Ways to show a result. A *view* is bins, graph, matrix or switch, and the *layout* is its part
that no step changes. The *payload* is what the browser's player is sent; a *picture* is one step
as plain shapes, for SVG, PNG and TikZ; a *figure* is a plotly chart; the *network* is pyvis's."""
