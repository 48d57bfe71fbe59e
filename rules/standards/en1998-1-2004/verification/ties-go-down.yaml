# A placed tie-column counts in its wall's bending resistance, so its tension needs a way to the ground.
standard: en1998-1
entity: masonry_wall
source: Statics
confidence: confirmed

inputs:
  ties_anchored:
    entity: building
    title: Tie-columns with no column under them are anchored in ring beams that are designed for their force
    yes_no: true
    judgement: true

values:
  on_listed_tie:
    entity: tie_column
    title: The wall below lists a tie-column that touches this one
    formula: >-
      exists(rests_on) and any(abs(c.offset - rests_on.l / 2 - (placed_tie.x - rests_on.x) * cos(rests_on.angle)
      - (placed_tie.y - rests_on.y) * sin(rests_on.angle)) <= c.b_c for c in rests_on.tie_columns)

checks:
  masonry.seismic.confined.ties_go_down:
    title: The placed tie-columns stand on tie-columns
    clause: 9.5.3(4)
    when: {that: ties_go_down, otherwise: the wall has no placed tie-columns that an earthquake pulls off a storey below}
    require:
      that: all(not c.placed_tie.loose or c.on_listed_tie for c in tie_columns if is_known(c.placed_tie.loose)) or ties_anchored
      otherwise: "a tie-column ends over an opening or on plain masonry: line up the openings, or give the wall below a column there"

examples:
  - title: Columns beside a window, over plain masonry, over a door, and over walls that list their own
    model:
      building: &site {a_g: 0.2 g}
      types: &types
        low: &wall {storey: ground, t: 30 cm, construction: confined, ties: 200x300, tie_bars: 4Ø14, tie_stirrups: Ø8/150}
        high: {<<: *wall, storey: first}
      storeys: &storeys [{id: ground, height: 3 m}, {id: first, height: 3 m}]
      masonry_walls:
        - {id: plain, type: low, start: [5 m, 0 m], end: [0 m, 0 m]}
        - {id: on-plain, type: high, start: [0 m, 0 m], end: [5 m, 0 m], openings: 1.4 x 1.4 m at 1.5 m}
        - &door {id: door, type: low, start: [0 m, 3 m], end: [7 m, 3 m], openings: 2 x 2 m at 2 m}
        - &over {id: on-door, type: high, start: [0 m, 3 m], end: [7 m, 3 m], openings: 1.4 x 1.4 m at 1.5 m}
        - {id: own, type: low, start: [1 m, 6 m], end: [4 m, 9 m], place_ties: false, tie_columns: [{offset: 0.25 m, b_c: 0.2 m}, {offset: 4.1 m, b_c: 0.2 m}]}
        - {id: on-own, type: high, start: [4 m, 9 m], end: [1 m, 6 m]}
        - {id: off, type: low, start: [0 m, 12 m], end: [4 m, 12 m], place_ties: false, tie_columns: [{offset: 0.31 m, b_c: 0.2 m}, {offset: 3.9 m, b_c: 0.2 m}]}
        - {id: on-off, type: high, start: [0 m, 12 m], end: [4 m, 12 m]}
    expect:
      - {at: [plain, T2], offset: 2.000 m}
      - {at: [plain, T3], offset: 3.600 m}
      - {at: [plain], masonry.seismic.confined.ties_go_down: not_applicable}
      - {at: [on-plain], masonry.seismic.confined.ties_go_down: pass}
      - {at: [on-door], masonry.seismic.confined.ties_go_down: {status: incomplete, missing: [ties_anchored]}}
      - {at: [on-own], masonry.seismic.confined.ties_go_down: pass}
      - {at: [on-off], masonry.seismic.confined.ties_go_down: incomplete}
  - model: {building: {<<: *site, ties_anchored: false}, types: *types, storeys: *storeys, masonry_walls: [*door, *over]}
    expect: [{at: [on-door], masonry.seismic.confined.ties_go_down: fail}]
  - model:
      storeys: [{id: 1}, {id: 2}]
      masonry_walls:
        - {id: A, storey: 1, x: 0 m, y: 0 m, l: 6 m, angle: 0 deg, tie_columns: [{id: a, offset: 5 m, b_c: 20 cm}]}
        - {id: B, storey: 2, rests_on: A, tie_columns: [{id: b, placed_tie: {x: 2 m, y: 0 m}}]}
        - {id: C, storey: 1, x: 0 m, y: 0 m, l: 6 m, angle: 90 deg, tie_columns: [{id: a, offset: 5 m, b_c: 20 cm}]}
        - {id: D, storey: 2, rests_on: C, tie_columns: [{id: b, placed_tie: {x: 0 m, y: 2 m}}]}
    expect: [{at: [B, b], on_listed_tie: true}, {at: [D, b], on_listed_tie: true}]
