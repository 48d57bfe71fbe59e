# A reinforced concrete wall over its whole height: its shape, its materials and the sections where it is checked.
entity: rc_wall
source: Geometry
confidence: confirmed

entities:
  rc_wall:
    title: Concrete wall
    collection: rc_walls
    if_empty: none
    includes: [concrete, reinforcing_steel]
    links:
      direction: {to: direction, reverse: rc_walls}
      up_to: {to: storey, optional: true, title: The last storey of the wall}
  rc_section:
    title: Section of a concrete wall
    parent: rc_wall
    collection: sections
    at_most: 1000
    label: section
    if_empty: placeholder
    links:
      storey: {to: storey, optional: true}
  rc_case:
    title: Load case of a concrete wall's section
    parent: rc_section
    collection: cases
    label: case
    if_empty: placeholder
    includes: [concrete_design]
  coupling_beam:
    title: Coupling beam
    parent: rc_wall
    collection: coupling_beams
    label: beam
    if_empty: none

inputs:
  l_w: {title: Length of the wall, unit: m, range: [0.2 m, 100 m]}
  b_w: {title: Thickness of the web, unit: mm, range: [60 mm, 3 m], sizes: [160 mm, 180 mm, 200 mm, 250 mm, 300 mm, 350 mm, 400 mm]}
  x: {title: "Centre of the wall in plan, x", unit: m, range: [-1e7 m, 1e7 m]}
  y: {title: "Centre of the wall in plan, y", unit: m, range: [-1e7 m, 1e7 m]}
  shape:
    title: Shape of the cross-section
    description: A barbell is thicker at both ends. A T or an L has a flange at its start.
    words: [rectangular, barbell, T, L]
    default: rectangular
  b_barbell: {title: Thickness of each barbell, unit: mm, range: [100 mm, 3 m]}
  l_barbell: {title: Length of each barbell along the wall, unit: mm, range: [100 mm, 5 m]}
  b_f: {title: Thickness of the flange, unit: mm, range: [60 mm, 3 m]}
  l_f: {title: "Width of the flange, the web's thickness included", unit: m, range: [0.1 m, 100 m]}

exports: [sized]

values:
  sized: {title: The model gives its sizes in plan, aside: true, formula: given(l_w) and given(b_w)}
  angle:
    title: Angle of the wall from the x axis, anticlockwise, from its start to its end
    unit: deg
    may_be_given: true
    range: [-360 deg, 360 deg]
    cases:
      - {when: given(start_x), formula: angle_of_ends}
      - formula: direction.angle

  h_w:
    title: Height of the wall above its base
    unit: m
    may_be_given: true
    range: [0.5 m, 400 m]
    cases:
      - {when: exists(up_to), formula: up_to.z}
      - when: count(building.storeys) > 0
        formula: H_walls

  n_storeys:
    title: Number of storeys of the wall
    may_be_given: true
    whole: true
    range: [1, 120]
    when: count(building.storeys) > 0
    formula: count(s for s in building.storeys if s.z - s.height / 2 < h_w)

  h_s:
    title: Clear storey height
    description: Without it, the whole height of the wall's tallest storey counts.
    unit: m
    may_be_given: true
    range: [1 m, 20 m]
    when: count(building.storeys) > 0
    formula: min(h_w, max(s.height for s in building.storeys if s.z - s.height < h_w - 1[mm]))
  h_storey:
    title: Storey height near the base, floor to floor
    unit: m
    may_be_given: true
    range: [1 m, 20 m]
    cases:
      - when: count(building.storeys) > 0
        formula: max(s.height for s in building.storeys if s.level <= 2)
      - formula: max(h_s, h_w / n_storeys)

  z:
    entity: rc_section
    title: Level of the section above the wall's base
    description: A section stands for the wall from here up to the next section.
    unit: m
    may_be_given: true
    range: [0 m, 400 m]
    when: exists(storey)
    formula: storey.z - storey.height

  at_base:
    entity: rc_section
    title: The section is at the wall's base
    formula: z <= 0

  flanged:
    title: The wall has a flange
    formula: shape in [T, L]

  b_c:
    title: Thickness at a free end
    unit: mm
    formula: b_barbell if shape == barbell else b_w

  l_end:
    title: Length of the thickening at the wall's end
    unit: mm
    formula: l_barbell if shape == barbell else 0[mm]

  l_start:
    title: Length of the flange or thickening at the wall's start
    unit: mm
    formula: b_f if flanged else l_end

  A_start:
    title: Area of the flange or thickening outside the web, at the start
    unit: m2
    formula: ((l_f if flanged else b_c) - b_w) * l_start

  A_end:
    title: Area of the thickening outside the web, at the end
    unit: m2
    formula: (b_c - b_w) * l_end

  A_wall:
    title: Area of the gross section
    unit: m2
    formula: b_w * l_w + A_start + A_end

  I_wall:
    title: Second moment of area of the gross section, in the plane of the web
    unit: m4
    formula: >-
      (b_w * l_w^3 + A_start * l_start^2 + A_end * l_end^2) / 12
      + (A_start * (l_w - l_start)^2 + A_end * (l_w - l_end)^2) / 4
      - (A_start * (l_w - l_start) - A_end * (l_w - l_end))^2 / (4 * A_wall)

  A_shear:
    title: Shear area of the gross section
    unit: m2
    formula: b_w * l_w if flanged else b_w * l_w / 1.2

refuse:
  - {if: exists(up_to) and given(h_w), at: h_w, because: give either h_w or up_to}
  - {if: not flanged and (given(l_f) or given(b_f)), at: shape, because: "l_f and b_f describe a flange, so the shape must be T or L"}
  - if: shape != barbell and (given(b_barbell) or given(l_barbell))
    at: shape
    because: b_barbell and l_barbell need the shape barbell
  - {if: b_barbell < b_w, at: b_barbell, because: a barbell cannot be thinner than the web}
  - {if: 2 * l_barbell >= l_w, at: l_barbell, because: the barbells leave no web between them}
  - {if: l_f < b_w, at: l_f, because: a flange cannot be narrower than the web is thick}
  - {if: b_f >= l_w, at: b_f, because: the flange leaves no web}
  - {entity: rc_section, if: z >= h_w, at: z, because: the section lies above the top of the wall}
  - {if: h_s > h_w, at: h_s, because: a storey cannot be higher than the wall}
  - {if: given(h_storey) and h_storey < h_s, at: h_storey, because: a storey cannot be lower than its clear height}

examples:
  - given: {l_w: 5 m, b_w: 20 cm}
    expect: {A_wall: 1.000 m2, I_wall: 2.083 m4, A_shear: 0.8333 m2, b_c: 200.0 mm}
  - title: Černac's T wall, whose printed 2.454 m4 is half of this
    given: {l_w: 5 m, b_w: 20 cm, shape: T, l_f: 5 m, b_f: 20 cm}
    expect: {A_wall: 1.960 m2, I_wall: 4.908 m4, A_shear: 1.000 m2}
  - given: {l_w: 4 m, b_w: 20 cm, shape: barbell, b_barbell: 50 cm, l_barbell: 60 cm}
    expect: {A_wall: 1.160 m2, I_wall: 2.1179 m4, b_c: 500.0 mm}
  - model:
      storeys: [{id: ground, height: 4 m}, {id: first, height: 3 m}, {id: second, height: 3 m}]
      rc_walls: [{id: full, direction: y, h_s: 3.8 m}, {id: short, h_w: 7.2 m}, {id: half, h_w: 8.5 m}, {id: more, h_w: 8.6 m}]
    expect:
      - {at: [full], h_w: 10.00 m, n_storeys: 3, h_storey: 4.000 m, angle: 90.0 deg}
      - {at: [short], n_storeys: 2}
      - {at: [half], n_storeys: 2}
      - {at: [more], n_storeys: 3}
  - model:
      building: {a_g: 0.2 g}
      storeys: [{id: ground, height: 4 m}, {id: first, height: 3 m}, {id: second, height: 3 m}]
      rc_walls: [{id: low, h_w: 5.6 m}]
    expect:
      - {at: [low], every_storey: true}
      - {at: [low, ground], z: 0.000 m, at_base: true}
      - {at: [low, first], z: 4.000 m, at_base: false}
  - {given: {h_w: 28 m, n_storeys: 10, h_s: 3.5 m}, expect: {h_storey: 3.500 m}}
  - {model: {storeys: [{id: ground, height: 3 m}], rc_walls: [{id: W, h_w: 2.8 m, h_s: 2.6 m}]}, expect: [{at: [W], h_storey: 3.000 m}]}
  - model:
      storeys: [{id: ground, height: 3 m}, {id: first, height: 3.5 m}, {id: hall, height: 6 m}]
      rc_walls: [{id: W}]
    expect:
      - {at: [W], h_storey: 3.500 m}
  - {given: {l_f: 1 m}, expect: {refused: must be T or L}}
  - {given: {b_f: 20 cm}, expect: {refused: must be T or L}}
  - {given: {b_barbell: 40 cm}, expect: {refused: need the shape barbell}}
  - {given: {l_barbell: 40 cm}, expect: {refused: need the shape barbell}}
  - {given: {shape: barbell, b_w: 20 cm, b_barbell: 199 mm}, expect: {refused: thinner than the web}}
  - {given: {shape: barbell, b_w: 20 cm, b_barbell: 200 mm}, expect: {flanged: false}}
  - {given: {shape: barbell, l_w: 2 m, l_barbell: 1 m}, expect: {refused: no web between}}
  - {given: {shape: barbell, l_w: 2 m, l_barbell: 0.99 m}, expect: {flanged: false}}
  - {given: {shape: T, b_w: 20 cm, l_f: 199 mm}, expect: {refused: narrower}}
  - {given: {shape: T, b_w: 20 cm, l_f: 200 mm}, expect: {flanged: true}}
  - {given: {shape: T, l_w: 1 m, b_f: 1 m}, expect: {refused: leaves no web}}
  - {given: {shape: T, l_w: 1 m, b_f: 0.99 m}, expect: {flanged: true}}
  - {entity: rc_section, given: {h_w: 3 m, z: 3 m}, expect: {refused: above the top}}
  - {entity: rc_section, given: {h_w: 3 m, z: 2.99 m, h_s: 3 m}, expect: {at_base: false}}
  - {given: {h_w: 3 m, h_s: 3.1 m}, expect: {refused: higher than the wall}}
  - {given: {h_storey: 2.59 m, h_s: 2.6 m}, expect: {refused: lower than its clear height}}
  - {given: {h_storey: 2.6 m, h_s: 2.6 m}, expect: {flanged: false}}
  - {given: {l_w: 4 m}, expect: {sized: false}}
  - model: {storeys: [{id: 1, height: 3 m}, {id: 2, height: 4 m}], rc_walls: [{id: W, h_w: 3 m}]}
    expect: {at: [W], h_s: 3.00 m}
  - model: {storeys: [{id: 1, height: 3 m}, {id: 2, height: 4 m}], rc_walls: [{id: W, h_w: 3.0005 m}]}
    expect: {at: [W], h_s: 3.0000 m}
