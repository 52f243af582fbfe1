"""Work that runs outside the process that answers requests."""
