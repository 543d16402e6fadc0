"""Three courses and two games. The browser moves between their screens by itself."""

import time

from wecolor.teaching.lessons.contents import contents
from wecolor.ui import components

# The time makes each run news to the browser, which then looks at its address again.
components.mount("learn", "learn", {"contents": contents(), "run": time.monotonic()})
