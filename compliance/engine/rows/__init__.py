"""From the facts of an evaluation to the result's rows."""
