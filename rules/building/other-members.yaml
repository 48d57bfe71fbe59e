# Beams and columns that are no rectangles of concrete. They pass their loads on, and their own checks are not covered.
entity: framing_member
source: Geometry
confidence: confirmed

entities:
  rc_beam:
    checked_when: &concrete [{that: made_of == 'concrete', otherwise: it is no rectangle of concrete}]
  rc_column:
    checked_when: *concrete

inputs:
  made_of:
    title: What the member is made of; `other` is concrete of another shape, or masonry
    description: The sizes of a member that is not `concrete` are those of the box around its section.
    words: [concrete, steel, timber, other]
    default: concrete
  A_solid: {title: Area of the section of a member that is not `concrete`, unit: m2, range: [1 mm2, 9 m2]}
  h_rc_parapet:
    entity: building
    title: Height of the tallest concrete parapet, which the model has only as a line load
    description: It is 0 m where the free-standing concrete walls all stand on the ground. It counts for snow drifts and for the wind.
    unit: m
    range: [0 m, 30 m]
  parapets_checked:
    entity: building
    title: The concrete parapets and garden walls are verified elsewhere, with the moments that they put on what holds them
    yes_no: true
    judgement: true
  checked_elsewhere: {title: "The member, which is no rectangle of concrete, is verified elsewhere", yes_no: true, judgement: true}
