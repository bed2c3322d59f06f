"""Springs: `linear` for any kind, `close_coiled` and `open_coiled` for helical ones, `spiral` and `leaf`."""
