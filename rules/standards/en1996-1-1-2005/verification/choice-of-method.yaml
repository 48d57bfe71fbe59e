# The methods by which a wall is checked for vertical load and for pressure on its face.
standard: en1996-1-1
entity: masonry_wall
source: Pejović, lecture on a confined wall
confidence: confirmed

inputs:
  vertical_method:
    title: Method for vertical load
    words: [general, simplified]
    default: general
    description: "`general` is EN 1996-1-1 6.1.2; `simplified` is EN 1996-3 4.2."
  lateral_method:
    title: Method for pressure on the face
    words: [both, eccentricity, flexure]
    default: both
    description: >-
      The standard accepts either. `eccentricity` (6.4.2) suits a well loaded wall: the pressure enters the vertical check
      at mid-height. `flexure` (6.4.3) suits a lightly loaded one: it enters the lateral checks. `both` requires the two.

exports: [by_eccentricity, by_flexure]

values:
  by_flexure:
    title: The pressure on the face is checked only in flexure
    description: A parapet and the walls of an attic carry little, so they are checked so unless they choose a method.
    aside: true
    formula: lateral_method == flexure or (parapet or in_attic) and not given(lateral_method)
  by_eccentricity:
    title: The pressure on the face is checked only as an eccentricity of the vertical load
    description: Under earth pressure the bond does not count, so a wall between floors is checked so unless it chooses a method.
    aside: true
    formula: lateral_method == eccentricity or retains_earth and not given(lateral_method) and held_by_floors

  face_load_shown:
    entity: masonry_case
    title: The model shows that wind or an earthquake acts on the wall
    aside: true
    formula: >-
      wind_given or (wind_described or given(wind) or placed and count(outline) > 2) and wind
      or earthquake_described and situation == 'seismic'

  # With `eccentricity` the lateral checks stand aside, so the vertical check has to ask for the pressure.
  takes_pressure:
    entity: masonry_case
    title: The case is to state its pressure on the face
    formula: given(W_Ed) or exists(combination) or lateral_method == eccentricity or face_load_shown or earth_on_face
  face_load_omitted:
    entity: masonry_case
    title: The case is checked without a pressure on the face, although the model does not say that there is none
    formula: not (takes_pressure or given(M_wind) or given(wind))

caveats:
  - entity: masonry_case
    when: face_load_omitted
    beside: [masonry.vertical, masonry.simplified]
    says: No wind is given on the face of a wall (W_Ed), so its vertical load is checked without any.

examples:
  - {entity: masonry_case, given: {N_Ed: 9 kN}, expect: {face_load_omitted: true}}
  - {entity: masonry_case, given: {W_Ed: 0 kN/m2}, expect: {face_load_omitted: false}}
  - {entity: masonry_case, given: {M_wind: 1 kNm}, expect: {face_load_omitted: false}}
  - {entity: masonry_case, given: {wind: false}, expect: {face_load_omitted: false}}
  - title: A wall that stands in a building's plan is asked about the wind
    entity: masonry_case
    given: {situation: persistent, x: 0 m, outline: [[0 m, 0 m], [9 m, 0 m], [0 m, 9 m]]}
    expect: {M_wind: unknown}
  - {entity: masonry_case, given: {situation: seismic}, expect: {takes_pressure: false}}
  - {entity: masonry_case, given: {wind: true}, expect: {takes_pressure: true, M_wind: unknown}}
  - {entity: masonry_case, given: {q_p: 1 kN/m2}, expect: {takes_pressure: true}}
  - {entity: masonry_case, given: {wind: false, situation: persistent}, expect: {takes_pressure: false}}
  - {entity: masonry_case, given: {wind_zone: A, combine: false}, expect: {takes_pressure: true}}
  - {entity: masonry_case, given: {a_gR: 0.2 g, situation: seismic}, expect: {takes_pressure: true}}
  - {entity: masonry_case, given: {a_gR: 0.2 g, situation: persistent}, expect: {takes_pressure: false}}
  - {given: {parapet: true, in_attic: false}, expect: {by_flexure: true}}
  - {given: {parapet: false, retains_earth: true, held_by_floors: true}, expect: {by_eccentricity: true}}
  - {entity: masonry_case, given: {placed: true, wind_given: false, situation: persistent}, expect: {face_load_shown: false}}
