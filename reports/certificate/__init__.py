"""Certificates: what one states, and how it is set, signed and verified."""
