"""Non-linear static analysis.

`pushover` is the storey mechanism. On the frame, `members` shows the rules the piers and spandrels, the rules tabulate
their strengths over the rungs of `strengths`, and `analyses` runs each `push`, of the whole frame or of one of its
`lines`. A step of a push is brought to `equilibrium`, with the law of the members in `yielding`.
"""
