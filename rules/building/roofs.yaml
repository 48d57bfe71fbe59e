# The pitch of the highest roof, from the building or from the floors of its top storey.
entity: building
source: Geometry
confidence: confirmed

exports: [pitch_shown, least_pitch, roof_pitched]

values:
  slope: {entity: floor, title: "Pitch of the floor, or zero", unit: deg, formula: "pitch if given(pitch) else 0[deg]"}
  least_slope: {entity: floor, title: Pitch of the floor's flattest part, unit: deg, formula: "min(slope, pitch_flattest) if given(pitch_flattest) else slope"}
  floors_pitched:
    title: A floor of the top storey gives its pitch
    formula: n_levels > 0 and any(any(given(f.pitch) for f in s.floors) for s in storeys if not exists(s.above))
  roof_pitch:
    title: Pitch of the roof
    description: It follows from the steepest floor of the top storey.
    unit: deg
    may_be_given: true
    range: [0 deg, 90 deg]
    when: floors_pitched
    formula: max(max(f.slope for f in s.floors) for s in storeys if not exists(s.above))
  least_pitch:
    title: Pitch of the flattest part of the roof
    unit: deg
    cases:
      - {when: floors_pitched, formula: "min(roof_pitch, min(min(f.least_slope for f in s.floors if given(f.pitch) or not exists(s.above)) for s in storeys if any(given(f.pitch) for f in s.floors)))"}
      - formula: roof_pitch
  pitch_shown:
    title: Pitch of the roof, or zero where the model gives none
    unit: deg
    formula: roof_pitch if given(roof_pitch) or floors_pitched else 0[deg]
  roof_pitched:
    title: The model shows a pitched roof
    formula: pitch_shown > 5[deg]

examples:
  - {model: {storeys: [{id: top, pitch: 40 deg, pitch_flattest: 25 deg}]}, expect: [{at: [], roof_pitch: 40.00 deg, least_pitch: 25.00 deg}]}
  - model: {storeys: [{id: top, floors: [{id: steep, pitch: 40 deg}, {id: gentle, pitch: 20 deg}]}]}
    expect: [{at: [], roof_pitch: 40.00 deg, least_pitch: 20.00 deg, roof_pitched: true}]
  - model: {storeys: [{id: low, pitch: 30 deg}, {id: top}]}
    expect: [{at: [], roof_pitch: unknown, pitch_shown: 0.000 deg}]
  - model: {storeys: [{id: top, floors: [{id: steep, pitch: 40 deg}, {id: flat}]}]}
    expect: [{at: [], least_pitch: 0.000 deg}]
  - {given: {roof_pitch: 5 deg}, expect: {roof_pitched: false, least_pitch: 5.000 deg}}
  - {given: {roof_pitch: 5.1 deg}, expect: {roof_pitched: true}}
  - model: {storeys: [{id: 1, floors: [{id: porch, pitch: 10 deg}]}, {id: 2, floors: [{id: steep, pitch: 40 deg}, {id: flat}]}]}
    expect: {floors_pitched: true}
  - model: {storeys: [{id: 1, floors: [{id: porch, pitch: 10 deg}]}, {id: 2, floors: [{id: steep, pitch: 40 deg}]}]}
    expect: {least_pitch: 10.0 deg}
