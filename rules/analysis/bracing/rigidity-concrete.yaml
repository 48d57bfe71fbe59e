# What a concrete wall brings to the analysis of horizontal forces, in each storey that it reaches.
title: Rigidity of a concrete wall
entity: rc_wall_storey
source: Černac 2006, 4.1

values:
  EI_gross:
    title: Bending rigidity of the uncracked wall
    unit: MN*m2
    formula: E_cm * I_wall
  GA_gross:
    title: Shear rigidity of the uncracked wall
    unit: MN
    formula: G_cm * A_shear
  open_part:
    title: Part of the wall's length that openings take
    formula: 0

  stack_known:
    title: The wall is known in the storeys above
    formula: true

  k_kept:
    title: Part of the wall's stiffness that its piers bear out
    formula: 1

  piers_in_frame:
    title: The frame has the wall as piers and openings
    aside: true
    formula: has_holes and in_frame
  wind_typed:
    title: A section of the wall gives its own forces from wind
    formula: any(s.wind_own for s in sections)
  wind_own: {entity: rc_section, title: The section gives its own forces from wind, formula: given(V_W) or given(M_W)}
  unreinforced_wall: {title: The wall has no bars, formula: false}

examples:
  - {given: {has_holes: false, in_frame: true}, expect: {k_kept: 1.00, piers_in_frame: false, unreinforced_wall: false}}
  - model: {storeys: [{id: 1, height: 3 m}], rc_walls: [{id: W, sections: [{id: a, z: 0 m, V_W: 9 kN}, {id: b, z: 1 m}]}]}
    expect: {at: [W, 1], wind_typed: true}
