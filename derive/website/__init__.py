"""The reference website: the catalogue and the manual as a static mkdocs site."""
