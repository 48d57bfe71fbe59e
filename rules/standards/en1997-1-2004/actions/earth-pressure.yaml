# The pressure of earth at rest, of what stands on the ground, and of ground water.
standard: en1997-1
entity: building
source: Jaky's coefficient, which a public calculator cites as 9.5.2
confidence: secondary

exports: [k_soil, k_water, p_surcharge, h_water]

inputs:
  soil_weight:
    title: Weight by volume of the fill
    description: Give the saturated weight where ground water stands against the walls.
    clause: 9.5.1
    unit: kN/m3
    range: [3 kN/m3, 26 kN/m3]
  soil_friction: {symbol: phi_fill, title: Effective angle of friction of the fill, clause: 9.5.2, unit: deg, range: [10 deg, 50 deg]}
  surcharge: {title: Imposed load on the ground beside the walls, clause: 9.5.1, unit: kN/m2, range: [0 kN/m2, 200 kN/m2]}
  water_level:
    title: Highest level of the ground water above the foot of the lowest storey (0 m if it stays below)
    clause: 9.5.1
    unit: m
    range: [0 m, 30 m]
  plain_fill:
    title: The ground does not rise away from the walls, is not heavily compacted, and carries no footing or load above 15 kN near them
    clause: 9.5.2
    yes_no: true
    judgement: true

values:
  K_0:
    title: Coefficient of earth pressure at rest
    clause: 9.5.2
    may_be_given: true
    range: [0.15, 2]
    valid_if: {that: plain_fill, otherwise: "rising, compacted or loaded ground presses harder, so give its K_0"}
    formula: 1 - sin(soil_friction)
  k_soil:
    title: Gain of the earth's pressure with depth
    clause: 9.5.2
    unit: kN/m3
    formula: K_0 * soil_weight
  k_water:
    title: What ground water adds to that gain, as it presses in full and buoys the soil
    clause: 9.5.1
    unit: kN/m3
    formula: max(0, 1 - K_0) * 10[kN/m3]
  p_surcharge:
    title: Pressure on the walls from the surcharge
    clause: 9.5.1
    unit: kN/m2
    formula: K_0 * surcharge
  h_water:
    entity: retaining
    title: Height of the ground water above the wall's foot
    unit: m
    formula: max(0, water_level - z_wall_foot)

examples:
  - given: {soil_weight: 19 kN/m3, soil_friction: 32 deg, surcharge: 5 kN/m2, plain_fill: true}
    expect: {K_0: 0.4701, k_soil: 8.932 kN/m3, k_water: 5.299 kN/m3, p_surcharge: 2.350 kN/m2}
  - {given: {soil_friction: 30 deg, plain_fill: false}, expect: {K_0: out_of_range}}
  - {given: {K_0: 1.2}, expect: {k_water: 0.000 kN/m3}}
  - model: {building: {water_level: 3.5 m}, storeys: [{id: a, height: 3 m}, {id: b, height: 3 m}, {id: c, height: 3 m}], rc_walls: [{id: W}]}
    expect: [{at: [W, b], h_water: 0.5000 m}, {at: [W, c], h_water: 0.000 m}]
