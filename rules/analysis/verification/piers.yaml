# A masonry wall in a pushover: its mean strengths and axial stress, its piers, and its strength where it is confined.
title: Mean strengths and piers of a masonry wall in a pushover
entity: masonry_wall
exports: [compressed_shear, f_pier, f_v0_pier, f_v_pier, f_t_pier, f_y_pier]

functions:
  pier_height:
    title: Height over which a pier deforms, between that of the opening beside it and that of the wall
    source: Dolce's effective height, as recalled
    confidence: unconfirmed
    of: {length: m, beside: m}
    unit: m
    formula: min(h, beside + length * (h - beside) / (3 * beside))

  pier_stiffness:
    title: Stiffness of a cracked pier in bending and shear
    source: Elastic beam theory
    of: {length: m, high: m}
    unit: MN/m
    formula: cracked_stiffness * t * length / (2 * (3 * shear_span_ratio - 1) * high^3 / (E * length^2) + 1.2 * high / G)

  # The root of: V = (f_0 + slope N / (t l_c)) t l_c, where l_c = 3 (length / 2 - V H_0 / N), at most the length.
  compressed_shear:
    title: Shear that the compressed length of a pier resists
    symbol: V
    of: {f_0: MPa, slope: "", length: m, span: m, N: kN}
    unit: kN
    formula: min(f_0 * t * length + slope * N, (1.5 * f_0 * t * length + slope * N) / (1 + 3 * f_0 * t * span / N))
  sliding_with:
    title: The same under gravity
    of: {f_0: MPa, slope: "", length: m, high: m}
    unit: kN
    formula: compressed_shear(f_0, slope, length, shear_span_ratio * high, sigma_gravity * t * length)

values:
  shear_span_ratio:
    title: Height of the point of no moment, as a share of the pier's height
    description: 0.5 where both ends are held against rotation, 1 where the top is free, and more in a cantilever of several storeys.
    may_be_given: true
    range: [0.5, 4]
    note: In the pushover, floors and spandrels hold both ends of a pier against rotation. Where they do not, give shear_span_ratio.
    formula: 0.5

  f_mean:
    title: Mean compressive strength of the masonry
    source: The ratio of EN 1052-1, as recalled
    confidence: unconfirmed
    unit: MPa
    may_be_given: true
    range: [0.2 MPa, 80 MPa]
    formula: f_found if existing else 1.2 * f_k
  f_v0_mean:
    title: Mean shear strength without compression
    source: The ratio of EN 1052-3, as recalled
    confidence: unconfirmed
    unit: MPa
    may_be_given: true
    range: [0 MPa, 2.5 MPa]
    formula: f_v0_found if existing else cohesion / 0.8
  f_y_mean:
    title: Mean yield strength of the tie-columns' bars
    source: A usual ratio, as recalled
    confidence: unconfirmed
    unit: MPa
    may_be_given: true
    range: [200 MPa, 800 MPa]
    formula: 1.1 * f_yk

  f_pier: {title: Compressive strength in a pushover, symbol: f, unit: MPa, formula: f_assessed if existing else f_mean}
  f_v0_pier: {title: Initial shear strength in a pushover, symbol: f_v0, unit: MPa, formula: f_v0_sliding if existing else f_v0_mean}
  f_v_pier: {title: Limit to the shear strength in a pushover, symbol: f_v_lim, unit: MPa, formula: f_v_sliding if existing else f_vlt}
  f_t_pier: {title: Tensile strength in a pushover, symbol: f_t, unit: MPa, formula: f_t_assessed if existing else f_t_mean}
  f_y_pier: {title: Yield strength of the bars in a pushover, symbol: f_y, unit: MPa, formula: f_y_mean / CF if existing else f_y_mean}
  N_gravity:
    title: Axial force at mid-height in an earthquake
    unit: kN
    axial: true
    may_be_given: true
    range: [0.01 kN, 1e5 kN]
    valid_if: {that: N_G + N_Q_2 + N_further > G_wall / 2, otherwise: the wall is not compressed}
    formula: N_G + N_Q_2 + N_further - G_wall / 2
  sigma_gravity: {title: Mean stress from that force, unit: MPa, formula: N_gravity / A}

  h_pier:
    entity: opening
    title: Height of the pier before the opening
    source: Statics of piers, as recalled from the assessment of masonry buildings
    confidence: unconfirmed
    unit: m
    formula: pier_height(pier_before, max(o.height for o in openings if o.offset == offset or o.offset + o.width + pier_before == offset))
  h_last_pier:
    title: Height of the last pier
    source: Statics of piers, as recalled from the assessment of masonry buildings
    confidence: unconfirmed
    unit: m
    formula: h if solid else pier_height(last_pier, max(o.height for o in openings if o.offset + o.width + last_pier == l))

  v_mean:
    title: Mean shear strength of confined masonry, for each metre of its length
    source: Statics of piers, as recalled from the assessment of masonry buildings
    confidence: unconfirmed
    unit: kN/m
    formula: min(f_v0_pier + friction * sigma_gravity, f_v_pier) * t
  V_half_length:
    title: Shear that the tie-columns and half the wall resist, with all openings in that half
    source: Statics of piers, as recalled from the assessment of masonry buildings
    confidence: unconfirmed
    unit: kN
    formula: v_mean * (l_net - l / 2) + tie_column_shear(1, 0[MPa])
  V_u_shear:
    title: Mean strength of a confined wall in shear
    source: Statics of piers, as recalled from the assessment of masonry buildings
    confidence: unconfirmed
    unit: kN
    cases:
      - when: confined_shear_length == whole
        formula: v_mean * l_masonry + tie_column_shear(1, 0[MPa])
      # The root of: V = V_half_length + v_mean N l^2 / (12 V H_0), which adds the rest of the compressed length.
      - formula: >-
          clamp((V_half_length + sqrt(V_half_length^2 + v_mean * N_gravity * l^2 / (3 * shear_span_ratio * h))) / 2,
                tie_column_shear(1, 0[MPa]), v_mean * l_masonry + tie_column_shear(1, 0[MPa]))
  V_u_bending:
    title: Shear at the mean strength of a confined wall in bending
    source: Statics of piers, as recalled from the assessment of masonry buildings
    confidence: unconfirmed
    unit: kN
    formula: confined_moment(N_gravity, f_pier, f_y_pier) / (shear_span_ratio * h)

examples:
  # The strengths are model-calculated by iterating on the compressed length.
  - given: &wall {construction: unreinforced, t: 30 cm, h: 2.7 m, f_k: 4 MPa, f_b: 10 MPa, f_vk0: 0.2 MPa, perpends: filled, concrete: C25/30, steel: B500B}
    expect: {f_mean: 4.800 MPa, f_v0_mean: 0.2500 MPa, f_y_mean: 550.0 MPa}
  - {given: {N_G: 200 kN, N_Q: 50 kN, category: A, G_wall: 40 kN}, expect: {N_gravity: 195.0 kN}}
  - {given: {N_G: 40 kN, N_Q: -20 kN, category: A, psi_2: 1, G_wall: 40 kN}, expect: {N_gravity: out_of_range}}
  - {given: {<<: &confined {<<: *wall, construction: confined, l: 4 m, N_gravity: 300 kN, tie_columns: [&tie {offset: 0.125 m, b_c: 25 cm, t_c: 30 cm, A_s: 600 mm2}, {<<: *tie, offset: 3.875 m}]}, l_net: 3 m}, expect: {V_u_shear: 321.3 kN}}
  - {given: {<<: *confined, l_net: 1 m, N_gravity: 20 kN}, expect: {V_u_shear: 100.26 kN}}
  - {given: {existing: true, CF: 1.2, f_y_mean: 480 MPa}, expect: {f_y_pier: 400.0 MPa}}
  - {given: {N_G: 20 kN, N_Q_2: 2 kN, N_further: 30 kN, G_wall: 20 kN}, expect: {N_gravity: 42.0 kN}}
