"""Mathematics that no standard owns: curves, sections, weights and hydrostatics."""
