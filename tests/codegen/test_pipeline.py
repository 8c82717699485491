"""The generator and the shared Cython."""

import re
import shutil

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from helpers import PACKAGE
from hypothesis import given
from hypothesis import strategies as st

from slaterforge.codegen import approximants, shipped
from slaterforge.codegen.lowering import lower
from slaterforge.codegen.render import RUNTIME
from slaterforge.generated import elementwise
from slaterforge.kernels import dispatch
from slaterforge.symbolic.derivation import Part


def test_generated_is_current_and_damage_is_found(tmp_path):
    copy = shutil.copytree(
        shipped.GENERATED, tmp_path / "generated", ignore=shutil.ignore_patterns("*.so")
    )
    (copy / "orphan.pyx").touch()
    (copy / "overlap.pxd").unlink()
    (copy / "rows.pxi").write_text("edited")
    assert shipped.regenerate(write=True, folder=copy) == ["orphan.pyx", "overlap.pxd", "rows.pxi"]
    files = [path for path in copy.iterdir() if path.is_file()]
    assert all(path.read_bytes() == (shipped.GENERATED / path.name).read_bytes() for path in files)
    assert sum(path.stat().st_size for path in files) < 7_000_000


def test_the_fitted_coefficients_are_the_scripts():
    assert approximants.source() == (RUNTIME / "fitted.pxi").read_text()


def test_inline_functions_over_all_magnitudes():
    y = np.concatenate([np.geomspace(1e-100, 1e3, 60), np.linspace(0.5, 5, 60), [1 - 1e-16, 1.0]])
    one = np.ones_like(y)
    rows = elementwise.evaluate(
        dispatch.kernel("semi_infinite", (7.5, 11, 3, 1))[:1], [one / 2, one, one, y, 0 * y]
    )
    with mp.workdps(25):
        for x, *values in zip(map(mp.mpf, rows[2]), *rows[5:]):
            exact = mp.exp(-x / 2), mp.exp(x) * mp.besselk(0, x), x * mp.exp(x) * mp.besselk(1, x)
            assert values == pytest.approx([float(e) for e in exact], rel=1e-15, abs=0)


x, y, z = sp.symbols("x y z", positive=True)
powers = st.sampled_from([-3, -1, 0, 0, 1, 2, 7, sp.Rational(-3, 2), sp.S.Half])
terms = st.builds(
    lambda c, i, j, k, m: c * x**i * y**j * z**k * (x + y) ** m, st.integers(-9, 9), *[powers] * 4
)


@given(st.lists(terms, min_size=1, max_size=12))
def test_lowering_keeps_the_value(summands):
    expression = sp.Add(*summands) * (1 - z)
    loop = lower(Part("test", "", (x, y, z), [("value", expression)]))
    names = {"x": 0.7, "y": 1.3, "z": 0.9, "sqrt": np.sqrt}
    for name, text in [*loop.statements, ("result", loop.outputs[0][2])]:
        assert name not in names
        names[name] = eval(text, {}, names)
    point = {x: 0.7, y: 1.3, z: 0.9}
    size = sum(abs(float(term.subs(point))) for term in summands)
    assert abs(names["result"] - float(expression.subs(point))) <= 1e-14 * size


def test_lowering_refuses_what_it_cannot_compile():
    with pytest.raises(ValueError, match="does not define"):
        lower(Part("test", "", (x,), [("value", x + y)]))
    with pytest.raises(ValueError, match="cannot evaluate"):
        lower(Part("test", "", (x,), [("value", sp.zeta(x))]))


@pytest.mark.parametrize(
    "driver", sorted((PACKAGE / "runtime").glob("*.pyx")), ids=lambda x: x.stem
)
def test_a_cloned_function_is_defined_before_it_is_used(driver):
    """Or clang 14 reads the arguments of its clones from nowhere."""

    def expanded(name):
        text = re.sub(r"#.*", "", (PACKAGE / "generated" / name).read_text())
        return re.sub(r'^include "(.*)"', lambda x: expanded(x[1]), text, flags=re.MULTILINE)

    source = expanded(driver.name)
    for definition in re.finditer(r"cdef cloned_void (\w+)\(", source):
        assert not re.search(rf"\b{definition[1]}\(", source[: definition.start()]), definition[1]
