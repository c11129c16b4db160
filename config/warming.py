"""What a process that will live long does once, at its start."""

import gc
from importlib import import_module

from variants import catalogue


def warm_up(*modules: str) -> None:
    """Loads the code now, so that the first student does not wait for it, and hides it from the collector.

    A sheet is thousands of objects in cycles. Left as it is, the collector walks all the loaded code every
    few sheets, which takes twice as long as a check.
    """
    for name in modules:
        import_module(name)
    catalogue.everything()
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000, 3, 3)
