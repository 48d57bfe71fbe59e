# The wind on the whole building, as the shear and the moment of each storey. The building's lean and sway go with it.
title: Wind on the storeys
source: Statics

values:
  wind_line:
    entity: direction
    title: Distance of the middle of the windward face from the origin, anticlockwise positive
    unit: m
    formula: >-
      (max(p.x * sin(angle) - p.y * cos(angle) for p in outline) + min(p.x * sin(angle) - p.y * cos(angle) for p in outline)) / 2

  h_wind:
    entity: storey_direction
    title: Height of the building above the base of the storey, or above the ground
    unit: m
    valid_if: {that: z_e + ground_level >= H_total, otherwise: "the storeys are higher than z_e, so give the walls' V_W and M_W"}
    formula: z_e + ground_level - max(storey.z_foot, ground_level)
  V_i_wind:
    entity: storey_direction
    title: Wind shear at the base of the storey
    unit: kN
    formula: w_building * h_wind + F_roof_friction
  M_i_wind:
    entity: storey_direction
    title: Wind moment at the base of the storey
    unit: kNm
    formula: w_building * h_wind^2 / 2 + F_roof_friction * h_wind + V_i_wind * max(0, ground_level - storey.z_foot)
  dM_i_wind:
    entity: storey_direction
    title: Wind moment gained over the height of the storey
    unit: kNm
    formula: M_i_wind - above.M_i_wind if exists(above) and not above.storey.attic else M_i_wind
  V_lean:
    entity: storey
    title: Shear from the building's inclination, over the wind's partial factor
    description: It is shared and combined with the wind, so a case that the wind leads holds its design value.
    unit: kN
    formula: lean * P_over / gamma_Q
  M_lean:
    entity: storey
    title: Moment from the building's inclination, over the wind's partial factor
    unit: kNm
    formula: sum(s.V_lean * s.height for s in from_here_up if not s.attic)
  # Where the loads or the stiffness are not known, stability.sway asks for them.
  V_i_push:
    entity: storey_direction
    title: Shear at the base of the storey from wind, inclination and sway
    unit: kN
    formula: sway_gain * (V_i_wind + storey.V_lean) if sway_known else V_i_wind
  M_i_push:
    entity: storey_direction
    title: Moment at the base of the storey from wind, inclination and sway
    unit: kNm
    formula: sway_gain * (M_i_wind + storey.M_lean) if sway_known else M_i_wind
  dM_i_push:
    entity: storey_direction
    title: The part of that moment which is gained over the height of the storey
    unit: kNm
    formula: sway_gain * (dM_i_wind + storey.V_lean * storey.height) if sway_known else dM_i_wind
  e_uneven:
    entity: direction
    title: Allowance for uneven pressure, as a distance of the force from the middle of the face
    description: A pressure that falls linearly across the windward face gives at most the torque of this allowance.
    confidence: unconfirmed
    unit: m
    formula: L_across / 12

examples:
  - title: A basement of which 1 m stands above the ground
    model:
      building: {z_e: 5 m, ground_level: 2 m}
      directions: [{id: x, w_building: 10 kN/m, L_across: 12 m}]
      storeys: [{id: cellar, height: 3 m}, {id: ground, height: 3 m}, {id: loft, height: 1 m, attic: true}]
    expect:
      - {at: [x, cellar], V_i_wind: 50.00 kN, M_i_wind: 225.0 kNm, dM_i_wind: 145.0 kNm, e_uneven: 1.000 m}
      - {at: [x, ground], V_i_wind: 40.00 kN, dM_i_wind: 80.00 kNm}
  - title: 3000 kN and 1500 kN lean by 1 / 200, which is 10 kN and 5 kN of wind
    model:
      building: {z_e: 7 m, lean: 0.005, sway_gain: 1.2, sway_known: true}
      directions: [{id: x, w_building: 10 kN/m}]
      storeys: [{id: 1, height: 3 m, P_own: 1500 kN}, {id: 2, height: 3 m, P_own: 1000 kN}, {id: loft, height: 1 m, attic: true, P_own: 500 kN}]
    expect: [{at: [x, 1], V_i_push: 96.00 kN, M_i_push: 348.0 kNm, dM_i_push: 234.0 kNm}]
