# Which concrete walls are ductile, and where their critical region lies.
standard: en1998-1
entity: rc_wall
source: V. Černac, thesis, Ljubljana 2006, which quotes the clauses
confidence: confirmed

values:
  quake: {entity: rc_case, title: The case is seismic, formula: situation == 'seismic'}
  dissipating: {entity: rc_case, title: The case is seismic and the wall ductile, formula: quake and ductile}
  has_quake: {entity: rc_section, title: The section has a seismic case, formula: any(c.quake for c in cases)}

  resists_quake:
    title: The wall is designed for an earthquake
    formula: seismic or given(ductility_class) or count(coupling_beams) > 0 or any(s.has_quake for s in sections)
  ductile: {title: The wall is in class DCM or DCH, clause: 5.2.1, formula: resists_quake and not in_box and ductility_class != DCL}
  high_ductility: {title: The wall is in class DCH, clause: 5.2.1, formula: resists_quake and not in_box and ductility_class == DCH}
  medium_ductility: {title: The wall is in class DCM, clause: 5.2.1, formula: resists_quake and not in_box and ductility_class == DCM}
  slender: {title: The wall is slender, clause: 5.5.2.4.1(4)P, formula: (h_w - z_hinge) / l_w > 2}
  coupled:
    title: The wall is a pier of a coupled wall
    description: Write false for a lone wall in a system of coupled walls.
    may_be_given: true
    judgement: true
    formula: not in_box and not pierced and direction.structural_system == coupled_walls

  h_cr:
    title: Height of the critical region
    clause: 5.4.3.4.2(1)
    equation: "5.19"
    unit: m
    formula: min(max(l_w, (h_w - z_hinge) / 6), 2 * l_w, h_s if n_storeys <= 6 else 2 * h_s)
  critical:
    entity: rc_section
    title: The section is in the critical region
    clause: 5.4.3.4.2(1)
    cases:
      - title: It reaches as far into a rigid basement as above it
        when: below_hinge
        clause: 5.8.1
        confidence: unconfirmed
        formula: ductile and min(join([z_hinge], [s.z for s in sections if s.z > z])) > z_hinge - h_cr
      - formula: ductile and z - z_hinge < h_cr

  next_to_critical:
    entity: rc_section
    title: The section is in the storey above the critical region of a DCH wall
    clause: 5.5.3.4.5(11)
    formula: high_ductility and h_cr <= z - z_hinge < h_cr + h_storey

examples:
  - {given: {l_w: 5 m, h_w: 28 m, n_storeys: 10, h_s: 2.6 m}, expect: {h_cr: 5.000 m}}
  - {given: {l_w: 3 m, h_w: 28 m, n_storeys: 10, h_s: 2.6 m}, expect: {h_cr: 4.667 m}}
  - {given: {l_w: 2 m, h_w: 28 m, n_storeys: 10, h_s: 2.6 m}, expect: {h_cr: 4.000 m}}
  - {given: {l_w: 6 m, h_w: 19.6 m, n_storeys: 7, h_s: 2.6 m}, expect: {h_cr: 5.200 m}}
  - {given: {l_w: 6 m, h_w: 16.8 m, n_storeys: 6, h_s: 2.6 m}, expect: {h_cr: 2.600 m}}
  - {given: {l_w: 5 m, h_w: 10 m}, expect: {slender: false}}
  - {given: {l_w: 5 m, h_w: 10.05 m}, expect: {slender: true}}
  - {entity: rc_section, given: {ductility_class: DCM, h_cr: 5 m, z: 4.99 m}, expect: {critical: true}}
  - {entity: rc_section, given: {ductility_class: DCM, h_cr: 5 m, z: 5 m}, expect: {critical: false}}
  - {given: {situation: seismic}, expect: {resists_quake: true, ductile: unknown}}
  - {given: {situation: persistent, coupling_beams: [{id: lintel}]}, expect: {resists_quake: true}}
  - {entity: rc_section, given: {ductility_class: DCH, h_cr: 5 m, h_storey: 2.8 m, z: 4.9 m}, expect: {next_to_critical: false}}
  - {entity: rc_section, given: {ductility_class: DCH, h_cr: 5 m, h_storey: 2.8 m, z: 5 m}, expect: {next_to_critical: true}}
  - {entity: rc_section, given: {ductility_class: DCH, h_cr: 5 m, h_storey: 2.8 m, z: 7.7 m}, expect: {next_to_critical: true}}
  - {entity: rc_section, given: {ductility_class: DCH, h_cr: 5 m, h_storey: 2.8 m, z: 7.8 m}, expect: {next_to_critical: false}}
  - {given: {seismic: false, sections: [{id: a, has_quake: true}, {id: b, has_quake: false}]}, expect: {resists_quake: true}}
