"""A molecule's charge and spin, as an XYZ comment, ASE's `info` or a value for each atom states them.

What is in doubt is refused, unless the caller has `given` that quantity.
"""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ..core.arguments import Array

_SPELLINGS = {
    "charge": r"(?:total|net|molecular|mol)?[_ -]?(?:charge|chrg|chg)",
    "multiplicity": r"(?:spin[_ -]?)?(?:multiplicity|multip|multi|mult)|2s\+1",
    "unpaired": r"uhf|n?[_ -]?unpaired(?:[_ -]electrons)?|2s",
    "spin": r"(?:total[_ -])?spin",  # either of those two, depending on the program
}
_KEY = "|".join(_SPELLINGS.values())
_NUMBER = r"[+\-−]?[0-9]{1,9}(?:\.[0-9]*)?(?:e[+-]?[0-9]{1,2})?"
_PAIR = re.compile(rf"""(?<![\w:])["']?({_KEY})["']?(\s*[=:]\s*|\s+)["']?({_NUMBER})(?![\w/])""")
_BARE = re.compile(r"\s*([+-]?[0-9]{1,2})[\s,]+([1-9][0-9]?)(\s+[^\W\d].*)?\s*")
# Two bare numbers beyond these are more likely a step and a time.
_MOST_BARE_CHARGE = 4
_MOST_BARE_MULTIPLICITY = 8
_ROUNDING = 0.02  # of a sum of partial charges that were printed with two or three decimals
_GIVE_CHARGE = "give charge= or --charge"
_GIVE_SPIN = "give spin= or --spin"


class Electrons(NamedTuple):
    charge: int | None = None
    spin: int | None = None  # N(alpha) - N(beta)


def _whole(value: Any) -> int | None:
    try:
        number = float(str(value).replace("−", "-"))
    except ValueError:
        return None
    return int(number) if abs(number) <= 1e6 and number.is_integer() else None


def _kind(key: str) -> str | None:
    word = key.strip().lower()
    return next((kind for kind, form in _SPELLINGS.items() if re.fullmatch(form, word)), None)


def _stated(pairs: list[tuple[str, Any]], given: Electrons, place: str) -> dict[str, int]:
    stated: dict[str, int] = {}
    for key, value in pairs:
        kind = _kind(key)
        if kind is None or (given.charge if kind == "charge" else given.spin) is not None:
            continue
        cure = f"correct it, or {_GIVE_CHARGE if kind == 'charge' else _GIVE_SPIN}"
        least = {"multiplicity": 1, "charge": -(10**6)}.get(kind, 0)
        if (number := _whole(value)) is None or number < least:
            text = " ".join(str(value).split())
            raise ValueError(f"{place}: {key}={text:.40} is no possible {kind}; {cure}")
        if stated.setdefault(kind, number) != number:
            raise ValueError(f"{place}: the {kind} is given as {stated[kind]} and {number}; {cure}")
    return stated


def from_pairs(
    pairs: list[tuple[str, Any]], nuclear_charge: float, given: Electrons, place: str
) -> Electrons:
    """`place` names the source in messages."""
    stated = _stated(pairs, given, place)
    charge = stated.get("charge", given.charge)
    if "multiplicity" in stated:
        return Electrons(charge, stated["multiplicity"] - 1)
    if "unpaired" in stated:
        return Electrons(charge, stated["unpaired"])
    spin = stated.get("spin")
    if spin and (nuclear_charge - (charge or 0) + spin) % 2:
        # N(alpha) - N(beta) does not fit the number of electrons, and the multiplicity does.
        if spin == 1:
            raise ValueError(
                f"{place}: spin=1 may be a singlet's multiplicity or a triplet's S; "
                f"write multiplicity= instead, or {_GIVE_SPIN}"
            )
        spin -= 1
    return Electrons(charge, spin)


def electron_keys(info: Mapping[Any, Any]) -> list[tuple[str, str]]:
    """The entries of ASE's `info` that bear on the charge or the spin."""
    return [(str(key), str(value)) for key, value in info.items() if _kind(str(key))]


def _unsure(comment: str, place: str) -> ValueError:
    return ValueError(
        f"{place}: the comment {comment.strip()[:60]!r} may or may not state the charge or the "
        f"multiplicity; write it as charge=-1 multiplicity=1, or {_GIVE_CHARGE} (and the spin)"
    )


def _from_bare(
    bare: re.Match[str], nuclear_charge: float, given: Electrons, place: str
) -> Electrons:
    """A charge and a multiplicity as Gaussian has them, such as -1 1."""
    charge = int(bare[1])
    multiplicity = int(bare[2])
    fits = (nuclear_charge - charge + multiplicity) % 2 == 1
    is_usual = abs(charge) <= _MOST_BARE_CHARGE and multiplicity <= _MOST_BARE_MULTIPLICITY
    # Before a name, as in "1 2 dichloroethane", positive numbers may belong to it.
    may_be_name = bare[3] is not None and charge > 0
    if fits and is_usual and not may_be_name:
        return Electrons(charge, multiplicity - 1)
    if given == Electrons() and (bare[3] is None or is_usual):
        raise _unsure(bare[0], place)
    return Electrons()


def from_comment(comment: str, nuclear_charge: float, given: Electrons, place: str) -> Electrons:
    matches = _PAIR.findall(comment.lower())
    if not matches and (bare := _BARE.fullmatch(comment)):
        return _from_bare(bare, nuclear_charge, given, place)
    # With no = or :, a pair may be free text, unless it has company or is all that there is.
    is_sure = len({key for key, _, _ in matches}) > 1 or _PAIR.fullmatch(comment.lower().strip())
    pairs = []
    for key, sign, value in matches:
        if sign.strip() or is_sure:
            pairs.append((key, value))
        elif _kind(key) == "charge":
            if given.charge is None and _whole(value) != 0:
                raise _unsure(comment, place)
        elif given.spin is None:
            raise _unsure(comment, place)
    return from_pairs(pairs, nuclear_charge, given, place)


def _whole_sum(values: Array) -> int | None:
    total = float(values.sum())
    is_whole = values.ndim == 1 and np.isfinite(total) and abs(total - round(total)) <= _ROUNDING
    return round(total) if is_whole else None


def with_sums(
    stated: Electrons, charges: Array | None, moments: Array | None, given: Electrons, place: str
) -> Electrons:
    """What is not stated comes from the sum of the atoms' charges, or of their magnetic moments."""
    charge, spin = stated
    if charge is None and given.charge is None and charges is not None and charges.any():
        charge = _whole_sum(charges)
        if charge is None:
            raise ValueError(f"{place}: the atoms' charges give no whole charge; {_GIVE_CHARGE}")
    if spin is None and given.spin is None and moments is not None and moments.any():
        spin = _whole_sum(moments)
        if spin is None:
            raise ValueError(
                f"{place}: the atoms' magnetic moments give no whole spin; {_GIVE_SPIN}"
            )
    return Electrons(charge, spin)


def check_unnamed_column(values: Array, place: str) -> None:
    """Refuse a column with no name that adds up as the partial charges of an ion do."""
    total = _whole_sum(values)
    if total and max(abs(total), abs(values).max()) <= _MOST_BARE_CHARGE and np.ptp(values):
        raise ValueError(
            f"{place}: the column after z adds up to {total}, and may hold the atoms' charges; "
            f"write charge= in the comment, or {_GIVE_CHARGE}"
        )
