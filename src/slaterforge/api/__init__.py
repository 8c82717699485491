"""Released import paths, kept alive as aliases of the modules that have moved."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "api.adf": "formats.adf",
    "api.audit.audited": "audit.audited",
    "api.audit.errata": "audit.errata",
    "api.audit.integrate": "audit.integrate",
    "api.audit.layout": "audit.layout",
    "api.audit.misprints": "audit.misprints",
    "api.audit.probes": "audit.probes",
    "api.audit.report": "audit.report",
    "api.audit.verify": "audit.verify",
    "api.basis": "molecular.basis",
    "api.cli": "cli.main",
    "api.derive": "audit.derive",
    "api.dispatch": "kernels.dispatch",
    "api.elements": "core.elements",
    "api.generate": "kernels.generate",
    "api.integrals.arguments": "core.arguments",
    "api.integrals.auxiliary": "integrals.auxiliary",
    "api.integrals.digits": "integrals.digits",
    "api.integrals.double_exponential": "integrals.double_exponential",
    "api.integrals.fourier": "integrals.fourier",
    "api.integrals.harmonics": "core.harmonics",
    "api.integrals.pairs": "integrals.pairs",
    "api.integrals.semi_infinite": "integrals.semi_infinite",
    "api.integrals.series": "integrals.series",
    "api.integrals.shells": "core.shells",
    "api.integrals.shielding": "integrals.shielding",
    "api.integrals.tables": "kernels.tables",
    "api.integrals.three_center": "integrals.three_center",
    "api.matrices": "molecular.matrices",
    "api.molecule": "molecular.molecule",
    "api.plots": "cli.plots",
    "api.potential": "molecular.potential",
    "api.tasks": "molecular.tasks",
    "api.text": "formats.text",
    "api.xyz": "formats.xyz",
    "bridges.energy": "chemistry.energy",
    "bridges.export": "chemistry.export",
    "bridges.optimize": "chemistry.optimize",
    "codegen.build": "kernels.build",
    "codegen.cache": "kernels.cache",
    "codegen.extension": "kernels.extension",
    "codegen.folders": "kernels.folders",
    "codegen.standalone": "kernels.standalone",
    "codegen.worker": "kernels.worker",
    "errors": "core.errors",
    "files": "core.files",
    "machine": "core.machine",
    "molecular.fit_grids": "fitting.candidates",
    "molecular.pair_fit": "fitting.fit",
    "molecular.pair_targets": "fitting.targets",
    "molecular.vector_tasks": "molecular.shell_table",
}
_FOLDERS = ("api.audit", "api.integrals")
_PREFIX = __name__.removesuffix("api")  # a standalone package holds a copy of this file


class _Aliases:
    """A finder and a loader. It has no base class, as importlib.abc is slow to import."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        old = name.removeprefix(_PREFIX)
        if name.startswith(_PREFIX) and (old in MOVED or old in _FOLDERS):
            return ModuleSpec(name, self, is_package=old in _FOLDERS)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        if new := MOVED.get(module.__name__.removeprefix(_PREFIX)):
            sys.modules[module.__name__] = import_module(_PREFIX + new)


sys.meta_path.append(_Aliases())
