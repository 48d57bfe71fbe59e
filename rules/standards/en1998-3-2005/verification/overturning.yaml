# Overturning out of plane, by linear and non-linear kinematic analysis. EN 1998-3 has no method, so this is the Circolare's.
standard: circolare
entity: mechanism
source: Two separate transcriptions of Circolare 7/2019
confidence: confirmed
exports: [alpha_overturning, capacity_ratio, ratio_DL, ratio_SD, ratio_NC]

inputs:
  joist_seat:
    entity: masonry_wall
    title: Length by which the floor's joists can slip before they leave the wall
    clause: C8.7.1.2.1.6
    unit: mm
    range: [10 mm, 1 m]
    default: 100 mm
  leaves_hold:
    entity: masonry_wall
    title: The leaves of the stonework hold together, so that the wall moves as a block and does not crumble
    clause: C8.7.1.2.1
    yes_no: true
    judgement: true

functions:
  d_limit:
    title: Displacement capacity, which ends where the joists slip out
    symbol: d
    <<: &one_source {clause: C8.7.1.2.1.6, source: One transcription of Circolare 7/2019, confidence: secondary}
    of: {part: ""}
    unit: mm
    formula: min(part * d_0, joist_seat * h_star / blocks.floor_dx) if blocks.floor_dx > 0 else part * d_0
  period_of:
    title: Period of a wall with half its stiffness
    symbol: T_0
    clause: C8.7.1.2.1.3
    equation: C8.7.1.7
    of: {kappa: "", span: m}
    unit: s
    formula: kappa * span / min(t, l) * span * sqrt(unit_weight / (E / 2 * 1[g]))
  secant:
    title: Root of the displacement over the acceleration, on the curve that falls to nothing at d_0
    symbol: tau
    clause: C8.7.1.2.1.8
    of: {d: mm}
    unit: s
    formula: sqrt(d / (a_loose * (1 - d / d_0)))

values:
  z_base:
    entity: masonry_wall
    title: Level of the wall's foot above the base of the building
    unit: m
    may_be_given: true
    range: [0 m, 200 m]
    cases:
      - title: A gable or a low free wall may stand on top of its storey
        when: given(storey) and not in_attic and (gable or parapet or unheld_top and h < storey.height - 0.6[m])
        formula: storey.z
      - {when: given(storey), formula: storey.z_foot}
  z_held:
    title: Level at which the building shakes the mechanism, midway between the lines that hold it
    clause: C7.2.3
    unit: m
    formula: z_base + z_hinge + (h_blocks / 2 if h_crack > 0 else 0)
  F_friction:
    title: Friction of the bonded cross walls
    clause: C8.7.1.2.1.1
    equation: C8.7.1.2
    unit: kN
    cases:
      - when: blocks.h_bonded > 0 and given(bonded_junctions) and bonded_junctions and given(h_course) and given(l_overlap)
        formula: 0.4 * n_courses * (n_courses + 1) * h_course / l_overlap * mu_joints * l_overlap^2 * blocks.t_bonded * unit_weight
      - {title: No bond is described, formula: "0[kN]"}
  n_courses: {title: Number of the bonded courses, symbol: n, clause: C8.7.1.2.1.1, formula: blocks.h_bonded / h_course}
  L_held:
    title: Virtual work of the ties, and of the friction at a third of its height
    symbol: L_i
    clause: C8.7.1.2.1.1
    unit: kNm
    formula: blocks.tying + F_friction * blocks.h_bonded / 3
  alpha_start:
    title: Share of the weights that starts the mechanism
    symbol: alpha_0
    clause: C8.7.1.2.1.1
    equation: C8.7.1.1
    formula: (blocks.restoring - blocks.pushing + L_held) / blocks.W_dx
  e_star:
    title: Share of the mass that takes part
    clause: C8.7.1.2.1.3
    equation: C8.7.1.5
    formula: blocks.W_dx^2 / (blocks.W * blocks.W_dx2)
  a_0:
    title: Acceleration that starts the mechanism
    clause: C8.7.1.2.1.3
    equation: C8.7.1.3
    unit: m/s2
    formula: max(0, alpha_start) * 1[g] / (e_star * CF)
  T_0:
    title: Period before the mechanism starts
    clause: C8.7.1.2.1.3
    unit: s
    cases:
      - title: The wall vibrates between the levels that hold it
        when: h_crack > 0 and blocks.tying == 0
        formula: period_of(2.2, h_blocks)
      - title: A parapet, a gable or a free wall vibrates by itself
        when: h_crack == 0 and (gabled or in_attic or unheld_top or z_hinge > 0 and blocks.tying == 0)
        formula: period_of(6.2, h_blocks)
      - {title: The wall moves with the building, formula: "0[s]"}
  a_demand:
    title: Acceleration of the design earthquake on the mechanism
    symbol: a_z
    clause: C8.7.1.2.1.5
    unit: m/s2
    formula: acceleration_at(T_0, z_held)
  q_mechanism: {title: Behaviour factor of a mechanism, symbol: q, <<: *one_source, clause: C8.7.1.2.1.7, formula: 2}
  ratio_linear:
    title: Earthquake that can be taken over the design earthquake, by the linear analysis
    symbol: zeta_lin
    clause: C8.7.1.2.1.7
    formula: q_mechanism * a_0 / a_demand

  # Ties break and friction is lost before a block falls, so its curve is that of the weights and the thrusts alone.
  rocks:
    title: The non-linear analysis applies
    clause: C8.7.1.2.1.6
    description: Earth follows a wall that moves, and keeps it from rocking back.
    formula: knowledge_level != KL1 and not retains_earth and blocks.restoring > blocks.pushing and (h_crack == 0 or L_held == 0)
  a_loose:
    title: Acceleration that starts the mechanism without ties and friction
    symbol: a_0_w
    clause: C8.7.1.2.1.3
    unit: m/s2
    formula: (blocks.restoring - blocks.pushing) / blocks.W_dx * 1[g] / (e_star * CF)
  h_star:
    title: Displacement of the equivalent oscillator for a unit rotation
    clause: C8.7.1.2.1.3
    equation: C8.7.1.4
    unit: m
    formula: blocks.W_dx2 / blocks.W_dx
  d_0:
    title: Displacement at which the mechanism falls
    clause: C8.7.1.2.1.3
    unit: mm
    formula: h_star * sin(atan((blocks.restoring - blocks.pushing) / blocks.softening))
  d_SD: {title: Displacement at significant damage, <<: *one_source, unit: mm, formula: d_limit(0.4)}
  d_NC: {title: Displacement at near collapse, <<: *one_source, unit: mm, formula: d_limit(0.6)}
  T_SD: {title: Period at significant damage, clause: C8.7.1.2.1.8, equation: C8.7.1.10, unit: s, formula: 1.68 * pi * secant(d_SD)}
  T_NC: {title: Period at near collapse, clause: C8.7.1.2.1.8, equation: C8.7.1.11, unit: s, formula: 1.56 * pi * secant(d_NC)}
  d_demand_SD:
    title: Displacement in the design earthquake at that period
    <<: *one_source
    clause: C8.7.1.2.1.8
    unit: mm
    aside: true
    formula: sway_at(T_SD, 8[%], z_held)
  d_demand_NC:
    title: Displacement in the design earthquake at the period of near collapse
    <<: *one_source
    clause: C8.7.1.2.1.8
    unit: mm
    aside: true
    formula: sway_at(T_NC, 10[%], z_held)

  ratio_DL:
    title: Earthquake that can be taken over that of damage limitation
    symbol: zeta_DL
    clause: C8.7.1.2.1.5
    formula: a_0 / a_demand / action_factor(DL)
  ratio_SD:
    title: Earthquake that can be taken over that of significant damage, by the better of the two analyses
    symbol: zeta_SD
    clause: C8.7.1.2.1.6
    formula: (max(ratio_linear, d_SD / d_demand_SD) if rocks else ratio_linear) / action_factor(SD)
  ratio_NC:
    title: Earthquake that can be taken over that of near collapse, by the better of the two analyses
    symbol: zeta_NC
    clause: C8.7.1.2.1.6
    formula: (max(ratio_linear, d_NC / d_demand_NC) if rocks else ratio_linear) / action_factor(NC)
  capacity_ratio:
    title: Earthquake that can be taken over the one required
    symbol: zeta
    clause: C8.7.1.2.1.6
    cases:
      - {when: not (verify_DL or verify_NC), formula: ratio_SD}
      - formula: min(ratio_SD, ratio_DL if verify_DL else ratio_SD, ratio_NC if verify_NC else ratio_SD)

  as_block:
    entity: masonry_wall
    title: The wall holds together as a block
    clause: C8.7.1.2.1
    aside: true
    cases:
      - {when: given(leaves_hold), formula: leaves_hold}
      - title: The wall is of irregular or natural stone, or may be so
        when: >-
          given(masonry_kind) and masonry_kind in [rubble, rough_hewn, soft_stone_irregular]
          or given(unit_material) and unit_material == natural_stone or not (given(masonry_kind) or given(unit_material))
        formula: through_stones or grouted or jacketed or leaves_hold
      - formula: "true"
  alpha_overturning:
    entity: masonry_wall
    title: Share of its weight that starts the wall's weakest mechanism
    clause: C8.7.1.2.1.1
    when: existing
    formula: min(m.alpha_start for m in mechanisms)
  ratio_overturning:
    entity: masonry_wall
    title: Least capacity ratio of the wall's mechanisms
    clause: C8.7.1.2.1.6
    valid_if:
      - {that: as_block, otherwise: &crumbles "stonework whose leaves part crumbles before it can overturn, so bond, grout or jacket it"}
      - {that: ties_located, otherwise: &give_height "a lower tie holds less, so give h_tie for each wall with ties"}
    formula: min(m.capacity_ratio for m in mechanisms)

checks:
  existing.overturning:
    title: The wall does not overturn
    clause: C8.7.1.2.1.6
    resistance: true
    unit: g
    valid_if: {that: capacity_ratio < 1 or as_block, otherwise: *crumbles}
    require:
      - a_g <= capacity_ratio * a_g
      - {that: alpha_start > 0, otherwise: gravity and thrusts alone overturn or crush the wall}
  existing.overturning.ties:
    entity: building
    title: The ties lie where they are taken to lie
    clause: C8.7.1.2.1.1
    when:
      - {that: existing and seismic, otherwise: the building is not assessed for an earthquake}
      - {that: any(w.ties_hold > 0 for w in masonry_walls), otherwise: no wall has ties}
    require: {that: ties_located, otherwise: *give_height}
