# Accidental torsion: an eccentricity of the masses, or a factor on a wall's forces.
standard: en1998-1
entity: direction
source: Statics; 4.3.2, 4.3.3.2.4 and 4.3.3.5.1 as open-source programs cite them
confidence: secondary

inputs:
  delta_torsion:
    entity: [masonry_wall, rc_wall]
    title: Factor for torsion, in place of the wall's position in plan
    description: >-
      For a building that is regular in plan: 1 + 1.2 x / L_e, where x is the wall's distance from the centre of mass and
      L_e that between the two outermost walls. A wall on the facade of a symmetric building has 1.6.
    clause: 4.3.3.2.4(2)
    range: [1, 3]

values:
  e_a:
    title: Accidental eccentricity
    clause: 4.3.2(1)P
    equation: "4.3"
    unit: m
    cases:
      - title: Doubled, since the modes come from planar models
        when: seismic_analysis == modal and not (framed and floors_twist)
        clause: 4.3.3.2.4(2)
        formula: 2 * 0.05 * L_across
      - formula: 0.05 * L_across

examples:
  - {given: {L_across: 12 m}, expect: {e_a: 0.6000 m}}
  - {given: {L_across: 12 m, seismic_analysis: modal}, expect: {e_a: 1.200 m}}
  - {given: {seismic_analysis: modal, framed: true, floors_twist: false, L_across: 10 m}, expect: {e_a: 1.00 m}}
