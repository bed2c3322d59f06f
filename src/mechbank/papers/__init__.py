"""Internal: a blueprint and a roster become a sitting."""
