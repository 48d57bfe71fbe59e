# The walls of an attic: gables, knee walls and parapets.
entity: masonry_wall
source: Geometry
confidence: confirmed

exports: [in_attic, under_rafters, roofless, h_eaves]

inputs:
  roof_holds_walls:
    entity: building
    title: The roof is braced, and anchored to the tops of the gables and knee walls so that it holds them sideways
    yes_no: true
    judgement: true
  h_knee:
    entity: storey
    title: Height of the attic's knee walls, and of its gables at their ends
    unit: m
    range: [0 m, 10 m]

values:
  gable:
    title: The wall is a gable, with its ridge in the middle
    description: In an attic it is as high as the storey, and falls to `h_knee` at its ends.
    may_be_given: true
    formula: "false"
  parapet:
    title: The wall is a parapet
    description: It stands free on the floor below its storey, and is no shear wall. The parapets of a flat roof form an attic.
    may_be_given: true
    formula: "false"
  in_attic:
    title: The wall stands in an attic
    aside: true
    formula: given(storey) and storey.attic
  under_rafters:
    title: The wall stands in an attic, under its roof
    aside: true
    formula: in_attic and not parapet
  h_eaves:
    title: Height of a gable at its ends
    unit: m
    formula: "storey.h_knee if in_attic and given(storey.h_knee) else 0[m]"

  roofless:
    entity: storey
    title: The storey holds only the parapets of a flat roof, and has no floor over it
    formula: >-
      attic and any(w.parapet for w in masonry_walls) and all(w.parapet for w in masonry_walls)
      and not (given(floors) or given(g_k) or any(given(f.pitch) or given(f.g_k) or given(f.thickness) for f in floors))

refuse:
  - {if: gable and parapet, at: parapet, because: a wall is either a gable or a parapet}
  - {entity: storey, if: given(h_knee) and not attic, at: h_knee, because: "only an attic has knee walls, so write `attic: true`"}
  - {entity: storey, if: given(h_knee) and h_knee > height, at: h_knee, because: the height of an attic reaches to its ridge}

examples:
  - model:
      storeys: [&top {id: top, height: 3 m}, {id: roof, attic: true, height: 3 m, h_knee: 0.6 m}]
      masonry_walls: [{id: gable, storey: roof, gable: true, l: 10 m}, {id: knee, storey: roof}, {id: parapet, storey: roof, parapet: true}]
    expect:
      - {at: [gable], h: 3.000 m, A_face: 18.00 m2, primary: false}
      - {at: [knee], h: 0.6000 m, gabled: false}
      - {at: [parapet], h: unknown, under_rafters: false}
      - {at: [roof], roofless: false}
  - model:
      storeys: [*top, {id: roof, attic: true, height: 1.1 m}]
      masonry_walls: [{id: P, storey: roof, parapet: true}]
    expect: [{at: [roof], roofless: true}, {at: [top], roofless: false}, {at: [P], h: 1.100 m, floors: none}]
  - model: {storeys: [*top, {id: roof, attic: true, g_k: 1 kN/m2}], masonry_walls: [{id: P, storey: roof, parapet: true}]}
    expect: [{at: [roof], roofless: false}]
  - {model: {storeys: [*top, {id: roof, attic: true}]}, expect: [{at: [roof], roofless: false}]}
  - {given: {gable: true, l: 8 m, h: 3 m}, expect: {A_face: 12.00 m2, primary: false}}
  - {given: {gable: true, parapet: true}, expect: {refused: either a gable or a parapet}}
  - {model: {storeys: [{id: top, h_knee: 1 m}]}, expect: {refused: only an attic}}
  - {model: {storeys: [*top, {id: roof, attic: true, height: 1 m, h_knee: 1.1 m}]}, expect: {refused: reaches to its ridge}}
  - model:
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 1 m, attic: true, pitch: 30 deg}]
      masonry_walls: [&parapet {id: P, storey: 2, parapet: true}]
    expect: {at: [2], roofless: false}
  - model: {storeys: [{id: 1, height: 3 m}, {id: 2, height: 1 m, attic: true, g_k: 1 kN/m2}], masonry_walls: [*parapet]}
    expect: {at: [2], roofless: false}
  - model:
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 1 m, attic: true, floors: [{id: roof}]}]
      masonry_walls: [{id: P, storey: 2, parapet: true}]
    expect: {at: [2], roofless: false}
