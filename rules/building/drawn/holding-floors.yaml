# The floors that hold a wall at its top and its bottom. The lengths that a wall may bridge are Tiebeam's.
entity: masonry_wall
source: Geometry
confidence: confirmed

exports: [slabs_bear, floor_at_top, floor_at_head, floors_drawn]

solvers:
  floors_over:
    entity: storey
    title: How the floors over the storey lie against its walls
    run: drawn.holding_floors.holding
    when: any(w.drawn for w in masonry_walls)
    takes:
      walls: &walls
        each: w in masonry_walls if w.drawn
        separate: true
        <<: {"x [m]": w.x, "y [m]": w.y, "l [m]": w.l, "angle [deg]": w.angle, "t [m]": w.t}
        before [m]: w.axis.start if w.axis.sense > 0 else w.axis.length - w.axis.start
        after [m]: (w.axis.length - w.axis.start if w.axis.sense > 0 else w.axis.start) - w.l
        bearing [m]: 2 / 3 * w.t - 1[mm]
      <<: &over
        masonry: &masonry {each: w in masonry_walls if w.drawn, "x [m]": w.x, "y [m]": w.y, "l [m]": w.l, "angle [deg]": w.angle, "t [m]": w.t}
        concrete: &concrete {each: w in rc_storeys if w.rc_drawn, "x [m]": w.x, "y [m]": w.y, "l [m]": w.l_w, "angle [deg]": w.angle, "t [m]": w.b_w}
        corners: {"x [m]": "[f.ring_x for f in floors]", "y [m]": "[f.ring_y for f in floors]"}
        rings: "[f.ring_sizes for f in floors]"
        stiff_corners: {"x [m]": "[f.ring_x for f in floors if f.of_concrete]", "y [m]": "[f.ring_y for f in floors if f.of_concrete]"}
        stiff_rings: "[f.ring_sizes for f in floors if f.of_concrete]"
    tables:
      floor_at_top:
        entity: masonry_wall
        title: Stretches of the wall's top that no floor, and no concrete floor, holds
        aside: true
        rows: walls
        columns: &stretches {gap: m, overhang: m, wing: m, stiff_gap: m, stiff_overhang: m, borne: m}
  floors_over_concrete:
    entity: storey
    title: How the floors over the storey lie against its concrete walls
    run: drawn.holding_floors.holding
    when: any(w.rc_drawn for w in rc_storeys)
    takes:
      walls: {<<: *concrete, separate: true, "before [m]": "0[m]", "after [m]": "0[m]", "bearing [m]": w.b_w}
      <<: *over
    tables:
      floor_at_head: {entity: rc_wall_storey, title: Stretches of the wall's top that no floor holds, aside: true, rows: walls, columns: *stretches}
  floors_under:
    entity: storey
    title: How the floors under the storey lie against its walls
    run: drawn.holding_floors.holding
    when: exists(below) and any(w.drawn for w in masonry_walls)
    takes:
      walls: *walls
      masonry: *masonry
      concrete: *concrete
      corners: {"x [m]": "[f.ring_x for f in below.floors]", "y [m]": "[f.ring_y for f in below.floors]"}
      rings: "[f.ring_sizes for f in below.floors]"
      stiff_corners: {"x [m]": "[f.ring_x for f in below.floors if f.of_concrete]", "y [m]": "[f.ring_y for f in below.floors if f.of_concrete]"}
      stiff_rings: "[f.ring_sizes for f in below.floors if f.of_concrete]"
    tables:
      floor_at_bottom:
        entity: masonry_wall
        title: Stretches of the wall's bottom that no floor, and no concrete floor, holds
        aside: true
        rows: walls
        columns: *stretches

functions:
  bridged:
    title: The wall bridges a stretch between floors, and one at its end, as beside a stairwell
    of: {gap: m, overhang: m}
    formula: gap <= 15 * t and overhang <= min(15 * t, axis.length / 2)

values:
  of_concrete:
    entity: floor
    title: The floor is said to be of concrete
    formula: given(thickness) or given(material) and material == concrete
  floors_drawn:
    entity: storey
    title: The storey is no attic, and the model gives the shape of each floor over it
    formula: not attic and all(f.shaped for f in floors)
  floors_described:
    entity: storey
    title: The model gives the shape of each floor over the storey, and what one of them is made of
    formula: all(f.shaped for f in floors) and any(f.of_concrete or given(f.material) for f in floors)
  between_known_floors:
    title: The wall reaches from floor to floor, and floors lie along its top and its bottom
    formula: >-
      drawn and storey.floors_described and h >= storey.height - 0.6[m] and bridged(floor_at_top.gap, floor_at_top.overhang)
      and floor_at_top.wing <= 5 * t
      and (not exists(storey.below) or all(f.shaped for f in storey.below.floors) and bridged(floor_at_bottom.gap, floor_at_bottom.overhang))
  floors:
    title: Floors or roofs that hold the wall at its top and bottom
    words: [concrete, timber, none]
    description: >-
      `concrete` floors span from both sides, or bear on at least two thirds of the thickness. Write `timber` for
      any other floor that holds the wall sideways, and `none` for a wall whose top is free.
    may_be_given: true
    cases:
      - {when: parapet, formula: none}
      - {when: under_rafters, formula: timber if roof_holds_walls else none}
      - when: between_known_floors
        formula: concrete if bridged(floor_at_top.stiff_gap, floor_at_top.stiff_overhang) else timber
  slabs_bear:
    title: Concrete floors reach over two thirds of the thickness, along most of the wall's top and bottom
    formula: >-
      given(floors) or floor_at_top.borne >= 90[%] * l and (not exists(storey.below) or floor_at_bottom.borne >= 90[%] * l)

examples:
  - title: Slabs that are drawn to the centre line of S and W, and to the outer face of N and E, under a timber roof
    model:
      building: {outline: [[0 m, 0 m], [12.15 m, 0 m], [12.15 m, 6.15 m], [0 m, 6.15 m]]}
      types: {wall: {t: 30 cm, storey: ground..second}}
      storeys:
        - {id: ground, height: 3 m, floors: [{id: slab, thickness: 20 cm, holes: [[[3 m, 4 m], [7.5 m, 4 m], [7.5 m, 6.15 m], [3 m, 6.15 m]]]}]}
        - {id: first, height: 3 m, floors: [{id: slab, material: concrete, holes: [[[3 m, 0 m], [7.6 m, 0 m], [7.6 m, 2 m], [3 m, 2 m]]]}]}
        - {id: second, height: 3 m, material: timber}
      masonry_walls:
        - {id: S, type: wall, start: [0 m, 0 m], end: [12 m, 0 m]}
        - {id: E, type: wall, start: [12 m, 0 m], end: [12 m, 6 m]}
        - {id: N1, type: wall, start: [12 m, 6 m], end: [5 m, 6 m]}
        - {id: N2, type: wall, start: [0 m, 6 m], end: [5 m, 6 m]}
        - {id: W, type: wall, start: [0 m, 6 m], end: [0 m, 0 m]}
        - {id: low, t: 30 cm, storey: ground, h: 2.39 m, start: [9 m, 1 m], end: [9 m, 4 m]}
        - {id: high, t: 30 cm, storey: ground, h: 2.4 m, start: [10 m, 1 m], end: [10 m, 4 m]}
        - {id: stub, t: 30 cm, storey: ground, start: [8 m, 5 m], end: [-1.5 m, 5 m]}
        - {id: free, t: 30 cm, storey: ground, start: [-1.51 m, 4 m], end: [8 m, 4 m]}
        - {id: wing, t: 30 cm, storey: ground, start: [2 m, 2 m], end: [-2 m, 2 m]}
        - {id: return, t: 30 cm, storey: ground, start: [-2 m, 2 m], end: [-2 m, 3 m]}
        - {id: gate, t: 30 cm, storey: ground, start: [-4.6 m, 0 m], end: [-4.6 m, 1 m]}
        - {id: garden, t: 30 cm, storey: ground, start: [2 m, 3 m], end: [-2.1 m, 3 m]}
        - {id: fence, t: 30 cm, storey: ground, start: [8 m, 1 m], end: [-4.6 m, 1 m]}
    expect:
      - {at: [S @ ground], floors: concrete, slabs_bear: false}
      - {at: [S @ first], floors: unknown}
      - {at: [S @ second], floors: unknown}
      - {at: [E @ ground], floors: concrete, slabs_bear: true}
      - {at: [E @ first], slabs_bear: true}
      - {at: [E @ second], floors: timber}
      - {at: [N1 @ ground], floors: concrete, slabs_bear: false}
      - {at: [N2 @ first], floors: concrete, slabs_bear: false}
      - {at: [low], floors: unknown}
      - {at: [high], floors: concrete}
      - {at: [stub], floors: concrete}
      - {at: [free], floors: unknown}
      - {at: [wing], floors: concrete}
      - {at: [garden], floors: unknown}
      - {at: [fence], floors: unknown}
  - title: The length of the line before and after a wall is taken in the wall's own sense, and a floor must bear on two thirds of it
    model:
      types: {wall: {storey: 2, drawn: true, l: 4 m, t: 30 cm, x: 2 m, y: 0 m, angle: 0 deg}}
      storeys: [{id: 1}, {id: 2}]
      masonry_walls:
        - {id: A, type: wall, axis: {sense: 1, start: 1 m, length: 10 m}}
        - {id: B, type: wall, axis: {sense: -1, start: 7 m, length: 10 m}}
    expect:
      at: [2]
      floors_over.takes: &lines {walls: {before: [1.00 m, 3.00 m], after: [5.00 m, 3.00 m], bearing: [0.19900 m, 0.19900 m]}}
      floors_under.takes: *lines
  - model: {storeys: [{id: 1, floors: [{id: a, shaped: true, material: timber}, {id: b, shaped: true}]}, {id: 2, floors: [{id: a, shaped: true, material: timber}, {id: b, shaped: false}]}]}
    expect: [{at: [1], floors_described: true}, {at: [2], floors_described: false}]
  - model:
      storeys: [{id: 1}, {id: 2}]
      masonry_walls: [{id: A, storey: 2, l: 4 m, floor_at_top: {borne: 3.7 m}, floor_at_bottom: {borne: 3.7 m}}]
    expect: {at: [A], slabs_bear: true}
  - title: A wall that is not drawn does not keep the others from their floors
    model:
      building: {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 4 m], [0 m, 4 m]]}
      storeys: [{id: 1, height: 3 m, material: concrete}, {id: 2, height: 3 m, material: concrete}]
      masonry_walls: [{id: A, storey: 2, t: 30 cm, h: 2.8 m, start: [0 m, 2 m], end: [6 m, 2 m]}, {id: B, storey: 2, h: 2.8 m}]
    expect: [{at: [A], between_known_floors: true}, {at: [B], between_known_floors: false}]
