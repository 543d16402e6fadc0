"""An empty Streamlit page with one plotly chart."""

import plotly.graph_objects as go
import streamlit as st

st.plotly_chart(go.Figure(go.Bar(y=[1, 3, 2])), config={"showSendToCloud": False})
