"""Turn derivations into the text of one Cython module and its lookup table."""

import json
import re
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

import jinja2

from ..symbolic.derivation import Derivation, Formula, Part
from ..symbolic.elementwise_formulas import elementwise_formulas
from ..symbolic.grid_formulas import GRID_FORMULAS
from ..symbolic.line_formulas import LINE_FORMULAS
from ..symbolic.pair_formulas import every_formula
from ..symbolic.step_formulas import step_formulas
from .lowering import lower

RUNTIME = Path(__file__).parent.parent / "runtime"


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        undefined=jinja2.StrictUndefined,
        autoescape=jinja2.select_autoescape(["html.j2"]),
        trim_blocks=True,
        keep_trailing_newline=True,
    )


def render(template: str, **slots: object) -> str:
    return _environment().get_template(template).render(**slots)


def distinct_parts(derivations: Iterable[Derivation]) -> list[Part]:
    by_name: dict[str, Part] = {}
    for derivation in derivations:
        for part in derivation.parts:
            if by_name.setdefault(part.name, part) != part:
                raise ValueError(f"two different parts are called {part.name}")
    return [by_name[name] for name in sorted(by_name)]


def _table(derivations: Sequence[Derivation], parts: Sequence[Part]) -> str:
    """The parts of each tuple, and each part's numbers of rows."""
    table = {
        "kernels": {
            ", ".join(map(str, d.keys.values())): [part.name for part in d.parts]
            for d in derivations
        },
        "parts": {part.name: [len(part.inputs), len(part.outputs)] for part in parts},
    }
    text = json.dumps(table, indent=1) + "\n"
    return re.sub(r"\[[^]]*]", lambda names: json.dumps(json.loads(names[0])), text)  # a line each


def module_files(
    derivations: Sequence[Derivation], template: str, command: str = "slaterforge generate"
) -> dict[str, str]:
    """The .pyx, .pxd and .json of some tuples of one family, by file name."""
    family, parts = derivations[0].family, distinct_parts(derivations)
    slots = {"command": command, "title": derivations[0].title, "loops": list(map(lower, parts))}
    return {
        f"{family}.pyx": render(template, **slots),
        f"{family}.pxd": render("kernels.pxd.j2", **slots),
        f"{family}.json": _table(derivations, parts),
    }


def formulas_source(formulas: Sequence[Part]) -> str:
    """A Formula becomes an inline function, and any other part a loop over rows."""
    inline = [lower(part) for part in formulas if isinstance(part, Formula)]
    loops = [lower(part) for part in formulas if not isinstance(part, Formula)]
    return render("formulas.pxi.j2", formulas=inline, loops=loops)


def runtime_files() -> dict[str, str]:
    """The Cython that kernels share: a copy of runtime/, and the formulas that it includes."""
    banner = "# Copied by `slaterforge generate` from runtime/{}. Do not edit.\n"
    copies = {
        path.name: banner.format(path.name) + path.read_text(encoding="utf-8")
        for path in sorted(RUNTIME.glob("*.p[xy][dix]"))
    }
    return copies | {
        "elementwise_formulas.pxi": formulas_source(elementwise_formulas()),
        "grid_formulas.pxi": formulas_source(GRID_FORMULAS),
        "line_formulas.pxi": formulas_source(LINE_FORMULAS),
        "step_formulas.pxi": formulas_source(step_formulas()),
        "pair_formulas.pxi": formulas_source(every_formula()),
        "__init__.py": '"""Compiled kernels. Written by `slaterforge generate`. Do not edit."""\n',
    }
