# The area of each floor, where its middle lies, and how much of it is open to the sky.
entity: floor
source: Geometry
confidence: confirmed

exports: [floors_detailed, area_scale, A_plan, A_open, A_overlap, x_floor, y_floor, r_floor, floors_shaped, x_floors, y_floors, r_floors, roofed]

entities:
  floor:
    links:
      of_building: {to: building, reverse: all_floors, formula: building}

solvers:
  rings_drawn:
    title: Whether the floor's outline and holes make a shape
    run: load_path.floors.shapes.soundness
    when: own_shape or shaped and count(holes) > 0
    takes: {corners: {"x [m]": ring_x, "y [m]": ring_y}, rings: ring_sizes}
    gives: {simple: yes_no, holes_inside: yes_no, some_left: yes_no}
  floor_shapes:
    entity: building
    title: Measures of the floors
    run: load_path.floors.shapes.measures
    takes:
      floors: {each: f in all_floors if f.roofed, level: f.level}
      corners: {"x [m]": "[f.ring_x for f in all_floors if f.roofed]", "y [m]": "[f.ring_y for f in all_floors if f.roofed]"}
      rings: "[f.ring_sizes for f in all_floors if f.roofed]"
    valid_if: {that: all(f.shaped for f in all_floors if f.roofed) or plan_measures.area > 0}
    tables:
      shape: {entity: floor, title: The floor's shape, aside: true, rows: floors, columns: {area: m2, x: m, y: m, radius: m, open: m2, overlap: m2}}

values:
  floors_detailed:
    entity: storey
    title: The storey's floors say more than its g_k, q_k and floor_area
    formula: given(floors) or any(given(f.g_finishes) or given(f.pitch) or not f.roofed for f in floors)
  area_scale:
    entity: storey
    title: The floor area that the storey gives, over that of its floors
    formula: floor_area / sum(f.A_plan for f in floors) if given(floor_area) else 1
  roofed: {title: The floor is there, aside: true, formula: not roofless}
  A_plan: {title: "Area in plan, less the holes", unit: m2, formula: shape.area if roofed else 0}
  A_open: {title: Area that no higher floor covers, unit: m2, formula: shape.open if roofed else 0}
  A_overlap: {title: Area shared with other floors of the storey, unit: m2, formula: shape.overlap}
  x_floor: {title: "Centroid of the floor, x", unit: m, formula: shape.x if roofed else x_plan}
  y_floor: {title: "Centroid of the floor, y", unit: m, formula: shape.y if roofed else y_plan}
  r_floor: {title: Polar radius of gyration of the floor, unit: m, formula: shape.radius if roofed else 0}

  floors_shaped:
    entity: storey
    title: A floor of the storey has an outline or holes of its own
    formula: any(f.own_shape or count(f.holes) > 0 for f in floors)
  floor_area:
    entity: storey
    title: Area of the floor at the top of the storey
    symbol: A_floor
    unit: m2
    may_be_given: true
    range: [1 m2, 1e6 m2]
    formula: sum(f.A_plan for f in floors) if floors_shaped else plan_area
  x_floors:
    entity: storey
    title: "Centroid of the storey's floors, x"
    unit: m
    formula: sum(f.A_plan * f.x_floor for f in floors) / sum(f.A_plan for f in floors) if floors_shaped else x_plan
  y_floors:
    entity: storey
    title: "Centroid of the storey's floors, y"
    unit: m
    formula: sum(f.A_plan * f.y_floor for f in floors) / sum(f.A_plan for f in floors) if floors_shaped else y_plan
  r_floors:
    entity: storey
    title: Polar radius of gyration of the storey's floors
    unit: m
    cases:
      - when: floors_shaped
        formula: sqrt(sum(f.A_plan * (f.r_floor^2 + (f.x_floor - x_floors)^2 + (f.y_floor - y_floors)^2) for f in floors) / sum(f.A_plan for f in floors))
      - formula: r_plan

refuse:
  - {if: (given(outline) or given(holes)) and not rings_drawn.simple, because: "its outline or a hole crosses itself or has no area: list the corners in order around it"}
  - {if: given(holes) and not rings_drawn.holes_inside, because: a hole lies outside the floor}
  - {if: given(holes) and not rings_drawn.some_left, because: its holes leave nothing of the floor}

examples:
  - title: Two floors of 10 m2 and 30 m2, and the parallel axes of their radii
    model:
      storeys:
        - id: 1
          floor_area: 30 m2
          floors:
            - {id: a, own_shape: true, A_plan: 10 m2, x_floor: 1 m, y_floor: 2 m, r_floor: 3 m}
            - {id: b, own_shape: false, A_plan: 30 m2, x_floor: 5 m, y_floor: 10 m, r_floor: 4 m}
    expect: {at: [1], floors_shaped: true, area_scale: 0.750, x_floors: 4.00 m, y_floors: 8.00 m, r_floors: 5.408 m}
  - {given: {roofed: false}, expect: {A_plan: 0.0 m2, A_open: 0.0 m2, r_floor: 0.0 m}}
  - {entity: storey, given: {pitch: 30 deg}, expect: {floors_detailed: true}}
  - {given: {outline: [[0 m, 0 m], [6 m, 4 m], [6 m, 0 m], [0 m, 5 m]]}, expect: {refused: crosses itself}}
  - given: {outline: &square [[0 m, 0 m], [6 m, 0 m], [6 m, 6 m], [0 m, 6 m]], holes: [[[7 m, 1 m], [8 m, 1 m], [8 m, 2 m]]]}
    expect: {refused: a hole lies outside the floor}
  - {given: {outline: *square, holes: [*square]}, expect: {refused: leave nothing of the floor}}
  - {given: {outline: *square, holes: [[[1 m, 1 m], [3 m, 1 m], [3 m, 3 m]]]}, expect: {A_plan: 34.00 m2, floors_shaped: true}}
  - model:
      building: {outline: *square}
      storeys: [{id: 1, floors: [{id: a, holes: [[[7 m, 1 m], [8 m, 1 m], [8 m, 2 m]]]}]}]
    expect: {refused: a hole lies outside the floor}
