"""Doubts: figures that are unlikely, or that disagree, and so hold a pass back."""
