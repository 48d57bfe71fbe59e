# The places of the walls must agree with each other, with the outline, and with what they stand on. The margins are Tiebeam's.
standard: en1996-1-1
entity: masonry_wall
source: Geometry
confidence: confirmed

solvers:
  masonry_overlaps:
    entity: storey
    title: Structural masonry walls of the storey that share a place
    run: layout.wall_clashes.overlaps
    takes:
      walls:
        each: w in masonry_walls if w.structural
        separate: true
        <<: &placed {"x [m]": w.x, "y [m]": w.y, "l [m]": w.l, "angle [deg]": w.angle, "t [m]": w.t}
    tables:
      in_masonry: {entity: masonry_wall, title: Longest stretch shared with another masonry wall, rows: walls, columns: {length: m, t: m}}

  concrete_overlaps:
    entity: storey
    title: Masonry walls of the storey that share a place with a concrete wall
    run: layout.wall_clashes.overlaps_with
    takes:
      walls: &each_wall {each: w in masonry_walls if w.structural, separate: true, <<: *placed}
      others: {each: w in rc_storeys if w.placed, "x [m]": w.x, "y [m]": w.y, "l [m]": w.l_w, "angle [deg]": w.angle, "t [m]": w.b_w}
    tables:
      in_concrete: {entity: masonry_wall, title: Longest stretch shared with a concrete wall, rows: walls, columns: {length: m, t: m}}

  walls_outside:
    entity: building
    title: Masonry walls that leave the outline
    when: count(outline) > 2
    run: layout.wall_clashes.outside
    takes:
      walls: *each_wall
      corners: {each: p in outline, "x [m]": p.x, "y [m]": p.y}
    tables:
      outside_outline: {entity: masonry_wall, title: Part of the wall outside the outline, rows: walls, columns: {length: m}}

values:
  structural:
    title: The wall braces the building or carries a floor
    description: Any other may be a parapet on top of a wall, or a garden wall.
    formula: primary or area_stated and not bears_no_floor

  along_support:
    title: From the centre of the wall to that of the wall it rests on, along the wall
    unit: m
    formula: (rests_on.x - x) * cos(angle) + (rests_on.y - y) * sin(angle)
  on_support:
    title: Length of the wall that stands on the wall it names
    unit: m
    cases:
      - when: >-
          runs_along(angle, rests_on.angle)
          and abs((x - rests_on.x) * sin(rests_on.angle) - (y - rests_on.y) * cos(rests_on.angle)) <= max(t, rests_on.t)
        formula: max(0, min(l / 2, along_support + rests_on.l / 2) - max(-l / 2, along_support - rests_on.l / 2))
      - formula: 0[m]

functions:
  walls_extent:
    entity: footing
    title: Extent of the footing's walls along a line
    of: {bearing: deg}
    unit: m
    formula: >-
      max(w.x * cos(bearing) + w.y * sin(bearing) + abs(cos(w.angle - bearing)) * w.l / 2 + abs(sin(w.angle - bearing)) * w.t / 2 for w in walls_on_top)
      - min(w.x * cos(bearing) + w.y * sin(bearing) - abs(cos(w.angle - bearing)) * w.l / 2 - abs(sin(w.angle - bearing)) * w.t / 2 for w in walls_on_top)

checks:
  model.wall_place:
    title: The wall has a place of its own
    clause: 5.1(1)P
    guards: all
    when: {that: placed and exists(storey) and structural, otherwise: "the wall has no place in plan, or neither braces nor carries"}
    require:
      - that: not in_masonry.length > min(l / 2, max(t, in_masonry.t) + 100[mm])
        otherwise: the wall overlaps another masonry wall in line
      - that: not (has_rc_walls and in_concrete.length > min(l / 2, max(t, in_concrete.t) + 100[mm]))
        otherwise: the wall overlaps a concrete wall in line

  model.outline:
    title: The wall stands within the outline
    clause: 5.1(1)P
    guards: all
    when: {that: placed and count(outline) > 2 and structural, otherwise: "the model has no outline, or the wall has no place in it"}
    valid_if:
      that: not min(1[m], l / 2) < outside_outline.length < l - 1[mm]
      otherwise: "the wall leaves the outline, which serves every storey: correct one of them"
    require:
      that: not outside_outline.length >= l - 1[mm]
      otherwise: "the wall stands outside the outline: correct one of them, or give a garden wall `primary: false`"

  model.rests_on:
    title: The wall stands on the wall that it names
    clause: 5.1(1)P
    guards: all
    when: {that: placed and given(rests_on), otherwise: "the wall has no place in plan, or names no wall below"}
    require:
      that: not on_support < min(l, rests_on.l) / 2
      otherwise: "the wall named in rests_on is not under this one: correct it, or declare carried_elsewhere"

  model.rests_on_centre:
    title: The wall stands near the middle of the thickness of the wall below
    description: The take-down brings a wall's load down on the centre line of the wall that it rests on.
    clause: 5.1(1)P
    guards: all
    when: {that: placed and exists(rests_on) and on_support > 0 and structural, otherwise: the wall stands on no wall of the model}
    require:
      that: >-
        not abs((x - rests_on.x) * sin(rests_on.angle) - (y - rests_on.y) * cos(rests_on.angle)) > rests_on.t / 5
        or rests_on.floor_moments_given or not rests_on.combine or rests_on.joints_derived
      otherwise: "the wall stands well off the centre of the one below, and bends it: give that wall's M_G_top and other moments in place of e_floor"

  model.rests_on_one:
    title: The wall's load goes to every wall under it
    clause: 5.1(1)P
    guards: all
    when:
      that: placed and (exists(rests_on) and on_support > 0 or given(carried_elsewhere) and carried_elsewhere and exists(storey.below))
      otherwise: the model says nothing of what the wall stands on
    valid_if:
      that: by_plan or not exists(rests_on) or l - overhang - on_support <= 2 * t
      otherwise: "the wall also stands on a wall that rests_on does not name, and that gets none of its load: divide it there"
    require:
      that: exists(rests_on) or not overhang < l / 2
      otherwise: "the wall stands on a wall of the model, so give rests_on in place of carried_elsewhere"

  model.footing:
    entity: footing
    title: The footing lies under the whole of its walls
    clause: 5.1(1)P
    guards: all
    when: {that: under_walls, otherwise: no wall of the model stands on the footing}
    require:
      - {that: not l_on_top > L + sum(t_on_top), otherwise: the footing is shorter than its walls}
      - {that: not max(t_on_top) > B, otherwise: the footing is narrower than its wall}
      - that: >-
          count(walls_on_top) == 0 or not (walls_extent(mean(w.angle for w in walls_on_top)) > L + max(w.t for w in walls_on_top)
          or walls_extent(mean(w.angle for w in walls_on_top) + 90[deg]) > B + 50[mm])
        otherwise: the walls that name this footing stand too far apart to share it

  model.tributary_areas:
    entity: storey
    title: The walls carry no more floor than there is
    clause: 5.1(1)P
    description: Load that is not there adds to the shear resistance. The margin is for balconies and eaves.
    guards: all
    require: {that: "A_carried <= 150[%] * floor_area", otherwise: the tributary areas add up to far more than the floor}

examples:
  - title: Copies and laps, beside a junction, a cavity wall and a parapet
    model:
      types: {wall: {storey: ground, t: 20 cm, l: 4 m, x: 2 m, angle: 0 deg}}
      storeys: [{id: ground, height: 3 m}]
      rc_walls: [{id: core, x: 5.6 m, y: 50 m, angle: 0 deg, l_w: 4 m, b_w: 30 cm}]
      masonry_walls:
        - {id: A, type: wall, y: 0 m}
        - {id: copy, type: wall, y: 0.02 m, angle: 180 deg}
        - {id: B, type: wall, y: 10 m}
        - {id: through-junction, type: wall, y: 10 m, x: 5.6 m, t: 30 cm}
        - {id: cross, type: wall, y: 10 m, x: 3.8 m, angle: 90 deg}
        - {id: C, type: wall, y: 20 m}
        - {id: lapped, type: wall, y: 20 m, x: 5.599 m, t: 30 cm}
        - {id: inner, type: wall, y: 30 m}
        - {id: outer, type: wall, y: 30.2 m}
        - {id: parapet, type: wall, y: 30 m, primary: false, A_trib: 0 m2}
        - {id: D, type: wall, y: 40 m}
        - {id: nib, type: wall, y: 40 m, x: 4.04 m, l: 0.25 m, primary: false, A_trib: 1 m2}
        - {id: stub, type: wall, y: 40 m, x: 0.01 m, l: 0.25 m}
        - {id: E, type: wall, y: 60 m}
        - {id: turned-copy, type: wall, y: 60 m, angle: 12 deg}
        - {id: F, type: wall, y: 70 m}
        - {id: shifted-copy, type: wall, y: 70.17 m}
        - {id: G, type: wall, y: 80 m}
        - {id: sharp-corner, type: wall, x: 1.879 m, y: 80.684 m, angle: 20 deg}
        - {id: at-core, type: wall, y: 50 m}
        - {id: in-core, type: wall, y: 50 m, x: 9.199 m}
        - {id: stub-in-core, type: wall, y: 50 m, x: 5.6 m, l: 0.25 m}
    expect:
      - {at: [A], model.wall_place: fail}
      - {at: [copy], model.wall_place: fail}
      - {at: [B], model.wall_place: pass}
      - {at: [through-junction], model.wall_place: pass}
      - {at: [cross], model.wall_place: pass}
      - {at: [C], model.wall_place: fail}
      - {at: [inner], model.wall_place: pass}
      - {at: [parapet], model.wall_place: not_applicable}
      - {at: [nib], model.wall_place: pass}
      - {at: [stub], model.wall_place: fail}
      - {at: [turned-copy], model.wall_place: fail}
      - {at: [shifted-copy], model.wall_place: fail}
      - {at: [sharp-corner], model.wall_place: pass}
      - {at: [at-core], model.wall_place: pass}
      - {at: [in-core], model.wall_place: fail}
      - {at: [stub-in-core], model.wall_place: fail}
  - model:
      building: {outline: [[0 m, 0 m], [10 m, 0 m], [0 m, 10 m]]}
      types: {wall: {t: 30 cm, l: 4 m, y: 2 m, angle: 0 deg}}
      masonry_walls:
        - {id: facade, type: wall, x: 5 m, y: -0.29 m}
        - {id: wing, type: wall, x: 0.7 m}
        - {id: long-wing, type: wall, x: 0.69 m}
        - {id: short, type: wall, x: -0.3 m, l: 1 m}
        - {id: short-outside, type: wall, x: -0.31 m, l: 1 m}
        - {id: astray, type: wall, x: 20 m}
        - {id: garden, type: wall, x: 20 m, primary: false}
    expect:
      - {at: [facade], model.outline: pass}
      - {at: [wing], model.outline: pass}
      - {at: [long-wing], model.outline: out_of_range}
      - {at: [short], model.outline: pass}
      - {at: [short-outside], model.outline: out_of_range}
      - {at: [astray], model.outline: fail}
      - {at: [garden], model.outline: not_applicable}
  - title: Walls on a turned wall of 6 m, with another in line before it
    model:
      types:
        lower: {storey: ground, angle: 36.87 deg, l: 6 m, t: 30 cm}
        upper: {storey: first, rests_on: base, x: 10 m, y: 20 m, angle: 36.87 deg, l: 4 m, t: 20 cm}
      storeys: [{id: ground}, {id: first}]
      masonry_walls:
        - {id: base, type: lower, x: 10 m, y: 20 m}
        - {id: next, type: lower, x: 5.2 m, y: 16.4 m}
        - {id: beside, type: upper, x: 10.177 m, y: 19.764 m}
        - {id: distant, type: upper, x: 10.183 m, y: 19.756 m}
        - {id: across, type: upper, angle: 126.87 deg}
        - {id: half-on, type: upper, x: 12.392 m, y: 21.794 m}
        - {id: half-off, type: upper, x: 12.408 m, y: 21.806 m}
        - {id: on-one, type: upper, x: 8.888 m, y: 19.166 m}
        - {id: on-two, type: upper, x: 8.872 m, y: 19.154 m}
        - {id: on-beam, storey: first, carried_elsewhere: true, x: 12.408 m, y: 21.806 m, angle: 36.87 deg, l: 4 m, t: 20 cm}
        - {id: not-on-beam, storey: first, carried_elsewhere: true, x: 12.392 m, y: 21.794 m, angle: 36.87 deg, l: 4 m, t: 20 cm}
    expect:
      - {at: [beside], on_support: 4.000 m, model.rests_on: pass}
      - {at: [distant], on_support: 0.000 m, model.rests_on: fail, model.rests_on_one: not_applicable}
      - {at: [across], model.rests_on: fail}
      - {at: [half-on], on_support: 2.010 m, model.rests_on: pass, model.rests_on_one: pass}
      - {at: [half-off], model.rests_on: fail}
      - {at: [on-one], on_support: 3.610 m, model.rests_on_one: pass}
      - {at: [on-two], model.rests_on_one: out_of_range}
      - {at: [on-beam], model.rests_on_one: pass}
      - {at: [not-on-beam], model.rests_on_one: fail}
  - model:
      types: {wall: {angle: 90 deg, l: 4 m, t: 30 cm, x: 0 m, y: 2 m}}
      footings: [{id: fits, B: 0.3 m, L: 3.7 m}, {id: short, L: 3.69 m}, {id: narrow, B: 0.29 m}, {id: shared, B: 1 m, L: 8.7 m}, {id: gap, L: 8.69 m}, {id: aside, B: 0.99 m}]
      masonry_walls:
        - {id: A, type: wall, footing: fits}
        - {id: B, l: 4 m, t: 30 cm, footing: short}
        - {id: C, t: 30 cm, footing: narrow}
        - {id: D, type: wall, footing: shared}
        - {id: E, type: wall, footing: shared, x: 0.75 m, y: 7 m}
        - {id: F, type: wall, footing: gap}
        - {id: G, type: wall, footing: gap, y: 7 m}
        - {id: H, type: wall, footing: aside}
        - {id: I, type: wall, footing: aside, x: 0.75 m}
    expect:
      - {at: [fits], model.footing: pass}
      - {at: [short], model.footing: fail}
      - {at: [narrow], model.footing: fail}
      - {at: [shared], model.footing: pass}
      - {at: [gap], model.footing: fail}
      - {at: [aside], model.footing: fail}
  - model:
      storeys: [{id: ground, floor_area: 40 m2}, {id: first, floor_area: 40 m2}]
      masonry_walls: [{id: A, storey: ground, A_trib: 60 m2}, {id: B, storey: first, A_trib: 60.1 m2}]
    expect: [{at: [ground], model.tributary_areas: pass}, {at: [first], model.tributary_areas: fail}]
  - title: A wall may stand a fifth of the lower one's thickness off its centre
    model:
      storeys: [{id: ground}, {id: first}]
      types:
        lower: {storey: ground, angle: 30 deg, l: 4 m, t: 30 cm, x: 1 m, y: 1 m}
        upper: {storey: first, angle: 30 deg, l: 4 m, t: 20 cm, x: 0.9695 m, y: 1.0528 m}
      masonry_walls:
        - {id: A, type: lower, e_floor: 0 mm}
        - {id: B, type: lower, M_G_top: 9 kNm}
        - {id: C, type: lower, combine: false}
        - {id: near, type: upper, rests_on: A, x: 0.9705 m, y: 1.0511 m}
        - {id: aside, type: upper, rests_on: A}
        - {id: with-moments, type: upper, rests_on: B}
        - {id: with-cases, type: upper, rests_on: C}
    expect:
      - {at: [near], model.rests_on_centre: pass}
      - {at: [aside], model.rests_on_centre: fail}
      - {at: [with-moments], model.rests_on_centre: pass}
      - {at: [with-cases], model.rests_on_centre: pass}
  - title: Pairs of turned walls that reach over 9 m along their footing and 1.05 m across it
    model:
      types:
        near: {angle: 36.87 deg, l: 4 m, t: 30 cm, x: 1 m, y: 2 m}
        far: {angle: 36.87 deg, l: 4 m, t: 30 cm, x: 4.55 m, y: 5.6 m}
      footings: [{id: fits, B: 1.002 m, L: 8.702 m}, {id: short, B: 1.002 m, L: 8.698 m}, {id: narrow, B: 0.998 m, L: 8.702 m}]
      masonry_walls:
        - {id: A, type: near, footing: fits}
        - {id: B, type: far, footing: fits}
        - {id: C, type: near, footing: short}
        - {id: D, type: far, footing: short}
        - {id: E, type: near, footing: narrow}
        - {id: F, type: far, footing: narrow}
    expect: [{at: [fits], model.footing: pass}, {at: [short], model.footing: fail}, {at: [narrow], model.footing: fail}]
  - title: A wall with less than a millimetre within reach of the outline stands outside it
    model:
      building: {outline: [[0 m, 0 m], [10 m, 0 m], [0 m, 10 m]]}
      types: {wall: {t: 30 cm, l: 4 m, y: 2 m, angle: 0 deg}}
      masonry_walls: [{id: touches, type: wall, x: -2.29895 m}, {id: outside, type: wall, x: -2.29905 m}, {id: unplaced}]
    expect:
      - {at: [touches], model.outline: out_of_range}
      - {at: [outside], model.outline: fail}
      - {at: [unplaced], model.outline: not_applicable}
  - title: Walls that the checks do not concern, and a short one that they do
    model:
      types: {wall: {storey: first, x: 0 m, y: 0 m, angle: 0 deg, l: 4 m, t: 30 cm}}
      storeys: [{id: ground}, {id: first}]
      masonry_walls:
        - {id: base, type: wall, storey: ground}
        - {id: lowest, type: wall, storey: ground, y: 9 m, carried_elsewhere: true}
        - {id: unplaced, storey: first, rests_on: base}
        - {id: distant, type: wall, y: 5 m, rests_on: base}
        - {id: parapet, type: wall, y: 0.1 m, rests_on: base, primary: false, A_trib: 0 m2}
        - {id: pier, type: wall, l: 0.5 m, rests_on: base}
    expect:
      - {at: [base], model.outline: not_applicable, model.rests_on: not_applicable, model.rests_on_centre: not_applicable}
      - {at: [lowest], model.rests_on_one: not_applicable}
      - {at: [unplaced], model.wall_place: not_applicable, model.rests_on: not_applicable}
      - {at: [unplaced], model.rests_on_centre: not_applicable, model.rests_on_one: not_applicable}
      - {at: [distant], model.rests_on_centre: not_applicable}
      - {at: [parapet], model.rests_on_centre: not_applicable}
      - {at: [pier], model.rests_on_centre: pass, model.rests_on_one: pass}
  - title: A wall that is not carried elsewhere, in a model that links no walls
    model:
      storeys: [{id: ground}, {id: first}]
      masonry_walls: [{id: A, storey: first, carried_elsewhere: false, x: 0 m, y: 0 m, angle: 0 deg, l: 4 m, t: 30 cm}]
    expect: [{at: [A], model.rests_on_one: not_applicable}]
  - title: Walls of two thicknesses, and a wall beyond the end of its support
    model:
      types: {wall: {storey: ground, angle: 0 deg, l: 4 m, t: 30 cm, x: 0 m, y: 0 m}}
      storeys: [{id: ground}, {id: first}]
      footings: [{id: fits, B: 1 m, L: 8.75 m}, {id: narrow, B: 0.25 m}]
      masonry_walls:
        - {id: A, type: wall, footing: fits}
        - {id: B, type: wall, footing: fits, x: 5 m, t: 20 cm}
        - {id: C, storey: ground, footing: narrow, t: 30 cm}
        - {id: D, storey: ground, footing: narrow, t: 20 cm}
        - {id: beyond, type: wall, storey: first, rests_on: A, x: 9 m}
    expect:
      - {at: [fits], model.footing: pass}
      - {at: [narrow], model.footing: fail}
      - {at: [beyond], on_support: 0.000 m}
  - title: A short wall may lap another by half its length
    model:
      types: {stub: {storey: ground, angle: 0 deg, l: 0.6 m, t: 30 cm, x: 2.01 m}}
      storeys: [{id: ground, height: 3 m}]
      rc_walls: [{id: core, x: 0 m, y: 9 m, angle: 0 deg, l_w: 4 m, b_w: 30 cm}]
      masonry_walls: [{id: A, type: stub, x: 0 m, y: 0 m, l: 4 m}, {id: at-wall, type: stub, y: 0 m}, {id: at-core, type: stub, y: 9 m}]
    expect: [{at: [at-wall], model.wall_place: pass}, {at: [at-core], model.wall_place: pass}]
  - {given: &loose {placed: false, structural: true, outline: [[0 m, 0 m], [9 m, 0 m], [0 m, 9 m]]}, expect: {model.outline: not_applicable}}
  - model:
      building: {outline: [[0 m, 0 m], [9 m, 0 m], [0 m, 9 m]]}
      storeys: [{id: 1}, {id: 2}]
      masonry_walls: [{id: A, storey: 1, structural: false, t: 20 cm, start: [20 m, 0 m], end: [24 m, 0 m]}, {id: B, storey: 1, structural: false, t: 20 cm, start: [20 m, 0 m], end: [24 m, 0 m]}]
    expect: {at: [A], model.outline: not_applicable, model.wall_place: not_applicable}
