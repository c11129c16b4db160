"""`make bench`: the method is in docs/performance.md."""
