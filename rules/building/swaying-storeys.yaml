# Which storeys sway. A concrete basement moves with the ground, and an attic with the storey under it.
entity: storey
source: Geometry
confidence: confirmed

exports: [rigid_box, sways, lowest_swaying, top_swaying, sways_with_next, z_fixed, H_sway, n_swaying]

solvers:
  concrete_ring:
    title: What the concrete walls of the storey enclose
    run: layout.enclosure.enclosure
    when: basement
    takes:
      ring: {each: w in rc_storeys, "x [m]": w.x, "y [m]": w.y, "l [m]": w.l_w, "angle [deg]": w.angle, "t [m]": w.b_w}
      inside:
        x [m]: "[[w.x for w in s.masonry_walls] for s in storeys if level <= s.level <= level + 1]"
        y [m]: "[[w.y for w in s.masonry_walls] for s in storeys if level <= s.level <= level + 1]"
        l [m]: "[[w.l for w in s.masonry_walls] for s in storeys if level <= s.level <= level + 1]"
        angle [deg]: "[[w.angle for w in s.masonry_walls] for s in storeys if level <= s.level <= level + 1]"
        t [m]: "[[w.t for w in s.masonry_walls] for s in storeys if level <= s.level <= level + 1]"
    gives: {area: m2, outside: m}

values:
  rigid_box:
    title: The storey is a basement of concrete walls all round, under a rigid floor
    cases:
      - when: not basement or not exists(above) or count(rc_storeys) == 0
        formula: "false"
      - formula: all(s.concrete_all_round for s in from_here_down) and rigid_floors and not above.attic

  concrete_all_round:
    title: Concrete walls close a ring around the storey's other walls and those that stand on it
    description: Give it where a garage door breaks the ring, or where the walls have no place in plan.
    may_be_given: true
    judgement: true
    formula: count(rc_storeys) > 0 and concrete_ring.area > 0 and concrete_ring.outside <= 0

  sways:
    title: The storey sways under wind and earthquake
    formula: not rigid_box and not attic

  lowest_swaying:
    title: The storey is the lowest that sways
    formula: sways and not (exists(below) and below.sways)
  sways_with_next:
    title: The storey sways, and so does the one above
    formula: exists(above) and not above.attic and sways
  top_swaying:
    title: The storey is the highest that sways
    formula: sways and not sways_with_next

  z_fixed:
    entity: building
    title: Level from which the building sways, above its base
    unit: m
    formula: sum(s.height for s in storeys if s.rigid_box) if ground_level > 0 and n_levels > 0 else 0[m]
  H_sway:
    entity: building
    title: Height of the storeys that sway
    unit: m
    formula: H_walls - z_fixed
  n_swaying:
    entity: building
    title: Number of the storeys that sway
    formula: n_levels - count(s for s in storeys if not s.sways)

examples:
  - title: Four concrete walls, drawn to each other's faces
    model:
      building: &site {ground_level: 2.5 m, rigid_floors: true}
      types: &types
        box: {b_w: 25 cm, h_w: 3 m}
        wall: {storey: ground, t: 30 cm, l: 10 m, angle: 0 deg, x: 5 m}
      storeys: &two [{id: cellar, height: 3 m}, {id: ground, height: 3 m}]
      rc_walls: &ring
        - &south {id: S, type: box, x: 5 m, y: 0 m, l_w: 10 m, angle: 0 deg}
        - &north {id: N, type: box, x: 5 m, y: 8 m, l_w: 10 m, angle: 0 deg}
        - &west {id: W, type: box, x: 0 m, y: 4 m, l_w: 7.75 m, angle: 90 deg}
        - {id: E, type: box, x: 10 m, y: 4 m, l_w: 7.75 m, angle: 90 deg}
      masonry_walls: &house [{id: front, type: wall, y: 0 m}, {id: middle, type: wall, y: 4 m}]
    expect: [{at: [cellar], rigid_box: true, "building:sways": false}, {at: [ground], rigid_box: false, "building:sways": true}]
  - title: One side is open
    model: {building: *site, types: *types, storeys: *two, rc_walls: [*south, *north, *west]}
    expect: [{at: [cellar], rigid_box: false, "building:sways": true}]
  - title: The ring is a core, and the walls stand around it
    model: {building: *site, types: *types, storeys: *two, rc_walls: *ring, masonry_walls: [{id: outer, type: wall, y: 12 m}]}
    expect: [{at: [cellar], rigid_box: false}]
  - title: Under a timber floor
    model: {building: {<<: *site, rigid_floors: false}, types: *types, storeys: *two, rc_walls: *ring, masonry_walls: *house}
    expect: [{at: [cellar], rigid_box: false}]
  - title: A box stands on a box, and carries a storey that sways
    model:
      building: {ground_level: 9 m, rigid_floors: true}
      types: {cellar: {height: 3 m, concrete_all_round: true}}
      storeys: [{id: a, type: cellar}, {id: b, type: cellar, concrete_all_round: false}, {id: c, type: cellar}, {id: d, height: 3 m}]
      rc_walls: [{id: W}]
    expect: [{at: [a], rigid_box: true}, {at: [b], rigid_box: false}, {at: [c], rigid_box: false}]
  - model: {building: *site, types: *types, storeys: [{id: cellar, height: 3 m}, {id: roof, height: 3 m, attic: true}], rc_walls: *ring}
    expect: [{at: [cellar], rigid_box: false}]
  - model:
      building: *site
      storeys: [{id: cellar, height: 3 m, concrete_all_round: true}, {id: a, height: 3.2 m}, {id: b, height: 2.9 m}, {id: roof, height: 2 m, attic: true}]
      rc_walls: [{id: core}]
    expect:
      - {at: [], z_fixed: 3.000 m, H_sway: 6.100 m, n_swaying: 2.000}
      - {at: [cellar], lowest_swaying: false, sways_with_next: false, top_swaying: false}
      - {at: [a], lowest_swaying: true, sways_with_next: true, top_swaying: false}
      - {at: [b], lowest_swaying: false, top_swaying: true}
      - {at: [roof], "building:sways": false, top_swaying: false}
      - {at: [core], h_w: 9.100 m}
  - title: The ring must enclose the walls of its own storey and of the next, and no others
    model:
      storeys: [{id: 1, basement: true}, {id: 2}, {id: 3}]
      masonry_walls:
        - {id: A, storey: 1, x: 1 m, y: 2 m, l: 3 m, angle: 0 deg, t: 20 cm}
        - {id: B, storey: 2, x: 4 m, y: 5 m, l: 6 m, angle: 90 deg, t: 30 cm}
        - {id: C, storey: 3, x: 7 m, y: 8 m, l: 9 m, angle: 0 deg, t: 40 cm}
    expect: {at: [1], concrete_ring.takes: {inside: {x: [1 m, 4 m], y: [2 m, 5 m], l: [3 m, 6 m], angle: [0 deg, 90 deg], t: [0.2 m, 0.3 m]}}}
  - model: {storeys: [{id: 1, height: 3 m, concrete_ring: {area: 40 m2, outside: 0.5 m}}], rc_walls: [{id: W}]}
    expect: {at: [1], concrete_all_round: false}
  - {given: {ground_level: 0.8 m, height: 2.5 m, rigid_box: true}, expect: {z_fixed: 2.50 m}}
  - model: {storeys: [{id: 1, height: 3 m, concrete_ring: {area: 0.8 m2}}], rc_walls: [{id: W}]}
    expect: {at: [1], concrete_all_round: true}
  - {given: {height: 2.5 m, rigid_box: true}, expect: {z_fixed: 0.00 m}}
