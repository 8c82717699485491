"""Heat maps of a molecule's matrices, and its spectra. They need matplotlib, the extra `plot`."""

from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np

from ..core.arguments import Array
from ..molecular.matrices import Matrices

_FORMATS = (".png", ".pdf", ".svg")
_PIXELS = 600
_BAND_WIDTH = 0.4  # eV at half the height: about what vibrations and a solvent give a band
# L/(mol cm) times eV: the area under a band of unit strength, N_A e² h / (4 ε₀ m c ln 10)
_BAND_AREA = 28707
_EV_NM = 1239.842  # hc


def new_figure(path: Path) -> Any:
    """Called before the work, so that a plot that cannot be made is refused at once."""
    if path.suffix.lower() not in _FORMATS:
        raise ValueError(f"the plot's file must end in {', '.join(_FORMATS)}, not {path.name!r}")
    try:
        from matplotlib.figure import Figure
    except ImportError:
        raise ValueError("--plot needs matplotlib: pip install matplotlib") from None
    return Figure(figsize=(16, 5), layout="constrained")


def heat_maps(figure: Any, matrices: Matrices, title: str, path: Path) -> bytes:
    from matplotlib.colors import SymLogNorm

    size = len(matrices.labels)
    panels = (("overlap", ""), ("kinetic", " / hartree"), ("attraction", " / hartree"))
    for axes, (name, unit) in zip(figure.subplots(1, 3), panels):
        matrix: Array = getattr(matrices, name)
        top, stride = max(matrix.max(), -matrix.min(), 1e-300), size // _PIXELS + 1
        colours = SymLogNorm(top / 1000, vmin=-top, vmax=top)
        edges = (-0.5, size - 0.5, size - 0.5, -0.5)
        image = axes.imshow(matrix[::stride, ::stride], cmap="RdBu_r", norm=colours, extent=edges)
        figure.colorbar(image, shrink=0.8)
        axes.set_title(name + unit)
        if size <= 30:
            names = [label.rsplit(" ", 1)[0] for label in matrices.labels]
            axes.set_xticks(np.arange(size), names, rotation=90, fontsize=8)
            axes.set_yticks(np.arange(size), names, fontsize=8)
    return _drawn(figure, title, path)


def _lines(axes: Any, places: Any, heights: Any, span: tuple[float, float], width: float) -> None:
    """Lorentzians, on an axis that falls to the right as spectroscopists have it."""
    x = np.union1d(np.linspace(*span, 3000), places)
    axes.plot(
        x, (heights / (1 + (np.subtract.outer(x, places) / width) ** 2)).sum(axis=1), linewidth=1
    )
    axes.set_xlim(span[::-1])


def nmr_spectra(figure: Any, result: dict[str, Any], path: Path) -> bytes:
    """One panel for each element, with no spin-spin coupling."""
    atoms = [i for i, is_nucleus in enumerate(result["is_nucleus"]) if is_nucleus]
    elements = list(dict.fromkeys(result["symbols"][i] for i in atoms))
    figure.set_size_inches(9, 0.8 + 2.4 * len(elements))
    for axes, symbol in zip(figure.subplots(len(elements), squeeze=False)[:, 0], elements):
        own = [i for i in atoms if result["symbols"][i] == symbol]
        has_shifts = bool(result["shifts"]) and result["shifts"][own[0]] is not None
        places = np.array([result["shifts" if has_shifts else "isotropic"][i] for i in own])
        margin = max(np.ptp(places) / 5, 1 if symbol == "H" else 10)
        _lines(axes, places, 1, (places.min() - margin, places.max() + margin), margin / 100)
        if not has_shifts:
            axes.invert_xaxis()
        axes.set(
            xlabel=f"{'chemical shift' if has_shifts else 'shielding'} of {symbol} / ppm",
            ylabel="nuclei",
        )
    return _drawn(figure, "{formula}, {method} in {basis}".format(**result), path)


def infrared_spectrum(figure: Any, result: dict[str, Any], path: Path) -> bytes:
    """Of the real modes, with a half width of 10 cm⁻¹."""
    places, heights = np.array(result["wavenumbers"]), np.array(result["intensities"])
    figure.set_size_inches(9, 4)
    axes = figure.subplots()
    _lines(
        axes,
        places[places > 0],
        heights[places > 0],
        (0, max(4000, 1.05 * places.max(initial=0))),
        10,
    )
    axes.set(xlabel="harmonic wavenumber / cm⁻¹", ylabel="intensity / km/mol")
    return _drawn(figure, "{formula}, {method} in {basis}".format(**result), path)


def absorption_spectrum(figure: Any, result: dict[str, Any], title: str, path: Path) -> bytes:
    """Gaussian bands over a stick for each state, whose dot shows even a dark one."""
    energies = np.array(result["excitations"]["electronvolts"])
    strengths = np.array(result["excitations"]["strengths"])
    x = np.linspace(max(energies[0] - 2 * _BAND_WIDTH, 0), energies[-1] + 2 * _BAND_WIDTH, 2000)
    sigma = _BAND_WIDTH / np.sqrt(8 * np.log(2))
    peak = _BAND_AREA / (sigma * np.sqrt(2 * np.pi))  # of a band of unit strength
    absorption = peak * np.exp(-((np.subtract.outer(x, energies) / sigma) ** 2) / 2) @ strengths
    figure.set_size_inches(9, 4.5)
    axes = figure.subplots()
    axes.plot(x, absorption, linewidth=1.5)
    axes.vlines(energies, 0, peak * strengths, color="C1", linewidth=1)
    axes.plot(energies, peak * strengths, "o", color="C1", markersize=4, clip_on=False)
    axes.set(
        xlim=(x[0], x[-1]),
        ylim=(0, 1.08 * max(absorption.max(), peak / 1000)),
        xlabel="energy / eV",
        ylabel="molar absorption / L/(mol cm)",
    )
    right = axes.secondary_yaxis("right", functions=(lambda y: y / peak, lambda f: f * peak))
    right.set_ylabel("oscillator strength")
    top = axes.secondary_xaxis("top")
    marks = [mark for mark in axes.get_xticks() if mark > 0]
    top.set_xticks(marks, [f"{_EV_NM / mark:.0f}" for mark in marks])
    top.set_xlabel("wavelength / nm")
    return _drawn(figure, "{formula}, {method} in {basis}: ".format(**result) + title, path)


def _drawn(figure: Any, title: str, path: Path) -> bytes:
    figure.suptitle(title, parse_math=False)
    figure.savefig(stream := BytesIO(), format=path.suffix[1:].lower(), dpi=110)
    return stream.getvalue()
