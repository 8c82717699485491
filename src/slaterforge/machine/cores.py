"""The cores to work on."""

import os
import re


def cores() -> int:
    """Count the cores that this process may use. Batch systems lower the number with OMP_NUM_THREADS."""
    count = (
        len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    )
    # OpenMP allows a list, with one number for each level of nesting.
    limit = re.fullmatch(r"\s*0*([1-9][0-9]{0,8})\s*(,.*)?", os.environ.get("OMP_NUM_THREADS", ""))
    return min(count, int(limit[1])) if limit else count
