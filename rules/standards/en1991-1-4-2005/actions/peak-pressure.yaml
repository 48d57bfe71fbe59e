# From the basic wind velocity to the peak velocity pressure at the top of the building.
standard: en1991-1-4
entity: building
source: The desssign and eurocodepy libraries; eurocodeapplied.com for the clause numbers
confidence: confirmed

inputs:
  v_b0: {title: Fundamental value of the basic wind velocity, clause: 4.2(1)P, unit: m/s, range: [10 m/s, 80 m/s]}
  terrain: {title: Terrain category, clause: 4.3.2, words: ["0", I, II, III, IV]}
  c_o: {title: "Orography factor: 1 on flat ground, more on hills and cliffs", clause: 4.3.3, range: [1, 2]}

tables:
  terrain_table:
    title: Roughness length and least height
    clause: 4.3.2
    equation: Table 4.1
    national: true
    by: {terrain: exact}
    gives: {z_0: m, z_min: m}
    rows:
      - ["0", 0.003, 1]
      - [I, 0.01, 1]
      - [II, 0.05, 2]
      - [III, 0.3, 5]
      - [IV, 1.0, 10]

values:
  wind:
    title: Wind acts on the building (false for none; otherwise give v_b0)
    may_be_given: true
    judgement: true
    when: wind_described
    formula: "true"
  wind_described:
    title: The building gives data on wind
    formula: given(v_b0) or given(v_b) or given(q_p) or given(terrain)

  c_dir:
    title: Directional factor
    clause: 4.2(2)P
    national: true
    may_be_given: true
    range: [0.5, 1.2]
    formula: 1.0
  c_season:
    title: Season factor
    clause: 4.2(2)P
    national: true
    may_be_given: true
    range: [0.5, 1.2]
    formula: 1.0
  c_alt:
    title: Altitude factor, where the wind map does not include it
    clause: 4.2(2)P
    national: true
    may_be_given: true
    range: [0.9, 5]
    formula: 1.0
  rho_air:
    title: Density of air
    clause: 4.5(1)
    unit: kg/m3
    national: true
    range: [0.9 kg/m3, 1.5 kg/m3]
    formula: 1.25[kg/m3]
  k_I:
    title: Turbulence factor
    clause: 4.4(1)
    national: true
    range: [0.5, 2]
    formula: 1.0

  v_b:
    title: Basic wind velocity
    clause: 4.2(2)P
    equation: "4.1"
    unit: m/s
    may_be_given: true
    range: [5 m/s, 100 m/s]
    formula: c_dir * c_season * c_alt * v_b0
  q_b:
    title: Basic velocity pressure
    clause: 4.5(1)
    equation: "4.10"
    unit: kN/m2
    formula: rho_air * v_b^2 / 2

  z_0:
    title: Roughness length
    clause: 4.3.2
    unit: m
    formula: terrain_table(terrain).z_0
  z_wind:
    title: Height at which the wind profile is read
    clause: 4.3.2
    unit: m
    valid_if: {that: "z_e <= 200[m]", otherwise: the wind profile holds up to 200 m}
    formula: max(z_e, terrain_table(terrain).z_min)
  k_r:
    title: Terrain factor
    clause: 4.3.2
    equation: "4.5"
    formula: 0.19 * (z_0 / 0.05[m])^0.07
  c_r:
    title: Roughness factor
    clause: 4.3.2
    equation: "4.4"
    formula: k_r * ln(z_wind / z_0)
  v_m:
    title: Mean wind velocity
    clause: 4.3.1(1)
    equation: "4.3"
    unit: m/s
    formula: c_r * c_o * v_b
  I_v:
    title: Turbulence intensity
    clause: 4.4(1)
    equation: "4.7"
    formula: k_I / (c_o * ln(z_wind / z_0))

  q_p:
    title: Peak velocity pressure
    description: It is taken at the top of the building, for all its walls.
    clause: 4.5(1)
    equation: "4.8"
    unit: kN/m2
    national: true
    may_be_given: true
    range: [0.1 kN/m2, 15 kN/m2]
    formula: (1 + 7 * I_v) * rho_air * v_m^2 / 2
  c_e:
    title: Exposure factor
    clause: 4.5(1)
    equation: "4.9"
    formula: q_p / q_b

refuse:
  - if: given(wind) and not wind and wind_described
    at: wind
    because: the building gives data on wind, and also says that there is no wind

# The pressures are those of the eurocodepy library.
examples:
  - {given: {v_b0: 25 m/s, terrain: "0", z_e: 0.5 m, c_o: 1}, expect: {q_p: 0.70769 kN/m2}}
  - {given: {v_b0: 25 m/s, terrain: I, z_e: 0.5 m, c_o: 1}, expect: {q_p: 0.60160 kN/m2}}
  - {given: {v_b0: 25 m/s, terrain: II, z_e: 0.5 m, c_o: 1}, expect: {q_p: 0.55602 kN/m2}}
  - {given: {v_b0: 25 m/s, terrain: III, z_e: 0.5 m, c_o: 1}, expect: {q_p: 0.50034 kN/m2}}
  - {given: {v_b0: 25 m/s, terrain: IV, z_e: 0.5 m, c_o: 1}, expect: {q_p: 0.45944 kN/m2}}
  - {given: {v_b0: 26 m/s, terrain: II, z_e: 12 m, c_o: 1}, expect: {q_p: 1.04328 kN/m2}}
  - {given: {v_b0: 27 m/s, terrain: III, z_e: 10 m, c_o: 1}, expect: {q_p: 0.77875 kN/m2}}
  - {given: {v_b0: 30 m/s, terrain: II, z_e: 20 m, c_o: 1.2}, expect: {q_p: 2.07166 kN/m2}}
  - {given: {v_b0: 25 m/s, terrain: IV, z_e: 200 m, c_o: 1}, expect: {q_p: 1.39764 kN/m2}}
  - {given: {v_b0: 25 m/s, terrain: IV, z_e: 201 m, c_o: 1}, expect: {q_p: out_of_range}}
  - {given: {v_b0: 30 m/s, c_dir: 0.9, c_season: 0.8, c_alt: 1.1}, expect: {wind: true, v_b: 23.76 m/s}}
  - {given: {v_b: 20 m/s, q_p: 0.6 kN/m2}, expect: {q_b: 0.2500 kN/m2, c_e: 2.400}}
  - {given: {v_b: 20 m/s}, expect: {wind: true}}
  - {given: {q_p: 1 kN/m2}, expect: {wind: true}}
  - {given: {terrain: II}, expect: {wind: true}}
  - {given: {z_e: 9 m}, expect: {wind: unknown}}
  - {given: {wind: false, v_b0: 25 m/s}, expect: {refused: there is no wind}}
  - model: {parameters: {k_I: 0.8}, building: {terrain: IV, z_e: 10 m, c_o: 1}}
    expect: [{at: [], I_v: 0.3474}]
  - {title: Wind may be stated beside its pressure, given: {wind: true, q_p: 1 kN/m2}, expect: {wind_described: true}}
