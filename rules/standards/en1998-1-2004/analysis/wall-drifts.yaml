# The drift along each wall, which a floor's twist or its flexibility makes larger than that of the centre of mass.
standard: en1998-1
entity: storey_direction
source: EN 1998-1 4.3.4, as recalled
confidence: unconfirmed

exports: [d_r_wall, d_r_most]

values:
  d_r_wall:
    entity: wall_share
    title: Design drift of the storey along this wall, with the real and the accidental torsion
    clause: 4.3.4(2)P
    unit: mm
    formula: towards.q * at(quake.drift, towards.shaken_frame.number)
  d_r_most:
    title: Design drift of the storey, or that along a wall where it is larger
    clause: 4.3.4(2)P
    unit: mm
    cases:
      - when: analysed and framed and floors_twist and storey.sways and not given(d_r)
        formula: >-
          max(join([d_r], join(
          [only(s.d_r_wall for s in w.shares if s.towards == direction) for w in storey.masonry_walls if w.in_frame],
          [only(s.d_r_wall for s in w.shares if s.towards == direction) for w in storey.rc_storeys])))
      - formula: d_r

examples:
  # Each wall has 100 MN/m, so 200 kN move the floor by 1 mm. Each metre off centre turns it by 200 / (100,000 x 104) rad.
  # The mass is 1 m off centre, and 0.4 m more or less by accident, and the walls along x stand 4 m from the centre.
  - title: Four equal walls under an eccentric mass
    model:
      building: {a_g: 0.2 g, rigid_floors: true, cracked_stiffness: 1, L_x: 12 m, L_y: 8 m}
      storeys: [{id: 1, height: 3 m, x_m: 6 m, y_m: 5 m}]
      directions: [{id: x, q: 2, storeys: [{id: 1, V_i: 200 kN}]}, {id: y, q: 2, storeys: [{id: 1, V_i: 200 kN, d_r: 1 mm}]}]
      types: {wall: {storey: 1, l: 3 m, t: 25 cm, E: 2.8 GPa, G: 1.12 GPa, primary: true}}
      masonry_walls:
        - {id: S, type: wall, direction: x, x: 6 m, y: 0 m}
        - {id: N, type: wall, direction: x, x: 6 m, y: 8 m}
        - {id: W, type: wall, direction: y, x: 0 m, y: 4 m}
        - {id: E, type: wall, direction: y, x: 12 m, y: 4 m}
    expect:
      - {at: [S, x], d_r_wall: 1.908 mm}
      - {at: [x, 1], d_r: 2.038 mm, d_r_most: 2.215 mm}
      - {at: [y, 1], d_r_most: 1.000 mm}
