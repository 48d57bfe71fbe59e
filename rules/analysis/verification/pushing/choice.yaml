# Whether Tiebeam pushes the building, and by which of its two methods.
title: Choice of the pushover
entity: building
source: Structural analysis

exports: [by_frame]

inputs:
  storey_pushover:
    title: Push the building to its storey mechanism to find its capacity curves
    yes_no: true

values:
  pushed_by_storeys:
    title: The model asks for a storey-mechanism pushover
    formula: given(storey_pushover) and storey_pushover
  frame_pushover:
    title: Push the frame of the building to find its capacity curves
    description: Unless it is given, an existing building is pushed, but for one that asks for `storey_pushover` or gives `curves_complete`.
    may_be_given: true
    formula: existing and seismic and framed and not (pushed_by_storeys or given(curves_complete)) and knowledge_level != KL1
  by_frame:
    entity: pushover
    title: The capacity curve comes from the pushover on the frame
    formula: frame_pushover and exists(loading) and count(curve) == 0

refuse:
  - if: given(frame_pushover) and frame_pushover and pushed_by_storeys
    at: frame_pushover
    because: "a building is pushed in one way, so leave out this or storey_pushover"

examples:
  - {given: {storey_pushover: false}, expect: {pushed_by_storeys: false}}
  - {given: &old {existing: true, knowledge_level: KL2, a_g: 0.2 g, framed: true}, expect: {frame_pushover: true}}
  - {given: {<<: *old, storey_pushover: false}, expect: {frame_pushover: true}}
  - {given: {<<: *old, storey_pushover: true}, expect: {frame_pushover: false}}
  - {given: {<<: *old, curves_complete: true}, expect: {frame_pushover: false}}
  - {given: {<<: *old, knowledge_level: KL1}, expect: {frame_pushover: false}}
  - {given: {<<: *old, framed: false}, expect: {frame_pushover: false}}
  - {given: {existing: true, knowledge_level: KL2, seismic: false, framed: true}, expect: {frame_pushover: false}}
  - {given: {a_g: 0.2 g, framed: true}, expect: {frame_pushover: false}}
  - {given: {frame_pushover: true, storey_pushover: true}, expect: {refused: pushed in one way}}
  - model:
      building: {frame_pushover: true}
      directions: [{id: x, pushovers: [{id: modal+left, curve: [[4 mm, 600 kN]]}, {id: other}]}]
    expect: [{at: [x, uniform+left], by_frame: true}, {at: [x, modal+left], by_frame: false}, {at: [x, other], by_frame: false}]
