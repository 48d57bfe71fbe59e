# Nibs and piers that are too short to be shear walls are secondary members, unless the model says otherwise.
standard: en1998-1
entity: masonry_wall
source: EN 1998-1 9.5.1, as recalled
confidence: unconfirmed

exports: [sorted_by_length, long_piers, least_pier_ratio, primary_part]

tables:
  shear_wall_limits:
    title: Limits on the geometry of shear walls
    clause: 9.5.1(5)
    equation: Table 9.2
    national: true
    by: {kind: exact}
    gives: {t_ef: mm, slenderness: "", length: ""}
    rows:
      - [natural_stone, 350, 9, 0.5]
      - [unreinforced, 240, 12, 0.4]
      - [unreinforced_low_seismicity, 170, 15, 0.35]
      - [confined, 240, 15, 0.3]
      - [reinforced, 240, 15, 0]

solvers:
  pier_lengths:
    entity: building
    title: The piers that are long enough to be shear walls
    clause: 9.5.1(6)
    run: drawn.short_piers.long_enough
    when: any(w.sorted_by_length for w in masonry_walls)
    takes:
      walls:
        each: w in masonry_walls if w.sorted_by_length
        separate: true
        axis: w.axis.number
        start [m]: w.axis.start
        end [m]: w.axis.start + w.axis.sense * w.l
        length [m]: w.axis.length
        beside [m]: w.h_beside
        least: w.least_pier_ratio
      openings:
        each: o in masonry_openings if o.drawn
        <<: {axis: o.axis.number, "start [m]": o.axis_from, "end [m]": o.axis_to, "height [m]": o.height}
    tables:
      long_piers:
        entity: masonry_wall
        title: Part of the masonry on the wall's axis that is in long piers, and whether one holds each end of the wall
        aside: true
        rows: walls
        columns: {part: "", at_start: yes_no, at_end: yes_no}

values:
  h_beside:
    title: Greater clear height of the openings beside a wall that has none of its own
    clause: 9.5.1(5)
    description: Unless it is given, they are taken to be as high as the wall.
    unit: m
    may_be_given: true
    range: [0.1 m, 30 m]
    formula: h

  sorted_by_length:
    title: The model leaves it to the lengths of the wall's piers whether they are primary
    description: The limit is one for new walls. In an existing building it sets aside only the nibs, which have no openings.
    clause: 9.5.1(6)
    aside: true
    formula: >-
      drawn and given(construction) and not (given(primary) or given(pier_ratio) or given(k_wall) or given(V_E)) and seismic
      and not (existing and count(openings) > 0)
      and not (given(storey.attic) and as_given(storey.attic))
      and not (given(seismic_analysis) and as_given(seismic_analysis) == 'external')

  least_pier_ratio:
    title: Least ratio of a shear wall's length to the height of an opening beside it
    clause: 9.5.1(5)
    cases:
      - when: construction != unreinforced
        formula: shear_wall_limits(construction).length
      - when: given(unit_material) and as_given(unit_material) == 'natural_stone'
        formula: shear_wall_limits('natural_stone').length
      - when: low_seismicity
        formula: shear_wall_limits('unreinforced_low_seismicity').length
      - formula: shear_wall_limits('unreinforced').length

  primary_part:
    title: Part of the wall's masonry that is in primary piers
    clause: 9.5.1(6)
    cases:
      - when: sorted_by_length and 0 < long_piers.part < 1
        note: Piers that are too short to be shear walls are secondary members. They carry their loads, but no earthquake.
        formula: long_piers.part
      - formula: 1

examples:
  - title: Piers of 0.62, 0.63, 0.42 and 1.33 m beside a door and two windows; a nib; and a short piece of a long wall
    model:
      building: {a_g: 0.2 g, S: 1.2}
      types: {wall: {storey: ground, t: 30 cm, construction: confined}}
      storeys: [{id: ground, height: 3 m}]
      masonry_walls:
        - {id: facade, type: wall, start: [0 m, 0 m], end: [6 m, 0 m], openings: "1 x 2.1 m at 0.62 m; 1 x 1.4 m at 2.25 m, 3.67 m"}
        - {id: nib, type: wall, start: [0 m, 2 m], end: [0.89 m, 2 m]}
        - {id: short, type: wall, start: [0 m, 3 m], end: [0.9 m, 3 m]}
        - {id: typed, type: wall, start: [0 m, 4 m], end: [0.5 m, 4 m], primary: true}
        - {id: piece, type: wall, start: [0 m, 5 m], end: [0.5 m, 5 m]}
        - {id: rest, type: wall, start: [2.5 m, 5 m], end: [0.5 m, 5 m], openings: 1 x 2 m at 0.2 m}
        - {id: stiff, type: wall, start: [0 m, 6 m], end: [0.5 m, 6 m], k_wall: 1 MN/m}
        - {id: plain, type: wall, start: [0 m, 7 m], end: [1.19 m, 7 m], construction: unreinforced, unit_material: clay}
        - {id: stone, type: wall, start: [0 m, 8 m], end: [1.49 m, 8 m], construction: unreinforced, unit_material: natural_stone}
    expect:
      - {at: [facade], primary: true, primary_part: 0.7933, masonry.seismic.geometry.length: not_applicable}
      - {at: [facade, pier-1], primary_pier: false}
      - {at: [facade, pier-2], primary_pier: true}
      - {at: [facade, pier-3], primary_pier: true}
      - {at: [facade, pier-4], primary_pier: true}
      - {at: [nib], primary: false, primary_part: 1.000}
      - {at: [short], primary: true, primary_part: 1.000, masonry.seismic.geometry.length: pass}
      - {at: [typed], primary: true, masonry.seismic.geometry.length: fail}
      - {at: [piece], primary: true, primary_part: 0.8667}
      - {at: [rest, pier-1], primary_pier: false}
      - {at: [rest, pier-2], primary_pier: true}
      - {at: [stiff], primary: true}
      - {at: [plain], primary: false, least_pier_ratio: 0.400}
      - {at: [stone], primary: false, least_pier_ratio: 0.500}
  - {given: {construction: unreinforced, a_g: 0.05 g, S: 1.2}, expect: {least_pier_ratio: 0.350}}
  - title: Without an earthquake, or with the forces of another analysis, a nib stays primary
    model: &nib
      storeys: [{id: ground, height: 3 m}]
      masonry_walls: [{id: nib, storey: ground, t: 30 cm, construction: confined, start: [0 m, 0 m], end: [0.5 m, 0 m]}]
    expect: [{at: [nib], primary: true}]
  - {model: {<<: *nib, building: {a_g: 0.2 g, seismic_analysis: external}}, expect: [{at: [nib], primary: true}]}
  - {model: {<<: *nib, building: {a_g: 0.2 g, seismic_analysis: modal}}, expect: [{at: [nib], primary: false}]}
  - title: In an earthquake only the primary piers resist shear
    model:
      types:
        wall: {primary_part: 0.8, V_Rd_masonry: 100 kN, V_Rd_c: 20 kN, V_Rd_piers: 200 kN, V_Ed: 80 kN, l: 4 m, l_net: 3 m, spandrels_couple: true}
      masonry_walls:
        - {id: A, type: wall, construction: confined, cases: [{id: E, situation: seismic}, {id: W, situation: persistent}]}
        - {id: B, type: wall, construction: unreinforced, situation: seismic}
    expect:
      - {at: [A, E], V_Rd: 96.00 kN, masonry.shear.piers: {utilisation: 0.500}}
      - {at: [A, W], V_Rd: 120.0 kN}
      - {at: [B], V_Rd: 80.00 kN}
  - model:
      building: {a_g: 0.2 g}
      storeys: [{id: 1, height: 3 m}]
      masonry_walls: [{id: A, storey: 1, drawn: true, construction: confined, primary: true}]
    expect: {at: [A], sorted_by_length: false}
  - {given: {drawn: true, storeys: [{id: 1}], storey: 1, construction: unreinforced, a_g: 0.2 g, existing: true}, expect: {sorted_by_length: true}}
  - {given: {drawn: true, storeys: [{id: 1}], storey: 1, construction: unreinforced, a_g: 0.2 g, existing: true, openings: [{width: 1 m}]}, expect: {sorted_by_length: false}}
