"""Calculations drawn in each format: one maths layout, one view, and thin emitters."""
