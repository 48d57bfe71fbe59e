# The elastic sway of the floors under the storey forces, and what twist adds at the centre of mass.
title: Elastic sway of the floors
entity: storey_direction

solvers:
  sway_by_shears:
    entity: direction
    title: The cantilever under the storey forces
    run: modal.sway
    takes:
      storeys:
        each: s in storeys if s.storey.sways
        height [m]: s.storey.height
        EI [MN*m2]: s.EI_storey
        GA [MN]: s.GA_storey
        load [kN]: s.dV_i
    tables:
      under_shears: {entity: storey_direction, title: The storey's top under the storey forces, rows: storeys, columns: {d: mm}}

values:
  d_e:
    title: Displacement of the storey's top under the design spectrum
    unit: mm
    cases:
      - {when: storey.rigid_box, formula: "0[mm]"}
      - {when: storey.attic, formula: below.d_e_own}
      - formula: d_e_own
  d_e_own:
    title: Displacement of the top of a storey that sways
    unit: mm
    cases:
      - {title: "In the frame, at the centre of mass", when: framed, formula: "at(shaken_frame.sways, storey.level)"}
      - when: seismic_analysis == modal
        formula: d_modal
      - formula: under_shears.d
  drift_e:
    title: Drift of the storey under the design spectrum
    symbol: d_e
    unit: mm
    cases:
      - {when: not storey.sways, formula: "0[mm]"}
      - {title: "In the frame, at the centre of mass", when: framed, formula: "at(shaken_frame.drifts, storey.level)"}
      - when: seismic_analysis == modal
        formula: drift_modal
      - formula: d_e - below.d_e if exists(below) else d_e

  twist_gain:
    title: Factor for the twist of the floor, at its centre of mass
    cases:
      - {title: The frame's displacements hold the twist, when: framed and floors_twist or not storey.sways, formula: 1}
      - {when: not walls_in_plan, formula: 1}
      - {when: storey.resists_torsion, formula: 1 + (e_0 / r_torsion)^2}
      - out_of_range: "the planes of the walls all meet in one point, so the storey has no torsional stiffness"

examples:
  - {given: {walls_in_plan: false}, expect: {twist_gain: 1.000}}
  - model: {building: {walls_in_plan: true}, storeys: [{id: ground, resists_torsion: false}]}
    expect: [{at: [x, ground], twist_gain: out_of_range}]
  - model: {storeys: [{id: 1, rigid_box: true, sways: false}]}
    expect: {at: [x, 1], d_e: 0.00 mm, drift_e: 0.00 mm}
  - model:
      building: {framed: true, floors_twist: false, walls_in_plan: true}
      storeys: [{id: 1, height: 3 m, resists_torsion: true}]
      directions: [{id: x, storeys: [{id: 1, e_0: 1 m, r_torsion: 2 m}]}]
    expect: {twist_gain: 1.250}
