# Repeated footings may overlap, as under twin walls or a column beside a wall. Each then has half of the ground that they share.
standard: en1997-1
entity: footing
source: Statics
confidence: confirmed

solvers:
  footing_overlaps:
    entity: building
    title: The ground that repeated footings share
    run: layout.footings.shared_ground
    takes:
      footings:
        each: f in footings if f.repeated_in_plan
        <<: {"x [m]": f.x, "y [m]": f.y, "L [m]": f.L, "angle [deg]": f.angle, "B [m]": f.B, pad: count(f.columns_on_top) > 0}
    tables:
      overlap: {entity: footing, title: Area that the footing shares with others, rows: footings, columns: {area: m2}}

values:
  repeated_in_plan:
    title: The footing is repeated under a member that has a place in plan
    aside: true
    formula: given(under) and is_known(x) and is_known(y) and is_known(angle) and is_known(B * L)
  A_own: {title: Area of the ground that is the footing's own, unit: m2, formula: "max(0, B * L - overlap.area / 2)"}

checks:
  footing.bearing.overlap:
    entity: footing_case
    title: Pressure on the ground under footings that overlap
    clause: 6.5.2.1(1)P
    when: {that: repeated_in_plan and overlap.area > 0, otherwise: the footing overlaps no other}
    require: sigma_Ed * B * L / A_own <= sigma_Rd_d

examples:
  - title: Twin walls 0.4 m apart on strips of 1 m have 0.7 m each, and the pad keeps 1 - 0.25 / 2 m2
    model:
      storeys: [{id: ground, height: 3 m}]
      types: {wall: {storey: ground, t: 30 cm}}
      masonry_walls:
        - {id: A, type: wall, start: [0 m, 0 m], end: [0 m, 6 m]}
        - {id: B, type: wall, start: [0.4 m, 6 m], end: [0.4 m, 0 m]}
        - {id: C, type: wall, start: [0 m, 0 m], end: [8 m, 0 m]}
      rc_columns: [{id: D, storey: ground, b: 30 cm, h: 30 cm, x: 5 m, y: 0.75 m}]
      footings:
        - {id: strip, under: walls, B: 1 m, combine: false, cases: [{id: c, sigma_Ed: 100 kPa, sigma_Rd_d: 140 kPa}]}
        - {id: pad, under: columns, B: 1 m, combine: false, cases: [{id: c, sigma_Ed: 100 kPa, sigma_Rd_d: 140 kPa}]}
    expect:
      - {at: [strip @ A], A_own: 4.200 m2}
      - {at: [strip @ C], A_own: 7.875 m2}
      - {at: [strip @ B, c], footing.bearing.overlap: {status: fail, demand: 142.9 kPa}}
      - {at: [pad @ D, c], footing.bearing.overlap: {status: pass, demand: 114.3 kPa}}
  - model:
      storeys: [{id: ground, height: 3 m}]
      masonry_walls: [{id: A, storey: ground, t: 30 cm, start: [0 m, 0 m], end: [0 m, 6 m]}, {id: B, storey: ground, t: 30 cm, l: 4 m}]
      footings: [{id: strip, under: walls, B: 1 m, combine: false, cases: [{id: c}]}]
    expect: [{at: [strip @ A, c], footing.bearing.overlap: not_applicable}, {at: [strip @ B, c], footing.bearing.overlap: not_applicable}]
