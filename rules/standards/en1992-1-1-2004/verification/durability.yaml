# Cover for durability, for a working life of 50 years.
standard: en1992-1-1
entity: covered
source: Blueprints, which tabulates Tables 4.3N and 4.4N
confidence: secondary

traits:
  covered: {title: Concrete that covers bars}

entities:
  rc_wall: {includes: [covered]}
  rc_slab: {includes: [covered]}
  rc_beam: {includes: [covered]}
  rc_column: {includes: [covered]}

inputs:
  exposure:
    title: Exposure class
    description: Where several apply, give the one of XD, XF or XS.
    words: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4, XA1, XA2, XA3]
  c_min_dur: {title: "Least cover for durability, where the tables do not apply", clause: 4.4.1.2(5), unit: mm, range: [10 mm, 100 mm]}

tables:
  durability_table:
    title: Least cover in structural class S4, and the strength that lowers the class
    description: Frost and chemical attack have no rows in the standard. They take those of the corrosion that comes with them.
    clause: 4.4.1.2(5)
    equation: Tables 4.3N and 4.4N
    national: true
    by: {exposure: exact}
    gives: {c_S4: mm, f_ck: MPa}
    rows:
      - [X0, 10, 30]
      - [XC1, 15, 30]
      - [XC2, 25, 35]
      - [XC3, 25, 35]
      - [XC4, 30, 40]
      - [XD1, 35, 40]
      - [XD2, 40, 40]
      - [XD3, 45, 45]
      - [XS1, 35, 40]
      - [XS2, 40, 45]
      - [XS3, 45, 45]
      - [XF1, 30, 40]
      - [XF2, 35, 40]
      - [XF3, 30, 40]
      - [XF4, 45, 45]
      - [XA1, 25, 35]
      - [XA2, 35, 40]
      - [XA3, 45, 45]

functions:
  c_min_for:
    title: Least cover for durability; each structural class is 5 mm
    symbol: c_min_dur
    clause: 4.4.1.2(5)
    of: {kind: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4, XA1, XA2, XA3], slab: yes_no}
    unit: mm
    formula: max(10[mm], durability_table(kind).c_S4 - ((1 if f_ck >= durability_table(kind).f_ck else 0) + (1 if slab else 0)) * 5[mm])
  c_nom_for:
    title: Nominal cover for durability
    symbol: c_nom
    clause: 4.4.1.1(2)P
    equation: "4.1"
    of: {provided: mm, slab: yes_no, in_the_ground: yes_no}
    unit: mm
    cases:
      - when: given(c_min_dur)
        formula: c_min_dur + delta_c_dev
      - title: No exposure class is given, and the cover suits a member against the ground
        when: not given(exposure) and in_the_ground and provided >= c_min_for(XC2, slab) + delta_c_dev
        note: Concrete against the ground that gives no exposure is taken to be in class XC2.
        formula: c_min_for(XC2, slab) + delta_c_dev
      - title: No exposure class is given, and the cover suits a member indoors
        when: not given(exposure) and not in_the_ground and provided >= c_min_for(XC1, slab) + delta_c_dev
        note: Concrete that gives no exposure is taken to be indoors and dry, in class XC1.
        formula: c_min_for(XC1, slab) + delta_c_dev
      - formula: c_min_for(exposure, slab) + delta_c_dev

values:
  delta_c_dev:
    entity: building
    title: Allowance for deviation of the cover
    clause: 4.4.1.3(1)P
    unit: mm
    national: true
    range: [0 mm, 20 mm]
    formula: 10[mm]
  outdoors:
    entity: rc_section
    title: The plan shows a face of the wall in the open, and the wall does not say what that does to it
    formula: >-
      not (given(exposure) or given(c_min_dur)) and rc_drawn and n_levels > 0 and count(outline) > 0
      and any(s.rc_exposed.open and s.storey.z_foot <= z < s.storey.z for s in storeys)
  c_nom_outdoors:
    entity: rc_section
    title: Nominal cover of a wall in the open
    clause: 4.4.1.1(2)P
    unit: mm
    cases:
      - when: cover >= c_min_for(XC4, false) + delta_c_dev
        note: A concrete wall in the open that gives no exposure is taken to be in class XC4.
        formula: c_min_for(XC4, false) + delta_c_dev
      - formula: c_min_for(exposure, false) + delta_c_dev
  cover_slab: {entity: rc_slab_case, title: Cover to the bars checked, unit: mm, formula: h - d - phi_main / 2}

checks:
  rc_wall.cover.durability:
    entity: rc_section
    <<: &durable {title: Cover for durability, clause: 4.4.1.2(5), unit: mm}
    require: cover >= (c_nom_outdoors if outdoors and not earth_pressed else c_nom_for(cover, false, earth_pressed))
  rc_beam.cover.durability:
    entity: rc_beam
    <<: *durable
    require: cover >= c_nom_for(cover, false, false)
  rc_column.cover.durability:
    entity: rc_column
    <<: *durable
    require: cover >= c_nom_for(cover, false, false)
  rc_slab.cover.durability:
    entity: rc_slab_case
    <<: *durable
    require: cover_slab >= c_nom_for(cover_slab, true, false)

examples:
  - {entity: rc_beam, given: &beam {concrete: C25/30, cover: 25 mm}, expect: {rc_beam.cover.durability: {status: pass, demand: 25.00 mm}}}
  - {entity: rc_beam, given: {<<: *beam, cover: 24 mm}, expect: {rc_beam.cover.durability: {status: incomplete, missing: [exposure]}}}
  - {entity: rc_beam, given: {<<: *beam, cover: 20 mm, exposure: X0}, expect: {rc_beam.cover.durability: {status: pass, demand: 20.00 mm}}}
  - {entity: rc_beam, given: {<<: *beam, exposure: XC3}, expect: {rc_beam.cover.durability: {status: fail, demand: 35.00 mm}}}
  - {entity: rc_beam, given: {<<: *beam, exposure: XC3, c_min_dur: 12 mm}, expect: {rc_beam.cover.durability: {status: pass, demand: 22.00 mm}}}
  - {entity: rc_column, given: {concrete: C30/37, cover: 20 mm}, expect: {rc_column.cover.durability: {status: pass, demand: 20.00 mm}}}
  - {entity: rc_column, given: {concrete: C25/30, cover: 24 mm, exposure: XC1}, expect: {rc_column.cover.durability: fail}}
  - {entity: rc_column, given: {concrete: C25/30, cover: 30 mm}, expect: {rc_column.cover.durability: {status: pass, demand: 25.00 mm}}}
  - entity: rc_slab_case
    given: &slab {concrete: C25/30, h: 200 mm, d: 175 mm, phi_main: 10 mm}
    expect: {rc_slab.cover.durability: {status: pass, demand: 20.00 mm, capacity: 20.00 mm}}
  - {entity: rc_slab_case, given: {<<: *slab, concrete: C30/37}, expect: {rc_slab.cover.durability: {status: pass, demand: 20.00 mm}}}
  - {entity: rc_slab_case, given: {<<: *slab, exposure: XC2}, expect: {rc_slab.cover.durability: {status: fail, demand: 30.00 mm}}}
  - {entity: rc_section, given: &wall {concrete: C25/30, cover: 35 mm, earth_pressed: true}, expect: {rc_wall.cover.durability: {status: pass, demand: 35.00 mm}}}
  - {entity: rc_section, given: {<<: *wall, cover: 34 mm}, expect: {rc_wall.cover.durability: {status: incomplete, missing: [exposure]}}}
  - {entity: rc_section, given: {<<: *wall, earth_pressed: false}, expect: {rc_wall.cover.durability: {status: pass, demand: 25.00 mm}}}
  - {entity: rc_section, given: {<<: *wall, exposure: XC4}, expect: {rc_wall.cover.durability: {status: fail, demand: 40.00 mm}}}
  - {entity: rc_section, given: &facade {<<: *wall, earth_pressed: false, outdoors: true, cover: 40 mm}, expect: {rc_wall.cover.durability: {status: pass, demand: 40.00 mm}}}
  - {entity: rc_section, given: {<<: *facade, cover: 39 mm}, expect: {rc_wall.cover.durability: {status: incomplete, missing: [exposure]}}}
  - title: Each class at the strength that lowers its cover
    model:
      types: {column: {cover: 60 mm}}
      rc_columns:
        - {id: XC1, type: column, exposure: XC1, f_ck: 30 MPa}
        - {id: XC2, type: column, exposure: XC2, f_ck: 35 MPa}
        - {id: XC3, type: column, exposure: XC3, f_ck: 35 MPa}
        - {id: XC4, type: column, exposure: XC4, f_ck: 40 MPa}
        - {id: XD1, type: column, exposure: XD1, f_ck: 40 MPa}
        - {id: XD2, type: column, exposure: XD2, f_ck: 40 MPa}
        - {id: XD3, type: column, exposure: XD3, f_ck: 45 MPa}
        - {id: XS1, type: column, exposure: XS1, f_ck: 40 MPa}
        - {id: XS2, type: column, exposure: XS2, f_ck: 45 MPa}
        - {id: XS3, type: column, exposure: XS3, f_ck: 45 MPa}
        - {id: XF1, type: column, exposure: XF1, f_ck: 40 MPa}
        - {id: XF2, type: column, exposure: XF2, f_ck: 40 MPa}
        - {id: XF3, type: column, exposure: XF3, f_ck: 40 MPa}
        - {id: XF4, type: column, exposure: XF4, f_ck: 45 MPa}
        - {id: XA1, type: column, exposure: XA1, f_ck: 35 MPa}
        - {id: XA2, type: column, exposure: XA2, f_ck: 40 MPa}
        - {id: XA3, type: column, exposure: XA3, f_ck: 45 MPa}
    expect:
      - {at: [XC1], rc_column.cover.durability: {status: pass, demand: 20.0 mm}}
      - {at: [XC2], rc_column.cover.durability: {status: pass, demand: 30.0 mm}}
      - {at: [XC3], rc_column.cover.durability: {status: pass, demand: 30.0 mm}}
      - {at: [XC4], rc_column.cover.durability: {status: pass, demand: 35.0 mm}}
      - {at: [XD1], rc_column.cover.durability: {status: pass, demand: 40.0 mm}}
      - {at: [XD2], rc_column.cover.durability: {status: pass, demand: 45.0 mm}}
      - {at: [XD3], rc_column.cover.durability: {status: pass, demand: 50.0 mm}}
      - {at: [XS1], rc_column.cover.durability: {status: pass, demand: 40.0 mm}}
      - {at: [XS2], rc_column.cover.durability: {status: pass, demand: 45.0 mm}}
      - {at: [XS3], rc_column.cover.durability: {status: pass, demand: 50.0 mm}}
      - {at: [XF1], rc_column.cover.durability: {status: pass, demand: 35.0 mm}}
      - {at: [XF2], rc_column.cover.durability: {status: pass, demand: 40.0 mm}}
      - {at: [XF3], rc_column.cover.durability: {status: pass, demand: 35.0 mm}}
      - {at: [XF4], rc_column.cover.durability: {status: pass, demand: 50.0 mm}}
      - {at: [XA1], rc_column.cover.durability: {status: pass, demand: 30.0 mm}}
      - {at: [XA2], rc_column.cover.durability: {status: pass, demand: 40.0 mm}}
      - {at: [XA3], rc_column.cover.durability: {status: pass, demand: 50.0 mm}}
  - title: A section is in the open if the plan shows a free face in its own storey
    model:
      building: {outline: [[0 m, 0 m], [9 m, 0 m], [0 m, 9 m]]}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}, {id: 3, height: 3 m}]
      types:
        wall:
          rc_drawn: true
          storeys: [{id: 1, rc_exposed: {open: false}}, {id: 2, rc_exposed: {open: true}}, {id: 3, rc_exposed: {open: false}}]
          sections: [{id: low, z: 1 m}, {id: open, z: 4 m}, {id: high, z: 7 m}]
      rc_walls: [{id: A, type: wall}, {id: stated, type: wall, exposure: XC1}, {id: undrawn, type: wall, rc_drawn: false}]
    expect:
      - {at: [A, low], outdoors: false}
      - {at: [A, open], outdoors: true}
      - {at: [A, high], outdoors: false}
      - {at: [stated, open], outdoors: false}
      - {at: [undrawn, open], outdoors: false}
  - title: Class S4 needs 25 mm in XC2, and 10 mm for deviation
    entity: rc_section
    given: {concrete: C25/30, cover: 25 mm, exposure: XC2}
    expect: {c_nom_outdoors: 35.0 mm}
