"""Your own algorithms: two decorators, and the loading of the files that use them."""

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
