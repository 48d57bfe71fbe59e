# A wall that ends below the roof holds the taller ones back, by as much as the storeys above bend them.
title: Walls that prop taller ones
entity: storey

values:
  bent_from_above:
    title: The moment from the storeys above is more than a tenth of that gained over this one
    formula: exists(above) and any(d.above.M_i > 0.1 * d.V_i * height for d in directions)

  props:
    entity: rc_wall_storey
    title: The wall ends below the roof, and props the taller walls through its top floor
    formula: not framed and any(s.storey.bent_from_above for s in storeys if not exists(s.above))

examples:
  - model:
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}]
      directions:
        - {id: x, storeys: [{id: 1, V_i: 100 kN}, {id: 2, M_i: 31 kNm}]}
        - {id: y, storeys: [{id: 1, V_i: 100 kN}, {id: 2, M_i: 9 kNm}]}
    expect: {at: [1], bent_from_above: true}
