"""The kinds of question, a module each. `base` says what a kind must do."""

from wecolor.teaching.homework.kinds.base import Kind
from wecolor.teaching.homework.kinds.build import Build
from wecolor.teaching.homework.kinds.color import Color
from wecolor.teaching.homework.kinds.find import Find
from wecolor.teaching.homework.kinds.overflow import Overflow
from wecolor.teaching.homework.kinds.swap import Swap
from wecolor.teaching.homework.kinds.trace import Trace

KINDS: dict[str, type[Kind]] = {
    kind.name: kind for kind in (Trace, Color, Find, Build, Overflow, Swap)
}
