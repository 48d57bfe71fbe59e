# Wind and thrusts on the mechanisms of an old wall. The checks of EN 1996 know no thrust, and take every floor to hold its walls.
standard: en1990
entity: mechanism
source: Table A1.2(A), on the virtual work of the mechanism
confidence: secondary

values:
  left_to_wind:
    title: The checks of the wall's face count on a floor that does not hold it
    formula: not (calm or held_at_top or unheld_top) and (h_crack == 0 or z_hinge + h_blocks > h)
  w_stack:
    entity: masonry_wall
    title: Greatest wind pressure on the wall and those over it
    symbol: W_k
    unit: kN/m2
    formula: max(abs(p.wall.W_k) for p in stack)
  L_dst: {title: Virtual work of the wind and the thrusts, clause: 6.4.2, unit: kNm, formula: gamma_G_dst * blocks.pushing + gamma_Q_dst * w_stack * blocks.swept}
  L_stb: {title: Virtual work of the weights and the ties, clause: 6.4.2, unit: kNm, formula: gamma_G_stb * blocks.restoring + L_held}

checks:
  existing.standing:
    title: Wind and thrusts do not overturn the wall
    clause: 6.4.2
    also_under: masonry.lateral
    resistance: true
    when: {that: stack_pushed or left_to_wind, otherwise: "no thrust acts, and the checks of the wall's face cover the wind"}
    require: L_dst <= L_stb

# A wall of 16.2 kN holds 0.9 x 16.2 x 0.15 = 2.187 kNm. Wind of 0.3 kN/m2 does 1.5 x 0.3 x 4.5 kNm, and a thrust 1.1 x 3 m times itself.
examples:
  - model:
      building: {existing: true, a_g: 0.05 g, floors_tied: false, wind: true, ties_at_top: true}
      types: {old: {t: 0.3 m, l: 1 m, h: 3 m, unit_weight: 18 kN/m3, N_crushing: 1e9 kN, N_gravity: 8.1 kN, W_k: -0.3 kN/m2}}
      masonry_walls:
        - {id: loose, type: old}
        - {id: pushed, type: old, thrust: 0.1 kN/m}
        - {id: tied, type: old, thrust: 0.1 kN/m, tie_strength: 1 kN/m}
        - {id: windy, type: old, W_k: 2 kN/m2, tie_strength: 1 kN/m}
        - {id: held, type: old, held_at_top: true}
        - {id: free, type: old, floors: none}
    expect:
      - {at: [loose], existing.standing: {status: pass, demand: 2.025 kNm, capacity: 2.187 kNm}}
      - {at: [pushed], existing.standing: {status: fail, demand: 2.355 kNm}}
      - {at: [tied, tipping], existing.standing: {status: pass, capacity: 5.187 kNm}}
      - {at: [windy, tipping], existing.standing: fail}
      - {at: [windy, bending], existing.standing: not_applicable}
      - {at: [held], existing.standing: not_applicable}
      - {at: [free], existing.standing: not_applicable}
  - {given: {wind: false, held_at_top: false, h_crack: 0 m}, expect: {left_to_wind: false}}
  - {given: {wind: true, held_at_top: false, h: 3 m, h_crack: 4 m, z_hinge: 2.8 m, h_blocks: 2.9 m}, expect: {left_to_wind: true}}
  - title: The thrust and the wind on a wall over it count too
    model:
      building: {existing: true, a_g: 0.05 g}
      types: {old: {t: 0.3 m, h: 3 m, start: [0 m, 0 m], end: [4 m, 0 m]}}
      storeys: [{id: a, height: 3 m}, {id: b, height: 3 m}]
      masonry_walls: [{id: A, type: old, storey: a, W_k: 0.5 kN/m2}, {id: B, type: old, storey: b, W_k: 0.8 kN/m2, thrust: 0.0005 kN/m}]
    expect: [{at: [A], w_stack: 0.8000 kN/m2, stack_pushed: true}]
