# A strip is no beam. Under a wide opening it bears only as far as the piers' loads spread, at 45 degrees, which is Tiebeam's figure.
standard: en1997-1
entity: footing
source: Statics
confidence: confirmed

inputs:
  strips_span_openings:
    entity: building
    title: Under wide openings the strips have bars along their length, designed elsewhere to spread the piers' loads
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

checks:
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
