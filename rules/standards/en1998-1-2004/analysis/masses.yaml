# The mass of each storey, and the gravity load in the seismic situation.
standard: en1998-1
entity: storey
source: Gotovac 2016, chapter 5; an open-source program that cites Table 4.2
confidence: secondary

exports: [m_sway]

values:
  mass:
    title: Seismic mass at the top of the storey
    symbol: m
    clause: 3.2.4(2)P
    unit: t
    may_be_given: true
    range: [0.5 t, 1e5 t]
    when: walls_in_storeys
    formula: W_level / 1[g]

  m_sway:
    title: Mass that sways at the top of the storey
    clause: 3.2.4(2)P
    unit: t
    cases:
      - {title: A rigid box moves with the ground; an attic with the storey under it, when: not sways, formula: "0[t]"}
      - {when: under_attic, formula: mass + above.mass}
      - formula: mass

  mass_total:
    entity: building
    title: Seismic mass of the building
    symbol: m_total
    unit: t
    formula: sum(s.m_sway for s in storeys)
  weight_total:
    entity: building
    title: Seismic weight of the building
    unit: kN
    formula: mass_total * 1[g]

  W_gravity:
    title: Gravity load at the top of the storey in an earthquake
    clause: 4.4.2.2(2)
    unit: kN
    cases:
      - when: given(mass) or not walls_in_storeys
        formula: mass * 1[g]
      - when: floors_detailed
        formula: >-
          W_level + sum((f.psi_2 - f.psi_E) * (f.q_k * f.A_plan * area_scale + sum(p.Q for p in f.line_loads) + sum(p.Q for p in f.point_loads))
          for f in floors if f.roofed)
      - formula: W_level + (psi_2 - psi_E) * q_k * floor_area

  P_tot:
    title: Gravity load at and above the storey in an earthquake
    clause: 4.4.2.2(2)
    source: Černac 2006, which quotes 4.3.4(1)P, 4.4.2.2(2) and 4.4.3.2
    confidence: confirmed
    unit: kN
    may_be_given: true
    range: [1 kN, 1e8 kN]
    formula: sum(s.W_gravity for s in from_here_up)

examples:
  - title: Walls that are modelled in the lowest storey alone do not give the mass
    model:
      storeys: [{id: ground, W_floor: 500 kN}, {id: first, W_floor: 500 kN}]
      masonry_walls: [{id: A, storey: ground, G_wall: 100 kN}]
    expect: [{at: [ground], W_walls: 100.0 kN, mass: out_of_range}, {at: [first], mass: out_of_range}]
  - model:
      building: {walls_in_storeys: true}
      storeys:
        - id: 1
          floors_detailed: true
          area_scale: 0.5
          W_level: 500 kN
          floors:
            - {id: a, roofed: true, psi_2: 0.3, psi_E: 0.2, q_k: 2 kN/m2, A_plan: 40 m2, line_loads: [{id: L, Q: 20 kN}], point_loads: [{id: P, Q: 10 kN}]}
    expect: {at: [1], W_gravity: 507.0 kN}
  - model: {storeys: [{id: 1, mass: 90 t, height: 3 m}, {id: 2, mass: 10 t, height: 2 m, attic: true}]}
    expect: [{at: [1], m_sway: 100.0 t}, {at: [2], m_sway: 0.0 t}]
