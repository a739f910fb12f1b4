"""The catalogue: sources loaded from YAML, their formulas chained and compared with what they print."""
