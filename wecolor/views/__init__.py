"""Pictures of results: plotly figures, the pyvis network, exports, and the browser's player."""
