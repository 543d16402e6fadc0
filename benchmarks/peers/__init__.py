"""Plain Streamlit apps, which the player is timed against."""
