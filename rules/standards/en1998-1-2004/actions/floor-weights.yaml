# The weight of a floor in an earthquake, with its part of the imposed load and of the snow.
standard: en1998-1
entity: storey
source: Gotovac 2016, chapter 5; an open-source program that cites Table 4.2
confidence: secondary

inputs:
  occupancy:
    title: Whether the storeys are occupied at the same time
    clause: 4.2.4(2)P
    words: [correlated, independent]
    default: correlated

exports: [s_seismic, W_area, W_load, W_bearing, psi_E]

values:
  phi_E:
    entity: [storey, floor]
    refines: true
    title: Part of the quasi-permanent load that moves with the building
    clause: 4.2.4(2)P
    equation: Table 4.2
    national: true
    may_be_given: true
    range: [0.3, 1]
    cases:
      - title: A roof, or a category other than A to C
        when: not exists(above) or category not in [A, B, C]
        formula: 1.0
      - when: occupancy == correlated
        formula: 0.8
      - formula: 0.5

  psi_E:
    entity: [storey, floor]
    refines: true
    title: Combination factor of the imposed load in the mass
    clause: 4.2.4(2)P
    equation: "4.2"
    formula: phi_E * psi_2

  A_roof:
    title: Area of the floor that lies open to the sky
    unit: m2
    formula: max(0, floor_area - above.floor_area) if exists(above) and not above.roofless else floor_area
  W_snow:
    title: Seismic weight of the snow
    clause: 3.2.4(2)P
    unit: kN
    cases:
      - when: A_roof == 0 or not snow or psi_2_snow == 0
        formula: 0[kN]
      - formula: psi_2_snow * s_roof * A_roof

  s_seismic:
    entity: floor
    title: Seismic weight of the snow on the part that is open to the sky
    clause: 3.2.4(2)P
    unit: kN/m2
    formula: 0 if A_open == 0 or not snow or psi_2_snow == 0 else psi_2_snow * s_roof
  W_area:
    entity: floor
    title: Seismic weight of the floor's area
    clause: 3.2.4(2)P
    equation: "3.17"
    unit: kN
    formula: (g_plan + (psi_E * q_k if q_k > 0 else 0)) * A_plan + s_seismic * A_open if roofed else 0
  W_load:
    entity: [line_load, point_load]
    title: Seismic weight of the load
    clause: 3.2.4(2)P
    unit: kN
    formula: G + (psi_E * Q if Q > 0 else 0)
  W_standing:
    entity: floor
    title: Seismic weight of the floor's line and point loads
    unit: kN
    formula: sum(p.W_load for p in line_loads) + sum(p.W_load for p in point_loads)
  W_bearing:
    entity: concentrated_load
    title: Seismic weight of a concentrated load, from its design value
    description: Outside an earthquake, all of it is taken to be permanent.
    clause: 3.2.4(2)P
    unit: kN
    formula: max(0, as_given(N_Edc)) / (1 if given(situation) and as_given(situation) in ['seismic', 'accidental'] else gamma_G_sup)

  W_floor:
    title: Seismic weight of the floor
    clause: 3.2.4(2)P
    equation: "3.17"
    unit: kN
    cases:
      - when: floors_detailed
        formula: sum(f.W_area for f in floors) * area_scale + sum(f.W_standing for f in floors)
      - formula: (g_k + psi_E * q_k) * floor_area + W_snow

examples:
  - title: Snow in the mountains, on the roof and on a terrace
    model:
      building: {s_roof: 3 kN/m2, altitude: 1200 m}
      storeys:
        - {id: cellar, floor_area: 60 m2}
        - {id: ground, floor_area: 80 m2}
        - {id: first, floor_area: 50 m2, g_k: 5 kN/m2, q_k: 1 kN/m2, category: H}
    expect:
      - {at: [cellar], W_snow: 0.00 kN}
      - {at: [ground], W_snow: 18.00 kN}
      - {at: [first], W_snow: 30.00 kN, W_floor: 280.0 kN}
  - {given: {floor_area: 50 m2, altitude: 300 m}, expect: {W_snow: 0.00 kN}}
  - {given: {floor_area: 50 m2}, expect: {W_snow: unknown}}
  - title: A floor weighs G + psi_E Q, with a fifth of the snow on its open part above 1000 m
    model:
      building: {snow: true, s_roof: 2 kN/m2, altitude: 1200 m}
      storeys:
        - id: 1
          floors_detailed: true
          area_scale: 0.5
          floors:
            - {id: a, roofed: true, g_plan: 5 kN/m2, q_k: 2 kN/m2, psi_E: 0.25, A_plan: 20 m2, A_open: 0.5 m2, point_loads: [{id: P, G: 10 kN, Q: 8 kN}, {id: R, G: 4 kN, Q: 0 kN}]}
            - {id: b, roofed: true, g_plan: 5 kN/m2, q_k: 0 kN/m2, A_plan: 10 m2, A_open: 0 m2}
    expect:
      - {at: [1, a], s_seismic: 0.400 kN/m2, W_area: 110.20 kN}
      - {at: [1, b], s_seismic: 0.0000 kN/m2, W_area: 50.000 kN}
      - {at: [1, a, P], W_load: 12.00 kN}
      - {at: [1, a, R], W_load: 4.0000 kN}
      - {at: [1], W_floor: 96.10 kN}
  - {entity: floor, given: {A_open: 9 m2, snow: false}, expect: {s_seismic: 0.0000 kN/m2}}
  - {entity: concentrated_load, given: {N_Edc: 50 kN, situation: seismic}, expect: {W_bearing: 50.0 kN}}
