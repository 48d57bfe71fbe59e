# Earth pressure in the generated load cases. It has a source of its own, so it is unfavourable in each, with its surcharge.
standard: en1990
entity: [masonry_case, footing_case, rc_case]
source: Expressions 6.10 and 6.12b, with the surcharge at its full value
confidence: confirmed

exports: [earth_on_face, V_earth_excess]

values:
  f_earth:
    title: Factor on the pressure of earth and water
    clause: 6.4.3.1
    formula: 1 if combination.expression == quake else gamma_G_sup
  f_surcharge:
    title: Factor on the surcharge
    clause: 6.4.3.1
    formula: 1 if combination.expression == quake else gamma_Q

  earth_on_face:
    entity: masonry_case
    title: The earth presses on the wall as on a panel
    aside: true
    formula: retains_earth and (situation not in [persistent, transient] or earth_method == panel)
  W_earth:
    entity: masonry_case
    title: Design pressure of the earth on the face
    clause: 6.4.3.1
    unit: kN/m2
    formula: earth_design(q_earth * 1[m2], q_surcharge * 1[m2], q_earth_E * 1[m2]) / 1[m2]
  V_earth_excess:
    entity: masonry_case
    title: Design shear at the foot beyond that of the even pressure
    unit: kN/m
    formula: max(0, earth_design(v_earth * 1[m], v_surcharge * 1[m], v_earth_E * 1[m]) / 1[m] - W_earth * h / 2)

  pushed:
    entity: masonry_case
    title: The case is generated, and the earth may push the wall in its plane
    aside: true
    formula: shares_push and exists(combination)
  V_earth_d:
    entity: masonry_case
    title: Design shear in plane from the earth's push
    clause: 6.4.3.1
    unit: kN
    formula: earth_design(V_earth, V_surcharge, V_earth_E if combination.expression == quake else 0[kN])
  M_earth_d:
    entity: masonry_case
    title: Design moment in plane from the earth's push
    unit: kNm
    formula: V_earth_d * storey.h_push

  V_push:
    entity: rc_case
    title: Design shear in plane from the earth's push
    clause: 6.4.3.1
    unit: kN
    formula: >-
      sum(earth_design(s.V_earth, s.V_surcharge, s.V_earth_E if combination.expression == quake else 0[kN])
      for s in storeys if s.shares_push and s.storey.z_foot <= z < s.storey.z)
  M_push:
    entity: rc_case
    title: Design moment in plane from the earth's push
    unit: kNm
    formula: V_push * sum(s.storey.h_push for s in storeys if s.shares_push and s.storey.z_foot <= z < s.storey.z)

  V_L_earth:
    entity: footing_case
    title: Design force along the footing from the earth's push
    description: A ground slab gathers what the walls' feet take, and shares it among the footings along their lengths.
    unit: kN
    formula: >-
      sum(earth_design(w.V_base_earth, w.V_base_surcharge, w.V_base_earth_E) if propped
      else earth_design(w.V_earth, w.V_surcharge, w.V_earth_E) for w in walls_on_top if w.shares_push)
      + sum(earth_design(w.lowest.V_base_earth, w.lowest.V_base_surcharge, w.lowest.V_base_earth_E) if propped
      else earth_design(w.lowest.V_earth, w.lowest.V_surcharge, w.lowest.V_earth_E) for w in rc_on_top if earth_acts and w.lowest.shares_push)
  M_L_earth:
    entity: footing_case
    title: Design moment along the footing from the earth's push, at the base of the walls
    unit: kNm
    formula: >-
      sum(earth_design(w.V_earth, w.V_surcharge, w.V_earth_E) * w.storey.h_push for w in walls_on_top if w.shares_push)
      + sum(earth_design(w.lowest.V_earth, w.lowest.V_surcharge, w.lowest.V_earth_E) * w.lowest.storey.h_push for w in rc_on_top if earth_acts and w.lowest.shares_push)
  V_B_earth:
    entity: footing_case
    title: Design force across the footing from the earth on its walls
    unit: kN
    formula: >-
      sum(0[kN] if propped and w.shares_push else earth_design(w.F_earth_foot, p_surcharge * w.A_earth_foot, w.p_earth_E * w.A_earth_foot)
      for w in walls_on_top if w.retains_earth)
      + sum(0[kN] if propped and w.lowest.shares_push else earth_design(w.lowest.F_earth_foot, p_surcharge * w.lowest.A_earth_foot, w.lowest.p_earth_E * w.lowest.A_earth_foot)
      for w in rc_on_top if earth_acts and w.lowest.retains_earth)
  M_B_earth:
    entity: footing_case
    title: Design moment across the footing from the earth on walls whose top is free
    unit: kNm
    formula: >-
      sum(earth_design(w.M_earth_free / 1[m], p_surcharge * w.S_earth_free / 1[m], w.p_earth_E * w.S_earth_free / 1[m]) * 1[m]
      for w in walls_on_top if w.retains_earth)

functions:
  earth_design:
    title: Design value of an effect of the earth
    clause: 6.4.3.1
    of: {lasting: kN, passing: kN, shaking: kN}
    unit: kN
    formula: f_earth * lasting + f_surcharge * passing + (shaking if combination.expression == quake else 0)

examples:
  - title: On a slope, 450 kN press on the north wall. A third reaches the floor, and the two side walls share it
    model:
      building: &site
        {K_0: 0.5, soil_weight: 20 kN/m3, surcharge: 4 kN/m2, water_level: 0 m, rigid_floors: true, a_g: 0.1 g, S: 1, snow: false, wind: false,
         seismic_analysis: external, gravity_shear: false, floor_moments: false}
      types: &types {wall: {storey: cellar, t: 30 cm, h: 3 m, floors: concrete, N_G: 900 kN, G_wall: 90 kN, N_Q: 0 kN, V_E: 0 kN, M_E: 0 kNm, N_E: 0 kN}}
      storeys: &storeys [{id: cellar, height: 3 m}, {id: ground, height: 3 m}]
      masonry_walls:
        - &S {id: S, type: wall, start: [0 m, 0 m], end: [10 m, 0 m], carried_elsewhere: true}
        - &N {id: N, type: wall, start: [0 m, 8 m], end: [10 m, 8 m], h_fill: 3 m, footing: north}
        - &W {id: W, type: wall, start: [0 m, 8 m], end: [0 m, 0 m], h_fill: 0 m, footing: west}
        - &E {id: E, type: wall, start: [10 m, 0 m], end: [10 m, 8 m], h_fill: 0 m, carried_elsewhere: true}
      footings: &footings [{id: north, depth: 0.5 m, offset_B: 0 m}, {id: west, depth: 0.5 m, offset_L: 0 m}]
    expect:
      - {at: [W, Ginf], V_Ed: 123.8 kN, M_Ed: 371.3 kNm}
      - {at: [W, G+E], V_Ed: 135.0 kN}
      - {at: [N, Gsup], V_Ed: 0.0 kN, W_Ed: 23.78 kN/m2, V_earth_excess: 9.323 kN/m}
      - {at: [N, G+E], W_Ed: 23.40 kN/m2}
      - {at: [north, Gsup], V_B: 450.0 kN, M_B: 225.0 kNm}
      - {at: [north, G+E], V_B: 420.0 kN}
      - {at: [west, Gsup], V_Ed: 123.8 kN, M_L: 433.1 kNm, V_B: 0.0 kN}
  - title: A ground slab takes the rest to the side walls' footings
    model: {building: {<<: *site, ground_slab: true}, types: *types, storeys: *storeys, masonry_walls: [*S, *N, *W, *E], footings: *footings}
    expect: [{at: [north, Gsup], V_B: 0.0 kN}, {at: [west, Gsup], V_Ed: 348.8 kN}]
  - title: Equal fill on both sides cancels, but the surcharge may lie on one. A concrete wall takes its share
    model:
      building: *site
      types: *types
      storeys: *storeys
      masonry_walls: [{<<: *S, h_fill: 3 m}, *N, *W]
      rc_walls: [{id: E, b_w: 30 cm, start: [10 m, 0 m], end: [10 m, 8 m], h_fill: 0 m, sections: [{id: foot, z: 0 m, N_G: 500 kN, N_Q: 0 kN, V_seismic: 100 kN, M_seismic: 100 kNm}]}]
      footings: *footings
    expect: [{at: [W, Gsup], V_Ed: 22.50 kN}, {at: [E, foot, G+E], V_analysis: 160.0 kN, M_analysis: 280.0 kNm}]
  - title: A garden wall tips its footing
    model:
      building: *site
      masonry_walls: [{id: G, footing: F, l: 4 m, h: 2 m, h_fill: 1.5 m, floors: none, N_G: 50 kN, N_Q: 0 kN}]
      footings: [{id: F, depth: 0.5 m, offset_B: 0 m, propped: true}]
    expect: [{at: [F, Gsup], V_B: 78.75 kN, M_B: 83.25 kNm}]
  - title: Each storey's push reaches only the section that stands in it
    model:
      building: {<<: &dry {snow: false, wind: false, seismic: false, gravity_shear: false}, earth_acts: true}
      storeys: [{id: 1, height: 3 m, h_push: 6 m}, {id: 2, height: 3 m, h_push: 3 m}]
      rc_walls:
        - id: W
          storeys: [{id: 1, shares_push: true, V_earth: 100 kN, V_surcharge: 0 kN}, {id: 2, shares_push: true, V_earth: 40 kN, V_surcharge: 0 kN}]
          sections: [{id: s, z: 3 m, N_G: 300 kN, N_Q: 0 kN}]
    expect: {at: [W, s, Gsup], V_push: 54.000 kN, M_push: 162.0 kNm}
  - model:
      building: *dry
      masonry_walls: [{id: W, N_G: 300 kN, N_Q: 0 kN, h: 2 m, W_earth: 10 kN/m2, v_earth: 20 kN/m, v_surcharge: 4 kN/m, v_earth_E: 0 kN/m}]
    expect: {at: [W, Gsup], V_earth_excess: 23.00 kN/m}
  - model:
      building: {<<: *dry, seismic: true, seismic_analysis: external, p_surcharge: 2 kN/m2, earth_acts: true}
      masonry_walls: [{id: W, footing: F, retains_earth: true, M_earth_free: 30 kNm, S_earth_free: 4 m3, p_earth_E: 3 kN/m2}]
      footings: [{id: F, N_G: 300 kN, N_Q: 0 kN, f_earth: 1, f_surcharge: 0.5}]
    expect: {at: [F, G+E], M_B_earth: 46.00 kNm}
  - title: The surcharge and the earthquake push a concrete wall's foot across its footing, unless a slab props it
    model:
      building: {snow: false, wind: false, seismic: true, seismic_analysis: external, p_surcharge: 2 kN/m2, earth_acts: true}
      storeys: [{id: 1, height: 3 m}]
      types: {pushed: {retains_earth: true, shares_push: true, F_earth_foot: 60 kN, A_earth_foot: 4 m2, p_earth_E: 3 kN/m2}}
      rc_walls: [{id: A, footing: F, storeys: [{id: 1, type: pushed}]}, {id: B, footing: P, storeys: [{id: 1, type: pushed}]}]
      masonry_walls: [{id: M, N_G: 90 kN, N_Q: 0 kN, f_earth: 1, f_surcharge: 0.5, h: 2 m, W_earth: 10 kN/m2, v_earth: 20 kN/m, v_surcharge: 4 kN/m, v_earth_E: 6 kN/m, carried_elsewhere: true}]
      footings: [&footing {id: F, N_G: 300 kN, N_Q: 0 kN, f_earth: 1, f_surcharge: 0.5, propped: false}, {<<: *footing, id: P, propped: true}]
    expect: [{at: [F, G+E], V_B_earth: 76.0 kN}, {at: [P, G+E], V_B_earth: 0.0 kN}, {at: [M, G+E], V_earth_excess: 18.0 kN/m}]
