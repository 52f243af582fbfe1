"""The fields that say what the boat is: dimensions, shape, masses, openings and markings."""
