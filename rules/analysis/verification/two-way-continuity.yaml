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
