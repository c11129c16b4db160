"""Tables that several assignments share, each built by one function."""
