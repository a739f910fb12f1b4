"""Units: their spellings, their sizes, and the check of dimensions."""
