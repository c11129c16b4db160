"""One package per assignment, each exporting `ASSIGNMENT`; `variants.catalogue` finds them."""
