# The piers of a wall with openings under shear in its plane: joined by the spandrels, or each by itself.
title: Rocking of the piers beside openings
entity: masonry_case

exports: [piers_stand_alone]

functions:
  pier_moment:
    entity: pier_case
    title: Moment of a tie force and the stress block about the pier's centre
    of: {T: kN, d: m, N: kN}
    unit: kNm
    cases:
      - when: N + T >= 0
        formula: max(0, T * (d - pier.l_pier / 2) + (N + T) * (pier.l_pier - (N + T) / (t * f_d)) / 2)
      - title: The tension is more than the pier holds
        formula: 0[kNm]

  tied_pier_moment:
    entity: pier_case
    title: Moment resistance of the pier with one tie-column in tension
    of: {A_tie: mm2, d: m, N: kN}
    unit: kNm
    formula: pier_moment(tie_force(A_tie, d, N, f_d, f_yd_tie), d, N)
  start_lifts:
    entity: pier_case
    title: Moment resistance of the pier with its start in tension
    symbol: M_Rd_start
    of: {N: kN}
    unit: kNm
    cases:
      - when: pier.pier_tied
        formula: tied_pier_moment(min(c.A_s for c in tie_columns if c.offset == pier.first_tie), pier.pier_end - pier.first_tie, N)
      - formula: pier_moment(0[kN], pier.l_pier, N)
  end_lifts:
    entity: pier_case
    title: Moment resistance of the pier with its end in tension
    symbol: M_Rd_end
    of: {N: kN}
    unit: kNm
    cases:
      - when: pier.pier_tied
        formula: tied_pier_moment(min(c.A_s for c in tie_columns if c.offset == pier.last_tie), pier.last_tie - pier.pier_start, N)
      - formula: pier_moment(0[kN], pier.l_pier, N)

values:
  first_tie:
    entity: pier
    title: Place of the first tie-column from the pier's start on
    symbol: x_first
    unit: m
    formula: min(c.offset for c in tie_columns if c.offset >= pier_start)
  last_tie:
    entity: pier
    title: Place of the last tie-column up to the pier's end
    symbol: x_last
    unit: m
    formula: max(c.offset for c in tie_columns if c.offset <= pier_end)
  pier_tied:
    entity: pier
    title: A tie-column stands in the pier
    formula: construction == confined and any(pier_start <= c.offset <= pier_end for c in tie_columns)

  N_rocking: {entity: pier_case, title: Axial force that holds the pier down, unit: kN, formula: pier.pier_share * N_mid}

  M_pier_start:
    entity: pier_case
    title: Moment resistance of the pier with its start in tension
    unit: kNm
    formula: start_lifts(N_rocking)
  M_pier_end:
    entity: pier_case
    title: Moment resistance of the pier with its end in tension
    unit: kNm
    formula: end_lifts(N_rocking)

  M_equal_piers:
    title: Sum of the moment resistances of equal piers without tie-columns
    unit: kNm
    formula: max(0, N_mid * (1 - N_bottom / (A * f_d))) * l_net / (count(openings) + 1) / 2

  V_equal_piers:
    title: Shear at which equal piers rock beside the tallest opening
    unit: kN
    formula: 2 * M_equal_piers / max(o.height for o in openings)
  V_placed_piers:
    title: Sum of the shears at which each pier rocks
    unit: kN
    formula: sum((p.M_pier_start + p.M_pier_end) / p.pier.h_between for p in loaded_piers)

  V_Rd_piers:
    title: Shear at which the piers beside the openings rock
    source: Statics of piers that are held against rotation at both ends
    unit: kN
    cases:
      - when: construction == confined or not openings_listed
        formula: V_placed_piers
      - when: piers_placed
        formula: min(V_equal_piers, V_placed_piers)
      - formula: V_equal_piers

  M_Rd_apart:
    title: Moment that the piers resist as separate cantilevers
    unit: kNm
    cases:
      - when: piers_placed
        formula: min(sum(p.M_pier_start for p in loaded_piers), sum(p.M_pier_end for p in loaded_piers))
      - formula: M_equal_piers

  M_apart:
    title: Moment at the base of piers whose tops are not held
    unit: kNm
    formula: max(abs(M_Ed), abs(V_Ed) * h)

  # A linear stress block covers 1.5 (1 - M / M_Rd) of each pier.
  piers_stand_alone:
    title: The piers carry the moment and the shear without the spandrels
    formula: >-
      M_apart <= M_Rd_apart
      and (construction == confined or abs(V_Ed) <= shear_over(N_bottom, l_net * min(1, 1.5 * (1 - M_apart / M_Rd_apart))))

examples:
  - title: Tie-columns at the ends of a wall do not hold down the piers between its five doors
    given:
      <<: &wall {construction: confined, t: 250 mm, h: 2.9 m, f_k: 4 MPa, f_b: 12 MPa, f_vk0: 0.3 MPa, perpends: filled, gamma_M: 2, steel: B500B, situation: persistent}
      l: 9.6 m
      openings: [&door {offset: 0.6 m, width: 1.2 m, height: 2.4 m}, {<<: *door, offset: 2.4 m}, {<<: *door, offset: 4.2 m}, {<<: *door, offset: 6 m}, {<<: *door, offset: 7.8 m}]
      tie_columns: [&tie {offset: 0.1 m, b_c: 200 mm, bars: 4Ø10}, {<<: *tie, offset: 9.5 m}]
      N_Ed: 120 kN
      V_Ed: 135 kN
    expect: {V_Rd_piers: 63.02 kN, masonry.shear.piers: fail}
  - title: A tied pier beside a bare one
    given: &tied
      <<: *wall
      l: 4 m
      unit_group: 1
      openings: [{offset: 1.5 m, width: 1 m, height: 2 m}]
      tie_columns: [{offset: 2.6 m, A_s: 200 mm2}, {offset: 2.6 m, A_s: 900 mm2}, {offset: 3.8 m, A_s: 300 mm2}, {offset: 3.8 m, A_s: 900 mm2}]
      eps_mu: 0.0035
      N_Ed: 200 kN
      V_Ed: 70 kN
      M_Ed: -226 kNm
    expect: {V_Rd_piers: 241.6 kN, M_Rd_apart: 226.8 kNm, masonry.shear.piers: pass}
  - {given: {<<: *tied, M_Ed: -227 kNm}, expect: {masonry.shear.piers: {status: incomplete, missing: [spandrels_couple]}}}
  - {given: {<<: *tied, V_Ed: -79 kN, spandrels_couple: true}, expect: {masonry.shear.piers: pass}}
  - {given: {<<: *tied, V_Ed: -79 kN, spandrels_couple: false}, expect: {masonry.shear.piers: out_of_range}}
  - {given: {<<: *tied, N_Ed: -300 kN}, expect: {V_Rd_piers: 0.000 kN}}
  - {given: {<<: *tied, N_Ed: 1600 kN}, expect: {V_Rd_piers: 0.000 kN}}
  - {given: {<<: *tied, openings: [{width: 1 m, height: 2 m}]}, expect: {masonry.shear.piers: {status: incomplete, missing: [offset, spandrels_couple]}}}
  # Without tie-columns
  - given: &bare {<<: *wall, construction: unreinforced, l: 4 m, openings: [{width: 1 m, height: 2 m}], N_Ed: 300 kN, N_mid: 200 kN, V_Ed: 10 kN, M_Ed: 108 kNm}
    expect: {V_Rd_piers: 120.0 kN, M_Rd_apart: 120.0 kNm, piers_stand_alone: true}
  # With a tenth of the moment to spare, 0.45 m is compressed, and resists 0.45 m x 0.25 m x 0.78 MPa / 2 = 43.9 kN.
  - {given: {<<: *bare, h: 2 m, V_Ed: -43.8 kN}, expect: {piers_stand_alone: true}}
  - {given: {<<: *bare, h: 2 m, V_Ed: -44 kN}, expect: {piers_stand_alone: false}}
  - {given: {<<: *bare, h: 0.1 m, V_Ed: 173 kN, M_Ed: 0 kNm}, expect: {piers_stand_alone: false}}
  - title: Narrow piers that carry a wide lintel resist less than equal ones
    given:
      <<: *wall
      construction: unreinforced
      l: 8.2 m
      openings: [{offset: 0.5 m, width: 4 m, height: 2 m}, {offset: 5 m, width: 0.1 m, height: 2 m}, {offset: 6.6 m, width: 0.1 m, height: 2 m}]
      N_Ed: 100 kN
    expect: {V_equal_piers: 47.50 kN, V_Rd_piers: 41.57 kN}
  - {given: {<<: *wall, construction: unreinforced, l: 4 m, l_net: 3 m, N_Ed: 100 kN, V_Ed: 1 kN, M_Ed: 3 kNm}, expect: {masonry.shear.piers: out_of_range}}
