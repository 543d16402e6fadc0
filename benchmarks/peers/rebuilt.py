"""A replay made the usual way: each step reruns the script and rebuilds the pyvis page."""

import streamlit as st

import wecolor

_REPORT = """<script>requestAnimationFrame(() => requestAnimationFrame(() =>
  setTimeout(() => parent.postMessage("painted", "*"))))</script>"""


@st.cache_resource
def colored(vertices: int, edges: int) -> wecolor.Result:
    return wecolor.color(wecolor.generate("random", vertices=vertices, edges=edges), "harmonic")


result = colored(int(st.query_params["vertices"]), int(st.query_params["edges"]))
step = st.session_state.get("step", result.instance.size // 4) + st.button("Next step")
st.session_state.step = step
st.iframe(wecolor.network(result, step=step).generate_html() + _REPORT, height=520)
ends = result.instance.edges[step - 1][:2]
st.plotly_chart(wecolor.bins_figure(result, ends, step=step), config={"showSendToCloud": False})
