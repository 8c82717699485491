"""Heat maps of a molecule's matrices, and its spectra. They need matplotlib, the extra `plot`."""

from io import BytesIO
from math import ceil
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
_NMR_WIDTH = 0.5  # Hz, half the width of a line at half its height
_BROADENING = 10  # of an exchanging proton's line, as is usual for an alcohol in chloroform
_MULTIPLET_GAP = 25  # Hz: above the couplings of protons to one another
_FAINTEST_LINE = 1e-3  # of a nucleus, among the lines that bound a multiplet
_MULTIPLETS_IN_A_ROW = 4
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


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
    x = np.union1d(np.linspace(*span, 3000), np.clip(places, *span))
    y = np.zeros_like(x)
    for place, height in zip(places, heights):
        y += height / (1 + ((x - place) / width) ** 2)
    axes.plot(x, y, linewidth=1)
    axes.set_xlim(span[::-1])


def _multiplets(spectrum: dict[str, Any]) -> list[tuple[float, float]]:
    """The span in ppm of each cluster of lines, from left to right; none if no line is split."""
    if not spectrum["is_split"]:
        return []
    heights = np.array(spectrum["intensities"])
    gap = _MULTIPLET_GAP / spectrum["megahertz"]
    places = np.sort(np.array(spectrum["ppm"])[heights >= _FAINTEST_LINE * min(heights.max(), 1)])
    clusters = np.split(places, np.flatnonzero(np.diff(places) > gap) + 1)
    spans = [(cluster[0] - gap / 2, cluster[-1] + gap / 2) for cluster in clusters]
    return spans[::-1] if spectrum["zero"] else spans


def _nmr_lines(
    axes: Any, spectrum: dict[str, Any], span: tuple[float, float], width: float
) -> None:
    _lines(axes, spectrum["ppm"], spectrum["intensities"], span, width)
    if broad := spectrum["broad"]:
        _lines(axes, broad, np.full(len(broad), 1 / _BROADENING), span, _BROADENING * width)
        axes.lines[-1].set_label("exchanging protons")
    if not spectrum["zero"]:
        axes.invert_xaxis()  # a shielding runs against a shift
    axes.ticklabel_format(axis="x", useOffset=False)
    axes.spines[["top", "right"]].set_visible(False)


def _nmr_overview(axes: Any, spectrum: dict[str, Any]) -> None:
    places, megahertz = np.array(spectrum["ppm"] + spectrum["broad"]), spectrum["megahertz"]
    margin = max(np.ptp(places) / 5, 0.5 if spectrum["nucleus"] == "1H" else 10)
    width = _NMR_WIDTH / megahertz if spectrum["is_split"] else margin / 100
    _nmr_lines(axes, spectrum, (places.min() - margin, places.max() + margin), width)
    name = spectrum["nucleus"].translate(_SUPERSCRIPTS)
    if megahertz:
        name += "{¹H}" * spectrum["is_decoupled"] + f" at {megahertz:.0f} MHz"
    scale = f"shift from {spectrum['zero']}" if spectrum["zero"] else "shielding"
    axes.set_title(name, loc="left")
    if spectrum["broad"]:
        axes.legend(frameon=False)
    axes.set(xlabel=f"{scale} / ppm", ylabel="nuclei")


def _nmr_multiplet(axes: Any, spectrum: dict[str, Any], span: tuple[float, float]) -> None:
    """Enlarged, under its integral and a scale in Hz."""
    places, megahertz = np.array(spectrum["ppm"]), spectrum["megahertz"]
    _nmr_lines(axes, spectrum, span, _NMR_WIDTH / megahertz)
    integral = np.sum(spectrum["intensities"], where=(span[0] < places) & (places < span[1]))
    axes.text(0.02, 0.85, f"∫ {integral:.1f}", transform=axes.transAxes)
    middle = np.mean(span)
    top = axes.secondary_xaxis(
        "top", functions=(lambda x: (x - middle) * megahertz, lambda f: f / megahertz + middle)
    )
    top.set_xlabel("Hz")
    axes.locator_params(axis="x", nbins=4)
    axes.set(xlabel="ppm", yticks=[])
    axes.spines["left"].set_visible(False)


def nmr_spectra(figure: Any, result: dict[str, Any], path: Path) -> bytes:
    """One panel for each isotope, with its multiplets below it."""
    multiplets = [_multiplets(spectrum) for spectrum in result["spectra"]]
    count = sum(1 + ceil(len(spans) / _MULTIPLETS_IN_A_ROW) for spans in multiplets)
    figure.set_size_inches(9, 0.6 + 2.2 * count)
    rows = iter(figure.subfigures(count, squeeze=False)[:, 0])
    for spectrum, spans in zip(result["spectra"], multiplets):
        _nmr_overview(next(rows).subplots(), spectrum)
        for start in range(0, len(spans), _MULTIPLETS_IN_A_ROW):
            row = spans[start : start + _MULTIPLETS_IN_A_ROW]
            for axes, span in zip(next(rows).subplots(1, len(row), squeeze=False)[0], row):
                _nmr_multiplet(axes, spectrum, span)
    title = "{formula}, {method} in {basis}".format(**result)
    if solvent := result["options"].get("solvent"):
        title += f", in {solvent}"
    return _drawn(figure, title, path)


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
