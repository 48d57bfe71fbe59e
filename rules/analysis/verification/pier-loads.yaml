# The axial force in each pier: its share of the wall's, and the concentrated loads on it and on its lintels.
title: Loads on the piers between openings
entity: pier_case

exports: [P_pier, N_pier_top, N_pier_mid, N_pier_bottom, e_pier]

functions:
  reaction:
    title: Part of a load at this place that the pier takes, with its lintels as simple spans
    of: {place: m}
    cases:
      - when: place < pier.pier_start and exists(pier.below)
        formula: max(0, (place - pier.below.pier_end) / (pier.pier_start - pier.below.pier_end))
      - when: place > pier.pier_end and exists(pier.above)
        formula: max(0, (pier.above.pier_start - place) / (pier.above.pier_start - pier.pier_end))
      - formula: 1

values:
  P_pier:
    title: Concentrated loads of this situation on the pier
    unit: kN
    formula: sum(max(0, c.N_Edc) * reaction(c.a_centre) for c in concentrated_loads if c.situation == situation and not c.from_plan)

  number: {entity: pier, title: "Number of the pier, from the start of the wall", aside: true, formula: count(from_here_down)}
  N_placed_off:
    title: What the pier gets beyond that share, from where the loads stand along the wall
    unit: kN
    cases:
      - when: by_plan and exists(combination) and not (given(N_G) or given(N_Q))
        formula: >-
          f_G * (at(path.pier_G, pier.number) - pier.pier_share * path.G) + f_Q * (at(path.pier_Q, pier.number) - pier.pier_share * path.Q)
          + f_S * (at(path.pier_S, pier.number) - pier.pier_share * path.S)
          + (at(path.pier_design, pier.number) - pier.pier_share * path.design if combination.heavy else 0)
      - formula: 0[kN]
  N_pier_top: {title: Axial force in the pier at the top, unit: kN, formula: pier.pier_share * N_top + N_placed_off}
  N_pier_mid: {title: Axial force in the pier at mid-height, unit: kN, formula: pier.pier_share * N_mid + N_placed_off + P_pier}
  N_pier_bottom: {title: Axial force in the pier at the bottom, unit: kN, formula: pier.pier_share * N_bottom + N_placed_off + P_pier}

  M_bearings:
    title: Moment out of plane from those loads, which has halved by mid-height
    unit: kNm
    formula: sum(max(0, c.N_Edc) * reaction(c.a_centre) * c.e_c / 2 for c in concentrated_loads if c.situation == situation)

  e_pier:
    title: Eccentricity of all the pier's loads at mid-height
    unit: mm
    formula: (pier.pier_share * (abs(M_mid) + abs(M_wind)) + M_bearings) / abs(N_pier_mid)

examples:
  - title: The pier gets what stands over it, beyond its share of the wall's load
    model:
      building: {snow: true, wind: false, seismic: false, altitude: 100 m}
      masonry_walls:
        - id: W
          <<: {by_plan: true, combine: true, t: 30 cm, l: 5 m, f_G: 1.35, f_Q: 1.5, f_S: 0.75, G_wall: 20 kN, psi_0: 0.7}
          openings: [{offset: 2 m, width: 1 m, height: 2 m}]
          cases: [{id: Gsup+Q+psi0S, N_mid: 500 kN, N_bottom: 520 kN}]
          path:
            {G_known: true, Q_known: true, S_known: true, design_known: true, psi_known: true, G: 300 kN, Q: 100 kN, S: 20 kN, design: 40 kN,
             pier_G: [170 kN, 130 kN], pier_Q: [60 kN, 40 kN], pier_S: [14 kN, 6 kN], pier_design: [28 kN, 12 kN]}
    expect:
      - {at: [W, Gsup+Q+psi0S, pier-1], N_placed_off: 53.0 kN, N_pier_mid: 303.0 kN, N_pier_bottom: 313.0 kN}
      - {at: [W, Ginf, pier-1], N_placed_off: 45.0000 kN}
