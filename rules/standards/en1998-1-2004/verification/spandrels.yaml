# Spandrels that couple the piers resist what the analysis gives them.
standard: en1998-1
entity: opening
source: EN 1998-1 9.4, as recalled
confidence: unconfirmed

values:
  V_Rd_spandrel_E:
    title: Shear resistance of the spandrel in an earthquake
    unit: kN
    formula: spandrel_shear(gamma_shaken(gamma_M_shear), gamma_c_seismic_rc, gamma_s_seismic_masonry)
  M_Rd_spandrel_E:
    title: Bending resistance of the spandrel in an earthquake
    unit: kNm
    formula: spandrel_moment(gamma_shaken(gamma_M), gamma_c_seismic_rc, gamma_s_seismic_masonry)
  V_Rd_spandrel:
    title: Shear resistance of the spandrel under wind
    unit: kN
    formula: spandrel_shear(gamma_M_shear, gamma_c_persistent, gamma_s_persistent)
  M_Rd_spandrel:
    title: Bending resistance of the spandrel under wind
    unit: kNm
    formula: spandrel_moment(gamma_M, gamma_c_persistent, gamma_s_persistent)

checks:
  masonry.spandrel.shear:
    title: Shear resistance of a spandrel that couples the piers
    clause: 9.4(5)
    also_under: [masonry.shear, masonry.seismic]
    when: &coupling
      - {that: couples and piers_framed, otherwise: the piers are cantilevers}
      - {that: not (given(spandrels_couple) and spandrels_couple), otherwise: the spandrels are declared strong enough}
    unit: kN
    require:
      - not earthquake_acts or V_E_span <= V_Rd_spandrel_E
      - not wind_acts or gamma_Q * V_W_span <= V_Rd_spandrel
  masonry.spandrel.bending:
    title: Bending resistance of a spandrel that couples the piers
    clause: 9.4(5)
    also_under: [masonry.shear, masonry.seismic]
    when: *coupling
    unit: kNm
    require:
      - not earthquake_acts or M_E_span <= M_Rd_spandrel_E
      - not wind_acts or gamma_Q * M_W_span <= M_Rd_spandrel

# The figures are model-calculated, by tests/reference/members.py.
examples:
  - given: &spandrel
      {spandrels_tied: true, piers_framed: true, earthquake_acts: true, wind_acts: true, t: 25 cm, h_spandrel: 1.4 m, f_hk: 2 MPa, f_vk0: 0.2 MPa,
       f_b: 10 MPa, gamma_M: 2, perpends: filled, mortar: general, concrete: C25/30, steel: B500B, ring_beam: 250x200, ring_bars: 4Ø12,
       V_E_span: 62 kN, M_E_span: 69 kNm, V_W_span: 35 kN, M_W_span: 34 kNm}
    expect:
      {V_Rd_spandrel_E: 62.73 kN, V_Rd_spandrel: 52.73 kN, M_Rd_spandrel_E: 69.18 kNm, M_Rd_spandrel: 51.88 kNm,
       masonry.spandrel.shear: pass, masonry.spandrel.bending: pass}
  - {given: {<<: *spandrel, V_E_span: 63 kN, M_E_span: 70 kNm}, expect: {masonry.spandrel.shear: fail, masonry.spandrel.bending: fail}}
  - {given: {<<: *spandrel, V_W_span: 36 kN, M_W_span: 35 kNm}, expect: {masonry.spandrel.shear: fail, masonry.spandrel.bending: fail}}
  - {given: {<<: *spandrel, ring_stirrups: Ø8/100, perpends: unfilled}, expect: {V_Rd_spandrel_E: 70.12 kN, M_Rd_spandrel_E: 15.95 kNm}}
  - {given: {<<: *spandrel, f_hk: 4 MPa}, expect: {M_Rd_spandrel_E: 113.2 kNm}}
  - {given: {<<: *spandrel, spandrels_couple: true}, expect: {masonry.spandrel.shear: not_applicable}}
  - {given: {piers_framed: true}, expect: {masonry.spandrel.bending: not_applicable}}
  - {given: {couples: true, piers_framed: false}, expect: {masonry.spandrel.shear: not_applicable}}
