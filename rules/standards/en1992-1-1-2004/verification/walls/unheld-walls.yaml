# A concrete wall is checked as a strip between floors, so the model must show them. The lengths are Tiebeam's.
standard: en1992-1-1
entity: rc_wall_storey
source: Statics
confidence: confirmed

values:
  l_bridged:
    title: Length that the wall's horizontal bars are taken to span where no floor holds its top
    unit: m
    formula: 15 * b_w if retains_earth else 30 * b_w

checks:
  rc_wall.out_of_plane.held:
    title: A wall that no floor holds is checked for that
    clause: 5.8.3.2(1)
    when:
      - that: rc_drawn and storey.floors_drawn and (max(floor_at_head.gap, floor_at_head.overhang) > l_bridged or floor_at_head.wing > l_bridged / 3)
        otherwise: the plan shows no long stretch without a floor
    require:
      that: not retains_earth and given(l_0) and l_0 >= 2 * h_s or stable_out_of_plane
      otherwise: "no floor holds the top of the wall: give l_0 of twice its height, or verify it as a retaining wall if earth stands against it"

  rc_wall.out_of_plane.earth:
    entity: rc_wall
    title: The earth against a wall outside the storeys is allowed for
    clause: 5.8.8.2(1)
    when: {that: given(h_fill) and h_fill > 0 and count(storeys) == 0, otherwise: the wall gives no earth or has storeys}
    require: {that: stable_out_of_plane, otherwise: "earth pressure is calculated only on a wall in a storey"}

examples:
  - title: The walls of a sunken yard beside the slab, and one that stands out from it
    model:
      building: {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 7 m], [0 m, 7 m]]}
      storeys: [{id: cellar, height: 3 m}]
      rc_walls:
        - {id: under, b_w: 20 cm, start: [6 m, 0 m], end: [6 m, 7 m], h_fill: 3 m}
        - {id: side, b_w: 20 cm, start: [6 m, 0 m], end: [9 m, 0 m], h_fill: 3 m}
        - {id: far, b_w: 20 cm, start: [9 m, 0 m], end: [9 m, 3.01 m], h_fill: 3 m, h_s: 2.8 m, l_0: 6 m}
        - {id: stub, b_w: 20 cm, start: [0 m, 1 m], end: [-1 m, 1 m], h_fill: 3 m}
        - {id: wing, b_w: 20 cm, start: [0 m, 3 m], end: [-1.01 m, 3 m], h_fill: 3 m, stable_out_of_plane: false}
        - {id: verified, b_w: 20 cm, start: [0 m, 5 m], end: [-4 m, 5 m], h_fill: 3 m, stable_out_of_plane: true}
        - {id: fin, b_w: 20 cm, start: [1 m, 7 m], end: [1 m, 9 m], h_fill: 0 m}
        - {id: doubled, b_w: 20 cm, start: [3 m, 7 m], end: [3 m, 9.01 m], h_fill: 0 m, h_s: 2.8 m, l_0: 5.6 m}
        - {id: short, b_w: 20 cm, start: [5 m, 7 m], end: [5 m, 9.01 m], h_fill: 0 m, h_s: 2.8 m, l_0: 5.59 m}
    expect:
      - {at: [under, cellar], rc_wall.out_of_plane.held: not_applicable}
      - {at: [side, cellar], rc_wall.out_of_plane.held: not_applicable}
      - {at: [far, cellar], rc_wall.out_of_plane.held: {status: incomplete, missing: [stable_out_of_plane]}}
      - {at: [stub, cellar], rc_wall.out_of_plane.held: not_applicable}
      - {at: [wing, cellar], rc_wall.out_of_plane.held: fail}
      - {at: [verified, cellar], rc_wall.out_of_plane.held: pass}
      - {at: [fin, cellar], rc_wall.out_of_plane.held: not_applicable}
      - {at: [doubled, cellar], rc_wall.out_of_plane.held: pass}
      - {at: [short, cellar], rc_wall.out_of_plane.held: incomplete}
      - {at: [under], rc_wall.out_of_plane.earth: not_applicable}
  - {entity: rc_wall, given: {h_fill: 2 m}, expect: {rc_wall.out_of_plane.earth: {status: incomplete, missing: [stable_out_of_plane]}}}
  - {entity: rc_wall, given: {h_fill: 0.5 m, stable_out_of_plane: true}, expect: {rc_wall.out_of_plane.earth: pass}}
  - {entity: rc_wall, given: {h_fill: 2 m, stable_out_of_plane: false}, expect: {rc_wall.out_of_plane.earth: fail}}
  - {entity: rc_wall, given: {h_fill: 0 m}, expect: {rc_wall.out_of_plane.earth: not_applicable}}
