# The floors make all walls sway alike. Near the base the long walls deform in shear, so the short ones take more than their
# share as free cantilevers. The stiffness over the lowest storey alone gives about that share. Near the top the long walls
# hold the short ones back. Where the storey's walls, tied at every floor, show over a tenth more than all this, their figure holds.
title: Shares of walls that the floors make sway alike
entity: bracing
source: Elastic beam theory

solvers:
  tied_walls:
    entity: storey
    title: The storey's walls over the building's height, tied at every floor
    run: modal.tied_cantilevers
    when: not framed and sways and n_swaying > 1
    takes:
      masonry:
        each: w in masonry_walls if w.primary
        <<: &wall
          angle [deg]: w.angle
          k [MN/m]: w.k_wall
          EI [MN*m2]: w.k_wall * H_total^3 / (3 * w.bending_part)
          GA [MN]: w.k_wall * H_total / (1 - w.bending_part)
      concrete: {each: w in rc_storeys, <<: *wall}
      storeys:
        height [m]: "[s.height for s in building.storeys if s.sways]"
        V [kN]: "[s.V_pattern for s in building.storeys if s.sways]"
      level: count(s for s in from_here_down if s.sways)
    tables:
      masonry_tied:
        entity: masonry_wall
        rows: masonry
        <<: &gains {name: tied_gain, title: "The tied wall's forces, over its share of them", aside: true, columns: {shear: "", moment: ""}}
      rc_tied: {entity: rc_wall_storey, rows: concrete, <<: *gains}

values:
  V_pattern:
    entity: storey
    title: Storey shear for the tied walls; only its course over the height counts
    unit: kN
    formula: max(d.V_i for d in directions) if analysed else (H_total - z + height / 2) * 1[kN/m]
  tied_to_others:
    title: The wall shares by hand with other walls, over several storeys
    formula: primary and not given(k_wall) and storey.sways and n_swaying > 1 and count(storey.masonry_walls) + count(storey.rc_storeys) > 1
  moment_gain:
    title: Factor on the moment of a wall that is taken to reach the roof
    formula: tied_gain.moment if tied_to_others and tied_gain.moment > 1.1 else 1

  stiffening:
    title: Stiffness of the wall over this storey alone, against that over the building's height
    formula: 1 / (bending_part * (storey.height / H_total)^3 + (1 - bending_part) * storey.height / H_total)
  stiffening_mean:
    entity: storey_direction
    title: The same for all the storey's walls in this direction
    formula: >-
      (sum(w.stiffening * w.k_wall * wall_movement(w.angle)^2 for w in storey.masonry_walls if w.primary)
      + sum(w.stiffening * w.k_wall * wall_movement(w.angle)^2 for w in storey.rc_storeys)) / K_storey

  base_gain:
    title: Factor on the share of a short wall near the base, or of a long one near the top
    cases:
      - {when: framed, out_of_range: "the frame has replaced this step: see share"}
      - {title: The walls are tied at every floor, when: tied_to_others and tied_gain.shear > 1.1 * lowest_gain, formula: tied_gain.shear}
      - formula: lowest_gain
  lowest_gain:
    title: Factor on the share of a short wall in the lowest storey
    cases:
      - when: exists(storey.below) or given(k_wall)
        formula: 1
      - note: In the lowest storey each wall takes the greater of its shares as a cantilever of the building's height and of that storey's.
        formula: max(1, stiffening / sum(d.stiffening_mean * cos(d.angle - angle)^2 for d in storey.directions))

examples:
  # With every wall joined to every floor in one stiffness matrix, the short walls take 1.37 and 3.01 times their shares.
  - title: Three walls of 4.2 m and two of 2.4 m, beside equal walls across them
    model:
      types:
        long: {storey: ground, E: 4500 MPa, G: 1800 MPa, t: 30 cm, l: 4.2 m, angle: 120 deg}
      directions: [{id: u, angle: 30 deg}, {id: v, angle: 120 deg}]
      storeys: [{id: ground, height: 2.9 m}, {id: first, height: 2.9 m}]
      masonry_walls:
        - {id: A, type: long}
        - {id: B, type: long}
        - {id: C, type: long}
        - {id: short, type: long, l: 2.4 m}
        - {id: other, type: long, l: 2.4 m}
        - {id: secondary, type: long, l: 9 m, primary: false}
        - {id: across, type: long, l: 1 m, angle: 30 deg}
        - {id: upper, type: long, l: 2.4 m, storey: first}
    expect:
      - {at: [A], base_gain: 1.0000}
      - {at: [short], base_gain: 1.3110}
      - {at: [across], base_gain: 1.0000}
      - {at: [upper], base_gain: 1.0000}
  - title: Concrete walls of 2 m beside twice as many masonry walls of 8 m
    model:
      types:
        long: {storey: 1, E: 4500 MPa, G: 1800 MPa, t: 30 cm, l: 8 m, direction: x}
      directions: [{id: x}]
      storeys: [{id: 1, height: 2.9 m}, {id: 2, height: 2.9 m}, {id: 3, height: 2.9 m}]
      masonry_walls: [{id: A, type: long}, {id: B, type: long}]
      rc_walls: [{id: C, E_cm: 31 GPa, l_w: 2 m, b_w: 20 cm, direction: x}]
    expect:
      - {at: [C, 1], lowest_gain: 2.8434, base_gain: 3.2585}
  - title: Skew walls, whose mean is weighted by their strain energy
    model:
      storeys: [{id: ground, height: 3 m}, {id: first, height: 3 m}]
      masonry_walls:
        - {id: A, storey: ground, k_wall: 100 MN/m, angle: 0 deg, bending_part: 0.6}
        - {id: B, storey: ground, k_wall: 80 MN/m, angle: 90 deg, bending_part: 0.5}
        - {id: C, storey: ground, k_wall: 50 MN/m, angle: 60 deg, bending_part: 0.4}
        - {id: D, storey: ground, angle: 30 deg, bending_part: 0.9, primary: false}
    expect:
      - {at: [A], stiffening: 3.6364, base_gain: 1.0000}
      - {at: [x, ground], stiffening_mean: 3.5838}
      - {at: [D], base_gain: 1.7739}
  - title: The raised share enters the shear, and the moment over that storey
    model:
      building: {a_g: 0.2 g, rigid_floors: true, regular_in_plan: true}
      storeys: [{id: ground, height: 3 m}, {id: first, height: 3 m}]
      directions: [{id: x, storeys: [{id: ground, V_i: 100 kN, theta: 0}, {id: first, V_i: 60 kN, theta: 0}]}]
      masonry_walls:
        - {id: A, storey: ground, k_wall: 30 MN/m, angle: 0 deg, delta_torsion: 1, base_gain: 1.5}
        - {id: B, storey: first, k_wall: 30 MN/m, angle: 0 deg}
    expect:
      - {at: [A], V_E: 150.0 kN, dM_E: 450.0 kNm, M_E: 630.0 kNm}
  - title: A long wall beside short ones, in the top and the lowest storey; the figures are those of tests/reference/tied_walls.py
    model:
      building: {a_g: 0.2 g}
      types:
        long: {storey: 1..4, E: 4 GPa, G: 1.6 GPa, t: 30 cm, l: 12 m, direction: x}
        ten_short: {storey: 1..4, E: 40 GPa, G: 16 GPa, t: 30 cm, l: 4 m, direction: x}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}, {id: 3, height: 3 m}, {id: 4, height: 3 m}]
      directions: [{id: x, storeys: [{id: 1, V_i: 1000 kN}, {id: 2, V_i: 900 kN}, {id: 3, V_i: 700 kN}, {id: 4, V_i: 400 kN}]}]
      masonry_walls: [{id: L, type: long}, {id: S, type: ten_short}, {id: across, storey: 1..4, E: 4 GPa, G: 1.6 GPa, t: 30 cm, l: 5 m, angle: 90 deg}]
    expect:
      - {at: [L @ 4], base_gain: 1.414, moment_gain: 1.414}
      - {at: [L @ 3], base_gain: 1.000, moment_gain: 1.172}
      - {at: [L @ 2], moment_gain: 1.000}
      - {at: [S @ 2], base_gain: 1.220}
      - {at: [S @ 1], moment_gain: 1.185}
  - {entity: storey, given: {analysed: false, H_total: 9 m, z: 3 m, height: 3 m}, expect: {V_pattern: 7.50 kN}}
  - model:
      building: {analysed: true}
      storeys: [{id: 1}]
      directions: [{id: x, storeys: [{id: 1, V_i: 90 kN, K_storey: 40 MN/m}]}, {id: y, storeys: [{id: 1, V_i: 70 kN}]}]
    expect: {at: [1], V_pattern: 90.0 kN}
  - model:
      building: {framed: true}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      masonry_walls: [{id: A, storey: 1, primary: true, angle: 0 deg, k_wall: 90 MN/m, bending_part: 0.5}]
    expect: {at: [1], tied_walls: out_of_range}
