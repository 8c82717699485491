"""The values of Slater shells at points, on a device."""

import numpy as np

from ..core.arguments import Array
from ..kernels.device import device_kernel
from ..machine.device import Device, DeviceArray
from .orbital import Orbitals, component_count


class DeviceValues:
    """The functions of some shells at points."""

    def __init__(self, device: Device, functions: Orbitals) -> None:
        self._device = device
        self.size = len(functions.places)
        momenta = functions.radials[:, 0].astype(int)
        of_function = np.repeat(momenta, 2 * momenta + 1)
        self._shells = {
            l: (
                device.put(functions.radials[momenta == l]),
                device.put(functions.places[of_function == l].astype(np.int64)),
            )
            for l in sorted(set(momenta.tolist()))
        }

    def __call__(self, points: Array, derivatives: int) -> DeviceArray:
        """[component, function, point]."""
        out = self._device.xp.empty((component_count(derivatives), self.size, len(points)))
        places = self._device.put(np.asarray(points, float))
        for l, (shells, rows) in self._shells.items():
            kernel = device_kernel(self._device, "orbital", "values", l, derivatives)
            kernel(len(shells) * len(points), len(points), places, shells, rows, self.size, out)
        return out
