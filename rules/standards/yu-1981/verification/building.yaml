# The weights must hold what the walls carry, and what these rules leave out is asked for where the model shows it.
standard: yu81
entity: building
source: Statics, and a screening that these rules set
confidence: confirmed

inputs:
  wind_verified_yu: {title: "The walls are verified for wind, which the 1981 rules leave out", yes_no: true, judgement: true}
  members_verified_yu: {title: "The beams and columns are verified for the earthquake, which is done here for walls only", yes_no: true, judgement: true}
  spliced_yu: {title: "The walls' bars are anchored, and spliced as Art. 74 requires", yes_no: true, judgement: true}
  walls_alone_yu: {title: Walls alone carry the building, yes_no: true, judgement: true}

values:
  A_walls_yu:
    entity: direction
    title: Area in plan of the walls in this direction
    clause: Wall area
    unit: m2
    formula: sum(w.l_w * w.b_w * cos(w.angle - angle)^2 for w in building.rc_walls)
  N_walls_yu:
    title: Load that the walls carry at the base
    clause: Art. 19
    unit: kN
    formula: sum(max(join([0[kN]], [s.N_yu for s in w.sections if s.at_base])) for w in rc_walls)

checks:
  yu81.weight:
    title: The weights hold the loads that the walls carry
    description: The lower half of the lowest walls is in no storey's weight. The margin is for rounded loads.
    clause: Art. 19
    guards: [yu81.wall.bending, yu81.wall.shear, yu81.sway]
    when: {that: n_levels > 0 and has_rc_walls, otherwise: the model does not hold a whole building}
    require:
      that: N_walls_yu - sum(s.W_walls for s in storeys if s.level == 1) / 2 <= 105[%] * W_total_yu
      otherwise: "the walls carry more than the storeys weigh: a weight is too small, or the loads overlap"

  yu81.wind:
    title: The wind that the model describes is verified elsewhere
    clause: BAB bending
    when: {that: (given(wind) or wind_described) and wind, otherwise: the building describes no wind}
    require: wind_verified_yu

  yu81.members:
    title: The beams and columns of the model are verified elsewhere
    clause: Art. 77
    when: {that: count(rc_columns) + count(rc_beams) > 0, otherwise: the model has no beams or columns}
    require: members_verified_yu

  yu81.splices:
    title: The bars of the walls can reach their strength
    clause: Art. 74
    when: {that: count(rc_walls) > 0, otherwise: the model has no concrete walls}
    require: spliced_yu

  yu81.wall_area:
    entity: direction
    title: A building of walls alone has enough of them
    clause: Wall area
    confidence: unconfirmed
    when:
      - {that: has_rc_walls and (count(outline) > 2 or given(plan_area)), otherwise: the model does not hold the plan}
      - {that: "A_walls_yu >= 1.5[%] * plan_area or walls_alone_yu", otherwise: columns carry the floors too}
    require: A_walls_yu >= 1.5[%] * plan_area

  yu81.wall.buckling:
    entity: rc_wall
    title: A very slender wall is shown to be stable out of its plane
    clause: BAB bending
    when:
      that: any(sqrt(12) * s.storey.height / b_w > 75 for s in storeys)
      otherwise: the wall's slenderness between the floors is at most 75
    require: {that: stable_out_of_plane, otherwise: the wall is slender and is not shown to be stable out of its plane}

caveats:
  - {when: not (given(wind) or wind_described), beside: [yu81], says: "No wind is given, and the 1981 rules check the earthquake alone."}

examples:
  - {given: {rc_walls: [{id: A}], spliced_yu: true}, expect: {yu81.splices: pass}}
  - {given: {rc_walls: [{id: A}], spliced_yu: false}, expect: {yu81.splices: fail}}
  - {given: {spliced_yu: false}, expect: {yu81.splices: not_applicable}}
  - model:
      building: {plan_area: 100 m2, walls_alone_yu: true}
      rc_walls: &walls [{id: A, direction: x, l_w: 7.6 m, b_w: 20 cm}, {id: B, direction: y, l_w: 7.4 m, b_w: 20 cm}]
    expect: [{at: [x], A_walls_yu: 1.520 m2, yu81.wall_area: pass}, {at: [y], yu81.wall_area: fail}]
  - model: {building: {outline: [[0 m, 0 m], [20 m, 0 m], [0 m, 10 m]]}, rc_walls: *walls}
    expect: [{at: [x], yu81.wall_area: pass}, {at: [y], yu81.wall_area: {status: incomplete, missing: [walls_alone_yu]}}]
  - {model: {rc_walls: *walls}, expect: [{at: [y], yu81.wall_area: not_applicable}]}
  - title: The walls may carry a twentieth more than the storeys weigh; each storey of these weighs 60 kN
    model:
      storeys: &storeys [{id: ground, height: 3 m, W_yu: 600 kN}, {id: first, height: 3 m, W_yu: 400 kN}]
      types: &types {wall: {l_w: 4 m, b_w: 20 cm, z: 0 m, N_G: 500 kN, N_Q: 100 kN}}
      rc_walls: [{id: A, type: wall}, {id: B, type: wall, N_G: 509 kN}]
    expect:
      - {at: [A], N_walls_yu: 1109.0 kN, yu81.weight: pass}
      - {at: [A], yu81.wind: not_applicable, yu81.members: not_applicable, yu81.wall.buckling: not_applicable}
  - model: {storeys: *storeys, types: *types, rc_walls: [{id: A, type: wall}, {id: B, type: wall, N_G: 511 kN}]}
    expect: [{at: [A], yu81.weight: fail}]
  - {given: {v_b0: 30 m/s}, expect: {yu81.wind: {status: incomplete, missing: [wind_verified_yu]}, yu81.weight: not_applicable}}
  - {given: {v_b0: 30 m/s, wind_verified_yu: true}, expect: {yu81.wind: pass}}
  - {given: {wind: true, wind_verified_yu: false}, expect: {yu81.wind: fail}}
  - {given: {rc_columns: [{id: C}], members_verified_yu: true}, expect: {yu81.members: pass}}
  - {given: {rc_beams: [{id: B}], members_verified_yu: false}, expect: {yu81.members: fail}}
  - model:
      storeys: [{id: ground, height: 4.33 m}, {id: first, height: 3 m}]
      rc_walls:
        - {id: stocky, b_w: 200 mm}
        - {id: slender, b_w: 199 mm}
        - {id: stable, b_w: 150 mm, stable_out_of_plane: true}
        - {id: unstable, b_w: 150 mm, stable_out_of_plane: false}
    expect:
      - {at: [stocky], yu81.wall.buckling: not_applicable}
      - {at: [slender], yu81.wall.buckling: {status: incomplete, missing: [stable_out_of_plane]}}
      - {at: [stable], yu81.wall.buckling: pass}
      - {at: [unstable], yu81.wall.buckling: fail}
  - title: A single storey, with a wall that has no section at its base
    model:
      storeys: [{id: ground, height: 3 m, W_yu: 500 kN}]
      types: *types
      rc_walls: [{id: A, type: wall}, {id: B, type: wall, z: 1 m}]
    expect: [{at: [A], N_walls_yu: 550.0 kN, yu81.weight: pass}]
  - {model: {types: *types, rc_walls: [{id: A, type: wall}]}, expect: [{at: [A], yu81.weight: not_applicable}]}
  - model: {directions: [{id: u, angle: 20 deg}], rc_walls: [{id: A, l_w: 5 m, b_w: 20 cm, angle: 50 deg}]}
    expect: {A_walls_yu: 0.750 m2}
