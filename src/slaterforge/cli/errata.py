"""`slaterforge errata`."""

import argparse

HELP = "the papers' misprints, with printed and true values"


def add_arguments(command: argparse.ArgumentParser) -> None:
    command.add_argument("--markdown", action="store_true", help="as in docs/errata.md")


def run(options: argparse.Namespace) -> None:
    from ..audit import errata

    print(errata.as_markdown() if options.markdown else errata.as_text(), end="")
