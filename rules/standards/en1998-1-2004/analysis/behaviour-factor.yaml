# The behaviour factor of a masonry building, the one that a direction takes, and the overstrength of the foundations.
standard: en1998-1
entity: building
source: EN 1998-1 9.2 and 9.3, as recalled
confidence: unconfirmed

inputs:
  en1996_only:
    title: Unreinforced masonry is detailed to EN 1996 alone
    clause: 9.3(2)
    yes_no: true
    default: false

tables:
  q_masonry_table:
    title: Behaviour factor of masonry buildings
    clause: 9.3(4)
    equation: Table 9.1
    description: The lower ends of the ranges.
    source: Gotovac, thesis, 2016, Table 4.4
    confidence: confirmed
    national: true
    by: {construction: exact}
    rows:
      - [unreinforced_en1996, 1.5]
      - [unreinforced, 1.5]
      - [confined, 2.0]
      - [reinforced, 2.5]

values:
  masonry_construction:
    title: Kind of masonry of the building, the least ductile among its primary walls
    clause: 9.3(1)
    words: [unreinforced, confined, reinforced]
    may_be_given: true
    cases:
      - when: any(w.construction == unreinforced for w in masonry_walls if w.primary)
        formula: "'unreinforced'"
      - when: any(w.construction == confined for w in masonry_walls if w.primary)
        formula: "'confined'"
      - when: any(w.primary for w in masonry_walls)
        formula: "'reinforced'"

  q_masonry_regular:
    title: Behaviour factor of a masonry building that is regular in elevation
    clause: 9.3(4)
    source: Gotovac, thesis, 2016, Table 4.4
    confidence: confirmed
    cases:
      - when: masonry_construction == unreinforced and en1996_only
        formula: q_masonry_table('unreinforced_en1996')
      - formula: q_masonry_table(masonry_construction)

  q_masonry:
    entity: direction
    title: Behaviour factor of the masonry building
    clause: 9.3(4)
    cases:
      - when: elevation_regularity_holds
        source: Gotovac, thesis, 2016, Table 4.4
        confidence: confirmed
        formula: q_masonry_regular
      - title: Not regular in elevation
        clause: 9.3(5)
        source: The program kaza/ai-building-designer
        confidence: secondary
        formula: max(0.8 * q_masonry_regular, 1.5)

  q:
    entity: direction
    title: Behaviour factor
    clause: 3.2.2.5(3)P
    source: Černac 2006 for 4.3.1 and 4.3.3; the rest as recalled
    confidence: secondary
    may_be_given: true
    range: [1, 8]
    when: given(structural_system) or count(masonry_walls) + count(building.rc_walls) > 0
    formula: q_system
  q_system:
    entity: direction
    title: Behaviour factor of the structural system
    clause: 3.2.2.5(3)P
    source: Černac 2006 for 4.3.1 and 4.3.3; the rest as recalled
    confidence: secondary
    cases:
      - when: structural_system == masonry and has_rc_walls and concrete_sways
        out_of_range: "concrete walls take a part of the forces, so name their structural system; the lower factor then holds"
      - when: structural_system == masonry
        formula: q_masonry
      - title: Concrete and masonry walls act together, so the lower factor holds
        when: any(w.primary for w in masonry_walls)
        formula: min(q_masonry, q_concrete)
      - formula: q_concrete

  common_foundation:
    title: The footings are joined into foundations that are common to several walls or columns
    clause: 4.4.2.6
    source: As recalled
    may_be_given: true
    judgement: true
    when: z_fixed > 0 or all(f.n_on_top > 1 for f in footings)
    formula: true

  k_foundation:
    title: Overstrength factor on the earthquake's effects on the foundations
    clause: 4.4.2.6
    source: As recalled
    may_be_given: true
    range: [1, 8]
    cases:
      - title: A structure of low dissipation
        when: analysed and max(d.q for d in directions) <= 1.5
        formula: 1.0
      - when: analysed and common_foundation
        formula: 1.4
      - title: Isolated footings take the elastic forces, which no overstrength exceeds
        when: analysed
        formula: max(d.q for d in directions)
      - {title: "Only free-standing walls load the footings, with their elastic forces", when: seismic_analysis == none, formula: 1.0}

refuse:
  - entity: masonry_wall
    if: primary and construction != reinforced and construction != masonry_construction and masonry_construction != unreinforced
    at: construction
    because: the building's masonry_construction is a more ductile kind than this primary wall

examples:
  - given: {masonry_walls: [{id: A, construction: reinforced}, {id: B, construction: confined}, {id: C, construction: unreinforced}]}
    expect: {masonry_construction: unreinforced, q_masonry_regular: 1.500}
  - given: {masonry_walls: [{id: A, construction: reinforced}, {id: B, construction: confined}, {id: C, construction: unreinforced, primary: false}]}
    expect: {masonry_construction: confined, q_masonry_regular: 2.000}
  - given: {en1996_only: true, masonry_walls: [{id: A, construction: reinforced}, {id: B, construction: confined, primary: false}]}
    expect: {masonry_construction: reinforced, q_masonry_regular: 2.500}
  - {given: {masonry_walls: [{id: A, construction: confined, primary: false}]}, expect: {q_masonry_regular: unknown}}
  - {given: {masonry_construction: unreinforced, en1996_only: true}, expect: {q_masonry_regular: 1.500}}
  - {entity: direction, given: {masonry_construction: confined, regular_in_elevation: true}, expect: {q_masonry: 2.000}}
  - {entity: direction, given: {masonry_construction: confined, regular_in_elevation: false}, expect: {q_masonry: 1.600}}
  - {entity: direction, given: {masonry_construction: unreinforced, regular_in_elevation: false}, expect: {q_masonry: 1.500}}
  - {entity: masonry_wall, given: {masonry_construction: reinforced, construction: confined}, expect: {refused: more ductile}}
  - {entity: masonry_wall, given: {masonry_construction: confined, construction: unreinforced}, expect: {refused: more ductile}}
  - {entity: masonry_wall, given: {masonry_construction: unreinforced, construction: confined}, expect: {q_masonry_regular: 1.500}}
  - title: A soft storey cuts the factor, whatever is declared
    entity: direction
    given: {masonry_construction: confined, regular_in_elevation: true, walls_in_storeys: true, no_abrupt_growth: false}
    expect: {q_masonry: 1.600}
  - title: Masonry on a rigid basement of concrete keeps its own factor
    model: {building: {z_fixed: 3 m}, directions: [{id: x, q_masonry: 2.5}], masonry_walls: [{id: A}], rc_walls: [{id: box, h_w: 3 m}]}
    expect: [{at: [x], q_system: 2.500}]
  - {entity: direction, given: {q_system: 2.0, masonry_walls: [{id: A}], rc_walls: [{id: B}]}, expect: {q: 2.000}}
  - entity: direction
    given: {structural_system: uncoupled_walls, masonry_walls: [{id: A}], q_masonry: 2.0, q_concrete: 3.0}
    expect: {q: 2.000}
  - entity: direction
    given: {structural_system: uncoupled_walls, masonry_walls: [{id: A, primary: false}], q_masonry: 2.0, q_concrete: 3.0}
    expect: {q: 3.000}
  - {entity: direction, given: {structural_system: uncoupled_walls, q_concrete: 3.0}, expect: {q: 3.000}}
  - title: Concrete walls do not take the factor of masonry
    entity: direction
    given: {structural_system: masonry, q_masonry: 2.5, ductility_class: DCL, rc_walls: [{id: core}]}
    expect: {q: out_of_range}
  - {given: {a_gR: 0.2 g, directions: [{id: x, q: 1.5}, {id: y, q: 1.2}]}, expect: {k_foundation: 1.000}}
  - {given: {a_gR: 0.2 g, directions: [{id: x, q: 1.5}, {id: y, q: 1.51}]}, expect: {k_foundation: 1.400}}
  - {given: {seismic_analysis: external, directions: [{id: x, q: 1.5}]}, expect: {k_foundation: unknown}}
  - given: &isolated
      {a_gR: 0.2 g, directions: [{id: x, q: 2}, {id: y, q: 2.5}], footings: [{id: strip}, {id: pad}],
       masonry_walls: [{id: A, footing: strip}, {id: B, footing: strip}, {id: C, footing: pad}]}
    expect: {k_foundation: unknown}
  - {given: {<<: *isolated, common_foundation: false}, expect: {k_foundation: 2.500}}
  - {given: {<<: *isolated, footings: [{id: strip}], masonry_walls: [{id: A, footing: strip}, {id: B, footing: strip}]}, expect: {k_foundation: 1.400}}
