# A strip is no beam. Under a wide opening it bears only as far as the piers' loads spread, at 45 degrees, which is Tiebeam's figure.
standard: en1997-1
entity: footing
source: Statics
confidence: confirmed

inputs:
  strips_span_openings:
    entity: building
    title: The strips have bars along their length, designed elsewhere to spread the loads of piers and beams
    yes_no: true
    judgement: true

functions:
  gathered:
    entity: building
    title: Length of wall that a pier carries, over the length of ground that it loads
    of: {length: m, before: m, after: m, spread: m}
    formula: (length + before + after) / (length + min(before, spread) + min(after, spread))

values:
  k_gathered:
    entity: pier
    title: Factor by which the pier gathers the wall's load on the ground
    formula: >-
      gathered(l_pier, (pier_start - below.pier_end) / 2 if exists(below) else pier_start,
               (above.pier_start - pier_end) / 2 if exists(above) else l - pier_end,
               footing.depth + min((o.sill if given(o.sill) else 0) for o in openings if o.offset <= pier_end and pier_start <= o.offset + o.width))
  k_gathered_rc:
    entity: rc_pier
    title: Factor by which the pier gathers the wall's load on the ground
    formula: >-
      gathered(l_pier, (pier_start - below.pier_end) / 2 if exists(below) else pier_start,
               (above.pier_start - pier_end) / 2 if exists(above) else l_w - pier_end,
               footing.depth + min((k.opening.sill if given(k.opening.sill) else 0) for k in holes))
  k_under_piers:
    title: Greatest such factor on the footing
    formula: >-
      max(join(join([1], [max(p.k_gathered for p in w.piers) for w in walls_on_top if w.piers_placed]),
               [max(p.k_gathered_rc for p in w.lowest.piers) for w in rc_on_top if w.pierced and n_levels > 0 and w.lowest.has_holes]))
  sigma_under_pier:
    entity: footing_case
    title: Design pressure on the ground under that pier
    unit: kPa
    formula: sigma_Ed * (1 + (k_under_piers - 1) * (N_top / N_Ed if exists(combination) and not given(N_Ed) else 1))
  q_under_beams:
    title: Greatest line load under a beam on the footing's walls, beyond the average
    unit: kN/m
    formula: max(join([0[kN/m]], [w.q_beyond_base for w in walls_on_top]))
  sigma_under_beam:
    entity: footing_case
    title: Design pressure on the ground under that beam
    unit: kPa
    formula: sigma_Ed * (1 + q_under_beams * L / N_Ed)

checks:
  footing.bearing.beams:
    entity: footing_case
    title: Pressure on the ground under a beam that bears on the wall
    clause: 6.5.2.1(1)P
    when:
      - {that: exists(combination) and combination.heavy, otherwise: the case does not hold the beams' design loads}
      - {that: q_under_beams > 0, otherwise: the loads of the beams spread along the whole wall}
      - {that: not (given(strips_span_openings) and strips_span_openings), otherwise: the strip's bars are designed elsewhere}
    valid_if:
      that: sigma_under_beam <= sigma_Rd_d or not strips_span_openings
      otherwise: the strip needs bars along its length
    require: sigma_under_beam <= sigma_Rd_d
  footing.bearing.piers:
    entity: footing_case
    title: Pressure on the ground under the piers beside a wide opening
    clause: 6.5.2.1(1)P
    when:
      - {that: k_under_piers > 1, otherwise: the loads spread under all the openings}
      - {that: not (given(strips_span_openings) and strips_span_openings), otherwise: the strip's bars are designed elsewhere}
    valid_if:
      that: sigma_under_pier <= sigma_Rd_d or not strips_span_openings
      otherwise: the strip needs bars along its length
    require: sigma_under_pier <= sigma_Rd_d

examples:
  - title: >-
      A beam of 200 kN spreads over 0.2 + 2 x 3 / tan 60 = 3.664 m of a wall of 8 m, which is 54.58 kN/m in place of 25.
      The ground takes (1.35 x 120 + 200) / 4 + 29.58 / 0.5 = 149.7 kPa
    model:
      building: &calm {snow: false, wind: false, seismic: false, gravity_shear: false, floor_moments: false, strips_span_openings: false}
      types: &beamed
        wall:
          {t: 30 cm, l: 8 m, h: 3 m, unit_weight: 10 kN/m3, N_G: 100 kN, N_Q: 0 kN, category: A,
           concentrated_loads: [{N_Edc: 200 kN, a_1: 3.9 m, l_b: 0.2 m, h_c: 3 m}]}
        base: {B: 0.5 m, L: 8 m, depth: 0.9 m, G_footing: 20 kN, G_stem: 0 kN, offset_B: 0 m, offset_L: 0 m, sigma_Rd: 149 kPa}
      masonry_walls: &under_beams
        - {id: A, type: wall, footing: weak}
        - {id: B, type: wall, footing: strong}
        - {id: C, type: wall, footing: plain, concentrated_loads: []}
      footings: &three [{id: weak, type: base}, {id: strong, type: base, sigma_Rd: 150 kPa}, {id: plain, type: base}]
    expect:
      - {at: [weak, Gsup], sigma_under_beam: 149.7 kPa, footing.bearing: pass, footing.bearing.beams: fail}
      - {at: [strong, Gsup], footing.bearing.beams: pass}
      - {at: [plain, Gsup], footing.bearing.beams: not_applicable}
  - model: {building: {<<: *calm, strips_span_openings: true}, types: *beamed, masonry_walls: *under_beams, footings: *three}
    expect: {at: [weak, Gsup], footing.bearing.beams: not_applicable}
  - title: Piers of 1 m beside a gate of 5 m load 2 x 1.9 m of a strip of 7 m, so 280 kN press with 280 / (0.5 x 3.8) = 147.4 kPa
    model:
      building: {strips_span_openings: false}
      types:
        wall: &wall {t: 30 cm, l: 7 m}
        base: &base {B: 0.5 m, L: 7 m, depth: 0.9 m, combine: false}
      masonry_walls:
        - &gate {id: gate, type: wall, footing: weak, openings: [{offset: 1 m, width: 5 m, height: 2 m}]}
        - {id: window, type: wall, footing: strong, openings: [{offset: 1 m, width: 4 m, height: 1 m, sill: 0.6 m}]}
        - {id: door, type: wall, footing: plain, openings: [{offset: 1 m, width: 1.8 m, height: 2 m, sill: 0 m}]}
        - {id: first, type: wall, footing: start, openings: [{offset: 0 m, width: 2 m, height: 2 m}]}
        - {id: last, type: wall, footing: end, openings: [{offset: 5 m, width: 2 m, height: 2 m}]}
      footings:
        - &weak {id: weak, type: base, sigma_Rd: 147 kPa, cases: &cases [{id: c, situation: persistent, N_Ed: 280 kN, M_B: 0 kNm, M_L: 0 kNm}]}
        - {id: strong, type: base, sigma_Rd: 97 kPa, cases: *cases}
        - {id: plain, type: base, cases: *cases}
        - {id: start, type: base}
        - {id: end, type: base}
    expect:
      - {at: [weak, c], sigma_under_pier: 147.4 kPa, footing.bearing.piers: fail}
      - {at: [strong, c], sigma_under_pier: 96.00 kPa, footing.bearing.piers: pass}
      - {at: [plain, c], footing.bearing.piers: not_applicable}
      - {at: [start], k_under_piers: 1.186}
      - {at: [end], k_under_piers: 1.186}
  - model: {types: &types {wall: *wall, base: *base}, masonry_walls: [*gate], footings: [*weak]}
    expect: {at: [weak, c], footing.bearing.piers: {status: incomplete, missing: [strips_span_openings]}}
  - model: {building: {strips_span_openings: true}, types: *types, masonry_walls: [*gate], footings: [*weak]}
    expect: {at: [weak, c], footing.bearing.piers: not_applicable}
  - title: The footing's own weight stays spread, so (1.35 x 20 + 2 x 1.35 x 100) / 3.5 = 84.86 kPa
    model:
      building: {snow: false, wind: false, seismic: false, gravity_shear: false, floor_moments: false}
      footings:
        - {id: F, B: 0.5 m, L: 7 m, depth: 0.9 m, k_under_piers: 2, N_G: 100 kN, N_Q: 0 kN, combine: true, category: A, G_footing: 20 kN, G_stem: 0 kN, offset_B: 0 m, offset_L: 0 m}
    expect: {at: [F, Gsup], sigma_under_pier: 84.86 kPa}
  - title: A concrete wall with a gate from 1 m to 5 m, whose first pier carries 3 m and loads 2.1 m
    model:
      storeys: [{id: cellar, height: 3 m}]
      rc_walls: [{id: W, l_w: 7 m, h_w: 3 m, footing: F, openings: [{offset: 1 m, width: 4 m, height: 2 m, sill: 0.2 m}]}]
      footings: [{id: F, depth: 0.9 m}]
    expect: [{at: [F], k_under_piers: 1.429}, {at: [W, cellar, pier-2], k_gathered_rc: 1.290}]
