"""Model-calculated figures for the examples of the floor spectra. It imports nothing from Tiebeam.

Two storeys of 3 m sway on a rigid box of 3 m, with 7 % damping, on ground type B at 0.2 g.
The periods are 0.1 and 0.6 s.
"""

import math

from overturning import spectrum

PERIODS, DAMPING = (0.1, 0.6), 7


def on_floor(period, damping, level, first, of_building):
    peak = spectrum(first, 0.2, of_building) * 6 / 5 * min(1, (level - 3) / 6) * math.hypot(1, 0.02 * of_building)
    gain = 1.1 * max(0.55, math.sqrt(10 / (5 + damping))) / math.sqrt(of_building / 100)
    off = max(0, 1 - period / (0.8 * first)) ** 1.6 + max(0, period / (1.1 * first) - 1) ** 1.2
    return peak * gain / (1 + (gain - 1) * off)


def acceleration(period, level):
    floors = (on_floor(min(period, first), DAMPING, level, first, DAMPING) for first in PERIODS)
    return max(spectrum(min(period, 0.5), 0.2, DAMPING), *floors)


def sway(period, level, periods=PERIODS):
    found = [spectrum(period, 0.2, 8) * period**2]
    for first, of_building in [(one, DAMPING) for one in periods] + [(1.5 * one, 10) for one in periods]:
        found += [on_floor(one, 8, level, first, of_building) * one**2 for one in (period, min(period, 1.1 * first))]
    return max(found) / (2 * math.pi) ** 2


if __name__ == "__main__":
    for period, level in (0.07, 7.5), (0.5, 12):
        print(f"T_0 {period}, z {level}: {acceleration(period, level):.4f} m/s2")
    for period, level in (0.5, 9), (0.7, 9), (1.05, 9), (1.2, 9), (2, 0):
        print(f"T_SD {period}, z {level}: {1000 * sway(period, max(3, level)):.2f} mm")
