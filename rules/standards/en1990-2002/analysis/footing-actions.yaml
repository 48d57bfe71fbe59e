# Which actions a footing carries, and so which combinations become its load cases.
standard: en1990
entity: footing
source: Statics, as in Gotovac (2016), 7.4
confidence: confirmed

values:
  combine:
    title: Load cases are generated from characteristic actions
    description: Give false to write the footing's cases yourself.
    clause: 6.4.3.1
    may_be_given: true
    formula: under_walls or given(effects) or given(N_G) or given(N_Q) or given(N_S) or given(G_stem) or wind_given or earthquake_given

  wind_given:
    title: The footing gives effects of wind
    formula: given(N_W) or given(V_W) or given(M_W)
  earthquake_given:
    title: The footing gives effects of an earthquake
    formula: given(N_E) or given(V_E) or given(M_E)

  imposed_acts:
    title: Imposed loads act on the footing
    formula: any(w.imposed_acts for w in walls_on_top) or N_Q != 0
  snow_acts:
    title: Snow acts on the footing
    formula: any(w.snow_acts for w in walls_on_top) or N_S != 0
  wind_acts:
    title: Wind acts on the footing
    formula: wind_given or any(w.wind_acts for w in walls_on_top) or any(any(e.acts for e in w.foot.effects if e.action.id == 'W') for w in rc_on_top) or wind
  earthquake_acts:
    title: An earthquake acts on the footing
    formula: >-
      earthquake_given or any(w.earthquake_acts for w in walls_on_top)
      or any(any(e.acts for e in w.foot.effects if e.action.id == 'E') for w in rc_on_top) or seismic and (existing or seismic_analysis != none)

examples:
  - given: {B: 0.6 m, L: 6.13 m, h_footing: 0.6 m, ground_resistance: 440 kPa}
    expect: {G_footing: 55.17 kN, sigma_Rd: 440.0 kPa, combine: false, N_G: unknown, N_S: unknown, earthquake_acts: false}
  - given: {N_Q: 0 kN, snow: false, wind: false}
    expect: {combine: true, imposed_acts: false, snow_acts: false, wind_acts: false, N_Q_0: 0.000 kN, N_Q_2: 0.000 kN, N_S: 0.000 kN}
  - {given: {N_G: 1 kN, wind: true, a_gR: 0.1 g}, expect: {combine: true, wind_acts: true, earthquake_acts: true}}
  - {given: {G_stem: 1 kN, a_gR: 0.1 g, seismic_analysis: none}, expect: {combine: true, earthquake_acts: false}}
  - {given: {N_S: 1 kN}, expect: {combine: true, snow_acts: true}}
  - {given: {N_W: 1 kN}, expect: {combine: true, wind_acts: true}}
  - {given: {V_W: 1 kN}, expect: {wind_acts: true}}
  - {given: {M_W: 1 kNm}, expect: {wind_acts: true}}
  - {given: {existing: true, a_gR: 0.1 g, seismic_analysis: none}, expect: {earthquake_acts: true}}
  - {given: {N_E: 1 kN}, expect: {combine: true, earthquake_acts: true}}
  - {given: {V_E: 1 kN}, expect: {earthquake_acts: true}}
  - {given: {M_E: 1 kNm}, expect: {earthquake_acts: true}}
