"""What the name of a solvent means. The solvents' data are PySCF's, from the Minnesota database."""

from difflib import get_close_matches
from functools import lru_cache
from math import isnan
from typing import Any, NamedTuple

import numpy as np

from ..core.errors import NotOffered

_MODELS = {"smd": "SMD", "iefpcm": "IEF-PCM", "cpcm": "C-PCM", "cosmo": "COSMO"}


class Continuum(NamedTuple):
    model: str
    solvent: str  # empty if there is only a dielectric constant
    dielectric: float
    optical: float | None  # the dielectric constant at the frequencies of light
    radii: tuple[float, ...]  # of the cavity's spheres in bohr, by atomic number
    points: int  # on each sphere
    descriptors: tuple[float, ...]  # from which SMD takes its nonelectrostatic term

    def __str__(self) -> str:
        return f"{self.model}, {f'{self.solvent}, ' * bool(self.solvent)}ε = {self.dielectric:g}"


def _model(name: str) -> str | None:
    return _MODELS.get(name.lower().replace("-", "").strip())


def _solvent_name(text: str) -> str:
    from pyscf import gto
    from pyscf.solvent import pcm, smd

    try:
        if name := pcm.PCM(gto.Mole(), text).solvent:
            return str(name)
    except RuntimeError:
        pass
    nearest = get_close_matches(text.lower()[:60], list(filter(None, smd.solvent_db)), 3, 0.4)
    raise ValueError(
        f"{text!r:.60} is no solvent that is known; "
        + (f"the nearest names are {'; '.join(nearest)}. " if nearest else "")
        + 'A dielectric constant may stand for one, as in "iefpcm:78.4"'
    )


@lru_cache(maxsize=16)
def _settings(text: str) -> Any:
    """As PySCF's object, which has its defaults for the cavity."""
    from pyscf import gto
    from pyscf.solvent import pcm, smd

    prefix, colon, what = text.rpartition(":")
    model = _model(prefix)
    if colon and model is None:
        raise ValueError(f"the solvent's model must be {', '.join(_MODELS)}, not {prefix!r:.60}")
    try:
        dielectric = float(what)
    except ValueError:
        name = _solvent_name(what)
        if model in (None, "SMD"):
            return smd.SMD(gto.Mole(), name)
        return pcm.PCM(gto.Mole(), name).set(method=model)
    if model == "SMD":
        raise ValueError(
            f'SMD needs the name of a solvent; for a constant, take "iefpcm:{what:.30}"'
        )
    return pcm.PCM(gto.Mole()).set(method=model or "IEF-PCM", eps=dielectric)


def continuum_of(solvent: Any) -> Continuum:
    """From text such as "water" or "cpcm:78.4", a dielectric constant, or PySCF's PCM or SMD."""
    from pyscf.data.radii import BOHR
    from pyscf.dft.gen_grid import LEBEDEV_ORDER
    from pyscf.solvent import pcm, smd

    if isinstance(solvent, str | int | float) and not isinstance(solvent, bool):
        solvent = _settings(str(solvent))
    if not isinstance(solvent, pcm.PCM):
        raise TypeError(
            f'solvent must be text, such as "water" or "cpcm:78.4", not {solvent!r:.60}'
        )
    if (model := _model(solvent.method)) is None:
        raise NotOffered(f"the solvent model {solvent.method!r:.40} is not offered")
    if solvent.frozen or solvent.surface_discretization_method.upper() != "SWIG":
        raise NotOffered("a frozen solvent is not offered, nor any surface but SWIG")
    if model == "SMD":
        name = solvent.solvent if solvent.solvent_descriptors else _solvent_name(solvent.solvent)
        descriptors = tuple(solvent.solvent_descriptors or smd.solvent_db[name])
        dielectric = solvent.eps or descriptors[5]
        optical = solvent.eps_optical or descriptors[0] ** 2
        radii = smd.smd_radii(descriptors[2])
    else:
        descriptors = ()
        dielectric = solvent.eps
        optical = solvent.eps_optical
        radii = solvent.vdw_scale * pcm.modified_Bondi + solvent.r_probe / BOHR
    if isnan(dielectric) or dielectric < 1:
        raise ValueError(f"a dielectric constant must be at least 1, not {dielectric:g}")
    radii = np.asarray(radii if solvent.radii_table is None else solvent.radii_table)
    points = LEBEDEV_ORDER[solvent.lebedev_order]
    return Continuum(
        model,
        solvent.solvent,
        float(dielectric),
        optical or None,
        tuple(radii),
        points,
        descriptors,
    )
