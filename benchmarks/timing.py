"""Timing that holds up on a busy machine."""

from time import perf_counter

import numpy as np


def best_times(*calls, rounds=7, span=0.02):
    """The least time of each call. They take turns, so that all meet the same conditions."""
    repeats, best = [], [np.inf] * len(calls)
    for call in calls:
        call()  # loads whatever it needs
        start = perf_counter()
        call()
        repeats.append(max(1, int(span / (perf_counter() - start))))
    for _ in range(rounds):
        for i, (call, count) in enumerate(zip(calls, repeats)):
            start = perf_counter()
            for _ in range(count):
                call()
            best[i] = min(best[i], (perf_counter() - start) / count)
    return np.array(best)


def geometric_mean(values):
    return np.exp(np.mean(np.log(values), axis=0))
