"""Each term of a fit's error estimate is needed."""

import numpy as np

import slaterforge as sf
from slaterforge.fitting import fit
from slaterforge.fitting.density import all_pairs
from slaterforge.fitting.targets import Targets

SHELLS = sf.Slater(1, 0, 3.0), sf.Slater(2, 1, 1.5)


def trained(allowed):
    targets = Targets(all_pairs(SHELLS, SHELLS), concentric=False)
    fitter = fit.Fitter(targets, 2.0, 2.0, fit.Demand(3.0, allowed, True), 0, bytearray(1))
    fitter.train([2.0])
    return fitter


def test_a_fit_that_strays_between_its_points_says_so(monkeypatch):
    def sparse(scales, unseen=False):
        points, weights = samples(scales, unseen)
        return (points, weights) if unseen else (points[:, ::12], weights[::12])

    samples = fit.samples
    monkeypatch.setattr(fit, "samples", sparse)
    fitter = trained(1e-8)  # so few points can be matched exactly
    assert fitter.fit(2.0, *fitter.values(2.0)).errors.max() > 1e-6


def test_coefficients_that_cancel_count_as_rounding():
    fitter = trained(1e-8)
    values, errors = fitter.values(2.0)
    # The potential of a combination that nearly vanishes: it fits well, with huge coefficients.
    functions, *_ = fitter._degrees[0]
    fitter._degrees[0] = (*fitter._degrees[0][:2], fit.Solver(functions[:, : fitter._seen], 0))
    weakest = np.linalg.svd(functions)[0][:, -1]
    values[0] += 1e6 * weakest @ functions
    found = fitter.fit(2.0, values, errors)
    assert found.errors[0] > 1e-6 and found.errors[1:].max() < 1e-7
