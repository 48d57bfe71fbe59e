# The frame's free vibration, with the masses on its floors.
title: Modes of the frame
entity: frame_mode
source: Structural dynamics

exports: [T_frame, mass_moved, mode_number, mode_rank, free_mode, d_frame_weights]

entities:
  frame_mode:
    title: Mode of the frame that this direction excites
    parent: direction
    collection: frame_modes
    label: mode
    internal: true
    if_empty: none

solvers:
  frame_vibration:
    entity: building
    title: The frame in free vibration
    run: frame.analyses.vibration
    like: frame_layout
    when: framed and seismic_analysis == modal
    takes:
      masses: &masses
        each: s in storeys if not s.rigid_box
        level: s.level - 1 if s.attic else s.level
        mass [t]: s.mass
        x [m]: s.x_m if floors_twist else 0[m]
        y [m]: s.y_m if floors_twist else 0[m]
        radius [m]: s.l_s if floors_twist and s.on_rigid_floor else 0[m]
        walls: s.walls_in_mass
    tables:
      free_mode:
        entity: frame_mode
        title: Free vibration in this mode, with its effects on the storeys under a spectral acceleration of one
        creates: modes
        aside: true
        columns:
          {id: word, parent: row of directions, number: "", rank: "", period: s, mass: t,
           shears: series t, moments: series t*m, sways: series s2, drifts: series s2}

  frame_sway:
    entity: building
    title: The frame under the weights, applied horizontally
    run: frame.analyses.sway
    like: frame_layout
    takes:
      masses: {<<: *masses, "mass [t]": "s.W_gravity / 1[g]", "radius [m]": "0[m]"}
      gravity [m/s2]: 1[g]
    tables:
      weighed_frame: {entity: direction, title: The largest sway of a floor under the weights, rows: directions, aside: true, columns: {d: mm}}

values:
  on_rigid_floor:
    entity: storey
    title: The storey's mass moves with a rigid floor
    formula: below.rigid_floor if attic else rigid_floor
  walls_in_mass:
    entity: storey
    title: Part of the mass that stands where the walls do; on a rigid floor it makes no difference
    formula: 0 if on_rigid_floor or given(mass) else 1 - W_floor / W_level

  mode_number: {title: "Number of the mode, from the longest period", formula: free_mode.number}
  mode_rank: {title: Place of the mode by the mass that it moves in this direction, formula: free_mode.rank}
  T_frame: {title: Period of the mode, unit: s, formula: free_mode.period}
  mass_moved: {title: Effective mass of the mode in this direction, unit: t, formula: free_mode.mass}
  d_frame_weights: {entity: direction, title: Sway of the frame under the weights, unit: m, formula: weighed_frame.d}

examples:
  - {entity: storey, given: {on_rigid_floor: false, W_floor: 300 kN, W_level: 400 kN}, expect: {walls_in_mass: 0.250}}
  - {entity: storey, given: {on_rigid_floor: true}, expect: {walls_in_mass: 0.000}}
