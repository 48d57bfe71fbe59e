# The forces in the piers of a concrete wall with openings, and the load on the beams over them.
title: Piers and beams of a concrete wall with openings
entity: rc_pier_case
exports: [N_pier_least, N_pier_most, M_Ed_pier, V_Ed_pier, w_over, pier]

entities:
  rc_pier_case:
    title: Pier of a concrete wall in a load case
    parent: rc_case
    collection: loaded_piers
    label: pier
    internal: true
    if_empty: none
    links:
      pier: {to: rc_pier}

solvers:
  rc_pier_loading:
    entity: rc_case
    title: The piers in this case
    run: layout.piers.one_for_each
    when: holed
    valid_if: {that: count(storeys) > 0, otherwise: a wall with openings needs the building's storeys}
    takes:
      piers: {each: p in reach.piers, "start [m]": p.pier_start}
    tables:
      rc_loaded: {entity: rc_pier_case, title: The pier, creates: piers, columns: {id: word, pier: row of piers}}

values:
  k_shear:
    entity: rc_pier
    title: Relative stiffness of the pier as a cantilever beside its opening
    formula: 1 / (4 * (h_between / l_pier)^3 + 3 * h_between / l_pier)
  shear_share: {entity: rc_pier, title: The pier's share of the wall's shear, formula: k_shear / sum(p.k_shear for p in piers)}
  moment_share: {entity: rc_pier, title: The pier's share of the wall's moment, formula: l_pier^3 / sum(p.l_pier^3 for p in piers)}

  own_forces:
    entity: rc_case
    title: The piers have their own forces from wind and earthquake
    formula: exists(combination) and reach.piers_framed and (f_quake > 0 or f_wind > 0 and reach.piers_blown)
  M_at_sill:
    entity: rc_case
    title: Design moment of the wall at its lowest sill
    unit: kNm
    formula: M_Ed if dissipating else max(0, M_Ed - V_Ed * min(k.opening.sill for k in reach.holes))

  N_pier_mean:
    title: The pier's share of the axial force
    unit: kN
    formula: pier.pier_share * (N_Ed - (N_E_part if own_forces else 0))
  N_pier_swing:
    title: Axial force that wind or earthquake adds or takes away
    unit: kN
    cases:
      - {when: not own_forces, formula: 0}
      - formula: box_gain * pier.N_E_pier if f_quake > 0 else f_wind * pier.N_W_pier
  N_pier_least: {title: Least axial force in the pier, unit: kN, formula: N_pier_mean - N_pier_swing}
  N_pier_most: {title: Greatest axial force in the pier, unit: kN, formula: N_pier_mean + N_pier_swing}
  V_Ed_pier:
    title: Design shear of the pier
    unit: kN
    cases:
      - {title: The piers are separate cantilevers, when: not own_forces, formula: pier.shear_share * V_Ed}
      - title: It is magnified like the wall's
        formula: (V_Ed / V_1 if V_1 > 0 else 1) * ((pier.V_E_pier if f_quake > 0 else f_wind * pier.V_W_pier) + pier.shear_share * V_others)
  M_Ed_pier:
    title: Design moment of the pier
    unit: kNm
    cases:
      - title: The piers are separate cantilevers
        when: not own_forces
        formula: max(pier.moment_share * M_at_sill, V_Ed_pier * pier.h_between)
      - title: It is raised like the wall's
        formula: >-
          (M_Ed / M_1 if M_1 > 0 else 1) * (pier.moment_share * M_others
          + (max(pier.M_E_pier, pier.M_E_pier_top) if f_quake > 0 else f_wind * max(pier.M_W_pier, pier.M_W_pier_top)))

  N_foot:
    entity: rc_wall_storey
    title: Greatest design axial force in this storey
    unit: kN
    formula: max(max(c.N_Ed for c in s.cases) for s in sections if storey.z - storey.height <= s.z < storey.z)
  w_over:
    entity: rc_hole
    title: Design load on the beam over the opening
    description: Under the same opening it carries one storey, and otherwise all that stands above.
    unit: kN/m
    may_be_given: true
    range: [0 kN/m, 1e4 kN/m]
    formula: max(0, N_foot - (above.N_foot if repeats_upwards else 0)) / l_w

examples:
  - title: Piers of 1 m and 2 m beside a window of 1 m, as cantilevers and with forces of their own
    model:
      building: {snow: false, gravity_shear: true, ductility_class: DCL, seismic_analysis: external}
      storeys: [{id: ground, height: 3 m}, {id: first, height: 3 m}]
      types:
        wall: {l_w: 4 m, openings: [{id: window, offset: 1 m, width: 1 m, height: 1 m, sill: 1 m}]}
      rc_walls:
        - id: apart
          type: wall
          situation: persistent
          sections:
            - {id: low, z: 0 m, cases: [{id: c, N_Ed: 800 kN, M_Ed: 1000 kNm, V_Ed: 100 kN}]}
            - {id: high, z: 3 m, cases: [{id: c, N_Ed: 300 kN, M_Ed: 50 kNm, V_Ed: 100 kN}]}
        - id: framed
          type: wall
          storeys:
            - id: ground
              piers:
                - {id: pier-1, N_E_pier: 40 kN, V_E_pier: 30 kN, M_E_pier: 20 kNm, M_E_pier_top: 25 kNm,
                   N_W_pier: 4 kN, V_W_pier: 6 kN, M_W_pier: 8 kNm, M_W_pier_top: 2 kNm}
          sections:
            - id: low
              z: 0 m
              cases: [{id: G+E, V_Ed: 198 kN, M_Ed: 567 kNm}]
              effects:
                - {id: G, N_k: 800 kN, V_k: 9 kN, M_k: 9 kNm}
                - {id: Q, N_k: 0 kN, V_k: 0 kN, M_k: 0 kNm}
                - {id: W, N_k: 0 kN, V_k: 20 kN, M_k: 40 kNm}
                - {id: E, N_k: 50 kN, V_k: 90 kN, M_k: 180 kNm}
    expect:
      - {at: [apart, low, c, pier-1], N_pier_least: 300.0 kN, N_pier_most: 300.0 kN, V_Ed_pier: 22.22 kN, M_Ed_pier: 100.0 kNm}
      - {at: [apart, high, c, pier-2], V_Ed_pier: 77.78 kN, M_Ed_pier: 77.78 kNm}
      - {at: [apart, ground, window], w_over: 125.0 kN/m}
      - {at: [apart, first, window], w_over: 75.00 kN/m}
      - {at: [framed, low, G+E, pier-1], N_pier_least: 260.0 kN, N_pier_most: 340.0 kN, V_Ed_pier: 64.00 kN, M_Ed_pier: 78.00 kNm}
      - {at: [framed, low, Ginf+W, pier-1], N_pier_least: 294.0 kN, V_Ed_pier: 11.00 kN, M_Ed_pier: 13.00 kNm}
      - {at: [framed, low, Ginf], own_forces: false}
  - {entity: rc_pier, given: {h_between: 2 m, l_pier: 1 m}, expect: {k_shear: 0.02632}}
  - model:
      storeys: [{id: 1, height: 3 m}]
      rc_walls:
        - id: W
          l_w: 6 m
          openings: [{id: door, offset: 1 m, width: 1 m, height: 2 m, sill: 0.2 m}, {id: window, offset: 4 m, width: 1 m, height: 1 m, sill: 1 m}]
          dissipating: false
          combine: false
          sections:
            - {id: a, z: 0 m, cases: [{id: heavy, N_Ed: 600 kN, M_Ed: 100 kNm, V_Ed: 50 kN}, {id: light, N_Ed: 90 kN, M_Ed: 5 kNm, V_Ed: 50 kN}]}
            - {id: b, z: 2.5 m, N_Ed: 90 kN}
    expect:
      - {at: [W, 1], N_foot: 600.0 kN}
      - {at: [W, 1, door], w_over: 100.00000 kN/m}
      - {at: [W, a, heavy], M_at_sill: 90.0 kNm}
      - {at: [W, a, light], M_at_sill: 0.0000 kNm}
