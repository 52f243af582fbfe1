"""From a pack's documents to a Pack."""
