# A tower of four storeys, from Revit. The site, materials and loads are made up.
tiebeam: 1
ifc:
  file: revit2021-tall.ifc
  materials: {Default Wall: masonry}
building: {a_gR: 0.08 g, importance_class: II, ground_type: B, spectrum_type: 1, rigid_floors: true, floors_tied: true,
  plan_symmetric: true, altitude: 120 m, s_k: 0.65 kN/m2, snow_exposure: normal, v_b0: 22.5 m/s, terrain: III, c_o: 1, c_p_roof: 0.7,
  lintels_by_maker: true, c_sc_d: 1, seismic_analysis: modal}
types:
  masonry: {construction: unreinforced, unit_material: calcium_silicate, unit_group: 1, unit_category: I, f_b: 15 MPa, f_bh: 5 MPa,
    mortar: general, mortar_specification: designed, f_m: 10 MPa, perpends: filled, execution_class: 2, phi_inf: 1.5,
    unit_weight: 18 kN/m3, floors: concrete, ring_beam: 240x200, ring_bars: 4Ø12, ring_stirrups: Ø6/200, concrete: C25/30, steel: B500B}
storeys:
  - {id: Level 1, g_k: 6.5 kN/m2, q_k: 2 kN/m2, category: A, spans: two_way}
  - {id: Level 2, g_k: 6.5 kN/m2, q_k: 2 kN/m2, category: A, spans: two_way}
  - {id: Level 4, g_k: 6.5 kN/m2, q_k: 2 kN/m2, category: A, spans: two_way}
  - {id: Level 5, g_k: 6 kN/m2, q_k: 0.4 kN/m2, category: H, spans: two_way}
