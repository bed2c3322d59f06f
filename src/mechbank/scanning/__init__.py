"""Internal: scanned answer sheets become answers."""
