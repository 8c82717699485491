"""A stand-in for CuPy that runs on NumPy, and refuses what CuPy would.

Emulation alone cannot tell an array on the device from one on the host, as both are NumPy's. Here the
two do not mix, nothing is converted unasked, and a kernel takes only the device's arrays.
"""

import ctypes
import operator
from importlib.machinery import ModuleSpec
from types import ModuleType, SimpleNamespace

import numpy as np

from slaterforge.machine.device import compile_for_processor

FUNCTIONS = """abs ascontiguousarray broadcast_to concatenate empty eye flatnonzero hstack outer sqrt
    stack tensordot triu vstack zeros zeros_like""".split()  # noqa: SIM905
LINEAR_ALGEBRA = ["cholesky", "eigh", "inv", "svd"]
METHODS = ["astype", "copy", "max", "ravel", "reshape", "sum", "swapaxes", "transpose"]


def _inside(value, may_be_on_host=False):
    if isinstance(value, ndarray):
        return value.held
    if isinstance(value, list | tuple):
        return type(value)(_inside(item, may_be_on_host) for item in value)
    if isinstance(value, np.ndarray) and not may_be_on_host:
        raise TypeError("an array of the host was given to the device")
    return value


def _outside(value):
    if isinstance(value, tuple):
        return tuple(map(_outside, value))
    return ndarray(value) if isinstance(value, np.ndarray | np.generic) else value


def _on_device(function):
    return lambda *arguments: _outside(function(*_inside(arguments)))


def _with_options(function):
    return lambda *arguments, **options: _outside(function(*_inside(arguments), **options))


class ndarray:
    __array_ufunc__ = None
    __hash__ = None

    def __init__(self, held):
        self.held = np.asarray(held)

    def __array__(self, *unused, **options):
        raise TypeError("an array of the device was taken for one of the host")

    def __getattr__(self, name):
        if name in METHODS:
            return _with_options(getattr(self.held, name))
        if name in ("T", "dtype", "flags", "shape", "size"):
            value = getattr(self.held, name)
            return ndarray(value) if name == "T" else value
        raise AttributeError(name)

    def __getitem__(self, index):
        return ndarray(self.held[_inside(index, may_be_on_host=True)])

    def __setitem__(self, index, value):
        self.held[_inside(index, may_be_on_host=True)] = _inside(value)

    def __len__(self):
        return len(self.held)

    def __iter__(self):
        return map(ndarray, self.held)

    def __bool__(self):
        return bool(self.held)


for _name in ("add", "sub", "mul", "truediv", "matmul"):
    for _form in ("__{}__", "__r{}__", "__i{}__"):
        _method = _form.format(_name)
        setattr(ndarray, _method, _on_device(getattr(np.ndarray, _method)))
for _name in ("eq", "gt", "le", "neg"):
    setattr(ndarray, f"__{_name}__", _on_device(getattr(operator, _name)))


class RawModule:
    def __init__(self, code):
        self._library = compile_for_processor(code)

    def get_function(self, name):
        def as_c(value):
            if isinstance(value, ndarray):
                return ctypes.c_void_p(value.held.ctypes.data)
            return {np.int64: ctypes.c_longlong, np.float64: ctypes.c_double}[type(value)](value)

        def launch(blocks, threads, arguments):
            assert blocks[0] > 0 and threads[0] <= 1024
            getattr(self._library, name)(*map(as_c, arguments))

        return launch


def module(free_bytes):
    cupy = ModuleType("cupy")
    cupy.__spec__ = ModuleSpec("cupy", None)
    vars(cupy).update({name: _with_options(getattr(np, name)) for name in FUNCTIONS})
    cupy.linalg = SimpleNamespace(**{x: _on_device(getattr(np.linalg, x)) for x in LINEAR_ALGEBRA})
    cupy.ndarray, cupy.RawModule = ndarray, RawModule
    cupy.asarray = lambda array: array if isinstance(array, ndarray) else ndarray(np.array(array))
    cupy.asnumpy = lambda array: array.held.copy()
    cupy.get_default_memory_pool = lambda: SimpleNamespace(free_bytes=lambda: 0)
    runtime = SimpleNamespace(
        getDevice=lambda: 0,
        getDeviceProperties=lambda number: {"name": b"a stand-in"},
        memGetInfo=lambda: (free_bytes, free_bytes),
    )
    cupy.cuda = SimpleNamespace(runtime=runtime)
    return cupy
