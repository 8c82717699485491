"""The cores and the memory to work with, and a progress bar if someone is watching."""

import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import TooLarge


def cores() -> int:
    """Those that this process may use. Batch systems lower the number with OMP_NUM_THREADS."""
    count = (
        len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    )
    # OpenMP allows a list, with one number for each level of nesting.
    limit = re.fullmatch(r"\s*0*([1-9][0-9]{0,8})\s*(,.*)?", os.environ.get("OMP_NUM_THREADS", ""))
    return min(count, int(limit[1])) if limit else count


@contextmanager
def progress(total: int, what: str, unit: str) -> Iterator[Callable[[int], object]]:
    """Gives a function to call with each amount of work done."""
    if sys.stderr is None or not sys.stderr.isatty():
        yield lambda amount: None
        return
    from tqdm import tqdm

    with tqdm(total=total, desc=what, unit=unit, leave=False, delay=0.3) as bar:
        yield bar.update


def free_memory() -> int:
    """Bytes that this process can still take, within the limits of a container or a batch job."""
    import psutil

    free: int = psutil.virtual_memory().available
    with suppress(AttributeError):  # only Linux and FreeBSD have it
        process = psutil.Process()
        if (limit := process.rlimit(psutil.RLIMIT_AS)[0]) != psutil.RLIM_INFINITY:
            free = min(free, limit - process.memory_info().vms)
    with suppress(OSError, ValueError):
        group = Path(
            "/sys/fs/cgroup" + Path("/proc/self/cgroup").read_text().split("::")[-1].strip()
        )
        for folder in (group, *group.parents[:-3]):
            with suppress(OSError, ValueError):  # "max" is no limit
                used = re.findall(
                    r"^anon (\d+)", (folder / "memory.stat").read_text(), re.MULTILINE
                )
                free = min(free, int((folder / "memory.max").read_text()) - sum(map(int, used)))
    return max(free, 0)


def require_memory(size: float, what: str, advice: str) -> None:
    if size > (free := free_memory()):
        raise TooLarge(
            f"{what} would take {size / 1e9:,.1f} GB, and {free / 1e9:.1f} GB are free; {advice}"
        )
