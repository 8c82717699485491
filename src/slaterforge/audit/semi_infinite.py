"""The probes of the semi-infinite integral and of its integrand."""

from typing import Any

import mpmath as mp
import numpy as np

from ..integrals import semi_infinite
from .probes import Probe
from .samples import Sample
from .shown import Shown


class SemiInfinite(Probe):
    samples = (
        {"s": 0.375, "zeta1": 1.5, "zeta2": 2.0, "r2": 2.25, "v": 0.3125, "x": 0.875},
        {"s": 0.9, "zeta1": 0.75, "zeta2": 1.25, "r2": 5.5, "v": 3.0, "x": 7.0},
    )
    sweeps = (("x", 0.01, 30.0), ("v", 0.01, 10.0))
    digits = 60

    def compiled(self, sample: Sample) -> Any:
        # The public function would mend a failure, so it stands in only where the kernel says
        # that the closed form cancels, and no user gets its value.
        vectors = [np.array([sample[name]]) for name in ("s", "zeta1", "zeta2", "r2", "v")]
        value, error, _ = semi_infinite.closed_form(self.key, vectors)
        return super().compiled(sample) if 1e-12 * abs(value) < error < np.inf else value


class SineIntegrand(SemiInfinite):
    route = "mpmath's numerical derivative"
    compiled = Probe.compiled

    def floor(self, sample: Sample, terms: Any) -> float:
        return float(terms) / 1000  # f has zeros, and promises a few roundings of its terms

    def defined(self, sample: Sample) -> Any:
        with mp.workdps(25):
            return Shown(self.point(sample)).value(self.derivation.definition)
