# The simplified method for walls under vertical load and wind, which `vertical_method: simplified` chooses.
standard: en1996-3
entity: masonry_wall
source: Gotovac, thesis, 2016, for the two reduction factors; the conditions of use are recalled
confidence: unconfirmed

inputs:
  floor_spanning:
    title: How the floor spans from its end support
    words: [simple, continuous, two_way_simple, two_way_continuous]
    default: simple
    description: A floor counts as two-way only where its length along the wall is at most twice its span.
tables:
  span_factor:
    title: Effective span over the span
    clause: 4.2.2.3
    by: {spanning: exact}
    rows: [[simple, 1.0], [continuous, 0.7], [two_way_simple, 0.7], [two_way_continuous, 0.5]]

  wind_constants:
    title: Constants for the least thickness under wind, by the ratio of load to strength
    clause: 4.2.1.2
    by: {load_ratio: linear}
    gives: {c_1: "", c_2: ""}
    rows:
      - [0.05, 0.12, 0.017]
      - [0.10, 0.12, 0.019]
      - [0.20, 0.14, 0.022]
      - [0.30, 0.15, 0.025]
      - [0.50, 0.23, 0.031]

functions:
  simple_buckling:
    title: Reduction factor for a slenderness
    clause: 4.2.2.3
    source: Gotovac, thesis, 2016; the Ukrainian and English text of the clause
    confidence: confirmed
    of: {ratio: ""}
    formula: max(0, 0.85 - 0.0011 * ratio^2)

  beyond_face:
    title: A moment puts the load outside the section
    confidence: confirmed
    of: {M: kNm, N: kN}
    formula: M != 0 and abs(M) >= N * t / 2
  too_eccentric:
    entity: masonry_case
    title: A moment leaves too little of the thickness to carry the load
    confidence: confirmed
    of: {M: kNm, N: kN}
    formula: M != 0 and (beyond_face(M, N) or beyond_face(M, N * (1 - N / (A * k_A * f_d))))

values:
  building_height:
    entity: building
    title: Height of the building above the ground
    unit: m
    may_be_given: true
    range: [1 m, 500 m]
    when: count(storeys) > 0
    formula: H_total - ground_level

  h_m:
    entity: building
    title: Greatest height of a building for the simplified method
    description: The standard offers 20, 16 and 12 m by class of execution. The lowest stands here.
    clause: 4.2.1.1(1)P
    national: true
    unit: m
    range: [3 m, 30 m]
    formula: 12[m]

  h_ef_s:
    title: Effective height for the simplified method
    clause: 4.2.2.4
    unit: m
    cases:
      - when: given(h_ef) or given(rho_2)
        formula: h_ef
      - when: floors == concrete and floor_support == intermediate
        formula: 0.75 * h
      - formula: h

  Phi_s_buckling:
    title: Reduction factor for buckling
    clause: 4.2.2.3
    source: Gotovac, thesis, 2016; the Ukrainian and English text of the clause
    confidence: confirmed
    formula: simple_buckling(h_ef_s / t_ef)

  Phi_s_span:
    title: Reduction factor for the rotation of the floor
    clause: 4.2.2.3
    source: Gotovac, thesis, 2016; the Ukrainian and English text of the clause
    confidence: confirmed
    formula: max(0, 1.3 - span_factor(floor_spanning) * l_f / 8[m])

  Phi_s:
    title: Reduction factor of the simplified method
    clause: 4.2.2.3
    source: Gotovac, thesis, 2016; the Ukrainian and English text of the clause
    confidence: confirmed
    cases:
      - when: floor_support == intermediate
        formula: Phi_s_buckling
      - when: floor_support == end
        formula: min(Phi_s_buckling, Phi_s_span)
      - formula: min(Phi_s_buckling, Phi_s_span, 0.4)

  N_max:
    entity: masonry_case
    title: Greatest axial force in the wall's height
    confidence: confirmed
    unit: kN
    formula: max(N_top, N_mid, N_bottom)

  N_min:
    entity: masonry_case
    title: Least axial force in the wall's height
    confidence: confirmed
    unit: kN
    formula: min(N_top, N_mid, N_bottom)

  moments_known:
    entity: masonry_case
    title: The case is generated, and the model tells of moments that bend the wall
    confidence: confirmed
    formula: >-
      exists(combination) and (joints_derived and abs(path.leaning_G) > 0.05 * t * N_G
      or given(e_floor) or floor_moments_given or given(effects) or any(w.leans_on_base for w in walls_above))
  l_f_max:
    entity: masonry_case
    title: Longest span on an end support
    clause: 4.2.1.2
    unit: m
    cases:
      - when: N_max <= (0.2 if unit_group == 1 else 0.1) * A * f_d
        title: Lightly loaded
        formula: 7[m]
      - when: f_d > 2.5[MPa]
        formula: min(4.5[m] + 10 * t, 7[m])
      - formula: min(4.5[m] + 10 * t, 6[m])

  c_wind:
    entity: masonry_case
    title: Constants for the least thickness under wind
    clause: 4.2.1.2
    formula: wind_constants(max(N_min / (A * f_d), 0.05))

  t_wind:
    entity: masonry_case
    title: Least thickness under wind
    clause: 4.2.1.2
    unit: mm
    formula: c_wind.c_1 * abs(W_Ed) * l * h^2 / abs(N_min) + c_wind.c_2 * h

  N_Rd_s:
    entity: masonry_case
    title: Vertical resistance by the simplified method
    clause: 4.2.2.2
    confidence: secondary
    unit: kN
    formula: Phi_s * A * k_A * f_d

checks:
  masonry.simplified:
    entity: masonry_case
    title: Vertical resistance by the simplified method
    clause: 4.2.2.1
    when: {that: vertical_method == simplified, otherwise: the general method of EN 1996-1-1 is chosen, instead: masonry.vertical.mid}
    valid_if:
      - {that: construction != reinforced, otherwise: the simplified method is not for reinforced masonry}
      - {that: situation != accidental, otherwise: the simplified method is not for accidental situations}
      - {that: not earth_on_face, otherwise: the simplified method takes no earth pressure on the face}
      - {that: building_height <= h_m, otherwise: the building is too tall for the simplified method}
      - {that: "l_f <= 7[m]", otherwise: the floors span more than 7 m}
      - that: h <= 3.2[m] or h <= 4[m] and in_ground_storey and building_height > 7[m]
        otherwise: the storey is too high for the simplified method
      - {that: "q_k_floors <= 5[kN/m2]", otherwise: the variable load is above 5 kN/m2}
      - {that: floors != none and not unheld_top, otherwise: no floor holds the top of the wall}
      - {that: walls_aligned, otherwise: the walls do not stand on each other}
      - {that: "floor_bearing >= max(0.4 * t, 75[mm])", otherwise: the floor bears on less than 0.4 t or 75 mm}
      - {that: phi_inf <= 2, otherwise: the creep coefficient is above 2}
      - {that: h_ef_s / t_ef <= 27, otherwise: the slenderness is above 27}
      - {that: "A >= 0.04[m2]", otherwise: the standard does not cover a plan area below 0.04 m2}
      - {that: floor_support == intermediate or l_f <= l_f_max, otherwise: the floor spans too far for this end support}
      - that: floor_support == intermediate and not takes_pressure or W_Ed == 0 or t >= t_wind
        otherwise: the wall is too thin for its wind load under the simplified method
    require:
      - N_max <= N_Rd_s
      - {that: N_min >= 0, otherwise: the wall is in net tension}
      # The method needs no moments, but cannot stand for one that is known to overturn or crush the wall.
      - that: >-
          not ((given(M_top) or moments_known) and too_eccentric(M_top, N_top)
          or (given(M_mid) or moments_known) and too_eccentric(M_mid, N_mid)
          or (given(M_bottom) or moments_known) and too_eccentric(M_bottom, N_bottom))
        otherwise: the load lies outside the section, or too near its face

refuse:
  - {if: given(floor_bearing) and floor_bearing > t, at: floor_bearing, because: the floor cannot bear on more than the wall's thickness}

examples:
  - entity: masonry_case
    given: &wall
      vertical_method: simplified
      construction: unreinforced
      building_height: 12 m
      walls_aligned: true
      t: 200 mm
      l: 2 m
      h: 3 m
      floors: concrete
      floor_support: intermediate
      l_f: 7 m
      floor_bearing: 80 mm
      q_k_floors: 5 kN/m2
      phi_inf: 2
      unit_group: 2
      f_k: 5 MPa
      gamma_M: 2
      situation: persistent
      N_Ed: 300 kN
    expect: {Phi_s: 0.7108, masonry.simplified: {status: pass, utilisation: 0.4221}}
  - {entity: masonry_case, given: {<<: *wall, N_top: 100 kN, N_bottom: 711 kN}, expect: {masonry.simplified: fail}}
  - {entity: masonry_case, given: {<<: *wall, N_top: -0.1 kN}, expect: {masonry.simplified: fail}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 0 kN}, expect: {masonry.simplified: pass}}
  - {entity: masonry_case, given: {<<: *wall, vertical_method: general}, expect: {masonry.simplified: not_applicable}}
  - {entity: masonry_case, given: {<<: *wall, l: 0.2 m, N_Ed: 10 kN}, expect: {N_Rd_s: 58.28 kN, masonry.simplified: pass}}
  - {entity: masonry_case, given: {<<: *wall, floors: timber}, expect: {Phi_s: 0.6025}}
  - {entity: masonry_case, given: {<<: *wall, h_ef: 4 m}, expect: {Phi_s: 0.4100}}
  - {entity: masonry_case, given: {<<: *wall, rho_2: 2}, expect: {Phi_s: 0.000}}
  - {entity: masonry_case, given: {<<: *wall, f_k: 4 MPa, gamma_M_d: 2, N_Ed: 400 kN, M_top: -19.9 kNm, M_mid: 19.9 kNm, M_bottom: 19.9 kNm}, expect: {masonry.simplified: pass}}
  - {entity: masonry_case, given: {<<: *wall, M_top: -30 kNm}, expect: {masonry.simplified: fail}}
  - {entity: masonry_case, given: {<<: *wall, M_mid: 30 kNm}, expect: {masonry.simplified: fail}}
  - {entity: masonry_case, given: {<<: *wall, M_bottom: 1 kNm, N_Ed: 0 kN}, expect: {masonry.simplified: fail}}
  - {entity: masonry_case, given: {<<: *wall, M_bottom: 0 kNm, N_Ed: 0 kN}, expect: {masonry.simplified: pass}}
  # Conditions of use
  - {entity: masonry_case, given: {<<: *wall, construction: reinforced}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, situation: accidental}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, building_height: 12.1 m}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, l_f: 7.01 m}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, q_k_floors: 5.01 kN/m2}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, floors: none}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, walls_aligned: false}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, floor_bearing: 79.9 mm}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, t: 175 mm, floor_bearing: 74.9 mm}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, phi_inf: 2.01}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, l: 0.199 m}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, h_ef: 5.41 m}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, h: 3.21 m, in_ground_storey: false}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, h: 4.01 m, in_ground_storey: true}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, h: 4 m, in_ground_storey: true, building_height: 7 m}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, t: 175 mm, floor_bearing: 75 mm}, expect: {masonry.simplified: pass}}
  - {entity: masonry_case, given: {<<: *wall, h_ef: 5.4 m, N_Ed: 10 kN}, expect: {masonry.simplified: pass}}
  - {entity: masonry_case, given: {<<: *wall, h: 3.2 m}, expect: {masonry.simplified: pass}}
  - {entity: masonry_case, given: {<<: *wall, h: 4 m, in_ground_storey: true, building_height: 7.01 m}, expect: {masonry.simplified: pass}}
  - model:
      storeys: [{id: ground, height: 3 m}, {id: first, height: 2.8 m}]
    expect:
      - {at: [], building_height: 5.800 m}
  # End supports
  - {entity: masonry_case, given: {<<: *wall, floor_support: end, l_f: 6 m}, expect: {masonry.simplified: {status: incomplete, missing: [W_Ed]}}}
  - {entity: masonry_case, given: {<<: *wall, floor_support: end, l_f: 6 m, W_Ed: 0 kN/m2}, expect: {Phi_s: 0.5500, masonry.simplified: pass}}
  - {entity: masonry_case, given: {<<: *wall, floor_support: end, l_f: 6.01 m, W_Ed: 0 kN/m2}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, floor_support: end, l_f: 4 m}, expect: {Phi_s: 0.6025}}
  - {entity: masonry_case, given: {<<: *wall, floor_support: top_end, l_f: 4 m}, expect: {Phi_s: 0.4000}}
  - {entity: masonry_case, given: {<<: *wall, floor_support: top_end, l_f: 11 m}, expect: {Phi_s: 0.000}}
  - {entity: masonry_case, given: {<<: *wall, floor_support: top_end, h: 4.4 m}, expect: {Phi_s: 0.3176}}
  - {entity: masonry_case, given: {<<: *wall, floor_spanning: continuous}, expect: {Phi_s_span: 0.6875}}
  - {entity: masonry_case, given: {<<: *wall, floor_spanning: two_way_simple}, expect: {Phi_s_span: 0.6875}}
  - {entity: masonry_case, given: {<<: *wall, floor_spanning: two_way_continuous}, expect: {Phi_s_span: 0.8625}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 100 kN}, expect: {l_f_max: 7.000 m}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 100.1 kN}, expect: {l_f_max: 6.000 m}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 200 kN, unit_group: 1}, expect: {l_f_max: 7.000 m}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 200.1 kN, unit_group: 1}, expect: {l_f_max: 6.000 m}}
  - {entity: masonry_case, given: {<<: *wall, t: 140 mm}, expect: {l_f_max: 5.900 m}}
  - {entity: masonry_case, given: {<<: *wall, f_k: 5.01 MPa}, expect: {l_f_max: 6.500 m}}
  - {entity: masonry_case, given: {<<: *wall, f_k: 5.01 MPa, t: 300 mm}, expect: {l_f_max: 7.000 m}}
  # Wind
  - {entity: masonry_case, given: {<<: *wall, lateral_method: eccentricity}, expect: {masonry.simplified: {status: incomplete, missing: [W_Ed]}}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 20 kN, W_Ed: -2 kN/m2}, expect: {t_wind: 267.0 mm, masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 75 kN, W_Ed: -2 kN/m2}, expect: {t_wind: 111.6 mm, masonry.simplified: pass}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 150 kN, W_Ed: -2 kN/m2}, expect: {t_wind: 92.70 mm, masonry.simplified: pass}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 250 kN, W_Ed: -2 kN/m2}, expect: {t_wind: 91.38 mm, masonry.simplified: pass}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 400 kN, W_Ed: -2 kN/m2}, expect: {t_wind: 101.1 mm, masonry.simplified: pass}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 500 kN, W_Ed: -2 kN/m2}, expect: {t_wind: 109.6 mm, masonry.simplified: pass}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 501 kN, W_Ed: 2 kN/m2}, expect: {masonry.simplified: out_of_range}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: -20 kN, W_Ed: 2 kN/m2}, expect: {t_wind: 267.0 mm}}
  - {entity: masonry_case, given: {<<: *wall, N_Ed: 0 kN, W_Ed: 0 kN/m2}, expect: {masonry.simplified: pass}}
  - {model: {storeys: [{id: only, height: 3 m}]}, expect: [{at: [], building_height: 3.000 m}]}
  - {given: {t: 200 mm, floor_bearing: 201 mm}, expect: {refused: more than the wall's thickness}}
  - title: A stress block of 2 MPa carries 400 kN no more than 50 mm off centre
    entity: masonry_case
    given: {<<: *wall, f_k: 4 MPa, gamma_M_d: 2, N_Ed: 400 kN, M_top: 20.1 kNm}
    expect: {masonry.simplified: fail}
  - title: The moments of generated cases count too
    model:
      building: {building_height: 3 m, wind: false, snow: false}
      types:
        wall: {vertical_method: simplified, construction: unreinforced, t: 200 mm, l: 2 m, h: 3 m, floors: concrete, floor_support: intermediate,
               walls_aligned: true, l_f: 4 m, floor_bearing: 200 mm, q_k_floors: 2 kN/m2, phi_inf: 1, f_k: 4 MPa, gamma_M: 2, G_wall: 20 kN, G_floor: 100 kN, Q_floor: 0 kN}
      masonry_walls: [{id: near, type: wall, e_floor: 50 mm}, {id: far, type: wall, e_floor: 90 mm}]
    expect: [{at: [near, Gsup], masonry.simplified: pass}, {at: [far, Gsup], masonry.simplified: fail}]
  - {given: {ground_level: 2.5 m, storeys: [{id: cellar, height: 3 m}, {id: ground, height: 3 m}]}, expect: {building_height: 3.500 m}}
  - title: A balcony's moment counts once it moves the permanent load by a twentieth of the thickness
    model:
      building: {snow: false, wind: false, seismic: false}
      types: {wall: {t: 30 cm, N_G: 100 kN, N_Q: 0 kN, joints_derived: true}}
      masonry_walls:
        - {id: A, type: wall, path: {leaning_G: -1.6 kNm}}
        - {id: B, type: wall, path: {leaning_G: 1.4 kNm}}
        - {id: C, type: wall, e_floor: 20 mm, path: {G: 9 kN}, combine: false, cases: [{id: own}]}
    expect: [{at: [A, Gsup], moments_known: true}, {at: [B, Gsup], moments_known: false}, {at: [C, own], moments_known: false}]
