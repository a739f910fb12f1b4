"""`derive edit`: a server for one folder, and the processes that calculate for it. The page is in templates/editor."""
