"""The expression language: text in, tree out."""
