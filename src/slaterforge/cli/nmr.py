"""`slaterforge nmr`."""

import argparse
from pathlib import Path
from time import perf_counter
from typing import Any

from ..basis.choice import PROPERTY_SETS
from ..machine.files import write_atomically
from . import plots
from .common import check_outputs
from .method import finish, given_options, method_arguments, prepare, require_mean_field
from .process import say

HELP = "NMR shifts, couplings and spectra of a molecule, with DFT or Hartree-Fock"
BASIS = PROPERTY_SETS["nmr_shielding"]
FUNCTIONAL = "b3lyp"  # Hartree-Fock's triplet instabilities spoil its couplings
_FIELD = 400.0  # MHz
_FIELDS = 1, 10_000  # MHz; below them, unlike isotopes begin to mix


def add_arguments(command: argparse.ArgumentParser) -> None:
    method_arguments(command, "hf", BASIS, FUNCTIONAL)
    add = command.add_argument
    add(
        "--reference",
        default="TMS",
        metavar="TMS|none|FILE",
        help="the zero of the shifts (default: TMS, with CH3NO2, CFCl3 and H3PO4 for N, F and P)",
    )
    add("--couplings", action="store_true", help="the spin-spin couplings that the spectra need")
    add("--all-couplings", action="store_true", help="those of every pair of magnetic nuclei")
    add("--isotopes", metavar="LIST", help="that the sample is enriched in, as in 13C,15N")
    add(
        "--field",
        type=float,
        metavar="MHZ",
        help=f"the spectrometer's frequency for protons (default: {_FIELD:g})",
    )
    add("--slow-exchange", action="store_true", help="let OH and NH protons split the lines too")
    add("--plot", type=Path, metavar="FILE", help="draw the spectrum of each element")


def _listed(atoms: list[int]) -> str:
    return " ".join(map(str, atoms))


def _shift_table(result: dict[str, Any]) -> list[str]:
    heading = "  nucleus  count   isotropic  anisotropy" + "       shift" * bool(result["shifts"])
    lines = ["", "shielding / ppm, averaged over equivalent nuclei", heading + "  atoms"]
    for group in result["groups"]:
        atoms = group["atoms"]
        row = f"  {group['nucleus'] or 'ghost':9}{len(atoms):5}"
        row += "{isotropic:12.3f}{anisotropy:12.3f}".format(**group)
        if group["shift"] is not None:
            row += f"{group['shift']:12.3f}"
        lines.append(f"{row:{len(heading)}}  {_listed(atoms)}")
    for symbol, zero in result["references"].items():
        lines.append(
            "zero for {}: {name}, with a shielding of {shielding:.3f}".format(symbol, **zero)
        )
    error = result["magnetic_integral_error"]
    return [*lines, f"magnetic repulsion integrals: estimated to be within {error:.1e}"]


def _coupling_table(result: dict[str, Any]) -> list[str]:
    if result["couplings"] is None:
        return []
    if not result["couplings"]:
        return ["", "no coupling splits a line; --all-couplings gives those of rare isotopes"]
    lines = ["", "couplings / Hz, averaged over equivalent pairs"]
    lines.append("  nuclei     bonds           J  pairs of atoms")
    for row in result["couplings"]:
        pairs = " ".join(f"{a}-{b}" for a, b in row["pairs"])
        lines.append(
            f"  {' '.join(row['nuclei']):11}{row['bonds'] or '':5}{row['hertz']:12.2f}  {pairs}"
        )
    if result["exchanging"]:
        lines.append(
            f"taken to exchange fast, and to split no line: H {_listed(result['exchanging'])} "
            "(--slow-exchange keeps their couplings)"
        )
    return lines


def _check_options(options: argparse.Namespace) -> None:
    require_mean_field(options, "the shielding")
    given = {
        "--field": options.field is not None,
        "--isotopes": options.isotopes is not None,
        "--slow-exchange": options.slow_exchange,
    }
    for flag, is_given in given.items():
        if is_given and not (options.couplings or options.all_couplings):
            raise ValueError(f"{flag} changes nothing without couplings; add --couplings")
    if options.field is not None and not _FIELDS[0] <= options.field <= _FIELDS[1]:
        raise ValueError(
            "--field is the frequency of protons, from {} to {} MHz, not {:g}".format(
                *_FIELDS, options.field
            )
        )


def _reference_field(options: argparse.Namespace) -> Any:
    """That of a file, if one is named. It has its own unit, charge and spin, and writes nothing."""
    from ..chemistry.nmr import check_shielding

    path = Path(options.reference)
    if not path.is_file() and options.reference.lower() in ("tms", "none"):
        return None
    if not path.exists():
        raise FileNotFoundError(f"--reference takes TMS, none or a file, and there is no {path}")
    outputs = ("plot", "fcidump", "trexio", "cube", "molden")
    check_outputs([getattr(options, name) for name in outputs], [path])
    particular = ("charge", "spin", "frame", "unit", "ghost", "guess", "orbital")
    unset = dict.fromkeys((*particular, *outputs))
    mf = prepare(argparse.Namespace(**vars(options) | unset | {"file": path}))
    check_shielding(mf)
    return mf


def _zeros(mf: Any, reference: Any, options: argparse.Namespace) -> dict[str, Any]:
    from ..chemistry.standards import Zero, mean_shieldings, standard_zeros

    if reference is not None:
        name = reference.mol.molecule.formula
        return {symbol: Zero(name, mean) for symbol, mean in mean_shieldings(reference).items()}
    if options.reference.lower() == "none":
        return {}
    return standard_zeros(mf, given_options(options) | {"xc": mf.mol.method.xc}, say)


def _couplings(mf: Any, nuclei: Any, options: argparse.Namespace) -> dict[str, Any]:
    from ..chemistry.nmr_spectrum import averaged_couplings
    from ..chemistry.spin_spin import spin_spin

    rows = []
    if pairs := nuclei.pairs(every=options.all_couplings):
        isotropic = spin_spin(mf, pairs, isotopes=nuclei.labelled).isotropic
        rows = averaged_couplings(nuclei, pairs, isotropic)
    exchanging = [] if options.slow_exchange else nuclei.skeleton.labile_protons()
    return {"couplings": rows, "exchanging": exchanging}


def run(options: argparse.Namespace) -> int:
    from ..chemistry.energy import calculate
    from ..chemistry.nmr import check_shielding
    from ..chemistry.nmr_spectrum import Nuclei, shifts_and_groups, spectra
    from ..chemistry.properties import shieldings, warn_of_the_basis
    from ..chemistry.spin_spin import check_spin_spin

    _check_options(options)
    figure = options.plot and plots.new_figure(options.plot)
    mf = prepare(options, [options.plot])
    reference = _reference_field(options)
    check_shielding(mf)
    if has_couplings := options.couplings or options.all_couplings:
        check_spin_spin(mf)
    nuclei = Nuclei(mf.mol.molecule, (options.isotopes or "").replace(",", " ").split())
    what = "shieldings" + " and couplings" * has_couplings
    warn_of_the_basis(mf, what, BASIS, needs_contact=has_couplings)

    # A standard that fails then costs no finished sample, and one that succeeds is kept.
    start = perf_counter()
    zeros = _zeros(mf, reference, options)
    seconds = {"reference": perf_counter() - start}
    result = calculate(mf, options.method)
    start = perf_counter()
    result |= shieldings(mf)
    seconds["shielding"] = perf_counter() - start
    result |= shifts_and_groups(nuclei, result, zeros)
    result["reference_molecule"] = ", ".join(dict.fromkeys(x.name for x in zeros.values())) or None
    result |= {"couplings": None, "exchanging": [], "files": []}
    if has_couplings:
        start = perf_counter()
        result |= _couplings(mf, nuclei, options)
        seconds["couplings"] = perf_counter() - start
    result["seconds"] |= seconds
    try:
        if figure or options.json:
            result["spectra"] = spectra(nuclei, result, options.field or _FIELD)
        if figure:
            write_atomically(options.plot, plots.nmr_spectra(figure, result, options.plot))
            result["files"].append(str(options.plot))
    finally:
        finish(mf, result, options, _shift_table(result) + _coupling_table(result))
    return 0
