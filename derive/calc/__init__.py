"""Sheets and formula calls, planned into a `Program` and run into a `Calculation`."""
