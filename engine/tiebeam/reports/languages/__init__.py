"""Gettext catalogues: finding and reading them, and listing the phrases that they should hold."""
