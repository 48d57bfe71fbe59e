# A masonry wall's share of the earth's push, in its plane.
title: Sharing of the earth's push by a rigid floor
entity: masonry_wall

exports: [V_base_earth, V_base_surcharge, V_base_earth_E]

values:
  V_earth: &share
    title: Characteristic shear in plane from the push of the earth and the water
    description: Give it, with the two that follow, where the walls have no place in plan or the floor is not rigid.
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    when: placed and rigid_floors
    formula: masonry_push.lasting
  V_surcharge: {<<: *share, title: Characteristic shear in plane from the push of the surcharge, formula: masonry_push.passing}
  V_earth_E: {<<: *share, title: Shear in plane from the earth's added push in an earthquake, formula: masonry_push.shaking}

  V_base_earth: {title: Force along the wall's footing from the earth and the water, unit: kN, formula: masonry_base_push.lasting}
  V_base_surcharge: {title: Force along the wall's footing from the surcharge, unit: kN, formula: masonry_base_push.passing}
  V_base_earth_E: {title: Force along the wall's footing from the earth in an earthquake, unit: kN, formula: masonry_base_push.shaking}

examples:
  - {given: {placed: true, rigid_floors: false, masonry_push: {lasting: 9 kN}}, expect: {V_earth: unknown, V_surcharge: unknown, V_earth_E: unknown}}
