# What every masonry building needs: tied floors, walls in two directions, and shear walls of sound proportions.
standard: en1998-1
entity: masonry_wall
source: EN 1998-1 9.5.1, as recalled
confidence: unconfirmed

inputs:
  floors_tied:
    entity: building
    title: Floors and walls are tied together in all three directions, and the floors act as diaphragms
    clause: 9.5.1(1)P
    yes_no: true
    judgement: true

values:
  geometry_limits:
    title: Limits on the geometry of this wall
    clause: 9.5.1(5)
    cases:
      - when: construction != unreinforced
        formula: shear_wall_limits(construction)
      - when: unit_material == natural_stone
        formula: shear_wall_limits('natural_stone')
      - when: low_seismicity
        formula: shear_wall_limits('unreinforced_low_seismicity')
      - formula: shear_wall_limits('unreinforced')

  pier_ratio:
    title: Least ratio of a pier's length to the height of an opening beside it
    clause: 9.5.1(5)
    may_be_given: true
    range: [0, 2000]
    cases:
      - when: piers_joined
        title: The piers run on into the other pieces of the wall
        formula: min(run_ratios) if count(run_ratios) > 0 else l_whole / h_beside
      - when: solid
        formula: l / h_beside
      - when: count(openings) > 0
        formula: >-
          min(join([o.pier_before / o.height for o in openings if o.pier_before > 0],
                   [o.pier_after / o.height for o in openings if o.pier_after > 0]))

  has_masonry:
    entity: building
    title: The building relies on masonry walls in an earthquake
    confidence: confirmed
    formula: seismic and any(w.primary for w in masonry_walls)

  grid_angle:
    entity: storey
    title: Angle of the square grid that the primary walls follow best
    source: Geometry
    confidence: confirmed
    unit: deg
    formula: >-
      atan2(sum(sin(4 * w.angle) for w in masonry_walls if w.primary), sum(cos(4 * w.angle) for w in masonry_walls if w.primary)) / 4

functions:
  walls_cross:
    entity: storey
    title: Primary walls run along a line and at right angles to it
    source: Geometry
    confidence: confirmed
    of: {bearing: deg}
    formula: >-
      any(runs_along(w.angle, bearing) for w in masonry_walls if w.primary)
      and any(runs_along(w.angle, bearing + 90[deg]) for w in masonry_walls if w.primary)

checks:
  masonry.seismic.floors_tied:
    entity: building
    title: Floors and walls are tied together
    clause: 9.5.1(1)P
    guards: &simple_claim [seismic.simple_building.importance]
    when: {that: has_masonry, otherwise: the model describes no masonry building in an earthquake}
    require: floors_tied

  masonry.seismic.two_directions:
    entity: storey
    title: Shear walls run in two directions at right angles
    clause: 9.5.1(4)P
    guards: *simple_claim
    when:
      - {that: has_masonry, otherwise: the model describes no masonry building in an earthquake}
      - {that: sways, otherwise: the storey is a rigid basement or an attic}
      - {that: not has_rc_walls or z_fixed > 0 and count(rc_storeys) == 0, otherwise: the building has concrete walls as well}
      - {that: walls_in_storeys, otherwise: the model does not hold the walls of the whole building}
    valid_if: {that: count(masonry_walls) > 0, otherwise: the model holds none of the storey's walls}
    require:
      that: any(walls_cross(d.angle) for d in directions) or walls_cross(grid_angle)
      otherwise: the storey's shear walls do not run in two directions at right angles

  masonry.seismic.geometry.thickness:
    title: Thickness of a shear wall
    clause: 9.5.1(5)
    guards: *simple_claim
    when: {that: shear_wall, otherwise: the wall is not relied on in an earthquake}
    require: t_ef >= geometry_limits.t_ef

  masonry.seismic.geometry.slenderness:
    title: Slenderness of a shear wall
    clause: 9.5.1(5)
    guards: *simple_claim
    when: {that: shear_wall, otherwise: the wall is not relied on in an earthquake}
    require:
      - slenderness <= geometry_limits.slenderness or h_ef_max / t_ef <= geometry_limits.slenderness
      - h_ef_min / t_ef <= geometry_limits.slenderness

  masonry.seismic.geometry.length:
    title: Length of the piers of a shear wall
    clause: 9.5.1(5)
    guards: *simple_claim
    when:
      - {that: shear_wall, otherwise: the wall is not relied on in an earthquake}
      - {that: primary_part == 1, otherwise: "the piers that are too short are secondary, and the others are long enough"}
      - {that: geometry_limits.length > 0, otherwise: this kind of masonry has no least length}
    require:
      that: pier_ratio >= geometry_limits.length
      otherwise: "a pier is too short to be a shear wall: lengthen it, or model it apart with `primary: false`"

examples:
  - {entity: building, given: {has_masonry: true, floors_tied: true}, expect: {masonry.seismic.floors_tied: pass}}
  - {entity: building, given: {seismic: true, floors_tied: false, masonry_walls: [{id: A}, {id: B, primary: false}]}, expect: {masonry.seismic.floors_tied: fail}}
  - {entity: building, given: {seismic: true}, expect: {masonry.seismic.floors_tied: not_applicable}}
  - {entity: building, given: {masonry_walls: [{id: A}]}, expect: {masonry.seismic.floors_tied: not_applicable}}
  - model:
      building: {seismic: true}
      storeys: [{id: ground}, {id: first}]
      masonry_walls:
        - {id: A, storey: ground, angle: 190 deg}
        - {id: B, storey: ground, angle: 80 deg}
        - {id: skew, storey: ground, angle: 45 deg}
        - {id: skew-too, storey: ground, angle: 225 deg}
        - {id: C, storey: first, angle: 0 deg}
        - {id: D, storey: first, angle: 69.5 deg}
        - {id: E, storey: first, angle: 90 deg, primary: false}
    expect:
      - {at: [ground], masonry.seismic.two_directions: pass}
      - {at: [first], masonry.seismic.two_directions: fail}
  - title: A building that is turned against the directions, and one that is not square
    model:
      building: {seismic: true}
      storeys: [{id: turned}, {id: askew}]
      masonry_walls:
        - {id: A, storey: turned, angle: 30 deg}
        - {id: B, storey: turned, angle: 124 deg}
        - {id: C, storey: turned, angle: 0 deg, primary: false}
        - {id: D, storey: askew, angle: 30 deg}
        - {id: E, storey: askew, angle: 99 deg}
    expect:
      - {at: [turned], grid_angle: 32.00 deg, masonry.seismic.two_directions: pass}
      - {at: [askew], masonry.seismic.two_directions: fail}
  - model:
      building: {seismic: true}
      storeys: [{id: ground}]
      masonry_walls: [{id: A, storey: ground, direction: x}]
      rc_walls: [{id: core, direction: y}]
    expect:
      - {at: [ground], masonry.seismic.two_directions: not_applicable}
  - title: Walls that the model leaves out are no failure
    model: {building: {seismic: true}, storeys: &two [{id: ground}, {id: first}], masonry_walls: &one [{id: A, storey: ground, direction: x}]}
    expect:
      - {at: [ground], masonry.seismic.two_directions: fail}
      - {at: [first], masonry.seismic.two_directions: out_of_range}
  - model: {building: {seismic_analysis: external}, storeys: *two, masonry_walls: *one}
    expect: [{at: [ground], masonry.seismic.two_directions: not_applicable}]
  - title: Natural stone, on all three limits
    given: {seismic: true, construction: unreinforced, unit_material: natural_stone, t: 350 mm, h_ef: 3.15 m, l: 1.5 m, h: 3 m}
    expect:
      masonry.seismic.geometry.thickness: {status: pass, utilisation: 1.000}
      masonry.seismic.geometry.slenderness: {status: pass, utilisation: 1.000}
      masonry.seismic.geometry.length: {status: pass, utilisation: 1.000}
  - given: {seismic: true, low_seismicity: false, construction: unreinforced, unit_material: clay, t: 200 mm, h_ef: 3 m, l: 0.8 m, h_beside: 2.2 m}
    expect:
      masonry.seismic.geometry.thickness: {status: fail, utilisation: 1.200}
      masonry.seismic.geometry.slenderness: {status: fail, utilisation: 1.250}
      masonry.seismic.geometry.length: {status: fail, utilisation: 1.100}
  - given: {seismic: true, low_seismicity: true, construction: unreinforced, unit_material: clay, t: 200 mm, h_ef: 2.7 m, l: 0.8 m, h_beside: 2.2 m}
    expect:
      masonry.seismic.geometry.thickness: {status: pass, utilisation: 0.8500}
      masonry.seismic.geometry.slenderness: {status: pass, utilisation: 0.9000}
      masonry.seismic.geometry.length: {status: pass, utilisation: 0.9625}
  - title: The pier between a window and a door is measured against the door
    given:
      seismic: true
      construction: confined
      t: 250 mm
      h_ef: 3 m
      l: 5 m
      openings: [{offset: 0 m, width: 1.2 m, height: 1.2 m}, {offset: 1.8 m, width: 1 m, height: 2.2 m}]
    expect:
      masonry.seismic.geometry.thickness: {status: pass, utilisation: 0.9600}
      masonry.seismic.geometry.slenderness: {status: pass, utilisation: 0.8000}
      masonry.seismic.geometry.length: {status: fail, utilisation: 1.100}
  - {given: {l: 4 m, openings: [{offset: 1 m, width: 1 m, height: 2 m}, {offset: 2.6 m, width: 1.4 m, height: 1 m}]}, expect: {pier_ratio: 0.3000}}
  - {given: {l: 4 m, openings: [{offset: 1 m, width: 2 m, height: 2 m}]}, expect: {pier_ratio: 0.5000}}
  - given: {seismic: true, construction: confined, l: 4 m, l_net: 3 m}
    expect: {masonry.seismic.geometry.length: {status: incomplete, missing: [pier_ratio]}}
  - given: {seismic: true, construction: reinforced, t: 250 mm, h_ef: 3 m}
    expect:
      masonry.seismic.geometry.thickness: {status: pass, utilisation: 0.9600}
      masonry.seismic.geometry.slenderness: {status: pass, utilisation: 0.8000}
      masonry.seismic.geometry.length: not_applicable
  - title: Without loads, the bounds on the effective height decide where they can
    given: {seismic: true, construction: confined, t: 240 mm, h: 3.6 m, floors: concrete}
    expect: {masonry.seismic.geometry.slenderness: pass}
  - {given: {seismic: true, construction: confined, t: 240 mm, h: 4 m, floors: concrete}, expect: {masonry.seismic.geometry.slenderness: incomplete}}
  - {given: {seismic: true, construction: confined, t: 240 mm, h: 5 m, floors: concrete}, expect: {masonry.seismic.geometry.slenderness: fail}}
  - given: {seismic: true, construction: confined, t: 240 mm, h: 4.8 m, floors: concrete, cases: [{id: ULS, M_top: 0 kNm}]}
    expect: {masonry.seismic.geometry.slenderness: pass}
  - title: Walls along one pair of directions are enough, whatever the others do
    model:
      building: {seismic: true}
      directions: [{id: x}, {id: skew, angle: 20 deg}]
      storeys: [{id: ground, grid_angle: 45 deg}]
      masonry_walls: [{id: A, storey: ground, angle: 0 deg}, {id: B, storey: ground, angle: 81 deg}]
    expect: [{at: [ground], masonry.seismic.two_directions: pass}]
  - {given: {piers_joined: true, run_ratios: [], l_whole: 6 m, h_beside: 3 m}, expect: {pier_ratio: 2.00}}
  - {given: {piers_joined: true, run_ratios: [0.5], l_whole: 6 m, h_beside: 3 m}, expect: {pier_ratio: 0.50}}
