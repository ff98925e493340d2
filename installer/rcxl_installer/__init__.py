"""Builds the add-ins, installs them, removes them and checks them."""
