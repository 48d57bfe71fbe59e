# The strengths of an existing wall: from tests or from its kind, strengthened, and divided by the confidence factor.
entity: masonry_wall
source: Circolare 7/2019, C8.5; EN 1998-3, as recalled
confidence: secondary
exports: [cracks_diagonally, f_found, f_v0_found, f_assessed, f_v0_assessed, f_t_assessed, E_of_kind, G_of_kind, w_of_kind]

inputs:
  shear_failure:
    title: How the wall fails in shear
    clause: circolare C8.7.1.3.1.1
    description: With `diagonal` the engineer declares that the wall cracks diagonally and does not slide, as irregular stonework does.
    words: [either, diagonal]
    judgement: true

values:
  by_kind:
    title: The kind of masonry may stand in for tests
    clause: circolare C8.5.3.1
    formula: given(masonry_kind) and knowledge_level != KL3
  f_found:
    title: Mean compressive strength as found
    clause: circolare C8.5.3.1
    unit: MPa
    cases:
      - {when: not given(f_mean) and by_kind, formula: "by_knowledge(of_kind.f_low, of_kind.f_high)"}
      - formula: as_given(f_mean)
  f_v0_found:
    title: Mean initial shear strength as found
    clause: circolare C8.5.3.1
    unit: MPa
    cases:
      - when: not given(f_v0_mean) and by_kind and masonry_kind in [soft_stone_regular, ashlar, solid_brick, perforated_brick]
        formula: by_knowledge(bed_joints(masonry_kind).low, bed_joints(masonry_kind).high)
      - title: A wall that does not slide has the shear strength of its diagonal cracks
        when: not given(f_v0_mean) and cracks_diagonally
        formula: f_t_mean / 1.5
      - formula: as_given(f_v0_mean)
  f_t_mean:
    title: Mean tensile strength in diagonal cracking
    clause: circolare C8.7.1.3.1.1
    unit: MPa
    may_be_given: true
    range: [0.005 MPa, 2 MPa]
    when: by_kind
    formula: 1.5 * by_knowledge(of_kind.tau_low, of_kind.tau_high)
  cracks_diagonally:
    title: The wall is declared to crack diagonally and not to slide
    formula: given(shear_failure) and shear_failure == diagonal

  f_assessed: {title: Compressive strength for the assessment, symbol: f_a, clause: "3.3", unit: MPa, formula: k_strengthened * f_found / CF}
  f_v0_assessed: {title: Initial shear strength for the assessment, symbol: f_v0_a, clause: "3.3", unit: MPa, formula: k_strengthened * f_v0_found / CF}
  f_t_assessed: {title: Tensile strength for the assessment, symbol: f_t_a, clause: "3.3", unit: MPa, formula: k_strengthened * f_t_mean / CF}

  E_of_kind:
    title: Modulus of elasticity of the wall's kind
    clause: circolare C8.5.3.1
    unit: MPa
    formula: k_strengthened * k_moduli * (of_kind.E_low + of_kind.E_high) / 2
  G_of_kind:
    title: Shear modulus of the wall's kind
    clause: circolare C8.5.3.1
    unit: MPa
    formula: k_strengthened * k_moduli * (of_kind.G_low + of_kind.G_high) / 2
  w_of_kind: {title: Weight of the wall's kind by volume, clause: circolare C8.5.3.1, unit: kN/m3, formula: of_kind.w}

examples:
  - title: Limited knowledge takes the lowest strengths, and the middle of the moduli
    given: {existing: true, knowledge_level: KL1, masonry_kind: solid_brick, mortar_quality: ordinary}
    expect: {f_mean: 2.600 MPa, f_v0_mean: 0.1300 MPa, f_assessed: 1.926 MPa, f_v0_assessed: 0.09630 MPa, f_t_assessed: 0.05556 MPa,
             E: 1500 MPa, G: 500.0 MPa, unit_weight: 18.00 kN/m3}
  - title: Normal knowledge takes the middle, here in poor mortar and with jackets
    given: {existing: true, knowledge_level: KL2, masonry_kind: solid_brick, mortar_quality: poor, jacketed: true, t: 45 cm}
    expect: {f_assessed: 3.019 MPa, f_v0_assessed: 0.1750 MPa, f_t_assessed: 0.1181 MPa, E: 1800 MPa, G: 600.0 MPa}
  - title: Full knowledge needs tests
    given: {existing: true, knowledge_level: KL3, masonry_kind: solid_brick, mortar_quality: ordinary}
    expect: {f_assessed: unknown, f_v0_assessed: unknown, f_t_assessed: unknown}
  - title: Tests win over the kind
    given: {existing: true, knowledge_level: KL2, masonry_kind: ashlar, mortar_quality: good, f_mean: 3.6 MPa, f_v0_mean: 0.12 MPa, shear_failure: diagonal}
    expect: {f_assessed: 3.000 MPa, f_v0_assessed: 0.1000 MPa, f_k: 2.500 MPa, f_vk0: 0.08000 MPa, gamma_M: 2.500}
  - {given: {existing: true, knowledge_level: KL1, masonry_kind: rubble, mortar_quality: ordinary, shear_failure: either}, expect: {f_v0_found: unknown}}
  - {given: {existing: true, knowledge_level: KL1, masonry_kind: rubble, mortar_quality: ordinary, shear_failure: diagonal}, expect: {f_v0_found: 0.01800 MPa}}
  - title: The units and the mortar of an old wall do not give its strength
    given: {existing: true, knowledge_level: KL2, K: 0.55, f_b: 10 MPa, f_m: 5 MPa, mortar: general, unit_category: I, execution_class: 2, mortar_specification: designed}
    expect: {f_mean: unknown, f_k: unknown, gamma_M: 1.700}
