# No check covers a beam or column of steel or timber, or a concrete parapet, so the engineer answers for it.
standard: en1990
source: As recalled
confidence: unconfirmed

checks:
  other_member.beam:
    entity: rc_beam
    title: Resistance of a beam that is no rectangle of concrete
    clause: 6.4.3.1
    also_under: [rc_beam]
    when: &other {that: made_of != 'concrete', otherwise: it is checked as concrete}
    require: &verified {that: checked_elsewhere, otherwise: it is not verified}
  other_member.column:
    entity: rc_column
    title: Resistance of a column that is no rectangle of concrete
    clause: 6.4.3.1
    also_under: [rc_column]
    when: *other
    require: *verified
  other_member.parapet:
    entity: building
    title: Resistance of the free-standing concrete walls
    clause: 6.4.3.1
    also_under: [rc_wall]
    when: {that: given(h_rc_parapet), otherwise: the model has none}
    require: {that: parapets_checked, otherwise: they are not verified}

examples:
  - {model: {building: {h_rc_parapet: 0 m}}, expect: [{at: [], other_member.parapet: {status: incomplete, missing: [parapets_checked]}}]}
  - {model: {building: {h_rc_parapet: 1 m, parapets_checked: true}}, expect: [{at: [], other_member.parapet: pass}]}
  - {model: {building: {h_rc_parapet: 1 m, parapets_checked: false}}, expect: [{at: [], other_member.parapet: fail}]}
  - model:
      rc_beams: &members
        - {id: open, made_of: steel}
        - {id: done, made_of: timber, checked_elsewhere: true}
        - {id: not, made_of: other, checked_elsewhere: false}
        - {id: cast}
    expect:
      - {at: [open], other_member.beam: incomplete, rc_beam.steel.max: not_applicable}
      - {at: [done], other_member.beam: pass}
      - {at: [not], other_member.beam: fail}
      - {at: [cast], other_member.beam: not_applicable, rc_beam.steel.max: incomplete}
  - model: {rc_columns: *members}
    expect:
      - {at: [done], other_member.column: pass, rc_column.steel.max: not_applicable}
      - {at: [not], other_member.column: fail}
      - {at: [cast], other_member.column: not_applicable, rc_column.steel.max: incomplete}
