"""Settings that the `wecolor app` command and the app both need."""

from pathlib import Path

_PACKAGE = Path(__file__).parent

APP_FOLDER = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
"""Holds app.py and pages/: inside the package in a wheel, beside it in a clone."""

APP_EDGES = 100_000
PLUGIN_TIMEOUT = 10.0
"""The app stops a plug-in that gives no color for this many seconds."""

# The environment is the one channel from the command line that no visitor can write to.
COURSES_VARIABLE = "WECOLOR_COURSES"
FILE_VARIABLE = "WECOLOR_START_FILE"
PLUGINS_VARIABLE = "WECOLOR_PLUGINS"
TIMEOUT_VARIABLE = "WECOLOR_PLUGIN_TIMEOUT"
