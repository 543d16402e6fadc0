"""Everything that the visitor has drawn, edited, uploaded or pasted in this browser."""

from wecolor.ui import instances

instances.show("instances")
