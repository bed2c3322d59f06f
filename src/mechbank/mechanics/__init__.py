"""The core library: a module a topic, of plain functions of SI floats."""
