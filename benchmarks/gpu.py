"""B3LYP with forces in the default basis on a GPU, beside all the cores of the same machine.

Each job runs twice, and the second is timed, so that tables and kernels are cached. A third run waits
for the device after each step, to give its share. DEVICE and MOLECULES may name others than these.
"""

import os
from collections import Counter
from contextlib import ExitStack
from pathlib import Path
from time import perf_counter
from unittest.mock import patch

import slaterforge as sf
from slaterforge.bridges import scf
from slaterforge.coulomb import density_fitting, device_fitting, routes
from slaterforge.machine.device import device_named
from slaterforge.terms import core, exchange_correlation, grids, hamiltonian, integrator

DEVICE = os.environ.get("DEVICE", "cuda")
MOLECULES = os.environ.get("MOLECULES", "ascorbic-acid tamoxifen cholesteryl-decanoate").split()
STEPS = {
    "placing the fits": (density_fitting, "smooth_pairs"),
    "one-electron integrals": (hamiltonian, "one_electron"),
    "three-index integrals": (device_fitting.DeviceFit, "_vectors"),
    "J and K": (routes.Factorised, "jk"),
    "the grid's weights": (grids.Grids, "build"),
    "the functional": (integrator.Integrator, "_integrate"),
    "diagonalisation": (scf.SlaterMeanField, "_eigh"),
    "the repulsion's gradient": (routes.DensityFitting, "gradient"),
    "the functional's gradient": (exchange_correlation, "functional_gradient"),
    "the one-electron gradient": (core, "one_electron_gradient"),
}


def job(molecule, device):
    start = perf_counter()
    mf = sf.mean_field(molecule, xc="b3lyp", device=device, threads=os.cpu_count()).run()
    gradient = mf.nuc_grad_method().kernel()
    return perf_counter() - start, mf.e_tot, gradient


def shares(molecule):
    """The seconds of each step, without those of the steps inside it."""
    seconds, inner = Counter(), [0.0]

    def timed(name, function):
        def wrapper(*arguments, **options):
            start = perf_counter()
            inner.append(0.0)
            result = function(*arguments, **options)
            if DEVICE == "cuda":
                device_named(DEVICE).xp.cuda.runtime.deviceSynchronize()
            elapsed = perf_counter() - start
            seconds[name] += elapsed - inner.pop()
            inner[-1] += elapsed
            return result

        return wrapper

    with ExitStack() as stack:
        for name, (owner, attribute) in STEPS.items():
            stack.enter_context(
                patch.object(owner, attribute, timed(name, getattr(owner, attribute)))
            )
        total = job(molecule, DEVICE)[0]
    return ", ".join(f"{name} {value / total:.0%}" for name, value in seconds.most_common())


def main():
    device = device_named(DEVICE)
    print(f"{device.name}, and {os.cpu_count()} cores")
    for name in MOLECULES:
        molecule = sf.Molecule.from_xyz(Path(__file__).parent / "geometries" / f"{name}.xyz")
        job(molecule, DEVICE)
        seconds, energy, gradient = job(molecule, DEVICE)
        host_seconds, host_energy, host_gradient = job(molecule, "cpu")
        print(
            f"{name}, {len(molecule.symbols)} atoms: {seconds:.2f} s, {host_seconds / seconds:.1f} times "
            f"as fast; the energy differs by {abs(energy - host_energy):.0e}, "
            f"and the gradient by {abs(gradient - host_gradient).max():.0e}"
        )
        print(" ", shares(molecule), flush=True)
        if DEVICE == "cuda":  # the pool keeps all that it has ever taken
            pool = device.xp.get_default_memory_pool()
            print(f"  peak memory on the device: {pool.total_bytes() / 1e9:.1f} GB")
            pool.free_all_blocks()
