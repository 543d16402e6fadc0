"""A Streamlit page with one button."""

import streamlit as st

st.button("Press")
