"""Plug-ins, which are users' own algorithms: declared by two decorators, and loaded from files."""

from wecolor.plugins.declare import is_plugin, offline, online
from wecolor.plugins.files import files_defining, load_from_environment, load_plugins

__all__ = [
    "files_defining",
    "is_plugin",
    "load_from_environment",
    "load_plugins",
    "offline",
    "online",
]
