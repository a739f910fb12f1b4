"""The JSON record that reports embed, and what can be proved from it."""
