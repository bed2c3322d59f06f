"""Working for the formulas that are not one expression, such as a beam's. Each module here registers its own."""
