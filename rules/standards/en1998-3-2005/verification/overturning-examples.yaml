# The examples of overturning.yaml.
standard: circolare
entity: mechanism

# The figures of whole walls are model-calculated by tests/reference/overturning.py, or follow from the closed forms named.
examples:
  - title: A wall under its own weight tips at t / h, less the width that its toe crushes
    model:
      building: &site {existing: true, knowledge_level: KL2, a_g: 0.2 g, ground_type: B, spectrum_type: 1, floors_tied: false}
      types: &types {old: {t: 0.3 m, l: 1 m, h: 3 m, unit_weight: 18 kN/m3, f_mean: 3 MPa, E: 1500 MPa, z_base: 0 m, N_gravity: 8.1 kN, unit_material: clay}}
      masonry_walls:
        - {id: bare, type: old}
        - {id: loaded, type: old, N_gravity: 18.1 kN}
        - {id: tied, type: old, N_gravity: 18.1 kN, tie_strength: 5 kN/m, h_tie: 2.8 m}
        - {id: held, type: old, N_gravity: 18.1 kN, held_at_top: true}
        - {id: pushed, type: old, thrust: 0.5 kN/m}
        - {id: fallen, type: old, thrust: 0.8 kN/m}
        - {id: leant, type: old, W_leaning: 8.1 kN}
        - {id: off, type: old, N_gravity: 18.1 kN, e_floor: -5 cm}
        - {id: gable, type: old, l: 6 m, gable: true, floors: none, N_gravity: 24.3 kN, f_mean: 80 MPa}
        - {id: crushed, type: old, N_gravity: 700 kN}
    expect:
      - {at: [bare], alpha_overturning: 0.09752, e_star: 1.000, a_0: 0.7972 m/s2, ratio_linear: 0.6772, d_0: 145.6 mm, d_SD: 58.23 mm, T_SD: 1.842 s,
         d_demand_SD: 120.4 mm, d_NC: 87.35 mm, T_NC: 2.565 s, d_demand_NC: 121.7 mm, ratio_DL: 0.4344, ratio_NC: 0.4139, capacity_ratio: 0.6772,
         existing.overturning: {status: fail, utilisation: 1.477}}
      - {at: [loaded], alpha_overturning: 0.06947, e_star: 0.8900, d_0: 161.4 mm, d_SD: 64.55 mm, d_NC: 77.62 mm, ratio_NC: 0.3678}
      - {at: [tied], alpha_overturning: 0.3273}
      - {at: [tied, tipping], a_0: 3.006 m/s2, d_0: 161.4 mm, capacity_ratio: 2.554, existing.overturning: pass}
      - {at: [held, bending], alpha_start: 0.6485, h_crack: 2.1 m, z_held: 1.500 m}
      - {at: [pushed], alpha_overturning: 0.03579, d_0: 53.65 mm, a_loose: 0.2926 m/s2}
      - {at: [fallen], capacity_ratio: 0.000, existing.overturning: fail}
      - {at: [leant], alpha_overturning: 0.04876}
      - {at: [off], alpha_overturning: 0.06026}
      - {at: [gable], alpha_overturning: 0.150}
      - {at: [crushed], existing.overturning: fail}
  - title: A parapet on two storeys vibrates by itself, on the floor spectrum
    model:
      building: *site
      types: *types
      storeys: [{id: a, height: 3 m}, {id: b, height: 3 m}]
      masonry_walls: [{id: P, type: old, h: 1 m, N_gravity: 2.7 kN, parapet: true, z_base: 6 m}]
    expect: [{at: [P], T_0: 0.0323 s, ratio_linear: 0.5131, d_demand_SD: 75.32 mm, d_demand_NC: 93.63 mm, ratio_SD: 0.7572, ratio_NC: 0.5271}]
  - title: A facade of three storeys tips from each floor, and its top storey is the weakest
    model:
      building: {<<: *site, a_g: 0.25 g}
      types: {end: {t: 45 cm, h: 3.5 m, unit_weight: 18 kN/m3, f_mean: 3.4 MPa, unit_material: clay, start: [0 m, 0 m], end: [0 m, 1 m]}}
      storeys: &three [{id: a, height: 3.7 m}, {id: b, height: 3.7 m}, {id: c, height: 3.7 m}]
      masonry_walls:
        - {id: A, type: end, storey: a, N_gravity: 70.875 kN}
        - {id: B, type: end, storey: b, N_gravity: 42.525 kN}
        - {id: C, type: end, storey: c, N_gravity: 14.175 kN}
    expect:
      - {at: [A], alpha_overturning: 0.03812, e_star: 0.7650, ratio_linear: 0.2768, ratio_SD: 0.6641, ratio_NC: 0.6172}
      - {at: [B], alpha_overturning: 0.05930, ratio_linear: 0.3868, ratio_SD: 0.6593}
      - {at: [C], alpha_overturning: 0.1253, ratio_linear: 0.3232, ratio_SD: 0.4641, ratio_NC: 0.3185}
      - {index_overturning: 0.4641, safety_index: out_of_range}
  - title: Walls without a place do not show what stands on them
    model:
      building: *site
      types: *types
      storeys: *three
      masonry_walls: [{id: A, type: old, storey: a}, {id: B, type: old, storey: b, held_at_top: true}, {id: C, type: old, storey: c}]
    expect:
      - {at: [A], existing.overturning: {status: out_of_range, reason: overturn with it}}
      - {at: [B], h_blocks: 3.000 m}
      - {at: [C], h_blocks: 3.000 m}
  - title: One wall that says what it rests on does not speak for the others
    model:
      building: *site
      types: *types
      storeys: *three
      masonry_walls: [{id: A, type: old, storey: a}, {id: B, type: old, storey: b, carried_elsewhere: true}, {id: C, type: old, storey: c, rests_on: B}]
    expect: [{at: [A], existing.overturning: out_of_range}, {at: [B], h_blocks: 6.700 m}]
  - title: "Friction of two bonded cross walls: 0.4 x 40 x 41 x 1.25 x 0.577 x 0.06^2 x 0.6 x 18. Those 4.6 m apart give none."
    model:
      building: {<<: *site, bonded_junctions: true}
      types: {old: {storey: a, t: 0.3 m, h: 3 m, unit_weight: 18 kN/m3, f_mean: 3 MPa, N_gravity: 36.45 kN, h_course: 75 mm, l_overlap: 60 mm}}
      storeys: [{id: a, height: 3 m}]
      masonry_walls:
        - {id: S, type: old, start: [0 m, 0 m], end: [4.5 m, 0 m]}
        - {id: W, type: old, start: [0 m, 0 m], end: [0 m, 4.6 m]}
        - {id: E, type: old, start: [4.5 m, 0 m], end: [4.5 m, 4.6 m]}
        - {id: N, type: old, start: [0 m, 4.6 m], end: [4.5 m, 4.6 m]}
    expect: [{at: [S], F_friction: 18.40 kN, alpha_overturning: 0.2657}, {at: [W], F_friction: 0.000 kN}]
  - {given: &ratios {existing: true, unit_material: clay, a_g: 0.2 g, alpha_start: 0.1, ratio_DL: 0.5, ratio_SD: 1, ratio_NC: 0.8}, expect: {existing.overturning: pass}}
  - {given: {<<: *ratios, verify_DL: true}, expect: {capacity_ratio: 0.500}}
  - {given: {<<: *ratios, verify_NC: true}, expect: {capacity_ratio: 0.800}}
  - {given: {<<: *ratios, masonry_kind: rubble}, expect: {existing.overturning: {status: incomplete, missing: [leaves_hold]}}}
  - {given: {<<: *ratios, unit_material: natural_stone, masonry_kind: ashlar}, expect: {existing.overturning: incomplete}}
  - {given: {<<: *ratios, masonry_kind: rough_hewn}, expect: {as_block: unknown}}
  - {given: {<<: *ratios, masonry_kind: soft_stone_irregular}, expect: {as_block: unknown}}
  - {given: {<<: *ratios, masonry_kind: rubble, grouted: true}, expect: {existing.overturning: pass}}
  - {given: {<<: *ratios, masonry_kind: rubble, jacketed: true}, expect: {existing.overturning: pass}}
  - {given: {<<: *ratios, masonry_kind: rubble, through_stones: true}, expect: {existing.overturning: pass}}
  - {given: {<<: *ratios, masonry_kind: ashlar, unit_material: clay}, expect: {existing.overturning: pass}}
  - {given: {<<: *ratios, leaves_hold: false}, expect: {existing.overturning: out_of_range}}
  - {title: Limited knowledge allows the linear analysis alone, given: {existing: true, knowledge_level: KL1, ratio_linear: 0.3}, expect: {ratio_SD: 0.3000, ratio_NC: 0.1730}}
  - title: The weakest of a wall's mechanisms counts, which with weak ties is its tipping, at 2 x 0.09875 / 1.2 / 0.24
    model:
      building: {<<: *site, ties_at_top: true}
      types: *types
      storeys: [{id: a, height: 3 m}]
      masonry_walls: [{id: W, type: old, tie_strength: 0.01 kN/m}]
    expect: [{at: [W], ratio_overturning: 0.6858}]
  - title: Joists with half the usual seat of 100 mm slip out at half of 77.62 mm
    model: {building: *site, types: *types, masonry_walls: [{id: loaded, type: old, N_gravity: 18.1 kN, joist_seat: 50 mm}]}
    expect: [{at: [loaded], d_SD: 38.81 mm, d_NC: 38.81 mm}]
  - title: A wall of no stated kind may be rubble, which matters only where its blocks would stand
    given: &unnamed {existing: true, a_g: 0.2 g, alpha_start: 0.1, ratio_SD: 1}
    expect: {existing.overturning: {status: incomplete, missing: [leaves_hold]}}
  - {given: {<<: *unnamed, ratio_SD: 0.99}, expect: {existing.overturning: fail}}
  - {given: {<<: *unnamed, masonry_kind: split_stone}, expect: {existing.overturning: pass}}
  - {given: {<<: *unnamed, leaves_hold: true, alpha_start: 0}, expect: {existing.overturning: fail}}
  - {given: {<<: *unnamed, leaves_hold: false}, expect: {ratio_overturning: out_of_range}}
  - title: Ties of unknown height are taken at the top, which must be confirmed
    given: &tied {<<: *ratios, t: 30 cm, tie_strength: 0.1 kN/m}
    expect: {existing.overturning.ties: {status: incomplete, missing: [ties_at_top]}}
  - {given: {<<: *tied, ties_at_top: false}, expect: {existing.overturning.ties: fail, ratio_overturning: out_of_range}}
  - {given: {<<: *tied, ties_at_top: true}, expect: {existing.overturning.ties: pass}}
  - {given: {<<: *tied, h_tie: 2 m}, expect: {existing.overturning.ties: pass}}
  - {given: {existing: true, seismic: false, tie_strength: 1 kN/m}, expect: {existing.overturning.ties: not_applicable}}
  - {given: *ratios, expect: {existing.overturning.ties: not_applicable}}
  - title: What stands over low ties tips by itself, at t / (h - h_tie), or 1.5 times that for a triangle
    model:
      building: *site
      storeys: [{id: a, height: 3 m}]
      types: {old: {storey: a, t: 0.3 m, l: 1 m, h: 3 m, unit_weight: 18 kN/m3, N_crushing: 1e9 kN, E: 1500 MPa, z_base: 0 m, N_gravity: 8.1 kN, unit_material: clay}}
      masonry_walls:
        - {id: low, type: old, tie_strength: 100 kN/m, h_tie: 1 m}
        - {id: gable, type: old, l: 2 m, gable: true, floors: none, tie_strength: 100 kN/m, h_tie: 1 m}
        - {id: cavity, type: old, held_at_top: true, G_outer: 16.2 kN}
        - {id: vault, type: old, held_at_top: true, thrust: 7 kN/m, h_thrust: 1.5 m}
        - {id: pillar, type: old, t: 0.6 m, l: 0.3 m, floors: none, N_gravity: 4.86 kN}
        - {id: open, type: old, floors: timber, edge_top: free}
    expect:
      - {at: [low, tipping over the ties], alpha_start: 0.1500, z_held: 1.000 m, T_0: 0.1293 s, existing.overturning: fail}
      - {at: [gable, tipping over the ties], alpha_start: 0.2250}
      - {at: [cavity], alpha_overturning: 0.100, T_0: 0.1032 s}
      - {at: [vault], alpha_overturning: -0.464, existing.overturning: fail}
      - {at: [pillar], alpha_overturning: 0.1000}
      - {at: [open], T_0: 0.2909 s, a_demand: 5.886 m/s2}
  - title: A short wall that is held does not hold the rest of the wall under it
    model:
      building: *site
      types: {old: {t: 0.3 m, h: 3 m, unit_weight: 18 kN/m3, N_crushing: 1e9 kN, E: 1500 MPa, start: [0 m, 0 m]}}
      storeys: &two [{id: a, height: 3 m}, {id: b, height: 3 m}]
      masonry_walls:
        - {id: A, type: old, storey: a, end: [10 m, 0 m], N_gravity: 113.4 kN}
        - {id: B, type: old, storey: b, end: [2 m, 0 m], N_gravity: 16.2 kN, held_at_top: true}
    expect: [{at: [A, tipping], alpha_start: 0.1000}, {at: [A, bending up to B], alpha_start: 0.100, T_0: 0.4129 s}]
  - title: Outside an attic, a gable and a low free wall may stand on top of their storey
    model:
      storeys: *two
      masonry_walls:
        - {id: gable, storey: a, gable: true, h: 3 m}
        - {id: parapet, storey: a, parapet: true, h: 3 m}
        - {id: low, storey: a, floors: none, h: 2.39 m}
        - {id: high, storey: a, floors: none, h: 2.4 m}
        - {id: held, storey: a, h: 2 m}
    expect:
      - {at: [gable], z_base: 3.000 m}
      - {at: [parapet], z_base: 3.000 m}
      - {at: [low], z_base: 3.000 m}
      - {at: [high], z_base: 0.000 m}
      - {at: [held], z_base: 0.000 m}
  - {title: Earth keeps a wall from rocking back, given: {existing: true, knowledge_level: KL2, retains_earth: true}, expect: {rocks: false}}
  - title: Ties and friction leave the non-linear analysis to a wall that tips, but not to one that bends
    given: &loose {existing: true, knowledge_level: KL2, blocks: {restoring: 2 kNm}, h_crack: 0.5 m, L_held: 0 kNm}
    expect: {rocks: true}
  - {given: {<<: *loose, L_held: 0.5 kNm}, expect: {rocks: false}}
  - {given: {<<: *loose, L_held: 0.5 kNm, h_crack: 0 m}, expect: {rocks: true}}
  - title: A low wall that cracks
    given: &low {existing: true, z_base: 1 m, t: 0.3 m, l: 4 m, h: 3 m, unit_weight: 18 kN/m3, E: 1500 MPa, blocks: {height: 3 m, crack: 0.5 m}}
    expect: {z_held: 2.500 m, T_0: 0.1032 s}
  - {given: {<<: *low, gable: true, blocks: {height: 3 m}}, expect: {T_0: 0.2909 s}}
  - {given: {existing: true, d_0: 500 mm, h_star: 0.5 m, joist_seat: 100 mm, blocks: {floor_dx: 0.5 m}}, expect: {d_SD: 100.0 mm}}
  - title: "Friction needs the bond and both sizes of the units: 0.4 x 10 x 11 x 1.25 x 0.577 x 0.06^2 x 0.6 x 18"
    given: {<<: &bonded {existing: true, unit_weight: 18 kN/m3, blocks: {h_bonded: 0.75 m, t_bonded: 0.6 m}}, bonded_junctions: true, h_course: 75 mm, l_overlap: 60 mm}
    expect: {F_friction: 1.234 kN}
  - {given: {<<: *bonded, h_course: 75 mm, l_overlap: 60 mm}, expect: &no_friction {F_friction: 0.000 kN}}
  - {given: {<<: *bonded, bonded_junctions: false, h_course: 75 mm, l_overlap: 60 mm}, expect: *no_friction}
  - {given: {<<: *bonded, bonded_junctions: true, h_course: 75 mm}, expect: *no_friction}
  - {given: {<<: *bonded, bonded_junctions: true, l_overlap: 60 mm}, expect: *no_friction}
  - title: One wall with ties of unknown height is enough to ask
    entity: building
    given: {existing: true, a_g: 0.2 g, masonry_walls: [{id: bare}, {id: tied, tie_strength: 0.0005 kN/m}]}
    expect: {existing.overturning.ties: incomplete}
  - title: The gable of an attic stands on its floor
    model: {storeys: [{id: a, height: 3 m}, {id: b, height: 3 m, attic: true}], masonry_walls: [{id: G, storey: b, gable: true}]}
    expect: [{at: [G], z_base: 3.000 m}]
