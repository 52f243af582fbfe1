"""What only a full result holds: values, tables of members and cases, plots and drawings."""
