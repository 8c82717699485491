"""Where arrays live and kernels run: the processor, a GPU, or the GPU's code emulated on the processor."""

import ctypes
import os
import shlex
import subprocess
import sysconfig
from collections.abc import Callable
from functools import cache
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from ..core.arguments import Array
from ..core.errors import KernelBuildError, NotOffered, TooLarge
from ..core.extras import require
from .cache import cached
from .memory import free_memory

DeviceArray = Any  # NumPy's or CuPy's
Launch = Callable[..., None]  # takes the number of threads, and then the kernel's other arguments

_BLOCK = 128  # threads
_MOST_BLOCKS = 2**20  # each thread then takes several items


class Device:
    """The ordinary route, whose arrays are NumPy's. `xp` is the library of a device's arrays."""

    name = "the processor"
    has_kernels = False
    batch_bytes = 0  # of the largest array that one step makes
    xp: Any = np

    def put(self, array: Any) -> DeviceArray:
        return array

    def get(self, array: DeviceArray) -> Array:
        result: Array = array
        return result

    def free_memory(self) -> int:
        return free_memory()

    def require_memory(self, size: float, what: str) -> None:
        if size > (free := self.free_memory()):
            raise TooLarge(
                f"{what} would take {size / 1e9:,.1f} GB on {self.name}, where {free / 1e9:.1f} GB "
                "are free; take a smaller basis, or the device cpu"
            )

    def load(self, source: str) -> Callable[[str], Launch]:
        """Compile some CUDA source. What this returns finds a kernel by its name."""
        raise NotImplementedError


class _WithKernels(Device):
    has_kernels = True

    def put(self, array: Any) -> DeviceArray:
        return self.xp.ascontiguousarray(self.xp.asarray(array))

    def _checked(self, argument: Any) -> Any:
        """Every number and array of a kernel has 64 bits, and it cannot see an array's strides."""
        if isinstance(argument, int | np.integer):
            return np.int64(argument)
        if isinstance(argument, float):
            return np.float64(argument)
        if not (isinstance(argument, self.xp.ndarray) and argument.flags.c_contiguous):
            raise TypeError(f"a kernel needs contiguous arrays on {self.name}")
        if argument.dtype not in (np.float64, np.int64):
            raise TypeError(f"a kernel cannot take an array of {argument.dtype}")
        return argument


def compile_for_processor(source: str) -> ctypes.CDLL:
    """The CUDA source is also C, in which the threads of a kernel become a loop."""
    compiler = shlex.split(os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc")
    command = [*compiler, "-O1", "-fno-fast-math", "-shared", "-fPIC", "-x", "c", "-", "-lm"]
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder, "kernels.so")

        def build() -> Any:
            try:
                subprocess.run(
                    [*command, "-o", path], input=source.encode(), capture_output=True, check=True
                )
            except OSError as error:
                raise KernelBuildError(f"emulation needs a C compiler: {error}") from None
            except subprocess.CalledProcessError as error:
                cause = error.stderr.decode(errors="replace").strip()
                raise KernelBuildError(f"could not compile for emulation: {cause:.300}") from None
            return np.frombuffer(path.read_bytes(), np.uint8)

        key = source, command, sysconfig.get_platform()
        path.write_bytes(cached("emulated", key, build, sources=()).tobytes())
        return ctypes.CDLL(str(path))


class Emulated(_WithKernels):
    name = "the processor, emulating CUDA"
    batch_bytes = 2**24

    def load(self, source: str) -> Callable[[str], Launch]:
        library = compile_for_processor(source)

        def as_c(value: Any) -> Any:
            if isinstance(value, np.ndarray):
                return ctypes.c_void_p(value.ctypes.data)
            return np.ctypeslib.as_ctypes_type(value.dtype)(value.item())

        def find(name: str) -> Launch:
            function = getattr(library, name)

            def launch(*arguments: Any) -> None:
                function(*(as_c(self._checked(x)) for x in arguments))

            return launch

        return find


class Cuda(_WithKernels):
    """CuPy's present GPU. CuPy keeps the compiled kernels in a cache of its own."""

    batch_bytes = 2**29

    def __init__(self) -> None:
        require("cupy", 'device="cuda"')
        try:
            self.xp = import_module("cupy")
            runtime = self.xp.cuda.runtime
            self.name = runtime.getDeviceProperties(runtime.getDevice())["name"].decode()
        except (ImportError, RuntimeError) as error:
            cause = " ".join(str(error.__cause__ or error).split())
            raise NotOffered(
                f'device="cuda" found no GPU that CuPy can use: {cause:.200}'
            ) from None

    def get(self, array: DeviceArray) -> Array:
        result: Array = self.xp.asnumpy(array)
        return result

    def free_memory(self) -> int:
        """With what CuPy holds for later arrays."""
        held = self.xp.get_default_memory_pool().free_bytes()
        return int(self.xp.cuda.runtime.memGetInfo()[0] + held)

    def load(self, source: str) -> Callable[[str], Launch]:
        module = self.xp.RawModule(code=source)

        def find(name: str) -> Launch:
            function = module.get_function(name)

            def launch(count: int, *arguments: Any) -> None:
                if blocks := min(-(-int(count) // _BLOCK), _MOST_BLOCKS):
                    function((blocks,), (_BLOCK,), tuple(map(self._checked, (count, *arguments))))

            return launch

        return find


@cache
def device_named(name: str) -> Device:
    """One of `Method.device`."""
    kinds: dict[str, Callable[[], Device]] = {"cpu": Device, "emulated": Emulated, "cuda": Cuda}
    return kinds[name]()


PROCESSOR = device_named("cpu")
