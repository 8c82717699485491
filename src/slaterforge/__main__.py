"""`python -m slaterforge`."""

from slaterforge.cli.main import main

if __name__ == "__main__":
    raise SystemExit(main())
