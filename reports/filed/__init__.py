"""What the filed report shows, and its templates. `reports.html` puts them together."""
