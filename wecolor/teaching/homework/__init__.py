"""Homework that marks itself, with no accounts and nothing stored.

A *set* is a TOML file of *questions*, each of some *kind* (`sets`, `kinds/`). A student's name
draws a *variant* of each question, and together they are that student's *sheet* (`variants`).
A *hand-in* holds a name and answers (`hand_ins`), and the *key* is one that earns full marks.
`grading` draws each sheet afresh and marks the answers against it.

Hand-ins are marked long after they are made, so nothing that decides a draw may ever change.
`tests/released` pins the draws.
"""
