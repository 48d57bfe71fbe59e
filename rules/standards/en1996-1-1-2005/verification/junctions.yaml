# Vertical shear where a shear wall meets its flange.
standard: en1996-1-1
entity: masonry_case
source: EN 1996-1-1 3.6.2 and 6.2, as recalled
confidence: unconfirmed

values:
  flanged_in_frame:
    title: The frame takes the wall with a flange, or as one, in this case
    formula: >-
      junctions_act and masonry_flanges_resist and exists(combination) and exists(storey) and in_frame
      and (f_E != 0 and forces_shared or f_W != 0 and wind_computed and not given(V_W)) and as_framed.bonded
  V_Ed_junction:
    title: Design vertical shear at a junction, over the storey
    unit: kN
    formula: V_E_junction if f_E != 0 else abs(f_W) * V_W_junction
  V_Rd_junction:
    title: Vertical shear resistance of the junction, from the shear strength without compression
    clause: 6.2(4)P
    unit: kN
    may_be_given: true
    range: [0 kN, 1e5 kN]
    formula: shear_over(0[kN], storey.height)

checks:
  masonry.shear.junction:
    title: Vertical shear at a bonded junction
    also_under: masonry.confined
    clause: 6.2(4)P
    when: {that: flanged_in_frame, otherwise: no flange resists with the wall}
    require:
      that: V_Ed_junction <= V_Rd_junction
      otherwise: "the junction cannot make the cross wall a flange: delete masonry_flanges_resist"

examples:
  - title: 0.2 MPa over 2, on 0.3 m by 3 m
    model:
      storeys: [{id: 1, height: 3 m}]
      types:
        wall:
          {storey: 1, t: 30 cm, f_vk0: 0.2 MPa, f_b: 10 MPa, perpends: filled, mortar: general, gamma_M: 2, V_E_junction: 90 kN, V_W_junction: 61 kN}
      masonry_walls:
        - id: W
          type: wall
          cases:
            - {id: quake, flanged_in_frame: true, situation: persistent, f_E: -1}
            - {id: wind, flanged_in_frame: true, situation: persistent, f_E: 0, f_W: -1.5}
            - {id: written, situation: persistent}
    expect:
      - {at: [W, quake], masonry.shear.junction: {status: pass, utilisation: 1.000}}
      - {at: [W, wind], masonry.shear.junction: {status: fail, demand: 91.50 kN}}
      - {at: [W, written], masonry.shear.junction: not_applicable}
  - title: A flange acts only in the cases whose horizontal forces come from the frame
    model:
      building: {junctions_act: true, masonry_flanges_resist: true, snow: false, wind: true, seismic: true, seismic_analysis: external}
      storeys: [{id: 1, height: 3 m}]
      types: {wall: {storey: 1, N_G: 90 kN, N_Q: 0 kN, in_frame: true, forces_shared: true, wind_computed: true, as_framed: {bonded: true}}}
      masonry_walls:
        - {id: A, type: wall}
        - {id: typed, type: wall, forces_shared: false, V_W: 9 kN}
        - {id: outside, type: wall, in_frame: false}
        - {id: written, type: wall, combine: false, cases: [{id: own, f_E: 1}]}
    expect:
      - {at: [A, G+E], flanged_in_frame: true}
      - {at: [A, Gsup+W], flanged_in_frame: true}
      - {at: [A, Gsup], flanged_in_frame: false}
      - {at: [typed, G+E], flanged_in_frame: false}
      - {at: [typed, Gsup+W], flanged_in_frame: false}
      - {at: [outside, G+E], flanged_in_frame: false}
      - {at: [written, own], flanged_in_frame: false}
