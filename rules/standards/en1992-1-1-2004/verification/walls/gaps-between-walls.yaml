# The load path takes a floor across a gap beside a wall as if a lintel spanned it, so there must be one.
standard: en1992-1-1
entity: rc_wall_storey
source: Statics
confidence: confirmed

values:
  gap_carried:
    title: Length of the gaps beside the wall whose floor it carries
    description: A wall has half of a gap to the next one in line. A gap of up to 300 mm needs no lintel.
    unit: m
    formula: path.doorway if by_plan and path.doorway > 300[mm] / 2 else 0[m]
  gap_coupled:
    title: Length that the wall's coupling beams to other walls span in this storey
    unit: m
    formula: 0[m] if pierced else sum(b.l for b in coupling_beams if b.over_storey == 0 or b.over_storey == storey.level)
  gaps_open:
    entity: storey
    title: The gaps beside the concrete walls are longer than their coupling beams
    formula: sum(w.gap_carried - w.gap_coupled for w in rc_storeys) > 300[mm] / 2

checks:
  rc_wall.doorway:
    title: A lintel spans the gap beside the wall
    clause: 6.1(2)P
    when:
      - {that: gap_carried > 0, otherwise: no floor bears on a gap beside the wall}
      - {that: storey.gaps_open, otherwise: coupling beams span the gaps}
    require: {that: lintels_by_maker, otherwise: "nothing spans the gap: add a beam, or draw the wall through it with an opening"}

examples:
  - model:
      building: &plan {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 4 m], [0 m, 4 m]]}
      types: &types {wall: {b_w: 20 cm}}
      storeys: &storeys [{id: 1, height: 3 m, spans: y}, {id: 2, height: 3 m, spans: y}]
      rc_walls: &walls
        - {id: S, type: wall, start: [0 m, 0 m], end: [2 m, 0 m], coupling_beams: [{id: B, storey: 2, l: 1.9 m}]}
        - {id: S2, type: wall, start: [4 m, 0 m], end: [6 m, 0 m]}
        - {id: N, type: wall, start: [0 m, 4 m], end: [2 m, 4 m]}
        - {id: N2, type: wall, start: [2.29 m, 4 m], end: [6 m, 4 m]}
    expect:
      - {at: [S, 1], gap_carried: 1.000 m, gap_coupled: 0.000 m, rc_wall.doorway: {status: incomplete, missing: [lintels_by_maker]}}
      - {at: [S2, 2], rc_wall.doorway: not_applicable}
      - {at: [N, 1], gap_carried: 0.000 m, rc_wall.doorway: not_applicable}
  - model: {building: {<<: *plan, lintels_by_maker: true}, types: *types, storeys: *storeys, rc_walls: *walls}
    expect: [{at: [S, 1], rc_wall.doorway: pass}]
  - model:
      building: {<<: *plan, lintels_by_maker: false}
      types: *types
      storeys: *storeys
      rc_walls:
        - {id: S, type: wall, start: [0 m, 0 m], end: [2 m, 0 m], coupling_beams: [{id: B, l: 1.84 m}]}
        - {id: S2, type: wall, start: [4 m, 0 m], end: [6 m, 0 m]}
        - {id: N, type: wall, start: [0 m, 4 m], end: [6 m, 4 m]}
    expect: [{at: [S, 1], gap_coupled: 1.840 m, rc_wall.doorway: fail}]
  - model:
      building: *plan
      types: *types
      storeys: *storeys
      rc_walls: [{id: S, type: wall, start: [0 m, 0 m], end: [2 m, 0 m]}, {id: S2, type: wall, start: [2.31 m, 0 m], end: [6 m, 0 m]}]
    expect: [{at: [S, 1], gap_carried: 0.155 m}]
