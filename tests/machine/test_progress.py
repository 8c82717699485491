"""What a terminal shows of a long step."""

import io
import sys
import threading

import pytest

from slaterforge.machine.progress import progress, working


class Terminal(io.StringIO):
    def __init__(self):
        super().__init__()
        self.is_drawn = threading.Event()

    def isatty(self):
        return True

    def write(self, text):
        self.is_drawn.set()
        return super().write(text)


@pytest.mark.parametrize("step", [lambda: progress(3, "long", "module"), lambda: working("long")])
def test_a_step_shows_before_any_of_it_is_done(monkeypatch, step):
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    with step():
        assert terminal.is_drawn.wait(30)
    assert "long:" in terminal.getvalue()
