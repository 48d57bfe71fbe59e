# Which rules an assessment replaces, and what it does not reach.
entity: building
source: EN 1998-3, as recalled
confidence: unconfirmed

sets_aside:
  - when: existing
    standards: [en1998-1]
    checks: [masonry.seismic.load_case]
    except:
      [model, masonry.lateral.earthquake_ties, masonry.seismic.confined.ties_go_down,
       seismic.behaviour_factor, seismic.site, seismic.mass, seismic.pushover.patterns, seismic.pushover.curves, seismic.pushover.gravity]
    instead: [existing]
    because: The building is assessed to EN 1998-3, so the seismic rules for new buildings stand aside

inputs:
  no_gables: {title: "The roof has no gables, and no other masonry stands above its eaves", yes_no: true, judgement: true}

values:
  all_masonry:
    title: Only masonry walls resist the earthquake
    formula: not has_rc_walls and count(rc_columns) + count(rc_beams) == 0
  walls_modelled: {title: The model has masonry walls, formula: count(masonry_walls) > 0}
  all_storeys_built:
    title: Every storey has its walls in the model
    formula: >-
      all(count(s.masonry_walls) > 0 or s.attic and not (given(s.h_knee) and s.h_knee > 0) for s in storeys)
      and not any(given(w.repeats_above) and w.repeats_above for w in masonry_walls) and gables_built
  gables_built:
    title: The roof is flat, or its gables are in the model, or it has none
    formula: not (roof_pitched or any(s.attic and not s.roofless for s in storeys)) or any(w.gabled for w in masonry_walls) or no_gables

checks:
  existing.members:
    title: The assessment covers every member
    clause: Annex A
    note: Parapets and chimneys are assessed only where the model holds them.
    guards: [existing.overturning, existing.pushover]
    hands_over: [{when: existing, to: existing.overturning}]
    when:
      - {that: existing, otherwise: the building is new}
      - {that: seismic, otherwise: no earthquake acts}
    valid_if:
      - {that: all_masonry, otherwise: "existing concrete walls, columns and beams are not assessed for the earthquake"}
      - {that: all_storeys_built, otherwise: "the upper walls of an old building are its weakest, so give the walls of every storey, with the knee walls and gables"}
    require: {that: walls_modelled, otherwise: the model has no masonry wall to assess}

examples:
  - given: &house {existing: true, no_gables: true, a_gR: 0.2 g, storeys: [{id: a, height: 3 m}, {id: b, height: 3 m, attic: true}], masonry_walls: [{id: W, storey: a}]}
    expect: {existing.members: pass}
  - {given: {<<: *house, storeys: [{id: a, height: 3 m}, {id: b, height: 3 m}]}, expect: {existing.members: {status: out_of_range, reason: every storey}}}
  - {given: {existing: true, a_gR: 0.2 g, storeys: [{id: a, height: 3 m}], all_storeys_built: true}, expect: {existing.members: fail}}
  - {given: {existing: true, a_gR: 0.2 g, rc_walls: [{id: W}]}, expect: {existing.members: out_of_range}}
  - {given: {existing: true, a_gR: 0.2 g, rc_columns: [{id: C}], rc_beams: [{id: B}]}, expect: {existing.members: out_of_range}}
  - title: A pitched roof has gables in the model, or is said to have none
    given: &flat {existing: true, a_gR: 0.2 g, storeys: [{id: a, height: 3 m}], masonry_walls: [{id: W, storey: a}]}
    expect: {existing.members: pass}
  - {given: {<<: *flat, roof_pitch: 30 deg}, expect: {existing.members: {status: incomplete, missing: [no_gables]}}}
  - {given: {<<: *house, no_gables: false}, expect: {existing.members: out_of_range}}
  - {given: {<<: *house, no_gables: false, masonry_walls: [{id: W, storey: a}, {id: G, storey: b, gable: true, l: 8 m}]}, expect: {existing.members: pass}}
  - {given: {<<: *house, no_gables: false, masonry_walls: [{id: W, storey: a}, {id: P, storey: b, parapet: true}]}, expect: {existing.members: pass}}
  - {given: {<<: *house, storeys: [{id: a, height: 3 m}, {id: b, height: 3 m, attic: true, h_knee: 0.1 m}]}, expect: {existing.members: out_of_range}}
  - {given: {<<: *house, storeys: [{id: a, height: 3 m}, {id: b, height: 3 m, attic: true, h_knee: 0 m}]}, expect: {existing.members: pass}}
  - {given: {<<: *house, masonry_walls: [{id: W, storey: a, repeats_above: true}]}, expect: {existing.members: out_of_range}}
  - {given: {existing: true, seismic: false}, expect: {existing.members: not_applicable}}
  - {given: {a_gR: 0.2 g}, expect: {existing.members: not_applicable}}
  - {given: {<<: *house, masonry_walls: [{id: W, storey: a, repeats_above: true}, {id: V, storey: a}]}, expect: {existing.members: out_of_range}}
