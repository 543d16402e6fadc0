"""Serve Learn's screens and the glossary. `web/learn/` and `web/terms/` ask for them.

A screen follows from its address alone, so it is fetched with no run of the page and no session.
"""

from __future__ import annotations

from starlette.requests import Request
from starlette.responses import JSONResponse

from wecolor.errors import WecolorError
from wecolor.teaching import glossary

_FRESH = {"Cache-Control": "no-store"}


def send_screen(request: Request) -> JSONResponse:
    # The server starts sooner without them.
    from wecolor.teaching.lessons.contents import screen_at
    from wecolor.teaching.lessons.screen import screen_data

    address = dict(request.query_params)
    try:
        return JSONResponse(screen_data(screen_at(address), address), headers=_FRESH)
    except WecolorError as error:
        return JSONResponse({"problem": str(error)}, headers=_FRESH)


def send_terms(request: Request) -> JSONResponse:
    return JSONResponse(glossary.terms(), headers=_FRESH)
