# The cases of a concrete wall must hold every action on the building.
standard: en1990
entity: rc_wall
source: Statics
confidence: confirmed

values:
  combined_in_short:
    title: A section's cases are generated without a table of effects
    formula: any(s.combine and not s.tabulated for s in sections)

  wind_cased:
    entity: rc_section
    title: The section's generated cases hold the wind
    formula: any(e.acts for e in effects if e.action.id == 'W')
  snow_cased:
    entity: rc_section
    title: The section's generated cases hold the snow
    formula: any(e.acts for e in effects if e.action.id == 'S')

  persistent_verified:
    title: The wall is verified for gravity and wind, by its written cases or elsewhere
    may_be_given: true
    judgement: true
    when: all(s.combine or any(c.situation != 'seismic' for c in s.cases) for s in sections)
    formula: true

  own_earthquake:
    entity: rc_section
    title: The section has seismic forces of its own, in place of its share
    formula: not combine or given(V_seismic) or given(M_seismic) or not all(s.forces_shared for s in storeys)
  keeps_to_share:
    entity: rc_wall_storey
    title: A section in this storey takes only its share of this model's earthquake
    formula: any(not s.own_earthquake and storey.z - storey.height <= s.z < storey.z for s in sections)
  beside_shares:
    entity: rc_wall_storey
    title: Some wall of this storey takes only its share of this model's earthquake
    formula: any(w.keeps_to_share for w in storey.rc_storeys) or any(w.takes_share for w in storey.masonry_walls)
  V_left:
    entity: rc_section
    title: Seismic shear that the other walls leave to this one
    unit: kN
    formula: only(s.V_shared for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z)
  M_left:
    entity: rc_section
    title: Seismic moment that the other walls leave to this one
    unit: kNm
    formula: >-
      only(s.dM_E + s.M_from_above - s.V_shared * (z - s.storey.z + s.storey.height)
      for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z)

checks:
  rc_wall.cases.base:
    title: A wall that braces the building is checked at its base
    clause: 3.2(2)P
    when:
      - {that: analysed and walls_in_storeys, otherwise: the seismic forces are not found from this model}
      - {that: not ductile, otherwise: the rule for ductile walls applies}
    require: {that: any(s.at_base for s in sections), otherwise: "no section has z = 0 m, where the forces are greatest"}

  rc_wall.cases.share:
    entity: rc_section
    title: A wall with forces of its own takes no less than its share
    clause: 6.4.3.4(2)
    guards: [rc_wall.bending, rc_wall.shear.web, rc_wall.shear.tension]
    when:
      - {that: analysed and walls_in_storeys, otherwise: the seismic forces are not found from this model}
      - {that: own_earthquake and has_quake, otherwise: the section has no seismic forces of its own}
      - that: any(s.beside_shares for s in storeys if s.storey.z - s.storey.height <= z < s.storey.z)
        otherwise: every wall of the storey has forces of its own
    require:
      - that: max(abs(c.V_analysis) for c in cases if c.quake) >= V_left
        otherwise: &less "the wall takes less than the others leave to it; for the forces of another analysis, choose external"
      - {that: max(abs(c.M_analysis) for c in cases if c.quake) >= M_left, otherwise: *less}

  rc_wall.cases.generated:
    title: The generated cases leave no action out
    clause: 6.4.3.1
    when: {that: combined_in_short, otherwise: the cases are written or come from a table of effects}
    require:
      - all(s.wind_cased for s in sections if s.combine) or not wind
      - all(s.snow_cased for s in sections if s.combine) or not snow
      - all(s.placed_section for s in sections) or given(gravity_shear) or not gravity_shear

  rc_wall.cases.written:
    title: A wall with written cases is verified for the wind
    clause: 3.2(2)P
    when:
      - {that: wind or not given(wind), otherwise: the building declares that there is no wind}
      - {that: not all(s.combine for s in sections), otherwise: the cases are generated}
    require: persistent_verified or not wind

examples:
  - given: &wall {N_G: 900 kN}
    expect: {rc_wall.cases.generated: {status: incomplete, missing: [gravity_shear, snow, wind]}, rc_wall.cases.written: not_applicable}
  - {given: {<<: *wall, wind: false, snow: false, gravity_shear: false}, expect: {rc_wall.cases.generated: pass}}
  - {given: {<<: *wall, V_W: 9 kN, N_S: 9 kN, gravity_shear: true}, expect: {rc_wall.cases.generated: pass}}
  - {given: {<<: *wall, wind: true, wind_cased: false}, expect: {rc_wall.cases.generated: fail, rc_wall.cases.written: not_applicable}}
  - given: &written {v_b0: 25 m/s, situation: seismic}
    expect: {rc_wall.cases.generated: not_applicable, rc_wall.cases.written: {status: incomplete, missing: [persistent_verified]}}
  - {given: {<<: *written, persistent_verified: false}, expect: {rc_wall.cases.written: fail}}
  - {given: {<<: *written, situation: persistent}, expect: {rc_wall.cases.written: pass}}
  - {given: {situation: seismic}, expect: {rc_wall.cases.written: {status: incomplete, missing: [persistent_verified, wind]}}}
  - {given: {situation: persistent}, expect: {rc_wall.cases.written: pass}}
  - {given: {situation: seismic, wind: false}, expect: {rc_wall.cases.written: not_applicable}}
  - {given: {terrain: II, sections: [{id: 1, situation: seismic}, {id: 2, situation: persistent}]}, expect: {persistent_verified: unknown}}
  - {given: {terrain: II, sections: [{id: 1, N_G: 9 kN}, {id: 2, situation: persistent}]}, expect: {rc_wall.cases.written: pass}}
  - {given: {v_b0: 25 m/s, terrain: II, situation: persistent}, expect: {rc_wall.cases.written: pass}}
  - {entity: rc_section, given: {combine: false}, expect: {wind_cased: false, snow_cased: false}}
  - given: {gravity_shear: false, snow: false, sections: [{id: 1, N_G: 9 kN, V_W: 9 kN}, {id: 2, N_G: 9 kN}]}
    expect: {rc_wall.cases.generated: incomplete}
  - given: {gravity_shear: false, wind: false, sections: [{id: 1, N_G: 9 kN, N_S: 9 kN}, {id: 2, N_G: 9 kN}]}
    expect: {rc_wall.cases.generated: incomplete}
  - {given: {sections: [{id: 1, cases: [{id: E, situation: seismic}, {id: W, situation: persistent}]}]}, expect: {persistent_verified: true}}
  - title: Beside a wall that takes only its share, 100 kN at the top of 3 m leave 300 kNm at the base and 200 kNm at 1 m
    model:
      building: {a_g: 0.2 g, framed: false, ductility_class: DCL, wind: false, snow: false, gravity_shear: false}
      storeys: [{id: ground, height: 3 m}]
      types:
        wall: {N_G: 100 kN, N_Q: 0 kN, N_seismic: 0 kN, storeys: [{id: ground, V_shared: 100 kN, dM_E: 300 kNm}]}
      rc_walls:
        - {id: shared, type: wall}
        - {id: enough, type: wall, V_seismic: -100 kN, M_seismic: -300 kNm}
        - {id: shear, type: wall, V_seismic: 99 kN, M_seismic: 300 kNm}
        - {id: moment, type: wall, V_seismic: 100 kN, M_seismic: 299 kNm}
        - {id: raised, type: wall, V_seismic: 100 kN, M_seismic: 200 kNm, sections: [{id: ground, z: 1 m}]}
    expect:
      - {at: [shared, ground], rc_wall.cases.share: not_applicable, rc_wall.cases.base: pass}
      - {at: [enough, ground], rc_wall.cases.share: pass}
      - {at: [shear, ground], rc_wall.cases.share: fail}
      - {at: [moment, ground], rc_wall.cases.share: fail}
      - {at: [raised, ground], M_left: 200.0 kNm, rc_wall.cases.share: pass, rc_wall.cases.base: fail}
  - title: Where every wall has forces of its own, none is compared with a share
    model:
      building: {a_g: 0.2 g, ductility_class: DCM}
      storeys: [{id: ground, height: 3 m}]
      rc_walls: [{id: A, N_G: 100 kN, N_Q: 0 kN, N_seismic: 0 kN, V_seismic: 1 kN, M_seismic: 1 kNm}]
    expect: [{at: [A, ground], rc_wall.cases.share: not_applicable, rc_wall.cases.base: not_applicable}]
  - model:
      building: {analysed: true, walls_in_storeys: true}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}, {id: 3, height: 3 m}]
      rc_walls:
        - id: W
          ductile: false
          storeys:
            - {id: 1, forces_shared: true, V_shared: 90 kN}
            - {id: 2, forces_shared: true, V_shared: 60 kN, dM_E: 180 kNm, M_from_above: 90 kNm, beside_shares: true}
            - {id: 3, forces_shared: true, V_shared: 30 kN}
          sections:
            - {id: base, z: 0 m, N_G: 9 kN}
            - {id: typed, z: 1 m, N_G: 9 kN, V_seismic: 9 kN}
            - id: written
              z: 4 m
              combine: false
              cases: [{id: a, situation: seismic, V_analysis: 70 kN, M_analysis: 220 kNm}, {id: b, situation: seismic, V_analysis: 9 kN, M_analysis: 9 kNm}]
    expect:
      - {at: [W], combined_in_short: true, rc_wall.cases.base: pass}
      - {at: [W, typed], own_earthquake: true}
      - {at: [W, written], own_earthquake: true, V_left: 60.0 kN, M_left: 210.0 kNm, rc_wall.cases.share: pass}
      - {at: [W, 1], keeps_to_share: true}
