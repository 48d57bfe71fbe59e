# The frame's members, from the walls with their openings, the beams and the columns.
title: The members of the frame
entity: building
source: Structural analysis

exports: [column_as_framed, as_framed, r_frame, walls_part, coupling_part]

entities:
  frame_member:
    title: Member of the frame
    collection: frame_members
    label: member
    internal: true
    if_empty: none
    links:
      of_masonry: {to: masonry_wall, optional: true, title: "The masonry wall that a pier or a spandrel lies in, or begins in"}
      of_concrete: {to: rc_wall_storey, optional: true, title: The same for a concrete wall}

inputs:
  rigid_end_zones:
    title: Piers, spandrels and beams are rigid where they meet each other
    description: With false, beams and spandrels bend from the centre of one pier to that of the next, which understates their forces.
    yes_no: true
    judgement: true
    default: true
  masonry_flanges_resist:
    title: Bonded masonry flanges take a part of their web's moment, as an axial force
    description: Otherwise they stiffen the web, which draws shear, and each wall is checked for its whole moment by itself.
    yes_no: true
    judgement: true
    default: false

solvers:
  masonry_numbers:
    title: Numbers of the masonry walls
    run: frame.numbers.numbered
    takes: {rows: {each: w in masonry_walls, any: 1}}
    tables: {listed: {entity: masonry_wall, <<: &numbers {title: Place in the list, rows: rows, aside: true, columns: {number: ""}}}}
  concrete_numbers:
    title: Numbers of the concrete walls
    run: frame.numbers.numbered
    takes: {rows: {each: w in rc_walls, any: 1}}
    tables: {listed: {entity: rc_wall, <<: *numbers}}

  frame_layout:
    title: The frame of the building
    run: frame.description.layout
    when: framed
    valid_if:
      that: floors_twist or floors_rigid
      otherwise: flexible floors need the walls' places in plan, and two directions at right angles
    takes:
      storeys:
        each: s in storeys if not s.attic
        height [m]: s.height
        rigid_floor: s.rigid_floor
        rigid_box: s.rigid_box
        steps_back: not s.rigid_floor and count(outline) > 0 and s.floor_area < 0.9 * plan_area
      directions: {each: d in directions, "angle [deg]": d.angle}
      outline:
        x [m]: "[p.x for p in outline] if count(outline) > 0 else [0[m]]"
        y [m]: "[p.y for p in outline] if count(outline) > 0 else [0[m]]"
      masonry:
        each: w in masonry_walls if w.in_frame
        number: w.listed.number
        stack: 0
        <<: &wall
          level: w.storey.level
          x [m]: w.x if all_placed else 0[m]
          y [m]: w.y if all_placed else 0[m]
          angle [deg]: w.angle
        l [m]: w.l
        t [m]: w.t
        E [MPa]: w.k_unplaced * w.E
        G [MPa]: w.k_unplaced * w.G
        A [m2]: w.t * w.l
        I [m4]: w.t * w.l^3 / 12
        A_shear [m2]: w.t * w.l / 1.2
        bonded: junctions_act
      concrete:
        each: w in all_rc_storeys if w.in_frame
        number: w.storey_number
        stack: w.listed.number
        <<: *wall
        l [m]: w.l_w
        t [m]: w.b_w
        E [MPa]: w.E_cm
        G [MPa]: w.G_cm
        A [m2]: w.A_wall
        I [m4]: w.I_wall
        A_shear [m2]: w.A_shear
        bonded: junctions_act and not w.flanged
      openings:
        each: o in all_openings if o.piers_in_frame
        wall: o.listed.number
        offset [m]: o.offset
        width [m]: o.width
        height [m]: o.height
        sill [m]: o.sill if o.couples else 0[m]
        couples: o.couples
        EI_ring [MN*m2]: o.E_cm * o.b_ring * o.h_ring^3 / 12 if o.ring_couples else 0
        GA_ring [MN]: o.G_cm * o.b_ring * o.h_ring / 1.2 if o.ring_couples else 0
      holes:
        each: k in all_rc_holes if k.in_frame
        wall: k.storey_number
        offset [m]: k.opening.offset
        width [m]: k.opening.width
        height [m]: k.opening.height
        sill [m]: k.opening.sill if k.couples else 0[m]
        couples: k.couples
        EI_ring [MN*m2]: 0[MN*m2]
        GA_ring [MN]: 0[MN]
      piers: {each: p in all_piers if p.piers_in_frame, wall: p.listed.number, <<: &pier {"start [m]": p.pier_start, "end [m]": p.pier_end}, primary: p.primary_pier}
      concrete_piers: {each: p in all_rc_piers if p.in_frame, wall: p.storey_number, <<: *pier, primary: "true"}
      coupling_beams:
        each: b in all_coupling_beams if b.between_walls
        stack: b.listed.number
        joins: b.joins.listed.number if exists(b.joins) else 0
        level: b.over_storey
        span [m]: b.l
        EI [MN*m2]: b.E_cm * b.I_beam
        GA [MN]: b.G_cm * b.A_shear_beam
      beams:
        each: b in rc_beams if b.in_frame_placed
        level: b.storey.level
        x [m]: b.x
        y [m]: b.y
        angle [deg]: b.angle
        l [m]: b.l
        b [m]: b.b_w
        EI [MN*m2]: b.E_cm * b.b_w * b.h^3 / 12
        GA [MN]: b.G_cm * b.b_w * b.h / 1.2
      columns:
        each: c in rc_columns if c.in_frame_placed
        level: c.storey.level
        x [m]: c.x
        y [m]: c.y
        angle [deg]: c.angle
        h [m]: c.h
        b [m]: c.b
        E [MPa]: c.E_cm
        G [MPa]: c.G_cm
      cracked: cracked_stiffness
      rigid_ends: rigid_end_zones
      placed: all_placed
      twists: floors_twist
      flanges_resist: junctions_act and masonry_flanges_resist
    tables:
      as_framed: {entity: masonry_wall, rows: masonry, <<: &walls {name: as_framed, title: The wall in the frame, aside: true, columns: {loose: yes_no, bonded: yes_no}}}
      rc_as_framed: {entity: rc_wall_storey, rows: concrete, <<: *walls}
      pier_as_framed: {entity: pier, rows: piers, <<: &piers {name: pier_as_framed, title: The pier in the frame, aside: true, columns: {part: ""}}}
      rc_pier_as_framed: {entity: rc_pier, rows: concrete_piers, <<: *piers}
      spandrel: {entity: opening, rows: openings, title: The spandrel in the frame, aside: true, columns: {span: m, depth: m}}
      link_as_framed: {entity: coupling_beam, rows: coupling_beams, <<: &spans {name: span_as_framed, title: The beam in the frame, aside: true, columns: {found: yes_no}}}
      beam_as_framed: {entity: rc_beam, rows: beams, <<: *spans}
      column_as_framed: {entity: rc_column, rows: columns, title: The column in the frame, aside: true, columns: {loose: yes_no}}
      stiff_centre: {entity: storey, rows: storeys, title: Centre of stiffness in the frame, aside: true, columns: {x: m, y: m}}
      pushed_frame:
        entity: direction
        rows: directions
        title: The frame under forces that grow with the height
        aside: true
        columns: {radii: series m, of_walls: "", coupling: ""}
      axis:
        entity: frame_member
        creates: members
        title: Kind of the member, the ends of the part of it that deforms, and the nodes that they are fixed to
        aside: true
        columns:
          {of_masonry: row of masonry, of_concrete: row of concrete,
           kind: word, level: "", bearing: deg, clamped: yes_no, hinged_1: yes_no, hinged_2: yes_no,
           x_1: m, y_1: m, z_1: m, x_2: m, y_2: m, z_2: m,
           node_x_1: m, node_y_1: m, node_z_1: m, node_x_2: m, node_y_2: m, node_z_2: m}

values:
  junctions_act:
    title: Walls that meet act together, as webs and flanges
    description: Write false to take the walls as separate in their planes, and their junctions as stiffened edges only.
    may_be_given: true
    judgement: true
    formula: given(bonded_junctions) and bonded_junctions
  storey_number:
    entity: rc_wall_storey
    title: A number of its own for the wall in this storey
    formula: listed.number * n_levels + storey.level
  k_unplaced:
    entity: masonry_wall
    title: Reduction of the stiffness for openings that have no place along the wall
    valid_if:
      that: between_floors
      otherwise: "a primary wall reaches from one floor to the next: split a higher one, and give a lower one `primary: false`"
    formula: 1 if piers_placed else k_openings
  ring_couples:
    entity: opening
    title: A ring beam couples the piers beside the spandrel
    formula: couples and given(h_ring)

  between_walls:
    entity: coupling_beam
    title: The beam reaches from the end of its wall to another wall
    formula: framed and all_placed and not pierced
  I_beam:
    entity: coupling_beam
    title: Second moment of area of the uncracked beam
    description: Give it to count a part of the slab.
    unit: m4
    may_be_given: true
    range: [1e-5 m4, 100 m4]
    formula: b * h^3 / 12
  A_shear_beam:
    entity: coupling_beam
    title: Shear area of the uncracked beam
    unit: m2
    may_be_given: true
    range: [0.005 m2, 20 m2]
    formula: b * h / 1.2

  in_frame:
    entity: rc_beam
    title: The beam is a part of the frame, for a column or a concrete wall holds an end of it against turning
    aside: true
    formula: in_frame_placed and span_as_framed.found

  r_frame:
    entity: storey_direction
    title: Torsional radius, from the sway and the twist of the floor in the frame
    unit: m
    formula: at(pushed_frame.radii, storey.level)
  walls_part: {entity: direction, title: Part of the base shear that the walls take, formula: pushed_frame.of_walls}
  coupling_part:
    entity: direction
    title: Part of the walls' overturning moment that beams take off their bases
    formula: pushed_frame.coupling

examples:
  - title: Every analysis of the frame is handed the same members, with I = b h^3 / 12 and a shear area of b h / 1.2
    model:
      building: {<<: &shaken {framed: true, analysed: true, seismic_analysis: modal, frame_pushover: true, pushable: true, lines_apart: true},
                 all_placed: true, bonded_junctions: true, plan_area: 100 m2, outline: [[0 m, 0 m], [20 m, 0 m], [0 m, 10 m]]}
      directions: &directions [{id: x, system_in_frame: true}, {id: y, system_in_frame: true}]
      types: &types {concrete: {E_cm: 30 GPa, G_cm: 12 GPa}}
      storeys:
        - {id: 1, height: 3 m, rigid_floor: false, floor_area: 95 m2}
        - {id: 2, height: 3 m, rigid_floor: false, floor_area: 85 m2}
        - {id: 3, height: 3 m, rigid_floor: true, floor_area: 50 m2}
      masonry_walls:
        - id: M
          <<: &masonry {storey: 1, l: 6 m, t: 20 cm, E: 4000 MPa, G: 1600 MPa, k_unplaced: 0.5, in_frame: true}
          type: concrete
          piers_in_frame: true
          b_ring: 20 cm
          h_ring: 30 cm
          openings: [{offset: 1 m, width: 1 m, height: 1 m, sill: 0.8 m, couples: true}, {offset: 4 m, width: 1 m, height: 1 m, sill: 0.8 m, couples: false}]
      rc_walls:
        - {id: W, type: concrete, l_w: 4 m, b_w: 20 cm, flanged: false, storeys: [{id: 1, in_frame: true}, {id: 2, in_frame: true}, {id: 3, in_frame: false}]}
        - {id: T, type: concrete, l_w: 4 m, b_w: 20 cm, flanged: true, storeys: [{id: 1, in_frame: true}, {id: 2, in_frame: false}, {id: 3, in_frame: false}]}
      rc_beams: [{id: B, type: concrete, storey: 1, in_frame_placed: true, b_w: 30 cm, h: 40 cm}]
    expect:
      frame_layout.takes: &members
        storeys: {steps_back: [false, true, false]}
        outline: {x: [0.0 m, 20.0 m, 0.0 m], y: [0.0 m, 0.0 m, 10.0 m]}
        masonry: {stack: [0.0], E: [2000 MPa], G: [800 MPa], A: [1.200 m2], I: [3.600 m4], A_shear: [1.000 m2]}
        concrete: {number: [4.0, 5.0, 7.0], bonded: [true, true, false]}
        openings: {sill: [0.80 m, 0.00 m], EI_ring: [13.50 MN*m2, 0.0000000 MN*m2], GA_ring: [600.0 MN, 0.0000000 MN]}
        beams: {EI: [48.00 MN*m2], GA: [1200 MN]}
        flanges_resist: false
      frame_quake.takes: *members
      frame_wind.takes: *members
      frame_vibration.takes: *members
      frame_sway.takes: *members
      pushed_layout.takes: &pushed {<<: *members, openings: {sill: [0.80 m, 0.00 m], EI_ring: [0.0 MN*m2, 0.0 MN*m2], GA_ring: [0.0 MN, 0.0 MN]}}
      line_loadings.takes: *pushed
      frame_pushes.takes: *pushed
      frame_buckling.takes: *members
  - title: Walls without a place stand at the origin, and only a hole under a coupling beam has a spandrel
    model:
      building: {<<: *shaken, all_placed: false, floors_rigid: true}
      directions: *directions
      types: *types
      storeys: [{id: 1, height: 3 m, rigid_floor: false, mass: 90 t}, {id: 2, height: 2 m, attic: true, mass: 10 t}]
      masonry_walls: [{id: M, <<: *masonry}]
      rc_walls:
        - id: W
          type: concrete
          l_w: 4 m
          b_w: 20 cm
          storeys: [{id: 1, in_frame: true}]
          openings: [{offset: 1 m, width: 1 m, height: 1 m, sill: 0.8 m}]
    expect:
      frame_layout.takes: &unplaced
        storeys: {steps_back: [false]}
        outline: &origin {x: [0.0 m], y: [0.0 m]}
        masonry: *origin
        concrete: {<<: *origin, bonded: [false]}
        holes: {sill: [0.00 m], EI_ring: [0.00 MN*m2], GA_ring: [0.00 MN]}
        concrete_piers: {primary: [true, true]}
      frame_wind.takes: *unplaced
      frame_quake.takes: &weighed {<<: *unplaced, masses: {level: [1.00, 1.00], x: [0.0 m, 0.0 m], y: [0.0 m, 0.0 m], radius: [0.0 m, 0.0 m]}}
      frame_vibration.takes: *weighed
      frame_sway.takes: *weighed
      pushed_layout.takes: *unplaced
      line_loadings.takes: {<<: *unplaced, masses: {level: [1.00, 1.00], radius: [0.0 m, 0.0 m]}}
      frame_pushes.takes: *weighed
      frame_buckling.takes: {<<: *unplaced, leaning: {x: [0.0 m], y: [0.0 m], radius: [0.0 m]}}
  - model:
      building: {<<: *shaken, all_placed: true}
      directions: *directions
      types: *types
      storeys: [{id: 1, height: 3 m}]
      rc_walls: [{id: W, type: concrete, l_w: 4 m, b_w: 20 cm, coupling_beams: [{id: L, b: 30 cm, h: 40 cm, l: 1 m}]}]
    expect:
      frame_layout.takes: &linked {coupling_beams: {joins: [0.0], EI: [48.00 MN*m2], GA: [1200 MN]}}
      frame_quake.takes: *linked
      frame_wind.takes: *linked
      frame_vibration.takes: *linked
      frame_sway.takes: *linked
      pushed_layout.takes: *linked
      line_loadings.takes: *linked
      frame_pushes.takes: *linked
      frame_buckling.takes: *linked
  - {entity: masonry_wall, given: {between_floors: true, piers_placed: true}, expect: {k_unplaced: 1.00}}
  - {entity: opening, given: {couples: true}, expect: {ring_couples: false}}
  - {entity: coupling_beam, given: {framed: true, all_placed: false, pierced: false}, expect: {between_walls: false}}
  - {entity: rc_beam, given: {in_frame_placed: true, span_as_framed: {found: false}}, expect: {in_frame: false}}
