# Which slabs, beams and columns must have a seismic case among those that the model writes.
standard: en1998-1
source: As recalled
confidence: unconfirmed

inputs:
  carrying_beam_verified:
    entity: rc_column
    title: The beam that carries the column is verified for the vertical component of the earthquake
    yes_no: true
    judgement: true

values:
  strong_vertical:
    entity: building
    title: The vertical design acceleration is above 0.25 g
    clause: 4.3.3.5.2
    formula: seismic and (0.90 if spectrum_type == 1 else 0.45) * a_g > 0.25[g]

  shaken_vertically:
    entity: flexural_member
    title: The vertical component of the earthquake counts for this span
    clause: 4.3.3.5.2
    formula: strong_vertical and (l_eff >= 20[m] or system == cantilever and l_eff > 5[m])

  has_frames:
    entity: direction
    title: The structural system has frames
    formula: (given(structural_system) or any(c.in_frame for c in rc_columns)) and structural_system in [frame, frame_equivalent_dual, wall_equivalent_dual]

  declared_primary:
    entity: framing_member
    title: The member is declared primary and ductile
    description: A building with frames must say this of each beam.
    formula: (given(dissipative) or any(d.has_frames for d in directions)) and dissipative

  earthquake_verified:
    entity: [rc_slab, rc_beam, rc_column]
    title: The member is verified for the earthquake, by one of its cases or elsewhere
    description: The seismic case of a secondary column holds the moments from the building's drift.
    may_be_given: true
    judgement: true
    when: any(c.situation == 'seismic' for c in cases)
    formula: true

  relies_on_frames:
    entity: building
    title: The building resists an earthquake with frames, and the model holds beams or columns
    formula: seismic and any(d.has_frames for d in directions) and count(rc_columns) + count(rc_beams) > 0

  frames_verified:
    entity: building
    title: The primary frames are verified as ductile, here or elsewhere
    may_be_given: true
    judgement: true
    when: any(c.declared_primary for c in rc_columns) or any(b.declared_primary for b in rc_beams)
    formula: true

checks:
  seismic.frames.ductile:
    entity: building
    title: A behaviour factor of ductile frames needs ductile members
    clause: 5.2.1
    guards: &members [rc_column.bending.h, rc_column.bending.b, rc_beam.bending]
    when:
      - &framed {that: relies_on_frames, otherwise: the model holds no member of a building with frames}
      - {that: ductility_class != DCL, otherwise: the building is in class DCL}
    require: {that: frames_verified, otherwise: "no member is dissipative, and the frames are not verified elsewhere"}

  seismic.frames.low_ductility:
    entity: building
    title: Frames of low ductility are used only in low seismicity
    clause: 5.3.1(1)
    guards: *members
    when: [*framed, {that: ductility_class == DCL, otherwise: the building is not in class DCL}]
    require: {that: low_seismicity, otherwise: the site is not one of low seismicity}

  rc_column.seismic_case:
    entity: rc_column
    title: The column is checked for the earthquake
    clause: 4.2.2(1)P
    when: {that: declared_primary or seismic and seismic_analysis != none, otherwise: no earthquake is analysed}
    require: earthquake_verified

  rc_column.on_beam:
    entity: rc_column
    title: The beam that carries the column is checked for the vertical component of the earthquake
    clause: 4.3.3.5.2
    also_under: rc_beam.seismic_case
    when: {that: in_plan and strong_vertical and path.on_beams > 0, otherwise: no beam that is shaken vertically carries the column}
    require: carrying_beam_verified

  rc_beam.seismic_case:
    entity: rc_beam
    title: The beam is checked for the earthquake
    clause: 4.3.3.5.2
    when: {that: declared_primary or shaken_vertically, otherwise: the beam is neither primary nor shaken vertically}
    valid_if:
      that: not (combine and shaken_vertically) or given(earthquake_verified)
      otherwise: "the generated cases lack the vertical component: verify it, and declare earthquake_verified"
    require: earthquake_verified

  rc_slab.seismic_case:
    entity: rc_slab
    title: The slab is checked for the vertical component of the earthquake
    clause: 4.3.3.5.2
    when: {that: shaken_vertically, otherwise: the slab is not shaken vertically}
    require: earthquake_verified

examples:
  - title: A column that stands on a beam, on a site with 0.9 x 0.3 g
    model:
      building: &shaken {a_g: 0.3 g, spectrum_type: 1, outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 4 m], [0 m, 4 m]]}
      storeys: &two [{id: ground, height: 3 m, spans: y}, {id: first, height: 3 m, spans: y}]
      types: &posts {column: {b: 30 cm, h: 30 cm, y: 2 m, storey: ground}}
      rc_beams: &transfer [{id: B, storey: ground, start: [0 m, 2 m], end: [6 m, 2 m], b_w: 30 cm, h: 60 cm}]
      rc_columns:
        - &left {id: left, type: column, x: 0 m}
        - &right {id: right, type: column, x: 6 m}
        - {id: asked, type: column, storey: first, x: 2 m}
        - {id: verified, type: column, storey: first, x: 3 m, carrying_beam_verified: true}
        - {id: denied, type: column, storey: first, x: 4 m, carrying_beam_verified: false}
    expect:
      - {at: [left], rc_column.on_beam: not_applicable}
      - {at: [asked], rc_column.on_beam: {status: incomplete, missing: [carrying_beam_verified]}}
      - {at: [verified], rc_column.on_beam: pass}
      - {at: [denied], rc_column.on_beam: fail}
  - model:
      {building: {<<: *shaken, a_g: 0.27 g}, storeys: *two, types: *posts, rc_beams: *transfer,
       rc_columns: [*left, *right, {id: C, type: column, storey: first, x: 2 m}]}
    expect: [{at: [C], rc_column.on_beam: not_applicable}]
  - {entity: rc_column, given: {a_g: 0.2 g, situation: persistent}, expect: {rc_column.seismic_case: incomplete}}
  - entity: rc_column
    given: {a_g: 0.2 g, cases: [{id: gravity, situation: persistent}, {id: drift, situation: seismic}]}
    expect: {rc_column.seismic_case: pass}
  - {entity: rc_column, given: {dissipative: true, situation: persistent}, expect: {rc_column.seismic_case: incomplete}}
  - {entity: rc_column, given: {dissipative: false}, expect: {rc_column.seismic_case: not_applicable}}
  - {entity: rc_column, given: {a_g: 0.2 g, seismic_analysis: none}, expect: {rc_column.seismic_case: not_applicable}}
  - {entity: building, given: {a_g: 0.277 g, spectrum_type: 1}, expect: {strong_vertical: false}}
  - {entity: building, given: {a_g: 0.555 g, spectrum_type: 2}, expect: {strong_vertical: false}}
  - {entity: building, given: {a_g: 0.556 g, spectrum_type: 2}, expect: {strong_vertical: true}}
  - entity: rc_beam
    given: &long {a_g: 0.278 g, spectrum_type: 1, l_eff: 20 m, system: end_span, situation: persistent}
    expect: {rc_beam.seismic_case: incomplete}
  - {entity: rc_beam, given: {<<: *long, situation: seismic}, expect: {rc_beam.seismic_case: pass}}
  - {entity: rc_beam, given: {<<: *long, l_eff: 19.9 m}, expect: {rc_beam.seismic_case: not_applicable}}
  - {entity: rc_beam, given: {dissipative: true, situation: persistent}, expect: {rc_beam.seismic_case: incomplete}}
  - {entity: rc_slab, given: {<<: *long, l_eff: 5 m, system: cantilever}, expect: {rc_slab.seismic_case: not_applicable}}
  - {entity: rc_slab, given: {<<: *long, l_eff: 5.1 m, system: cantilever}, expect: {rc_slab.seismic_case: incomplete}}
  - {entity: rc_slab, given: {<<: *long, situation: seismic}, expect: {rc_slab.seismic_case: pass}}
  - {entity: rc_slab, given: {<<: *long, earthquake_verified: false}, expect: {rc_slab.seismic_case: fail}}
  - {entity: rc_beam, given: {<<: *long, earthquake_verified: false}, expect: {rc_beam.seismic_case: fail}}
  - {entity: rc_column, given: {a_g: 0.2 g, earthquake_verified: false}, expect: {rc_column.seismic_case: fail}}
  - model: {directions: [{id: x, structural_system: frame}, {id: y}], rc_beams: [{id: B, situation: persistent}]}
    expect: [{at: [B], declared_primary: unknown}]
  - model:
      building: {a_g: 0.2 g, S: 1.2, ductility_class: DCH}
      directions: &frames [{id: x, structural_system: frame}, {id: y}]
      rc_columns: &secondary [{id: C, dissipative: false}]
    expect: [{at: [C], seismic.frames.ductile: {status: incomplete, missing: [frames_verified]}, seismic.frames.low_ductility: not_applicable}]
  - model: {building: {a_g: 0.2 g, ductility_class: DCM, frames_verified: false}, directions: *frames, rc_columns: *secondary}
    expect: [{at: [C], seismic.frames.ductile: fail}]
  - model: {building: {a_g: 0.2 g, ductility_class: DCM}, directions: *frames, rc_beams: [{id: B, dissipative: true}]}
    expect: [{at: [B], seismic.frames.ductile: pass}]
  - model: {building: {a_g: 0.2 g, S: 1.2, ductility_class: DCL}, directions: *frames, rc_columns: *secondary}
    expect: [{at: [C], seismic.frames.ductile: not_applicable, seismic.frames.low_ductility: fail}]
  - model: {building: {a_g: 0.05 g, S: 1.2, ductility_class: DCL}, directions: *frames, rc_columns: *secondary}
    expect: [{at: [C], seismic.frames.low_ductility: pass}]
  - model: {building: {a_g: 0.2 g}, directions: *frames, rc_slabs: [{id: S}]}
    expect: [{at: [S], relies_on_frames: false}]
  - {entity: rc_beam, given: {a_g: 0.278 g, spectrum_type: 1, l_eff: 20 m, M_G: 9 kNm}, expect: {rc_beam.seismic_case: out_of_range}}
  - {model: {building: {seismic: true}, directions: [{id: x, has_frames: false}], rc_columns: [{id: C}]}, expect: {relies_on_frames: false}}
  - {model: {rc_columns: [{id: A, declared_primary: true}, {id: B, declared_primary: false}]}, expect: {frames_verified: true}}
