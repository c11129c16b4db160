"""Turns sheets and marks into what a template prints.

Templates get strings from here and never a `Cell` or a `Mark`, so a page can show an expected
value only if it was asked for with `reveal`.
"""
