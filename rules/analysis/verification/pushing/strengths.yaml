# The strengths and drift limits that a push needs, tabulated over a ladder of axial forces and shear spans.
title: Strengths of the members in a pushover on the frame
entity: pushed_member
source: Statics of piers, as recalled from the assessment of masonry buildings
confidence: unconfirmed

exports: [N_most, M_start_lifts, M_end_lifts]

entities:
  pushover_rung:
    title: Axial force and shear span at which the piers' strengths are tabulated
    collection: pushover_rungs
    label: rung
    internal: true
    if_empty: none

solvers:
  ladder:
    entity: building
    title: The ladder of axial forces and shear spans
    run: pushing.strengths.rungs
    when: frame_pushover
    takes: {wanted: 1}
    tables:
      rung:
        entity: pushover_rung
        title: Part of the way from the least axial force to the greatest, and the pier's height over its shear span
        creates: rungs
        aside: true
        columns: {share: "", steepness: "", of_force: yes_no, of_span: yes_no}

functions:
  N_on_rung:
    title: Axial force on a rung of the ladder
    of: {share: ""}
    unit: kN
    formula: N_least + share * (N_most - N_least)

  tied_pier:
    title: Moment of a tie-column's force and the stress block about the pier's centre
    of: {T: kN, d: m, N: kN}
    unit: kNm
    formula: max(0, T * (d - l_pushed / 2) + (N + T) * (l_pushed - (N + T) / (t * f_pier)) / 2)
  M_side_lifts:
    title: Strength of the pier in bending, with these bars on the side that lifts
    of: {A_tie: mm2, d: m, N: kN}
    unit: kNm
    cases:
      - {when: has_tie, formula: "pushed_shape.solid * tied_pier(tie_force(A_tie, d, N, f_pier, f_y_pier), d, N)"}
      - formula: pushed_shape.solid * pier_M(l_pushed, N)
  M_start_lifts:
    title: Strength of the pier in bending, with its start in tension
    symbol: M_u_start
    of: {N: kN}
    unit: kNm
    formula: M_side_lifts(pushed_shape.A_start, pushed_shape.d_start, N)
  M_end_lifts:
    title: Strength of the pier in bending, with its end in tension
    symbol: M_u_end
    of: {N: kN}
    unit: kNm
    formula: M_side_lifts(pushed_shape.A_end, pushed_shape.d_end, N)

  # The root of: V = v (l / 2 + N l^2 / (12 V H_0)) + V_ties, which has the compressed length of the uncracked section.
  confined_sliding:
    title: Shear at which the masonry of a confined pier slides
    of: {v: kN/m, span: m, N: kN}
    unit: kN
    cases:
      - {when: confined_shear_length == whole, formula: v * l_between_ties}
      - formula: >-
          min(v * l_between_ties,
              (v * l_pushed / 2 - pushed_shape.V_ties + sqrt((v * l_pushed / 2 + pushed_shape.V_ties)^2 + v * N * l_pushed^2 / (3 * span))) / 2)
  confined_masonry:
    title: Strength in shear of the masonry of a confined pier
    of: {span: m, N: kN}
    unit: kN
    cases:
      - {when: cracks_diagonally, formula: "pier_V_diagonal(l_pushed, h_pushed, N)"}
      - formula: >-
          min(confined_sliding(clamp(f_v0_pier * t + friction * N / l_pushed, 0, f_v_pier * t), span, max(0, N)),
              pier_V_diagonal(l_pushed, h_pushed, N) if existing or given(f_t_mean) else f_v_pier * t * l_pushed)
  V_pushed:
    title: Strength of the pier in shear
    of: {span: m, N: kN}
    unit: kN
    cases:
      - {when: has_tie, formula: "pushed_shape.solid * confined_masonry(span, N) + pushed_shape.V_ties"}
      - formula: pushed_shape.solid * pier_V_shear(l_pushed, h_pushed, span, N)

  # A push has no second-order effects. At a drift theta they take 2 theta H_0 / D of a rocking pier's strength.
  drift_rocking:
    title: Drift at which a rocking pier fails, or has lost to its own tilt the part of its strength that ends a curve
    of: {span: m}
    unit: "%"
    formula: min(drift_gain * pier_drift_bending(l_pushed, span), (1 - residual_strength) * l_pushed / (2 * span))

values:
  has_tie: {title: A tie-column stands in the pier, formula: construction == confined and pushed_shape.l_ties > 0}
  l_between_ties: {title: Length of the pier less its tie-columns, unit: m, formula: "max(0, l_pushed - pushed_shape.l_ties)"}
  N_least:
    title: Axial force at which the pier lifts
    unit: kN
    formula: -min(pushed_shape.A_start, pushed_shape.A_end) * f_y_pier if has_tie else 0
  N_most: {title: Axial force that crushes the pier, symbol: N_max, unit: kN, formula: pushed_shape.solid * pier_N_max(l_pushed)}
  V_taken:
    title: Shear that the earth and gravity put on the pier, which its strengths lose in both senses
    unit: kN
    formula: ((V_earth + V_surcharge + V_earth_E if shares_push else 0) + (abs(V_G) if given(V_G) else 0)) * l_pushed / l_net
  drift_gain:
    entity: building
    title: Drift at which a member fails in a push, over that of significant damage
    formula: drift_gain_NC if existing else 1
  span_most:
    title: Longest shear span that counts for the drift limit, which reaches to the top of the building
    unit: m
    formula: H_walls - (storey.z - storey.height) - member_bottom

  M_start_ladder:
    title: Strengths in bending with the start in tension, on each rung
    <<: &ladder {unit: kNm, aside: true}
    formula: "[max(0, M_start_lifts(N_on_rung(r.rung.share)) - V_taken * storey.height) for r in pushover_rungs if r.rung.of_force]"
  M_end_ladder:
    title: Strengths in bending with the end in tension, on each rung
    <<: *ladder
    formula: "[max(0, M_end_lifts(N_on_rung(r.rung.share)) - V_taken * storey.height) for r in pushover_rungs if r.rung.of_force]"
  V_ladder:
    title: Strengths in shear on each rung
    unit: kN
    aside: true
    formula: "[max(0, V_pushed(h_pushed / r.rung.steepness, N_on_rung(r.rung.share)) - V_taken) for r in pushover_rungs]"
  drift_ladder:
    title: Drift limits in bending on each rung
    unit: "%"
    aside: true
    formula: "[drift_rocking(min(span_most, h_pushed / r.rung.steepness)) for r in pushover_rungs if r.rung.of_span]"

  M_spandrel_pushed:
    entity: opening
    title: Strength of the spandrel in bending
    unit: kNm
    formula: spandrel_M(pushed_spandrel.depth) if pushed_spandrel.depth > 0 else 0
  V_spandrel_pushed:
    entity: opening
    title: Strength of the spandrel in shear
    unit: kN
    formula: spandrel_V(pushed_spandrel.depth) if pushed_spandrel.depth > 0 else 0
