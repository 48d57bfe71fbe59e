# A confined parapet or gable whose top is free spans between its tie-columns, which stand as posts on the floor.
standard: en1996-1-1
entity: masonry_case
source: Annex E for the masonry; the statics of a cantilever, and EN 1992-1-1 for the posts
confidence: secondary

inputs:
  posts_anchored:
    entity: building
    title: The tie-columns of free-standing walls are anchored into concrete below them, which takes their moment
    yes_no: true
    judgement: true
  roof_tied:
    entity: building
    title: Ties or a ridge beam take the thrust of the rafters, so that none reaches the walls
    yes_no: true
    judgement: true

values:
  on_posts:
    entity: masonry_wall
    title: The wall spans between tie-columns that stand as cantilevers
    aside: true
    formula: >-
      (parapet or in_attic) and not support_stated and unheld_top and construction == confined and solid and not given(t_outer)
      and count(tie_columns) > 1 and posts_anchored
  post_spacing:
    entity: masonry_wall
    title: Greatest spacing of the posts
    unit: m
    formula: largest_gap([c.offset - tie_start for c in tie_columns], tie_end - tie_start)
  post_overhang: {entity: masonry_wall, title: Greatest length of wall beyond an end post, unit: m, formula: "max(tie_start, l - tie_end)"}
  post_reach:
    entity: masonry_wall
    title: Greatest length of wall that a post holds
    unit: m
    formula: max(post_spacing, post_overhang + post_spacing / 2) + post_overhang^2 / (2 * post_spacing)

  alpha_bay:
    title: Bending moment coefficient of the masonry between two posts
    clause: Annex E
    cases:
      - when: h <= 2 * post_spacing and mu_bay >= 0.05
        title: Held at its base too; a thick wall counts as one of 250 mm
        formula: min(1 / 8, max(1, t / 250[mm])^2 * alpha_2_table(A, mu_bay, max(0.3, h / post_spacing)))
      - formula: 1 / 8
  mu_bay: {title: Orthogonal ratio without the wall's weight, clause: 5.5.5, formula: "min(1, f_xd1 / f_xd2)"}
  W_Rd_bay:
    title: Largest design pressure that the masonry takes between and beyond the posts
    clause: 6.3.1(1)P
    unit: kN/m2
    formula: f_xd2 * Z / max(alpha_bay * post_spacing^2, post_overhang^2 / 2)
  M_Rd_post:
    title: Moment resistance of the weakest post, as a couple between its bars
    clause: en1992-1-1 6.1(2)P
    unit: kNm
    formula: min(c.A_s / 2 * f_yd_tie * (c.t_c - 2 * c.a_c) for c in tie_columns)
  V_Rd_post:
    title: Shear resistance of the weakest post, without its stirrups
    clause: en1992-1-1 6.2.2(1)
    unit: kN
    formula: min(shear_without_links(c.b_c, c.t_c - c.a_c, c.A_s / 2, 0[MPa], f_ck, alpha_cc * f_ck / gamma_c, gamma_c) for c in tie_columns)
  W_Rd_posts:
    title: Largest design pressure that the wall takes on its posts
    clause: 6.3.1(1)P
    unit: kN/m2
    formula: min(W_Rd_bay, 2 * M_Rd_post / (post_reach * h^2), V_Rd_post / (post_reach * h))

checks:
  masonry.lateral.posts:
    title: Lateral load on a wall between posts
    clause: 6.3.1(1)P
    when:
      - {that: on_posts, otherwise: the wall does not span between posts}
      - {that: W_Ed != 0, otherwise: no pressure acts on the face}
    unit: kN/m2
    require: abs(W_Ed) <= W_Rd_posts
  masonry.lateral.thrust:
    entity: masonry_wall
    title: No thrust of the rafters pushes the knee wall
    clause: 5.1(1)P
    when:
      - that: (under_rafters if exists(storey) else n_levels > 0 and any(s.attic for s in storeys) and storey.attic) and not gabled
        otherwise: the wall is no knee wall
      - {that: combine, otherwise: the wall's cases are written}
    require:
      that: roof_tied
      otherwise: "the rafters push the wall, which is not calculated: tie them, or write its cases with `combine: false`"

examples:
  - title: Posts of 4Ø14 take 615.8 / 2 x 434.8 x 150 mm = 20.08 kNm, and each holds 3.003 m of wall
    given: &parapet
      {parapet: true, posts_anchored: true, construction: confined, l: 6.25 m, h: 1.2 m, t: 25 cm, concrete: C25/30, steel: B500B,
       situation: persistent, f_xd1: 0.05 MPa, f_xd2: 0.2 MPa, W_Ed: -3 kN/m2,
       tie_columns: [&post {offset: 0.125 m, b_c: 25 cm, t_c: 25 cm, bars: 4Ø14}, {<<: *post, offset: 3.125 m}, {<<: *post, offset: 6.125 m}]}
    expect: {post_reach: 3.003 m, M_Rd_post: 20.08 kNm, alpha_bay: 0.06050, W_Rd_bay: 3.826 kN/m2, V_Rd_post: 29.85 kN, masonry.lateral.posts: pass, masonry.lateral.parallel: not_applicable}
  - {given: {<<: *parapet, W_Ed: 5 kN/m2}, expect: {masonry.lateral.posts: fail}}
  - {given: {<<: *parapet, h: 3 m}, expect: {W_Rd_posts: 1.486 kN/m2}}
  - {given: {<<: *parapet, h: 1 m, f_xd1: 0 MPa, l: 8.125 m}, expect: {alpha_bay: 0.1250, post_reach: 4.167 m, W_Rd_bay: 1.042 kN/m2}}
  - {given: {<<: *parapet, h: 0.6 m, f_xd1: 0.5 MPa, f_xd2: 2 MPa, t: 30 cm}, expect: {alpha_bay: 0.07200, W_Rd_posts: 16.57 kN/m2}}
  - {given: {<<: *parapet, h: 6.1 m}, expect: {alpha_bay: 0.1250}}
  - {given: {<<: *parapet, posts_anchored: false}, expect: {masonry.lateral.posts: not_applicable}}
  - {given: {<<: *parapet, construction: unreinforced}, expect: {masonry.lateral.posts: not_applicable}}
  - {given: {<<: *parapet, l_net: 6 m}, expect: {masonry.lateral.posts: not_applicable}}
  - {given: {<<: *parapet, tie_columns: [*post]}, expect: {masonry.lateral.posts: not_applicable}}
  - model:
      building: {roof_tied: true}
      storeys: &storeys [{id: top, height: 3 m}, {id: roof, attic: true, height: 3 m, h_knee: 1 m}]
      masonry_walls: &walls [{id: knee, storey: roof, A_trib: 9 m2}, {id: gable, storey: roof, gable: true, A_trib: 0 m2}, {id: own, storey: roof, combine: false}]
    expect: [{at: [knee], masonry.lateral.thrust: pass}, {at: [gable], masonry.lateral.thrust: not_applicable}, {at: [own], masonry.lateral.thrust: not_applicable}]
  - {model: {building: {roof_tied: false}, storeys: *storeys, masonry_walls: *walls}, expect: [{at: [knee], masonry.lateral.thrust: fail}]}
  - entity: masonry_wall
    given: {tie_start: 0.2 m, tie_end: 5 m, tie_columns: [{id: a, offset: 0.2 m}, {id: b, offset: 3.2 m}, {id: c, offset: 5 m}]}
    expect: {post_spacing: 3.00 m}
  - {given: {h: 3 m, post_spacing: 1 m, f_xd1: 0.2 MPa, f_xd2: 0.1 MPa}, expect: {alpha_bay: 0.125, mu_bay: 1.00}}
  - {given: {f_xd2: 0.2 MPa, t: 30 cm, alpha_bay: 0.05, post_spacing: 2 m, post_overhang: 1.5 m}, expect: {W_Rd_bay: 2.667 kN/m2}}
  - given:
      f_yd_tie: 400 MPa
      tie_columns: [{id: a, A_s: 400 mm2, t_c: 25 cm, b_c: 25 cm, a_c: 50 mm}, {id: b, A_s: 800 mm2, t_c: 25 cm, b_c: 25 cm, a_c: 50 mm}]
      concrete: C25/30
      situation: persistent
    expect: {M_Rd_post: 12.00 kNm, V_Rd_post: 25.85 kN}
  - {given: {on_posts: true, W_Ed: -2 kN/m2, W_Rd_posts: 1 kN/m2}, expect: {masonry.lateral.posts: fail}}
  - {entity: masonry_wall, given: {tie_start: 1 m, tie_end: 5 m, tie_columns: [{id: a, offset: 1 m}, {id: b, offset: 2.5 m}, {id: d, offset: 4 m}, {id: c, offset: 5 m}]}, expect: {post_spacing: 1.50 m}}
  - entity: masonry_wall
    given: {parapet: false, in_attic: false, unheld_top: true, construction: confined, posts_anchored: true, tie_columns: [{id: a}, {id: b}]}
    expect: {on_posts: false}
  - title: A low wall between close posts is never bent more than a simple span
    given: {h: 2 m, post_spacing: 1 m, mu_bay: 1, t: 50 cm}
    expect: {alpha_bay: 0.125}
  - {entity: masonry_wall, given: {combine: true}, expect: {masonry.lateral.thrust: not_applicable}}
