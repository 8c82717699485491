"""The sums over a grid and Becke's weights on a device. Only the functional itself stays on the host."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ..core.arguments import Array
from ..integrals.device_values import DeviceValues
from ..integrals.orbital import Orbitals
from ..kernels.device import device_kernel
from ..machine.device import Device, DeviceArray
from .becke import Cells
from .grid_sums import Density, GridSums

_INGREDIENTS = 5  # ρ, its gradient and τ


def _gradient_from(device: Device, forces: DeviceArray, owners: Any) -> Array:
    """forces[atom, axis, point] are by a point's offset from each atom, and it moves with its owner."""
    on_owners = [np.bincount(owners, x, len(forces)) for x in device.get(forces.sum(axis=0))]
    return np.asarray(np.transpose(on_owners) - device.get(forces.sum(axis=2)))


class DeviceGridSums(GridSums):
    """Nothing is screened, as a GPU's products over all the functions take less time than choosing."""

    def __init__(self, mol: Any) -> None:
        super().__init__(mol)
        layout = mol.hamiltonian.layout
        self._device: Device = mol.hamiltonian.device
        self._values = DeviceValues(self._device, Orbitals(layout.shells, layout.rows))
        owners = np.repeat(layout.atoms, np.diff(layout.offsets))
        starts = np.searchsorted(owners, np.arange(mol.natm + 1))
        self._of_atoms = [self._device.put(x.astype(np.int64)) for x in (starts, layout.rows)]

    def _launch(self, name: str, *arguments: Any) -> None:
        device_kernel(self._device, "grid", name)(*arguments)

    def _whole(self, potential: Array) -> DeviceArray:
        return self._device.put(np.pad(potential, [(0, _INGREDIENTS - len(potential)), (0, 0)]))

    def ingredients(self, points: Array, weights: Array, density: Density, count: int) -> Array:
        put = self._device.put
        has_tau = count == _INGREDIENTS
        phi = self._values(points, 1)
        if density.factor.shape[1]:  # the orbitals are fewer, and their own partners
            phi = chi = put(put(density.factor.T) @ phi)
        else:
            chi = put(put(density.matrix) @ phi[: 4 if has_tau else 1])
        out = self._device.xp.empty((_INGREDIENTS, len(points)))
        self._launch("ingredients", len(points), phi.shape[1], phi, chi, int(has_tau), out)
        return self._device.get(out[:count])

    def half_matrices(self, points: Array, potentials: Array) -> Array:
        has_tau = potentials.shape[1] == _INGREDIENTS
        phi = self._values(points, 1)
        factors = self._device.xp.empty((4 if has_tau else 1, *phi.shape[1:]))
        halves = []
        for potential in map(self._whole, potentials):
            self._launch(
                "half_factors", phi[0].size, len(points), phi, potential, int(has_tau), factors
            )
            halves.append(self._device.get(sum(x @ y.T for x, y in zip(phi, factors))))
        return np.array(halves)

    def gradient(self, points: Array, owners: Any, density: Density, potential: Array) -> Array:
        put, xp = self._device.put, self._device.xp
        has_tau = len(potential) == _INGREDIENTS
        whole = self._whole(potential)
        phi = self._values(points, 2)
        weighted = xp.empty(phi.shape[1:])
        self._launch("weighted_values", weighted.size, len(points), phi, whole, weighted)
        matrix = put(density.matrix)
        partners = put(matrix @ phi[: 4 if has_tau else 1]), put(matrix @ weighted)
        forces = xp.empty((self._atoms, 3, len(points)))
        sizes = forces.size, len(points), len(matrix)
        self._launch("forces", *sizes, *self._of_atoms, phi, *partners, whole, int(has_tau), forces)
        return _gradient_from(self._device, forces, owners)

    def over_batches(self, work: Callable[[slice], Any], count: int) -> Iterator[Any]:
        """One after another, so that Libxc has all the host's threads."""
        step = max(self._device.batch_bytes // (8 * 2 * self._values.size), 1)
        return (work(slice(start, start + step)) for start in range(0, count, step))


class DeviceCells(Cells):
    def __init__(self, mol: Any, radii_adjust: Any, atomic_radii: Any) -> None:
        super().__init__(mol, radii_adjust, atomic_radii)
        self._device: Device = mol.hamiltonian.device
        self._atoms = mol.natm
        self._on_device = [self._device.put(table) for table in self._tables]

    def _launch(self, name: str, points: Array, scratch_rows: int, *arguments: Any) -> None:
        scratch = self._device.xp.zeros((scratch_rows, self._atoms, len(points)))
        device_kernel(self._device, "grid", name)(
            len(points),
            self._device.put(points),
            self._atoms,
            *self._on_device,
            scratch,
            *arguments,
        )

    def weights(self, points: Array, owner: int, volumes: Array) -> Array:
        out = self._device.xp.empty(len(points))
        self._launch("cell_weights", points, 2, owner, self._device.put(volumes), out)
        return self._device.get(out)

    def response(self, points: Array, owners: Any, energies: Array) -> Array:
        put = self._device.put
        forces = self._device.xp.zeros((self._atoms, 3, len(points)))
        self._launch("cell_forces", points, 3, put(owners.astype(np.int64)), put(energies), forces)
        return _gradient_from(self._device, forces, owners)


def _is_on_device(mol: Any) -> bool:
    return hasattr(mol, "hamiltonian") and mol.hamiltonian.device.has_kernels


def grid_sums(mol: Any, threshold: float | None = None) -> GridSums:
    """On the molecule's device."""
    return DeviceGridSums(mol) if _is_on_device(mol) else GridSums(mol, threshold)


def cells_of(mol: Any, radii_adjust: Any, atomic_radii: Any) -> Cells:
    return (DeviceCells if _is_on_device(mol) else Cells)(mol, radii_adjust, atomic_radii)
