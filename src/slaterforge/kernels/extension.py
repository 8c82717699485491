"""Load a compiled module from a file, and know which files belong together."""

import hashlib
import sysconfig
from collections.abc import Callable
from functools import cache
from importlib.machinery import ExtensionFileLoader
from importlib.util import module_from_spec, spec_from_loader
from pathlib import Path
from types import ModuleType
from typing import Any

SUFFIX: str = sysconfig.get_config_var("EXT_SUFFIX")  # names the Python ABI and the platform

Module = tuple[dict[str, Any], Callable[[], ModuleType]]  # a lookup table, and how to load its code


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@cache
def load(name: str, path: Path) -> ModuleType:
    """Modules stay loaded for good, because kernels are held by their addresses."""
    loader = ExtensionFileLoader(name, str(path))
    spec = spec_from_loader(name, loader)
    assert spec is not None
    module = module_from_spec(spec)
    loader.exec_module(module)
    return module
