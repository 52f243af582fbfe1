"""Packs and a vessel in, a result out. Knows no standard."""
