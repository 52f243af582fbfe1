"""Packs apart from any one vessel: describing them and testing them."""
