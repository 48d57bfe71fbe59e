# The whole building must not tip over under the forces that a pushover reaches.
title: Overturning of the building in a pushover
entity: pushover

values:
  M_overturning:
    title: Overturning moment at the target displacement
    unit: kNm
    formula: F_y * min(1, d_t / d_y) * sum(s.storey.z * at(floor_forces, s.storey.level) for s in storeys) / sum(floor_forces)
  toe_at:
    title: Place of the plan's leading edge, along the forces
    unit: m
    formula: max(p.x * cos(angle_pushed) + p.y * sin(angle_pushed) for p in outline)
  M_holding:
    title: Moment of the weights about that edge
    unit: kNm
    formula: >-
      sum(s.storey.mass * 1[g] * (toe_at - s.storey.x_m * cos(angle_pushed) - s.storey.y_m * sin(angle_pushed)) for s in storeys)
  stays_upright:
    title: The weight of the building outweighs the overturning moment
    formula: M_overturning <= M_holding

examples:
  - title: A weight of 1962 kN holds 9810 kNm
    model:
      building: {storey_pushover: true, weakest_directions: true, outline: &box [[0 m, 0 m], [10 m, 0 m], [10 m, 8 m], [0 m, 8 m]]}
      storeys: [{id: ground, height: 4 m, mass: 100 t}, {id: first, height: 4 m, mass: 100 t}]
      directions:
        - id: x
          pushovers:
            - {id: uniform+left, F_y: 1635 kN, d_y: 2 mm, d_t: 3 mm, d_u: 10 mm}
            - {id: modal+left, F_y: 2000 kN, d_y: 4 mm, d_t: 3 mm, d_u: 10 mm}
    expect:
      - {at: [x, uniform+left], M_overturning: 9810 kNm, seismic.pushover.target: pass}
      - {at: [x, modal+left], M_overturning: 10000 kNm, seismic.pushover.target: out_of_range}
  - title: A weight off the centre holds less towards the nearer edge
    model:
      building: {storey_pushover: true, outline: *box}
      storeys: [{id: ground, height: 4 m, mass: 100 t}, {id: first, height: 4 m, mass: 100 t, x_m: 8 m, y_m: 2 m}]
    expect:
      - {at: [x, uniform+left], M_holding: 6867 kNm}
      - {at: [x, uniform-left], M_holding: 12753 kNm}
      - {at: [y, uniform+left], M_holding: 9810 kNm}
      - {at: [y, uniform-left], M_holding: 5886 kNm}
