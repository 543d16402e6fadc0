"""The Streamlit app. `main` runs on every change and frames a script from pages/.

Each page's code is a module or folder named after it, and `widgets/` holds what they share. A
*visitor* is one browser tab, whose current instance is in `session`. An *analysis* is all that has
been computed about an instance; visitors share it. The browser's code is in `wecolor/web/`.
"""
