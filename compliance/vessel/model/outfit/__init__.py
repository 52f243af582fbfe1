"""The fields of what is fitted to the hull: moorings, anchors, machinery and wiring."""
