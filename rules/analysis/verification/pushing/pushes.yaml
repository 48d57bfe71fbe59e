# The pushes of the frame. Their curves feed Annex B.
title: Pushover on the frame
entity: pushover
source: Structural analysis

exports: [frame_push, push_ending]

entities:
  pushover: {links: {in_building: {to: building, formula: building, reverse: all_pushovers}}}

solvers:
  frame_pushes:
    entity: building
    title: Pushover on the frame
    note: >-
      The pushover takes piers and spandrels that are elastic-plastic in their own planes, with mean strengths. It leaves out
      flanges, the bending of ring beams, the foundations and failure out of plane.
    run: pushing.analyses.pushed
    like: pushed_layout
    when: frame_pushover and any(p.by_frame for p in all_pushovers)
    valid_if:
      - {that: framed, otherwise: "a pushover needs the walls of every storey with their places in plan, and no k_wall"}
      - that: all(m.stands_before_push for m in all_pushed_members if m.member_kind == 'pier')
        otherwise: gravity alone crushes or topples a pier, which seismic.pushover.gravity names
      - that: all(m.founded_for_push for m in all_pushed_members)
        otherwise: "a pier stands on nothing but a floor or a lintel: verify that, and give its wall transfer_verified"
      - that: not any(w.spring_given for w in masonry_walls)
        otherwise: "a wall gives V_u, d_u or k_pushover, which serve storey_pushover alone"
    takes:
      masses:
        each: s in storeys if not s.rigid_box
        level: s.level - 1 if s.attic else s.level
        mass [t]: s.mass
        x [m]: s.x_m if floors_twist else 0[m]
        y [m]: s.y_m if floors_twist else 0[m]
        radius [m]: 0[m]
        walls: s.walls_in_mass
      pushes:
        each: p in all_pushovers if p.by_frame
        direction [deg]: p.angle
        sense: p.sense_pushed
        eccentricity [m]: p.e_pushed if floors_twist and not p.on_line else 0[m]
        line: p.loading.wall_line.number if p.on_line else 0
      forces:
        force [t]: "[[at(p.floor_forces, s.level) for s in storeys if not s.rigid_box] for p in all_pushovers if p.by_frame]"
      loaded:
        each: m in all_pushed_members if m.member_kind == 'pier'
        member: m.member_number
        N [kN]: m.N_in_wall
        M [kNm]: m.M_in_wall
        N_min [kN]: m.N_least
        N_max [kN]: m.N_most
        drift_shear [%]: drift_gain * m.drift_shear
      moments:
        start_lifts [kNm]: "[m.M_start_ladder for m in all_pushed_members if m.member_kind == 'pier']"
        end_lifts [kNm]: "[m.M_end_ladder for m in all_pushed_members if m.member_kind == 'pier']"
      shears: {"V [kN]": "[m.V_ladder for m in all_pushed_members if m.member_kind == 'pier']"}
      drifts: {"bending [%]": "[m.drift_ladder for m in all_pushed_members if m.member_kind == 'pier']"}
      spandrels:
        each: o in all_openings if o.spandrel_pushed
        member: o.pushed_spandrel.member
        M [kNm]: o.M_spandrel_pushed
        V [kN]: o.V_spandrel_pushed
        drift_bending [%]: drift_gain * o.spandrel_drift_bending
        drift_shear [%]: drift_gain * o.spandrel_drift_shear
        kept: o.spandrel_kept
        drift_cracked [%]: drift_gain * o.spandrel_drift_cracked
      secondary:
        each: s in storeys if not s.attic
        drift [%]: min(join([100[%]], [drift_gain * w.drift_followed for w in s.masonry_walls if not (w.primary or w.parapet)]))
      significant: significant_wall
      residual [%]: residual_strength
      drift_allowed [%]: 100[%] if existing else drift_limit_table(partitions)
      step: pushover_step
    titles:
      d: Displacements of the roof in the push
      F: Base shears in the push
      d_drift: Displacement of the roof at which a storey reaches the drift that is allowed
      storey: Storey with the largest drift at the end of the push
      ending: What ends the push
    tables:
      frame_push:
        entity: pushover
        title: The curve of the push, and the displacements at which each member yields and fails
        rows: pushes
        aside: true
        columns:
          {d: series mm, F: series kN, d_drift: mm, rocks_at: series mm, shears_at: series mm, fails_at: series mm, storey: "", ending: word}

values:
  pushover_step:
    entity: building
    title: Step of a push, as a part of the displacement so far
    may_be_given: true
    range: [1 %, 20 %]
    unit: "%"
    formula: 10[%]
  significant_wall:
    entity: building
    title: Part of a storey's masonry from which the loss of one wall ends a push
    unit: "%"
    formula: 10[%]
  drift_followed:
    entity: masonry_wall
    title: Drift that a secondary wall can follow; one that is too short to be primary rocks
    unit: "%"
    formula: secondary_gain * (drift_shear if given(primary) else pier_drift_bending(l, h / 2))
  spring_given:
    entity: masonry_wall
    title: The wall gives its spring for the storey mechanism
    formula: given(V_u) or given(d_u) or given(k_pushover)
  stands_before_push:
    entity: pushed_member
    title: The pier carries its gravity loads
    formula: N_pushed < N_most and -M_end_lifts(N_pushed) <= M_pushed <= M_start_lifts(N_pushed)
  founded_for_push:
    entity: pushed_member
    title: What the member stands on can take its forces
    formula: not pushed_shape.loose or exists(footing) or given(transfer_verified) and transfer_verified

  push_ending:
    title: What ends the push
    description: >-
      The base shear has fallen by a fifth, all the piers of a significant wall have failed in one storey, a pier is crushed,
      a secondary wall has reached its drift limit, or no equilibrium was found.
    words: [strength_lost, wall_lost, pier_crushed, secondary_wall, unsettled]
    when: by_frame
    formula: frame_push.ending
