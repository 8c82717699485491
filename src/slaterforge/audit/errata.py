"""The errata of the five papers, for the terminal and for docs/errata.md."""

import textwrap
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .misprints import comparisons

Rows = list[list[str]]

_INTRODUCTION = """\
# Errata

<!-- Written by `slaterforge errata --markdown`. Edit audit/errata.toml, not this file. -->

Numbers in parentheses are the papers' equations. Under each list, the formulas are evaluated as
printed, beside the true values; then come the tables, with the first row of each and the wrong
ones. `slaterforge errata` computes all of it afresh.
"""


def _number(value: complex) -> str:
    return f"{value.imag:.6e} i" if value.imag else f"{value.real:.6e}" if value else "0"


def _papers() -> Iterator[tuple[dict[str, Any], Rows]]:
    computed = list(comparisons())
    for paper in tomllib.loads(Path(__file__).with_name("errata.toml").read_text("utf-8"))["paper"]:
        prefix = f"{paper['authors']}, "
        cases = (c for c in computed if c.what.startswith(prefix))
        yield (
            paper,
            [[c.what.removeprefix(prefix), _number(c.printed), _number(c.true)] for c in cases],
        )


def as_text() -> str:
    lines = []
    for paper, values in _papers():
        lines += [
            f"{paper['authors']}: {paper['topic']}",
            *textwrap.wrap(paper["verdict"], 100),
            "",
        ]
        for where, printed, corrected in paper["misprints"]:
            lines += [f"  {where}", f"      printed:   {printed}", f"      corrected: {corrected}"]
        table = [["computed now", "as printed", "true"], *values]
        lines += ["", *(f"  {what:52}{printed:>16}{true:>18}" for what, printed, true in table), ""]
    return "\n".join(lines)


def _table(rows: Rows) -> list[str]:
    return ["", *(f"| {' | '.join(row)} |" for row in (rows[0], ["---"] * 3, *rows[1:]))]


def as_markdown() -> str:
    lines = _INTRODUCTION.splitlines()
    for paper, values in _papers():
        lines += ["", f"## {paper['authors']}", "", f"*{paper['topic']}.* {paper['verdict']}"]
        lines += _table([["where", "printed", "corrected"], *paper["misprints"]])
        lines += _table([["case", "as printed", "true"], *values])
    return "\n".join(lines) + "\n"
