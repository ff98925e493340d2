"""Beam statics.

Loads are uniform and act downwards. Sagging moments are positive, and so is the shear at the left
end of a span.
"""
