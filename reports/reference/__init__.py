"""The packs' reference pages."""
