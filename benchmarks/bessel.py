"""The semi-infinite integral I(s)."""

import warnings
from functools import partial
from tempfile import TemporaryDirectory

import numpy as np
import pyximport
from helpers import reference
from scipy import integrate, special
from timing import best_times

import slaterforge as sf

COPIES = 2000  # of each row in one call, so that the compiled routes are timed without Python


def rows(author):
    for row in reference("semi-infinite"):
        if row["source"].startswith(author):
            arguments = {name: row[name] for name in ("s", "zeta1", "zeta2", "r2", "v")}
            yield (
                tuple(row[name] for name in ("nu", "n_gamma", "n_x", "lam")),
                arguments,
                float(row["value"]),
            )


def beside_scipy():
    rng = np.random.default_rng(0)
    s, v = rng.uniform(0.01, 0.99, 100_000), rng.uniform(0, 6, 100_000)
    y = np.sqrt(((1 - s) * 1.5**2 + s * 4) * (2.5**2 + v**2 / (s * (1 - s))))
    call = partial(sf.semi_infinite, 9.5, 17, 3, 1, s=s, zeta1=1.5, zeta2=2.0, r2=2.5, v=v)
    ours, theirs = best_times(call, lambda: (special.k0(y), special.k1(y)), rounds=15)
    print(
        f"closed form on arrays: {ours / theirs:.2f} of scipy's k0 and k1 "
        f"({ours / len(s) * 1e9:.0f} ns an element)"
    )


def the_papers_comparison():
    with TemporaryDirectory() as folder:
        importers = pyximport.install(build_dir=folder)
        from extrapolation import Integrand

        pyximport.uninstall(*importers)
    names, times, errors = ("closed", "de1", "de2", "W algorithm", "scipy quad"), 0, []
    for key, arguments, expected in rows("Slevinsky"):
        integrand = Integrand(*key, **arguments)
        many = arguments | {"s": np.full(COPIES, arguments["s"])}
        calls = [partial(sf.semi_infinite, *key, **many, method=method) for method in names[:3]]
        calls += [
            integrand.extrapolate,
            lambda f=integrand: integrate.quad(f, 0, np.inf, epsabs=0, epsrel=1e-12, limit=1000)[0],
        ]
        times += best_times(*calls, rounds=2, span=0.003) / [COPIES, COPIES, COPIES, 1, 1]
        errors.append([abs(np.ravel(call())[0] / expected - 1) for call in calls])
    print(
        f"on the {len(errors)} rows of Slevinsky & Safouhi:  µs a value   / closed   median error   worst"
    )
    for name, time, column in zip(names, times, np.transpose(errors)):
        print(
            f"  {name:36} {time / len(errors) * 1e6:10.3f} {time / times[0]:10.0f} "
            f"{np.median(column):14.0e} {column.max():7.0e}"
        )


def main():
    beside_scipy()
    with warnings.catch_warnings(action="ignore"):  # the sums that cancel say so
        the_papers_comparison()
    for method in ("de1", "de2"):
        results = [
            (sf.semi_infinite(*k, **a, method=method, full_output=True), value)
            for k, a, value in rows("Lovrod")
        ]
        points = np.median([r.points for r, _ in results])
        worst = max(abs(r.value / value - 1) for r, value in results)
        print(
            f"{method} on the rows of Lovrod & Safouhi: median {points:.0f} points, worst error {worst:.0e}"
        )
