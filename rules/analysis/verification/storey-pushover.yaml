# A storey-mechanism pushover of a masonry building. Its curves feed Annex B.
title: Storey-mechanism pushover
entity: building
source: Gotovac, thesis, 2016, 6.2

inputs:
  storey_mechanism:
    title: Floors, ring beams and spandrels are strong enough for the piers of one storey to fail first
    yes_no: true
    judgement: true

solvers:
  pushover_analysis:
    entity: pushover
    title: Storey-mechanism pushover
    note: >-
      The pushover takes rigid floors on elastic-plastic walls that resist in their own planes, with mean strengths and the
      axial forces from gravity alone. It ends when the first primary wall reaches its drift limit. It leaves out the
      spandrels, flanges, foundations, second-order effects, secondary walls and failure out of plane.
    valid_if:
      - {that: not has_rc_walls, otherwise: "the pushover covers masonry walls alone, so give the curves of another analysis"}
      - {that: n_levels <= 3, otherwise: "a storey mechanism overrates a building of more than three storeys, so give the curves of another analysis"}
      - {that: rigid_floors and storey_mechanism, otherwise: "the pushover needs rigid floors, and piers that fail before the floors and spandrels"}
      - that: not any(w.joined for w in masonry_walls)
        otherwise: "walls in line that touch fail as one wall, so write them as one"
      - that: all(w.V_u > 0 for w in masonry_walls if w.primary)
        otherwise: gravity alone leaves a primary wall no strength
      - that: torsionally_rigid
        otherwise: a pushover underrates the displacements of a torsionally flexible building
    run: pushing.pushover.storey_mechanism
    takes:
      walls:
        each: w in masonry_walls if w.primary
        level [m]: w.storey.z
        x [m]: w.x
        y [m]: w.y
        angle [deg]: w.angle
        stiffness [kN/m]: w.k_pushover
        strength [kN]: w.V_u
        limit [mm]: w.d_u
      floors:
        each: s in storeys
        level [m]: s.storey.z
        x [m]: s.storey.x_m
        y [m]: s.storey.y_m
        force [t]: at(floor_forces, s.storey.level)
      angle [deg]: angle_pushed
      eccentricity [m]: e_pushed
    gives: {d: series mm, F: series kN, storey: ""}

values:
  critical_storey:
    entity: pushover
    title: Storey in which the mechanism forms, from 1 at the base
    formula: frame_push.storey if by_frame else pushover_analysis.storey

examples:
  - title: The limits of the method
    model:
      building: {<<: &box {a_g: 2.5 m/s2, spectrum_type: 1, ground_type: B, importance_class: II, storey_pushover: true, storey_mechanism: true, rigid_floors: true, outline: [[0 m, 0 m], [10 m, 0 m], [10 m, 8 m], [0 m, 8 m]]}, n_levels: 3}
      types: &walls
        wall: {k_wall: 100 MN/m, k_pushover: 100 MN/m, V_u: 300 kN, d_u: 12 mm}
      storeys: [{id: ground, height: 3 m, mass: 100 t, l_s: 6.403 m}]
      masonry_walls: [&A {id: A, type: wall, storey: ground, direction: x, x: 5 m, y: 8 m}, &B {id: B, type: wall, storey: ground, direction: x, x: 5 m, y: 0 m}, &C {id: C, type: wall, storey: ground, direction: y, x: 0 m, y: 4 m}, &D {id: D, type: wall, storey: ground, direction: y, x: 10 m, y: 4 m}]
    expect:
      - {at: [x, uniform+left], F_y: 600.0 kN}
  - model:
      building: *box
      types: *walls
      storeys: [{id: ground, height: 3 m, mass: 100 t, l_s: 6.404 m}]
      masonry_walls: [*A, *B, *C, *D]
    expect:
      - {at: [x, uniform+left], F_y: out_of_range}
  - title: A crushed wall is not pushed along
    model:
      building: *box
      types: *walls
      storeys: [{id: ground, height: 3 m, mass: 100 t}]
      masonry_walls: [*A, *B, *C, *D, {<<: *A, id: crushed, y: 4 m, V_u: 0 kN}]
    expect:
      - {at: [x, uniform+left], F_y: out_of_range}
  - title: A given capacity may shorten the curve, but not lengthen it
    model:
      building: *box
      types: *walls
      storeys: [{id: ground, height: 3 m, mass: 100 t}]
      directions: [{id: x, pushovers: [{id: uniform+left, d_u: 12 mm}]}, {id: y}]
      masonry_walls: [*A, *B, *C, *D]
    expect: {refused: ends before d_u}
  - title: One torsionally flexible storey is enough
    model:
      building: *box
      types: *walls
      storeys: [{id: ground, height: 3 m, mass: 100 t}, {id: first, height: 3 m, mass: 100 t, l_s: 7 m}]
      masonry_walls: [*A, *B, *C, *D, {<<: *A, id: A1, storey: first}, {<<: *B, id: B1, storey: first}, {<<: *C, id: C1, storey: first}, {<<: *D, id: D1, storey: first}]
    expect:
      - {at: [x, uniform+left], F_y: out_of_range}
  - model:
      building: {<<: *box, n_levels: 4}
      types: *walls
      storeys: [{id: ground, height: 3 m, mass: 100 t}]
      masonry_walls: [*A, *B, *C, *D]
    expect:
      - {at: [x, uniform+left], F_y: out_of_range}
  - model:
      building: {storey_pushover: true, rigid_floors: true, storey_mechanism: false}
    expect:
      - {at: [x, uniform+left], F_y: out_of_range}
  - model:
      building: {storey_pushover: true}
      rc_walls: [{id: core}]
    expect:
      - {at: [x, uniform+left], F_y: out_of_range}
