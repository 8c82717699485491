"""The CUDA back end against the ordinary route: emulated, through a stand-in for CuPy, and on a GPU."""

import ctypes
import json
import os
import pickle
import re
import shutil
import subprocess
import sys
from ctypes.util import find_library
from importlib.util import find_spec
from itertools import product

import numpy as np
import pytest
import strict_cupy
from mean_fields import HYDROXYL, WATER, coarse

import slaterforge as sf
from slaterforge.cli.main import main
from slaterforge.codegen import cuda
from slaterforge.coulomb import device_fitting
from slaterforge.machine import device

WITH_F = {
    "O": [(1, 0, 7.7), (2, 0, 2.3), (2, 1, 2.2), (4, 3, 2.0)],
    "H": [(1, 0, 1.2), (3, 2, 1.7)],
}
SMALL = {"O": WITH_F["O"][:3], "H": [(1, 0, 1.2), (2, 1, 1.5)]}
JOBS = {
    "RHF with f shells": (WATER, WITH_F, {}),
    "UHF": (HYDROXYL, SMALL, {"charge": 1, "spin": 2}),
    "LDA with a ghost": (WATER, SMALL, {"xc": "svwn", "ghost": "2", "charge": -1}),
    "GGA with f shells": (WATER, WITH_F, {"xc": "pbe"}),
    "open-shell meta-GGA": (WATER, SMALL, {"xc": "tpss", "charge": 1}),
    "range-separated hybrid": (WATER, SMALL, {"xc": "cam-b3lyp"}),
    "solvent and X2C": (WATER, SMALL, {"xc": "hse06", "solvent": "water", "x2c": True}),
}
pytestmark = pytest.mark.filterwarnings("ignore:.*is an anion")


def solved(molecule, basis, options, name):
    return coarse(sf.mean_field(molecule, basis, fast=True, device=name, **options)).run()


def assert_agrees(job, name):
    ordinary, other = (solved(*JOBS[job], each) for each in ("cpu", name))
    assert other.e_tot == pytest.approx(ordinary.e_tot, abs=1e-7)
    gradients = [mf.nuc_grad_method().kernel() for mf in (ordinary, other)]
    assert gradients[1] == pytest.approx(gradients[0], abs=1e-6)
    return other


@pytest.fixture
def stand_in(monkeypatch):
    """Call it with the bytes that are free on the device."""

    def install(free_bytes=10**10):
        monkeypatch.setitem(sys.modules, "cupy", strict_cupy.module(free_bytes))
        monkeypatch.setattr(device.Cuda, "batch_bytes", 2**19)
        device.device_named.cache_clear()
        return sys.modules["cupy"]

    yield install
    device.device_named.cache_clear()


@pytest.mark.parametrize("job", JOBS)
def test_emulated(job):
    assert_agrees(job, "emulated")


@pytest.mark.parametrize("job", JOBS)
def test_on_a_gpu(job):
    try:
        device.device_named("cuda")
    except (ImportError, NotImplementedError) as error:
        pytest.skip(f"this test needs a GPU: {error}")
    assert_agrees(job, "cuda")


@pytest.mark.parametrize("job", ["open-shell meta-GGA", "solvent and X2C"])
def test_the_arrays_of_the_host_and_the_device_never_mix(job, stand_in):
    stand_in()
    assert_agrees(job, "cuda")


def test_vectors_that_do_not_fit_are_streamed(stand_in):
    stand_in()
    stand_in(device_fitting.working_bytes(device.device_named("cuda"), 13) + 1000)
    mf = assert_agrees("range-separated hybrid", "cuda")
    assert all(isinstance(x, device_fitting._Streamed) for x in mf.coulomb.vectors()._chunks)


def test_the_response_takes_the_device_too(stand_in):
    stand_in()
    fields = [solved(WATER, SMALL, {"xc": "b3lyp"}, name) for name in ("cpu", "cuda")]
    for job, tol in (
        (sf.nmr_shielding, 1e-3),
        (lambda mf: sf.excitations(mf, 2).energies, 1e-6),
        (lambda mf: sf.spin_spin(mf, [(1, 2)]).isotropic[1, 2], 1e-3),
    ):
        assert job(fields[1]) == pytest.approx(job(fields[0]), abs=tol)
    assert isinstance(fields[1].coulomb.for_response.vectors(), device_fitting.DeviceVectors)


def test_a_result_opens_on_a_machine_with_no_gpu(stand_in, monkeypatch):
    stand_in()
    mf = solved(WATER, SMALL, {}, "cuda")
    stored = pickle.dumps(mf)
    monkeypatch.setitem(sys.modules, "cupy", None)
    device.device_named.cache_clear()
    assert pickle.loads(stored).dip_moment(verbose=0) == pytest.approx(mf.dip_moment(verbose=0))


def test_what_is_lacking_is_said_before_any_work(stand_in, monkeypatch):
    cupy = stand_in(free_bytes=10**6)
    mf = sf.mean_field(WATER, SMALL, device="cuda")
    with pytest.raises(MemoryError, match=r"GB on a stand-in, where 0\.0 GB are free"):
        mf.kernel()
    assert "matrices" not in vars(mf.mol.hamiltonian)

    def no_gpu():
        raise RuntimeError("cudaErrorNoDevice:\nno CUDA-capable device is detected")

    device.device_named.cache_clear()
    cupy.cuda.runtime.getDevice = no_gpu
    with pytest.raises(NotImplementedError, match=r"^[^\n]*found no GPU[^\n]*detected$"):
        sf.mean_field(WATER, SMALL, device="cuda")
    monkeypatch.setitem(sys.modules, "cupy", None)
    with pytest.raises(ImportError, match=r"slaterforge\[cuda\]"):
        sf.mean_field(WATER, SMALL, device="cuda")


@pytest.mark.parametrize(
    "options, words",
    [
        ({"fast": False}, "the route of full integrals"),
        ({"tol": 1e-8}, "the route of full integrals"),
        ({"cholesky": 1e-6}, "the Cholesky route"),
        ({"xc": "wb97m-v"}, "VV10"),
        ({"x2c": "spin-orbit"}, "spin-orbit coupling"),
    ],
)
def test_a_route_that_the_device_lacks_is_refused(options, words):
    with pytest.raises(NotImplementedError, match=f"{words}.* is not offered on the device"):
        sf.mean_field(WATER, SMALL, device="emulated", **options)


def test_the_command(tmp_path, capsys):
    (path := tmp_path / "h2.xyz").write_text("2\n\nH 0 0 0\nH 0 0 0.74\n")
    command = ["energy", str(path), "--basis", "slater", "--device", "emulated"]
    assert main([*command, "--json"]) == 0
    assert "emulating" in json.loads(capsys.readouterr().out)["device"]
    assert main([*command, "--method", "mp2"]) == 2
    assert "MP2 is not offered on the device" in capsys.readouterr().err
    assert main([*command[:-1], "gpu"]) == 2


def test_the_sources_for_other_programs(tmp_path, capsys):
    command = ["generate", "sectoral", "L1=0..1", "L2=2", "--cuda", "--out", str(tmp_path)]
    assert main(command) == main(command) == 0
    assert "wrote 5 CUDA sources" in capsys.readouterr().out
    assert (tmp_path / "slopes_1_2.cu").read_text() == cuda.source("slopes", 1, 2)
    (tmp_path / "radial.cu").write_text("// mine")
    assert main(command) == 2
    assert (tmp_path / "radial.cu").read_text() == "// mine"


def test_the_audit_catches_a_spoiled_cuda_loop(monkeypatch):
    from slaterforge.kernels import device as kernels

    assert "CUDA's derivatives" in str(sf.derive("sectoral", L1=1, L2=2).verify())
    spoiled = cuda.source("integrals", 1, 2).replace("values[i * KET_HALVES + j]", "values[i + j]")
    right = kernels._module

    def module(on, name, key):
        return on.load(spoiled) if name == "integrals" else right(on, name, key)

    monkeypatch.setattr(kernels, "_module", module)
    kernels.device_kernel.cache_clear()
    try:
        assert not sf.derive("sectoral", L1=1, L2=2).verify().ok
    finally:
        kernels.device_kernel.cache_clear()


def nvrtc_library():
    """That of the system, or that of NVIDIA's wheel."""
    if find_spec("nvidia") and (spec := find_spec("nvidia.cuda_nvrtc")):
        folder = os.path.join(spec.submodule_search_locations[0], "lib")
        for name in sorted(os.listdir(folder), key=lambda name: "builtins" not in name):
            if name.startswith(("libnvrtc.so", "libnvrtc-builtins.so")):
                library = ctypes.CDLL(os.path.join(folder, name), ctypes.RTLD_GLOBAL)
        return library
    return (name := find_library("nvrtc")) and ctypes.CDLL(name)


def compile_by_nvrtc(library, name, source, architecture):
    program, size = ctypes.c_void_p(), ctypes.c_size_t()
    library.nvrtcCreateProgram(ctypes.byref(program), source.encode(), name.encode(), 0, None, None)
    options = (ctypes.c_char_p * 1)(f"--gpu-architecture={architecture}".encode())
    status = library.nvrtcCompileProgram(program, 1, options)
    library.nvrtcGetProgramLogSize(program, ctypes.byref(size))
    log = ctypes.create_string_buffer(size.value)
    library.nvrtcGetProgramLog(program, log)
    assert status == 0, log.value.decode()
    library.nvrtcGetCUBINSize(program, ctypes.byref(size))
    assert size.value > 0
    library.nvrtcDestroyProgram(ctypes.byref(program))


def as_one_file(sources):
    """nvcc takes longer to start than to compile a module. So each gets a namespace, and its own names."""
    lines = []
    for index, source in enumerate(sources):
        kernels = re.findall(r"^KERNEL (\w+)", source, re.MULTILINE)
        macros = {*kernels, *re.findall(r"^#define (\w+)", source, re.MULTILINE)}
        lines += [f"#define {name} {name}_{index}" for name in kernels]
        lines += [f"namespace module_{index} {{", source, "}", *(f"#undef {x}" for x in macros)]
    return "\n".join(lines)


def test_every_kernel_compiles_for_sm_80_and_sm_90(tmp_path):
    if not ((library := nvrtc_library()) or shutil.which("nvcc")):
        pytest.skip("this test needs nvcc or NVRTC: pip install nvidia-cuda-nvrtc-cu12")
    files = dict(cuda.files())
    assert len(files) > 100
    if library:
        for (name, source), architecture in product(files.items(), ("sm_80", "sm_90")):
            compile_by_nvrtc(library, name, source, architecture)
        return
    (tmp_path / "all.cu").write_text(as_one_file(files.values()))
    targets = ["-gencode", "arch=compute_80,code=[sm_80,sm_90]"]
    subprocess.run(["nvcc", "--fatbin", *targets, "all.cu"], cwd=tmp_path, check=True)
    binary = (tmp_path / "all.fatbin").read_bytes()
    assert binary.count(b"\x7fELF") == 2


def test_a_kernel_refuses_an_array_that_it_would_misread():
    from slaterforge.kernels.device import device_kernel

    multiply = device_kernel(device.device_named("emulated"), "radial", "sparse_product")
    for array in (np.zeros((2, 2)).T, np.zeros(2, np.int32)):
        with pytest.raises(TypeError):
            multiply(0, 1, *[array] * 5)
