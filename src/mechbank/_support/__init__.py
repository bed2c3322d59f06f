"""Internal helpers that every layer shares: errors, units, numerals, rich text and files."""
