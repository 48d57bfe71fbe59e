"""The earthquake that a building can take: its mechanisms, capacity curves and damage, for the page and the PDF."""
