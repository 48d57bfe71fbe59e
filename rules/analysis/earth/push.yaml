# The earth pushes each floor through the walls that lean on it. The walls under that floor take the push in their planes.
title: Sharing of the earth's push by a rigid floor
entity: retaining

exports: [F_earth_foot, A_earth_foot, M_earth_free, S_earth_free, shares_push, h_push]

solvers:
  push_on_floor:
    entity: storey
    title: The earth's push on the floor over the storey and on those above, shared among its walls
    run: layout.enclosure.shared_push
    when: backfilled
    valid_if: &rigid {that: rigid_floors, otherwise: "only a rigid floor takes the earth's push to the shear walls"}
    takes:
      <<: &walls
        masonry: {each: w in masonry_walls if w.primary, "x [m]": w.x, "y [m]": w.y, "angle [deg]": w.angle, "area [m2]": w.A}
        concrete: {each: w in rc_storeys, "x [m]": w.x, "y [m]": w.y, "angle [deg]": w.angle, "area [m2]": w.b_w * w.l_w}
      on_masonry:
        each: &on_masonry w in building.masonry_walls if w.retains_earth and w.storey.level >= level
        <<: &heads
          <<: &places {"x [m]": w.x, "y [m]": w.y, "angle [deg]": w.angle, side: w.earth_side}
          lasting [kN]: w.F_earth - (w.F_earth_foot if w.storey.level == level else 0)
          passing [kN]: p_surcharge * (w.A_earth - (w.A_earth_foot if w.storey.level == level else 0))
          shaking [kN]: w.p_earth_E * (w.A_earth - (w.A_earth_foot if w.storey.level == level else 0))
      on_concrete: {each: &on_concrete w in building.all_rc_storeys if w.retains_earth and w.storey.level >= level, <<: *heads}
    tables:
      masonry_push: {entity: masonry_wall, title: The wall's share, rows: masonry, columns: &shares {lasting: kN, passing: kN, shaking: kN}}
      concrete_push: {entity: rc_wall_storey, title: The wall's share, rows: concrete, columns: *shares}

  push_on_slab:
    entity: storey
    title: The earth's whole push, which a ground slab shares among the footings of the walls
    run: layout.enclosure.shared_push
    when: backfilled
    valid_if: *rigid
    takes:
      <<: *walls
      on_masonry:
        each: *on_masonry
        <<: &wholes {<<: *places, "lasting [kN]": w.F_earth, "passing [kN]": p_surcharge * w.A_earth, "shaking [kN]": w.p_earth_E * w.A_earth}
      on_concrete: {each: *on_concrete, <<: *wholes}
    tables:
      masonry_base_push: {entity: masonry_wall, title: The share of the wall's footing, rows: masonry, columns: *shares}
      concrete_base_push: {entity: rc_wall_storey, title: The share of the wall's footing, rows: concrete, columns: *shares}

values:
  h_loaded: {title: Height over which the wall collects the earth's push, unit: m, formula: storey.height if n_levels > 0 and not unheld_top else h_face}
  F_earth: {title: Force of the earth and the water on the wall, unit: kN, formula: earth_force(h_loaded) * l_face}
  A_earth: {title: Area of the wall under the earth, unit: m2, formula: "min(fill, h_loaded) * l_face"}
  F_earth_foot:
    title: The part of that force that reaches the wall's foot
    unit: kN
    formula: F_earth if unheld_top else F_earth - earth_head(h_loaded) * l_face
  A_earth_foot:
    title: The part of that area whose even pressure reaches the wall's foot
    unit: m2
    formula: A_earth if unheld_top else A_earth - even_head(h_loaded) * l_face
  M_earth_free:
    title: Moment of the earth and the water about the foot of a wall whose top is free
    unit: kNm
    formula: earth_head(h_loaded) * h_loaded * l_face if unheld_top else 0
  S_earth_free:
    title: Moment of the area under the earth about the foot of such a wall
    unit: m3
    formula: A_earth * min(fill, h_loaded) / 2 if unheld_top else 0
  shares_push:
    title: The wall braces a storey that earth may push
    aside: true
    formula: earth_acts and n_levels > 0 and primary and storey.backfilled
  h_push:
    entity: storey
    title: Height of the highest floor that the earth pushes, above the foot of this storey
    unit: m
    formula: max(s.z for s in from_here_up if s.backfilled) - z_foot

examples:
  - entity: masonry_wall
    given: &wall {K_0: 0.5, soil_weight: 20 kN/m3, water_level: 0 m, l: 4 m, h: 3 m, h_fill: 3 m, floors: concrete}
    expect: {F_earth: 180.0 kN, F_earth_foot: 120.0 kN, A_earth_foot: 6.000 m2, M_earth_free: 0.000 kNm, S_earth_free: 0.000 m3}
  - entity: masonry_wall
    given: {<<: *wall, floors: none, h_fill: 1.5 m}
    expect: {F_earth_foot: 45.00 kN, A_earth_foot: 6.000 m2, M_earth_free: 22.50 kNm, S_earth_free: 4.500 m3}
  - title: A floor takes the heads of the walls under it and all of those above; the slab takes everything
    model:
      building: {rigid_floors: true, p_surcharge: 2 kN/m2}
      storeys: [{id: 1, height: 3 m, backfilled: true}, {id: 2, height: 3 m, backfilled: true}, {id: 3, height: 3 m, backfilled: true}, {id: 4, height: 3 m, backfilled: false}]
      types: {pushed: {retains_earth: true, F_earth: 90 kN, F_earth_foot: 60 kN, A_earth: 12 m2, A_earth_foot: 7 m2, p_earth_E: 3 kN/m2}}
      masonry_walls: [{id: M1, type: pushed, storey: 1}, {id: M2, type: pushed, storey: 2}, {id: M3, type: pushed, storey: 3}, {id: dry, storey: 3, retains_earth: false}]
      rc_walls: [{id: W, l_w: 4 m, b_w: 25 cm, storeys: [{id: 1, type: pushed}, {id: 2, type: pushed}, {id: 3, type: pushed}, {id: 4, retains_earth: false}]}]
    expect:
      at: [2]
      h_push: 6.00 m
      push_on_floor.takes: {on_masonry: &heads {lasting: [30.0000 kN, 90.0000 kN], passing: [10.0 kN, 24.0 kN], shaking: [15.0 kN, 36.0 kN]}, on_concrete: *heads}
      push_on_slab.takes: {on_masonry: &wholes {passing: [24.0 kN, 24.0 kN], shaking: [36.0 kN, 36.0 kN]}, on_concrete: *wholes, concrete: {area: [1.00 m2]}}
  - model:
      storeys: [{id: 1, height: 3 m}]
      masonry_walls: [{id: M, storey: 1, unheld_top: false, h_face: 2.8 m}]
    expect: {at: [M], h_loaded: 3.00 m}
