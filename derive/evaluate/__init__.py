"""Checked trees become plain arithmetic on floats or arrays."""
