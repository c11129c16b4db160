"""Every module of `grading.views` that has `urlpatterns` is routed by being there."""

import pkgutil
from importlib import import_module

from grading import views

urlpatterns = [
    pattern
    for module in pkgutil.iter_modules(views.__path__, f"{views.__name__}.")
    for pattern in getattr(import_module(module.name), "urlpatterns", ())
]
