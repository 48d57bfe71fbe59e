# An inner wall under a continuous two-way slab must have in reserve what continuity may add to its load.
standard: en1996-1-1
entity: masonry_wall
source: Statics of two equal spans, with the resistance of 6.1.2.1
confidence: secondary

values:
  holds_with_continuity:
    entity: masonry_case
    title: The wall and its piers would carry the raised load
    clause: 6.1.2.1(2)
    formula: >-
      continuity_gain * max(N_peak_top / Phi_top, N_peak_mid / Phi_mid, N_bottom / Phi_bottom) <= f_d * t * l * k_A
      and all(continuity_gain * p.N_pier_mid <= p.Phi_pier * p.N_squash for p in loaded_piers) if vertical_method == general
      else continuity_gain * max(N_peak_mid, N_bottom) <= Phi_s * f_d * t * l * k_A
      and all(continuity_gain * p.N_pier_mid <= Phi_s * p.N_squash for p in loaded_piers)

checks:
  masonry.vertical.continuity:
    title: The wall carries what the continuity of a two-way slab adds
    clause: 6.1.2.1(1)P
    also_under: [masonry.simplified]
    when: {that: under_continuous_slab and combine and not loads_typed, otherwise: no two-way floor runs on over the wall}
    require:
      that: all(c.holds_with_continuity for c in cases if c.heaviest) or continuity_checked
      otherwise: the wall has too little reserve for the continuity of its slab

examples:
  # Between two bays of 10 m by 4 m, the wall carries 32 m2, and 4 x 9.75 = 39 kN/m at its middle. It resists 0.9 x 200 mm x f_d.
  - title: A wall that is nine tenths used lacks the reserve
    model:
      building: &plan {outline: [[0 m, 0 m], [10 m, 0 m], [10 m, 8 m], [0 m, 8 m]], snow: false, wind: false, floor_moments: false}
      types: &types
        slab: {height: 2 m, thickness: 20 cm, g_k: 5 kN/m2, q_k: 2 kN/m2, category: A, spans: two_way}
        wall: {storey: 1, construction: unreinforced, t: 20 cm, G_wall: 0 kN, f_k: 0.5 MPa, gamma_M: 2, E: 5000 MPa, phi_inf: 0}
      storeys: [{id: 1, type: slab}]
      masonry_walls:
        - &inner {id: M, type: wall, start: [0 m, 4 m], end: [10 m, 4 m]}
        - &S {id: S, type: wall, start: [0 m, 0 m], end: [10 m, 0 m]}
        - &N {id: N, type: wall, start: [0 m, 8 m], end: [10 m, 8 m]}
        - &W {id: W, type: wall, start: [0 m, 0 m], end: [0 m, 8 m]}
        - &E {id: E, type: wall, start: [10 m, 0 m], end: [10 m, 8 m]}
    expect:
      - {at: [M], continuity_gain: 1.250, masonry.vertical.uneven: pass, masonry.vertical.continuity: {status: incomplete, missing: [continuity_checked]}}
      - {at: [S], masonry.vertical.continuity: not_applicable}
  - model: {building: *plan, types: *types, storeys: [{id: 1, type: slab}], masonry_walls: [{<<: *inner, f_k: 0.56 MPa}, *S, *N, *W, *E]}
    expect: [{at: [M], masonry.vertical.continuity: pass}]
  - model: {building: *plan, types: *types, storeys: [{id: 1, type: slab}], masonry_walls: [{<<: *inner, continuity_checked: false}, *S, *N, *W, *E]}
    expect: [{at: [M], masonry.vertical.continuity: fail}]
  - model: {building: *plan, types: *types, storeys: [{id: 1, type: slab, continuous: false}], masonry_walls: [*inner, *S, *N, *W, *E]}
    expect: [{at: [M], masonry.vertical.continuity: not_applicable}]
  - title: The raised load of 1.2 x 500 kN is set against 0.8 x 2 MPa x 0.5 m2 x 0.8 = 640 kN at each level
    model:
      types:
        wall:
          {t: 25 cm, l: 2 m, f_d: 2 MPa, k_A: 0.8, continuity_gain: 1.2, vertical_method: general, Phi_top: 0.8, Phi_mid: 0.8, Phi_bottom: 0.8, Phi_s: 0.8,
           N_peak_top: 500 kN, N_peak_mid: 500 kN, N_bottom: 500 kN}
      masonry_walls:
        - {id: A, type: wall}
        - {id: top, type: wall, N_peak_top: 550 kN}
        - {id: mid, type: wall, N_peak_mid: 550 kN}
        - {id: bottom, type: wall, N_bottom: 550 kN}
        - {id: simple, type: wall, vertical_method: simplified}
        - {id: simple-mid, type: wall, vertical_method: simplified, N_peak_mid: 550 kN}
        - id: piers
          type: wall
          <<: &pierced {l: 5 m, h: 3 m, openings: [{offset: 2 m, width: 1 m, height: 2 m}], cases: [{id: light, N_mid: 1300 kN}, {id: heavy, N_mid: 1400 kN}]}
        - {id: simple-piers, type: wall, vertical_method: simplified, <<: *pierced}
    expect:
      - {at: [A], holds_with_continuity: true}
      - {at: [top], holds_with_continuity: false}
      - {at: [mid], holds_with_continuity: false}
      - {at: [bottom], holds_with_continuity: false}
      - {at: [simple], holds_with_continuity: true}
      - {at: [simple-mid], holds_with_continuity: false}
      - {at: [piers, light], holds_with_continuity: true}
      - {at: [piers, heavy], holds_with_continuity: false}
      - {at: [simple-piers, light], holds_with_continuity: true}
      - {at: [simple-piers, heavy], holds_with_continuity: false}
  - given:
      under_continuous_slab: true
      combine: true
      loads_typed: false
      continuity_checked: false
      cases: [{id: a, heaviest: true, holds_with_continuity: true}, {id: b, heaviest: true, holds_with_continuity: false}]
    expect: {masonry.vertical.continuity: fail}
