# A beam, column or wall under a continuous two-way slab must have in reserve what continuity may add to its load.
standard: en1992-1-1
source: Statics of two equal spans
confidence: confirmed

functions:
  moment_left:
    entity: building
    title: Part of its moment resistance that a section surely keeps when its axial force is raised
    description: Below the balanced force it loses none. Above it, the interaction curve lies outside its chord.
    of: {N: kN, raised: kN, N_most: kN}
    formula: 1 if raised <= 0.3 * N_most else max(0, N_most - raised) / (N_most - N)

values:
  beam_holds_continuity:
    entity: rc_beam_case
    title: The beam would carry the raised load
    formula: continuity_gain * abs(M_Ed) <= M_Rd and continuity_gain * abs(V_Ed) <= V_Rd
  bending_used:
    entity: rc_column_case
    title: Part of its resistance that the column's moments use
    cases:
      - when: separate_checks_suffice(M_with_h, M_without_b) and separate_checks_suffice(M_without_h, M_with_b)
        formula: max(M_Ed_h / M_Rd_h, M_Ed_b / M_Rd_b)
      - formula: max(M_Ed_h / M_Rd_h, M_Ed_b / M_Rd_b, biaxial_ratio^(1 / a_biaxial))
  column_holds_continuity:
    entity: rc_column_case
    title: The column would carry the raised load
    formula: N_Ed <= 0 or continuity_gain * bending_used <= moment_left(N_Ed, continuity_gain * N_Ed, N_Rd)
  wall_holds_continuity:
    entity: rc_case
    title: The wall would carry the raised load
    description: It stays below its balanced force, where more load lowers no moment resistance. Openings may take half its length.
    formula: >-
      N_Ed <= 0 or reach.continuity_gain * N_Ed <= (0.15 if holed else 0.3) * N_Rd_max
      and (quake or verified_across or reach.continuity_gain * M_Ed_across <= M_Rd_across)

checks:
  rc_beam.continuity:
    entity: rc_beam
    title: The beam carries what the continuity of a two-way slab adds
    clause: 6.1(2)P
    also_under: [rc_beam.bending, rc_beam.shear]
    when: {that: under_continuous_slab and combine, otherwise: &none no two-way floor runs on over it}
    require:
      that: all(c.beam_holds_continuity for c in cases) or continuity_checked
      otherwise: &short it has too little reserve for the continuity of its slab
  rc_column.continuity:
    entity: rc_column
    title: The column carries what the continuity of a two-way slab adds
    clause: 6.1(2)P
    also_under: [rc_column.axial, rc_column.bending]
    when: {that: under_continuous_slab and combine, otherwise: *none}
    require: {that: all(c.column_holds_continuity for c in cases) or continuity_checked, otherwise: *short}
  rc_wall.continuity:
    entity: rc_section
    title: The wall carries what the continuity of a two-way slab adds
    clause: 6.1(2)P
    also_under: [rc_wall.axial, rc_wall.bending]
    when: {that: placed_section and reach.under_continuous_slab, otherwise: *none}
    require: {that: all(c.wall_holds_continuity for c in cases) or continuity_checked, otherwise: *short}

examples:
  - entity: rc_beam_case
    given: &beam {under_continuous_slab: true, combine: true, continuity_gain: 1.25, M_Ed: -80 kNm, M_Rd: 100 kNm, V_Ed: -40 kN, V_Rd: 50 kN}
    expect: {beam_holds_continuity: true}
  - {entity: rc_beam_case, given: {<<: *beam, M_Ed: -81 kNm}, expect: {beam_holds_continuity: false}}
  - {entity: rc_beam_case, given: {<<: *beam, V_Ed: -41 kN}, expect: {beam_holds_continuity: false}}
  # 1.25 x 600 kN leaves (1000 - 750) / (1000 - 600) = 0.625 of the moment resistance.
  - {entity: rc_column_case, given: &column {continuity_gain: 1.25, N_Ed: 600 kN, N_Rd: 1000 kN, bending_used: 0.5}, expect: {column_holds_continuity: true}}
  - {entity: rc_column_case, given: {<<: *column, bending_used: 0.501}, expect: {column_holds_continuity: false}}
  - {entity: rc_column_case, given: {<<: *column, N_Ed: 240 kN, bending_used: 0.8}, expect: {column_holds_continuity: true}}
  - {entity: rc_column_case, given: {<<: *column, N_Ed: 240 kN, bending_used: 0.801}, expect: {column_holds_continuity: false}}
  - {entity: rc_column_case, given: {<<: *column, N_Ed: 241 kN, bending_used: 0.8}, expect: {column_holds_continuity: false}}
  - {entity: rc_column_case, given: {<<: *column, N_Ed: 0 kN, bending_used: 0.9}, expect: {column_holds_continuity: true}}
  - entity: rc_column_case
    given: &bent
      {b: 30 cm, h: 30 cm, lambda_h: 20, lambda_b: 20, M_Rd_h: 100 kNm, M_Rd_b: 50 kNm, M_Ed_h: 40 kNm, M_Ed_b: 2 kNm, biaxial_ratio: 0.64, a_biaxial: 2,
       M_with_h: 40 kNm, M_without_h: 38 kNm, M_with_b: 2 kNm, M_without_b: 0 kNm}
    expect: {bending_used: 0.4000}
  - {entity: rc_column_case, given: {<<: *bent, M_Ed_b: 22 kNm}, expect: {bending_used: 0.4400}}
  - {entity: rc_column_case, given: {<<: *bent, M_with_b: 20 kNm}, expect: {bending_used: 0.8000}}
  - {entity: rc_column_case, given: {<<: *bent, M_with_b: 20 kNm, M_Ed_b: 45 kNm}, expect: {bending_used: 0.9000}}
  - {entity: rc_column_case, given: {<<: *bent, M_with_b: 20 kNm, M_Ed_h: 85 kNm}, expect: {bending_used: 0.8500}}
  - title: Each member passes while it has the reserve, and is asked once it has not
    model:
      building: {snow: false, wind: false, seismic: false}
      storeys: [{id: 1, height: 3 m, category: A}]
      types:
        member: {under_continuous_slab: true, combine: true, continuity_gain: 1.25}
      rc_beams:
        - {id: strong, type: member, M_G: 10 kNm, M_Q: 0 kNm, beam_holds_continuity: true}
        - {id: weak, type: member, M_G: 10 kNm, M_Q: 0 kNm, beam_holds_continuity: false, continuity_checked: false}
        - {id: declared, type: member, M_G: 10 kNm, M_Q: 0 kNm, beam_holds_continuity: false, continuity_checked: true}
        - {id: written, type: member, combine: false}
      rc_columns:
        - {id: stout, type: member, N_G: 10 kN, N_Q: 0 kN, column_holds_continuity: true}
        - {id: thin, type: member, N_G: 10 kN, N_Q: 0 kN, column_holds_continuity: false, continuity_checked: false}
        - {id: typed, type: member, combine: false}
    expect:
      - {at: [strong], rc_beam.continuity: pass}
      - {at: [weak], rc_beam.continuity: fail}
      - {at: [declared], rc_beam.continuity: pass}
      - {at: [written], rc_beam.continuity: not_applicable}
      - {at: [stout], rc_column.continuity: pass}
      - {at: [thin], rc_column.continuity: fail}
      - {at: [typed], rc_column.continuity: not_applicable}
  - model:
      storeys: [{id: 1, height: 3 m}]
      types:
        wall: {continuity_checked: false, storeys: [{id: 1, under_continuous_slab: true, continuity_gain: 1.25}]}
      rc_walls:
        - id: W
          type: wall
          sections:
            - &held {id: held, z: 0 m, placed_section: true, cases: [&case {id: c, situation: persistent, N_Ed: 240 kN, N_Rd_max: 1000 kN, M_Ed_across: 8 kNm, M_Rd_across: 10 kNm}]}
            - {<<: *held, id: heavy, z: 0.1 m, cases: [*case, {<<: *case, id: d, N_Ed: 241 kN}]}
            - {<<: *held, id: slender, z: 0.2 m, cases: [{<<: *case, M_Ed_across: 8.1 kNm}]}
            - {<<: *held, id: pierced, z: 0.3 m, holed: true, cases: [{<<: *case, N_Ed: 120 kN}]}
            - {<<: *held, id: narrow, z: 0.4 m, holed: true, cases: [{<<: *case, N_Ed: 121 kN}]}
            - {<<: *held, id: lifted, z: 0.5 m, cases: [{<<: *case, N_Ed: 0 kN, M_Ed_across: 9 kNm}]}
            - {<<: *held, id: typed, z: 0.6 m, placed_section: false}
    expect:
      - {at: [W, held], rc_wall.continuity: pass}
      - {at: [W, heavy], rc_wall.continuity: fail}
      - {at: [W, slender], rc_wall.continuity: fail}
      - {at: [W, pierced], rc_wall.continuity: pass}
      - {at: [W, narrow], rc_wall.continuity: fail}
      - {at: [W, lifted], rc_wall.continuity: pass}
      - {at: [W, typed], rc_wall.continuity: not_applicable}
