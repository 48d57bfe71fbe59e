# The loads on each floor or roof. What a storey gives serves all its floors.
standard: en1991-1-1
entity: floor
source: Statics, as in Gotovac (2016), 5.2
confidence: confirmed

inputs:
  g_k:
    title: Permanent load of the floor, partitions included; on a pitched roof, for each square metre of its slope
    clause: "5.2"
    refines: true
    unit: kN/m2
    range: [0.05 kN/m2, 50 kN/m2]
  g_finishes:
    title: Permanent load on a concrete slab, without its own weight; it replaces g_k
    clause: "5.2"
    unit: kN/m2
    range: [0 kN/m2, 50 kN/m2]
  q_k: {title: Imposed load on the plan of the floor, clause: "6.3", refines: true, unit: kN/m2, range: [0 kN/m2, 50 kN/m2]}
  category: {title: Category of use of the floor, clause: "6.3", refines: true, words: [A, B, C, D, E, F, G, H]}
  g: {entity: line_load, title: Permanent line load, clause: "5.2", unit: kN/m, range: [0 kN/m, 1000 kN/m]}
  A_concrete: {entity: line_load, title: "Section of a concrete parapet or kerb, whose weight is added to g", clause: "5.2", unit: m2, range: [0 m2, 20 m2]}
  q: {entity: line_load, title: Imposed line load, clause: "6.3", unit: kN/m, range: [0 kN/m, 1000 kN/m]}
  reduce_imposed:
    entity: building
    title: Category whose imposed loads are reduced for the area and the storeys that a member carries
    clause: 6.3.1.2(11)
    words: [A, B, C, D]

exports: [g_plan, reducible]

values:
  g_plan:
    title: Permanent load on the plan of the floor
    clause: "5.2"
    unit: kN/m2
    cases:
      - when: given(g_finishes)
        formula: (25[kN/m3] * thickness + g_finishes) / (cos(pitch) if given(pitch) else 1)
      - when: given(pitch)
        formula: g_k / cos(pitch)
      - formula: g_k
  reducible:
    title: The model asks to reduce the floor's imposed load
    formula: given(reduce_imposed) and given(category) and category == reduce_imposed

  G_own:
    entity: rc_beam
    title: Weight of the beam
    clause: "5.2"
    unit: kN
    may_be_given: true
    range: [0 kN, 2e4 kN]
    formula: "25[kN/m3] * b_w * h * l if made_of == 'concrete' else g_member * l"
  g_member:
    entity: framing_member
    title: Weight of a metre of a member that is no rectangle of concrete
    clause: "5.2"
    source: The heaviest steel and softwood of Tables A.3 and A.4, as recalled
    confidence: unconfirmed
    unit: kN/m
    formula: A_solid * (78.5[kN/m3] if made_of == 'steel' else 5[kN/m3] if made_of == 'timber' else 25[kN/m3])

examples:
  - {entity: rc_beam, given: {made_of: steel, A_solid: 7600 mm2, l: 5 m}, expect: {G_own: 2.983 kN}}
  - {entity: rc_beam, given: {made_of: timber, A_solid: 0.04 m2, l: 5 m}, expect: {G_own: 1.000 kN}}
  - {model: {storeys: [{id: 1, height: 3 m}], rc_columns: [{id: C, storey: 1, made_of: other, A_solid: 0.07 m2}]}, expect: [{at: [C], G_own: 5.250 kN}]}
  - model: {storeys: [{id: 1, g_k: 4 kN/m2, floors: [{id: a}, {id: b, g_k: 1 kN/m2, pitch: 60 deg}, {id: c, thickness: 200 mm, g_finishes: 2 kN/m2}]}]}
    expect: [{at: [1, a], g_plan: 4.000 kN/m2}, {at: [1, b], g_plan: 2.000 kN/m2}, {at: [1, c], g_plan: 7.000 kN/m2}]
  - {given: {thickness: 200 mm, g_finishes: 2 kN/m2, pitch: 60 deg}, expect: {g_plan: 14.00 kN/m2}}
  - model: {building: {reduce_imposed: A}, storeys: [{id: 1, floors: [{id: a, category: A}, {id: b, category: B}, {id: c}]}]}
    expect: [{at: [1, a], reducible: true}, {at: [1, b], reducible: false}, {at: [1, c], reducible: false}]
  - {entity: rc_beam, given: {b_w: 250 mm, h: 400 mm, l: 4 m}, expect: {G_own: 10.00 kN}}
