# The seismic mass must hold the loads that the walls carry.
standard: en1998-1
entity: storey
source: Gotovac 2016, chapter 5; an open-source program that cites Table 4.2
confidence: secondary

checks:
  # Load that is not in the mass would lower the forces, and still raise the walls' resistance.
  seismic.mass:
    title: The seismic mass holds the loads that the walls carry
    clause: 3.2.4(2)P
    guards:
      [masonry.shear, masonry.confined.bending, rc_wall.bending, rc_wall.shear.web, rc_wall.shear.tension, seismic.drift.damage,
       seismic.pushover.target, existing.pushover]
    when:
      - {that: (analysed or frame_pushover or given(storey_pushover) and storey_pushover) and walls_in_storeys, otherwise: the seismic forces are not found from this model}
      - {that: any(w.load_stated for w in masonry_walls) or concrete_loaded or weighed_apart, otherwise: no wall of the storey gives its loads}
    require:
      that: loads_in_mass
      otherwise: "the walls carry more than the storeys weigh: a mass or floor area is too small, or tributary areas overlap"

examples:
  - title: The walls may carry a twentieth more than the storeys weigh
    model:
      building: {a_g: 0.2 g}
      storeys: &weighed [{id: 1, P_tot: 1000 kN}, {id: 2, P_tot: 400 kN}, {id: 3}]
      masonry_walls: &loaded
        - {id: A, storey: 1, N_G: 700 kN, G_wall: 100 kN}
        - {id: B, storey: 1, G_floor: 380 kN, G_wall: 40 kN, repeats_above: false}
        - {id: unloaded, storey: 1}
        - {id: C, storey: 2, N_G: 441 kN, G_wall: 40 kN}
        - {id: D, storey: 3}
    expect:
      - {at: [1], G_carried: 1050.0 kN, seismic.mass: pass}
      - {at: [2], seismic.mass: fail}
      - {at: [3], seismic.mass: not_applicable}
  - {model: {storeys: *weighed, masonry_walls: *loaded}, expect: [{at: [2], seismic.mass: not_applicable}]}
  - title: The loads of concrete walls count too; each storey of this one weighs 60 kN
    model:
      building: {a_g: 0.2 g}
      storeys: [{id: 1, height: 3 m, P_tot: 1000 kN}, {id: 2, height: 3 m, P_tot: 400 kN}]
      rc_walls: [{id: W, l_w: 4 m, b_w: 20 cm, sections: [{id: 1, N_G: 1080 kN}, {id: 2, N_G: 451 kN}]}, {id: unloaded}]
    expect: [{at: [1], seismic.mass: pass}, {at: [2], seismic.mass: fail}]
  # The floor weighs 120 kN, and the upper halves of the walls 72 kN.
  - title: A floor area that is smaller than the plan's leaves load out of the mass
    model:
      building: &plan {a_g: 0.2 g, snow: false, outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 4 m], [0 m, 4 m]]}
      types: &types {wall: {t: 25 cm, h: 3 m, unit_weight: 16 kN/m3, storey: 1}, slab: {height: 3 m, g_k: 5 kN/m2, q_k: 0 kN/m2, category: A, spans: y}}
      storeys: [{id: 1, type: slab, floor_area: 22.1 m2}]
      masonry_walls: &drawn [{id: S, type: wall, start: [0 m, 0 m], end: [6 m, 0 m]}, {id: N, type: wall, start: [0 m, 4 m], end: [6 m, 4 m]}]
    expect: [{at: [1], seismic.mass: fail}]
  - {model: {building: *plan, types: *types, storeys: [{id: 1, type: slab, mass: 18.7 t}], masonry_walls: *drawn}, expect: [{at: [1], seismic.mass: pass}]}
  - {model: {building: *plan, types: *types, storeys: [{id: 1, type: slab}], masonry_walls: *drawn}, expect: [{at: [1], seismic.mass: not_applicable}]}
  - title: A pushover uses the masses whatever the linear analysis
    model: {building: {a_g: 0.2 g, seismic_analysis: none, frame_pushover: true}, storeys: *weighed, masonry_walls: *loaded}
    expect: [{at: [2], seismic.mass: fail}]
