"""Pushovers that can be solved in closed form. Units: kN, m and kPa.

The figures are expected by the examples in rules/analysis/verification/pushing/ and by fixtures/town-house.
"""

from math import pi, sqrt

T, H, F, E, G = 0.3, 3.0, 6000.0, 2e6, 6e5
NEAR_COLLAPSE, GAMMA_SLIDING = 4 / 3, 2.5 * 2 / 3


def root(excess, low, high):
    for _ in range(100):
        middle = (low + high) / 2
        low, high = (low, middle) if excess(middle) > 0 else (middle, high)
    return low


def rocking(l, N, t=T, f=F):
    return N * l / 2 * (1 - 1.15 * N / (l * t * f))


def sliding(l, N, span, f_v0, cap, t=T):
    def excess(V):
        compressed = max(1e-9, min(l, 3 * (l / 2 - V * span / N)))
        return V - min(f_v0 + 0.4 * N / (compressed * t), cap) * compressed * t

    return root(excess, 0, N * l / (2 * span))


def diagonal(l, N, f_t, h=H):
    return l * T * f_t / min(1.5, max(1, h / l)) * sqrt(1 + N / (l * T * f_t))


def flexibility(l, t=T):
    """Of a cracked cantilever."""
    return 2 * (4 * H**3 / (E * t * l**3) + 1.2 * H / (G * t * l))


def strut(tie, depth):
    return tie * depth / 2 * (1 - tie / (0.85 * F / 2 * depth * T))


def show(title, **figures):
    print(title + ":", ", ".join(f"{name} {value:.5g}" for name, value in figures.items()))


def cantilevers():
    V = rocking(1.5, 200) / H
    show("rocks", F_y=V, d_y=1e3 * V * flexibility(1.5), d_u=1e3 * NEAR_COLLAPSE * 0.008 * H / 1.5 * H)
    show("slender", F_y=rocking(0.6, 200) / H, d_u=1e3 * 0.2 * 0.6 / (2 * H) * H)
    V = sliding(3, 300, H, 200 / GAMMA_SLIDING, 0.065 * F / GAMMA_SLIDING)
    show("slides", F_y=V, d_y=1e3 * V * flexibility(3), d_u=1e3 * NEAR_COLLAPSE * 0.004 * H)
    show("cracks beside a small opening", F_y=0.8 * diagonal(3, 600, 100))
    show("rocks beside a small opening", F_y=0.8 * rocking(3, 200) / H)
    show("loaded off its centre by 75 kNm", along=(rocking(3, 200) - 75) / H, against=(rocking(3, 200) + 75) / H)
    show("under earth", cracks=diagonal(3, 600, 100) - 35, rocks=rocking(3, 200) / H - 35)


def portals():
    """Piers of 1 m and 2 m beside a door of 1.5 x 2 m. They carry 70 kN and 110 kN, and their centres are 3 m apart."""
    for sense in 1, -1:

        def moments(shift, sense=sense):
            return rocking(1, 70 - sense * shift) + rocking(2, 110 + sense * shift)

        shear = 2 * strut(20, 1) / 1.5
        show(f"the spandrel bends, sense {sense}", F_y=(moments(shear) + 3 * shear) / H)
        shift = root(lambda shift, moments=moments: 3 * shift - moments(shift), 0, 70)
        show(f"both piers rock at both ends, sense {sense}", F_y=2 * moments(shift) / H)
    show("uncoupled", F_y=(rocking(1, 70) + rocking(2, 110)) / H)


def confined():
    """Tie-columns of 25 x 30 cm in C25/30, 0.125 m from the ends, with bars that yield at 500 MPa."""

    def bending(l, N, area):
        return area * 0.5 * (l / 2 - 0.125) + (N + area * 0.5) * (l - (N + area * 0.5) / (T * F)) / 2

    show("confined, bends", along=bending(2, 60, 100) / H, against=bending(2, 60, 200) / H)
    column = 0.18 * 2 * (100 * 300 / (300 * 200) * 25) ** (1 / 3) * 300 * 200 / 1e3
    v = (100 + 0.4 * 300 / (4 * T)) * T
    V = root(lambda V: V - v * min(3.5, 2 + 300 * 4**2 / (12 * V * H)) - 2 * column, 1, 1e3)
    show("confined, slides", compressed=V, whole=v * 3.5 + 2 * column, capped=150 * T * 3.5 + 2 * column)
    show("confined, cracks", new=diagonal(4, 300, 20) + 2 * column, KL2=diagonal(4, 300, 20 / 1.2) + 2 * column / 1.2)


def end_wall_of_the_town_house():
    """A cantilever of three storeys under flexible floors, which slides in the lowest one."""
    h, l, t, E, G, weight = 3.7, 11.0, 0.45, 1.5e6, 5e5, 18 * 0.45 * 3.5
    ends, longs = 2 * 11 * weight, 3 * (16 * weight - 18 * 0.45 * 5 * 1.2 * 2)
    floors = [16 * 11 * (2.5 + 0.3 * 0.8 * 2)] * 2 + [16 * 11 * 2.5]
    # Half of each floor, and what 5 % of the width adds with the two end walls as the couple.
    masses = [0.55 * (floor + part * (ends + longs)) / 9.81 for floor, part in zip(floors, (1, 1, 0.5), strict=True)]
    N, EI, GA, z = 2.5 * l * weight, E * t * l**3 / 24, G * t * l / 2.4, [h, 2 * h, 3 * h]
    for name, shape in ("uniform", [1, 1, 1]), ("modal", [1 / 3, 2 / 3, 1]):
        forces = [mass * part for mass, part in zip(masses, shape, strict=True)]
        m_star, levels = sum(forces), list(zip(forces, z, strict=True))
        span = sum(force * at for force, at in levels) / m_star
        V = sliding(l, N, span, 160 / 1.2 / GAMMA_SLIDING, 0.065 * 3400 / 1.2 / GAMMA_SLIDING, t)
        d_y = V / m_star * sum(force * (at**2 * (9 * h - at) / (6 * EI) + at / GA) for force, at in levels)
        at_foot = V * (h * (3 * span - h) / (6 * EI) + 1 / GA)
        at_head = V * (1 / GA - h * (3 * span - 2 * h) / (6 * EI))
        d_u = d_y + h * (NEAR_COLLAPSE * 0.004 - max(at_foot, at_head))
        period = 2 * pi * sqrt(m_star * d_y / V)
        Gamma = m_star / sum(force * part for force, part in zip(forces, shape, strict=True))
        q_u = 0.25 * 9.81 * 1.2 * 2.5 * m_star / (V / Gamma)
        ratio = min(3, 1 + (0.75 * d_u / d_y - 1) * period / 0.5) / q_u
        show(f"town house, {name}", F_y=V, d_y=1e3 * d_y, d_u=1e3 * d_u, m_star=m_star, ratio_SD=ratio)


if __name__ == "__main__":
    cantilevers()
    portals()
    confined()
    end_wall_of_the_town_house()
