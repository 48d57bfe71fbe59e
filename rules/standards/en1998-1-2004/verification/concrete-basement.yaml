# The walls of a rigid basement stay elastic. A ductile wall that rises through it yields at its top, and the box takes the moment as a couple.
standard: en1998-1
entity: rc_case
source: EN 1998-1 4.4.2.6 and 5.8.1, as recalled
confidence: unconfirmed
exports: [box_gain]

values:
  box_gain:
    title: Overstrength factor on the forces in a wall of a rigid basement
    symbol: gamma_Rd
    clause: 5.8.1
    cases:
      - {when: not (in_box and quake), formula: 1}
      - {title: A structure of low dissipation, when: max(d.q for d in directions) <= 1.5, formula: 1}
      - {title: The box is a common foundation, clause: 4.4.2.6, formula: 1.4}

examples:
  - title: A wall of the box needs no ductility class, and takes 1.4 times its seismic forces
    model:
      building: &site {a_g: 0.22 g, S: 1.2, ground_level: 2.5 m, rigid_floors: true, seismic_analysis: external}
      directions: [{id: x, q: 1.51}, {id: y, q: 1.5}]
      storeys: &storeys
        - {id: deep, height: 3 m, concrete_all_round: true}
        - {id: ground, height: 3 m}
        - {id: first, height: 3 m}
      rc_walls: &box
        - id: box
          up_to: deep
          l_w: 8 m
          sections:
            - id: foot
              z: 0 m
              cases:
                - {id: E, situation: seismic, M_analysis: 1000 kNm, V_analysis: 500 kN}
                - {id: W, situation: persistent, M_analysis: 100 kNm, V_analysis: 50 kN}
    expect:
      - {at: [box], ductile: false, rc_wall.low_ductility: not_applicable, coupled: false}
      - {at: [box, foot, E], M_Ed: 1400 kNm, V_Ed: 700.0 kN}
      - {at: [box, foot, W], M_Ed: 100.0 kNm, V_Ed: 50.00 kN}
  - model: {building: *site, directions: [{id: x, q: 1.5}], storeys: *storeys, rc_walls: *box}
    expect: [{at: [box, foot, E], M_Ed: 1000 kNm}]
  - title: A core of 2 m is slender over its 6 m above two basements, and critical for 2 m on both sides of the upper one's roof
    model:
      building: {<<: *site, ground_level: 5.5 m, ductility_class: DCM}
      directions: &walls [{id: x, structural_system: uncoupled_walls}]
      storeys: &two
        - {id: deep, height: 3 m, concrete_all_round: true}
        - {id: cellar, height: 3 m, concrete_all_round: true}
        - {id: ground, height: 3 m}
        - {id: first, height: 3 m}
      rc_walls: &core
        - id: core
          direction: x
          l_w: 2 m
          situation: seismic
          sections:
            - {id: a, z: 0 m, M_analysis: 50 kNm, V_analysis: 300 kN}
            - {id: b, z: 3 m, M_analysis: 990 kNm, V_analysis: 100 kN}
            - {id: c, z: 6 m, M_analysis: 900 kNm, V_analysis: 200 kN, M_Rd: 1200 kNm}
            - {id: d, z: 9 m, M_analysis: 300 kNm, V_analysis: 100 kN}
        - {id: squat, direction: x, l_w: 3 m}
    expect:
      - {at: [core], slender: true, h_cr: 2.000 m, V_hinge_yields: 220.0 kN, rc_wall.base_section: pass}
      - {at: [squat], slender: false}
      - {at: [core, a], critical: false, M_Ed: 900.0 kNm, V_Ed: 300.0 kN}
      - {at: [core, b], critical: true, M_Ed: 990.0 kNm, V_Ed: 220.0 kN}
      - {at: [core, c], critical: true, M_Ed: 900.0 kNm, V_Ed: 300.0 kN}
      - {at: [core, d], critical: false, M_Ed: 690.0 kNm, V_Ed: 150.0 kN}
  - model: {building: {<<: *site, ground_level: 5.5 m, ductility_class: DCH}, directions: *walls, storeys: *two, rc_walls: *core}
    expect: [{at: [core], V_hinge_yields: 240.0 kN}, {at: [core, d], next_to_critical: true}, {at: [core, b], next_to_critical: false}]
  - model:
      directions: [{id: x, q: 2}]
      rc_walls: [{id: W, direction: x, pierced: true, V_hinge_yields: 300 kN, below_hinge: true, dissipating: true,
                  sections: [{id: s, cases: [{id: low, V_analysis: 100 kN}, {id: high, V_analysis: 200 kN}, {id: more, V_analysis: 400 kN}]}]}]
    expect: [{at: [W, s, low], V_Ed: 200.0 kN}, {at: [W, s, high], V_Ed: 300.0 kN}, {at: [W, s, more], V_Ed: 400.0 kN}]
