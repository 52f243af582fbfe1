"""The fields that say how the boat is loaded and how it floats."""
