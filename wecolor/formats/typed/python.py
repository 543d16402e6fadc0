"""Python literals as rows of nodes. The standard library parses the text, and nothing is run."""

from __future__ import annotations

import ast
import re
import textwrap
import warnings
from collections.abc import Iterable
from typing import NamedTuple

from wecolor.formats.decoding import with_newlines
from wecolor.formats.limits import check_nesting
from wecolor.formats.typed.nodes import GROUP_TEXT, Node, add_group

_MOST_CHARACTERS = 500_000
"""A syntax tree takes some 200 bytes a character, so `syntax` reads a longer literal instead."""


class _NotLiteral(Exception):
    pass


class Script(NamedTuple):
    rows: list[list[Node]]
    """The nodes of each statement that has a literal."""
    left_out: list[tuple[int, str]]
    """The statements that only use one, such as `print(edges)`, with their lines."""


def read(text: str) -> Script | None:
    """None unless the text is literals, perhaps assigned or passed."""
    # Python would join `"a" "b"` into one name.
    if len(text) > _MOST_CHARACTERS or re.search(r"""['"][ \t]+['"]""", text):
        return None
    text = textwrap.dedent(with_newlines(text))
    lines = [line.encode(errors="replace") for line in text.split("\n")]  # Columns count bytes.
    try:
        body = _parsed(text).body
        if len({statement.lineno for statement in body}) < len(body):
            return None  # `(0, 1); (1, 1)` is one row.
        script, assigned = Script([], []), set[str]()
        for statement in body:
            if _only_uses(statement, assigned):
                script.left_out.append((statement.lineno, ast.unparse(statement)))
            elif not isinstance(statement, (ast.Import, ast.ImportFrom)):
                script.rows.append(_statement(statement, lines))
            match statement:
                case ast.Assign([ast.Name(name)]) | ast.AnnAssign(ast.Name(name)):
                    assigned.add(name)
        return script
    except (SyntaxError, RecursionError, MemoryError, UnicodeError, _NotLiteral):
        return None


def string(literal: str) -> str | None:
    """What a quoted text with backslashes means, if it is a Python string."""
    try:
        (statement,) = _parsed(literal).body
    except (SyntaxError, ValueError):
        return None
    value = getattr(statement, "value", None)
    return str(value.value) if isinstance(value, ast.Constant) else None


def _parsed(text: str) -> ast.Module:
    if "\0" in text:
        raise SyntaxError
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # About escapes such as `\d`.
        return ast.parse(text)


def _only_uses(statement: ast.stmt, assigned: set[str]) -> bool:
    """Whether it shows or passes on what was assigned above, as `nx.draw(G)` does."""
    match getattr(statement, "value", None):
        case ast.Name(name):
            return name in assigned
        case ast.Call(function, [ast.Name(name), *_]):
            changes = re.search(
                r"add_edge$|remove|append|extend|shuffle|sort", ast.unparse(function)
            )
            return name in assigned and not changes
        case ast.Call(ast.Attribute(attr="show"), []):
            return True
    return False


def _statement(statement: ast.stmt, lines: list[bytes]) -> list[Node]:
    match statement:
        case ast.Assign([ast.Name(name)], value):
            return _assigned(name, value, lines, 0)
        case ast.AnnAssign(target, _, ast.expr() as value):
            return _assigned(ast.unparse(target), value, lines, 0)
        case ast.Expr(value):
            return _phrase(value, lines, 0)
    raise _NotLiteral


def _assigned(name: str, value: ast.expr, lines: list[bytes], depth: int) -> list[Node]:
    line = value.lineno
    return [Node("w", name, line), Node(":", "=", line), *_phrase(value, lines, depth)]


def _phrase(tree: ast.expr | None, lines: list[bytes], depth: int) -> list[Node]:
    if tree is None:
        raise _NotLiteral
    line = tree.lineno
    end = tree.end_col_offset if tree.end_lineno == line else None
    start = tree.col_offset
    text = lines[line - 1][start:end][:GROUP_TEXT].decode(errors="ignore")
    match tree:
        case ast.Constant(str(name)):
            return [Node("q", name, line)]
        case ast.Constant(bool() | None) | ast.Name("nan" | "inf"):
            return [Node("w", text, line)]
        case (
            ast.Constant(int() | float())
            | ast.UnaryOp(ast.USub() | ast.UAdd(), ast.Constant(int() | float()))
            | ast.BinOp(ast.Constant(int()), ast.Div(), ast.Constant(int()))
        ):  # As typed: the float that Python made of it is rounded.
            return [Node("n", text.replace("_", ""), line)]
    check_nesting(depth + 1, line)
    phrase: list[Node] = []
    items: Iterable[list[Node]]
    match tree:
        case ast.List(elts) | ast.Tuple(elts) | ast.Set(elts):
            items = (_phrase(item, lines, depth + 1) for item in elts)
        case ast.Dict(keys, values):
            colon = Node(":", ":", line, True)
            items = (
                [*_phrase(key, lines, depth + 1), colon, *_phrase(value, lines, depth + 1)]
                for key, value in zip(keys, values)
            )
        case ast.Call(ast.Name() | ast.Attribute(ast.Name()) as function, arguments, keywords):
            phrase = [Node("w", ast.unparse(function), line)]
            text = text[len(phrase[0].text) :]
            items = [_phrase(argument, lines, depth + 1) for argument in arguments]
            named = (keyword for keyword in keywords if keyword.arg != "dtype")
            items += (_assigned(k.arg or "", k.value, lines, depth + 1) for k in named)
        case _:
            raise _NotLiteral
    inside = [node for item in items for node in (Node(",", ",", item[0].line, True), *item)][1:]
    if isinstance(tree, ast.Tuple) and not depth and not (text[0] == "(" and _is_wrapped(tree)):
        return inside
    add_group(phrase, Node("g", text, line, bool(phrase), inside))
    return phrase


def _is_wrapped(tree: ast.Tuple) -> bool:
    """Whether the brackets that a tuple starts with are its own: `(1, 2), 3` has none."""
    first = tree.elts[0] if tree.elts else None
    return first is None or (first.lineno, first.col_offset) != (tree.lineno, tree.col_offset)
