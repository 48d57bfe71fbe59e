# A roof is a load on its walls. What it does to them sideways or upwards depends on connections that no model describes.
standard: en1990
entity: floor
source: Statics
confidence: confirmed

inputs:
  roof_anchored:
    entity: building
    title: The roof is anchored to the walls against the uplift of the wind
    yes_no: true
    judgement: true

values:
  has_rafters:
    title: The floor is a pitched roof
    cases:
      - {when: given(pitch), formula: "pitch > 5[deg]"}
      - {title: It is an attic's roof, when: attic, formula: roofed and (roof_pitched or any(w.gable for w in storey.masonry_walls))}
      - formula: not exists(storey.above) and given(roof_pitch) and roof_pitched and loads_from_plan
  net_uplift:
    title: Design uplift of the wind, less the roof's weight
    clause: 6.4.2
    unit: kN/m2
    formula: gamma_Q_dst * c_p_roof * q_p - gamma_G_stb * g_plan

checks:
  roof.thrust:
    title: No thrust of a pitched roof pushes the walls under it
    clause: 6.4.3.1
    also_under: [masonry.lateral, rc_wall.out_of_plane]
    when:
      - {that: has_rafters, otherwise: the floor has no pitch}
      - {that: not existing, otherwise: the overturning of an existing wall takes the thrust that it gives}
      - that: >-
          any(w.combine for w in storey.masonry_walls) or count(rc_storeys) > 0
          or attic and (any(w.combine for w in storey.below.masonry_walls) or count(storey.below.rc_storeys) > 0)
        otherwise: no wall under the roof has generated cases
    require:
      that: roof_tied
      otherwise: "the rafters push the walls, which is not calculated: tie them, or write the walls' cases with `combine: false`"

  roof.uplift:
    title: The wind does not lift the roof off its walls
    clause: 6.4.2
    also_under: masonry.equilibrium
    when:
      - {that: given(c_p_roof) and wind and (given(g_k) or given(g_finishes)), otherwise: the model gives no wind on a roof}
      - {that: "not exists(storey.above) or floors_shaped and A_open > 1[m2]", otherwise: the floor is no roof}
      - {that: net_uplift > 0, otherwise: the roof's weight holds it down}
    require: {that: roof_anchored, otherwise: the wind lifts the roof}

examples:
  - title: A roof that bears straight on the top storey
    model:
      storeys: &storeys [{id: top, height: 3 m, floors: [{id: steep, pitch: 5.1 deg}, {id: flat, pitch: 5 deg}]}]
      masonry_walls: &walls [{id: A, storey: top, combine: true}]
    expect: [{at: [top, steep], roof.thrust: {status: incomplete, missing: [roof_tied]}}, {at: [top, flat], roof.thrust: not_applicable}]
  - {model: {building: {roof_tied: true}, storeys: *storeys, masonry_walls: *walls}, expect: [{at: [top, steep], roof.thrust: pass}]}
  - {model: {building: {roof_tied: false}, storeys: *storeys, rc_walls: [{id: A, h_w: 3 m}]}, expect: [{at: [top, steep], roof.thrust: fail}]}
  - {model: {building: {existing: true}, storeys: *storeys, masonry_walls: *walls}, expect: [{at: [top, steep], roof.thrust: not_applicable}]}
  - {model: {storeys: *storeys, masonry_walls: [{id: A, storey: top, combine: false}]}, expect: [{at: [top, steep], roof.thrust: not_applicable}]}
  - title: 1.5 x 1.2 x 0.5 kN/m2 lifts what weighs less than 1 kN/m2
    model:
      building: &wind {q_p: 0.5 kN/m2, c_p_roof: 1.2}
      storeys: &light
        - {id: low, floors: [{id: inside, g_k: 0.5 kN/m2}]}
        - {id: top, floors: [{id: light, g_k: 0.99 kN/m2}, {id: heavy, g_k: 1.01 kN/m2}, {id: unknown}]}
    expect:
      - {at: [top, light], net_uplift: 0.0090 kN/m2, roof.uplift: {status: incomplete, missing: [roof_anchored]}}
      - {at: [top, heavy], roof.uplift: not_applicable}
      - {at: [top, unknown], roof.uplift: not_applicable}
      - {at: [low, inside], roof.uplift: not_applicable}
  - {model: {building: {<<: *wind, roof_anchored: true}, storeys: *light}, expect: [{at: [top, light], roof.uplift: pass}]}
  - title: The roof of a lower wing
    model:
      building: {<<: *wind, roof_anchored: false, outline: [[0 m, 0 m], [5 m, 0 m], [5 m, 1 m], [0 m, 1 m]]}
      storeys:
        - id: low
          g_k: 0.5 kN/m2
          floors: [{id: wing, outline: [[0 m, 0 m], [2 m, 0 m], [2 m, 1 m], [0 m, 1 m]]}, {id: inside, outline: [[2 m, 0 m], [5 m, 0 m], [5 m, 1 m], [2 m, 1 m]]}]
        - {id: top, floors: [{id: roof, outline: [[1.05 m, 0 m], [5 m, 0 m], [5 m, 1 m], [1.05 m, 1 m]]}]}
    expect: [{at: [low, wing], roof.uplift: fail}, {at: [low, inside], roof.uplift: not_applicable}]
  - title: A roof need not give its pitch to have rafters
    model: {storeys: &attic [{id: ground}, {id: roof, attic: true, floors: [{id: f}]}], masonry_walls: [{id: A, storey: roof, gable: true, combine: true}]}
    expect: {at: [roof, f], roof.thrust: incomplete}
  - {model: {building: {roof_pitch: 30 deg}, storeys: *attic}, expect: {at: [roof, f], has_rafters: true}}
  - {model: {storeys: *attic, masonry_walls: [{id: A, storey: roof}]}, expect: {at: [roof, f], has_rafters: false}}
  - model: {building: {roof_pitch: 30 deg, loads_from_plan: true}, storeys: &two [{id: low, floors: [{id: f}]}, {id: top, floors: [{id: f}]}]}
    expect: [{at: [top, f], has_rafters: true}, {at: [low, f], has_rafters: false}]
  - {model: {building: {roof_pitch: 5 deg, loads_from_plan: true}, storeys: *two}, expect: {at: [top, f], has_rafters: false}}
  - title: A hipped roof has no walls in its attic, and pushes those below
    model: {storeys: &hipped [{id: ground, height: 3 m}, {id: roof, attic: true, height: 2 m, floors: [{id: f, pitch: 30 deg}]}], masonry_walls: [{id: A, storey: ground, combine: true}]}
    expect: {at: [roof, f], roof.thrust: incomplete}
  - {model: {storeys: *hipped, rc_walls: [{id: A, h_w: 3 m}]}, expect: {at: [roof, f], roof.thrust: incomplete}}
  - {model: {storeys: *hipped, masonry_walls: [{id: A, storey: ground, combine: false}]}, expect: {at: [roof, f], roof.thrust: not_applicable}}
