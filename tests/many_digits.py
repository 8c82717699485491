"""Check every row of the tables of Bağcı & Hoggan to 30 digits: `python tests/many_digits.py`."""

import mpmath as mp
from helpers import reference

import slaterforge as sf


def row_value(row, digits):
    if "args" in row:
        name = row["name"] + ("_orbital" if len(row["args"]) > 8 else "")
        return getattr(sf.auxiliary, name)(*row["args"], digits=digits)
    (a, m1), (b, m2) = (
        (sf.Slater(n, l, zeta, center), l + m) for n, l, m, zeta, center in (row["bra"], row["ket"])
    )
    return sf.nuclear_attraction(a, b, row["point"], digits=digits)[m1, m2]


def row_error(row):
    with mp.workdps(40):
        return float(abs(row_value(row, 30) / mp.mpf(row["value"]) - 1))


if __name__ == "__main__":
    data, worst = reference("noninteger"), 0
    for row in data["attraction"] + data["auxiliary"] + data["orbital_auxiliary"]:
        worst = max(worst, error := row_error(row))
        print(f"{row['source']:18} {row.get('name', 'V')}  {error:.0e}", flush=True)
    print(f"largest relative error: {worst:.1e}")
    raise SystemExit(worst >= 1e-30)
