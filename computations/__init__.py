"""Surveying mathematics as plain functions. Angles are decimal degrees; x is north, y east."""
