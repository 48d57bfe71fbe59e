# What the analysis by the frame relies on: supports under its walls, the named system, and the limits of redistribution.
standard: en1998-1
entity: building
source: EN 1998-1 4.2.1.1, 5.1.2 and 9.4, as recalled
confidence: unconfirmed

inputs:
  transfer_verified:
    entity: [masonry_wall, rc_column]
    title: The slab or beam under it is verified for its moment and axial force from wind and earthquake, and hands them to the supports
    yes_no: true
    judgement: true
  system_verified:
    entity: direction
    title: The resistances of the walls and frames bear out the named structural system
    clause: 5.1.2
    yes_no: true
    judgement: true
  diaphragms_verified:
    title: The floors are verified for the forces that the redistribution sends through them
    clause: 9.4(6)
    yes_no: true
    judgement: true

values:
  redistributed:
    title: A masonry wall asks for redistribution
    formula: any(w.asks_redistribution for w in masonry_walls)
  asks_redistribution: {entity: masonry_wall, title: The wall asks for redistribution, formula: given(redistribution) and redistribution != 0}
  V_over_elastic:
    entity: masonry_wall
    title: The wall's shear after redistribution, over that of the elastic analysis
    clause: 9.4(6)
    formula: 1 if quake.V == quake.V_elastic else quake.V / quake.V_elastic

  system_agrees:
    entity: direction
    title: The named system is the one that the frame shows, or claims less
    cases:
      - {when: structural_system == uncoupled_walls, formula: "system_in_model in [uncoupled_walls, coupled_walls]"}
      - {when: "structural_system in [masonry, torsionally_flexible, inverted_pendulum]", formula: true}
      - formula: structural_system == system_in_model

checks:
  seismic.bracing.wall_support:
    entity: masonry_wall
    title: A primary wall stands on a wall, on columns or on a footing
    clause: 4.2.1.1
    guards: &walls [masonry.shear, masonry.confined.bending, rc_wall.bending]
    when:
      - &framed {that: analysed and framed, otherwise: the seismic forces do not come from the frame}
      - &upper {that: in_frame and exists(storey.below), otherwise: it is no primary member of an upper storey}
    require: {that: not as_framed.loose or exists(footing) or transfer_verified, otherwise: its overturning moment ends in the floor}

  seismic.bracing.column_support:
    entity: rc_column
    title: A primary column stands on a column or a wall
    clause: 4.2.1.1
    guards: *walls
    when: [*framed, *upper]
    require: {that: not column_as_framed.loose or transfer_verified, otherwise: its moment and axial force end in the floor}

  seismic.structural_system:
    entity: direction
    title: The frame bears out the named structural system
    clause: 5.1.2
    guards: [rc_wall.bending, seismic.drift.damage]
    when:
      - *framed
      - {that: given(structural_system) and floors_twist, otherwise: no system is named for a spatial model}
    require: {that: system_agrees or system_verified, otherwise: "the frame shows another system: delete structural_system, and it is derived"}

  seismic.redistribution.wall:
    entity: masonry_wall
    title: Redistribution lowers a wall's shear by a quarter at most, and raises it by a third at most
    clause: 9.4(6)
    guards: *walls
    when:
      - &asked {that: redistributed, otherwise: no wall asks for redistribution}
      - {that: primary, otherwise: the wall is secondary}
    valid_if: {that: analysed and in_frame, otherwise: "only the frame redistributes: place the walls, and give no k_wall"}
    require: 0.75 <= V_over_elastic <= 1.33

  seismic.redistribution.floors:
    title: The floors carry what is redistributed
    clause: 9.4(6)
    guards: *walls
    when: *asked
    require: diaphragms_verified

examples:
  - {entity: masonry_wall, given: &asks {a_g: 0.2 g, in_frame: true, redistribution: -10 %, V_over_elastic: 0.75}, expect: {seismic.redistribution.wall: pass}}
  - {entity: masonry_wall, given: {<<: *asks, V_over_elastic: 0.749}, expect: {seismic.redistribution.wall: fail}}
  - {entity: masonry_wall, given: {<<: *asks, V_over_elastic: 1.33}, expect: {seismic.redistribution.wall: pass}}
  - {entity: masonry_wall, given: {<<: *asks, V_over_elastic: 1.331}, expect: {seismic.redistribution.wall: fail}}
  - {entity: masonry_wall, given: {<<: *asks, in_frame: false}, expect: {seismic.redistribution.wall: out_of_range}}
  - {entity: masonry_wall, given: {<<: *asks, primary: false}, expect: {seismic.redistribution.wall: not_applicable}}
  - {entity: masonry_wall, given: {<<: *asks, redistribution: 0 %}, expect: {seismic.redistribution.wall: not_applicable}}
  - {given: {redistributed: true, diaphragms_verified: true}, expect: {seismic.redistribution.floors: pass}}
  - {given: {redistributed: true, diaphragms_verified: false}, expect: {seismic.redistribution.floors: fail}}

  - entity: direction
    given: &named {a_g: 0.2 g, framed: true, floors_twist: true, structural_system: uncoupled_walls, system_in_model: coupled_walls}
    expect: {seismic.structural_system: pass}
  - {entity: direction, given: {<<: *named, system_in_model: frame, system_verified: false}, expect: {seismic.structural_system: fail}}
  - {entity: direction, given: {<<: *named, structural_system: coupled_walls}, expect: {seismic.structural_system: pass}}
  - {entity: direction, given: {<<: *named, structural_system: torsionally_flexible}, expect: {seismic.structural_system: pass}}
  - {entity: direction, given: {<<: *named, structural_system: frame}, expect: {seismic.structural_system: {status: incomplete, missing: [system_verified]}}}
  - {entity: direction, given: {<<: *named, floors_twist: false}, expect: {seismic.structural_system: not_applicable}}
  - {entity: direction, given: {<<: *named, framed: false}, expect: {seismic.structural_system: not_applicable}}

  - title: Walls and columns of the upper storey that stand on those below, and on the slab
    model:
      building: {a_g: 0.2 g, rigid_floors: true}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      types:
        wall: {t: 30 cm, E: 4 GPa, G: 1.6 GPa, primary: true, transfer_verified: false}
        column: {b: 30 cm, h: 30 cm, concrete: C30/37, primary: true, transfer_verified: false}
      masonry_walls:
        - {id: S, type: wall, storey: 1..2, start: [0 m, 0 m], end: [8 m, 0 m]}
        - {id: N, type: wall, storey: 1..2, start: [0 m, 6 m], end: [8 m, 6 m]}
        - {id: W, type: wall, storey: 1..2, start: [0 m, 0 m], end: [0 m, 6 m]}
        - {id: inner, type: wall, storey: 2, start: [4 m, 1 m], end: [4 m, 5 m]}
        - {id: verified, type: wall, storey: 2, start: [5 m, 1 m], end: [5 m, 5 m], transfer_verified: true}
      rc_columns:
        - {id: K, type: column, storey: 1..2, x: 8 m, y: 3 m}
        - {id: planted, type: column, storey: 2, x: 2 m, y: 3 m}
    expect:
      - {at: [S @ 1], seismic.bracing.wall_support: not_applicable}
      - {at: [S @ 2], seismic.bracing.wall_support: pass}
      - {at: [inner], seismic.bracing.wall_support: fail}
      - {at: [verified], seismic.bracing.wall_support: pass}
      - {at: [K @ 2], seismic.bracing.column_support: pass}
      - {at: [planted], seismic.bracing.column_support: fail}
  - {entity: masonry_wall, given: {quake: {V: 80 kN, V_elastic: 100 kN}}, expect: {V_over_elastic: 0.800}}
  - {entity: masonry_wall, given: {quake: {V: 0 kN, V_elastic: 0 kN}}, expect: {V_over_elastic: 1.000}}
  - model:
      building: {analysed: false, framed: true}
      storeys: [{id: 1}, {id: 2}]
      masonry_walls: [{id: M, storey: 2, in_frame: true}]
      rc_columns: [{id: C, storey: 2, in_frame: true}]
    expect: [{at: [M], seismic.bracing.wall_support: not_applicable}, {at: [C], seismic.bracing.column_support: not_applicable}]
  - model: {building: {analysed: true, framed: true}, storeys: [{id: 1}], rc_columns: [{id: C, storey: 1, in_frame: true}]}
    expect: {at: [C], seismic.bracing.column_support: not_applicable}
