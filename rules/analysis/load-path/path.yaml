# The load path: from the floors, through beams, walls and columns, to the ground. A load that is not known goes in as -1.
title: The load path, from the plan
entity: building

exports: [floor_path, path]

functions:
  force: {title: "A force, or -1 where it is not known", of: {value: kN}, unit: kN, formula: "value if is_known(value) else -1[kN]"}
  pressure: {title: "A load on an area, or -1 where it is not known", of: {value: kN/m2}, unit: kN/m2, formula: "value if is_known(value) else -1[kN/m2]"}
  part: {title: "A factor, or -1 where it is not known", of: {value: ""}, formula: value if is_known(value) else -1}

solvers:
  load_path:
    title: The take-down of floors, line and point loads and the members' weights
    run: load_path.take_down.take_down
    valid_if: {that: all(f.A_plan > 0 for f in all_floors if f.roofed)}
    takes:
      walls:
        each: m in masonry_walls if m.in_plan
        <<: &member
          level: m.storey.level
          x [m]: m.x
          y [m]: m.y
          angle [deg]: m.angle
          weight [kN]: force(m.weight)
          founded: m.founded
          may_found: exists(m.storey.below) and m.storey.below.basement
        l [m]: m.l
        t [m]: m.t
        h [m]: m.h if is_known(m.h) else m.storey.height
        bears: m.bears
        stiffness [kNm/m]: m.k_turning if is_known(m.k_turning) else 0
        A_typed [m2]: m.A_typed if is_known(m.A_typed) else -1[m2]
      concrete:
        each: m in all_rc_storeys if m.in_plan
        <<: *member
        l [m]: m.l_w
        t [m]: m.b_w
        h [m]: m.storey.height
        bears: "true"
        stiffness [kNm/m]: m.E_cm * m.b_w^3 / (3 * m.storey.height) if is_known(m.E_cm) else 0
        A_typed [m2]: as_given(m.A_trib) if given(m.A_trib) else -1[m2]
      beams:
        each: m in rc_beams if m.in_plan
        <<: [&frame {bears: "true", "stiffness [kNm/m]": "0[kNm/m]", "A_typed [m2]": "-1[m2]"}, *member]
        l [m]: m.l
        t [m]: m.b_w
        h [m]: m.h if given(m.h) else m.b_w
      columns:
        each: m in rc_columns if m.in_plan
        <<: [*frame, *member]
        l [m]: m.h
        t [m]: m.b
        h [m]: m.storey.height
      masonry:
        each: m in masonry_walls if m.in_plan
        openings: m.n_path_openings
        design_loads: count(c for c in m.concentrated_loads if c.goes_on)
        outer [kN]: force(m.G_outer)
        h_start [m]: m.h_left if is_known(m.A_face) else m.storey.height
        h_end [m]: m.h_right if is_known(m.A_face) else m.storey.height
        ridge [m]: m.l_ridge if is_known(m.A_face) else 0
        G_typed [kN]: force(as_given(m.G_floor))
        Q_typed [kN]: force(as_given(m.Q_floor))
        S_typed [kN]: force(as_given(m.S_floor))
      openings:
        offset [m]: "[m.opening_offsets for m in masonry_walls if m.in_plan]"
        width [m]: "[m.opening_widths for m in masonry_walls if m.in_plan]"
        height [m]: "[m.opening_heights for m in masonry_walls if m.in_plan]"
      design_loads:
        place [m]: "[[c.a_1 + c.l_b / 2 if is_known(c.a_1 + c.l_b) else m.l / 2 for c in m.concentrated_loads if c.goes_on] for m in masonry_walls if m.in_plan]"
        length [m]: "[[c.l_b if is_known(c.l_b) else m.l for c in m.concentrated_loads if c.goes_on] for m in masonry_walls if m.in_plan]"
        force [kN]: "[[force(c.N_placed) for c in m.concentrated_loads if c.goes_on] for m in masonry_walls if m.in_plan]"
        seismic [kN]: "[[force(c.W_bearing) for c in m.concentrated_loads if c.goes_on] for m in masonry_walls if m.in_plan]"
      floors:
        each: f in all_floors if f.roofed
        level: f.level
        loads: count(f.line_loads) + count(f.point_loads)
        spans: f.way
        angle [deg]: f.span_direction
        continuous: f.continuous
        timber: f.of_timber
        on_plates: f.attic and not (given(f.h_knee) and f.h_knee > 0)
        thickness [m]: f.thickness if given(f.thickness) else 0
        E [GPa]: f.E_slab
        g [kN/m2]: pressure(f.g_plan)
        q [kN/m2]: pressure(f.q_k)
        psi_0: part(f.psi_0)
        psi_2: part(f.psi_2)
        psi_E: part(f.psi_E)
        reducible: f.reducible
        s [kN/m2]: pressure(f.s_open)
        s_seismic [kN/m2]: pressure(f.s_seismic)
      corners: {"x [m]": "[f.ring_x for f in all_floors if f.roofed]", "y [m]": "[f.ring_y for f in all_floors if f.roofed]"}
      rings: "[f.ring_sizes for f in all_floors if f.roofed]"
      standing:
        start_x [m]: "[join([p.start_x for p in f.line_loads], [p.x for p in f.point_loads]) for f in all_floors if f.roofed]"
        start_y [m]: "[join([p.start_y for p in f.line_loads], [p.y for p in f.point_loads]) for f in all_floors if f.roofed]"
        end_x [m]: "[join([p.end_x for p in f.line_loads], [p.x for p in f.point_loads]) for f in all_floors if f.roofed]"
        end_y [m]: "[join([p.end_y for p in f.line_loads], [p.y for p in f.point_loads]) for f in all_floors if f.roofed]"
        G [kN]: "[join([force(p.G) for p in f.line_loads], [force(p.G) for p in f.point_loads]) for f in all_floors if f.roofed]"
        Q [kN]: "[join([p.Q for p in f.line_loads], [p.Q for p in f.point_loads]) for f in all_floors if f.roofed]"
      trial: span_trial
      doorway [m]: widest_doorway
      bearing [m]: beam_bearing
      eaves [m]: 1[m]
      overhang [m]: 2.5[m]
      spread [deg]: 30[deg]
      slenderness: 35
    titles:
      inner: Area of continuous two-way floors that comes down through inner supports
      projection: Length by which the floor projects beyond its supports
      G: Permanent load on the top of the member
      Q: Imposed load on the top of the member
      S: Snow on the top of the member
      design: Design load on the top of the member
      area: Area of the floors that the wall carries
      on_nothing: Length that stands on nothing
      on_slab: Length that stands on a slab alone
      on_ground: Length that stands on the ground
      unsupported: Area of the floor that reaches no support
      astray: Number of line and point loads that lie off the floor
      two_sided: The shorter span beside the wall over the longer one
      pier_G: The pier's part of the permanent load
      pier_Q: The pier's part of the imposed load
      pier_S: The pier's part of the snow
      pier_design: The pier's part of the design load
      peak_top_G: Even permanent load as intense as the worst part of the top
      peak_top_Q: Even imposed load as intense as the worst part of the top
      peak_top_S: Even snow as intense as the worst part of the top
      peak_top_design: Even design load as intense as the worst part of the top
      peak_mid_G: Even permanent load as intense as the worst part at mid-height
      peak_mid_Q: Even imposed load as intense as the worst part at mid-height
      peak_mid_S: Even snow as intense as the worst part at mid-height
      peak_mid_design: Even design load as intense as the worst part at mid-height
      floor_over_G: The floor's permanent load over the opening
      floor_over_Q: The floor's imposed load over the opening
      floor_over_S: The floor's snow over the opening
      leaning_G: Moment from permanent load that no floor can relieve
      leaning_Q: Moment from imposed load that no floor can relieve
      leaning_S: Moment from snow that no floor can relieve
      top_G: Fixing moment of the floors at the top, from permanent load
      top_Q_left: Fixing moment of the floor on the left at the top, from imposed load
      top_Q_right: Fixing moment of the floor on the right at the top, from imposed load
      top_S: Fixing moment of the floors at the top, from snow
      k_top: Stiffness of the floors against turning at the top
      bottom_G: Fixing moment of the floors at the bottom, from permanent load
      bottom_Q_left: Fixing moment of the floor on the left at the bottom, from imposed load
      bottom_Q_right: Fixing moment of the floor on the right at the bottom, from imposed load
      bottom_S: Fixing moment of the floors at the bottom, from snow
      k_bottom: Stiffness of the floors against turning at the bottom
      k_above: Stiffness of the wall above against turning
      k_below: Stiffness of the wall below against turning
    tables:
      wall_path:
        entity: masonry_wall
        name: path
        title: What reaches the top of the wall
        aside: true
        rows: walls
        columns:
          <<:
            - &loads {G: kN, Q: kN, S: kN, design: kN, Q_0: kN, Q_2: kN, reducible: kN, outer: kN, roof: m2, inner: m2, seismic: kN,
                      floor_area: m2, floor_G: kN, floor_Q: kN, floor_S: kN, floor_reducible: kN, on_nothing: m,
                      plate_G: kN, plate_Q: kN, plate_S: kN,
                      G_known: yes_no, Q_known: yes_no, psi_known: yes_no, S_known: yes_no, seismic_known: yes_no, design_known: yes_no}
            - &foot {on_slab: m, on_beams: m, on_ground: m, G_to_ground: kN, Q_to_ground: kN, S_to_ground: kN}
            - &in_plane {M_G: kNm, M_Q: kNm, M_S: kNm, M_design: kNm}
            - &joint {top_G: kNm, top_Q_left: kNm, top_Q_right: kNm, top_S: kNm, k_top: kNm, k_above: kNm,
                      leaning_G: kNm, leaning_Q: kNm, leaning_S: kNm, span: m}
            - {bottom_G: kNm, bottom_Q_left: kNm, bottom_Q_right: kNm, bottom_S: kNm, k_bottom: kNm, k_below: kNm}
            - {R_G: kN, R_Q_left: kN, R_Q_right: kN, R_S: kN, slab_side: "", two_sided: ""}
            - {peak_top_G: kN, peak_top_Q: kN, peak_top_S: kN, peak_top_design: kN, peak_mid_G: kN, peak_mid_Q: kN, peak_mid_S: kN, peak_mid_design: kN}
            - {pier_G: series kN, pier_Q: series kN, pier_S: series kN, pier_design: series kN}
            - {over_G: series kN/m, over_Q: series kN/m, over_S: series kN/m, over_design: series kN/m}
            - {floor_over_G: series kN/m, floor_over_Q: series kN/m, floor_over_S: series kN/m, doorway: m, area: m2}
            - {bearing_G: series kN, bearing_Q: series kN, bearing_S: series kN, bearing_design: series kN}
      concrete_path:
        entity: rc_wall_storey
        name: path
        title: What reaches the top of the wall
        aside: true
        rows: concrete
        columns: {<<: [*loads, *foot, *in_plane, *joint], doorway: m}
      beam_path:
        entity: rc_beam
        name: path
        title: What the beam carries
        aside: true
        rows: beams
        columns:
          <<:
            - *loads
            - {sagging_G: kNm, sagging_Q: kNm, sagging_S: kNm, sagging_design: kNm, hogging_G: kNm, hogging_Q: kNm, hogging_S: kNm, hogging_design: kNm}
            - {shear_G: kN, shear_Q: kN, shear_S: kN, shear_design: kN, beam_span: m, seats: "", overhang: m, leaning_G: kNm, leaning_Q: kNm}
      column_path:
        entity: rc_column
        name: path
        title: What reaches the top of the column
        aside: true
        rows: columns
        columns:
          <<:
            - *loads
            - *foot
            - {head_h_G: kNm, head_h_Q: kNm, head_h_S: kNm, head_b_G: kNm, head_b_Q: kNm, head_b_S: kNm}
            - {foot_h_G: kNm, foot_h_Q: kNm, foot_h_S: kNm, foot_b_G: kNm, foot_b_Q: kNm, foot_b_S: kNm}
      floor_path:
        entity: floor
        title: How the floor is supported
        aside: true
        rows: floors
        columns: {unsupported: m2, astray: "", on_columns: yes_no, span: m, projection: m}
