"""A derivation and its checks as text, as a LaTeX document or as an HTML page."""

import textwrap
from collections.abc import Iterator, Sequence
from math import log10
from typing import Any, NamedTuple

import sympy as sp
from latex2mathml.converter import convert

from ..codegen.render import formulas_source, module_files, render
from ..registry import FAMILIES
from ..symbolic.derivation import RESULT, Derivation
from .comparison import Comparison
from .layout import BRIEF, Display, Layout, Limits
from .steps import REMARK
from .verify import Verification, family_of, sweep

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
    verdict: str = ""  # what the audit did with it
    is_heading: bool = False  # of a route: it has words, and no equation


def heading(derivation: Derivation) -> str:
    return f"{derivation.family} {family_of(derivation).spans([tuple(derivation.keys.values())])}"


def source(derivation: Derivation) -> str:
    if not derivation.parts:  # an operator, whose steps are compiled into its driver
        return formulas_source(derivation.formulas)
    return module_files([derivation], FAMILIES[derivation.family].template)[
        f"{derivation.family}.pyx"
    ]


def sections(derivation: Derivation, limits: Limits, verdicts: Sequence[str] = ()) -> list[Section]:
    """Steps are numbered as in `derivation.steps`, and stand under the heading of their route."""
    layout, legend = Layout(limits), ""
    if derivation.definition.has(sp.Function("S")):
        legend = "S(l, m, x, y, z) is the real solid harmonic"
    page = [Section("Definition", legend, *layout.displays(RESULT, derivation.definition))]
    remarks, numbered = derivation.remarks, list(enumerate(derivation.steps))
    for route in dict.fromkeys(["", *(step.route for _, step in numbered), *remarks]):
        if route or route in remarks:
            remark = remarks.get(route, "")
            title = route or "What the routes share"
            page.append(Section(title, "", [], remark, REMARK * bool(remark), is_heading=True))
        for i, step in numbered:
            if step.route == route:
                shown = layout.displays(*step.equation.args)
                verdict = "".join(verdicts[i : i + 1])
                page.append(Section(f"Step {i + 1}. {step.title}", step.source, *shown, verdict))
    return [*page, Section("Result", "", *layout.displays(RESULT, derivation.expression))]


def _in_words(comparison: Comparison) -> list[str]:
    where = (
        ""
        if comparison.element is None
        else f"element {comparison.element}, counted by rows from 0: "
    )
    values = f"{where}{comparison.found} against {comparison.expected}"
    return [f"at {comparison.inputs}", values] if comparison.inputs else [values]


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


_MORE = r"+ \cdots \text{{ ({} more terms)}}"


def aligned(displays: Sequence[Display]) -> str:
    """The rows of an `aligned` or `align` environment."""
    rows = [
        (rf"{sp.latex(display.left)} ={{}}& " if i == 0 else "& ") + " ".join(pieces)
        for display in displays
        for i, pieces in enumerate(_pieces(display, sp.latex, _MORE))
    ]
    return " \\\\\n".join(rows)


def _indented(text: str, depth: int = 4) -> list[str]:
    return textwrap.wrap(text, 100, initial_indent=" " * depth, subsequent_indent=" " * depth)


def as_text(audits: Audits, limits: Limits = BRIEF) -> str:
    lines = []
    for derivation, verification in audits:
        lines += [heading(derivation), derivation.title, ""]
        for section in sections(derivation, limits, verification.verdicts):
            title = section.title + (f"  [{section.source}]" if section.source else "")
            lines += textwrap.wrap(f"== {title} ==" if section.is_heading else title, 100)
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
            notes = section.remark, section.verdict and f"({section.verdict})"
            lines += [*(line for note in notes for line in _indented(note)), ""]
        lines.append("What was compared")
        for comparison in verification.comparisons:
            lines.append(f"    {comparison.check}")
            lines += [line for text in _in_words(comparison) for line in _indented(text, 8)]
        lines += ["", "Checks", textwrap.indent(str(verification), "    "), ""]
    return "\n".join(lines)


def _page(derivation: Derivation, verification: Verification, limits: Limits) -> tuple[Any, ...]:
    shown = sections(derivation, limits, verification.verdicts)
    return heading(derivation), derivation.title, shown, verification


def as_latex(audits: Audits, limits: Limits = BRIEF) -> str:
    pages = [_page(*audit, limits) for audit in audits]
    return render(
        "audit.tex.j2",
        pages=pages,
        in_words=_in_words,
        aligned=aligned,
        text=lambda words: words.translate(_TEX),
    )


def _mathml(display: Display) -> list[str]:
    """One element for each term, so that the browser can wrap between them."""
    terms = [piece for line in _pieces(display, sp.latex, _MORE) for piece in line]
    pieces = [f"{sp.latex(display.left)} = {terms[0]}", *(f"{{}}{term}" for term in terms[1:])]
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
    shared = derivation.formulas if derivation.parts else ()
    return source(derivation) + (f"\n\n{formulas_source(shared)}" if shared else "")


def as_html(audits: Audits, limits: Limits = BRIEF) -> str:
    pages = [
        (*_page(d, verification, limits), _all_code(d), _plot(d)) for d, verification in audits
    ]
    return render("audit.html.j2", pages=pages, in_words=_in_words, mathml=_mathml)
