"""From the rules and their results to steps, which layout.py then puts on a sheet.

worker.py chooses the case of each value, and formulas.py translates its formula. The other modules serve these two.
"""
