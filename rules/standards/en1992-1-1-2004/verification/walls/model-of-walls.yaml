# The places of the concrete walls must agree with each other and with the outline. The margins are Tiebeam's.
standard: en1992-1-1
entity: rc_wall
source: Geometry
confidence: confirmed

solvers:
  rc_overlaps:
    entity: building
    title: Concrete walls that share a place
    run: layout.wall_clashes.overlaps
    takes:
      walls: &each_wall {each: w in rc_walls, separate: true, "x [m]": w.x, "y [m]": w.y, "l [m]": w.l_w, "angle [deg]": w.angle, "t [m]": w.b_w}
    tables:
      in_other_wall: {entity: rc_wall, title: Longest stretch shared with another concrete wall, rows: walls, columns: {length: m, t: m}}

  rc_runs:
    entity: building
    title: Concrete walls that touch in one straight line
    run: layout.wall_runs.runs
    takes: {walls: *each_wall, "gap [m]": "10[mm]", "bend [deg]": "5[deg]"}
    tables:
      rc_run: {entity: rc_wall, title: The wall's joints with others in line, rows: walls, columns: {at_start: yes_no, at_end: yes_no}}

  rc_walls_outside:
    entity: building
    title: Concrete walls that leave the outline
    when: count(outline) > 2
    run: layout.wall_clashes.outside
    takes:
      walls: *each_wall
      corners: {each: p in outline, "x [m]": p.x, "y [m]": p.y}
    tables:
      rc_outside: {entity: rc_wall, title: Part of the wall outside the outline, rows: walls, columns: {length: m}}

checks:
  model.concrete_wall.place:
    title: The wall has a place of its own
    clause: 5.1.1
    guards: all
    when: {that: placed, otherwise: the wall has no place in plan}
    require:
      that: not in_other_wall.length > min(l_w / 2, max(b_w, in_other_wall.t) + 100[mm])
      otherwise: the wall overlaps another concrete wall in line

  model.concrete_wall.whole:
    title: The wall is not one piece of a longer wall
    clause: 5.1.1
    guards: [seismic.bracing.direction, rc_wall.bending]
    when: {that: placed and seismic, otherwise: the wall takes no share of an earthquake by its place in plan}
    require:
      that: not (rc_run.at_start or rc_run.at_end)
      otherwise: "concrete walls in line that touch are much stiffer than their pieces: write them as one, or leave the gap of their joint"

  model.concrete_wall.outline:
    title: The wall stands within the outline
    clause: 5.1.1
    guards: all
    when: {that: placed and count(outline) > 2, otherwise: "the model has no outline, or the wall has no place in it"}
    valid_if:
      that: not min(1[m], l_w / 2) < rc_outside.length < l_w - 1[mm]
      otherwise: "the wall leaves the outline, which serves every storey: correct one of them"
    require:
      that: not rc_outside.length >= l_w - 1[mm]
      otherwise: "the wall stands outside the outline: correct one of them"

  model.concrete_wall.heights:
    title: The wall's heights agree with the storeys
    clause: 5.1.1
    guards: all
    when: {that: walls_in_storeys, otherwise: the model does not hold the walls of the whole building}
    valid_if:
      - that: not any(h_w < s.storey.z - s.storey.height / 5 for s in storeys)
        otherwise: "the wall ends well below the floor that it would brace: correct h_w"
      - that: not (analysed and h_w > H_total + max(s.height for s in building.storeys))
        otherwise: "the wall rises more than a storey above the roof: correct h_w, or list every storey"
    require:
      that: not any(3 * h_s < 2 * s.storey.height for s in storeys)
      otherwise: "the clear height h_s is less than two thirds of a storey that the wall passes through"

examples:
  - model:
      building: {a_g: 0.2 g}
      storeys: [{id: ground, height: 4.5 m}, {id: first, height: 3 m}]
      rc_walls:
        - {id: under-beams, h_w: 6.91 m, h_s: 3 m}
        - {id: short, h_w: 6.89 m, h_s: 3 m}
        - {id: lift-shaft, h_w: 12 m, h_s: 3 m}
        - {id: tower, h_w: 12.1 m, h_s: 3 m}
        - {id: upper-storey, h_s: 2.99 m}
    expect:
      - {at: [under-beams], model.concrete_wall.heights: pass}
      - {at: [short], model.concrete_wall.heights: out_of_range}
      - {at: [lift-shaft], model.concrete_wall.heights: pass}
      - {at: [tower], model.concrete_wall.heights: out_of_range}
      - {at: [upper-storey], model.concrete_wall.heights: fail}
  - model:
      building: {seismic: true, outline: [[0 m, 0 m], [90 m, 0 m], [0 m, 90 m]]}
      types: {wall: {b_w: 20 cm, l_w: 4 m, x: 2 m, angle: 0 deg}}
      rc_walls:
        - {id: A, type: wall, y: 5 m}
        - {id: through-junction, type: wall, y: 5 m, x: 5.6 m, b_w: 30 cm}
        - {id: B, type: wall, y: 10 m}
        - {id: lapped, type: wall, y: 10 m, x: 5.599 m, b_w: 30 cm}
        - {id: stub, type: wall, y: 10 m, x: 0.01 m, l_w: 0.25 m}
        - {id: C, type: wall, y: 15 m}
        - {id: jointed, type: wall, y: 15 m, x: 6.011 m}
        - {id: wing, type: wall, y: 20 m, x: 0.7 m}
        - {id: long-wing, type: wall, y: 25 m, x: 0.69 m}
        - {id: short, type: wall, y: 30 m, x: -0.3 m, l_w: 1 m}
        - {id: short-outside, type: wall, y: 35 m, x: -0.31 m, l_w: 1 m}
        - {id: astray, type: wall, y: 95 m}
    expect:
      - {at: [astray], model.concrete_wall.outline: fail}
      - {at: [A], model.concrete_wall.place: pass, model.concrete_wall.whole: fail}
      - {at: [through-junction], model.concrete_wall.whole: fail}
      - {at: [B], model.concrete_wall.place: fail}
      - {at: [stub], model.concrete_wall.place: fail}
      - {at: [jointed], model.concrete_wall.whole: pass}
      - {at: [wing], model.concrete_wall.outline: pass}
      - {at: [long-wing], model.concrete_wall.outline: out_of_range}
      - {at: [short], model.concrete_wall.outline: pass}
      - {at: [short-outside], model.concrete_wall.outline: out_of_range}
  - {given: &loose {placed: false, seismic: true, outline: [[0 m, 0 m], [9 m, 0 m], [0 m, 9 m]]}, expect: {model.concrete_wall.whole: not_applicable}}
  - {given: {l_w: 4 m}, expect: {rc_runs.takes: {bend: 5.0 deg}}}
