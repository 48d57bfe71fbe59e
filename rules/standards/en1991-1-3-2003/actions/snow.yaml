# Snow on the roof, undrifted.
standard: en1991-1-3
entity: building
source: Gotovac (2016), 4.3; the xc and desssign libraries for the shape and exposure coefficients
confidence: secondary

inputs:
  s_k: {title: Characteristic snow load on the ground, clause: "4.1", unit: kN/m2, range: [0 kN/m2, 30 kN/m2]}
  snow_exposure: {title: Exposure of the site to wind, clause: "5.2", words: [windswept, normal, sheltered]}
  snow_slides: {title: "Snow can slide off: the roof has no fences, parapets or other obstacles", yes_no: true, default: false}

tables:
  snow_exposure_table:
    title: Exposure coefficient
    symbol: C_e
    clause: "5.2"
    equation: Table 5.1
    national: true
    by: {exposure: exact}
    rows:
      - [windswept, 0.8]
      - [normal, 1.0]
      - [sheltered, 1.2]

values:
  snow:
    title: Snow acts on the building (false for none; otherwise give s_k)
    may_be_given: true
    judgement: true
    when: given(s_k) or given(s_roof)
    formula: "true"

  C_t_snow:
    title: Thermal coefficient
    clause: "5.2"
    national: true
    range: [0.1, 1.5]
    formula: 1.0

  mu_snow:
    title: Shape coefficient of a flat, monopitch or pitched roof
    clause: "5.3"
    equation: Table 5.2
    national: true
    may_be_given: true
    range: [0, 4]
    cases:
      - when: not snow_slides or least_pitch <= 30[deg]
        formula: 0.8
      - formula: max(0, 0.8 * (60[deg] - least_pitch) / 30[deg])

  s_roof:
    title: Snow load on the plan of the roof
    clause: "5.2"
    equation: "5.1"
    unit: kN/m2
    confidence: confirmed
    may_be_given: true
    range: [0 kN/m2, 50 kN/m2]
    formula: mu_snow * snow_exposure_table(snow_exposure) * C_t_snow * s_k

refuse:
  - if: given(snow) and not snow and (given(s_k) or given(s_roof))
    at: snow
    because: the building gives a snow load, and also says that there is no snow

examples:
  - {given: {s_k: 1.5 kN/m2, snow_exposure: sheltered}, expect: {snow: true, s_roof: 1.440 kN/m2}}
  - {given: {s_k: 1.5 kN/m2, snow_exposure: windswept, roof_pitch: 50 deg}, expect: {s_roof: 0.9600 kN/m2}}
  - {given: {s_k: 2 kN/m2, snow_exposure: normal, snow_slides: true, roof_pitch: 45 deg}, expect: {s_roof: 0.8000 kN/m2}}
  - {given: {snow_slides: true, roof_pitch: 29 deg}, expect: {mu_snow: 0.8000}}
  - {given: {snow_slides: true, roof_pitch: 31 deg}, expect: {mu_snow: 0.7733}}
  - {given: {snow_slides: true, roof_pitch: 70 deg}, expect: {mu_snow: 0.0000, snow: unknown}}
  - {given: {s_roof: 1 kN/m2}, expect: {snow: true}}
  - model: {parameters: {C_t_snow: 0.9}, building: {s_k: 2 kN/m2, snow_exposure: normal}}
    expect: [{at: [], s_roof: 1.440 kN/m2}]
  - {title: Snow may be stated beside its load, given: {snow: true, s_roof: 1 kN/m2}, expect: {snow: true}}
