"""Hydrostatics of a triangulated hull, in metres and in the axes of docs/coordinates.md."""
