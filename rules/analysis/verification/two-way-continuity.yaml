# Lines at 45 degrees leave out continuity. The middle support of two equal spans gets a quarter more than they give it.
title: Continuity of two-way floors
entity: masonry_wall

exports: [under_continuous_slab, continuity_gain]

values:
  under_continuous_slab:
    title: A two-way floor runs on over the wall
    formula: >-
      by_plan and combine and not loads_typed and path.two_sided > 0
      and any(any(f.way == two_way and f.continuous for f in s.floors if f.roofed) for s in storey.from_here_up)
  N_of_floors:
    title: Design load of all the floors that the wall carries, as if each were the heaviest
    symbol: N_floors
    unit: kN
    formula: gamma_G_sup * path.area * max(f.g_plan for f in all_floors if f.roofed) + gamma_Q * (Q_path + S_path)
  continuity_gain:
    title: Factor by which continuity may raise the wall's load
    symbol: k_continuity
    formula: 1 + 0.25 * path.two_sided * min(1, N_of_floors / max(1[N], max(c.N_top for c in cases)))

examples:
  - given: {path: {area: 10 m2, two_sided: 0.8}, N_of_floors: 100 kN, combine: false, cases: [{id: a, N_top: 200 kN}, {id: b, N_top: 50 kN}]}
    expect: {continuity_gain: 1.100}
  - {given: {path: {two_sided: 0.8}, N_of_floors: 100 kN, combine: false, cases: [{id: a, N_top: 50 kN}]}, expect: {continuity_gain: 1.200}}
  - model:
      types: {inner: {storey: 1, by_plan: true, combine: true, loads_typed: false, Q_path: 20 kN, S_path: 10 kN, path: {area: 10 m2, two_sided: 0.8}}}
      storeys:
        - {id: 1, floors: [{id: a, roofed: true, spans: two_way, continuous: true, g_plan: 6 kN/m2}, {id: b, roofed: true, spans: x, g_plan: 2 kN/m2}]}
        - {id: 2, floors: [{id: c, roofed: true, spans: x, g_plan: 2 kN/m2}]}
      masonry_walls: [{id: A, type: inner}, {id: B, type: inner, by_plan: false}]
    expect: [{at: [A], under_continuous_slab: true, N_of_floors: 126.0 kN}, {at: [B], under_continuous_slab: false}]
