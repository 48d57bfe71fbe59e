# What the load path gives each member. A load is known unless something that it comes from is not.
title: Loads from the plan
entity: carrying

exports: [mass_carried, G_path, Q_path, Q_0_path, Q_2_path, S_path, design_path, G_known, Q_known, S_known, A_under_sky]

values:
  all_G:
    entity: building
    title: All the permanent loads are known
    aside: true
    formula: >-
      all(f.g_plan >= 0 and all(p.G >= 0 for p in f.line_loads) and all(p.G >= 0 for p in f.point_loads) for f in all_floors if f.roofed)
      and all(w.weight + w.G_outer >= 0 for w in masonry_walls if w.in_plan) and all(w.weight >= 0 for w in all_rc_storeys if w.in_plan)
      and all(b.weight >= 0 for b in rc_beams if b.in_plan) and all(c.weight >= 0 for c in rc_columns if c.in_plan)
  all_Q: {entity: building, title: All the imposed loads are known, aside: true, formula: all(f.q_k >= 0 for f in all_floors if f.roofed)}
  all_psi: {entity: building, title: All their factors are known, aside: true, formula: all_Q and all(f.psi_0 + f.psi_2 >= 0 for f in all_floors if f.roofed)}
  all_S: {entity: building, title: The snow on all the floors is known, aside: true, formula: all(f.s_open >= 0 for f in all_floors if f.roofed)}
  all_design:
    entity: building
    title: All the written concentrated loads are known
    aside: true
    formula: all(all(c.N_placed >= 0 for c in w.concentrated_loads if c.goes_on) for w in masonry_walls if w.in_plan)
  all_seismic:
    entity: building
    title: All the seismic weights are known
    aside: true
    formula: all_G and all_design and all_Q and all(f.psi_E >= 0 and f.s_seismic >= 0 for f in all_floors if f.roofed)

  G_known: {title: Its permanent load is known, aside: true, formula: path.G_known or all_G}
  Q_known: {title: Its imposed load is known, aside: true, formula: path.Q_known or all_Q}
  S_known: {title: Its snow load is known, aside: true, formula: path.S_known or all_S}
  psi_known: {title: The factors of its imposed load are known, aside: true, formula: path.psi_known or all_psi}
  design_known: {title: The concentrated loads above it are known, aside: true, formula: path.design_known or all_design}

  G_path: {title: "Permanent load on top, from the floors and the members above", unit: kN, when: G_known, formula: path.G}
  Q_path: {title: "Imposed load on top, from all floors, before any reduction", unit: kN, when: Q_known, formula: path.Q}
  Q_0_path: {title: Its combination value, unit: kN, when: psi_known, formula: path.Q_0}
  Q_2_path: {title: Its quasi-permanent value, unit: kN, when: psi_known, formula: path.Q_2}
  S_path: {title: "Snow load on top, from all roofs and terraces", unit: kN, when: S_known, formula: path.S}
  design_path: {title: Design load from the concentrated loads that the model writes above, unit: kN, when: design_known, formula: path.design}
  A_under_sky: {title: Area of roofs and terraces that it carries, unit: m2, formula: path.roof}

  mass_carried:
    entity: [masonry_wall, rc_wall_storey]
    title: Seismic mass that the wall carries at its top, with half of itself and of what stands on it
    unit: t
    when: by_plan and (path.seismic_known or all_seismic) and weight >= 0
    formula: path.seismic / 1[g]

examples:
  - title: Loads of nothing are known loads
    model: &nothing
      building: {loads_from_plan: false}
      types:
        member: {in_plan: true, weight: 0 kN}
        bare: {roofed: true, g_plan: 0 kN/m2, q_k: 0 kN/m2, psi_0: 0, psi_2: 0, psi_E: 0, s_open: 0 kN/m2, s_seismic: 0 kN/m2}
      storeys: [{id: 1, floors: [&floor {id: a, type: bare, line_loads: [&line {id: L, G: 0 kN}], point_loads: [&point {id: P, G: 0 kN}]}]}]
      masonry_walls: [&wall {id: M, type: member, G_outer: 0 kN, by_plan: true, path: {seismic: 98.1 kN}, concentrated_loads: [&load {id: P, goes_on: true, N_placed: 0 kN}]}]
      rc_walls: [&concrete {id: W, storeys: [{id: 1, type: member}]}]
      rc_beams: [&beam {id: B, type: member}]
      rc_columns: [&column {id: C, type: member}]
    expect:
      - {all_G: true, all_Q: true, all_psi: true, all_S: true, all_design: true, all_seismic: true}
      - {at: [M], G_known: true, Q_known: true, S_known: true, psi_known: true, design_known: true, mass_carried: 10.00 t}
  - title: One load that is not known leaves the total unknown
    model: {<<: *nothing, storeys: [{id: 1, floors: [*floor, {id: b, roofed: true}]}]}
    expect: {all_G: unknown, all_Q: unknown, all_psi: unknown, all_seismic: unknown}
  - model: {<<: *nothing, storeys: [{id: 1, floors: [*floor, {id: b, roofed: true, q_k: 2 kN/m2, s_seismic: 0 kN/m2}]}], building: {loads_from_plan: false, snow: true, all_G: true}}
    expect: {all_psi: unknown, all_S: unknown, all_seismic: unknown}
  - {model: {<<: *nothing, storeys: [{id: 1, floors: [{<<: *floor, line_loads: [*line, {id: 2}]}]}]}, expect: &unweighed {all_G: unknown, all_seismic: unknown}}
  - {model: {<<: *nothing, storeys: [{id: 1, floors: [{<<: *floor, point_loads: [*point, {id: 2}]}]}]}, expect: *unweighed}
  - {model: {<<: *nothing, masonry_walls: [*wall, {id: 2, in_plan: true}]}, expect: *unweighed}
  - {model: {<<: *nothing, rc_walls: [*concrete, {id: 2, in_plan: true}]}, expect: *unweighed}
  - {model: {<<: *nothing, rc_beams: [*beam, {id: 2, in_plan: true}]}, expect: *unweighed}
  - {model: {<<: *nothing, rc_columns: [*column, {id: 2, in_plan: true}]}, expect: *unweighed}
  - model: {<<: *nothing, masonry_walls: [*wall, {<<: *wall, id: 2, G_outer: 3 kN, concentrated_loads: [*load, {id: 2, goes_on: true}]}]}
    expect: {all_G: true, all_design: unknown, all_seismic: unknown}
  - {entity: masonry_wall, given: {by_plan: false, weight: 9 kN, path: {seismic: 9 kN, seismic_known: true}}, expect: {mass_carried: out_of_range}}
  - model: {storeys: [{id: 1, floors: [{id: a, roofed: true, q_k: 2 kN/m2, psi_0: 0, psi_2: 0.3}]}]}
    expect: {all_psi: true}
