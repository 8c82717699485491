"""A derivation with what needs more than SymPy: its code, its checks and its typesetting."""

import signal
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cached_property
from multiprocessing import active_children
from typing import Any

import sympy as sp

from ..machine.cores import cores
from ..machine.progress import progress
from ..registry import Family, Key, find_family
from ..registry.operators import OperatorFamily, TwoElectronFamily
from ..symbolic.derivation import Derivation, Expr, Part, Step, derivation_class
from ..symbolic.interaction import Interaction
from ..symbolic.operator import OperatorPair
from . import report
from .comparison import Check
from .layout import Layout
from .verify import Verification, verify

_CHUNK = 24  # neighbouring tuples share work


class Audited(Derivation):
    """What `derive` returns: the derivation that a kernel comes from, with its code and checks."""

    __slots__ = ("_derivation",)

    def __init__(self, derivation: Derivation) -> None:
        self._derivation = derivation
        # One state for both, so that a formula assigned here is the one that every check reads.
        self.__dict__ = derivation.__dict__

    def __getattr__(self, name: str) -> Any:
        return getattr(self._derivation, name)

    def __reduce__(self) -> tuple[Any, ...]:
        # The formulas are derived again, as SymPy would reorder them on loading.
        has_operator = isinstance(self._derivation, OperatorPair | Interaction)
        more = [self.operator] if has_operator else []
        return Audited, (type(self._derivation)(self.family, self.keys, *more),)

    @cached_property
    def definition(self) -> Expr:
        return self._derivation.definition

    @cached_property
    def steps(self) -> Sequence[Step]:
        return self._derivation.steps

    @cached_property
    def expression(self) -> Expr:
        return self._derivation.expression

    @cached_property
    def parts(self) -> Sequence[Part]:
        return self._derivation.parts

    @cached_property
    def formulas(self) -> Sequence[Part]:
        return self._derivation.formulas

    @property
    def remarks(self) -> Mapping[str, str]:
        return self._derivation.remarks

    def identity(self) -> tuple[str, Expr] | None:
        return self._derivation.identity()

    def source(self) -> str:
        """The Cython of this tuple's kernel."""
        return report.source(self)

    def verify(self) -> Verification:
        """Check each step, the expression against its definition, and the kernel against both."""
        return verify(self)

    def latex(self) -> str:
        """The definition and the result, for math mode. Long formulas are broken into named pieces."""
        layout, name = Layout(), sp.Symbol("I")
        (definition, _), (result, remark) = (
            layout.displays(name, side) for side in (self.definition, self.expression)
        )
        note = f" \\\\\n& \\text{{{remark}}}" if remark else ""
        return f"\\begin{{aligned}}\n{report.aligned(definition + result)}{note}\n\\end{{aligned}}"

    def _repr_latex_(self) -> str:
        return f"$${self.latex()}$$"

    def __repr__(self) -> str:
        return f"<Derivation of {report.heading(self)}>"


def audited(family: Family, key: Key) -> Audited:
    keys: dict[str, Any] = dict(zip(family.names, key))
    if isinstance(family, OperatorFamily):
        return Audited(OperatorPair(family.name, keys, family.operator))
    if isinstance(family, TwoElectronFamily):
        return Audited(Interaction(family.name, keys, family.operator))
    return Audited(derivation_class(family.derivation)(family.name, keys))


def _verify_chunk(task: tuple[str, Sequence[Key]]) -> list[Verification]:
    def attempt(key: Key) -> Verification:
        try:
            return audited(find_family(task[0]), key).verify()
        except Exception as error:  # one broken kernel must not hide the others
            return Verification([Check(f"{type(error).__name__}: {error}", float("inf"), 0)], 0)

    return [attempt(key) for key in task[1]]


def verify_shipped(families: Sequence[Family]) -> Iterator[tuple[Family, dict[Key, Verification]]]:
    """Every shipped kernel of each family, on all cores."""
    keys = {family.name: sorted(set(family.shipped())) for family in families}
    chunks = {
        name: [each[i : i + _CHUNK] for i in range(0, len(each), _CHUNK)]
        for name, each in keys.items()
    }
    others = set(active_children())
    # The workers leave Ctrl-C to this process, which ends them in the middle of a chunk.
    pool = ProcessPoolExecutor(
        cores(), initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN)
    )
    workers = set()
    try:
        futures = [
            pool.submit(_verify_chunk, (name, chunk)) for name in chunks for chunk in chunks[name]
        ]
        workers = set(active_children()) - others
        results = (future.result() for future in futures)
        for family in families:
            by_key: dict[Key, Verification] = {}
            with progress(len(keys[family.name]), family.name, "kernel") as advance:
                for chunk, verifications in zip(chunks[family.name], results):
                    by_key.update(zip(chunk, verifications))
                    advance(len(chunk))
            yield family, by_key
    finally:
        for worker in workers:
            worker.kill()
        pool.shutdown(cancel_futures=True)
