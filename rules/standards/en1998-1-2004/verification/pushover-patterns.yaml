# The patterns of a pushover's forces over the height, and their accidental eccentricity.
standard: en1998-1
entity: pushover
source: Gotovac, thesis, 2016, chapter 6; published notes on UNE-EN 1998-1, Annex B
confidence: confirmed

functions:
  line_share:
    title: Part of a floor's mass that a line of walls carries
    clause: 4.3.2(1)P
    of: {n: ""}
    formula: at(loading.wall_line.shares, n) + 0.05 * L_across * abs(at(loading.wall_line.tilts, n))

values:
  pattern:
    title: Pattern of the horizontal forces
    clause: 4.3.3.4.2.2
    words: [uniform, modal]
    may_be_given: true
    cases:
      - {when: on_line, formula: loading.wall_line.shape}
      - {when: exists(loading), formula: loading.shape}

  Phi:
    title: Shape of the displacements, from the lowest floor to the roof
    clause: B.1
    cases:
      - title: In the frame a rigid box stands still, and an attic moves with the floor under it
        when: by_frame
        formula: "[0 if s.storey.rigid_box else 1 if pattern == uniform else min(1, (s.storey.z - z_fixed) / (z_top_pushed - z_fixed)) for s in storeys]"
      - when: pattern == uniform
        formula: "[1 for s in storeys]"
      - note: The modal pattern of a pushover is taken to grow in a straight line with height. For another shape, give m_star and Gamma.
        formula: "[s.storey.z / H_total for s in storeys]"
  z_top_pushed: {title: Level of the highest floor that is pushed, unit: m, formula: loading.wall_line.top if on_line else H_walls}
  masses_pushed:
    title: Masses that are pushed, from the lowest floor to the roof
    unit: t
    cases:
      - title: A line of walls has its part of each floor, with the accidental eccentricity on its side
        when: on_line
        clause: 4.3.2(1)P
        formula: "[s.storey.mass * line_share(s.storey.level - 1 if s.storey.attic else s.storey.level) for s in storeys]"
      - formula: "[s.storey.mass for s in storeys]"
  floor_forces:
    title: Horizontal forces for a unit acceleration of the roof
    symbol: F_floors
    clause: B.1
    equation: B.1
    unit: t
    formula: "[at(masses_pushed, s.storey.level) * at(Phi, s.storey.level) for s in storeys]"

  residual_strength:
    entity: building
    title: Share of the peak force at which a capacity curve ends
    clause: en1998-3 C.3.3
    source: Published notes on UNE-EN 1998-3, Annex C
    confidence: secondary
    unit: "%"
    formula: 80[%]

  e_pushed:
    title: Accidental eccentricity, to the left of the forces
    clause: 4.3.2(1)P
    source: Gotovac, thesis, 2016, 6.2, which lists what 4.3.3.4 asks of a pushover
    confidence: secondary
    unit: m
    formula: loading.sense * loading.side * 0.05 * L_across

examples:
  # Along x, the walls A and B are 8 m apart, with 100 MN/m and 300 kN each. C and D, across them, stay elastic.
  # The eccentricity of 0.4 m gives A 50 + 0.4 * 4 * 100 / 8200 * 100 = 51.95 % of the shear until it yields.
  - title: One storey that twists as it yields
    model:
      building:
        a_g: 2.5 m/s2
        spectrum_type: 1
        ground_type: B
        importance_class: II
        storey_pushover: true
        storey_mechanism: true
        rigid_floors: true
        outline: [[0 m, 0 m], [10 m, 0 m], [10 m, 8 m], [0 m, 8 m]]
      types:
        wall: {k_wall: 100 MN/m, k_pushover: 100 MN/m, V_u: 300 kN, d_u: 12 mm}
      storeys: [{id: ground, height: 3 m, mass: 100 t}]
      masonry_walls:
        - {id: A, type: wall, storey: ground, direction: x, x: 5 m, y: 8 m}
        - {id: B, type: wall, storey: ground, direction: x, x: 5 m, y: 0 m}
        - {id: C, type: wall, storey: ground, direction: y, x: 0 m, y: 4 m}
        - {id: D, type: wall, storey: ground, direction: y, x: 10 m, y: 4 m}
        - {id: E, type: wall, storey: ground, direction: y, x: 2 m, y: 4 m, primary: false}
    expect:
      - {at: [x, uniform+left], angle_pushed: 0.0 deg, e_pushed: 0.4000 m, F_y: 600.0 kN, d_u: 11.808 mm, critical_storey: 1}
      - {at: [x, uniform+right], pattern: uniform, e_pushed: -0.4000 m, angle_pushed: 0.0 deg}
      - {at: [x, uniform-left], pattern: uniform, e_pushed: -0.4000 m, angle_pushed: 180.0 deg, d_u: 11.808 mm}
      - {at: [x, uniform-right], pattern: uniform, e_pushed: 0.4000 m, angle_pushed: 180.0 deg}
      - {at: [y, modal+left], pattern: modal, e_pushed: 0.5000 m, angle_pushed: 90.0 deg, d_u: 11.531 mm}
      - {at: [y, modal+right], pattern: modal, e_pushed: -0.5000 m, angle_pushed: 90.0 deg}
      - {at: [y, modal-left], pattern: modal, e_pushed: -0.5000 m, angle_pushed: 270.0 deg}
      - {at: [y, modal-right], pattern: modal, e_pushed: 0.5000 m, angle_pushed: 270.0 deg}
      - {at: [x], seismic.pushover.patterns: pass}
  - title: On the frame a rigid box stands still, and an attic moves with the floor under it
    model:
      building: {frame_pushover: true, z_fixed: 3 m}
      storeys: [{id: cellar, height: 3 m, rigid_box: true}, {id: 1, height: 3 m}, {id: 2, height: 3 m}, {id: roof, height: 2 m, attic: true}]
    expect: [{at: [x, modal+left], Phi: [0.000, 0.5000, 1.000, 1.000]}, {at: [x, uniform+left], Phi: [0.000, 1.000, 1.000, 1.000]}]
