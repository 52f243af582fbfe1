"""HTTP plumbing: reading requests, answering errors, limits, logs and the production server."""
