# Which walls retain earth, and how high it stands against them.
entity: retaining
source: Geometry
confidence: confirmed

exports: [earth_side, fill, z_wall_foot, buried, retains_earth]

values:
  z_wall_foot:
    title: Level of the wall's foot above the base
    unit: m
    formula: storey.z_foot if n_levels > 0 else 0[m]
  buried: {title: Height of the ground above the wall's foot, unit: m, formula: "ground_level - z_wall_foot if ground_level > 0 and ground_level > z_wall_foot else 0[m]"}

  earth_side:
    title: "Side on which the earth stands: 1 on the left of the wall, -1 on the right, 0 where the plan does not tell"
    formula: (1 if outer_left else 0) - (1 if outer_right else 0)

  fill:
    title: Height of the earth above the wall's foot
    unit: m
    cases:
      - {when: fill_stated, formula: fill_as_given}
      - title: The wall adjoins one that retains more than the ground level gives, so it says how much it retains
        when: >-
          earth_acts and n_levels > 0 and placed and storey.below_slope and (outer_left or outer_right)
          and ground_beside > z_wall_foot + buried + 0.1[m]
        formula: fill_as_given
      - {when: buried == 0, formula: "0[m]"}
      - {when: placed and n_levels > 0 and (outer_left or outer_right), formula: buried}
      - {when: placed and n_levels > 0 and not unroofed_face, formula: "0[m]"}
      - {title: "The wall has no place in plan, or looks into a courtyard, so it says how much earth it retains", formula: fill_as_given}

  retains_earth:
    title: The wall retains earth
    aside: true
    formula: earth_acts and fill > 0

examples:
  - title: The ground of a closed courtyard may lie at any level, so its walls are asked
    model:
      building: {ground_level: 2 m, outline: [[0 m, 0 m], [15 m, 0 m], [15 m, 5 m], [0 m, 5 m]]}
      types: {wall: {storey: cellar, t: 30 cm}}
      storeys:
        - {id: cellar, height: 2.8 m, floors: [{id: slab, holes: [[[5.2 m, 0.2 m], [9.8 m, 0.2 m], [9.8 m, 4.8 m], [5.2 m, 4.8 m]]]}]}
      masonry_walls:
        - {id: S, type: wall, start: [0 m, 0 m], end: [15 m, 0 m]}
        - {id: N, type: wall, start: [0 m, 5 m], end: [15 m, 5 m]}
        - {id: W, type: wall, start: [0 m, 0 m], end: [0 m, 5 m]}
        - {id: E, type: wall, start: [15 m, 0 m], end: [15 m, 5 m]}
        - {id: inner, type: wall, start: [2.5 m, 0 m], end: [2.5 m, 5 m]}
        - {id: court, type: wall, start: [5 m, 0 m], end: [5 m, 5 m]}
      rc_walls: [{id: concrete, b_w: 25 cm, start: [10 m, 0 m], end: [10 m, 5 m]}, {id: covered, b_w: 25 cm, start: [12 m, 0 m], end: [12 m, 5 m]}]
    expect:
      - {at: [W], fill: 2.000 m}
      - {at: [inner], fill: 0.000 m}
      - {at: [court], fill: unknown}
      - {at: [concrete, cellar], fill: unknown}
      - {at: [covered, cellar], fill: 0.000 m}
  - title: The outer walls of a cellar retain the earth, and a given fill wins
    model:
      building: {ground_level: 2 m}
      types: {wall: {storey: cellar, t: 30 cm}}
      storeys: &storeys [{id: cellar, height: 2.8 m}, {id: ground, height: 3 m}]
      masonry_walls:
        - {id: S, type: wall, start: [0 m, 0 m], end: [10 m, 0 m], h_fill: 0 m}
        - {id: N, type: wall, start: [0 m, 8 m], end: [10 m, 8 m], h_fill: 2.09 m}
        - {id: W, type: wall, start: [0 m, 8 m], end: [0 m, 0 m]}
        - {id: M, type: wall, start: [0 m, 4 m], end: [10 m, 4 m]}
        - {id: upper, type: wall, storey: ground, start: [0 m, 8 m], end: [0 m, 0 m]}
        - {id: unplaced, type: wall}
      rc_walls: [{id: E, b_w: 25 cm, start: [10 m, 0 m], end: [10 m, 8 m], h_fill: 3.3 m}]
    expect:
      - {at: [S], retains_earth: false}
      - {at: [N], fill: 2.090 m, earth_side: 1.000}
      - {at: [W], fill: 2.000 m, earth_side: -1.000}
      - {at: [M], retains_earth: false}
      - {at: [upper], retains_earth: false}
      - {at: [unplaced], fill: unknown}
      - {at: [E, cellar], fill: 3.300 m, earth_side: -1.000, l_face: 8.000 m}
      - {at: [E, ground], fill: 0.5000 m}
  - {entity: masonry_wall, given: {h_fill: 1.5 m}, expect: {fill: 1.500 m, z_wall_foot: 0.000 m}}
  - {entity: masonry_wall, given: {t: 30 cm}, expect: {retains_earth: false}}
  - {entity: masonry_wall, given: {ground_level: 0.8 m, z_wall_foot: 0.3 m}, expect: {buried: 0.50 m}}
  - {entity: masonry_wall, given: {ground_level: 0.8 m, z_wall_foot: 3 m}, expect: {buried: 0.00 m}}
  - {entity: masonry_wall, given: {ground_level: 0.8 m, fill: 0.8 m}, expect: {retains_earth: true}}
  - title: On a slope the earth goes round the corners, and on up or down the facade
    model:
      types: {wall: {storey: low..top, t: 30 cm}, concrete: {b_w: 25 cm}}
      storeys: [{id: low, height: 2.8 m}, {id: middle, height: 2.8 m}, {id: top, height: 3 m}]
      masonry_walls:
        - {id: S, type: wall, start: [0 m, 0 m], end: [10 m, 0 m]}
        - {id: W, type: wall, start: [0 m, 0 m], end: [0 m, 8 m]}
        - {id: inner, type: wall, start: [5 m, 0 m], end: [5 m, 8 m]}
        - {id: under, type: wall, storey: low, start: [0 m, 8 m], end: [10 m, 8 m]}
        - {id: N, type: wall, storey: middle, start: [0 m, 8 m], end: [10 m, 8 m], h_fill: 2.89 m}
        - {id: over, type: wall, storey: top, start: [0 m, 8 m], end: [10 m, 8 m]}
      rc_walls: [{id: E, type: concrete, start: [10 m, 0 m], end: [10 m, 8 m]}]
    expect:
      - {at: [S @ low], fill: 0.000 m}
      - {at: [inner @ low], fill: 0.000 m}
      - {at: [W @ middle], ground_beside: 5.690 m, fill: unknown}
      - {at: [under], fill: unknown}
      - {at: [E, low], fill: unknown}
      - {at: [over], fill: 0.000 m}
      - {at: [top], backfilled: false}
  - title: Earth that stands higher than a concrete cellar presses on the masonry over it
    model:
      storeys: [{id: cellar, height: 2.8 m}, {id: ground, height: 3 m}]
      masonry_walls: [{id: over, storey: ground, t: 30 cm, start: [0 m, 8 m], end: [10 m, 8 m]}]
      rc_walls: [{id: N, b_w: 25 cm, up_to: cellar, start: [0 m, 8 m], end: [10 m, 8 m], h_fill: 2.91 m}]
    expect: [{at: [over], fill: unknown}, {at: [ground], backfilled: true}]
