# A wall that retains earth spans from floor to floor as a simply supported strip. Forces are for each metre of its length.
title: A strip of wall under earth pressure
entity: retaining

exports: [m_earth, v_earth, m_surcharge, v_surcharge, m_earth_E, v_earth_E, q_earth, q_surcharge, q_earth_E]

functions:
  ramp_force:
    entity: building
    title: Force of a pressure that grows by one for each metre below a level
    of: {top: m, span: m}
    unit: m2
    formula: top * min(top, span) - min(top, span)^2 / 2
  ramp_head:
    entity: building
    title: The part of that force that reaches the top of the strip
    of: {top: m, span: m}
    unit: m2
    formula: (top * min(top, span)^2 / 2 - min(top, span)^3 / 3) / span
  ramp_moment_at:
    entity: building
    title: Moment of that pressure at a height
    of: {top: m, span: m, place: m}
    unit: m3
    formula: (ramp_force(top, span) - ramp_head(top, span)) * place - top * place^2 / 2 + place^3 / 6
  ramp_moment:
    entity: building
    title: Greatest moment of that pressure, where the shear is zero
    of: {top: m, span: m}
    unit: m3
    formula: ramp_moment_at(top, span, top - sqrt(top^2 - 2 * (ramp_force(top, span) - ramp_head(top, span))))
  earth_force:
    title: Force of the earth and the water on a height of wall
    of: {span: m}
    unit: kN/m
    formula: k_soil * ramp_force(fill, span) + k_water * ramp_force(h_water, span)
  earth_head:
    title: The part of that force that reaches the floor above
    of: {span: m}
    unit: kN/m
    formula: k_soil * ramp_head(fill, span) + k_water * ramp_head(h_water, span)
  even_head:
    title: The part of an even pressure of one over the fill that reaches the floor above
    of: {span: m}
    unit: m
    formula: min(fill, span)^2 / (2 * span)

values:
  unheld_top: {entity: rc_wall_storey, title: Nothing holds the top of the wall, formula: "false"}
  even_foot:
    title: The part of an even pressure of one over the fill that reaches the foot
    unit: m
    formula: min(fill, h_face) - even_head(h_face)

  m_earth:
    title: Greatest moment from the earth and the water
    unit: kNm/m
    formula: k_soil * ramp_moment(fill, h_face) + k_water * ramp_moment(h_water, h_face) if retains_earth else 0
  v_earth:
    title: Shear at the foot from the earth and the water
    unit: kN/m
    formula: earth_force(h_face) - earth_head(h_face) if retains_earth else 0
  m_surcharge: {title: Greatest moment from the surcharge, unit: kNm/m, formula: p_surcharge * even_foot^2 / 2 if retains_earth else 0}
  v_surcharge: {title: Shear at the foot from the surcharge, unit: kN/m, formula: p_surcharge * even_foot if retains_earth else 0}
  m_earth_E: {title: Greatest moment from the earth in an earthquake, unit: kNm/m, formula: p_earth_E * even_foot^2 / 2 if retains_earth else 0}
  v_earth_E: {title: Shear at the foot from the earth in an earthquake, unit: kN/m, formula: p_earth_E * even_foot if retains_earth else 0}

  q_earth:
    entity: masonry_wall
    title: Even pressure that stands for the earth and the water
    unit: kN/m2
    cases:
      - {title: It gives the same moment, when: held_by_floors, formula: 8 * m_earth / h^2}
      - {title: The pressure at the foot, formula: k_soil * fill + k_water * h_water}
  q_surcharge:
    entity: masonry_wall
    title: Even pressure that stands for the surcharge
    unit: kN/m2
    formula: 8 * m_surcharge / h^2 if held_by_floors else p_surcharge
  q_earth_E:
    entity: masonry_wall
    title: Even pressure that stands for the earth's addition in an earthquake
    unit: kN/m2
    formula: 8 * m_earth_E / h^2 if held_by_floors else p_earth_E

# The figures are model-calculated, by tests/reference/earth_pressure.py.
examples:
  - title: Fill up to the floor gives the textbook's 0.0642 k h³ and k h² / 3
    entity: masonry_wall
    given: &wall {K_0: 0.5, soil_weight: 20 kN/m3, surcharge: 4 kN/m2, water_level: 0 m, h: 3 m, h_fill: 3 m, floors: concrete}
    expect: {m_earth: 17.32 kNm/m, v_earth: 30.00 kN/m, m_surcharge: 2.250 kNm/m, v_surcharge: 3.000 kN/m, q_earth: 15.40 kN/m2, q_surcharge: 2.000 kN/m2}
  - title: Fill and water over a part of the height, in an earthquake
    entity: masonry_wall
    given: &wet {<<: *wall, h_fill: 2 m, water_level: 1 m, a_g: 0.2 g, S: 1.25}
    expect: {m_earth: 7.855 kNm/m, v_earth: 17.78 kN/m, m_earth_E: 8.889 kNm/m, v_earth_E: 13.33 kN/m, q_earth_E: 7.901 kN/m2}
  - title: The lower of two basements
    model:
      building: {K_0: 0.5, soil_weight: 20 kN/m3, surcharge: 4 kN/m2, water_level: 0 m}
      storeys: [{id: lower, height: 3 m}, {id: upper, height: 3 m}, {id: ground, height: 3 m}]
      rc_walls: [{id: W, h_fill: 5 m}]
    expect:
      - {at: [W, lower], m_earth: 39.57 kNm/m, v_earth: 60.00 kN/m, m_surcharge: 2.250 kNm/m}
      - {at: [W, ground], m_earth: 0.000 kNm/m, v_earth: 0.000 kN/m, m_surcharge: 0.000 kNm/m, v_surcharge: 0.000 kN/m, m_earth_E: 0.000 kNm/m, v_earth_E: 0.000 kN/m}
  - {entity: masonry_wall, given: {<<: *wet, floors: none}, expect: {q_earth: 25.00 kN/m2, q_surcharge: 2.000 kN/m2, q_earth_E: 10.00 kN/m2}}
  - {entity: masonry_wall, given: {held_by_floors: false, k_soil: 10 kN/m3, fill: 2 m, k_water: 5 kN/m3, h_water: 1.5 m}, expect: {q_earth: 27.5 kN/m2}}
