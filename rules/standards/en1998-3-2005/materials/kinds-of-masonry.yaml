# Mean properties of old masonry by its kind, and the factors for its quality and for strengthening.
standard: circolare
entity: masonry_wall
source: Two separate transcriptions of Circolare 7/2019
confidence: confirmed

inputs:
  masonry_kind:
    title: Kind of existing masonry
    clause: C8.5.3.1
    description: It gives the strengths, the moduli and the weight that the model leaves out. `solid_brick` is in lime mortar, `perforated_brick` in cement mortar.
    words: [rubble, rough_hewn, split_stone, soft_stone_irregular, soft_stone_regular, ashlar, solid_brick, perforated_brick]
  mortar_quality:
    title: Quality of the old mortar
    clause: C8.5.3.1
    description: "`poor` is below 0.7 MPa, or brickwork with joints over 13 mm. Solid brick in `good` mortar, above 2 MPa, also needs `f_m`."
    words: [poor, ordinary, good]
  levelling_courses: {title: The stonework has levelling courses, clause: C8.5.3.1, yes_no: true, default: false}
  through_stones: {title: Through-stones or headers bond the leaves throughout, clause: C8.5.3.1, yes_no: true, default: false}
  grouted: {title: The masonry is strengthened by grouting, clause: C8.5.3.1, yes_no: true, default: false}
  jacketed: {title: "The wall has reinforced plaster on both faces, tied through", clause: C8.5.3.1, yes_no: true, default: false}

tables:
  kinds:
    title: Mean properties of existing masonry
    clause: C8.5.3.1
    equation: Table C8.5.I
    by: {kind: exact}
    gives: {f_low: MPa, f_high: MPa, tau_low: MPa, tau_high: MPa, E_low: MPa, E_high: MPa, G_low: MPa, G_high: MPa, w: kN/m3}
    # Soft stone weighs 13 to 16 kN/m3; the middle stands here.
    rows:
      - [rubble, 1.0, 2.0, 0.018, 0.032, 690, 1050, 230, 350, 19]
      - [rough_hewn, 2.0, 2.0, 0.035, 0.051, 1020, 1440, 340, 480, 20]
      - [split_stone, 2.6, 3.8, 0.056, 0.074, 1500, 1980, 500, 660, 21]
      - [soft_stone_irregular, 1.4, 2.2, 0.028, 0.042, 900, 1260, 300, 420, 14.5]
      - [soft_stone_regular, 2.0, 3.2, 0.04, 0.08, 1200, 1620, 400, 500, 14.5]
      - [ashlar, 5.8, 8.2, 0.09, 0.12, 2400, 3300, 800, 1100, 22]
      - [solid_brick, 2.6, 4.3, 0.05, 0.13, 1200, 1800, 400, 600, 18]
      - [perforated_brick, 5.0, 8.0, 0.08, 0.17, 3500, 5600, 875, 1400, 15]
  bed_joints:
    title: Mean initial shear strength of regular masonry
    clause: C8.5.3.1
    equation: Table C8.5.I
    by: {kind: exact}
    gives: {low: MPa, high: MPa}
    rows:
      - [soft_stone_regular, 0.10, 0.19]
      - [ashlar, 0.18, 0.28]
      - [solid_brick, 0.13, 0.27]
      - [perforated_brick, 0.20, 0.36]
  gains:
    title: Factors for quality and for strengthening
    clause: C8.5.3.1
    equation: Table C8.5.II
    by: {kind: exact}
    gives: {mortar: "", courses: "", bond: "", grout: "", jacket: "", most: ""}
    # 1 stands where the table has no factor.
    rows:
      - [rubble, 1.5, 1.3, 1.5, 2.0, 2.5, 3.5]
      - [rough_hewn, 1.4, 1.2, 1.5, 1.7, 2.0, 3.0]
      - [split_stone, 1.3, 1.1, 1.3, 1.5, 1.5, 2.4]
      - [soft_stone_irregular, 1.5, 1.2, 1.3, 1.4, 1.7, 2.0]
      - [soft_stone_regular, 1.6, 1, 1.2, 1.2, 1.5, 1.8]
      - [ashlar, 1.2, 1, 1.2, 1.2, 1.2, 1.4]
      - [solid_brick, 1, 1, 1.3, 1.2, 1.5, 1.8]
      - [perforated_brick, 1.2, 1, 1, 1, 1.3, 1.3]

functions:
  by_knowledge:
    title: Strength within the range of the kind
    symbol: f
    <<: &one_source {clause: C8.5.3.1, source: One transcription of Circolare 7/2019, confidence: secondary}
    of: {low: MPa, high: MPa}
    unit: MPa
    formula: k_quality * (low if knowledge_level == KL1 else (low + high) / 2)

values:
  of_kind: {title: Mean properties of the wall's kind, clause: C8.5.3.1, formula: kinds(masonry_kind)}
  gain: {title: Factors of the wall's kind, clause: C8.5.3.1, formula: gains(masonry_kind)}
  k_mortar:
    title: Factor for the mortar
    <<: *one_source
    cases:
      - {when: mortar_quality == poor, formula: 0.7}
      - {when: mortar_quality == ordinary, formula: 1}
      - {when: masonry_kind != solid_brick, formula: gain.mortar}
      - formula: min(gain.most, (as_given(f_m) / 1[MPa])^0.35) if as_given(f_m) > 2[MPa] else 1
  k_courses: {title: Factor for levelling courses, clause: C8.5.3.1, formula: gain.courses if levelling_courses else 1}
  k_bond: {title: Factor for through-stones, clause: C8.5.3.1, formula: gain.bond if through_stones else 1}
  k_quality:
    title: Factor for the quality of the masonry, from the two largest gains
    <<: *one_source
    formula: min(gain.most, k_mortar * k_courses * k_bond / min(max(1, k_mortar), k_courses, k_bond))
  k_moduli: {title: Factor of the moduli for the mortar, <<: *one_source, formula: 0.8 if mortar_quality == poor else k_mortar}
  k_strengthened:
    title: Factor by which strengthening raises the strengths and the moduli
    <<: *one_source
    description: The gain replaces those for good mortar and bond, and does not add to them. Give it where tests show another.
    may_be_given: true
    range: [1, 3.5]
    cases:
      - {when: not (grouted or jacketed), formula: 1}
      - when: jacketed and t > 70[cm]
        out_of_range: jackets gain less on a wall thicker than 70 cm, so give k_strengthened
      - formula: max(1, min(gain.most, (gain.grout if grouted else 1) * (gain.jacket if jacketed else 1)) / max(1, k_quality))

refuse:
  - {if: given(masonry_kind) and not existing, at: masonry_kind, because: &old "this describes existing masonry, so write `existing: true`"}
  - {if: given(grouted) and grouted and not existing, at: grouted, because: *old}
  - {if: given(jacketed) and jacketed and not existing, at: jacketed, because: *old}
  - {if: given(k_strengthened) and not existing, at: k_strengthened, because: *old}

examples:
  - title: Of three gains, the two largest count
    given: {existing: true, masonry_kind: rubble, mortar_quality: good, levelling_courses: true, through_stones: true}
    expect: {k_quality: 2.250, k_moduli: 1.500, k_strengthened: 1.000}
  - given: {existing: true, masonry_kind: rubble, mortar_quality: poor, levelling_courses: true, through_stones: true}
    expect: {k_quality: 1.365, k_moduli: 0.800}
  - {given: {existing: true, masonry_kind: solid_brick, mortar_quality: good, f_m: 2.1 MPa}, expect: {k_quality: 1.297}}
  - {given: {existing: true, masonry_kind: solid_brick, mortar_quality: good, f_m: 2 MPa}, expect: {k_quality: 1.000}}
  - {given: {existing: true, masonry_kind: solid_brick, mortar_quality: good, f_m: 10 MPa, through_stones: true}, expect: {k_quality: 1.800, k_moduli: 1.800}}
  - {given: {existing: true, masonry_kind: rubble, mortar_quality: ordinary, grouted: true}, expect: {k_strengthened: 2.000}}
  - {given: {existing: true, masonry_kind: rubble, mortar_quality: poor, jacketed: true, t: 70 cm}, expect: {k_strengthened: 2.500}}
  - {given: {existing: true, masonry_kind: rubble, mortar_quality: good, grouted: true, jacketed: true, t: 50 cm}, expect: {k_strengthened: 2.333}}
  - {given: {existing: true, masonry_kind: soft_stone_regular, mortar_quality: good, grouted: true}, expect: {k_strengthened: 1.000}}
  - {given: {existing: true, masonry_kind: rubble, mortar_quality: poor, jacketed: true, t: 71 cm}, expect: {k_strengthened: out_of_range}}
  - {given: {masonry_kind: rubble}, expect: {refused: existing masonry}}
  - {given: {grouted: true}, expect: {refused: existing masonry}}
  - {given: {jacketed: true}, expect: {refused: existing masonry}}
  - {given: {k_strengthened: 2}, expect: {refused: existing masonry}}
  # The middle of each range, and the gains of each kind.
  - given: &plain {existing: true, knowledge_level: KL2, mortar_quality: ordinary, masonry_kind: rough_hewn}
    expect: {f_mean: 2.000 MPa, f_t_mean: 0.0645 MPa, E: 1230.0 MPa, G: 410.0 MPa, unit_weight: 20.00 kN/m3}
  - given: {<<: *plain, masonry_kind: split_stone}
    expect: {f_mean: 3.200 MPa, f_t_mean: 0.0975 MPa, E: 1740.0 MPa, G: 580.0 MPa, unit_weight: 21.00 kN/m3}
  - given: {<<: *plain, masonry_kind: soft_stone_irregular}
    expect: {f_mean: 1.800 MPa, f_t_mean: 0.0525 MPa, E: 1080.0 MPa, G: 360.0 MPa, unit_weight: 14.50 kN/m3}
  - given: {<<: *plain, masonry_kind: soft_stone_regular}
    expect: {f_mean: 2.600 MPa, f_t_mean: 0.0900 MPa, f_v0_mean: 0.1450 MPa, E: 1410.0 MPa, G: 450.0 MPa, unit_weight: 14.50 kN/m3}
  - given: {<<: *plain, masonry_kind: ashlar}
    expect: {f_mean: 7.000 MPa, f_t_mean: 0.1575 MPa, f_v0_mean: 0.2300 MPa, E: 2850.0 MPa, G: 950.0 MPa, unit_weight: 22.00 kN/m3}
  - given: {<<: *plain, masonry_kind: perforated_brick}
    expect: {f_mean: 6.500 MPa, f_t_mean: 0.1875 MPa, f_v0_mean: 0.2800 MPa, E: 4550.0 MPa, G: 1137.5 MPa, unit_weight: 15.00 kN/m3}
  - {given: &good {existing: true, mortar_quality: good, levelling_courses: true, through_stones: true, masonry_kind: rubble}, expect: {k_courses: 1.300}}
  - {given: {<<: *good, masonry_kind: rough_hewn}, expect: {k_mortar: 1.400, k_courses: 1.200, k_bond: 1.500}}
  - {given: {<<: *good, masonry_kind: split_stone}, expect: {k_mortar: 1.300, k_courses: 1.100, k_bond: 1.300}}
  - {given: {<<: *good, masonry_kind: soft_stone_irregular}, expect: {k_mortar: 1.500, k_courses: 1.200, k_bond: 1.300}}
  - {given: {<<: *good, masonry_kind: soft_stone_regular}, expect: {k_mortar: 1.600, k_courses: 1.000, k_bond: 1.200}}
  - {given: {<<: *good, masonry_kind: ashlar}, expect: {k_mortar: 1.200, k_courses: 1.000, k_bond: 1.200}}
  - {given: {<<: *good, masonry_kind: perforated_brick}, expect: {k_mortar: 1.200, k_courses: 1.000, k_bond: 1.000}}
  - {given: {grouted: false, jacketed: false}, expect: {k_strengthened: 1.000}}
  - {given: {existing: true, k_strengthened: 2, knowledge_level: KL3, f_mean: 3 MPa}, expect: {f_assessed: 6.000 MPa}}
