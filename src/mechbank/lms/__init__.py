"""Internal: Moodle and Canvas, out and back."""
