# Modal response spectrum analysis of the frame, or of one planar cantilever for each direction where walls share by hand.
standard: en1998-1
entity: mode
source: Černac 2006, which quotes 4.3.3.3.1 and combines by CQC
confidence: confirmed

exports: [counted, S_d_frame, mass_share]

inputs:
  stiff_partitions:
    entity: building
    title: Cladding and partitions are well distributed and fairly rigid
    clause: 4.3.3.1(8)
    yes_no: true
    judgement: true

values:
  n_modes:
    entity: building
    title: Number of modes that are combined
    may_be_given: true
    whole: true
    range: [1, 200]
    formula: n_levels

  planar_model_holds:
    entity: building
    title: Two planar models may stand for the building
    clause: 4.3.3.1(8)
    cases:
      - when: plan_regularity_holds
        clause: 4.3.1(5)
        formula: true
      - confidence: unconfirmed
        formula: gamma_I <= 1.0 and H_sway <= 10[m] and rigid_floors and stiff_partitions

  planar_factor:
    entity: building
    title: Factor on the effects from a planar model
    clause: 4.3.3.1(9)
    valid_if:
      that: framed and floors_twist or planar_model_holds
      otherwise: "a building that is not regular in plan needs a spatial modal analysis: place its walls, and give no k_wall"
    cases:
      - {title: The model is spatial, when: framed and floors_twist, clause: 4.3.1(1)P, formula: 1.0}
      - when: plan_regularity_holds
        clause: 4.3.1(5)
        formula: 1.0
      - confidence: unconfirmed
        note: The plan is not regular, so the effects from the planar models are multiplied by 1.25.
        formula: 1.25

  mass_part:
    title: Effective mass of the mode, as a part of the whole
    clause: 4.3.3.3.1(3)
    unit: "%"
    formula: only(m.mass_share for m in frame_modes if m.mode_rank == counted_by.level) if framed else vibration.mass / mass_total
  combined:
    title: The mode is among those combined
    formula: counted_by.level <= n_modes
  S_d_mode:
    title: Design spectrum at the period of the mode
    unit: m/s2
    formula: S_d(T_mode, q)

  mass_share:
    entity: frame_mode
    title: Effective mass of the mode, as a part of the whole
    symbol: m_eff
    clause: 4.3.3.3.1(3)
    unit: "%"
    formula: mass_moved / mass_total
  counted:
    entity: frame_mode
    title: The mode is among those combined
    description: Under a flexible floor each line of walls has modes of its own, so none is left out.
    formula: not given(n_modes) or not floors_rigid or mode_rank <= n_modes
  S_d_frame:
    entity: frame_mode
    title: Design spectrum at the period of the mode
    unit: m/s2
    formula: S_d(T_frame, q)

  mass_combined:
    entity: direction
    title: Effective mass of the modes that are combined
    symbol: m_combined
    clause: 4.3.3.3.1(3)
    unit: "%"
    formula: sum(m.mass_share for m in frame_modes if m.counted) if framed else sum(m.mass_part for m in modes if m.combined)
  enough_modes:
    entity: direction
    title: The modes that matter are all combined
    clause: 4.3.3.3.1(3)
    cases:
      - {when: framed, formula: "mass_combined >= 90[%] or all(m.counted for m in frame_modes if m.mass_share > 5[%])"}
      - formula: mass_combined >= 90[%] or all(m.combined for m in modes if m.mass_part > 5[%])

  periods:
    unit: s
    entity: direction
    title: Periods of the modes that are combined
    valid_if: {that: enough_modes, otherwise: too few modes are combined}
    formula: "[m.T_frame for m in frame_modes if m.counted] if framed else [m.T_mode for m in modes if m.combined]"

  sway_level:
    entity: storey
    title: Number of the storey among those that sway; a rigid box takes the forces of the lowest
    formula: max(1, count(s for s in from_here_down if s.sways))
  V_modal:
    entity: storey_direction
    title: Storey shear, combined over the modes
    clause: 4.3.3.3.2(3)P
    unit: kN
    cases:
      - {when: storey.attic, formula: 0}
      - when: framed
        formula: planar_factor * cqc([m.S_d_frame * at(m.free_mode.shears, storey.level) for m in frame_modes if m.counted], periods, damping)
      - formula: planar_factor * cqc([m.S_d_mode * at(m.vibration.shears, storey.sway_level) for m in modes if m.combined], periods, damping)
  M_modal:
    entity: storey_direction
    title: Overturning moment, combined over the modes
    clause: 4.3.3.3.2(3)P
    unit: kNm
    cases:
      - {when: storey.attic, formula: 0}
      - when: framed
        formula: planar_factor * cqc([m.S_d_frame * at(m.free_mode.moments, storey.level) for m in frame_modes if m.counted], periods, damping)
      - formula: planar_factor * cqc([m.S_d_mode * at(m.vibration.moments, storey.sway_level) for m in modes if m.combined], periods, damping)
          + V_modal * max(0, z_fixed - storey.z_foot)
  d_modal:
    entity: storey_direction
    title: Displacement of the storey's top, combined over the modes
    clause: 4.3.3.3.2(3)P
    unit: mm
    cases:
      - when: framed
        formula: planar_factor * cqc([m.S_d_frame * at(m.free_mode.sways, storey.level) for m in frame_modes if m.counted], periods, damping)
      - formula: planar_factor * cqc([m.S_d_mode * at(m.vibration.sways, storey.sway_level) for m in modes if m.combined], periods, damping)
  drift_modal:
    entity: storey_direction
    title: Drift of the storey, combined over the modes
    clause: 4.3.3.3.2(3)P
    unit: mm
    cases:
      - when: framed
        formula: planar_factor * cqc([m.S_d_frame * at(m.free_mode.drifts, storey.level) for m in frame_modes if m.counted], periods, damping)
      - formula: planar_factor * cqc([m.S_d_mode * at(m.vibration.drifts, storey.sway_level) for m in modes if m.combined], periods, damping)

examples:
  - title: Two storeys, not regular in plan; figures from beam elements
    model:
      building:
        <<: {a_g: 0.2 g, S: 1.2, T_B: 0.15 s, T_C: 0.5 s, T_D: 2 s, seismic_analysis: modal}
        regular_in_plan: false
        importance_class: II
        rigid_floors: true
        stiff_partitions: true
      directions:
        - id: x
          q: 2
          storeys: [{id: ground, EI_storey: 9000 MN*m2, GA_storey: 3000 MN}, {id: first, EI_storey: 6000 MN*m2, GA_storey: 2000 MN}]
      storeys: [{id: ground, height: 4 m, mass: 100 t}, {id: first, height: 3 m, mass: 60 t}]
    expect:
      - {at: [x], T_1: 0.2214 s, F_b: 505.06 kN, mass_combined: 100.00 %, seismic.modal.modes: pass}
      - {at: [x, ground], T_mode: 0.2214 s, mass_part: 85.09 %, V_i: 505.06 kN, M_i: 2873.6 kNm, F_i: 211.77 kN}
      - {at: [x, first], T_mode: 0.05991 s, S_d_mode: 2.118 m/s2, F_i: 293.29 kN, M_i: 879.88 kNm}
      - {at: [x, first], d_e: 5.9874 mm, drift_e: 3.3647 mm}

  - title: Below 90 %, no mode of more than 5 % may be left out
    model:
      building: {seismic_analysis: modal, n_modes: 1}
      storeys: [{id: 1}, {id: 2}]
      directions:
        - {id: x, modes: [{id: 1, mass_part: 89.9 %}, {id: 2, mass_part: 5 %}]}
        - {id: y, modes: [{id: 1, mass_part: 89.9 %}, {id: 2, mass_part: 5.01 %}]}
        - {id: z, modes: [{id: 1, mass_part: 90 %}, {id: 2, mass_part: 10 %}]}
    expect:
      - {at: [x], enough_modes: true}
      - {at: [y], enough_modes: false}
      - {at: [z], enough_modes: true}
  - {entity: building, given: {regular_in_plan: true}, expect: {planar_factor: 1.000}}
  - entity: building
    given: &low {regular_in_plan: false, gamma_I: 1.0, H_total: 10 m, rigid_floors: true, stiff_partitions: true}
    expect: {planar_factor: 1.250}
  - {entity: building, given: {<<: *low, gamma_I: 1.01}, expect: {planar_factor: out_of_range}}
  - {entity: building, given: {<<: *low, H_total: 10.01 m}, expect: {planar_factor: out_of_range}}
  - {entity: building, given: {<<: *low, rigid_floors: false}, expect: {planar_factor: out_of_range}}
  - {entity: building, given: {framed: true, floors_twist: true, plan_regularity_holds: false}, expect: {planar_factor: 1.00}}
  - {entity: building, given: {framed: true, floors_twist: false, planar_model_holds: false}, expect: {planar_factor: out_of_range}}
  - {entity: building, given: {framed: true, floors_twist: false, planar_model_holds: true, plan_regularity_holds: false}, expect: {planar_factor: 1.25}}
  - model: {storeys: [{id: 1, height: 3 m}, {id: 2, height: 2 m, attic: true}]}
    expect: {at: [x, 2], V_modal: 0.0000 kN, M_modal: 0.0000 kNm}
  - title: "One wall of 857 MN/m under 100 t has one mode, which moves all the mass: 1.25 x 2 m/s2 x 100 t / k"
    model:
      building: {seismic_analysis: modal, a_g: 2 m/s2, planar_factor: 1.25, n_modes: 1, cracked_stiffness: 1, rigid_floors: true,
        S: 1, T_B: 0.05 s, T_C: 0.5 s, T_D: 2 s}
      directions: [{id: x, q: 2.5}]
      storeys: [{id: 1, height: 3 m, mass: 100 t}]
      rc_walls: [{id: W, direction: x, l_w: 3 m, b_w: 20 cm, E_cm: 30 GPa, G_cm: 12 GPa}]
    expect: [{at: [x], mass_share: 100.0 %, counted: true, enough_modes: true}, {at: [x, 1], d_modal: 0.2917 mm, drift_modal: 0.2917 mm}]
  - title: Two floors on one wall have two modes, of which the first moves less than 90 % of the mass
    model: &two_modes
      building: &modal {seismic_analysis: modal, a_g: 2 m/s2, rigid_floors: true, n_modes: 1}
      directions: [{id: x}]
      storeys: [{id: 1, height: 3 m, mass: 100 t}, {id: 2, height: 3 m, mass: 100 t}]
      rc_walls: [{id: W, direction: x, l_w: 1 m, b_w: 20 cm, E_cm: 30 GPa}]
    expect: {at: [x], enough_modes: false}
  - {model: {<<: *two_modes, building: {<<: *modal, n_modes: 2}, directions: [{id: x, mass_combined: 80 %}]}, expect: {at: [x], enough_modes: true}}
  - {model: {<<: *two_modes, directions: [{id: x, mass_combined: 91 %}]}, expect: {at: [x], enough_modes: true}}
  - {model: {<<: *two_modes, building: {seismic_analysis: modal, a_g: 2 m/s2, rigid_floors: true}}, expect: {at: [x], mass_combined: 100.0 %}}
