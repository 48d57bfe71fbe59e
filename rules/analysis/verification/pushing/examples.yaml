# Pushes that can be solved in closed form. The figures are model-calculated by tests/reference/frame_pushes.py.
title: Examples of the pushover on the frame
entity: building

examples:
  - title: A cantilever rocks
    model:
      <<: &plane
        building: &old {existing: true, knowledge_level: KL3, frame_pushover: true, pushover_step: 20 %}
        directions: [{id: x}]
        pushover_loadings: [&along {id: along, shape: uniform, sense: 1, side: 1}]
        storeys: [{id: 1, height: 3 m, mass: 20 t}]
        types:
          brick: &brick
            {storey: 1, construction: unreinforced, t: 30 cm, f_mean: 6 MPa, E: 2000 MPa, G: 600 MPa, shear_failure: diagonal, f_t_mean: 1 MPa,
             start: [0 m, 0 m], end: [3 m, 0 m], N_gravity: 200 kN}
          portal: {<<: *brick, end: [4.5 m, 0 m], N_gravity: 180 kN, openings: "1.5x2+0 m at 1 m"}
          confined: {<<: *brick, construction: confined, shear_failure: either, f_v0_mean: 0.1 MPa, f_vlt: 1 MPa, f_y_mean: 500 MPa, concrete: C25/30,
                     steel: B500B, unit_group: 1}
      masonry_walls: [{id: W, type: brick, end: [1.5 m, 0 m]}]
    expect:
      - {at: [x, along], F_y: 45.74 kN, d_y: 6.099 mm, d_u: 64.00 mm, within: 1 %}
      - {at: [x, along], push_ending: wall_lost, critical_storey: 1, member_damage_end: [3]}
      - {at: [W, pier-1], member_kind: pier, member_from: 0.000 m, member_to: 1.500 m, member_bottom: 0.000 m, member_top: 3.000 m, N_most: 2348 kN}
  - title: A slender one is lost to its own tilt
    model: {<<: *plane, masonry_walls: [{id: W, type: brick, end: [0.6 m, 0 m]}]}
    expect: [{at: [x, along], F_y: 15.74 kN, d_u: 60.00 mm, within: 1 %}]
  - title: A squat one slides
    model: {<<: *plane, masonry_walls: [{id: W, type: brick, N_gravity: 300 kN, shear_failure: either, f_v0_mean: 0.2 MPa}]}
    expect:
      - {at: [x, along], F_y: 101.7 kN, d_y: 2.712 mm, d_u: 16.00 mm, within: 1 %}
      - {at: [x, along], member_damage_end: [4]}
  - title: A small opening takes its part of each strength
    model: {<<: *plane, masonry_walls: [{id: W, type: brick, N_gravity: 600 kN, f_t_mean: 0.1 MPa, openings: &vent "0.6x0.6+1 m at 1 m"}]}
    expect:
      - {at: [x, along], F_y: 199.4 kN, within: 1 %}
      - {at: [W, pier-1], N_most: 3757 kN}
  - model: {<<: *plane, masonry_walls: [{id: W, type: brick, openings: *vent}]}
    expect: [{at: [x, along], F_y: 76.59 kN, within: 1 %}]
  - title: One pier in two walls that point either way, with its load off its centre
    model:
      <<: *plane
      pushover_loadings: &both [*along, {<<: *along, id: against, sense: -1}]
      masonry_walls:
        - {id: A, type: brick, end: [1.5 m, 0 m], N_gravity: 75 kN, M_G: 10 kNm}
        - {id: B, type: brick, start: [3 m, 0 m], end: [1.5 m, 0 m], N_gravity: 125 kN, M_G: -20 kNm, M_Q: -25 kNm, N_Q: 10 kN, N_Q_2: 3 kN}
    expect:
      - {at: [x, along], F_y: 70.74 kN, within: 1 %}
      - {at: [x, against], F_y: 120.7 kN, within: 1 %}
      - {at: [B, pier-1], N_pushed: 200.0 kN, M_pushed: 75.00 kNm}
  - title: The earth's push has used a part of each strength
    model:
      <<: *plane
      masonry_walls: [&pushed {id: W, type: brick, shares_push: true, V_earth: 20 kN, V_surcharge: 3 kN, V_earth_E: 7 kN, V_G: -5 kN}]
      pushover_loadings: *both
    expect: [{at: [x, along], F_y: 60.74 kN, within: 1 %}, {at: [x, against], F_y: 60.74 kN, within: 1 %}]
  - model: {<<: *plane, masonry_walls: [{<<: *pushed, N_gravity: 600 kN, f_t_mean: 0.1 MPa}]}
    expect: [{at: [x, along], F_y: 214.2 kN, within: 1 %}]

  - title: A tied spandrel bends, and its shear moves load from one pier to the other
    model: {<<: *plane, pushover_loadings: *both, masonry_walls: [{id: W, type: portal, H_tie: 20 kN}]}
    expect:
      - {at: [x, along], F_y: 61.53 kN, within: 1 %}
      - {at: [x, against], F_y: 57.42 kN, within: 1 %}
      - {at: [x, along], member_damage_end: [1, 1, 3], push_ending: strength_lost}
      - {at: [W, spandrel-1], member_kind: spandrel, member_number: 3, member_from: 1.000 m, member_to: 2.500 m, member_bottom: 2.000 m, member_top: 3.000 m}
      - {at: [W, pier-2], N_pushed: 110.0 kN}
  - title: The piers rock at both ends under a strong spandrel
    model:
      <<: *plane
      building: {<<: *old, rigid_end_zones: false}
      pushover_loadings: *both
      masonry_walls: [{id: W, type: portal, H_tie: 900 kN, f_h_pier: 30 MPa}]
    expect: [{at: [x, along], F_y: 109.0 kN, within: 1 %}, {at: [x, against], F_y: 79.76 kN, within: 1 %}]
  - title: The push crushes a narrow pier that gravity has loaded heavily
    model:
      <<: *plane
      pushover_loadings: *both
      masonry_walls: [{id: W, type: portal, openings: "1.5x2+0 m at 0.4 m", N_gravity: 2300 kN, H_tie: 900 kN}]
    expect: [{at: [x, against], push_ending: pier_crushed}]
  - title: A spandrel that is declared not to couple
    model: {<<: *plane, masonry_walls: [{id: W, type: portal, H_tie: 20 kN, spandrels_couple: false}]}
    expect: [{at: [x, along], F_y: 46.52 kN, within: 1 %}]
  - title: Those of a new building couple only where they are declared to
    model: {<<: *plane, building: &new {frame_pushover: true, pushover_step: 20 %}, masonry_walls: [{id: W, type: portal, H_tie: 20 kN}]}
    expect: [{at: [x, along], F_y: 46.52 kN, within: 1 %}]

  - title: A confined wall bends, with more bars at its end than at its start
    model:
      <<: *plane
      building: *new
      pushover_loadings: *both
      masonry_walls:
        - id: W
          type: confined
          end: [2 m, 0 m]
          N_gravity: 60 kN
          f_v0_mean: 0.5 MPa
          tie_columns: [&tie {offset: 0.125 m, b_c: 25 cm, t_c: 30 cm, A_s: 100 mm2}, {<<: *tie, offset: 1.875 m, A_s: 200 mm2}]
    expect:
      - {at: [x, along], F_y: 50.13 kN, d_u: 36.00 mm, d_damage_limit: 15.00 mm, within: 1 %}
      - {at: [x, against], F_y: 80.13 kN, within: 1 %}
      - {at: [W, pier-1], N_least: -50.00 kN}
  - title: A confined wall slides
    model:
      <<: *plane
      building: *new
      masonry_walls:
        - &squat {id: W, type: confined, end: [4 m, 0 m], N_gravity: 300 kN, tie_columns: [{<<: *tie, A_s: 600 mm2}, {<<: *tie, offset: 3.875 m, A_s: 600 mm2}]}
    expect: [{at: [x, along], F_y: 252.0 kN, d_u: 12.00 mm, d_damage_limit: 12.00 mm, within: 1 %}]
  - model: {<<: *plane, building: *new, masonry_walls: [{<<: *squat, confined_shear_length: whole}]}
    expect: [{at: [x, along], F_y: 310.3 kN, within: 1 %}]
  - model: {<<: *plane, building: *new, masonry_walls: [{<<: *squat, confined_shear_length: whole, f_vlt: 0.15 MPa}]}
    expect: [{at: [x, along], F_y: 257.8 kN, within: 1 %}]
  - model: {<<: *plane, building: *new, masonry_walls: [{<<: *squat, f_t_mean: 0.02 MPa}]}
    expect: [{at: [x, along], F_y: 188.4 kN, within: 1 %}]
  - model: {<<: *plane, building: {<<: *old, knowledge_level: KL2}, masonry_walls: [{<<: *squat, f_t_mean: 0.02 MPa, shear_failure: diagonal}]}
    expect: [{at: [x, along], F_y: 163.6 kN, within: 1 %}]

  - title: A secondary wall ends the push at 0.8 % of the storey's height
    model: {<<: *plane, masonry_walls: [{id: W, type: brick, end: [1.5 m, 0 m]}, {id: S, type: brick, start: [0 m, 4 m], end: [3 m, 4 m], primary: false}]}
    expect: [{at: [x, along], d_u: 24.00 mm, within: 1 %}, {at: [x, along], push_ending: secondary_wall}]
  - title: A nib rocks, and follows 1.2 % x 1.5 m / 0.9 m at significant damage
    model: {<<: *plane, masonry_walls: [{id: nib, type: brick, end: [0.9 m, 0 m], h: 3 m}]}
    expect: [{at: [nib], drift_followed: 2.000 %}]
  - title: Gravity alone crushes a pier
    model: {<<: *plane, masonry_walls: [{id: W, type: brick, N_gravity: 4700 kN}]}
    expect: [{at: [x, along], F_y: out_of_range}, {at: [W, pier-1], seismic.pushover.gravity: {status: fail, capacity: 4696 kN}}]
  - title: Or topples it, either way
    model: {<<: *plane, masonry_walls: [{id: W, type: brick, M_G: 288 kNm}]}
    expect: [{at: [x, along], F_y: out_of_range}, {at: [W, pier-1], seismic.pushover.gravity: fail}]
  - model: {<<: *plane, masonry_walls: [{id: W, type: brick, M_G: -288 kNm}]}
    expect: [{at: [x, along], F_y: out_of_range}, {at: [W, pier-1], seismic.pushover.gravity: fail}]
  - model: {<<: *plane, masonry_walls: [{id: W, type: portal}]}
    expect: [{at: [W, pier-1], seismic.pushover.gravity: pass}, {at: [W, spandrel-1], seismic.pushover.gravity: not_applicable}]
  - title: What the frame cannot push
    model: {<<: *plane, masonry_walls: [{id: W, type: brick, construction: reinforced}]}
    expect: &refused [{at: [x, along], F_y: out_of_range}]
  - {model: {<<: *plane, masonry_walls: [{id: W, type: brick, openings: [{width: 1 m, height: 1 m, sill: 1 m}]}]}, expect: *refused}
  - {model: {<<: *plane, masonry_walls: [{id: W, type: brick, d_u: 3 mm}]}, expect: *refused}
  - {model: {<<: *plane, masonry_walls: [{id: W, type: brick, V_u: 3 kN}]}, expect: *refused}
  - {model: {<<: *plane, masonry_walls: [{id: W, type: brick, k_pushover: 3 MN/m}]}, expect: *refused}
  - {model: {<<: *plane, masonry_walls: [{id: W, type: brick, k_wall: 3 MN/m}]}, expect: *refused}
  - {model: {<<: *plane, masonry_walls: [{id: W, type: brick}], rc_walls: [{id: C, x: 0 m, y: 4 m, angle: 0 deg, l_w: 3 m, b_w: 20 cm, concrete: C25/30}]}, expect: *refused}
  - title: A wall on nothing but the floor
    model:
      <<: *plane
      storeys: &two [{id: 1, height: 3 m, mass: 20 t}, {id: 2, height: 3 m, mass: 20 t}]
      masonry_walls: [&lower {id: W, type: brick}, &upper {id: U, type: brick, storey: 2, start: [0 m, 4 m], end: [0.6 m, 4 m]}]
    expect: *refused
  - model: {<<: *plane, storeys: *two, masonry_walls: [*lower, {<<: *upper, transfer_verified: true}]}
    expect: [{at: [x, along], F_y: 31.48 kN, within: 1 %}, {at: [x, along], critical_storey: 2}]

  # Each wall has half of the floor, and 0.05 x 6 m / 6 m more from the accidental eccentricity.
  - title: Under a flexible floor a wall that rocks does not hide one that cracks
    model:
      <<: *plane
      building: &box
        {<<: *old, rigid_floors: false, a_gR: 0.5 g, importance_class: II, ground_type: B, spectrum_type: 1, outline: [[0 m, 0 m], [3 m, 0 m], [3 m, 6 m], [0 m, 6 m]]}
      directions: &xy [{id: x}, {id: y}]
      masonry_walls: &four
        - {id: S, type: brick}
        - {id: N, type: brick, start: [0 m, 6 m], end: [3 m, 6 m], N_gravity: 600 kN, f_t_mean: 0.1 MPa}
        - {id: W, type: brick, start: [0 m, 1.5 m], end: [0 m, 4.5 m]}
        - {id: E, type: brick, start: [3 m, 1.5 m], end: [3 m, 4.5 m]}
    expect:
      - {at: [x, uniform+ S], F_y: 95.74 kN, d_u: 32.00 mm, m_star: 11.00 t, within: 1 %}
      - {at: [x, modal- N], F_y: 249.2 kN, d_u: 16.00 mm, m_star: 11.00 t, within: 1 %}
      - {at: [x, modal- N], pattern: modal, member_damage: [1, 0, 0, 0], member_damage_end: [3, 4, 0, 0]}
      - {at: [x], seismic.pushover.patterns: pass}
  - title: A stiffened floor ties them together, and the first wall that is lost ends the push
    model: {<<: *plane, building: *box, directions: *xy, storeys: [{id: 1, height: 3 m, mass: 20 t, floor_stiffened: true}], masonry_walls: *four}
    expect: [{at: [x, along], push_ending: wall_lost, on_line: false}]
