# In each direction the building is one planar cantilever, which bends and shears, with a mass at each floor.
title: The building as a planar cantilever
entity: storey_direction
source: Elastic beam theory, as used by Gotovac 2016 and Černac 2006

entities:
  mode:
    title: Mode of vibration
    parent: direction
    collection: modes
    label: mode
    ordered: true
    numbered: true
    links:
      counted_by: {to: storey}      # there are as many modes as storeys
    generated: {for_each: counted_by, when: seismic_analysis == modal, where: counted_by.level <= n_swaying, only: true}

solvers:
  sway_by_weights:
    entity: direction
    title: The cantilever under the weights, applied horizontally
    run: modal.sway
    takes:
      storeys:
        <<: &cantilever {each: s in storeys if s.storey.sways, "height [m]": s.storey.height, "EI [MN*m2]": s.EI_storey, "GA [MN]": s.GA_storey}
        load [kN]: s.storey.W_gravity + (s.storey.above.W_gravity if s.storey.under_attic else 0)
    tables:
      under_weights: {entity: storey_direction, title: The storey's top under the weights, rows: storeys, columns: {d: mm}}

  free_vibration:
    entity: direction
    title: The cantilever in free vibration, with its effects on the storeys from the base up
    run: modal.vibration
    valid_if: {that: not framed, otherwise: "the frame has replaced this step: see the direction's frame_modes"}
    takes:
      storeys: {<<: *cantilever, "load [t]": s.storey.m_sway}
      modes: {each: m in modes, number: m.counted_by.level}
    tables:
      vibration:
        entity: mode
        title: Free vibration in this mode, scaled to a spectral acceleration of one
        rows: modes
        columns: {period: s, mass: t, shears: series t, moments: series t*m, sways: series s2, drifts: series s2}

values:
  bending_mean:
    title: Part of the walls' strain energy that is due to bending
    formula: >-
      (sum(w.bending_part * w.k_wall * wall_movement(w.angle)^2 for w in storey.masonry_walls if w.primary)
      + sum(w.bending_part * w.k_wall * wall_movement(w.angle)^2 for w in storey.rc_storeys)) / K_storey
  EI_storey:
    title: Bending rigidity of the cantilever that stands for the storey's walls
    unit: MN*m2
    may_be_given: true
    range: [1 MN*m2, 1e12 MN*m2]
    when: walls_in_storeys
    formula: K_storey * H_total^3 / (3 * bending_mean)
  GA_storey:
    title: Shear rigidity of the cantilever that stands for the storey's walls
    unit: MN
    may_be_given: true
    range: [1 MN, 1e12 MN]
    when: walls_in_storeys
    formula: K_storey * H_total / (1 - bending_mean)

  d_weights:
    entity: direction
    title: Displacement of the top under the weights, applied horizontally
    unit: m
    may_be_given: true
    range: [0.01 mm, 10 m]
    formula: d_frame_weights if framed else max(s.under_weights.d for s in storeys if s.storey.sways)

  T_mode:
    entity: mode
    title: Period of the mode
    unit: s
    cases:
      - title: The frame's modes, in the order of the mass that they move
        when: framed
        formula: only(m.T_frame for m in frame_modes if m.mode_rank == counted_by.level)
      - formula: vibration.period

examples:
  - given: {structural_system: torsionally_flexible, braced: true, K_free: 9 MN/m}
    expect: {K_storey: 9.000 MN/m, EI_storey: unknown, GA_storey: unknown}
  - title: The attic's weight acts with the storey under it
    model:
      storeys: [{id: 1, height: 3 m, W_gravity: 500 kN}, {id: 2, height: 3 m, W_gravity: 400 kN}, {id: 3, height: 2 m, attic: true, W_gravity: 50 kN}]
    expect: {at: [x], sway_by_weights.takes: {storeys: {load: [500.0000 kN, 450.0000 kN]}}}
