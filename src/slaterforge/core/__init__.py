"""What every folder speaks in: shells, harmonics, elements, checks, errors, files, progress."""
