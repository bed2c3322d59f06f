"""Internal: reading what a student typed. Nothing here is told the key."""
