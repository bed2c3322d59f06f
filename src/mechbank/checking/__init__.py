"""Internal: the safety net for a template's author."""
