# Bearing, eccentricity and sliding of a footing.
standard: en1997-1
entity: footing_case
source: Gotovac (2016), 7.4; the StruSoft, SCIA and Dlubal manuals for 6.5.2 and 6.5.4
confidence: confirmed

inputs:
  mu_base:
    entity: footing
    title: Design coefficient of friction under the footing, its partial factors included
    clause: 6.5.3
    range: [0.05, 1]

checks:
  footing.bearing:
    title: Pressure on the ground
    clause: 6.5.2.1(1)P
    require:
      - sigma_Ed <= sigma_Rd_d
      - &pressed {that: N_Ed > 0, otherwise: the footing lifts off}
      - {that: B_eff > 0 and L_eff > 0, otherwise: the load lies outside the footing}

  footing.eccentricity:
    title: The load is near enough to the centre to need no special precautions
    clause: 6.5.4(1)P
    require:
      - e_relative <= 1 / 3
      - *pressed

  footing.sliding:
    title: Sliding on the base, by friction alone
    clause: 6.5.3
    confidence: secondary
    unit: kN
    when: {that: V_Ed != 0 or V_B != 0, otherwise: no horizontal force acts}
    require:
      - sqrt(V_Ed^2 + V_B^2) <= mu_base * max(0, N_Ed)
      - *pressed

examples:
  - title: Eccentric both ways
    given: {B: 1.2 m, L: 3 m, sigma_Rd_d: 250 kPa, mu_base: 0.4, N_Ed: 500 kN, M_B: -50 kNm, M_L: -200 kNm, V_Ed: -150 kN}
    expect:
      B_eff: 1.000 m
      L_eff: 2.200 m
      sigma_Ed: 227.27 kPa
      B_min: 1.1091 m
      footing.bearing: {status: pass, utilisation: 0.9091}
      footing.eccentricity: {status: pass, utilisation: 0.4717}
      footing.sliding: {status: pass, utilisation: 0.7500}
  - given: {B: 1 m, L: 2 m, sigma_Rd_d: 250 kPa, mu_base: 0.4, N_Ed: 500 kN, M_B: 0 kNm, M_L: 0 kNm, V_Ed: 200 kN}
    expect: {footing.bearing: pass, footing.eccentricity: pass, footing.sliding: pass}
  - given: {B: 1 m, L: 2 m, sigma_Rd_d: 249 kPa, mu_base: 0.4, N_Ed: 500 kN, M_B: 0 kNm, M_L: 0 kNm, V_Ed: 201 kN}
    expect: {footing.bearing: fail, footing.sliding: fail}
  - {given: {B: 1 m, L: 3 m, N_Ed: 100 kN, M_B: 0 kNm, M_L: 100 kNm, V_Ed: 0 kN}, expect: {footing.eccentricity: pass, footing.sliding: not_applicable}}
  - {given: {B: 1 m, L: 3 m, N_Ed: 100 kN, M_B: 0 kNm, M_L: 101 kNm}, expect: {footing.eccentricity: fail}}
  - title: The load is outside both sides
    given: {B: 1 m, L: 2 m, sigma_Rd_d: 250 kPa, N_Ed: 100 kN, M_B: 90 kNm, M_L: 200 kNm}
    expect: {B_eff: 0.000 m, L_eff: 0.000 m, B_min: out_of_range, footing.bearing: fail, footing.eccentricity: fail}
  - title: Uplift
    given: {B: 1 m, L: 2 m, sigma_Rd_d: 250 kPa, mu_base: 0.4, N_Ed: -10 kN, M_B: 0 kNm, M_L: 0 kNm, V_Ed: 1 kN}
    expect: {B_min: out_of_range, footing.bearing: fail, footing.eccentricity: fail, footing.sliding: {status: fail, capacity: 0.000 kN}}
  - title: No load
    given: {B: 1 m, L: 2 m, sigma_Rd_d: 250 kPa, N_Ed: 0 kN, M_B: 0 kNm, M_L: 0 kNm}
    expect: {footing.bearing: fail, footing.eccentricity: fail}
  - given: {B: 1 m, L: 2 m, sigma_Rd_d: 250 kPa, N_Ed: 100 kN}
    expect: {footing.bearing: {status: incomplete, missing: [M_B, M_L]}}
  - {given: {V_Ed: 30 kN, V_B: 40 kN, mu_base: 0.5, N_Ed: 200 kN}, expect: {footing.sliding: {status: pass, demand: 50.0 kN}}}
