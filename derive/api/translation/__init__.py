"""A Python function read, never run, into the lines of a sheet."""
