"""Model-calculated figures for the examples of overturning and for the old town house. It imports nothing from Tiebeam.

The blocks are really turned, by a small angle, and the work is read from where their weights end up.
Forces are in kN for each metre of wall, lengths in m. The site is ground type B with the spectrum of type 1.
"""

import cmath
import math

G, TURN = 9.81, 1e-7


def spectrum(period, a_g, damping=5):
    eta = max(math.sqrt(10 / (5 + damping)), 0.55)
    if period < 0.15:
        return a_g * G * 1.2 * (1 + period / 0.15 * (2.5 * eta - 1))
    return a_g * G * 1.2 * 2.5 * eta * min(1, 0.5 / period, 0.5 * 2 / period**2)


def at_height(period, damping, a_g, level, storeys, height, stretch=1, of_building=5):
    first = stretch * 0.05 * height**0.75
    peak = spectrum(first, a_g, of_building) * 3 * storeys / (2 * storeys + 1) * level / height
    peak *= math.sqrt(1 + 0.0004 * of_building**2)
    gain = 1.1 * math.sqrt(10 / (5 + damping)) / math.sqrt(of_building / 100)
    off = max(0, 1 - period / (0.8 * first)) ** 1.6 + max(0, period / (1.1 * first) - 1) ** 1.2
    return peak * gain / (1 + (gain - 1) * off)


def sway(period, damping, a_g, *place):
    found = [spectrum(period, a_g, damping) * period**2]
    for stretch, of_building in ((1, 5), (1.5, 10)):
        first = stretch * 0.05 * place[2] ** 0.75
        for one in (period, min(period, 1.1 * first)):
            found.append(at_height(one, damping, a_g, *place, stretch, of_building) * one**2)
    return max(found) / (2 * math.pi) ** 2


def movements(weights, t, f, crack=None, top=None):
    """Of each (weight, across, up), for a unit rotation. A place is across + i up, and the wall leans to +across."""

    def hinge(load):
        return t / 2 - 1.15 * load / (2 * f)

    toe = hinge(sum(w for w, _, _ in weights))
    moved = []
    for _, across, up in weights:
        place = across + 1j * up
        if crack is None or up < crack:
            now = toe + (place - toe) * cmath.exp(-1j * TURN)
        else:
            joint = -hinge(sum(w for w, _, z in weights if z > crack)) + 1j * crack
            now = toe + (joint - toe) * cmath.exp(-1j * TURN)
            now += (place - joint) * cmath.exp(1j * TURN * crack / (top - crack))
        moved.append((now - place) / TURN)
    return moved


def tipping(name, weights, t, f, cf, a_g, place, work=0, period=0, floor=0):
    moved = movements(weights, t, f / cf)
    lift, first, second = (
        sum(w * part(d) for (w, _, _), d in zip(weights, moved, strict=True))
        for part in (lambda d: d.imag, lambda d: d.real, lambda d: d.real**2)
    )
    share = first**2 / sum(w for w, _, _ in weights) / second
    start, loose = ((lift + extra) / first * G / share / cf for extra in (work, 0))
    demand = max(spectrum(period, a_g), at_height(period, 5, a_g, *place))
    d_0 = second / first * math.sin(math.atan(lift / first))
    print(
        f"{name}: alpha {(lift + work) / first:.5f}, e* {share:.4f}, a_0 {start:.4f}, linear {2 * start / demand:.4f}"
    )
    for state, part, factor, damping, years in (("SD", 0.4, 1.68, 8, 475), ("NC", 0.6, 1.56, 10, 2475)):
        d = min(part * d_0, 0.1 * second / first / floor if floor else d_0)
        secant = factor * math.pi * math.sqrt(d / (loose * (1 - d / d_0)))
        needed = sway(secant, damping, a_g, *place)
        ratio = d / needed / (years / 475) ** (1 / 3)
        print(f"  {state}: d_0 {d_0:.4f}, d {d:.5f}, T {secant:.4f}, demand {needed:.5f}, ratio {ratio:.4f}")


def bending(name, weight, on_top, h, t, f):
    def alpha(crack):
        low, high = weight * crack / h, weight * (1 - crack / h)
        weights = [(low, 0, crack / 2), (high, 0, (crack + h) / 2), (on_top, 0, h)]
        work = sum(w * d for (w, _, _), d in zip(weights, movements(weights, t, f, crack, h), strict=True))
        return work.imag / work.real

    least, crack = min((alpha(h * step / 1000), h * step / 1000) for step in range(1, 1000))
    print(f"{name}: alpha {least:.4f} with the crack at {crack:.2f}")


if __name__ == "__main__":
    WALL, GROUND = (16.2, 0, 1.5), (0, 1, 3)
    tipping("own weight", [WALL], 0.3, 3000, 1.2, 0.2, GROUND)
    tipping("10 kN on top", [WALL, (10, 0, 3)], 0.3, 3000, 1.2, 0.2, GROUND, floor=3)
    tipping("and a tie of 5 kN at 2.8 m", [WALL, (10, 0, 3)], 0.3, 3000, 1.2, 0.2, GROUND, work=14, floor=3)
    bending("held at the top", 16.2, 10, 3, 0.3, 2500)
    rocking = 6.2 * 1 / 0.3 * 1 * math.sqrt(18 / (750e3 * G))
    tipping(f"parapet, T_0 {rocking:.4f}", [(5.4, 0, 0.5)], 0.3, 3000, 1.2, 0.2, (6, 2, 6), period=rocking)
    for lowest in range(3):
        END = [(18 * 0.45 * 3.5, 0, 3.7 * n + 1.75) for n in range(3 - lowest)]
        tipping(f"town house, end wall from storey {lowest + 1}", END, 0.45, 3400, 1.2, 0.25, (3.7 * lowest, 3, 11.1))
    # The facade of the top storey has five windows, and carries 2.75 m of the roof.
    AREA = 16 * 3.5 - 5 * 2.4
    FACADE = [(18 * 0.45 * AREA / 16, 0, (16 * 3.5 * 1.75 - 12 * 1.9) / AREA), (2.5 * 2.75, 0, 3.5)]
    tipping("town house, top facade", FACADE, 0.45, 3400 * 10 / 16, 1.2, 0.25, (7.4, 3, 11.1), floor=3.5)
    bending("town house, top of a jacketed end wall", 18 * 0.55 * 3.5, 0, 3.5, 0.55, 3400 * 1.8 / 1.2)
    bending("town house, top of a jacketed facade", FACADE[0][0], 2.5 * 2.75, 3.5, 0.45, 3400 * 1.8 / 1.2 * 10 / 16)
