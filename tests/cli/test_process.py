"""The command line under signals, and with streams that take nothing."""

import os
import signal
import subprocess
import sys

import pytest
from helpers import ROOT, finish, start

from slaterforge.cli.main import main

RUN = "from slaterforge.cli.main import main; exit(main())"
INTERRUPT_NUMPY = """
import signal, sys
class Interrupter:
    def find_spec(self, name, path, target=None):
        if name == "numpy":
            signal.raise_signal(signal.SIGINT)
sys.meta_path.insert(0, Interrupter())
"""
ENDLESS_AUDIT = """
import os, time
from slaterforge.audit import audited
def endless(task):
    time.sleep(1)
    os.write(1, b"started\\n")
    time.sleep(100)
audited._verify_chunk = endless
"""


def test_ctrl_c_during_the_import():
    process = start("-c", INTERRUPT_NUMPY + RUN, "kernels")
    assert finish(process, 130) == ("", "slaterforge: interrupted\n")


def test_ctrl_c_ends_the_workers_of_an_audit():
    process = start("-c", ENDLESS_AUDIT + RUN, "audit", "--all", "residue")
    assert process.stdout.readline() == "started\n"
    process.send_signal(signal.SIGINT)
    assert process.communicate(timeout=50)[1] == "slaterforge: interrupted\n"


@pytest.mark.parametrize("words", [["--help"], ["integrals", ROOT / "examples" / "water.xyz"]])
def test_a_closed_stdout(cache, words):
    command = [sys.executable, "-m", "slaterforge", *words]
    closed = subprocess.run(["sh", "-c", '"$@" >&-', "sh", *command], capture_output=True)
    assert closed.returncode == 0 and b"Traceback" not in closed.stderr
    reader, writer = os.pipe()
    os.close(reader)
    unread = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (unread.returncode, unread.stderr) == (0, b"")


def test_help_gives_the_defaults(capsys):
    with pytest.raises(SystemExit):
        main(["integrals", "--help"])
    text = " ".join(capsys.readouterr().out.split())
    for default in ("slater", "m", "1e-12", "as its header says, or angstrom"):
        assert f"(default: {default})" in text
