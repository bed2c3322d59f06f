"""Internal: typed text becomes a verdict, and a sitting's answers become marks."""
