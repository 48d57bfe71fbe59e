# The top storey of a concrete building, from Allplan. The site, materials and loads are made up.
tiebeam: 1
ifc:
  file: allplan-architectural.ifc
  materials: {WA REINF*: concrete, No insul*: concrete, XXX*: ignore}
building: {a_gR: 0.08 g, importance_class: II, ground_type: B, spectrum_type: 1, rigid_floors: true, floors_tied: true,
  plan_symmetric: true, altitude: 120 m, s_k: 0.65 kN/m2, snow_exposure: normal, v_b0: 22.5 m/s, terrain: III, c_o: 1, c_p_roof: 0.7,
  lintels_by_maker: true, ductility_class: DCL, parapets_checked: true}
types:
  concrete: {concrete: C25/30, steel: B500B, cover: 35 mm, exposure: XC2, web: Ø12/200}
storeys:
  - {id: 3.Nadzemní podlaží, g_k: 6 kN/m2, q_k: 0.4 kN/m2, category: H, spans: two_way}
