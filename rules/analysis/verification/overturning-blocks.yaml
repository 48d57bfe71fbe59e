# The mechanisms by which a masonry wall overturns, with the walls that stand on it, and their virtual work.
title: Rigid blocks that overturn
entity: masonry_wall
exports: [blocks, h_blocks, h_crack, z_hinge, ties_hold, ties_located, stack_pushed]

entities:
  stack_part:
    title: Wall that overturns with another
    parent: masonry_wall
    collection: stack
    label: part
    internal: true
    if_empty: none
    links:
      wall: {to: masonry_wall}
  mechanism:
    title: Mechanism of overturning
    parent: masonry_wall
    collection: mechanisms
    label: mechanism
    if_empty: none

inputs:
  tie_strength:
    title: Strength of the ties that hold the wall's top, for each metre of the wall
    description: The lesser of the steel and its anchorages. The ties stand at most 15 thicknesses apart. Or give `F_tie` and `s_tie`.
    unit: kN/m
    range: [0 kN/m, 500 kN/m]
    default: 0 kN/m
    sizes: [0 kN/m, 1 kN/m, 2 kN/m, 3 kN/m, 4 kN/m, 5 kN/m, 6 kN/m, 8 kN/m, 10 kN/m, 12 kN/m, 15 kN/m, 20 kN/m, 25 kN/m, 30 kN/m, 40 kN/m, 50 kN/m]
  F_tie:
    title: Strength of one tie that holds the wall's top, the lesser of its steel and its anchorages
    unit: kN
    range: [0 kN, 2000 kN]
    sizes: [5 kN, 10 kN, 15 kN, 20 kN, 25 kN, 30 kN, 40 kN, 50 kN, 60 kN, 80 kN, 100 kN, 125 kN, 150 kN, 200 kN]
  s_tie: {title: Distance between the ties along the wall, unit: m, range: [0.2 m, 50 m]}
  h_tie: {title: "Height of the ties above the wall's foot", unit: m, range: [0.1 m, 30 m]}
  ties_at_top:
    entity: building
    title: Ties that give no `h_tie` hold the very top of their wall, all along it
    yes_no: true
    judgement: true
  h_thrust: {title: "Height of the thrust above the wall's foot, where it is below the top", unit: m, range: [0.1 m, 30 m]}
  W_leaning: {title: "Weight that pushes on the wall's top in an earthquake, but bears on something else", unit: kN, range: [0 kN, 1e4 kN]}

solvers:
  stacking:
    entity: building
    title: The walls that stand in line over each wall
    run: overturning.stacks.stacks
    when: existing and seismic
    takes:
      walls:
        each: w in masonry_walls
        id: w.id
        "on": w.rests_on.id if given(w.rests_on) and not (w.placed and w.rests_on.placed) else w.id
        placed: w.placed and given(w.storey)
        level: w.storey.level if given(w.storey) else 0
        x [m]: w.x if w.placed else 0
        y [m]: w.y if w.placed else 0
        angle [deg]: w.angle if w.placed else 0
        l [m]: w.l
        t [m]: w.t
        h [m]: w.h
    tables:
      in_stack:
        entity: stack_part
        title: The part of the wall that stands over the lowest one
        aside: true
        creates: parts
        columns: {id: word, parent: row of walls, wall: row of walls, share: "", start: m, end: m, offset: m, t_cross: m, gap: m}
  virtual_work:
    title: Virtual work of the wall's mechanisms, for a unit rotation about its foot
    run: overturning.blocks.mechanisms
    titles:
      restoring: Virtual work of the weights, which holds the wall
      pushing: Virtual work of the thrusts, which tips the wall
      softening: Loss of that holding work for a unit rotation
      W: Sum of the weights that move
      W_dx: Sum of the weights times their virtual sway
      W_dx2: Sum of the weights times the square of their virtual sway
      floor_dx: Virtual sway of the highest floor that rests on the wall
    when: existing and seismic
    valid_if:
      that: not given(storey) or not exists(storey.above) or storey.above.all_linked or placed and storey.above.all_located or held_at_top
      otherwise: "the walls over this one overturn with it, so give the walls their places in plan, or rests_on"
    takes:
      parts:
        each: p in stack
        id: p.wall.id
        start [m]: p.start_part
        end [m]: p.end_part
        z [m]: p.z_part
        h [m]: p.wall.h
        t [m]: p.wall.t_tipping
        offset [m]: p.offset_part
        weight [kN]: p.in_stack.share * p.wall.G_wall
        h_weight [m]: p.wall.h_weight
        taper: max(0, p.wall.h / p.wall.h_weight - 2) if p.wall.gabled else 0
        leaf [kN]: p.in_stack.share * p.wall.G_outer
        N_top [kN]: p.in_stack.share * max(0, p.wall.N_gravity - p.wall.G_wall / 2)
        e_top [mm]: abs(p.wall.e_floor) if given(p.wall.e_floor) else 0
        leaning [kN]: p.in_stack.share * p.wall.W_leaning if given(p.wall.W_leaning) else 0
        thrust [kN]: p.in_stack.share * p.wall.l * p.wall.thrust
        h_thrust [m]: p.wall.h_thrust if given(p.wall.h_thrust) else p.wall.h
        face [m]: p.in_stack.share * p.wall.A_face / p.wall.h
        pressure [kN/m]: p.in_stack.share * p.wall.l * p.wall.p_behind
        tie [kN]: p.in_stack.share * p.wall.l * p.wall.ties_hold
        h_tie [m]: p.wall.h_tied
        tie_below: given(p.wall.h_tie) and p.wall.h_tie < p.wall.h
        held: p.wall.held_at_top
        crushing [kN/m]: p.in_stack.share * p.wall.N_crushing / p.wall.t_tipping
        t_cross [m]: p.in_stack.t_cross if p.crosses_close else 0
    tables:
      blocks:
        entity: mechanism
        title: Sums of the virtual work
        creates: mechanisms
        columns:
          {id: word, restoring: kNm, tying: kNm, pushing: kNm, softening: kNm, W: kN, W_dx: kNm, W_dx2: kN*m2, floor_dx: m,
           height: m, crack: m, sense: "", h_bonded: m, t_bonded: m, swept: m3, place: m, z_hinge: m}

values:
  held_at_top:
    title: A floor or the roof is anchored to the wall's top, and holds it sideways, against any thrust too
    may_be_given: true
    judgement: true
    when: not anchored or thrust == 0
    formula: anchored
  anchored:
    title: The floor or the roof over the wall is said to hold it
    cases:
      - {when: given(storey) and storey.floor_stiffened and left_to_roof, formula: "true"}
      - {when: unheld_top, formula: "false"}
      - {when: under_rafters or gabled, formula: roof_holds_walls}
      - formula: (given(storey) and storey.floor_stiffened or floors_tied) and floors != none
  all_linked: {entity: storey, title: Each of its walls says what it rests on, formula: all(given(w.rests_on) for w in masonry_walls)}
  all_located: {entity: storey, title: "Each of its walls says so, or has a place", formula: all(w.placed or given(w.rests_on) for w in masonry_walls)}
  t_tipping: {title: "Width on which the wall tips, which is the shorter side of a free pillar", unit: m, formula: "min(t, l) if unheld_top else t"}
  ties_located:
    entity: building
    title: The model tells where all ties lie
    formula: all(given(w.h_tie) or w.ties_hold == 0 for w in masonry_walls) or ties_at_top
  stack_pushed: {title: A thrust acts on the wall or on one over it, formula: any(p.wall.thrust > 0 for p in stack)}
  h_tied: {title: "Height at which the ties act, or the mean height of the top", unit: m, formula: h_tie if given(h_tie) else A_face / l}
  l_bridged: {title: Length that the wall bridges between ties or cross walls, unit: m, formula: 15 * t}
  crosses_close: {entity: stack_part, title: The cross walls are close enough to hold the whole wall, formula: in_stack.gap <= wall.l_bridged}
  z_part:
    entity: stack_part
    title: Level of the wall's foot above that of the lowest
    unit: m
    formula: wall.storey.z_foot - storey.z_foot if given(wall.storey) else 0
  offset_part: {entity: stack_part, title: "Its centre plane, to the left of that of the lowest", unit: m, formula: in_stack.offset}
  start_part: {entity: stack_part, title: "Its start, along the lowest wall", unit: m, formula: in_stack.start}
  end_part: {entity: stack_part, title: "Its end, along the lowest wall", unit: m, formula: in_stack.end}
  place_blocks: {entity: mechanism, title: "Middle of the stretch that moves, along the wall", unit: m, formula: blocks.place}
  z_hinge: {entity: mechanism, title: "Height of the lowest hinge above the wall's foot", unit: m, formula: blocks.z_hinge}
  h_blocks: {entity: mechanism, title: Height of the blocks that move, unit: m, formula: blocks.height}
  h_crack: {entity: mechanism, title: "Height of the crack between the blocks, or 0", unit: m, formula: blocks.crack}
  sense_blocks: {entity: mechanism, title: "1 where the blocks move to the wall's left, -1 to its right", formula: blocks.sense}
  ties_hold:
    title: Force that the ties hold, for each metre of the wall
    unit: kN/m
    cases:
      - {when: not given(F_tie), formula: tie_strength}
      - {when: s_tie <= l_bridged, formula: F_tie / s_tie}
      - out_of_range: the wall would bend between ties that are more than 15 thicknesses apart
  carries_rafters:
    title: A pitched roof may bear on the wall
    formula: >-
      given(storey) and not (gable or parapet)
      and (storey.attic or any(given(f.pitch) and f.pitch > 0 for f in storey.floors)
           or roof_pitched and (not exists(storey.above) or storey.above.roofless)
           or storey.under_attic and not storey.above.roofless and not (given(storey.above.h_knee) and storey.above.h_knee > 0))
  thrust:
    title: Lasting thrust of a roof or a vault on the wall, for each metre
    unit: kN/m
    may_be_given: true
    range: [0 kN/m, 500 kN/m]
    cases:
      - when: not carries_rafters or roof_tied
        note: No vault or arch pushes on a wall that gives no `thrust`.
        formula: 0[kN/m]
  p_behind:
    title: Even pressure that bends the wall as the earth does in an earthquake
    unit: kN/m2
    formula: 8 * (m_earth + m_surcharge + strongest_action * m_earth_E) / h^2 if retains_earth else 0
  N_crushing: {title: Load that crushes the whole thickness at a hinge, unit: kN, formula: pier_N_max(l_net)}
  h_weight:
    title: Height of the wall's centroid, with an opening of unknown sill at the foot
    unit: m
    formula: >-
      (face_moment - sum(o.width * o.height * ((o.sill if given(o.sill) else 0) + o.height / 2) for o in openings))
      / (A_face - sum(o.width * o.height for o in openings))
  face_moment:
    title: First moment of the wall's face about its foot
    unit: m3
    cases:
      - when: gabled
        formula: (l_ridge * (h^2 + h * h_left + h_left^2) + (l - l_ridge) * (h^2 + h * h_right + h_right^2)) / 6
      - formula: l * h^2 / 2

refuse:
  - {if: given(F_tie) and given(tie_strength), at: F_tie, because: "give either the strength of one tie or that for each metre, not both"}
  - {if: given(h_tie) and h_tie > h, at: h_tie, because: the ties lie above the wall}
  - {if: given(h_thrust) and h_thrust > h, at: h_thrust, because: the thrust acts above the wall}
  - if: given(thrust) and thrust > 0 and not (existing and seismic)
    at: thrust
    because: &unheeded only the assessment of an existing building for an earthquake takes this load, so write the wall's cases with it
  - {if: given(W_leaning) and W_leaning > 0 and not existing, at: W_leaning, because: *unheeded}

examples:
  - {given: {l: 6 m, h: 3 m, gable: true}, expect: {h_weight: 1.000 m}}
  - {given: {l: 6 m, h: 3 m, h_start: 1 m, h_end: 2 m, l_ridge: 2 m}, expect: {h_weight: 1.214 m}}
  - {given: {l: 4 m, h: 3 m, openings: [{width: 2 m, height: 2 m}, {width: 1 m, height: 1 m, sill: 1.5 m}]}, expect: {h_weight: 1.714 m}}
  - {given: {t: 30 cm, F_tie: 45 kN, s_tie: 4.5 m}, expect: {ties_hold: 10.00 kN/m}}
  - {given: {t: 30 cm, F_tie: 45 kN, s_tie: 4.6 m}, expect: {ties_hold: out_of_range}}
  - {given: {F_tie: 45 kN, tie_strength: 5 kN/m}, expect: {refused: not both}}
  - {given: {h: 3 m, h_tie: 3.1 m}, expect: {refused: above the wall}}
  - {given: {h: 3 m, h_tie: 3 m, floors: timber, floors_tied: true}, expect: {held_at_top: true}}
  - {given: {floors: timber, floors_tied: false}, expect: {held_at_top: false}}
  - {given: {parapet: true}, expect: {held_at_top: false}}
  - {given: {floors: timber, floors_tied: true, support: A}, expect: {held_at_top: false}}
  - {title: The floors do not hold a gable, given: {floors: timber, floors_tied: true, gable: true, h: 3 m, roof_holds_walls: false}, expect: {held_at_top: false}}
  - title: Straps that hold a wall need not hold a thrust
    given: &pushed {existing: true, a_g: 0.2 g, h: 3 m, floors: timber, floors_tied: true, thrust: 0.1 kN/m, h_thrust: 3 m}
    expect: {held_at_top: unknown}
  - {given: {<<: *pushed, h_thrust: 3.1 m}, expect: {refused: acts above the wall}}
  - {given: {<<: *pushed, existing: false}, expect: {refused: only the assessment}}
  - {given: {existing: true, seismic: false, thrust: 0.1 kN/m}, expect: {refused: only the assessment}}
  - {given: {W_leaning: 0.1 kN}, expect: {refused: only the assessment}}
  - {given: {W_leaning: 0 kN, thrust: 0 kN/m, t: 60 cm, l: 0.3 m}, expect: {t_tipping: 0.6000 m}}
  - given: {existing: true, verify_NC: true, h: 2 m, retains_earth: true, m_earth: 3 kNm/m, m_surcharge: 1 kNm/m, m_earth_E: 2 kNm/m}
    expect: {p_behind: 14.93 kN/m2}
  - title: The building's pitch tells of rafters too
    model: {building: {roof_pitch: 30 deg}, storeys: [{id: a}, {id: b}], masonry_walls: [{id: A, storey: a}, {id: B, storey: b}]}
    expect: [{at: [A], carries_rafters: false}, {at: [B], carries_rafters: true}]
  - title: A stiffened roof holds its gables, but no parapet
    model:
      storeys: [{id: a, height: 3 m}, {id: b, height: 2 m, attic: true, floor_stiffened: true}]
      masonry_walls: [{id: G, storey: b, gable: true}, {id: P, storey: b, parapet: true}]
    expect: [{at: [G], held_at_top: true}, {at: [P], held_at_top: false}]
  - {given: {h: 2 m, retains_earth: true, m_earth: 3 kNm/m, m_surcharge: 1 kNm/m, m_earth_E: 2 kNm/m}, expect: {p_behind: 12.00 kN/m2}}
  - title: Walls under an untied roof are asked for its thrust
    model:
      building: {roof_tied: false, roof_holds_walls: true, floors_tied: false}
      storeys: [{id: a, height: 3 m, floor_stiffened: true}, {id: b, height: 3 m, pitch: 20 deg}, {id: c, height: 3 m}, {id: d, height: 2 m, attic: true}]
      masonry_walls: [{id: A, storey: a, floors: timber}, {id: B, storey: b}, {id: C, storey: c}, {id: K, storey: d}, {id: G, storey: d, gable: true}]
    expect:
      - {at: [A], thrust: 0.000 kN/m, held_at_top: true}
      - {at: [B], thrust: unknown, held_at_top: false}
      - {at: [C], thrust: unknown}
      - {at: [K], thrust: unknown}
      - {at: [G], thrust: 0.000 kN/m, held_at_top: true}
  - title: Knee walls take the rafters
    model:
      storeys: [{id: c, height: 3 m, pitch: 0 deg}, {id: d, height: 2 m, attic: true, h_knee: 0.5 m}]
      masonry_walls: [{id: C, storey: c}]
    expect: [{at: [C], carries_rafters: false}]
  - {given: {h: 4 m, retains_earth: true, m_earth: 3 kNm/m, m_surcharge: 1 kNm/m, m_earth_E: 2 kNm/m}, expect: {p_behind: 3.000 kN/m2}}
  - {given: {l: 6 m, h: 4 m, h_start: 1 m, h_end: 3 m, l_ridge: 2 m}, expect: {face_moment: 31.67 m3}}
  - {given: {floors: timber, floors_tied: false, storey: a, storeys: [{id: a, height: 3 m}]}, expect: {held_at_top: false}}
  - title: One pitched floor is enough, and knee walls of no height take no rafters
    model:
      storeys: [{id: a, height: 3 m, floors: [{id: lean-to, pitch: 20 deg}, {id: flat}]}, {id: b, height: 3 m}, {id: c, height: 2 m, attic: true, h_knee: 0 m}]
      masonry_walls: [{id: A, storey: a}, {id: B, storey: b}]
    expect: [{at: [A], carries_rafters: true}, {at: [B], carries_rafters: true}]
  - title: Forces for each metre are summed along the wall, and a gable between eaves tapers less than a triangle
    given:
      {existing: true, a_g: 0.2 g, t: 0.3 m, l: 4 m, h: 3 m, h_start: 1.5 m, h_end: 1.5 m, l_ridge: 2 m, floors: none, unit_weight: 18 kN/m3,
       N_gravity: 30 kN, N_crushing: 900 kN, thrust: 2 kN/m, p_behind: 3 kN/m2, tie_strength: 5 kN/m}
    expect: {virtual_work.takes: {parts: {thrust: [8.000 kN], pressure: [12.00 kN/m], tie: [20.00 kN], taper: [0.5714], face: [3.000 m]}}}
  - title: A wall in plan does not show what stands on it while one wall over it has no place
    model:
      building: {existing: true, a_g: 0.2 g, floors_tied: false}
      types: {old: {t: 0.3 m, h: 3 m}, drawn: {t: 0.3 m, h: 3 m, start: [0 m, 0 m], end: [4 m, 0 m]}}
      storeys: [{id: a, height: 3 m}, {id: b, height: 3 m}]
      masonry_walls: [{id: A, type: drawn, storey: a}, {id: B, type: drawn, storey: b, rests_on: A}, {id: C, type: old, storey: b, l: 4 m, carried_elsewhere: true}]
    expect: [{at: [b], all_linked: false, all_located: false}, {at: [A], alpha_overturning: out_of_range}]
