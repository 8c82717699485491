"""The exceptions and the warning that slaterforge adds to Python's."""


class AccuracyWarning(UserWarning):
    """A value was returned that may miss the tolerance asked for."""


class KernelMissing(LookupError):
    """A tuple has no compiled kernel, and none may be built. The message is the command to run."""


class KernelBuildError(RuntimeError):
    """A kernel could not be derived, compiled, checked or stored."""


class TooLarge(MemoryError, ValueError):
    """A result would not fit in the memory that is free, so the work was not started."""


class NotConverged(RuntimeError):
    """An iteration did not converge, and there is no result."""


class MissingExtra(ImportError, ValueError):
    """An optional library is needed. The message says what to install."""


class NotOffered(NotImplementedError, ValueError):
    """PySCF would need something that slaterforge does not compute."""

    __module__ = "slaterforge.bridges.refusals"  # its public path
