"""The memory that is free."""

import re
from contextlib import suppress
from pathlib import Path

from ..core.errors import TooLarge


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
