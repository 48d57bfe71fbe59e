# The weights that the seismic force is a share of.
standard: yu81
entity: building
source: Lecture notes on a wall building to the 1981 rules (Serbia), example 3; the IISEE's summary of the Macedonian edition
confidence: secondary

values:
  s_yu:
    entity: storey
    title: Snow that counts in the weight
    clause: Art. 19
    source: As recalled
    confidence: unconfirmed
    unit: kN/m2
    formula: s_roof if not exists(above) and snow else 0

  W_floor_yu:
    entity: storey
    title: Weight of the floor, with half the imposed load and the snow
    clause: Art. 19
    unit: kN
    formula: (G_floors + 0.5 * Q_floors + s_yu * floor_area if floors_detailed else (g_k + 0.5 * q_k + s_yu) * floor_area) + W_beams
  W_yu:
    entity: storey
    title: Weight at the top of the storey, with half the imposed load and the snow
    clause: Art. 19
    unit: kN
    may_be_given: true
    range: [5 kN, 1e6 kN]
    cases:
      - {when: attic, title: It counts on the storey below, formula: "0[kN]"}
      - when: under_attic
        formula: W_floor_yu + W_walls / 2 + above.W_floor_yu + above.W_walls
      - formula: W_floor_yu + (W_walls + (above.W_walls if exists(above) else 0)) / 2

  W_total_yu:
    title: Weight of the building
    clause: Art. 19
    unit: kN
    formula: sum(s.W_yu for s in storeys)

  Wz_yu:
    title: Sum of the weights times their levels
    unit: kNm
    formula: sum(s.W_yu * s.z for s in storeys)

examples:
  - title: The roof's snow counts in full
    model:
      building: {s_roof: 1 kN/m2, plan_area: 100 m2}
      storeys: &storeys [{id: 1, g_k: 6 kN/m2, q_k: 2 kN/m2, W_walls: 80 kN}, {id: 2, g_k: 5 kN/m2, q_k: 0 kN/m2, W_walls: 60 kN}]
    expect: [{at: [1], W_yu: 770.0 kN}, {at: [2], W_yu: 630.0 kN}]
  - {model: {building: {plan_area: 100 m2}, storeys: *storeys}, expect: [{at: [2], W_yu: unknown}]}
  - title: The whole attic weighs on the storey below
    model:
      building: {plan_area: 100 m2, s_roof: 1 kN/m2}
      storeys: [{id: top, g_k: 6 kN/m2, q_k: 2 kN/m2, W_walls: 300 kN}, {id: roof, attic: true, g_k: 1 kN/m2, q_k: 0 kN/m2, W_walls: 40 kN}]
    expect: [{at: [top], W_yu: 1090 kN}, {at: [roof], W_yu: 0.000 kN}]
  - {entity: storey, given: {floors_detailed: true, G_floors: 500 kN, Q_floors: 200 kN, s_yu: 0.5 kN/m2, floor_area: 80 m2, W_beams: 30 kN}, expect: {W_floor_yu: 670.0 kN}}
