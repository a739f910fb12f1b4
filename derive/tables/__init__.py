"""Tables as people keep them: read from CSV, workbooks and frames, and written back."""
