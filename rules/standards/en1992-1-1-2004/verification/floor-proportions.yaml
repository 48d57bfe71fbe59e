# Floors are not designed here. One whose proportions are unusual does not pass in silence. The limits are Tiebeam's.
standard: en1992-1-1
entity: floor
source: A screening that these rules set, about half as much again as the basic ratios of span to depth
confidence: confirmed

inputs:
  floor_checked:
    title: The floor is designed for its span or its overhang
    description: It is asked only of a floor that is unusually slender. Write it on the building to answer for all floors.
    yes_no: true
    judgement: true

values:
  depth_evident:
    title: Thickness of the slab, or that of a solid slab which has the floor's whole weight
    unit: mm
    formula: thickness if given(thickness) else g_plan / 25[kN/m3]
  depth_for_load:
    title: That thickness, reduced as for equal deflection where the load is above 15 kN/m2
    unit: mm
    formula: depth_evident * min(1, 15[kN/m2] / (g_plan + q_k))^(1/3)
  sloping: {title: The floor is a pitched roof, formula: attic or given(pitch) and pitch > 0}
  span_usual:
    title: Longest span that needs no question
    unit: m
    cases:
      - {when: of_timber, formula: "8[m]"}
      - {when: given(spans) and spans != two_way, formula: 30 * depth_for_load}
      - formula: 35 * depth_for_load
  projection_usual:
    title: Longest overhang that needs no question, from the centre line of its support
    unit: m
    formula: 1.5[m] if of_timber else 12 * depth_for_load
  of_usual_proportions:
    title: The floor's span and overhang are usual for it
    cases:
      - {title: A floor without `spans` is judged as spanning both ways, when: not given(spans) and span_trial > 1, formula: true}
      - title: A light pitched roof may have trusses of any span
        when: sloping and not given(thickness)
        formula: floor_path.projection <= 1.5[m]
      - formula: floor_path.span <= span_usual and floor_path.projection <= projection_usual

checks:
  floor.proportions:
    title: The floor has usual proportions, or is designed for its span
    clause: 7.4.2(2)
    resistance: false
    also_under: [masonry.take_down, masonry.vertical, masonry.simplified, rc_wall, rc_beam, rc_column]
    when: {that: loads_from_plan and roofed, otherwise: the floor's spans do not follow from the plan}
    require: {that: of_usual_proportions or floor_checked, otherwise: the floor spans or projects too far for its thickness}

caveats:
  - {entity: building, when: n_levels > 0 and count(rc_slabs) == 0, says: Floors and roofs are not checked.}
  - {entity: building, when: n_levels > 0 and count(rc_slabs) > 0, says: "Floors and roofs are not checked, other than the slabs that the model lists."}
  - {entity: building, when: ground_slab, says: The ground slab that props the walls is not checked.}

examples:
  - given: &slab {thickness: 200 mm, g_k: 7 kN/m2, q_k: 8 kN/m2, spans: two_way}
    expect: {span_usual: 7.000 m, projection_usual: 2.400 m, sloping: false}
  - {given: {<<: *slab, q_k: 23 kN/m2, spans: x, pitch: 0 deg}, expect: {span_usual: 4.762 m, sloping: false}}
  - {given: {g_k: 4 kN/m2, q_k: 2 kN/m2, pitch: 0.5 deg}, expect: {depth_for_load: 160.0 mm, sloping: true}}
  - {given: {material: timber}, expect: {span_usual: 8.000 m, projection_usual: 1.500 m}}
  - title: Floors over a room of 10 m by 6 m, with balconies
    model:
      building: {outline: [[0 m, 0 m], [10 m, 0 m], [10 m, 6 m], [0 m, 6 m]], snow: false}
      types:
        wall: {t: 25 cm, storey: 1..5}
        storey: {height: 3 m, g_k: 6 kN/m2, q_k: 2 kN/m2}
      storeys:
        - id: 1
          type: storey
          floors:
            - {id: room, spans: two_way, thickness: 175 mm}
            - {id: short, spans: cantilever, thickness: 175 mm, outline: [[1 m, -2.1 m], [5 m, -2.1 m], [5 m, 0 m], [1 m, 0 m]]}
            - {id: long, spans: cantilever, thickness: 175 mm, outline: [[1 m, 6 m], [5 m, 6 m], [5 m, 8.2 m], [1 m, 8.2 m]]}
        - {id: 2, type: storey, floors: [{id: room, spans: two_way, thickness: 165 mm}]}
        - {id: 3, type: storey, floors: [{id: room, spans: x, thickness: 300 mm, floor_checked: false}]}
        - {id: 4, type: storey, floors: [{id: room, spans: y, thickness: 200 mm, floor_checked: true, outline: [[0 m, -2.5 m], [10 m, -2.5 m], [10 m, 6 m], [0 m, 6 m]]}]}
        - id: 5
          type: storey
          pitch: 20 deg
          material: timber
          floors:
            - {id: trusses, spans: x, outline: [[-1.5 m, 0 m], [10 m, 0 m], [10 m, 3 m], [-1.5 m, 3 m]]}
            - {id: eaves, spans: two_way, outline: [[0 m, 3 m], [10 m, 3 m], [10 m, 7.6 m], [0 m, 7.6 m]]}
      masonry_walls:
        - {id: S, type: wall, start: [0 m, 0 m], end: [10 m, 0 m]}
        - {id: N, type: wall, start: [0 m, 6 m], end: [10 m, 6 m]}
        - {id: W, type: wall, start: [0 m, 0 m], end: [0 m, 6 m]}
        - {id: E, type: wall, start: [10 m, 0 m], end: [10 m, 6 m]}
    expect:
      - {at: [1, room], floor.proportions: pass}
      - {at: [1, short], floor.proportions: pass}
      - {at: [1, long], floor.proportions: {status: incomplete, missing: [floor_checked]}}
      - {at: [2, room], floor.proportions: incomplete}
      - {at: [3, room], floor.proportions: fail}
      - {at: [4, room], of_usual_proportions: false, floor.proportions: pass}
      - {at: [5, trusses], floor.proportions: pass}
      - {at: [5, eaves], floor.proportions: incomplete}
  - {given: {span_trial: 2}, expect: {of_usual_proportions: true}}
  - {given: {span_trial: 2, spans: x}, expect: {of_usual_proportions: unknown}}
  - {given: {thickness: 200 mm}, expect: {of_usual_proportions: unknown, floor.proportions: not_applicable}}
