# Secondary members follow the floors at their own places, where real and accidental torsion can add much to the drift.
standard: en1998-1
entity: storey_direction
source: EN 1998-1 4.2.2 and 4.3.4, as recalled
confidence: unconfirmed

exports: [d_r_secondary, drift_along]

functions:
  drift_from:
    entity: rc_column
    title: Design drift of the column along a bearing, from the earthquake at one angle
    clause: 4.3.4(2)P
    of: {bearing: deg, shaken: deg}
    unit: mm
    formula: >-
      max(d.d_r_centre * abs(cos(shaken - bearing)) + d.twist_r * abs((x - storey.x_m) * sin(bearing) - (y - storey.y_m) * cos(bearing))
      if d.turns_rigidly and given(x) else d.d_r_most * abs(cos(shaken - bearing)) for d in storey.directions if d.angle == shaken)
  drift_along:
    entity: rc_column
    title: Design drift of the column along a bearing, from both directions
    clause: 4.3.3.5.1(3)
    of: {bearing: deg}
    unit: mm
    formula: >-
      max(drift_from(bearing, d.angle) + other_direction * sum(drift_from(bearing, o.angle) for o in storey.directions if o != d)
      for d in storey.directions)
  drift_at:
    title: Design drift of a point of the floor, along this direction
    clause: 4.3.4(2)P
    of: {east: m, north: m}
    unit: mm
    formula: d_r_centre + twist_r * abs((east - storey.x_m) * sin(angle) - (north - storey.y_m) * cos(angle))

values:
  turns_rigidly:
    title: The frame shows how the storey twists between two rigid floors
    formula: >-
      analysed and framed and floors_twist and storey.sways and not given(d_r)
      and storey.rigid_floor and (not exists(storey.below) or storey.below.rigid_floor)
  d_r_centre:
    title: Design drift at the centre of mass, with the accidental torsion
    unit: mm
    formula: q * at(shaken_frame.drifts_most, storey.level)
  twist_r:
    title: Design twist of the storey, real and accidental
    formula: q * at(shaken_frame.twists, storey.level)
  has_place: {entity: rc_column, title: The column has its place in plan, formula: given(x)}
  d_r_secondary:
    title: Largest design drift of the storey's secondary walls and of its columns
    clause: 4.3.4(2)P
    unit: mm
    cases:
      - when: turns_rigidly
        formula: >-
          max(join([d_r_most], join([drift_at(c.x, c.y) for c in storey.rc_columns if c.has_place],
          [drift_at(w.x, w.y) for w in storey.masonry_walls if not w.primary and w.placed and not runs_along(w.angle, angle + 90[deg])])))
      - formula: d_r_most

examples:
  # Each wall has 100 MN/m, so 200 kN move the floor by 1 mm. Each metre off centre turns it by 200 / (100,000 x 104) rad.
  # Along x the mass is 1 m + 0.4 m off centre, and along y 0.6 m. The column stands 7 m north and 6 m east of the mass.
  - title: Four equal walls under an eccentric mass, with columns and a screen outside them
    model:
      building: {a_g: 0.2 g, rigid_floors: true, cracked_stiffness: 1, L_x: 12 m, L_y: 8 m}
      storeys: [{id: 1, height: 3 m, x_m: 6 m, y_m: 5 m}]
      directions: [{id: x, q: 2, storeys: [{id: 1, V_i: 200 kN}]}, {id: y, q: 2, storeys: [{id: 1, V_i: 200 kN}]}]
      types: {wall: {storey: 1, l: 3 m, t: 25 cm, E: 2.8 GPa, G: 1.12 GPa, primary: true}}
      masonry_walls:
        - {id: S, type: wall, direction: x, x: 6 m, y: 0 m}
        - {id: N, type: wall, direction: x, x: 6 m, y: 8 m}
        - {id: W, type: wall, direction: y, x: 0 m, y: 4 m}
        - {id: E, type: wall, direction: y, x: 12 m, y: 4 m}
        - {id: screen, type: wall, direction: y, x: 26 m, y: 30 m, primary: false}
      rc_columns:
        - {id: K, storey: 1, x: 12 m, y: 12 m, k_drift_h: 10 MN/m, k_drift_b: 10 MN/m}
        - {id: unplaced, storey: 1, k_drift_h: 10 MN/m}
    expect:
      - {at: [x, 1], d_r_centre: 2.054 mm, d_r_secondary: 2.431 mm}
      - {at: [y, 1], d_r_secondary: 2.462 mm}
      - {at: [K], V_quake_h: 24.79 kN, V_quake_b: 22.35 kN}
      - {at: [unplaced], V_quake_h: 22.15 kN}
  - title: A point drifts with the centre, and with the twist times its arm
    model:
      building: {analysed: true}
      storeys: [{id: 1, height: 3 m, x_m: 1 m, y_m: 2 m}]
      directions: [{id: u, angle: 30 deg, storeys: [{id: 1, turns_rigidly: true, d_r_centre: 10 mm, twist_r: 0.001, d_r_most: 5 mm}]}]
      masonry_walls:
        - {id: secondary, storey: 1, primary: false, x: 5 m, y: 4 m, angle: 30 deg}
        - {id: across, storey: 1, primary: false, x: 25 m, y: 2 m, angle: 120 deg}
        - {id: primary, storey: 1, primary: true, x: 25 m, y: 2 m, angle: 30 deg}
    expect: {at: [u, 1], d_r_secondary: 10.268 mm}
  - model: {building: {analysed: false, framed: true, floors_twist: true}, storeys: [{id: 1, sways: true, rigid_floor: true}]}
    expect: {at: [x, 1], turns_rigidly: false}
  - title: "A column at 150 degrees: 10 mm x cos 60 + 0.001 x |4 m x sin 150 - 2 m x cos 150|, and across it 10 mm x cos 30 + 0.001 x 2.464 m"
    model:
      building: {analysed: true}
      storeys: [{id: 1, height: 3 m, x_m: 1 m, y_m: 2 m}, {id: 2, height: 3 m}]
      directions:
        - id: u
          angle: 30 deg
          storeys: [{id: 1, turns_rigidly: true, d_r_centre: 10 mm, twist_r: 0.001}, {id: 2, turns_rigidly: false, d_r_most: 10 mm}]
      types: {column: {x: 5 m, y: 4 m, angle: 150 deg, drifts: true, k_drift_h: 1 MN/m, k_drift_b: 1 MN/m}}
      rc_columns: [{id: A, type: column, storey: 1}, {id: B, type: column, storey: 2}]
    expect: [{at: [A], V_quake_h: 8.732 kN, V_quake_b: 11.124 kN}, {at: [B], V_quake_h: 5.000 kN}]
