"""The audit's own arithmetic, which must not depend on the CPU's long double."""

import mpmath as mp
import numpy as np
import pytest
from helpers import finish, start

from slaterforge.audit.double_double import Wide, exp, sqrt

CASES = {
    "sum": (lambda x, y: x + y, None),
    "product": (lambda x, y: x * y * 3, None),
    "complex product": (lambda x, y: (x * (1 + 2j)) * (y * (0.3 - 1j)), None),
    "quotient": (lambda x, y: 2 / x / y, None),
    "power": (lambda x, y: x**7 * y**-3, None),
    "root": (lambda x, y: sqrt(x), lambda x, y: mp.sqrt(x)),
    "exponential": (lambda x, y: exp(-x), lambda x, y: mp.exp(-x)),
}


@pytest.mark.parametrize("name", CASES)
def test_operations_keep_28_digits(name):
    function, exact = CASES[name]
    with mp.workdps(50):
        rng = np.random.default_rng(0)
        x, y = (np.array([mp.exp(t) for t in rng.uniform(-8, 5, 50)]) for _ in range(2))
        found = function(Wide.of(x), Wide.of(y))
        for high, low, *arguments in zip(found.high, found.low, x, y):
            assert abs((mp.mpmathify(high) + low) / (exact or function)(*arguments) - 1) < 1e-28


def test_the_audit_passes_where_long_double_is_double():
    code = """
import numpy as np
np.longdouble = np.float64
import slaterforge as sf
for family in ("overlap", "kinetic", "nuclear_attraction"):
    for n1, l1, n2, l2 in ((1, 0, 1, 0), (5, 0, 5, 0), (4, 0, 4, 3)):
        assert sf.derive(family, n1=n1, l1=l1, n2=n2, l2=l2).verify().ok, (family, n1, l1, n2, l2)
assert sf.derive("semi_infinite", nu=7.5, n_gamma=11, n_x=3, lam=1).verify().ok

from slaterforge.audit import verify
for l in (0, 1):  # the weights of this power of r cancel eight digits
    probe = verify.probe_for(sf.derive("three_center_overlap", n1=23, n2=2, n3=1, l2=l))
    sample = probe.samples[0]
    print(verify.compare("", "", verify._evaluate(probe, sample).elements, probe.defined(sample)).check.error)
"""
    out, _ = finish(start("-W", "error::RuntimeWarning", "-c", code))
    assert [float(word) < 1e-13 for word in out.split()] == [True, True]
