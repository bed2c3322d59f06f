"""Internal: a sitting becomes PDFs."""
