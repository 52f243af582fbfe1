"""A submission as a case: its attachments, its review, and whom it waits for."""
