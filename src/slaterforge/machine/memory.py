"""The memory that is free."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..core.errors import TooLarge


class _Version(NamedTuple):
    """Where one version of Linux's control groups keeps its figures."""

    limit_file: str
    used_field: str  # of memory.stat, with the groups below


_V1 = _Version("memory.limit_in_bytes", "total_rss")
_V2 = _Version("memory.max", "anon")
_MEMBERSHIP = Path("/proc/self/cgroup")
_MOUNT = Path("/sys/fs/cgroup")


def free_memory() -> int:
    """Bytes that this process can still take, within the limits of a container or a batch job."""
    import psutil

    free: int = psutil.virtual_memory().available
    with suppress(AttributeError):  # only Linux and FreeBSD have it
        process = psutil.Process()
        if (limit := process.rlimit(psutil.RLIMIT_AS)[0]) != psutil.RLIM_INFINITY:
            free = min(free, limit - process.memory_info().vms)
    return max(min([free, *_room_in_cgroups()]), 0)


def _room_in_cgroups() -> Iterator[int]:
    """What each limit leaves, of this process's control groups and of all those above them.

    Only anonymous memory counts as used, since the kernel gives up cached files on demand.
    """
    for folder, version in _cgroups():
        with suppress(OSError, ValueError):  # "max" is no limit
            limit = int((folder / version.limit_file).read_text())
            statistics = (folder / "memory.stat").read_text()
            used = re.findall(rf"^{version.used_field} (\d+)", statistics, re.MULTILINE)
            yield limit - sum(map(int, used))


def _cgroups() -> Iterator[tuple[Path, _Version]]:
    """Each line of the membership is number:controllers:path, and a hybrid system has both versions.

    A container may show its own group as the top one, which is why the walk goes all the way up.
    """
    with suppress(OSError, ValueError):
        for line in _MEMBERSHIP.read_text().splitlines():
            _, controllers, path = line.split(":", 2)
            if controllers and "memory" not in controllers.split(","):
                continue
            group = Path(path.lstrip("/"))
            for level in (group, *group.parents):
                yield _MOUNT / controllers / level, _V1 if controllers else _V2


def require_memory(size: float, what: str, advice: str) -> None:
    if size > (free := free_memory()):
        raise TooLarge(
            f"{what} would take {size / 1e9:,.1f} GB, and {free / 1e9:.1f} GB are free; {advice}"
        )
