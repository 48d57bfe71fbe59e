# A spandrel that couples its piers: a diagonal strut in the masonry, held by the ring beam as a tie. The ring beam alone is the least.
title: Resistance of a spandrel with its ring beam
entity: opening
source: The strut and tie of the Italian code, NTC 2018 7.8.2.2.4, as recalled
confidence: unconfirmed
exports: [spandrel_moment, spandrel_shear]

functions:
  strut_moment:
    title: Moment of a tie force about the stress block that balances it
    symbol: M_strut
    of: {H: kN, f_hd: MPa}
    unit: kNm
    formula: H * h_spandrel / 2 * (1 - H / (0.85 * f_hd * t * h_spandrel))
  spandrel_moment:
    title: Bending resistance of the spandrel
    of: {on_masonry: "", on_concrete: "", on_steel: ""}
    unit: kNm
    formula: >-
      max(small_beam_moment(b_ring, h_ring, A_s_ring / 2, on_concrete, on_steel),
      strut_moment(min(A_s_ring * f_yk / on_steel, 0.4 * f_hk / on_masonry * t * h_spandrel), f_hk / on_masonry) if perpends == filled else 0)
  spandrel_shear:
    title: Shear resistance of the masonry and the ring beam's concrete, or of the ring beam's stirrups
    of: {on_masonry: "", on_concrete: "", on_steel: ""}
    unit: kN
    formula: >-
      max(shear_strength(0[MPa]) / on_masonry * t * max(0, h_spandrel - h_ring) + small_beam_shear(b_ring, h_ring, A_s_ring / 2, on_concrete),
      small_beam_truss(b_ring, h_ring, d_ring_stirrup, s_ring_stirrup, on_concrete, on_steel) if given(s_ring_stirrup) else 0)

values:
  f_hk:
    entity: masonry_wall
    title: Compressive strength of the masonry along its bed joints
    unit: MPa
    may_be_given: true
    range: [0.05 MPa, 50 MPa]
    formula: f_k * min(1, f_bh / f_b)^0.7 * (1 if unit_group == 1 else 0.5)

examples:
  - {given: {f_k: 5 MPa, f_b: 10 MPa, f_bh: 2.5 MPa, unit_group: 2}, expect: {f_hk: 0.9473 MPa}}
  - {given: {f_k: 5 MPa, f_b: 10 MPa, f_bh: 12 MPa, unit_group: 1}, expect: {f_hk: 5.000 MPa}}
