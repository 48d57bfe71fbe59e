# Wind on the face of a wall, in a building that is rectangular in plan. The wind may blow from any side.
standard: en1991-1-4
entity: masonry_wall
source: Table 7.1 as the TU Delft vademecum (TeachBooks) and open-source wind programs give it; Gotovac (2016) for zones D and E
confidence: confirmed

inputs:
  wind_along:
    title: Wind can blow along a wall of zone D or E
    clause: 7.2.2(2)
    yes_no: true
    judgement: true
    default: true

tables:
  c_pe_10_table:
    title: External pressure coefficient of walls, for 10 m2 and more
    clause: 7.2.2(2)
    equation: Table 7.1
    national: true
    by: {zone: exact, h_over_d: linear}
    columns: [0.25, 1, 5]
    rows:
      - [A, -1.2, -1.2, -1.2]
      - [B, -0.8, -0.8, -0.8]
      - [C, -0.5, -0.5, -0.5]
      - [D, 0.7, 0.8, 0.8]
      - [E, -0.3, -0.5, -0.7]
  c_pe_1_table:
    title: External pressure coefficient of walls, for 1 m2 and less
    clause: 7.2.2(2)
    equation: Table 7.1
    confidence: secondary
    national: true
    by: {zone: exact, h_over_d: linear}
    columns: [0.25, 1, 5]
    rows:
      - [A, -1.4, -1.4, -1.4]
      - [B, -1.1, -1.1, -1.1]
      - [C, -0.5, -0.5, -0.5]
      - [D, 1.0, 1.0, 1.0]
      - [E, -0.3, -0.5, -0.7]

functions:
  e_wind:
    entity: building
    title: Length that sets the zones of a wall, with the wind along it
    clause: 7.2.2(2)
    of: {bearing: deg}
    unit: m
    formula: min(plan_extent(bearing + 90[deg]), 2 * z_e) if count(outline) > 2 else 2 * z_e
  zone_at:
    entity: building
    title: Zone at a distance from a corner of the building
    clause: 7.2.2(2)
    equation: Figure 7.5
    of: {distance: m, bearing: deg}
    words: [A, B, C, D, E, inside]
    cases:
      - {when: distance == 0 or distance < e_wind(bearing) / 5, formula: "'A'"}
      - {when: distance < e_wind(bearing), formula: "'B'"}
      - formula: "'C'"

  c_pe:
    title: External pressure coefficient for the wall's area
    clause: 7.2.1
    equation: Figure 7.2
    of: {face: [A, B, C, D, E, inside]}
    formula: (1 - large_area) * c_pe_1_table(face, h_over_d) + large_area * c_pe_10_table(face, h_over_d)

values:
  wind_zone:
    title: Wind zone of the wall, or inside for a wall that is not a facade
    description: >-
      A, B or C is the worst zone that the wall reaches when the wind blows along it: with e the lesser of the building's
      breadth and twice its height, A lies within e/5 of a corner, B within e, and C beyond. The wall is then also taken as
      windward and leeward. D or E says nothing of wind along the wall, so it counts as A unless `wind_along` is false.
    clause: 7.2.2(2)
    words: [A, B, C, D, E, inside]
    may_be_given: true
    when: drawn
    formula: zone_at(exposed.corner, angle) if exposed.open else inside

  d_wind:
    entity: building
    title: Least depth of the building along the wind
    unit: m
    may_be_given: true
    range: [1 m, 1000 m]
    cases:
      - when: count(outline) > 0
        formula: L_short
      - when: given(L_x) or given(L_y)
        formula: min(L_x, L_y)
  h_over_d:
    entity: building
    title: Height over depth of the building, within the limits of Table 7.1
    clause: 7.2.2(2)
    formula: clamp(z_e / d_wind, 0.25, 5)

  large_area:
    title: Place of the wall's area between 1 m2 and 10 m2
    clause: 7.2.1
    equation: Figure 7.2
    national: true
    range: [0, 1]
    formula: clamp(log10(l * h / 1[m2]), 0, 1)

  c_pe_pressure:
    title: Greatest external pressure coefficient
    clause: 7.2.2(2)
    formula: c_pe(D)
  c_pe_side:
    title: External pressure coefficient with the wind along the wall
    clause: 7.2.2(2)
    when: wind_zone in [A, B, C]
    formula: c_pe(wind_zone)
  c_pe_suction:
    title: Least external pressure coefficient
    clause: 7.2.2(2)
    cases:
      - title: Wind along the wall may put it in zone A
        when: wind_zone in [D, E] and wind_along
        formula: c_pe(A)
      - when: wind_zone in [D, E]
        formula: c_pe(E)
      - formula: min(c_pe_side, c_pe(E))

  w_pressure:
    title: Net pressure on the facade
    clause: "5.2"
    equation: 5.1 and 5.2
    unit: kN/m2
    formula: q_p * (c_pe_pressure - c_pi_min)
  w_suction:
    title: Net suction on the facade
    clause: "5.2"
    equation: 5.1 and 5.2
    unit: kN/m2
    formula: q_p * (c_pi_max - c_pe_suction)

  W_k:
    title: Characteristic wind pressure on the face; it acts both ways
    clause: "5.2"
    unit: kN/m2
    may_be_given: true
    range: [-50 kN/m2, 50 kN/m2]
    cases:
      - when: calm
        formula: 0[kN/m2]
      - {when: earth_acts and in_wind == 0, title: The wall lies below the ground, formula: "0[kN/m2]"}
      - title: The wind reaches only the top of the wall
        when: earth_acts and in_wind < 1 and wind_computed and not free_standing and wind_zone != inside
        formula: in_wind * max(w_pressure, w_suction)
      - when: wind_computed and free_standing and not (given(wind_zone) and wind_zone == inside)
        clause: 7.4.1
        formula: q_p * c_p_net
      - when: wind_computed and wind_zone == inside
        title: The rooms on its two sides have the greatest and the least internal pressure
        formula: q_p * (c_pi_max - c_pi_min)
      - when: wind_computed
        formula: max(w_pressure, w_suction)

  in_wind:
    title: Even pressure that stands for a pressure of one on the part of the wall above the ground
    description: It gives the same force at the top of the wall, and at least the same moment.
    formula: 1 - min(1, (fill if given(h_fill) else buried) / h)^2

  calm:
    title: Wind is declared not to act on this wall
    formula: not wind_acts
  wind_computed:
    title: The effects of wind follow from the building's data
    formula: wind_described or given(wind_zone)

  wind_given:
    title: The wall gives effects of wind
    source: Statics
    formula: given(wind_zone) or given(W_k) or given(V_W) or given(M_W) or given(N_W)

  wind_acts:
    title: Wind acts on the wall
    source: Statics
    formula: wind_given or wind

examples:
  - title: Zones along a facade of 30 m, with e = 10 m from the breadth, and across it with e = 12 m from the height
    model:
      building: {z_e: 6 m, outline: [[0 m, 0 m], [30 m, 0 m], [30 m, 10 m], [0 m, 10 m]]}
      types: {wall: {storey: ground, t: 30 cm}}
      storeys: [{id: ground, height: 3 m}]
      masonry_walls:
        - {id: S1, type: wall, start: [0 m, 0 m], end: [2.2 m, 0 m]}
        - {id: S2, type: wall, start: [2.2 m, 0 m], end: [10.1 m, 0 m]}
        - {id: S3, type: wall, start: [10.1 m, 0 m], end: [10.25 m, 0 m]}
        - {id: S4, type: wall, start: [10.25 m, 0 m], end: [15 m, 0 m]}
        - {id: S5, type: wall, start: [15 m, 0 m], end: [27.85 m, 0 m]}
        - {id: S6, type: wall, start: [27.85 m, 0 m], end: [30 m, 0 m]}
        - {id: W1, type: wall, start: [0 m, 0 m], end: [0 m, 2.55 m]}
        - {id: W2, type: wall, start: [0 m, 2.55 m], end: [0 m, 2.65 m]}
        - {id: W3, type: wall, start: [0 m, 2.65 m], end: [0 m, 5 m]}
        - {id: W4, type: wall, start: [0 m, 5 m], end: [0 m, 10 m]}
        - {id: N, type: wall, start: [0 m, 10 m], end: [30 m, 10 m]}
        - {id: inner, type: wall, start: [20 m, 0 m], end: [20 m, 10 m]}
        - {id: garden, type: wall, start: [15 m, 0 m], end: [15 m, -5 m]}
      rc_walls: [{id: E, b_w: 30 cm, h_w: 3 m, start: [30 m, 0 m], end: [30 m, 10 m]}]
    expect:
      - {at: [S1], wind_zone: A}
      - {at: [S2], wind_zone: B}
      - {at: [S3], wind_zone: B}
      - {at: [S4], wind_zone: C}
      - {at: [S5], wind_zone: A}
      - {at: [W2], wind_zone: A}
      - {at: [W3], wind_zone: B}
      - {at: [inner], wind_zone: inside}
      - {at: [garden], wind_zone: A}
  - {given: {wind: false}, expect: {W_k: 0.000 kN/m2}}
  - {given: {wind: true}, expect: {W_k: unknown}}
  - title: One effect of wind makes the others necessary
    given: {wind: false, V_W: 5 kN}
    expect: {W_k: unknown}
  - {given: {q_p: 0.8 kN/m2, wind_zone: inside}, expect: {W_k: 0.4000 kN/m2}}
  - {given: {z_e: 9 m, L_x: 12 m, L_y: 20 m}, expect: {d_wind: 12.00 m, h_over_d: 0.7500}}
  - {given: {z_e: 9 m, outline: [[0 m, 0 m], [15 m, 0 m], [15 m, 10 m], [0 m, 10 m]]}, expect: {h_over_d: 0.9000}}
  - {given: {z_e: 4 m, d_wind: 20 m}, expect: {h_over_d: 0.2500}}
  - {given: {z_e: 60 m, d_wind: 10 m}, expect: {h_over_d: 5.000}}
  - title: A wall of 15 m2 at a corner, where suction governs
    given: {q_p: 0.8 kN/m2, z_e: 10 m, d_wind: 20 m, l: 5 m, h: 3 m, wind_zone: A}
    expect: {c_pe_pressure: 0.7333, c_pe_suction: -1.200, w_pressure: 0.8267 kN/m2, W_k: 1.120 kN/m2}
  - title: Far from the corners, pressure governs
    given: {q_p: 0.8 kN/m2, z_e: 10 m, d_wind: 20 m, l: 5 m, h: 3 m, wind_zone: C}
    expect: {w_suction: 0.5600 kN/m2, W_k: 0.8267 kN/m2}
  - {given: {h_over_d: 0.5, l: 2 m, h: 2.5 m, wind_zone: A}, expect: {c_pe_suction: -1.2602, c_pe_pressure: 0.8136}}
  - {given: {h_over_d: 0.5, l: 4 m, h: 3 m, wind_zone: D}, expect: {c_pe_suction: -1.2000}}
  - {given: {h_over_d: 0.5, l: 4 m, h: 3 m, wind_zone: D, wind_along: false}, expect: {c_pe_suction: -0.3667}}
  - {given: {h_over_d: 3, l: 4 m, h: 3 m, wind_zone: E, wind_along: false}, expect: {c_pe_suction: -0.6000, c_pe_pressure: 0.8000}}
  - {given: {h_over_d: 3, l: 4 m, h: 3 m, wind_zone: C}, expect: {c_pe_side: -0.5000, c_pe_suction: -0.6000}}
  - {given: {h_over_d: 3, l: 4 m, h: 3 m, wind_zone: A}, expect: {c_pe_suction: -1.2000}}
  - {given: {h_over_d: 3, l: 4 m, h: 3 m, wind_zone: B}, expect: {c_pe_suction: -0.8000}}
  - {given: {h_over_d: 0.5, l: 4 m, h: 3 m, wind_zone: B}, expect: {c_pe_suction: -0.8000}}
  - {given: {h_over_d: 0.5, l: 0.5 m, h: 1 m, wind_zone: B}, expect: {c_pe_suction: -1.1000, c_pe_pressure: 1.0000}}
  - {given: {h_over_d: 0.5, l: 0.5 m, h: 1 m, wind_zone: C}, expect: {c_pe_suction: -0.5000}}
  - {given: {h_over_d: 0.5, l: 0.5 m, h: 1 m, wind_zone: E, wind_along: false}, expect: {c_pe_suction: -0.3667}}
  - {given: {h_over_d: 3, l: 0.5 m, h: 1 m, wind_zone: A}, expect: {c_pe_suction: -1.4000, c_pe_pressure: 1.0000}}
  - {given: {h_over_d: 3, l: 0.5 m, h: 1 m, wind_zone: B}, expect: {c_pe_suction: -1.1000}}
  - {given: {h_over_d: 3, l: 0.5 m, h: 1 m, wind_zone: C}, expect: {c_pe_side: -0.5000, c_pe_suction: -0.6000}}
  - {given: {h_over_d: 3, l: 2 m, h: 2.5 m, wind_zone: E, wind_along: false}, expect: {c_pe_suction: -0.6000}}
  - {given: {q_p: 1 kN/m2, ground_level: 2.5 m, h: 2.5 m}, expect: {W_k: 0.000 kN/m2}}
  - {given: {q_p: 1 kN/m2, h_fill: 2 m, h: 2.5 m, wind_zone: A, w_pressure: 1 kN/m2, w_suction: 2 kN/m2}, expect: {W_k: 0.7200 kN/m2}}
  - {given: {q_p: 1 kN/m2, ground_level: 2 m, h: 2.5 m, wind_zone: inside}, expect: {W_k: 0.5000 kN/m2}}
  - {given: {L_x: 12 m}, expect: {d_wind: unknown}}
  - {given: {h_fill: 1.5 m, fill: 1.5 m, h: 3 m}, expect: {in_wind: 0.750}}
  - {given: {h_fill: 4 m, fill: 4 m, h: 3 m}, expect: {in_wind: 0.000}}
  - title: The pressure on a wall that is half buried is that on its upper part
    given: &sunk {earth_acts: true, in_wind: 0.75, wind_computed: true, calm: false, free_standing: false, wind_zone: D, w_pressure: 1 kN/m2, w_suction: 0.5 kN/m2}
    expect: {W_k: 0.750 kN/m2}
  - {given: {<<: *sunk, earth_acts: false}, expect: {W_k: 1.000 kN/m2}}
  - {given: {<<: *sunk, wind_computed: false}, expect: {W_k: unknown}}
