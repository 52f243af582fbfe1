"""Cable schedules and load lists, as electricians write them."""
