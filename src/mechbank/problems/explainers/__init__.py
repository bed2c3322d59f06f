"""Working for the formulas that are not one expression. Each module here registers its own."""
