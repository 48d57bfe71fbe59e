# The forces of another analysis must be of the size that this building and site give. The margins are Tiebeam's.
standard: en1998-1
entity: storey_direction
source: Statics
confidence: confirmed

inputs:
  braced_by_others:
    entity: building
    title: Members that the model leaves out take the rest of the earthquake
    yes_no: true
    judgement: true

values:
  V_external:
    entity: masonry_wall
    title: Greatest seismic shear that the model gives the wall
    unit: kN
    formula: max(join([0[kN]], [abs(c.V_Ed) for c in cases if c.situation == 'seismic']))
  V_external_rc:
    entity: rc_wall_storey
    title: Greatest seismic shear that the model gives the wall, in this storey or below
    unit: kN
    formula: max(join([0[kN]], [max(abs(c.V_analysis) for c in s.cases if c.quake) for s in sections if s.z < storey.z and s.has_quake]))
  V_of_walls:
    title: Sum of the walls' seismic shears in this direction
    unit: kN
    formula: >-
      sum(w.V_external * (abs(cos(w.angle - angle)) if is_known(w.angle) else 1) for w in storey.masonry_walls if w.primary)
      + sum(w.V_external_rc * (abs(cos(w.angle - angle)) if is_known(w.angle) else 1) for w in storey.rc_storeys)

  mass_evident:
    entity: storey
    title: Mass that the storey has at least
    unit: t
    cases:
      - {when: given(mass), formula: mass}
      - {when: is_known(g_k * floor_area), formula: "g_k * floor_area / 1[g]"}
      - formula: 0[t]
  N_external:
    entity: masonry_wall
    title: Least axial force that the model gives the wall in an earthquake
    unit: kN
    cases:
      - when: any(c.situation == 'seismic' for c in cases) and is_known(N_seismic_least)
        formula: N_seismic_least
      - formula: 0[kN]
  N_seismic_least: {entity: masonry_wall, title: Least axial force of its seismic cases, unit: kN, formula: "min(c.N_Ed for c in cases if c.situation == 'seismic')"}
  N_external_rc:
    entity: rc_wall_storey
    title: Least axial force that the model gives the wall in an earthquake, in this storey
    unit: kN
    formula: N_seismic_least_rc if is_known(N_seismic_least_rc) else 0[kN]
  N_seismic_least_rc:
    entity: rc_wall_storey
    title: Least axial force of the seismic cases of its sections in this storey
    unit: kN
    formula: min(min(c.N_Ed for c in s.cases if c.quake) for s in sections if storey.z_foot <= s.z < storey.z and s.has_quake)
  mass_over:
    entity: storey
    title: Mass that the storey carries at least, by the storeys' loads or by its walls' axial forces
    unit: t
    formula: >-
      max(sum(s.mass_evident for s in from_here_up),
      (sum(max(0, w.N_external) for w in masonry_walls) + sum(max(0, w.N_external_rc) for w in rc_storeys)) / 1[g] if not masses_stated else 0[t])
  masses_stated: {entity: storey, title: This storey and those above give their masses or loads, formula: all(s.mass_evident > 0 for s in from_here_up)}
  q_evident:
    entity: direction
    title: Behaviour factor, or without one the largest that a building of such walls can have
    cases:
      - {when: is_known(q), formula: q}
      - formula: 6.75 if has_rc_walls else 3
  T_longest:
    entity: direction
    title: Longest period that the building is likely to have
    unit: s
    cases:
      - {when: given(T_1), formula: T_1}
      - {when: is_known(C_t), empirical: {H_total: m}, formula: 2 * C_t * H_total^(3/4)}
      - {title: As for a frame, empirical: {H_total: m}, formula: 0.15 * H_total^(3/4)}
  V_plausible:
    title: Least shear that the storey's walls can be left with
    description: The first mode of a building of walls holds more than half its mass.
    unit: kN
    cases:
      - {when: given(V_i) or given(F_i), formula: "85[%] * V_i"}
      - formula: 50[%] * S_d(T_longest, q_evident) * storey.mass_over
  shears_compared:
    entity: building
    title: The model gives enough of its site and its weights to judge the shears of every storey
    formula: n_levels > 0 and all(all(is_known(s.V_plausible + s.V_of_walls) and s.V_plausible > 0 for s in d.storeys) for d in directions)

checks:
  model.external_shear:
    title: The walls' forces from another analysis add up to the storey's shear
    clause: 4.3.1(1)P
    guards: all
    when:
      - {that: seismic_analysis == external, otherwise: the forces do not come from another analysis}
      - {that: count(storey.masonry_walls) + count(storey.rc_storeys) > 0, otherwise: the storey has no walls}
    valid_if:
      that: V_of_walls >= V_plausible or given(braced_by_others)
      otherwise: "the walls' seismic shears add up to far less than the storey's: check the forces, or declare braced_by_others"
    require: {that: V_of_walls >= V_plausible or braced_by_others, otherwise: "the walls' seismic shears add up to far less than the storey's"}

caveats:
  - entity: building
    when: seismic_analysis == external and count(masonry_walls) + count(rc_walls) > 0 and not shears_compared
    says: The forces of the other analysis are not compared with the site, for want of the site's data or the storeys' masses.

examples:
  - title: Without masses the walls' axial forces show 981 kN, and without q half of 0.2 x 9.81 x 1.2 x 2.5 / 6.75 acts on it
    model:
      building: {a_g: 0.2 g, ground_type: B, spectrum_type: 1, seismic_analysis: external}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m, mass: 10 t}]
      masonry_walls:
        - id: A
          storey: 1
          cases: [{id: a, situation: seismic, V_Ed: 1 kN, N_Ed: 500 kN}, {id: b, situation: seismic, V_Ed: 1 kN, N_Ed: 700 kN}, {id: c, situation: persistent, N_Ed: 9 kN}]
        - {id: lifted, storey: 1, cases: [{id: a, situation: seismic, V_Ed: 1 kN, N_Ed: -90 kN}]}
        - {id: unloaded, storey: 1, cases: [{id: a, situation: seismic, V_Ed: 1 kN}]}
        - {id: upper, storey: 2, cases: [{id: a, situation: seismic, V_Ed: 1 kN, N_Ed: 900 kN}]}
      rc_walls:
        - id: R
          sections:
            - {id: base, z: 0 m, cases: [{id: a, situation: seismic, V_analysis: 1 kN, N_Ed: 481 kN}, {id: b, situation: seismic, V_analysis: 1 kN, N_Ed: 600 kN}]}
            - {id: up, z: 3 m, cases: [{id: a, situation: seismic, V_analysis: 1 kN, N_Ed: 20 kN}]}
    expect:
      - {at: [1], mass_over: 100.000 t, mass_evident: 0.000 t}
      - {at: [2], mass_over: 10.00 t}
      - {at: [x, 1], V_plausible: 43.60 kN, model.external_shear: out_of_range}
      - {at: [], shears_compared: true}
  - {entity: direction, given: {seismic_analysis: external}, expect: {q_evident: 3.000, shears_compared: false}}
  - model: {building: {seismic_analysis: external}, storeys: [{id: 1, height: 3 m, mass: 9 t}]}
    expect: [{at: [], shears_compared: false}]
  - model: {building: {a_g: 0.2 g, ground_type: B, spectrum_type: 1, seismic_analysis: external}, storeys: [{id: 1, height: 3 m}]}
    expect: [{at: [], shears_compared: false}]
  - title: The plateau is 0.2 x 9.81 x 1.2 x 2.5 / 1.5 = 3.924 m/s2, and half of that on 200 t is 392.4 kN
    model:
      building: &site {a_g: 0.2 g, ground_type: B, spectrum_type: 1, seismic_analysis: external}
      directions: [{id: x, q: 1.5}, {id: y, q: 1.5, T_1: 1 s}]
      storeys: [{id: ground, height: 3 m, mass: 100 t}, {id: first, height: 3 m, g_k: 9.81 kN/m2, floor_area: 100 m2}]
      masonry_walls:
        - {id: A, storey: ground, direction: x, cases: [{id: a, situation: seismic, V_Ed: -200 kN}, {id: b, situation: persistent, V_Ed: 900 kN}]}
        - {id: B, storey: ground, angle: 240 deg, cases: [{id: a, situation: seismic, V_Ed: 100 kN}]}
        - {id: C, storey: ground, direction: x, primary: false, cases: [{id: a, situation: seismic, V_Ed: 100 kN}]}
        - {id: D, storey: first, direction: x, cases: [{id: a, situation: persistent, V_Ed: 100 kN}]}
      rc_walls:
        - id: R
          angle: 180 deg
          h_w: 6 m
          sections:
            - {id: base, z: 0 m, cases: [{id: a, situation: seismic, V_analysis: -140 kN}, {id: b, situation: persistent, V_analysis: 900 kN}]}
            - {id: above, z: 3 m, cases: [{id: a, situation: seismic, V_analysis: 200 kN}]}
    expect:
      - {at: [x, ground], T_longest: 0.3834 s, V_of_walls: 390.0 kN, V_plausible: 392.4 kN, model.external_shear: out_of_range}
      - {at: [x, first], V_of_walls: 200.0 kN, V_plausible: 196.2 kN, model.external_shear: pass}
      - {at: [y, ground], V_of_walls: 86.6 kN, V_plausible: 196.2 kN}
  - {given: {<<: *site, V_i: 100 kN}, expect: {V_plausible: 85.0 kN, model.external_shear: not_applicable}}
  - model: {building: {<<: *site, braced_by_others: true}, storeys: &one [{id: s, height: 3 m, mass: 100 t}], masonry_walls: &weak [{id: A, storey: s, direction: x, construction: confined, cases: [{id: a, situation: seismic, V_Ed: 1 kN}]}]}
    expect: [{at: [x, s], model.external_shear: pass}]
  - model: {building: {<<: *site, braced_by_others: false}, directions: [{id: x, q: 1.5}], storeys: *one, masonry_walls: *weak}
    expect: [{at: [x, s], model.external_shear: fail}]
  - title: A wall without a direction counts in full, so that it cannot hide a sum that is too small
    model:
      building: *site
      directions: [{id: x, q: 1.5}]
      storeys: *one
      masonry_walls: [{id: A, storey: s, cases: [{id: a, situation: seismic, V_Ed: 1 kN}]}]
      rc_walls: [{id: R, sections: [{id: base, z: 0 m, cases: [{id: a, situation: seismic, V_analysis: 2 kN}]}]}]
    expect: [{at: [x, s], V_of_walls: 3.000 kN, model.external_shear: out_of_range}]
  - {given: {a_g: 0.2 g}, expect: {model.external_shear: {status: not_applicable, reason: do not come from another}}}
  - model:
      storeys: [{id: 1, height: 3 m}]
      directions: [{id: u, angle: 20 deg}]
      masonry_walls: [{id: M, storey: 1, primary: true, angle: 80 deg, V_external: 100 kN}]
      rc_walls:
        - {id: W, angle: 80 deg, sections: [{id: s, z: 0 m, cases: [{id: a, situation: seismic, V_analysis: 60 kN}, {id: b, situation: seismic, V_analysis: 9 kN}]}]}
        - {id: idle, angle: 20 deg, sections: [{id: s, z: 0 m, situation: persistent}]}
    expect: {at: [u, 1], V_of_walls: 80.00 kN}
