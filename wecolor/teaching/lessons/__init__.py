"""Learn's courses: read from plain files, and worked out for the browser one screen at a time.

A *course* is a folder of *lessons*, and a lesson is a TOML file of *screens*. A screen has a text,
*pictures* and a *task*. Its *state* is what the learner has set, answered or played there. Any
value in the file may be a *template*, which is computed from the *facts* about the screen's
instance and from that state. docs/teaching.md describes the files.
"""
