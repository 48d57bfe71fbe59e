# The frame under the design earthquake. Its results are envelopes over both directions and both senses of the accidental torsion.
title: The frame in the earthquake
entity: building
source: Structural analysis

exports: [quake, shaken_frame]

inputs:
  redistribution:
    entity: masonry_wall
    title: Change of the wall's seismic shear, which the frame hands to the other walls
    unit: "%"
    range: [-90 %, 300 %]

solvers:
  frame_quake:
    title: The frame under the design earthquake
    run: frame.analyses.earthquake
    like: frame_layout
    when: framed and analysed
    valid_if:
      that: all(d.system_in_frame for d in directions)
      otherwise: >-
        the model does not hold the beams or primary columns of its structural_system: place them, or give the forces of
        another analysis
    takes:
      masses:
        each: s in storeys if not s.rigid_box
        level: s.level - 1 if s.attic else s.level
        mass [t]: s.mass if floors_twist and n_levels > n_swaying or by_modes else 1[t]
        x [m]: s.x_m if floors_twist else 0[m]
        y [m]: s.y_m if floors_twist else 0[m]
        radius [m]: s.l_s if by_modes and floors_twist and s.on_rigid_floor else 0[m]
        walls: s.walls_in_mass
      forces:
        V [kN]: "[[s.V_i for s in d.storeys if not s.storey.attic] for d in directions]"
        M [kNm]: "[[s.M_i for s in d.storeys if not s.storey.attic] for d in directions]"
        eccentricity [m]: "[[d.e_a if floors_twist else 0[m] for s in d.storeys if not s.storey.attic] for d in directions]"
      spectrum:
        direction [deg]: "[[d.angle for m in d.frame_modes if m.counted] for d in directions if d.modes_act]"
        mode: "[[m.mode_number for m in d.frame_modes if m.counted] for d in directions if d.modes_act]"
        acceleration [m/s2]: "[[m.S_d_frame for m in d.frame_modes if m.counted] for d in directions if d.modes_act]"
      damping: damping
      other: other_direction
      chosen:
        factor: join([w.own_factor for w in masonry_walls if w.in_frame], [w.own_factor for w in all_rc_storeys if w.in_frame])
        redistribution: join([w.asked_change for w in masonry_walls if w.in_frame], [0 for w in all_rc_storeys if w.in_frame])
    tables:
      masonry_quake:
        entity: masonry_wall
        rows: masonry
        <<: &wall
          name: quake
          title: The wall in the frame under the earthquake; each series has an entry for each direction
          aside: true
          columns:
            {V: kN, M: kNm, M_top: kNm, N: kN, V_junction: kN, V_elastic: kN,
             V_sway: series kN, V_torsion: series kN, V_translation: series kN, part: series, drift: series mm}
      rc_quake: {entity: rc_wall_storey, rows: concrete, <<: *wall}
      masonry_pier_quake:
        entity: pier
        rows: piers
        <<: &pier {name: pier_quake, title: The pier in the frame under the earthquake, aside: true, columns: {V: kN, M: kNm, M_top: kNm, N: kN}}
      rc_pier_quake: {entity: rc_pier, rows: concrete_piers, <<: *pier}
      spandrel_quake:
        entity: opening
        rows: openings
        <<: &span {name: span_quake, title: The beam in the frame under the earthquake, aside: true, columns: {V: kN, M: kNm}}
      hole_quake: {entity: rc_hole, rows: holes, <<: *span}
      link_quake: {entity: coupling_beam, rows: coupling_beams, <<: *span}
      beam_quake: {entity: rc_beam, rows: beams, <<: *span}
      column_quake:
        entity: rc_column
        rows: columns
        title: The column in the frame under the earthquake
        aside: true
        columns: {N: kN, V_h: kN, M_h: kNm, V_b: kN, M_b: kNm, part: series}
      shaken_frame:
        entity: direction
        rows: directions
        title: The floors in the frame under the earthquake, at their centres of mass
        aside: true
        columns: {number: "", sways: series mm, drifts: series mm, drifts_most: series mm, twists: series}

values:
  own_factor: {entity: bracing, title: "The wall's own factor for torsion, or 0", formula: delta_torsion if given(delta_torsion) else 0}
  asked_change: {entity: masonry_wall, title: "The wall's redistribution, or 0", formula: redistribution if given(redistribution) else 0}

  forces_typed: {entity: storey_direction, title: The storey gives its shear or its moment, formula: given(V_i) or given(M_i)}
  modes_act:
    entity: direction
    title: The forces of this direction come from the modes
    formula: seismic_analysis == modal and not any(s.forces_typed for s in storeys)
  by_modes: {title: The forces of a direction come from the modes, formula: any(d.modes_act for d in directions)}

  system_in_frame:
    entity: direction
    title: The frame holds the members that the named structural system relies on
    cases:
      - {when: not given(structural_system), formula: true}
      - {when: structural_system == coupled_walls, formula: coupling_part > 0}
      - when: structural_system in [wall_equivalent_dual, frame_equivalent_dual, frame, inverted_pendulum]
        formula: any(c.in_frame_placed for c in rc_columns)
      - formula: true

examples:
  - title: One direction whose structural system is not in the frame stops the analysis
    given: {framed: true, analysed: true, directions: [{id: x, system_in_frame: true}, {id: y, system_in_frame: false}]}
    expect: {frame_quake: out_of_range}
  - title: The lateral force method needs no masses, and walls without a place take no torsion
    model:
      building: {framed: true, analysed: true, floors_twist: false, by_modes: false}
      storeys: [{id: 1, height: 3 m}]
      rc_walls: [{id: W, in_frame: true}]
    expect:
      frame_quake.takes: {masses: {mass: [1.00 t]}, forces: {eccentricity: [0.0 m, 0.0 m]}, chosen: {factor: [0.0], redistribution: [0.0]}}
  - model:
      building: {seismic_analysis: modal}
      storeys: [{id: 1}, {id: 2}]
      directions: [{id: x, storeys: [{id: 1, V_i: 90 kN}]}, {id: y}]
    expect: [{at: [x], modes_act: false, system_in_frame: true}, {at: [y], modes_act: true}, {by_modes: true}]
  - model:
      directions: [{id: x, structural_system: frame}]
      rc_columns: [{id: A, in_frame_placed: true}, {id: B, in_frame_placed: false}]
    expect: {system_in_frame: true}
  - {entity: direction, given: {structural_system: coupled_walls, coupling_part: 0}, expect: {system_in_frame: false}}
