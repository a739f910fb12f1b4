"""Reports as live Excel workbooks."""
