"""Load plug-ins from Python files."""

from __future__ import annotations

import os
import sys
import threading
from collections.abc import Iterable
from pathlib import Path
from types import ModuleType

from wecolor.algorithms import REGISTRY
from wecolor.errors import InputError, WecolorError
from wecolor.launch import PLUGINS_VARIABLE
from wecolor.plugins.declare import ORIGINS
from wecolor.plugins.run import describe

LOADED: dict[Path, list[str]] = {}
"""The algorithms that each file added."""
_lock = threading.RLock()  # The app's visitors each have a thread.


def load_plugins(paths: str | Path | Iterable[str | Path]) -> list[str]:
    """Run each file, unless it was loaded before, and return the names of their algorithms."""
    names = []
    with _lock:
        for given in [paths] if isinstance(paths, str | Path) else paths:
            path = Path(os.path.realpath(given))
            if path not in LOADED:
                try:
                    LOADED[path] = _load(path)
                except InputError as error:
                    raise InputError(f"Cannot load the plug-in {given}. {error}") from error
            names += LOADED[path]
    return list(dict.fromkeys(names))


def load_from_environment() -> list[str]:
    """Load the files that `wecolor app --plugin` named."""
    return load_plugins(filter(None, os.environ.get(PLUGINS_VARIABLE, "").split(os.pathsep)))


def files_defining(names: Iterable[str]) -> dict[str, Path]:
    """The file that defines each named plug-in, so that a worker process can load it too."""
    files = {name: path for path, added in LOADED.items() for name in added}
    return {name: files[name] for name in names if name in files}


def _load(path: Path) -> list[str]:
    """Run the file, and return its algorithms' names. If it fails, restore the registry."""
    saved, origins = REGISTRY.copy(), ORIGINS.copy()
    try:
        _execute(path)
    except BaseException:
        REGISTRY.clear()
        REGISTRY.update(saved)
        for name in ORIGINS.keys() - origins.keys():
            del ORIGINS[name]
        raise
    if added := [name for name in ORIGINS if name not in origins]:
        return added
    raise InputError("It has no function marked @wecolor.online or @wecolor.offline.")


def _execute(path: Path) -> None:
    try:
        code = compile(path.read_bytes(), path, "exec", dont_inherit=True)
    except OSError as error:
        raise InputError(f"{error.strerror}.") from error
    except (SyntaxError, ValueError) as error:
        raise InputError(f"It is not valid Python: {error}.") from error
    module = ModuleType(f"wecolor_plugin_{len(LOADED)}")
    module.__file__ = str(path)
    sys.modules[module.__name__] = module  # Dataclasses look their module up there.
    if str(path.parent) not in sys.path:
        sys.path.append(str(path.parent))  # It may import the files beside it, as a script can.
    try:
        exec(code, module.__dict__)
    except WecolorError as error:
        raise InputError(str(error)) from error
    except (Exception, SystemExit) as error:
        raise InputError(f"It raised {describe(error)}.") from error
