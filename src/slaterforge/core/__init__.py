"""What every folder speaks in: shells, harmonics, elements, argument checks and errors."""
