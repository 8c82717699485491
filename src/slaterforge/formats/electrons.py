"""A molecule's charge and spin, as an XYZ comment or ASE's `info` states them."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from ..core.arguments import warn

_SPELLINGS = {
    "charge": r"(?:total|net|molecular|mol)?[_ -]?(?:charge|chrg|chg)",
    "multiplicity": r"(?:spin[_ -]?)?(?:multiplicity|multip|multi|mult)|2s\+1",
    "unpaired": r"uhf|n?[_ -]?unpaired(?:[_ -]electrons)?|2s",
    "spin": r"(?:total[_ -])?spin",  # either of those two, depending on the program
}
_KEY = "|".join(_SPELLINGS.values())
_NUMBER = r"[+\-−]?[0-9]{1,9}(?:\.[0-9]*)?(?:e[+-]?[0-9]{1,2})?"
_PAIR = re.compile(rf"""(?<![\w:])["']?({_KEY})["']?(\s*[=:]\s*|\s+)["']?({_NUMBER})(?![\w/])""")
_BARE = re.compile(r"\s*([+-]?[0-9]{1,2})[\s,]+([1-9][0-9]?)\s*")
UNREAD = "may be a charge and a multiplicity"


class Electrons(NamedTuple):
    charge: int | None = None
    spin: int | None = None  # N(alpha) - N(beta)


def _whole(value: Any) -> int | None:
    try:
        number = float(str(value).replace("−", "-"))
    except ValueError:
        return None
    return int(number) if abs(number) <= 1e6 and number.is_integer() else None


def _stated(pairs: list[tuple[str, Any]], place: str) -> dict[str, int]:
    stated: dict[str, int] = {}
    for key, value in pairs:
        kinds = (
            k for k, spelling in _SPELLINGS.items() if re.fullmatch(spelling, key.strip().lower())
        )
        if not (kind := next(kinds, None)):
            continue
        least = {"multiplicity": 1, "charge": -(10**6)}.get(kind, 0)
        if (number := _whole(value)) is None or number < least:
            warn(
                f"{place}: {key}={value!s:.40} is not used, as it is no possible {kind} of a molecule"
            )
        elif stated.setdefault(kind, number) != number:
            warn(
                f"{place}: the {kind} is given as {stated[kind]} and as {number}; the first is used"
            )
    return stated


def from_pairs(pairs: list[tuple[str, Any]], nuclear_charge: float, place: str) -> Electrons:
    """`place` names the source in warnings."""
    stated = _stated(pairs, place)
    charge = stated.get("charge")
    spin = stated.get("unpaired")
    if "multiplicity" in stated:
        spin = stated["multiplicity"] - 1
    elif (
        spin is None
        and (spin := stated.get("spin"))
        and (nuclear_charge - (charge or 0) + spin) % 2
    ):
        # Only one of its two meanings fits the number of electrons.
        warn(
            f"{place}: spin={spin} is taken as the multiplicity, 2S + 1; write multiplicity= to be sure"
        )
        spin -= 1
    return Electrons(charge, spin)


def from_info(info: Mapping[Any, Any], nuclear_charge: float) -> Electrons:
    return from_pairs(
        [(str(key), value) for key, value in info.items()], nuclear_charge, "atoms.info"
    )


def from_comment(comment: str, nuclear_charge: float, place: str) -> Electrons:
    matches = _PAIR.findall(comment.lower())
    # With no = or :, only "charge -1 multiplicity 1" is sure not to be free text.
    is_sure = len({key for key, _, _ in matches}) > 1
    loose = [f"{key} {value}" for key, sign, value in matches if not sign.strip() and not is_sure]
    bare = _BARE.fullmatch(comment)
    if loose or (bare and (int(bare[1]), int(bare[2])) != (0, 1)):
        warn(
            f"{place}: the comment {comment.strip()[:60]!r} {UNREAD}, and is not used; write it as "
            "charge=-1 multiplicity=1, or give the charge and the spin as options"
        )
    pairs = [(key, value) for key, sign, value in matches if sign.strip() or is_sure]
    return from_pairs(pairs, nuclear_charge, place)
