# Where the ends of beams and the feet of columns bear on masonry. Each becomes a concentrated load of its wall.
title: Bearings on masonry, from the plan
entity: concentrated_load

exports: [from_plan]

inputs:
  in_wall_loads:
    entity: concentrated_load
    title: The wall's tributary area or axial forces already hold this load
    yes_no: true
    judgement: true
    default: false
  widest_doorway:
    entity: building
    title: Widest gap between two walls in line that has a lintel
    description: Beside a cross wall, half of it counts.
    unit: m
    range: [0 m, 8 m]
    default: 3 m
  beam_bearing:
    entity: building
    title: Length over which a beam bears on the end of a wall, where the plan shows no overlap
    unit: mm
    range: [50 mm, 600 mm]
    default: 200 mm

solvers:
  seating:
    entity: building
    title: The bearings of beams and columns on masonry walls
    run: load_path.seats.bearings
    when: loads_from_plan and (any(b.in_plan for b in rc_beams) or any(c.in_plan for c in rc_columns))
    takes:
      walls: {each: m in masonry_walls if m.in_plan, <<: &placed {level: m.storey.level, "x [m]": m.x, "y [m]": m.y, "angle [deg]": m.angle}, "l [m]": m.l, "t [m]": m.t, bears: m.bears}
      concrete: {each: m in all_rc_storeys if m.in_plan, <<: *placed, "l [m]": m.l_w, "t [m]": m.b_w, bears: "true"}
      beams: {each: m in rc_beams if m.in_plan, <<: *placed, "l [m]": m.l, "t [m]": m.b_w, bears: "true"}
      columns: {each: m in rc_columns if m.in_plan, <<: *placed, "l [m]": m.h, "t [m]": m.b, bears: "true"}
      names: {each: m in rc_beams if m.in_plan, id: m.id}
      column_names: {each: m in rc_columns if m.in_plan, id: m.id}
      counts: "[m.n_path_openings for m in masonry_walls if m.in_plan]"
      openings:
        offset [m]: "[m.opening_offsets for m in masonry_walls if m.in_plan]"
        width [m]: "[m.opening_widths for m in masonry_walls if m.in_plan]"
        height [m]: "[m.opening_heights for m in masonry_walls if m.in_plan]"
      doorway [m]: widest_doorway
      bearing [m]: beam_bearing
    tables:
      seat:
        entity: concentrated_load
        title: The bearing in the plan
        aside: true
        creates: bearings
        columns: {id: word, parent: row of walls, number: "", start: m, length: m, breadth: m, lengthwise: yes_no}

values:
  opening_placed: {entity: opening, title: The opening has a place and a width, aside: true, formula: given(offset) and given(width)}
  n_path_openings: {entity: masonry_wall, title: Number of openings that have a place, formula: count(o for o in openings if o.opening_placed)}
  opening_offsets: {entity: masonry_wall, title: Their offsets, unit: m, formula: "[o.offset for o in openings if o.opening_placed]"}
  opening_widths: {entity: masonry_wall, title: Their widths, unit: m, formula: "[o.width for o in openings if o.opening_placed]"}
  opening_heights: {entity: masonry_wall, title: Their heights, unit: m, formula: "[o.height if given(o.height) else 0 for o in openings if o.opening_placed]"}

  from_plan: {title: A beam or column of the model bears here, aside: true, formula: loads_from_plan and is_known(seat.number)}
  a_1:
    title: From the start of the wall to the nearer edge of the bearing
    unit: mm
    may_be_given: true
    range: [0 mm, 200 m]
    when: from_plan
    formula: clamp(seat.start + (seat.length - l_b) / 2, 0, l - l_b)
  l_b:
    title: Side of the bearing along the wall
    unit: mm
    may_be_given: true
    range: [10 mm, 5 m]
    sizes: [100 mm, 150 mm, 200 mm, 250 mm, 300 mm, 400 mm, 500 mm, 600 mm]
    when: from_plan
    formula: seat.length
  t_b:
    title: Side of the bearing across the wall
    unit: mm
    may_be_given: true
    range: [10 mm, 3 m]
    sizes: [100 mm, 150 mm, 200 mm, 250 mm, 300 mm]
    when: from_plan
    formula: seat.breadth
  h_c:
    title: Height of the wall up to the bearing
    unit: m
    may_be_given: true
    range: [0.1 m, 30 m]
    when: from_plan
    formula: h

examples:
  - {given: {from_plan: true, l: 4 m, l_b: 200 mm, seat: {start: 1 m, length: 0.5 m}}, expect: {a_1: 1150 mm}}
  - {given: {from_plan: true, l: 4 m, l_b: 400 mm, seat: {start: 0 m, length: 0.2 m}}, expect: {a_1: 0.0 mm}}
  - {given: {from_plan: true, l: 4 m, l_b: 400 mm, seat: {start: 3.8 m, length: 0.2 m}}, expect: {a_1: 3600 mm}}
  - entity: masonry_wall
    given: {openings: [{offset: 1 m, width: 1 m}, {width: 1 m}]}
    expect: {opening_heights: [0.0 m], widest_doorway: 3.00 m, beam_bearing: 200 mm}
  - title: Concrete always bears
    model:
      building: {loads_from_plan: true}
      storeys: [{id: 1, height: 3 m}]
      rc_walls: [{id: W, b_w: 20 cm, start: [6 m, 0 m], end: [6 m, 4 m]}]
      rc_beams: [{id: B, storey: 1, start: [0 m, 0 m], end: [6 m, 4 m], b_w: 20 cm, h: 40 cm}]
      rc_columns: [{id: C, storey: 1, x: 3 m, y: 2 m, b: 20 cm, h: 20 cm}]
    expect: {seating.takes: {concrete: {bears: [true]}, beams: {bears: [true]}, columns: {bears: [true]}}}
  - title: One beam in the plan is enough for the search
    model:
      building: {loads_from_plan: true}
      storeys: [{id: 1, height: 3 m}]
      masonry_walls: [{id: W, storey: 1, t: 30 cm, h: 3 m, start: [0 m, -2 m], end: [0 m, 2 m]}]
      rc_beams: [{id: B, storey: 1, start: [0 m, 0 m], end: [4 m, 0 m], b_w: 20 cm, h: 40 cm}, {id: loose}]
    expect: {at: [W, under B], l_b: 200 mm}
