# The limits on storey drift and on second-order effects.
standard: en1998-1
entity: building
source: Černac 2006, which quotes 4.3.4(1)P, 4.4.2.2(2) and 4.4.3.2
confidence: confirmed

inputs:
  partitions:
    title: How the non-structural elements follow the drift
    clause: 4.4.3.2(1)
    words: [brittle, ductile, isolated]
    default: brittle
  drift_verified:
    title: The external analysis shows that drift and second-order effects are within their limits (or list the storeys)
    clause: 4.4.3.2(1)
    yes_no: true
    judgement: true

tables:
  drift_limit_table:
    title: Limits on the storey drift, as a part of the storey height
    symbol: k_drift
    clause: 4.4.3.2(1)
    equation: 4.31 to 4.33
    by: {partitions: exact}
    rows: [[brittle, 0.005], [ductile, 0.0075], [isolated, 0.010]]

values:
  nu_damage:
    title: Reduction to the earthquake for damage limitation
    clause: 4.4.3.2(2)
    national: true
    range: [0.1, 1]
    formula: 0.4 if importance_class in [III, IV] else 0.5

  secondary_bearing:
    entity: masonry_wall
    title: The wall is secondary, and may carry a floor or another wall
    formula: not primary and (count(walls_above) > 0 or not (given(A_trib) and bears_no_floor))

checks:
  seismic.drift.damage:
    entity: storey_direction
    title: Storey drift limits the damage
    clause: 4.4.3.2(1)
    unit: mm
    when:
      - {that: seismic, otherwise: the model describes no earthquake}
      - {that: seismic_analysis != none, otherwise: a simple building is not analysed}
      - &no_attic {that: not storey.attic, otherwise: an attic moves with the storey under it}
    require: d_r_most * nu_damage <= drift_limit_table(partitions) * storey.height

  seismic.drift.second_order:
    entity: storey_direction
    title: Second-order effects are small, or allowed for
    clause: 4.4.2.2(4)P
    source: Open-source programs that cite the clause
    confidence: secondary
    when:
      - {that: seismic, otherwise: the model describes no earthquake}
      - {that: seismic_analysis != none, otherwise: a simple building is not analysed}
      - *no_attic
    valid_if:
      - that: not analysed or not 0.20 < theta <= 0.3
        otherwise: "theta is above 0.2, which calls for a second-order analysis"
      - that: analysed or not 0.10 < theta <= 0.3 or second_order_included
        otherwise: "theta is above 0.1, so the given forces must include second-order effects"
    require: theta <= 0.3

  seismic.drift.secondary:
    entity: storey_direction
    title: Secondary walls keep carrying their load at the storey's drift
    description: Their drift is held to that at which a masonry pier is significantly damaged in shear.
    clause: 4.2.2(1)P
    source: As recalled, with the drift limit of EN 1998-3
    confidence: unconfirmed
    unit: mm
    when:
      - {that: seismic and seismic_analysis != none, otherwise: no earthquake is analysed}
      - {that: any(w.secondary_bearing for w in masonry_walls), otherwise: no secondary wall carries a load}
      - that: any(w.secondary_bearing and not runs_along(w.angle, angle + 90[deg]) for w in storey.masonry_walls)
        otherwise: no secondary wall in this direction carries a load
    require: d_r_secondary <= min(w.drift_shear for w in storey.masonry_walls if w.secondary_bearing) * storey.height

  seismic.drift.external:
    title: Drift and second-order effects of a model without storeys
    clause: 4.4.3.2(1)
    when:
      - {that: seismic_analysis == external, otherwise: the forces do not come from another analysis}
      - {that: n_levels == 0, otherwise: the storeys are checked one by one}
    require: drift_verified

examples:
  - {entity: storey_direction, given: {a_g: 0.2 g, theta: 0.20}, expect: {second_order: 1.250, seismic.drift.second_order: pass}}
  - {entity: storey_direction, given: {a_g: 0.2 g, theta: 0.201}, expect: {second_order: out_of_range, seismic.drift.second_order: out_of_range}}
  - {entity: storey_direction, given: {a_g: 0.2 g, theta: 0.3}, expect: {seismic.drift.second_order: out_of_range}}
  - {entity: storey_direction, given: {a_g: 0.2 g, theta: 0.301}, expect: {seismic.drift.second_order: fail}}
  - {entity: storey_direction, given: &external {a_g: 0.2 g, seismic_analysis: external, theta: 0.10}, expect: {d_r: unknown, seismic.drift.second_order: pass}}
  - {entity: storey_direction, given: {<<: *external, theta: 0.101}, expect: {seismic.drift.second_order: out_of_range}}
  - {entity: storey_direction, given: {<<: *external, theta: 0.3}, expect: {seismic.drift.second_order: out_of_range}}
  - {entity: storey_direction, given: {<<: *external, theta: 0.301}, expect: {seismic.drift.second_order: fail}}
  - {entity: storey_direction, given: {<<: *external, theta: 0.3, second_order_included: true}, expect: {seismic.drift.second_order: pass}}
  - model:
      building: {a_g: 0.2 g, importance_class: I}
      storeys: &storey [{id: ground, height: 3 m}]
      directions: &drifts [{id: x, storeys: [{id: ground, d_r: 30 mm}]}, {id: y, storeys: [{id: ground, d_r: 30.1 mm}]}]
    expect:
      - {at: [x, ground], seismic.drift.damage: {status: pass, utilisation: 1.000}}
      - {at: [y, ground], seismic.drift.damage: fail}
  - model: {building: {importance_class: III, partitions: ductile}, storeys: *storey, directions: *drifts}
    expect: [{at: [x, ground], seismic.drift.damage: {utilisation: 0.5333}}]
  - model: {building: {importance_class: IV, partitions: isolated}, storeys: *storey, directions: *drifts}
    expect: [{at: [x, ground], seismic.drift.damage: {utilisation: 0.4000}}]
  - entity: storey_direction
    given: {a_g: 0.2 g, seismic_analysis: none}
    expect: &not_asked {seismic.drift.damage: not_applicable, seismic.drift.second_order: not_applicable}
  - {entity: storey_direction, given: {theta: 0.5}, expect: *not_asked}
  - {given: {seismic_analysis: external}, expect: {seismic.drift.external: {status: incomplete, missing: [drift_verified]}}}
  - {given: {seismic_analysis: external, drift_verified: true}, expect: {seismic.drift.external: pass}}
  - {given: {seismic_analysis: external, drift_verified: false}, expect: {seismic.drift.external: fail}}
  - {given: {seismic_analysis: external, storeys: *storey}, expect: {seismic.drift.external: not_applicable}}
  - {given: {a_g: 0.2 g}, expect: {seismic.drift.external: not_applicable}}
  - title: A secondary wall under a floor follows a drift of 0.4 %
    model:
      building: {a_g: 0.2 g}
      storeys: [{id: 1, height: 3 m}, {id: 2, height: 3 m}, {id: 3, height: 3 m}]
      directions: [{id: x, storeys: [{id: 1, d_r: 12.1 mm}, {id: 2, d_r: 12 mm}]}, {id: y}]
      masonry_walls:
        - {id: under-a-wall, storey: 1, direction: x, primary: false, A_trib: 0 m2}
        - {id: tough, storey: 1, direction: x, primary: false, A_trib: 5 m2, drift_shear: 0.6 %}
        - {id: under-a-floor, storey: 2, direction: x, primary: false, A_trib: 5 m2, rests_on: under-a-wall}
        - {id: infill, storey: 3, direction: x, primary: false, A_trib: 0 m2, carried_elsewhere: true}
        - {id: primary, storey: 3, direction: x, carried_elsewhere: true}
    expect:
      - {at: [x, 1], seismic.drift.secondary: fail}
      - {at: [x, 2], seismic.drift.secondary: {status: pass, utilisation: 1.000}}
      - {at: [x, 3], seismic.drift.secondary: not_applicable}
      - {at: [y, 1], seismic.drift.secondary: not_applicable}
  - model:
      building: {seismic: true, seismic_analysis: lateral_force}
      storeys: [{id: 1, height: 3 m}]
      directions: [{id: x, storeys: [{id: 1, d_r_secondary: 9 mm}]}, {id: y, storeys: [{id: 1, d_r_secondary: 9 mm}]}]
      masonry_walls: [{id: A, storey: 1, secondary_bearing: true, angle: 0 deg, drift_shear: 0.4 %}, {id: B, storey: 1, secondary_bearing: false, angle: 0 deg}]
    expect: [{at: [x, 1], seismic.drift.secondary: pass}, {at: [y, 1], seismic.drift.secondary: not_applicable}]
