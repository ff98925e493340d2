"""Keyed joints between precast panels.

Equation numbers are those of Yagust and Yankelevsky, Design of concrete shear keys (National
Building Research Institute, report 017-116, 1997). Equations lost in our copy are left out.
"""
