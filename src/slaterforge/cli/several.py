"""Run a command on each of the molecules that it was given."""

import argparse
import gc
import io
import json
import sys
import warnings
from collections import Counter
from contextlib import redirect_stdout
from pathlib import Path

from .common import check_outputs
from .process import FAILURES, about, report_failure

_INPUTS = ("guess",)  # any other option that holds a path names an output


def _paths(options: argparse.Namespace) -> dict[str, Path]:
    return {name: value for name, value in vars(options).items() if isinstance(value, Path)}


def _jobs(options: argparse.Namespace) -> list[argparse.Namespace]:
    """The options of each file, with its stem before the name of every output."""
    outputs = {name: path for name, path in _paths(options).items() if name not in _INPUTS}
    check_outputs(list(outputs.values()))
    stem, count = Counter(file.stem.casefold() for file in options.files).most_common(1)[0]
    if count > 1 and (outputs or "output" in options):  # which has a default
        raise ValueError(
            f"{count} files are named {stem}, so their outputs would overwrite each other; "
            "rename them, or run them apart"
        )
    jobs = []
    written: list[Path] = []
    for file in options.files:
        named = {name: path.with_name(f"{file.stem}-{path.name}") for name, path in outputs.items()}
        jobs.append(argparse.Namespace(**vars(options) | named | {"file": file}))
        written += named.values()
    check_outputs(written, options.files)
    return jobs


def _attempt(job: argparse.Namespace) -> tuple[int, list[str]]:
    """Its exit status and its errors."""
    # Python shows a warning once, unless the filters are entered again.
    with about(job.file) as errors, warnings.catch_warnings():
        try:
            return job.run(job) or 0, errors
        except BrokenPipeError:
            raise
        except FAILURES as error:
            return report_failure(error), errors


def _as_one_line(job: argparse.Namespace) -> int:
    """A job may print its result and then fail, and both belong in the one object."""
    with redirect_stdout(io.StringIO()) as printed:
        status, errors = _attempt(job)
    line = {"file": str(job.file), "status": status} | json.loads(printed.getvalue() or "{}")
    if errors:
        line["error"] = "; ".join(errors)
    print(json.dumps(line))
    return status


def run_each(options: argparse.Namespace) -> int:
    """Carry on past a file that fails. Gives the worst exit status."""
    if len(options.files) < 2:
        options.file = options.files[0] if options.files else None
        return options.run(options) or 0
    statuses: list[int] = []
    for job in _jobs(options):
        if getattr(job, "json", False):
            statuses.append(_as_one_line(job))
        else:
            print("\n" * bool(statuses) + f"==> {job.file} <==", flush=True)
            statuses.append(_attempt(job)[0])
        if sys.stdout is not None:
            sys.stdout.flush()
        gc.collect()  # the next job asks how much memory is free
    return max(statuses)
