"""From shapes to paper: `plotting`, `placement` and `pages` in turn, then one writer for each format."""
