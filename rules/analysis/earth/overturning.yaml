# In an earthquake the earth adds to the moment that tilts the whole base. Each wall's load acts at half the height of its fill.
title: Overturning by the earth
entity: direction

functions:
  facing:
    entity: direction
    title: Part of a push on a wall that acts in this direction
    of: {bearing: deg, side: ""}
    formula: side * sin(bearing - angle)
  adding:
    entity: direction
    title: The part that acts in one sense of it
    of: {bearing: deg, side: "", sense: ""}
    formula: abs(facing(bearing, 1)) if side == 0 else max(0, sense * facing(bearing, side))
  earth_tilt:
    title: Moment of the earth in one sense of the direction
    of: {sense: ""}
    unit: kNm
    formula: >-
      sum(w.M_tilt_lasting * (adding(w.angle, 0, 1) if w.earth_side == 0 else sense * facing(w.angle, w.earth_side))
          + w.M_tilt_passing * adding(w.angle, w.earth_side, sense) for w in building.masonry_walls if w.retains_earth)
      + sum(w.M_tilt_lasting * (adding(w.angle, 0, 1) if w.earth_side == 0 else sense * facing(w.angle, w.earth_side))
          + w.M_tilt_passing * adding(w.angle, w.earth_side, sense) for w in building.all_rc_storeys if w.retains_earth)

values:
  tilt_lever:
    entity: retaining
    title: Height of the earth's push above the underside of the footings
    unit: m
    formula: z_wall_foot + min(fill, h_loaded) / 2 + max(f.depth for f in building.footings)
  M_tilt_lasting: {entity: retaining, title: Moment of the earth and the water about the base, unit: kNm, formula: F_earth * tilt_lever}
  M_tilt_passing:
    entity: retaining
    title: Moment of the surcharge and the earthquake's addition about the base
    unit: kNm
    formula: (p_surcharge + p_earth_E) * A_earth * tilt_lever
  M_base_earth:
    title: Overturning moment of the earth in an earthquake
    unit: kNm
    formula: max(earth_tilt(1), earth_tilt(-1))

examples:
  - title: 450 kN and 8 kN/m2 on 30 m2 act 2 m above the base, against 112.5 kN at 1.25 m
    model:
      building: {K_0: 0.5, soil_weight: 20 kN/m3, surcharge: 4 kN/m2, water_level: 0 m, a_g: 0.1 g, S: 1}
      storeys: [{id: cellar, height: 3 m}]
      masonry_walls: [{id: S, storey: cellar, t: 30 cm, start: [0 m, 0 m], end: [10 m, 0 m], h_fill: 1.5 m, carried_elsewhere: true}]
      rc_walls: [{id: N, b_w: 30 cm, start: [0 m, 8 m], end: [10 m, 8 m], h_fill: 3 m}]
      footings: [{id: F, depth: 0.5 m}]
    expect: [{at: [y], M_base_earth: 1239 kNm}, {at: [x], M_base_earth: 0.0 kNm}]
  - title: The plan does not tell the side of a lone wall
    model:
      building: {K_0: 0.5, soil_weight: 20 kN/m3, surcharge: 4 kN/m2, water_level: 0 m}
      storeys: [{id: cellar, height: 3 m}]
      masonry_walls: [{id: S, storey: cellar, t: 30 cm, start: [0 m, 0 m], end: [10 m, 0 m], h_fill: 3 m}]
      footings: [{id: F, depth: 0.5 m}]
    expect: [{at: [y], M_base_earth: 1020 kNm}]
  - title: A push from a side that is not known adds in both senses
    model:
      storeys: [{id: 1, height: 3 m}]
      directions: [{id: x, angle: 30 deg}]
      types: {pushed: {retains_earth: true, angle: 60 deg, M_tilt_lasting: 100 kNm, M_tilt_passing: 20 kNm}}
      masonry_walls: [{id: M, type: pushed, earth_side: 0}]
      rc_walls: [{id: W, angle: 60 deg, storeys: [{id: 1, retains_earth: true, M_tilt_lasting: 40 kNm, M_tilt_passing: 0 kNm, earth_side: 0}]}]
    expect: {M_base_earth: 80.0 kNm}
  - title: Pushes from known sides cancel, but for their passing parts
    model:
      storeys: [{id: 1, height: 3 m}]
      directions: [{id: x, angle: 30 deg}]
      masonry_walls: [{id: M, retains_earth: true, angle: 60 deg, M_tilt_lasting: 100 kNm, M_tilt_passing: 20 kNm, earth_side: -1}]
      rc_walls: [{id: W, angle: 60 deg, storeys: [{id: 1, retains_earth: true, M_tilt_lasting: 40 kNm, M_tilt_passing: 0 kNm, earth_side: 1}]}]
    expect: {M_base_earth: 40.0 kNm}
  - model:
      masonry_walls: [{id: M, z_wall_foot: 0 m, fill: 2 m, h_loaded: 3 m}]
      footings: [{id: A, depth: 0.5 m}, {id: B, depth: 0.8 m}]
    expect: {at: [M], tilt_lever: 1.80 m}
  - model:
      storeys: [{id: 1, height: 3 m}]
      directions: [{id: x, angle: 30 deg}]
      masonry_walls: [{id: M, retains_earth: true, angle: 60 deg, M_tilt_lasting: 100 kNm, M_tilt_passing: 20 kNm, earth_side: 1}]
    expect: {M_base_earth: 60.0 kNm}
