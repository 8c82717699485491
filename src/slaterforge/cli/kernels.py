"""`slaterforge kernels`."""

import argparse

from ..kernels.generate import available
from ..registry import FAMILIES

HELP = "list the kernels that are available, and from where"


def add_arguments(command: argparse.ArgumentParser) -> None:
    command.add_argument("--clear", action="store_true", help="empty the cache")


def run(options: argparse.Namespace) -> None:
    from ..kernels.cache import clear as clear_modules
    from ..machine import cache

    if options.clear:
        print(f"removed {clear_modules()} modules and {cache.clear()} results from {cache.root()}")
        return
    lines = []
    for family in FAMILIES.values():
        lines.append(
            f"{family.name}  (limits: {' '.join(f'{i.name}={i.low}..{i.high}' for i in family.indices)})"
        )
        for source, keys in available(family).items():
            lines.append(
                f"  {source}: {len(keys)} tuple{'s' * (len(keys) > 1)} within {family.spans(keys)}"
            )
    sizes = cache.sizes()
    lines.append(
        f"Kept results, such as tables of fits: {len(sizes)}, in {sum(sizes) / 1e6:.0f} MB"
    )
    print(*lines, f"The cache is {cache.root()}", sep="\n")
