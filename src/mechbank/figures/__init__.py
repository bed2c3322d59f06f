"""Internal: a mechanical model becomes a drawing."""
