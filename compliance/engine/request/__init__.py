"""What a vessel's `assess` asks for: which packs, with which settings."""
