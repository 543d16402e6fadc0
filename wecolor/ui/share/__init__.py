"""The Copy link and Export dialogs. Both start from a *screen*: what the player is showing."""

from __future__ import annotations

from functools import partial
from typing import Any

from wecolor.ui.session import current
from wecolor.ui.share import export, link
from wecolor.ui.share.screen import Screen
from wecolor.ui.widgets import dialogs


def ask(message: dict[str, Any]) -> None:
    """Open the dialog that the toolbar asks for. Its message holds the player's bookmark."""
    screen = Screen.of(current(), message)
    if message["want"] == "link":
        dialogs.open_dialog("Share a link", partial(link.show, screen))
    else:
        dialogs.open_dialog("Export", partial(export.show, screen), width="large")
