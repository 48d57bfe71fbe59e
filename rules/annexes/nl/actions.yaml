annex: NL
standard: en1990
source: OpenAEC Open-Calculations-Studio and the TU Delft vademecum (TeachBooks), which cite Tables NB.2, NB.4 and NB.5
confidence: secondary

replaces:
  use_6_10ab: true
  factors_by_class: true
  gamma_G_sup:
    cases:
      - {when: consequence_class == CC1, formula: 1.2}
      - {when: consequence_class == CC2, formula: 1.35}
      - formula: 1.5
  xi_G:
    description: The annex gives the product of xi and the partial factor.
    cases:
      - {when: consequence_class == CC1, formula: 1.1 / gamma_G_sup}
      - {when: consequence_class == CC2, formula: 1.2 / gamma_G_sup}
      - formula: 1.3 / gamma_G_sup
  gamma_G_inf: 0.9
  gamma_Q:
    cases:
      - {when: consequence_class == CC1, formula: 1.35}
      - {when: consequence_class == CC2, formula: 1.5}
      - formula: 1.65
  psi_table:
    description: Category C has the psi_0 of escape routes. Elsewhere the annex allows 0.4, which a storey may give.
    rows: [[A, 0.4, 0.3], [B, 0.5, 0.3], [C, 0.6, 0.6], [D, 0.4, 0.6], [E, 1.0, 0.8], [F, 0.7, 0.6], [G, 0.7, 0.3], [H, 0, 0]]
  psi_0_snow: 0
  psi_2_snow: 0
  psi_0_wind: 0

examples:
  - annex: NL
    model:
      building: {consequence_class: CC2}
      masonry_walls: &walls [{id: w, category: A, N_G: 100 kN, N_Q: 50 kN, N_S: 10 kN, N_W: 10 kN}]
    expect:
      - {at: [w, Gsup+psi0Q+psi0S+psi0W], N_Ed: 165.0 kN}
      - {at: [w, xiGsup+Q], N_Ed: 195.0 kN}
      - {at: [w, Ginf-W], N_Ed: 75.00 kN}
      - {at: [w], psi_2: 0.300, psi_2_snow: 0.000}
  - annex: NL
    model: {building: {consequence_class: CC1}, masonry_walls: *walls}
    expect:
      - {at: [w, Gsup], N_Ed: 120.0 kN}
      - {at: [w, xiGsup+Q], N_Ed: 177.5 kN}
  - annex: NL
    model: {building: {consequence_class: CC3}, masonry_walls: *walls}
    expect:
      - {at: [w, Gsup], N_Ed: 150.0 kN}
      - {at: [w, xiGsup+Q], N_Ed: 212.5 kN}
  - {entity: storey, annex: NL, given: {category: B}, expect: {psi_0: 0.500, psi_2: 0.300}}
  - {entity: storey, annex: NL, given: {category: C}, expect: {psi_0: 0.600, psi_2: 0.600}}
  - {entity: storey, annex: NL, given: {category: D}, expect: {psi_0: 0.400, psi_2: 0.600}}
  - {entity: storey, annex: NL, given: {category: E}, expect: {psi_0: 1.000, psi_2: 0.800}}
  - {entity: storey, annex: NL, given: {category: F}, expect: {psi_0: 0.700, psi_2: 0.600}}
  - {entity: storey, annex: NL, given: {category: G}, expect: {psi_0: 0.700, psi_2: 0.300}}
  - {entity: storey, annex: NL, given: {category: H}, expect: {psi_0: 0.000, psi_2: 0.000}}
