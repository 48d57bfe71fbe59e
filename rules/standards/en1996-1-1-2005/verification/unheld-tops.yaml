# Where the plan or the section shows that no floor or roof lies along a wall that is checked as held. The lengths are Tiebeam's.
standard: en1996-1-1
entity: masonry_wall
source: Statics
confidence: confirmed

inputs:
  top_beam_verified:
    title: A beam along the wall's top is verified to carry the earth's push past the place where no floor holds it
    yes_no: true
    judgement: true

  upstand_verified:
    title: The part of the wall that stands above the roof is verified as a cantilever, for wind and earthquake
    yes_no: true
    judgement: true

values:
  ridged:
    title: The wall is a drawn gable with a ridge in its own middle
    aside: true
    formula: in_attic and gable and drawn and not (given(h_start) or given(h_end) or given(l_ridge))

checks:
  model.gables:
    title: Gables in line that each have a ridge belong to a roof with valleys
    clause: 5.1(1)P
    guards: all
    when:
      that: ridged and axis.length > l + t and count(w for w in storey.masonry_walls if w.ridged and w.axis.number == axis.number) > 1
      otherwise: no other gable stands in line with the wall
    require:
      that: not given(roof_valleys) or roof_valleys
      otherwise: "each piece is taken as a whole gable: draw it as one wall, or give the pieces their h_start and h_end"

  masonry.basement.top:
    title: The top of a wall that retains earth is held beside a hole in the floor
    clause: 5.1(1)P
    also_under: masonry.lateral
    when:
      - {that: retains_earth and not unheld_top, otherwise: no floor has to hold the wall against the earth}
      - that: drawn and storey.floors_drawn and (max(floor_at_top.gap, floor_at_top.overhang) > 5 * t or floor_at_top.wing > 2 * t)
        otherwise: the plan shows no long stretch without a floor
    require: {that: top_beam_verified, otherwise: "nothing takes the earth's push at the top of the wall, beside the hole"}

  masonry.lateral.upstand:
    title: The part of a wall above the roof that holds it stands by itself
    clause: 5.1(1)P
    when:
      - {that: under_rafters and not unheld_top and given(h), otherwise: no roof holds the wall or its height follows from the attic}
      - {that: h > storey.height + 2 * t, otherwise: the wall rises little above the roof}
    require: {that: upstand_verified, otherwise: "the wall is checked as held at its top, but stands free above the roof"}

examples:
  - title: Stairs along the walls of a cellar
    model:
      building: {ground_level: 2 m, outline: [[-0.15 m, -0.15 m], [12.15 m, -0.15 m], [12.15 m, 6.15 m], [-0.15 m, 6.15 m]]}
      storeys:
        - id: cellar
          height: 2.6 m
          floors:
            - id: slab
              holes:
                - [[2 m, 0.15 m], [3.5 m, 0.15 m], [3.5 m, 1 m], [2 m, 1 m]]
                - [[2 m, 5 m], [3.51 m, 5 m], [3.51 m, 5.85 m], [2 m, 5.85 m]]
                - [[11 m, 2 m], [11.85 m, 2 m], [11.85 m, 5 m], [11 m, 5 m]]
                - [[0.15 m, 2 m], [1 m, 2 m], [1 m, 5 m], [0.15 m, 5 m]]
      types: {wall: {storey: cellar, t: 30 cm}}
      masonry_walls:
        - {id: S, type: wall, start: [0 m, 0 m], end: [12 m, 0 m]}
        - {id: N, type: wall, start: [0 m, 6 m], end: [12 m, 6 m]}
        - {id: E, type: wall, start: [12 m, 0 m], end: [12 m, 6 m], top_beam_verified: true}
        - {id: W, type: wall, start: [0 m, 0 m], end: [0 m, 6 m], top_beam_verified: false}
    expect:
      - {at: [S], masonry.basement.top: not_applicable}
      - {at: [N], masonry.basement.top: {status: incomplete, missing: [top_beam_verified]}}
      - {at: [E], masonry.basement.top: pass}
      - {at: [W], masonry.basement.top: fail}
  - model:
      storeys: [{id: cellar, floors_drawn: true}]
      types: {wall: {storey: cellar, t: 30 cm, drawn: true, retains_earth: true}}
      masonry_walls:
        - {id: stub, type: wall, floor_at_top: {overhang: 1.5 m, wing: 0.6 m}}
        - {id: wing, type: wall, floor_at_top: {overhang: 1.5 m, wing: 0.61 m}}
        - {id: corner, type: wall, floor_at_top: {overhang: 1.51 m}}
        - {id: free, type: wall, floors: none, floor_at_top: {overhang: 4 m}}
        - {id: dry, type: wall, retains_earth: false, floor_at_top: {overhang: 4 m}}
    expect:
      - {at: [stub], masonry.basement.top: not_applicable}
      - {at: [wing], masonry.basement.top: incomplete}
      - {at: [corner], masonry.basement.top: incomplete}
      - {at: [free], masonry.basement.top: not_applicable}
      - {at: [dry], masonry.basement.top: not_applicable}
  - model:
      building: {roof_holds_walls: true}
      storeys: [{id: ground, height: 3 m}, {id: roof, attic: true, height: 2 m}]
      types: {gable: {storey: roof, gable: true, t: 25 cm}}
      masonry_walls:
        - {id: plain, type: gable}
        - {id: verified, type: gable, h: 3 m, upstand_verified: true}
        - {id: denied, type: gable, h: 3 m, upstand_verified: false}
        - {id: coping, type: gable, h: 2.5 m}
        - {id: screen, type: gable, h: 2.51 m}
        - {id: free, type: gable, h: 3 m, floors: none}
    expect:
      - {at: [plain], masonry.lateral.upstand: not_applicable}
      - {at: [verified], masonry.lateral.upstand: pass}
      - {at: [denied], masonry.lateral.upstand: fail}
      - {at: [coping], masonry.lateral.upstand: not_applicable}
      - {at: [screen], masonry.lateral.upstand: {status: incomplete, missing: [upstand_verified]}}
      - {at: [free], masonry.lateral.upstand: not_applicable}
  - model:
      building: {roof_valleys: false}
      storeys: &attic [{id: ground, height: 3 m}, {id: roof, attic: true, height: 2 m}]
      types: &gable {gable: {storey: roof, gable: true, t: 25 cm}}
      masonry_walls: &gables
        - {id: A, type: gable, start: [0 m, 0 m], end: [0 m, 4 m]}
        - {id: B, type: gable, start: [0 m, 4 m], end: [0 m, 8 m]}
        - {id: whole, type: gable, start: [5 m, 0 m], end: [5 m, 4 m]}
        - {id: shaped, type: gable, start: [5 m, 4 m], end: [5 m, 8 m], h_start: 2 m, h_end: 0 m}
    expect: [{at: [A], model.gables: fail}, {at: [whole], model.gables: not_applicable}, {at: [shaped], model.gables: not_applicable}]
  - {model: {building: {roof_valleys: true}, storeys: *attic, types: *gable, masonry_walls: *gables}, expect: {at: [A], model.gables: pass}}
