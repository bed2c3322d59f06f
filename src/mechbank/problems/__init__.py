"""Internal: a template becomes a variant, with its key, options and working."""
