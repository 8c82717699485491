"""The kernels of a device, each derived and compiled when it is first needed."""

from collections.abc import Callable
from functools import cache

from ..core.errors import KernelMissing
from ..machine.cache import cached
from ..machine.device import Device, Launch
from .dispatch import may_compile

_SOURCES = "core/*.py", "symbolic/*.py", "codegen/*.py", "codegen/templates/cuda.*", "runtime/*.cu*"


def _derived(module: str, key: tuple[int, ...]) -> str:
    from ..codegen.cuda import source

    return source(module, *key)


@cache
def _module(device: Device, module: str, key: tuple[int, ...]) -> Callable[[str], Launch]:
    """The source is kept on disk, so that a later job need not load SymPy."""
    if not may_compile():
        raise KernelMissing(
            f"the kernels for {device.name} are compiled on first use, which SLATERFORGE_JIT=0 forbids"
        )
    return device.load(cached("cuda", (module, key), lambda: _derived(module, key), _SOURCES))


@cache
def device_kernel(device: Device, module: str, name: str, *key: int) -> Launch:
    """`module` is one of those in codegen/cuda.py, and `key` its degrees."""
    return _module(device, module, key)(name)
