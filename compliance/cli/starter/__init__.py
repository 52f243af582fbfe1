"""Starter vessels: which inputs one needs, and writing them out as YAML or as a workbook."""
