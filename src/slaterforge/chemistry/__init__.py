"""The jobs that users run on a mean field."""
