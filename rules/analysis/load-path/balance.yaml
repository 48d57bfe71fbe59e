# The loads on each storey, and what its supports carry. The first are summed from the floors, the second come from the load path.
title: Vertical equilibrium of a storey
entity: storey

exports: [G_floors, Q_floors, G_applied, Q_applied, S_applied, G_supported, Q_supported, S_supported, floors_typed]

values:
  G_floors:
    title: Permanent load of the floors, with their line and point loads
    unit: kN
    formula: sum(f.g_plan * f.A_plan + sum(p.G for p in f.line_loads) + sum(p.G for p in f.point_loads) for f in floors if f.roofed)
  Q_floors:
    title: Imposed load on the floors, with their line and point loads
    unit: kN
    formula: sum(f.q_k * f.A_plan + sum(p.Q for p in f.line_loads) + sum(p.Q for p in f.point_loads) for f in floors if f.roofed)
  S_floors: {title: Snow on the floors, unit: kN, formula: sum(f.s_open * f.A_open for f in floors if f.roofed)}
  G_members:
    title: Weight of the storey's walls, beams and columns
    unit: kN
    formula: >-
      sum(w.weight for w in masonry_walls if w.in_plan) + sum(w.weight for w in rc_storeys if w.in_plan)
      + sum(b.weight for b in rc_beams if b.in_plan) + sum(c.weight for c in rc_columns if c.in_plan)

  G_applied: {title: Permanent load of this storey and those above, unit: kN, formula: sum(s.G_floors + s.G_members for s in from_here_up)}
  Q_applied: {title: Imposed load of this storey and those above, unit: kN, formula: sum(s.Q_floors for s in from_here_up)}
  S_applied: {title: Snow on this storey and those above, unit: kN, formula: sum(s.S_floors for s in from_here_up)}

  G_to_ground:
    entity: [masonry_wall, rc_wall_storey, rc_column]
    title: Permanent load that goes from the member's foot to the ground
    unit: kN
    formula: G_path + weight if founded else path.G_to_ground
  G_grounded:
    title: Permanent load that goes from the storey's members to the ground
    unit: kN
    formula: >-
      sum(w.G_to_ground for w in masonry_walls if w.in_plan) + sum(w.G_to_ground for w in rc_storeys if w.in_plan)
      + sum(c.G_to_ground for c in rc_columns if c.in_plan)
  G_supported:
    title: Permanent load at the feet of the storey's walls and columns, and of those above that stand on the ground
    unit: kN
    formula: >-
      sum(w.G_path + w.weight for w in masonry_walls if w.in_plan) + sum(w.G_path + w.weight for w in rc_storeys if w.in_plan)
      + sum(c.G_path + c.weight for c in rc_columns if c.in_plan) + sum(s.G_grounded for s in all_above) + (below.G_plates if attic and exists(below) else 0)
  G_plates:
    title: Load from a roof that bears straight on the storey's members
    unit: kN
    formula: >-
      sum(w.path.plate_G for w in masonry_walls if w.in_plan) + sum(w.path.plate_G for w in rc_storeys if w.in_plan)
      + sum(b.path.plate_G for b in rc_beams if b.in_plan)

  Q_to_ground:
    entity: [masonry_wall, rc_wall_storey, rc_column]
    title: Imposed load that goes from the member's foot to the ground
    unit: kN
    formula: Q_path if founded else path.Q_to_ground
  Q_grounded:
    title: Imposed load that goes from the storey's members to the ground
    unit: kN
    formula: >-
      sum(w.Q_to_ground for w in masonry_walls if w.in_plan) + sum(w.Q_to_ground for w in rc_storeys if w.in_plan)
      + sum(c.Q_to_ground for c in rc_columns if c.in_plan)
  Q_supported:
    title: Imposed load at the feet of the storey's walls and columns, and of those above that stand on the ground
    unit: kN
    formula: >-
      sum(w.Q_path for w in masonry_walls if w.in_plan) + sum(w.Q_path for w in rc_storeys if w.in_plan)
      + sum(c.Q_path for c in rc_columns if c.in_plan) + sum(s.Q_grounded for s in all_above) + (below.Q_plates if attic and exists(below) else 0)
  Q_plates:
    title: Load from a roof that bears straight on the storey's members
    unit: kN
    formula: >-
      sum(w.path.plate_Q for w in masonry_walls if w.in_plan) + sum(w.path.plate_Q for w in rc_storeys if w.in_plan)
      + sum(b.path.plate_Q for b in rc_beams if b.in_plan)

  S_to_ground:
    entity: [masonry_wall, rc_wall_storey, rc_column]
    title: Snow that goes from the member's foot to the ground
    unit: kN
    formula: S_path if founded else path.S_to_ground
  S_grounded:
    title: Snow that goes from the storey's members to the ground
    unit: kN
    formula: >-
      sum(w.S_to_ground for w in masonry_walls if w.in_plan) + sum(w.S_to_ground for w in rc_storeys if w.in_plan)
      + sum(c.S_to_ground for c in rc_columns if c.in_plan)
  S_supported:
    title: Snow at the feet of the storey's walls and columns, and of those above that stand on the ground
    unit: kN
    formula: >-
      sum(w.S_path for w in masonry_walls if w.in_plan) + sum(w.S_path for w in rc_storeys if w.in_plan)
      + sum(c.S_path for c in rc_columns if c.in_plan) + sum(s.S_grounded for s in all_above) + (below.S_plates if attic and exists(below) else 0)
  S_plates:
    title: Load from a roof that bears straight on the storey's members
    unit: kN
    formula: >-
      sum(w.path.plate_S for w in masonry_walls if w.in_plan) + sum(w.path.plate_S for w in rc_storeys if w.in_plan)
      + sum(b.path.plate_S for b in rc_beams if b.in_plan)

  floors_typed:
    title: A wall of this storey or above gives the floor that it carries
    formula: >-
      any(any(given(w.A_trib) or given(w.l_trib) or given(w.G_floor) or given(w.Q_floor) or given(w.S_floor) for w in s.masonry_walls if w.in_plan)
      or any(given(w.A_trib) for w in s.rc_storeys) for s in from_here_up)

examples:
  - title: Every kind of member and load counts in the balance
    model:
      types:
        grounded: {in_plan: true, founded: true, weight: 5 kN, G_path: 40 kN, Q_path: 20 kN, S_path: 10 kN}
      storeys:
        - {id: 1}
        - id: 2
          attic: true
          floors:
            - id: roof
              roofed: true
              g_plan: 2 kN/m2
              q_k: 1 kN/m2
              A_plan: 10 m2
              line_loads: [{id: L, G: 7 kN, Q: 3 kN}]
              point_loads: [{id: P, G: 5 kN, Q: 1 kN}]
      masonry_walls: [{id: M, type: grounded, storey: 1, path: &plate {plate_G: 4 kN, plate_Q: 2 kN, plate_S: 1 kN}}, {id: M2, type: grounded, storey: 2}]
      rc_walls: [{id: W, storeys: [{id: 1, type: grounded, path: *plate}, {id: 2, type: grounded}]}]
      rc_columns: [{id: C, type: grounded, storey: 1}, {id: C2, type: grounded, storey: 2}]
      rc_beams: [{id: B, in_plan: true, storey: 1, path: *plate}]
    expect:
      - {at: [1], G_plates: 12.0 kN, Q_plates: 6.0 kN, S_plates: 3.0 kN, G_supported: 270.0 kN, Q_supported: 120.0 kN, S_supported: 60.0 kN}
      - {at: [2], G_floors: 32.0 kN, Q_floors: 14.0 kN, G_supported: 147.0 kN, Q_supported: 66.0 kN, S_supported: 33.0 kN}
  - model:
      storeys: [{id: 1}, {id: 2}]
      masonry_walls: [{id: A, storey: 1, in_plan: true, A_trib: 5 m2}, {id: B, storey: 2, in_plan: true}]
    expect: [{at: [1], floors_typed: true}, {at: [2], floors_typed: false}]
  - model:
      storeys: [{id: 1, G_plates: 9 kN, Q_plates: 9 kN, S_plates: 9 kN}, {id: 2}]
    expect: {at: [2], G_supported: 0.0000 kN, Q_supported: 0.0000 kN, S_supported: 0.0000 kN}
