# The verdicts on a pushover's target displacement.
standard: en1998-1
entity: pushover
source: Gotovac, thesis, 2016, chapter 6; published notes on UNE-EN 1998-1, Annex B
confidence: confirmed
exports: [mirrored, push_stands]

inputs:
  weakest_directions:
    entity: building
    title: The walls run at several angles, and the directions that are pushed include the weakest
    clause: 4.3.3.4.2.1
    yes_no: true
    judgement: true

values:
  d_required:
    title: Displacement that the capacity curve must reach
    clause: 4.3.3.4.2.3(1)
    unit: mm
    formula: 150[%] * d_t

  d_damage:
    title: Displacement of the roof in the earthquake for damage limitation
    clause: 4.4.3.2(2)
    unit: mm
    formula: nu_damage * d_t
  d_one_storey:
    title: Displacement of the roof that is safe even if one storey takes all of it
    clause: 4.4.3.2(1)
    unit: mm
    formula: min(d_u, drift_limit_table(partitions) * min(s.storey.height for s in storeys))
  d_all_storeys:
    title: Displacement of the roof that is too large even if the storeys drift alike
    clause: 4.4.3.2(1)
    unit: mm
    formula: min(d_u, drift_limit_table(partitions) * H_total)
  d_damage_limit:
    title: Displacement of the roof at which a storey reaches its drift limit
    description: A capacity curve does not show the storeys' drifts. Give this where neither of its two bounds decides.
    clause: 4.4.3.2(1)
    unit: mm
    may_be_given: true
    range: [0.1 mm, 10 m]
    cases:
      - {title: The frame shows the drifts, when: by_frame, formula: "min(d_u, frame_push.d_drift)"}
      - {title: The lower bound is enough, when: d_damage <= d_one_storey, formula: d_one_storey}
      - {title: The upper bound is too little, when: d_damage > d_all_storeys, formula: d_all_storeys}

  walls_along:
    entity: direction
    title: Part of the primary masonry that runs within 5 degrees of this direction, or of a right angle to it
    formula: >-
      sum(w.t * w.l for w in masonry_walls if w.primary and abs(sin(2 * (w.angle - angle))) <= sin(10[deg]))
      / sum(w.t * w.l for w in masonry_walls if w.primary)
  push_stands:
    title: Tiebeam's own push shows the building's response
    clause: 4.3.3.4.2.7
    valid_if:
      - {that: not by_frame or floors_twist, otherwise: "a pushover of one direction alone leaves out the building's twist, so analyse both"}
      - that: not by_frame or not floors_rigid or given(torsion_amplification) or torsionally_rigid
        otherwise: "a pushover underrates the displacements of a torsionally flexible building, so give torsion_amplification"
      # Across a corner two sets of walls resist together, and are up to 1.41 times as strong as one.
      - that: not own_curve or given(weakest_directions) and weakest_directions or walls_along >= 3 / 4
        otherwise: "the direction does not follow the walls: give directions their angles, or declare weakest_directions for a skew plan"
    formula: true

  both_patterns:
    entity: direction
    title: The pushovers of this direction include the worse of a uniform and a modal pattern
    description: Follows from a pushover with each pattern. In one storey the two are the same.
    clause: 4.3.3.4.2.2
    may_be_given: true
    judgement: true
    when: n_levels == 1 or any(p.pattern == uniform for p in pushovers) and any(p.pattern == modal for p in pushovers)
    formula: true

  mirrored:
    title: The direction is also pushed with this pattern in the other sense, and with the masses on the other side
    cases:
      - {title: "A line of walls is always pushed in both senses, with the masses on its own side", when: on_line, formula: true}
      - formula: >-
          any(p.pattern == pattern and p.loading.sense != loading.sense and p.loading.side == loading.side for p in pushovers if p.own_curve and not p.on_line)
          and any(p.pattern == pattern and p.loading.sense == loading.sense and p.loading.side != loading.side for p in pushovers if p.own_curve and not p.on_line)

checks:
  seismic.pushover.target:
    title: The building reaches 150 % of the target displacement
    clause: 4.3.3.4.2.3(1)
    valid_if:
      - d_required > d_u or push_stands
      - that: by_frame or not own_curve or d_required > d_u or stays_upright
        otherwise: the building tips over before it reaches the target, which a storey mechanism does not follow
    require: d_required <= d_u

  seismic.pushover.damage:
    title: Damage limitation in a pushover
    clause: 4.4.3.2(1)
    valid_if: push_stands or d_damage > d_damage_limit
    require: d_damage <= d_damage_limit

  seismic.pushover.gravity:
    entity: pushed_member
    title: The pier carries its gravity loads before it is pushed
    clause: 4.3.3.4.1(5)
    when: {that: member_kind == pier, otherwise: a spandrel carries none}
    require:
      - N_pushed < N_most
      - {that: -M_end_lifts(N_pushed) <= M_pushed <= M_start_lifts(N_pushed), otherwise: the loads stand too far off the pier's centre}

  seismic.pushover.patterns:
    entity: direction
    title: The building is pushed with a uniform and a modal pattern
    clause: 4.3.3.4.2.2
    when: {that: any(count(e.pushovers) > 0 for e in directions), otherwise: the model has no pushover}
    valid_if:
      - {that: count(pushovers) > 0, otherwise: this direction has no pushover}
      - that: all(p.mirrored for p in pushovers if p.own_curve)
        otherwise: pushover_loadings leaves out a sense or a side of the accidental eccentricity
    require:
      - {that: both_patterns, otherwise: the building is not pushed with both patterns}
      - {that: both_directions, otherwise: the building is not pushed in two directions at right angles}

  seismic.pushover.curves:
    entity: building
    title: The pushovers of another analysis may be relied on
    clause: 4.3.3.4.2.1
    when: {that: any(any(not p.own_curve for p in d.pushovers) for d in directions), otherwise: the model gives no pushover of another analysis}
    require: curves_complete

examples:
  - title: A long period, an elastic response, and the cap on a very short period
    model:
      building: {a_g: 2.5 m/s2, spectrum_type: 1, ground_type: B, importance_class: II}
      storeys: [{id: ground, height: 4 m, mass: 100 t}]
      directions:
        - id: x
          pushovers:
            - {id: long, pattern: uniform, curve: [[0 mm, 0 kN], [40 mm, 400 kN], [150 mm, 400 kN]]}
            - {id: elastic, pattern: uniform, curve: [[0 mm, 0 kN], [-8 mm, -760 kN], [-30 mm, -760 kN]]}
            - {id: yielding, pattern: uniform, curve: [[0 mm, 0 kN], [8 mm, 740 kN], [30 mm, 740 kN]]}
            - {id: capped, pattern: uniform, curve: [[0 mm, 0 kN], [0.5 mm, 200 kN], [30 mm, 200 kN]]}
            - {id: backwards, pattern: uniform, curve: [[0 mm, 0 kN], [8 mm, 800 kN], [7 mm, 820 kN]]}
            - {id: bare, pattern: uniform}
        - {id: y}
    expect:
      - {at: [x, long], T_star: 0.6283 s, d_t: 59.68 mm, seismic.pushover.target: pass, seismic.pushover.damage: {status: fail, capacity: 20.00 mm}}
      - {at: [x, elastic], q_u: 0.9868, d_t: 7.895 mm}
      - {at: [x, yielding], q_u: 1.014, d_t: 8.262 mm}
      - {at: [x, capped], d_et_star: 1.495 mm, d_t: 4.485 mm}
      - {at: [x, backwards], seismic.pushover.target: out_of_range, seismic.pushover.damage: out_of_range}
      - {at: [x, bare], seismic.pushover.target: {status: incomplete, missing: [curve]}}
      - {at: [x], seismic.pushover.patterns: pass}
      - {at: [y], seismic.pushover.patterns: out_of_range}
  - title: The bounds for damage limitation are 15 and 35 mm
    model:
      building: {importance_class: II}
      storeys: [{id: ground, height: 4 m}, {id: first, height: 3 m}]
      directions:
        - id: x
          pushovers:
            - {id: low, pattern: uniform, d_t: 30 mm, d_u: 45 mm}
            - {id: between, pattern: modal, d_t: 70 mm, d_u: 104.9 mm}
            - {id: high, d_t: 70.1 mm, d_u: 200 mm}
            - {id: brittle, d_t: 28 mm, d_u: 13 mm}
    expect:
      - {at: [x, low], seismic.pushover.target: pass, seismic.pushover.damage: {status: pass, utilisation: 1.000}}
      - {at: [x, between], seismic.pushover.target: fail, seismic.pushover.damage: {status: incomplete, missing: [d_damage_limit]}}
      - {at: [x, high], seismic.pushover.damage: {status: fail, capacity: 35.00 mm}}
      - {at: [x, brittle], seismic.pushover.damage: {status: fail, capacity: 13.00 mm}}
      - {at: [x], seismic.pushover.patterns: {status: incomplete, missing: [both_directions]}}
  - given: {d_t: 30 mm, d_damage_limit: 15 mm, importance_class: II}
    expect: {m_star: unknown, Gamma: unknown, seismic.pushover.damage: pass}
  - {entity: direction, given: {a_g: 0.2 g}, expect: {seismic.pushover.patterns: not_applicable}}
  - model:
      directions:
        - {id: x, pushovers: [{id: A, pattern: uniform}]}
        - {id: y, both_patterns: false, pushovers: [{id: A, pattern: uniform}]}
    expect:
      - {at: [x], seismic.pushover.patterns: incomplete}
      - {at: [y], seismic.pushover.patterns: fail}
  - model: {directions: &given [{id: x, pushovers: [{id: A, pattern: uniform}]}, {id: y}]}
    expect: [{at: [], seismic.pushover.curves: {status: incomplete, missing: [curves_complete]}}]
  - {model: {building: {curves_complete: true}, directions: *given}, expect: [{at: [], seismic.pushover.curves: pass}]}
  - {model: {building: {curves_complete: false}, directions: *given}, expect: [{at: [], seismic.pushover.curves: fail}]}
  - {entity: building, given: {storey_pushover: true}, expect: {seismic.pushover.curves: not_applicable}}
  - title: Each pattern is pushed in both senses, with the masses on both sides
    model:
      building: &pushed {storey_pushover: true}
      storeys: &one [{id: ground}]
      pushover_loadings:
        - {id: a, shape: uniform, sense: 1, side: 1}
        - {id: b, shape: uniform, sense: -1, side: 1}
        - {id: c, shape: uniform, sense: 1, side: -1}
        - {id: d, shape: modal, sense: -1, side: -1}
    expect:
      - {at: [x, a], mirrored: true, seismic.pushover.patterns: out_of_range}
      - {at: [x, b], mirrored: false}
      - {at: [x, c], mirrored: false}
  - {model: {building: *pushed, storeys: *one}, expect: [{at: [x], seismic.pushover.patterns: pass}]}
  - title: A push on the frame needs a spatial model that is not torsionally flexible
    given: &framed {by_frame: true, own_curve: true, walls_along: 0.75, d_t: 10 mm, d_u: 15 mm, d_damage_limit: 5 mm, importance_class: II, floors_twist: true, floors_rigid: true, torsionally_rigid: true}
    expect: {seismic.pushover.target: pass, seismic.pushover.damage: pass}
  - {given: {<<: *framed, floors_twist: false}, expect: &beyond {seismic.pushover.target: out_of_range, seismic.pushover.damage: out_of_range}}
  - {given: {<<: *framed, torsionally_rigid: false}, expect: *beyond}
  - {given: {<<: *framed, torsionally_rigid: false, floors_rigid: false}, expect: {seismic.pushover.target: pass}}
  - {given: {<<: *framed, torsionally_rigid: false, d_t: 11 mm}, expect: {seismic.pushover.target: fail, seismic.pushover.damage: fail}}
  - {given: {<<: *framed, torsionally_rigid: false, torsion_amplification: 1.2}, expect: {seismic.pushover.target: pass}}
  - {given: {<<: *framed, walls_along: 0.749}, expect: *beyond}
  - {given: {<<: *framed, walls_along: 0.749, weakest_directions: false}, expect: *beyond}
  - {given: {<<: *framed, walls_along: 0.749, weakest_directions: true}, expect: {seismic.pushover.target: pass}}
  - model:
      directions: [{id: d, angle: 30 deg}]
      types: {wall: {t: 30 cm, l: 4 m, primary: true}}
      masonry_walls:
        - {id: along, type: wall, angle: 34.9 deg, t: 60 cm}
        - {id: across, type: wall, angle: 115.1 deg, l: 8 m}
        - {id: skew, type: wall, angle: 24.9 deg}
        - {id: secondary, type: wall, angle: 30 deg, primary: false}
    expect: [{at: [d], walls_along: 0.8000}]
