# The earthquake at a height in the building. The first mode of each direction grows in a straight line with height.
standard: circolare
entity: building
source: Two separate transcriptions of Circolare 7/2019 for the formulas, and one for the constants
confidence: secondary

functions:
  eta_for:
    title: Correction for damping
    symbol: eta
    clause: en1998-1 3.2.2.2(3)
    of: {xi: "%"}
    formula: max(sqrt(10 / (5 + xi / 1[%])), 0.55)
  ground_sway:
    title: Displacement spectrum of the ground, which is level at long periods
    symbol: S_De
    clause: en1998-1 3.2.2.2(1)P
    of: {T: s, xi: "%"}
    unit: mm
    formula: S_e(min(T, 4[s])) * eta_for(xi) / eta_damping * (min(T, 4[s]) / (2 * pi))^2
  floor_peak:
    title: Peak acceleration of the building at a height
    symbol: a_z
    clause: C7.2.3
    of: {level: m, T_b: s, xi_b: "%"}
    unit: m/s2
    formula: >-
      S_e(T_b) * eta_for(xi_b) / eta_damping * 3 * n_swaying / (2 * n_swaying + 1)
      * min(1, (level - z_fixed) / H_sway) * sqrt(1 + 0.0004 * (xi_b / 1[%])^2)
  floor_gain:
    title: Floor spectrum over the floor's peak acceleration
    symbol: A_z
    clause: C7.2.3
    of: {T: s, T_b: s, peak: ""}
    cases:
      - {when: T < 0.8 * T_b, formula: peak / (1 + (peak - 1) * (1 - T / (0.8 * T_b))^1.6)}
      - {when: T <= 1.1 * T_b, formula: peak}
      - formula: peak / (1 + (peak - 1) * (T / (1.1 * T_b) - 1)^1.2)
  floor_spectrum:
    title: Acceleration spectrum at a height
    symbol: S_eZ
    clause: C7.2.3
    of: {T: s, xi: "%", level: m, T_b: s, xi_b: "%"}
    unit: m/s2
    formula: floor_peak(level, T_b, xi_b) * floor_gain(T, T_b, 1.1 * eta_for(xi) / sqrt(xi_b))
  floor_sway:
    title: Displacement spectrum at a height, which never falls with the period
    symbol: S_DeZ
    clause: C8.7.1.2.1.8
    equation: C8.7.1.12
    of: {T: s, xi: "%", level: m, T_b: s, xi_b: "%"}
    unit: mm
    formula: >-
      max(floor_spectrum(T, xi, level, T_b, xi_b) * T^2,
          floor_spectrum(T_b, xi, level, T_b, xi_b) * (1.1 * T_b)^2 if T > 1.1 * T_b else 0) / (2 * pi)^2
  sway_at:
    title: Displacement demand at a height, the largest of the ground, the elastic building and the yielded one
    symbol: S_De
    clause: C8.7.1.2.1.8
    description: A yielded building has one and a half times the period and 10 % damping, the lower ends of the Circolare's ranges.
    of: {T: s, xi: "%", level: m}
    unit: mm
    cases:
      - {when: level <= z_fixed, formula: "ground_sway(T, xi)"}
      - formula: >-
          max(ground_sway(T, xi), max(floor_sway(T, xi, level, d.T_1, damping) for d in directions),
              max(floor_sway(T, xi, level, 1.5 * d.T_1, 10[%]) for d in directions))
  acceleration_at:
    title: Acceleration demand at a height, and not less than on the ground
    symbol: S_eZ
    clause: C8.7.1.2.1.5
    description: A wall may be stiffer than its estimate, so one whose period lies beyond the peak of a spectrum takes that peak.
    of: {T: s, level: m}
    unit: m/s2
    cases:
      - {when: level <= z_fixed, formula: "S_e(min(T, T_C))"}
      - formula: max(S_e(min(T, T_C)), max(floor_spectrum(min(T, d.T_1), damping, level, d.T_1, damping) for d in directions))

# The figures are model-calculated by tests/reference/floor_spectra.py.
examples:
  - entity: mechanism
    given: &shaken
      {a_g: 0.2 g, ground_type: B, spectrum_type: 1, damping: 7 %, z_fixed: 3 m, H_sway: 6 m, n_swaying: 2,
       directions: [{id: x, T_1: 0.1 s}, {id: y, T_1: 0.6 s}], z_held: 9 m, T_SD: 0.5 s}
    expect: {d_demand_SD: 125.28 mm}
  - {entity: mechanism, given: {<<: *shaken, T_SD: 0.7 s}, expect: {d_demand_SD: 224.96 mm}}
  - {entity: mechanism, given: {<<: *shaken, T_SD: 1.05 s}, expect: {d_demand_SD: 259.94 mm}}
  - {entity: mechanism, given: {<<: *shaken, T_SD: 1.2 s}, expect: {d_demand_SD: 275.66 mm}}
  - {entity: mechanism, given: {<<: *shaken, T_SD: 2 s, z_held: 3 m}, expect: {d_demand_SD: 130.76 mm}}
  - {entity: mechanism, given: {<<: *shaken, T_0: 0.07 s, z_held: 7.5 m}, expect: {a_demand: 13.69 m/s2}}
  - {entity: mechanism, given: {<<: *shaken, T_0: 0.5 s, z_held: 12 m}, expect: {a_demand: 20.59 m/s2}}
