# What a wall says of its own size, its openings and its tie-columns must agree. The margins are Tiebeam's.
standard: en1996-1-1
entity: masonry_wall
source: Geometry
confidence: confirmed

values:
  overlapped:
    entity: opening
    title: Another opening takes the same part of the wall
    formula: >-
      count(o for o in openings if min(o.offset + o.width, offset + width) - max(o.offset, offset) > 20[mm]
      and not (levelled and o.levelled and min(o.sill + o.height, sill + height) - max(o.sill, sill) <= 20[mm])) > 1
  levelled: {entity: opening, title: The opening gives its sill, formula: given(sill)}
  in_opening:
    entity: tie_column
    title: The tie-column's centre lies inside an opening
    formula: any(o.offset + 20[mm] < offset < o.offset + o.width - 20[mm] for o in openings)
  doubled:
    entity: tie_column
    title: Another tie-column of the wall takes the same place
    formula: count(c for c in tie_columns if abs(c.offset - offset) < (c.b_c + b_c) / 2 - 20[mm]) > 1

  above_storey:
    title: The wall is higher than its storey
    formula: (min(h_left, h_right) if gabled and not exists(storey.above) else h) > storey.height + 50[mm]
  all_too_high:
    entity: storey
    title: Every primary wall is higher than the storey, so they are not gables
    formula: all(w.above_storey for w in masonry_walls if w.primary)

checks:
  model.openings:
    title: The openings fit in the wall, each in its own place
    clause: 5.1(1)P
    guards: all
    when: {that: count(openings) > 0, otherwise: the wall lists no openings}
    require:
      - {that: not any(o.overlapped for o in openings), otherwise: "two openings overlap: write them as one, or give the sills of two that stand above each other"}
      - {that: not any(o.height > h or o.levelled and o.sill + o.height > h for o in openings), otherwise: an opening reaches higher than the wall}
      - {that: "not sum(o.width for o in openings) > l + 20[mm]", otherwise: the openings are together longer than the wall}
      - {that: "not (given(l_net) and l_net + sum(o.width for o in openings) > l + 20[mm])", otherwise: l_net is more than the openings leave}

  model.tie_columns:
    title: Each tie-column has its own place in the masonry
    clause: 5.1(1)P
    guards: all
    when: {that: count(tie_columns) > 0, otherwise: the wall lists no tie-columns}
    require:
      - {that: not any(c.doubled for c in tie_columns), otherwise: two tie-columns stand in one place}
      - {that: not any(c.in_opening for c in tie_columns), otherwise: a tie-column stands in an opening}

  model.wall_height:
    title: The wall fits in its storey
    clause: 5.1(1)P
    guards: all
    when: {that: exists(storey) and above_storey, otherwise: the wall is no higher than its storey}
    valid_if:
      - that: not (primary and exists(storey.above))
        otherwise: "the wall is higher than its storey: correct a height, or write one wall for each storey"
      - that: not (primary and storey.all_too_high)
        otherwise: "every wall is higher than the storey: correct its height"
    require:
      that: not (floors == concrete and not exists(storey.above))
      otherwise: the wall is higher than the concrete roof that holds its top

examples:
  - {given: &wall {l: 6 m, h: 2.5 m, openings: [{offset: 1 m, width: 1.02 m, height: 2.5 m}, {offset: 2 m, width: 1 m, height: 1 m}]}, expect: {model.openings: pass}}
  - {given: {<<: *wall, h: 2.49 m}, expect: {model.openings: fail}}
  - {given: {<<: *wall, l_net: 4 m}, expect: {model.openings: pass}}
  - {given: {<<: *wall, l_net: 4.001 m}, expect: {model.openings: fail}}
  - {given: {l: 6 m, openings: [{offset: 1 m, width: 1.021 m}, {offset: 2 m, width: 1 m}, {offset: 4 m, width: 1 m}]}, expect: {model.openings: fail}}
  - {given: {l: 6 m, h: 2.5 m, openings: [&door {offset: 1 m, width: 1 m, sill: 0 m, height: 2 m}, {<<: *door, sill: 1.98 m, height: 0.52 m}]}, expect: {model.openings: pass}}
  - {given: {l: 6 m, h: 2.5 m, openings: [*door, {<<: *door, sill: 1.979 m, height: 0.5 m}]}, expect: {model.openings: fail}}
  - {given: {l: 6 m, h: 2.5 m, openings: [{<<: *door, sill: 0.51 m}]}, expect: {model.openings: fail}}
  - {given: {l: 2 m, openings: [{width: 1.021 m}, {width: 1 m}]}, expect: {model.openings: fail}}
  - {given: {l: 2 m, openings: [{width: 1.02 m}, {width: 1 m}]}, expect: {model.openings: not_applicable}}
  - given: {l: 4 m, openings: [{offset: 1 m, width: 1 m}], tie_columns: [{offset: 1.02 m, b_c: 20 cm}, {offset: 1.98 m, b_c: 20 cm}, {offset: 2.21 m, b_c: 30 cm}]}
    expect: {model.tie_columns: pass}
  - {given: {l: 4 m, tie_columns: [{offset: 1 m, b_c: 20 cm}, {offset: 1.229 m, b_c: 30 cm}, {offset: 3 m, b_c: 20 cm}]}, expect: {model.tie_columns: fail}}
  - {given: {l: 4 m, openings: [{offset: 1 m, width: 1 m}, {offset: 3 m, width: 1 m}], tie_columns: [{offset: 1.021 m}, {offset: 0.1 m}]}, expect: {model.tie_columns: fail}}
  - {given: {l: 4 m, openings: [{offset: 1 m, width: 1 m}], tie_columns: [{offset: 1.979 m}]}, expect: {model.tie_columns: fail}}
  - title: A gable and a secondary wall may be higher than their storey
    model:
      storeys: [{id: ground, height: 3 m}, {id: first, height: 3 m}]
      masonry_walls:
        - {id: fits, storey: ground, h: 3.05 m}
        - {id: high, storey: ground, h: 3.051 m}
        - {id: stairwell, storey: ground, h: 6 m, primary: false, floors: concrete}
        - {id: eaves, storey: first, h: 2.8 m}
        - {id: gable, storey: first, h: 5 m, floors: timber}
        - {id: sloping, storey: first, h: 5 m, h_start: 3 m, floors: concrete}
        - {id: under-slab, storey: first, h: 5 m, floors: concrete}
    expect:
      - {at: [fits], model.wall_height: not_applicable}
      - {at: [high], model.wall_height: out_of_range}
      - {at: [stairwell], model.wall_height: pass}
      - {at: [gable], model.wall_height: pass}
      - {at: [sloping], model.wall_height: not_applicable}
      - {at: [under-slab], model.wall_height: fail}
  - model:
      storeys: [{id: hall, height: 3 m}]
      masonry_walls: [{id: A, storey: hall, h: 6 m}, {id: screen, storey: hall, h: 2 m, primary: false}, {id: flue, storey: hall, h: 6 m, primary: false, floors: timber}]
    expect: [{at: [A], model.wall_height: out_of_range}, {at: [flue], model.wall_height: pass}]
  - model:
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      masonry_walls: [{id: A, storey: 1, l: 6 m, h: 5 m, gabled: true, h_left: 1 m, h_right: 1 m}]
    expect: {at: [A], above_storey: true}
