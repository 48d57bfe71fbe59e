# The checks of a wall under a beam or lintel: at the bearing, and at mid-height.
standard: en1996-1-1
entity: concentrated_load
source: OpenAEC Open-Calculations-Studio; what is marked unconfirmed is recalled
confidence: secondary

values:
  N_bearing:
    title: Load on the masonry under the bearing, with that of the wall above it
    clause: 6.1.3(1)P
    unit: kN
    formula: N_Edc + N_above + N_repeats

  N_Rd_strip:
    title: Resistance of that length at mid-height
    clause: 6.1.3(5)
    unit: kN
    formula: Phi_m(e_strip, h_ef_max / t_ef) * l_efm * t * small_area(A_below) * f_d

checks:
  masonry.concentrated:
    title: Bearing under a concentrated load
    clause: 6.1.3(1)P
    equation: "6.9"
    require:
      - N_bearing <= N_Rdc
      - {that: N_Edc >= 0, otherwise: the load lifts off its bearing}

  masonry.concentrated.eccentricity:
    title: Eccentricity of a concentrated load
    clause: 6.1.3(4)
    require: e_c <= t / 4

  masonry.concentrated.length:
    title: Least side of a bearing
    clause: 8.1.6(1)
    source: OpenAEC Open-Calculations-Studio
    unit: mm
    require: min(l_b, t_b) >= 90[mm]

  masonry.concentrated.mid:
    title: The wall below a concentrated load, at mid-height
    clause: 6.1.3(5)
    confidence: unconfirmed
    when: {that: N_Edc > 0, otherwise: the load does not press on the wall}
    require: N_strip <= N_Rd_strip

examples:
  - given: &beam
      t: 200 mm
      l: 4 m
      h: 3 m
      floors: concrete
      unit_group: 1
      f_k: 4 MPa
      gamma_M: 2
      cases: [{id: light, N_Ed: 100 kN, M_mid: -1.5 kNm, M_wind: -0.5 kNm}, {id: heavy, N_Ed: 200 kN, M_mid: 0 kNm}]
      situation: persistent
      N_Edc: 60 kN
      a_1: 500 mm
      l_b: 200 mm
      t_b: 150 mm
      h_c: 2.8 m
    expect:
      l_efm: 1508 mm
      beta_c: 1.339
      e_strip: 22.06 mm
      masonry.concentrated: {status: pass, utilisation: 0.8400}
      masonry.concentrated.eccentricity: {status: pass, utilisation: 0.5000}
      masonry.concentrated.length: {status: pass, utilisation: 0.6000}
      masonry.concentrated.mid: {status: pass, utilisation: 0.3640}
  # Model-calculated
  - title: The bearing holds the beam alone, but not the wall above it too
    given: {<<: *beam, unit_group: 2, N_Edc: 90 kN, l_b: 250 mm, t_b: 200 mm, cases: [{id: ULS, N_Ed: 600 kN}]}
    expect: {masonry.concentrated: {status: fail, demand: 127.5 kN, capacity: 100.0 kN}}
  - {given: {<<: *beam, unit_group: 2, N_Edc: 52.5 kN}, expect: {N_Rdc: 60.00 kN, N_bearing: 60.00 kN, masonry.concentrated: pass}}
  - {given: {<<: *beam, unit_group: 2, N_Edc: 52.6 kN}, expect: {masonry.concentrated: fail}}
  - {given: {<<: *beam, N_Edc: -0.1 kN}, expect: {masonry.concentrated: fail}}
  - {given: {<<: *beam, N_Edc: 0 kN}, expect: {masonry.concentrated: pass, masonry.concentrated.mid: not_applicable}}
  - {given: {<<: *beam, N_Edc: 400 kN}, expect: {masonry.concentrated.mid: fail}}
  - title: The least load on a small wall
    given: {<<: *beam, l: 0.4 m, a_1: 0 mm, N_Edc: 0.5 N, cases: [{id: bare, N_Ed: 0 kN, M_mid: 0 kNm}]}
    expect: {N_strip: 0.5000 N, e_strip: 19.17 mm, N_Rd_strip: 97.4 kN, masonry.concentrated.mid: pass}
  - {given: {<<: *beam, t_b: 100 mm, l_b: 90 mm}, expect: {masonry.concentrated.eccentricity: pass, masonry.concentrated.length: pass}}
  - {given: {<<: *beam, t_b: 89.9 mm}, expect: {masonry.concentrated.eccentricity: fail, masonry.concentrated.length: fail}}
