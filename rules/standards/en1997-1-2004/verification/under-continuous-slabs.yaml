# The ground under an inner support must have in reserve what the continuity of a two-way slab may add.
standard: en1997-1
entity: footing
source: Statics of two equal spans
confidence: confirmed

values:
  N_continuity_above:
    title: Design load that continuity may add to the members on the footing
    unit: kN
    formula: >-
      sum(w.N_continuity for w in walls_on_top) + sum(w.lowest.N_continuity for w in rc_on_top) + sum(c.N_continuity for c in columns_on_top)
  footing_gain:
    title: Factor by which continuity may raise the footing's load
    formula: 1 + N_continuity_above / max(c.N_Ed for c in cases)

checks:
  footing.continuity:
    title: The ground carries what the continuity of a two-way slab adds
    clause: 6.5.2.1(1)P
    also_under: [footing.bearing]
    when: {that: loads_from_plan and N_continuity_above > 0, otherwise: no two-way floor runs on over what it carries}
    require:
      that: all(footing_gain * c.sigma_Ed <= c.sigma_Rd_d for c in cases) or continuity_checked
      otherwise: the footing has too little reserve for the continuity of the slabs

examples:
  - given: &strip
      {loads_from_plan: true, N_continuity_above: 100 kN, combine: false,
       cases: [&case {id: a, N_Ed: 400 kN, sigma_Ed: 200 kPa, sigma_Rd_d: 250 kPa}, {<<: *case, id: b, N_Ed: 300 kN, sigma_Ed: 150 kPa}]}
    expect: {footing_gain: 1.250, footing.continuity: pass}
  - {given: {<<: *strip, N_continuity_above: 101 kN}, expect: {footing.continuity: {status: incomplete, missing: [continuity_checked]}}}
  - {given: {<<: *strip, N_continuity_above: 101 kN, continuity_checked: false}, expect: {footing.continuity: fail}}
  - {given: {<<: *strip, N_continuity_above: 0 kN}, expect: {footing.continuity: not_applicable}}
  - model:
      storeys: [{id: 1, height: 3 m}]
      masonry_walls: [{id: A, storey: 1, footing: F, N_continuity: 1 kN}]
      rc_walls: [{id: B, footing: F, storeys: [{id: 1, N_continuity: 20 kN}]}]
      rc_columns: [{id: C, storey: 1, footing: F, N_continuity: 300 kN}]
      footings: [{id: F}]
    expect: [{at: [F], N_continuity_above: 321.0 kN}]
