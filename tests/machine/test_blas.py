"""The limits on the threads of BLAS and OpenMP."""

import pytest
import scipy.linalg  # noqa: F401  for its BLAS
from pyscf import lib
from threadpoolctl import threadpool_info, threadpool_limits

from slaterforge.machine import blas


def threads():
    """The most that any BLAS would take, and what PySCF's OpenMP would."""
    counts = [each["num_threads"] for each in threadpool_info() if each["user_api"] == "blas"]
    return max(counts), lib.num_threads()


@pytest.fixture(autouse=True)
def four_threads():
    with threadpool_limits(4):
        yield


def test_the_lowest_limit_holds_and_each_is_lifted():
    with blas.at_most(2):
        assert threads() == (2, 2)
        with blas.single_threaded(), blas.at_most(3):
            assert threads() == (1, 2)
        assert threads() == (2, 2)
    assert threads() == (4, 4)


@pytest.mark.parametrize("limit", [None, 8])
def test_a_limit_adds_no_threads(limit):
    with blas.at_most(limit):
        assert threads() == (4, 4)


def test_blocks_may_end_in_any_order_as_those_of_two_threads_do():
    first = blas.single_threaded()
    first.__enter__()
    with blas.at_most(2):
        first.__exit__(None, None, None)
        assert threads() == (2, 2)
    assert threads() == (4, 4)
