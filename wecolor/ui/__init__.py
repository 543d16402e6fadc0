"""All that touches Streamlit, with its browser code in frontend/."""
