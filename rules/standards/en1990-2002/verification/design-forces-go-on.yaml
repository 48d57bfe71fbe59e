# Only characteristic actions go on down. So design forces that a wall gives must be no more than those, or be written below it too.
standard: en1990
entity: masonry_wall
source: Statics
confidence: confirmed

values:
  N_stated:
    entity: masonry_case
    title: Axial force that the model gives
    unit: kN
    formula: N_bottom if given(N_Ed) or given(N_bottom) else 0
  # A force that is given on the wall shows in a generated case as more than the sum of its terms and the earth's part.
  V_stated:
    entity: masonry_case
    title: Shear in plane that the model gives for the footing to take
    unit: kN
    formula: >-
      abs(V_Ed) if exists(footing) and footing.combine
      and (abs(V_Ed) > sum(abs(t.factor * t.effect.V_k) for t in terms if t.factor != 0) + (V_earth_d if pushed else 0)
           if exists(combination) else given(V_Ed)) else 0
  M_stated:
    entity: masonry_case
    title: Moment in plane that the model gives for the footing to take
    unit: kNm
    formula: >-
      abs(M_Ed) if exists(footing) and footing.combine
      and (abs(M_Ed) > sum(abs(t.factor * t.effect.M_k) for t in terms if t.factor != 0) + (M_earth_d if pushed else 0)
           if exists(combination) else given(M_Ed)) else 0
  p_stated:
    entity: masonry_case
    title: Pressure that the model gives on a free-standing wall, whose moment no concrete floor takes
    unit: kN/m2
    formula: >-
      abs(W_Ed) if (leans_on_base or floors == none) and (exists(footing) and footing.combine or exists(rests_on) and rests_on.floors != concrete)
      and (abs(W_Ed) > sum(abs(t.factor * t.effect.p_k) for t in terms if t.factor != 0) + (W_earth if earth_on_face else 0)
           if exists(combination) else given(W_Ed)) else 0
  gamma_most:
    entity: masonry_effect
    title: Greatest factor on the action
    formula: gamma_G_sup if action.kind == permanent else gamma_Q if action.kind == variable else 1
  N_passed:
    entity: masonry_case
    title: Greatest axial force that the wall's actions hand down in this situation
    unit: kN
    cases:
      - {when: count(effects) == 0, formula: gamma_G_sup * N_G + gamma_Q * (N_Q + N_S) + N_beams_above}
      - formula: >-
          sum(e.gamma_most * abs(e.N_k) for e in effects if (e.action.kind != 'seismic' or situation == 'seismic') and e.acts) + N_beams_above
  handed_down:
    entity: masonry_case
    title: The wall's actions, or the cases that are written below it, account for the forces that the case gives
    description: The margin is for rounded forces. The standard gives none.
    formula: >-
      (N_stated <= 0 or written_below or N_stated <= 105[%] * N_passed)
      and (V_stated == 0 or V_stated <= 105[%] * sum(e.gamma_most * abs(e.V_k) for e in effects if e.acts)
           or written_below and any(V_stated <= 105[%] * abs(c.V_Ed) for c in footing.cases))
      and (M_stated == 0 or M_stated <= 105[%] * sum(e.gamma_most * abs(e.M_k) for e in effects if e.acts)
           or written_below and any(M_stated <= 105[%] * abs(c.M_L) for c in footing.cases))
      and (p_stated == 0 or p_stated <= 105[%] * sum(e.gamma_most * abs(e.p_face) for e in effects if e.acts)
           or written_below and p_stated * l * h^2 / 2 <= 105[%] * M_across_below)
  written_below:
    title: The footing or the wall below has cases that the model writes
    formula: any(not exists(c.combination) for c in footing.cases) if exists(footing) else exists(rests_on) and any(not exists(c.combination) for c in rests_on.cases)
  M_across_below:
    title: Greatest moment across the footing, or at the top of the wall below, in the cases that the model writes
    unit: kNm
    formula: >-
      max(abs(c.M_B) for c in footing.cases if not exists(c.combination)) if exists(footing)
      else max(abs(c.M_top) for c in rests_on.cases if not exists(c.combination))
  N_most_below:
    title: Greatest design axial force in the footing or the wall below
    unit: kN
    formula: max(c.N_Ed for c in footing.cases) if exists(footing) else max(c.N_bottom for c in rests_on.cases)

checks:
  masonry.take_down.design: &goes_on
    title: The design forces that a wall gives reach the wall below
    resistance: false
    clause: 6.4.3.1
    also_under: [masonry.vertical, masonry.simplified]
    when:
      - {that: exists(rests_on) or by_plan and not founded, otherwise: the wall rests on no other}
      - &stated
        that: any(c.N_stated > 0 or c.V_stated > 0 or c.M_stated > 0 or c.p_stated > 0 for c in cases)
        otherwise: the wall gives no design forces
    valid_if:
      that: all(c.handed_down for c in cases)
      otherwise: "design forces do not go on down: give them as characteristic actions, or write the cases of what the wall stands on"
    require:
      that: not written_below or all(c.N_stated <= 105[%] * N_most_below for c in cases)
      otherwise: what the wall stands on has less axial force than the wall
  footing.take_down:
    <<: *goes_on
    title: The design forces that a wall gives reach its footing
    also_under: []
    when: [{that: exists(footing), otherwise: the wall names no footing}, *stated]
  masonry.take_down.beams:
    title: The loads of an upper wall's beams reach a wall below
    clause: 6.4.3.1
    also_under: [masonry.vertical, masonry.simplified, footing]
    when:
      - {that: not walls_linked and n_levels > 1 and exists(storey.below), otherwise: the wall names the one below it or is in the lowest storey}
      - that: N_own_beams > 0 and any(w.taken_down for w in storey.below.masonry_walls)
        otherwise: no beam's load has to join a take-down below
    require: {that: carried_elsewhere, otherwise: "give rests_on, or in_wall_loads where the walls below hold the beam's load"}

examples:
  - title: The actions hand down 1.35 x 100 + 1.5 x 10 = 150 kN, 15 kN, 30 kNm and 1.5 kN/m2
    model:
      building: {snow: false, floor_moments: false, gravity_shear: false}
      types:
        wall: {footing: F, floors: none, N_G: 100 kN, N_Q: 10 kN, N_W: 0 kN, V_W: 10 kN, M_W: 20 kNm, W_k: 1 kN/m2, category: A}
      masonry_walls:
        - {id: plain, type: wall}
        - {id: covered, type: wall, cases: [{id: c, situation: persistent, N_Ed: 157 kN, V_Ed: -15.7 kN, M_Ed: 31.4 kNm, W_Ed: 1.57 kN/m2}]}
        - {id: N, type: wall, cases: [{id: c, situation: persistent, N_Ed: 158 kN}]}
        - {id: V, type: wall, cases: [{id: c, V_Ed: -15.8 kN}]}
        - {id: M, type: wall, cases: [{id: c, M_Ed: -31.6 kNm}]}
        - {id: p, type: wall, cases: [{id: c, W_Ed: -1.58 kN/m2}]}
        - {id: held, type: wall, floors: timber, cases: [{id: c, W_Ed: 3 kN/m2}]}
        - {id: on-all, type: wall, V_Ed: 60 kN}
        - {id: written, type: wall, footing: own, cases: [{id: c, N_Ed: 524 kN, V_Ed: 60 kN}]}
        - {id: lost, type: wall, footing: own, cases: [{id: c, N_Ed: 526 kN}]}
      footings: [{id: F}, {id: own, combine: false, cases: [{id: c, N_Ed: 500 kN}]}]
    expect:
      - {at: [plain], footing.take_down: not_applicable}
      - {at: [covered], footing.take_down: pass}
      - {at: [N], footing.take_down: out_of_range}
      - {at: [V], footing.take_down: out_of_range}
      - {at: [M], footing.take_down: out_of_range}
      - {at: [p], footing.take_down: out_of_range}
      - {at: [held], footing.take_down: not_applicable}
      - {at: [on-all], footing.take_down: out_of_range}
      - {at: [written], footing.take_down: pass}
      - {at: [lost], footing.take_down: fail}
  - title: The same holds for a wall on a wall
    model:
      building: {snow: false, wind: false}
      storeys: [{id: ground}, {id: first}]
      types: {upper: {storey: first, rests_on: low, N_G: 100 kN, N_Q: 10 kN, combine: false}}
      masonry_walls:
        - {id: low, storey: ground, floors: timber, N_G: 400 kN, N_Q: 40 kN, category: A}
        - {id: written, storey: ground, N_G: 400 kN, N_Q: 40 kN, combine: false, cases: [{id: c, N_Ed: 100 kN}]}
        - {id: lost, type: upper, rests_on: written, cases: [{id: c, N_Ed: 106 kN}]}
        - {id: covered, type: upper, cases: [{id: c, N_Ed: 157 kN, V_Ed: 50 kN, M_Ed: 50 kNm}]}
        - {id: heavy, type: upper, cases: [{id: c, N_bottom: 158 kN}]}
        - {id: parapet, type: upper, floors: none, cases: [{id: c, W_Ed: 1 kN/m2}]}
    expect:
      - {at: [covered], masonry.take_down.design: pass}
      - {at: [heavy], masonry.take_down.design: out_of_range}
      - {at: [parapet], masonry.take_down.design: out_of_range}
      - {at: [lost], masonry.take_down.design: fail}
  - title: A wall that repeats above knows nothing of the beams that only the upper wall has
    model:
      storeys: [{id: ground}, {id: first}]
      types: {upper: {storey: first, concentrated_loads: [{N_Edc: 300 kN}]}}
      masonry_walls:
        - {id: low, type: upper, storey: ground, A_trib: 4 m2, repeats_above: true}
        - {id: asked, type: upper}
        - {id: lost, type: upper, carried_elsewhere: false}
        - {id: on-a-frame, type: upper, carried_elsewhere: true}
        - {id: bare, storey: first}
    expect:
      - {at: [low], masonry.take_down.beams: not_applicable}
      - {at: [asked], masonry.take_down.beams: incomplete}
      - {at: [lost], masonry.take_down.beams: fail}
      - {at: [on-a-frame], masonry.take_down.beams: pass}
      - {at: [bare], masonry.take_down.beams: not_applicable}
  - title: Forces count by their size, in the worst case, and with what the earthquake and the beams above add
    model:
      building: {floor_moments: false, gravity_shear: false, altitude: 0 m, seismic: false}
      storeys: [{id: ground}, {id: first}]
      types:
        wall:
          {storey: ground, footing: F, floors: none, category: A, N_G: 100 kN, N_Q: 10 kN, N_S: 4 kN,
           N_W: -2 kN, V_W: -0.2 kN, M_W: -0.2 kNm, W_k: -0.2 kN/m2}
        upper: {storey: first, floors: concrete, N_G: 100 kN, N_Q: 10 kN, N_S: 4 kN, combine: false}
      masonry_walls:
        - {id: V, type: wall, V_Ed: -0.5 kN}
        - {id: M, type: wall, M_Ed: -0.5 kNm}
        - {id: p, type: wall, W_Ed: -0.5 kN/m2}
        - {id: N, type: wall, cases: [{id: c, situation: persistent, N_Ed: 500 kN}]}
        - {id: small, type: wall, cases: [{id: c, V_Ed: 0.3 kN, M_Ed: 0.3 kNm, W_Ed: 0.3 kN/m2}]}
        - {id: quake, type: wall, N_E: 50 kN, V_E: 0 kN, M_E: 0 kNm, cases: [{id: c, situation: persistent}, {id: d, situation: seismic}]}
        - {id: own, type: wall, footing: written, W_Ed: 9 kN/m2}
        - {id: both, type: wall, footing: mixed, cases: [{id: c, situation: persistent, N_Ed: 500 kN}]}
        - {id: more, type: wall, footing: mixed, cases: [{id: c, situation: persistent, N_Ed: 2000 kN}]}
        - {id: slab, type: wall, floors: concrete, cases: [{id: c, situation: persistent, N_Ed: 600 kN}]}
        - {id: parapet, type: upper, rests_on: slab, floors: none, cases: [{id: c, W_Ed: 9 kN/m2}], concentrated_loads: [{N_Edc: 20 kN}]}
        - {id: carried, type: upper, rests_on: slab, cases: [{id: c, N_Ed: 620 kN}]}
        - {id: lost, type: upper, rests_on: slab, cases: [{id: c, N_Ed: 640 kN}, {id: d, V_Ed: 1 kN}]}
        - {id: mixed, type: upper, rests_on: V, cases: [{id: c, N_Ed: 640 kN}, {id: d, N_Ed: 1 kN}]}
      footings:
        - {id: F}
        - {id: written, combine: false, cases: [{id: c, N_Ed: 500 kN}]}
        - {id: mixed, G_footing: 0 kN, G_stem: 0 kN, cases: [{id: c, N_Ed: 1000 kN}]}
    expect:
      - {at: [V], footing.take_down: out_of_range}
      - {at: [M], footing.take_down: out_of_range}
      - {at: [p], footing.take_down: out_of_range}
      - {at: [N], footing.take_down: out_of_range}
      - {at: [small], footing.take_down: pass}
      - {at: [quake, c], N_passed: 159.0 kN}
      - {at: [quake, d], N_passed: 209.0 kN}
      - {at: [own], footing.take_down: not_applicable}
      - {at: [both], footing.take_down: pass}
      - {at: [more], footing.take_down: fail}
      - {at: [slab, c], N_passed: 179.0 kN}
      - {at: [parapet], masonry.take_down.design: not_applicable}
      - {at: [carried, c], N_passed: 156.0 kN}
      - {at: [carried], masonry.take_down.design: pass}
      - {at: [lost], masonry.take_down.design: fail}
      - {at: [mixed], masonry.take_down.design: out_of_range}
  - title: A case that is written below must hold the moment of a free-standing wall too
    model:
      storeys: [{id: 1}, {id: 2}]
      types: {parapet: {storey: 2, l: 4 m, h: 1 m, floors: none, cases: [{id: c, N_Ed: 10 kN, W_Ed: 2 kN/m2}], N_G: 0 kN, combine: false}}
      masonry_walls:
        - {id: a, storey: 1, floors: timber, combine: false, N_G: 1 kN, cases: [{id: c, N_Ed: 50 kN, M_top: 3.9 kNm}]}
        - {id: b, storey: 1, floors: timber, combine: false, N_G: 1 kN, cases: [{id: c, N_Ed: 50 kN, M_top: 3.7 kNm}]}
        - {id: held, type: parapet, rests_on: a}
        - {id: lost, type: parapet, rests_on: b}
    expect: [{at: [held], masonry.take_down.design: pass}, {at: [lost], masonry.take_down.design: out_of_range}]
  - title: A written case below accounts for forces up to 5 % larger than its own, by size
    model:
      building: {snow: false, wind: false, seismic: false}
      types: {wall: {footing: F, l: 4 m, h: 3 m, combine: false, written_below: true}}
      masonry_walls:
        - id: W
          type: wall
          effects: [{id: G, <<: &none {N_k: 0 kN, V_k: 0 kN, M_k: 0 kNm, p_k: 0 kN/m2}}, {id: Q, <<: *none}]
          cases:
            - &written {id: within, N_stated: 0 kN, V_stated: 20.8 kN, M_stated: 104 kNm, p_stated: 1.04 kN/m2}
            - {<<: *written, id: shear, V_stated: 22 kN}
            - {<<: *written, id: moment, M_stated: 110 kNm}
            - {<<: *written, id: pressure, p_stated: 1.1 kN/m2}
        - {id: X, written_below: false, carried_elsewhere: true, cases: [{id: axial, N_stated: 110 kN, N_passed: 100 kN, V_stated: 0 kN, M_stated: 0 kNm, p_stated: 0 kN/m2}]}
      footings: [{id: F, combine: false, cases: [{id: a, V_Ed: -20 kN, M_L: -100 kNm, M_B: -18 kNm}, {id: b, V_Ed: 1 kN, M_L: 1 kNm, M_B: 1 kNm}]}]
    expect:
      - {at: [W], M_across_below: 18.0 kNm}
      - {at: [W, within], handed_down: true}
      - {at: [W, shear], handed_down: false}
      - {at: [W, moment], handed_down: false}
      - {at: [W, pressure], handed_down: false}
      - {at: [X, axial], handed_down: false}
  - model:
      storeys: [{id: 1}, {id: 2}]
      masonry_walls: [{id: A, storey: 1, cases: [{id: a, M_top: -7 kNm}, {id: b, M_top: 2 kNm}]}, {id: B, storey: 2, rests_on: A}]
    expect: {at: [B], M_across_below: 7.0 kNm}
  - {entity: masonry_case, given: {floors: concrete}, expect: {V_stated: 0.0000 kN, M_stated: 0.0000 kNm, p_stated: 0.0000 kN/m2}}
  - {entity: masonry_case, given: {N_G: 100 kN, N_Q: 0 kN, N_S: 0 kN, combine: false, N_beams_above: 20 kN}, expect: {N_passed: 155.0 kN}}
  - title: The earth's push and pressure are no given forces, as the footing takes them too
    model:
      building: {snow: false, wind: false, seismic: false, floor_moments: false, gravity_shear: false, K_0: 0.5, soil_weight: 20 kN/m3, surcharge: 0 kN/m2, water_level: 0 m}
      storeys: [{id: cellar, height: 3 m}]
      types:
        wall:
          {storey: cellar, footing: F, l: 4 m, h: 1 m, floors: none, h_fill: 1 m, N_G: 100 kN, N_Q: 10 kN, category: A, primary: true,
           V_earth: 10 kN, V_surcharge: 0 kN}
      masonry_walls:
        - {id: plain, type: wall}
        - {id: V, type: wall, V_Ed: 14 kN}
        - {id: M, type: wall, M_Ed: 41 kNm}
        - {id: p, type: wall, W_Ed: 14 kN/m2}
      footings: [{id: F}]
    expect:
      - {at: [plain], footing.take_down: not_applicable}
      - {at: [V], footing.take_down: out_of_range}
      - {at: [M], footing.take_down: out_of_range}
      - {at: [p], footing.take_down: out_of_range}
