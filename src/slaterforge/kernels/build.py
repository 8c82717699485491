"""Run build jobs on all cores, each in a process and a folder of its own."""

import json
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from math import ceil, log1p
from pathlib import Path

from ..codegen.options import compiler_problem
from ..core.errors import KernelBuildError
from ..machine.cores import cores
from ..machine.progress import progress
from ..registry import Family, Key
from . import cache
from .extension import digest

PATIENCE = 3600  # seconds for one job


@dataclass(frozen=True)
class Job:
    """One module: some tuples of a family or, with no tuples, a driver from runtime/."""

    module: str
    derivation: str = ""
    template: str = ""
    keys: list[dict[str, float]] = field(default_factory=list)

    @classmethod
    def for_tuples(cls, package: str, family: Family, keys: Sequence[Key]) -> "Job":
        named = [dict(zip(family.names, key)) for key in sorted(keys)]
        return cls(f"{package}.{family.name}", family.derivation, family.template, named)


def _start(job: Job, folder: Path) -> subprocess.Popen[bytes]:
    folder.mkdir()
    (folder / "job.json").write_text(json.dumps(asdict(job)))
    # The worker must find the modules that this process found, but not those in its folder.
    path = os.pathsep.join(os.path.abspath(entry) for entry in sys.path)
    with (folder / "log").open("wb") as log:
        return subprocess.Popen(
            [sys.executable, "-P", "-m", f"{__package__}.worker"],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": path, "OMP_NUM_THREADS": "1", "TMPDIR": str(folder)},
            stdin=subprocess.PIPE,  # never written to: the worker ends when it closes
            stdout=log,
            stderr=log,
            process_group=0,  # so that stopping it stops its compiler too
        )


def _failure(job: Job, folder: Path, status: int | None) -> KernelBuildError:
    log = (folder / "log").read_text(errors="replace").strip()
    lines = log.splitlines() or [
        f"it ended with status {status}; is the disk under {folder.parents[1]} full?"
    ]
    cause = next((line for line in lines if "error" in line.lower()), lines[-1]).strip()
    if status is None:
        cause = f"it took more than {PATIENCE} s"
    error = KernelBuildError(f"could not compile {job.module.split('.')[-1]}: {cause[:300]}")
    error.add_note(log[-4000:])
    return error


def run(jobs: Sequence[Job], private: Path, finished: Callable[[Job, Path], None]) -> None:
    """Call `finished` with the folder of each module as soon as it is built and checked."""
    if problem := compiler_problem():
        raise KernelBuildError(problem)
    waiting = list(enumerate(jobs))
    running: dict[subprocess.Popen[bytes], tuple[Job, Path, float]] = {}
    try:
        with progress(len(jobs), "compiling", "module") as advance:
            while waiting or running:
                while waiting and len(running) < cores():
                    number, job = waiting.pop(0)
                    folder = private / f"job{number}"
                    running[_start(job, folder)] = job, folder, time.monotonic() + PATIENCE
                time.sleep(0.02)
                for process, (job, folder, deadline) in list(running.items()):
                    if process.poll() == 0:
                        del running[process]
                        process.communicate()  # closes the pipe
                        finished(job, folder.joinpath(*job.module.split(".")[:-1]))
                        advance(1)
                    elif process.returncode is not None or time.monotonic() > deadline:
                        raise _failure(job, folder, process.returncode)
    finally:
        for process in running:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.communicate()


def into_cache(family: Family, keys: Sequence[Key]) -> None:
    """Build in batches: few, as each costs seconds to start, yet enough to lose little on Ctrl-C."""
    keys = sorted(keys)
    rounds = ceil(log1p(len(keys) / (16 * cores())))
    size = ceil(len(keys) / (cores() * rounds))
    batches = (keys[start : start + size] for start in range(0, len(keys), size))
    jobs = [
        Job.for_tuples(f"slaterforge_{digest(repr(batch).encode())[:16]}", family, batch)
        for batch in batches
    ]
    with cache.private_folder() as private:
        run(jobs, private, lambda job, built: cache.publish(family, job.module, built))
