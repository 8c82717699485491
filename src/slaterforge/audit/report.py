"""A derivation and its checks as text, as a LaTeX document or as an HTML page."""

import textwrap
from collections.abc import Iterator, Sequence
from math import log10
from typing import Any, NamedTuple

import sympy as sp
from latex2mathml.converter import convert

from ..codegen.render import formulas_source, module_files, render
from ..registry import FAMILIES
from ..symbolic.derivation import Derivation, Expr
from .layout import BRIEF, Display, Layout, Limits
from .verify import Verification, sweep

_COMMANDS = {
    "α": "alpha", "β": "beta", "γ": "gamma", "ζ": "zeta", "κ": "kappa", "λ": "lambda", "μ": "mu",
    "ν": "nu", "σ": "sigma", "∂": "partial", "∇": "nabla", "·": "cdot", "±": "pm",
}  # fmt: skip
_TEX = str.maketrans(
    {letter: f"$\\{name}$" for letter, name in _COMMANDS.items()}
    | {c: f"\\{c}" for c in "&%$#_{}"}
    | {c: f"${c}$" for c in "<>|"}
    | {"-": "-{}"}  # or two would print as one dash
    | {
        "²": "$^2$",
        "^": r"\^{}",
        "\\": r"\textbackslash{}",
        "ä": r"\"a",
        "Ö": r"\"O",
        "ğ": r"\u{g}",
        "\u0302": "-hat",
    }
)

Audits = Sequence[tuple[Derivation, Verification]]


class Section(NamedTuple):
    title: str
    source: str
    displays: list[Display]
    remark: str


def heading(derivation: Derivation) -> str:
    return f"{derivation.family} {FAMILIES[derivation.family].spans([tuple(derivation.keys.values())])}"


def source(derivation: Derivation) -> str:
    return module_files([derivation], FAMILIES[derivation.family].template)[
        f"{derivation.family}.pyx"
    ]


def sections(derivation: Derivation, limits: Limits) -> list[Section]:
    layout, name = Layout(limits), sp.Symbol("I")
    harmonics = derivation.definition.has(sp.Function("S"))
    legend = "S(l, m, x, y, z) is the real solid harmonic" if harmonics else ""
    return [
        Section("Definition", legend, *layout.displays(name, derivation.definition)),
        *(
            Section(
                f"Step {number}. {step.title}", step.source, *layout.displays(*step.equation.args)
            )
            for number, step in enumerate(derivation.steps, 1)
        ),
        Section("Result", "", *layout.displays(name, derivation.expression)),
    ]


def _pieces(display: Display, printer: Any, more: str) -> Iterator[list[str]]:
    """The terms of each line, with their signs."""
    first = True
    for line in display.lines:
        pieces = []
        for text in map(printer, line):
            signed = f"- {text[1:].lstrip()}" if text.startswith("-") else f"+ {text}"
            pieces.append(text if first else signed)
            first = False
        yield pieces
    if display.omitted:
        yield [more.format(display.omitted)]


def _latex(expression: Expr) -> str:
    return str(sp.latex(expression))


_MORE = r"+ \cdots \text{{ ({} more terms)}}"


def aligned(displays: Sequence[Display]) -> str:
    """The rows of an `aligned` or `align` environment."""
    rows = [
        (rf"{_latex(display.left)} ={{}}& " if i == 0 else "& ") + " ".join(pieces)
        for display in displays
        for i, pieces in enumerate(_pieces(display, _latex, _MORE))
    ]
    return " \\\\\n".join(rows)


def as_text(audits: Audits, limits: Limits = BRIEF) -> str:
    lines = []
    for derivation, verification in audits:
        lines += [heading(derivation), derivation.title, ""]
        for section in sections(derivation, limits):
            lines += textwrap.wrap(
                section.title + (f"  [{section.source}]" if section.source else ""), 100
            )
            for display in section.displays:
                right = " ".join(
                    piece
                    for line in _pieces(display, str, "+ ... ({} more terms)")
                    for piece in line
                )
                lines += textwrap.wrap(
                    f"{display.left} = {right}",
                    100,
                    initial_indent=" " * 4,
                    subsequent_indent=" " * 8,
                    break_long_words=False,
                    break_on_hyphens=False,
                )
            lines += [f"    {section.remark}", ""] if section.remark else [""]
        lines += ["Checks", textwrap.indent(str(verification), "    "), ""]
    return "\n".join(lines)


def as_latex(audits: Audits, limits: Limits = BRIEF) -> str:
    pages = [(heading(d), d.title, sections(d, limits), verification) for d, verification in audits]
    return render(
        "audit.tex.j2", pages=pages, aligned=aligned, text=lambda words: words.translate(_TEX)
    )


def _mathml(display: Display) -> list[str]:
    """One element for each term, so that the browser can wrap between them."""
    terms = [piece for line in _pieces(display, _latex, _MORE) for piece in line]
    pieces = [f"{_latex(display.left)} = {terms[0]}", *(f"{{}}{term}" for term in terms[1:])]
    return [
        convert(piece, display="block").replace('display="block"', 'displaystyle="true"')
        for piece in pieces
    ]


def _plot(derivation: Derivation) -> dict[str, Any]:
    """Points on logarithmic axes, as shares of the plot's width and of its range 1e-17 to 1e-9."""
    name, errors = sweep(derivation)
    low, high = (errors[0][0], errors[-1][0]) if len(errors) > 1 else (1e-3, 1e3)
    points = [
        (
            log10(x / low) / log10(high / low),
            (log10(min(max(error, 1e-17), 1e-9)) + 17) / 8,
            x,
            error,
        )
        for x, error in errors
    ]
    return {"name": name, "points": points}


def _all_code(derivation: Derivation) -> str:
    shared = derivation.formulas
    return source(derivation) + (f"\n\n{formulas_source(shared)}" if shared else "")


def as_html(audits: Audits, limits: Limits = BRIEF) -> str:
    pages = [
        (heading(d), d.title, sections(d, limits), verification, _all_code(d), _plot(d))
        for d, verification in audits
    ]
    return render("audit.html.j2", pages=pages, mathml=_mathml)
