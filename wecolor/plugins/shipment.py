"""Take plug-ins to other processes, such as the workers of a Dask cluster."""

from __future__ import annotations

import pickle
from collections.abc import Sequence
from typing import Any

from wecolor.algorithms import REGISTRY
from wecolor.errors import WecolorError
from wecolor.plugins.declare import is_plugin
from wecolor.plugins.files import files_defining


class Shipment:
    """The plug-ins among some algorithms: the `files` to load, and the `entries` that have none.

    Pickling sends each of those entries whole, with its function's code and what that refers to.
    """

    def __init__(self, names: Sequence[str]) -> None:
        files = files_defining(names)
        self.files = list(files.values())
        self.entries = {n: REGISTRY[n] for n in names if is_plugin(n) and n not in files}
        self._code: dict[str, bytes] = {}

    def check(self) -> None:
        """Pickle each entry once, or raise the reason why one cannot be."""
        import cloudpickle

        for name in self.entries.keys() - self._code.keys():
            try:
                self._code[name] = cloudpickle.dumps(self.entries[name])
            except (TypeError, pickle.PicklingError) as error:
                raise WecolorError(
                    f"The algorithm {name} cannot be sent to another process: {error}. "
                    "Put it in a file, and load that with wecolor.load_plugins."
                ) from error

    def __getstate__(self) -> dict[str, Any]:
        self.check()
        return {"files": self.files, "_code": self._code}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self.entries = {name: pickle.loads(code) for name, code in self._code.items()}
