# A coupling beam over an opening must agree with that opening, and with the forces that the piers' analysis gives it.
standard: en1998-1
entity: coupling_beam
source: Statics
confidence: confirmed

checks:
  coupling_beam.opening:
    title: The beam agrees with its opening, and is checked for the analysis's forces
    clause: 4.3.1(1)P
    resistance: false
    also_under: rc_wall
    when: {that: pierced, otherwise: the wall has no openings}
    require:
      - {that: n_spanned > 0, otherwise: no opening has the beam's storey and over_offset}
      - that: n_spanned == 0 or l + 1[cm] >= l_spanned and h <= h_spanned + 1[cm]
        otherwise: the beam is shorter than its opening, or deeper than the concrete over it
      - that: not (n_spanned > 0 and over_framed) or abs(V_analysis) >= V_E_spanned
        otherwise: the given V_analysis is less than the analysis finds
      - that: not (n_spanned > 0 and over_framed and wind) or V_1 >= gamma_Q * V_W_spanned
        otherwise: "the wind shears the beam more than the earthquake: give that shear as V_analysis"

  coupling_beam.wind:
    title: A beam between two walls is checked for the shear that the wind gives it
    clause: 4.3.1(1)P
    resistance: false
    also_under: rc_wall
    when: {that: wind and wind_described and in_frame, otherwise: the frame gives the beam no wind}
    require: {that: V_1 >= gamma_Q * V_W_frame, otherwise: "the wind shears the beam more than the earthquake: give that shear as V_analysis"}

examples:
  - model:
      building: {wind: true}
      storeys: [{id: ground, height: 3 m}, {id: first, height: 3 m}]
      rc_walls:
        - id: W
          l_w: 5 m
          openings: [{id: door, offset: 2 m, width: 1 m, height: 2.1 m, sill: 0.1 m}]
          storeys:
            - {id: ground, piers_framed: true, holes: [{id: door, V_E_span: 100 kN, M_E_span: 60 kNm, V_W_span: 10 kN}]}
            - {id: first, piers_framed: true, holes: [{id: door, V_E_span: 60 kN, M_E_span: 20 kNm, V_W_span: 41 kN}]}
          coupling_beams:
            - {id: all, l: 1 m, h: 80 cm, V_gravity: 0 kN}
            - {id: low, storey: ground, l: 0.99 m, h: 91 cm}
            - {id: blown, storey: first, l: 1 m, h: 80 cm}
            - {id: deep, l: 1 m, h: 82 cm}
            - {id: short, l: 0.98 m, h: 80 cm}
            - {id: weak, l: 1 m, h: 80 cm, V_analysis: -99 kN}
            - {id: astray, over_offset: 3 m}
    expect:
      - {at: [W, all], V_analysis: 100.0 kN, M_Ed: 60.00 kNm, coupling_beam.opening: pass}
      - {at: [W, low], coupling_beam.opening: pass}
      - {at: [W, blown], V_analysis: 60.00 kN, coupling_beam.opening: fail}
      - {at: [W, deep], coupling_beam.opening: fail}
      - {at: [W, short], coupling_beam.opening: fail}
      - {at: [W, weak], coupling_beam.opening: fail}
      - {at: [W, astray], coupling_beam.opening: fail}
  - {given: &blown {wind: true, wind_described: true, in_frame: true, V_analysis: 60 kN, V_W_frame: 40 kN}, expect: {coupling_beam.wind: pass}}
  - {given: {<<: *blown, V_W_frame: 41 kN}, expect: {coupling_beam.wind: fail}}
  - {given: {<<: *blown, in_frame: false}, expect: {coupling_beam.wind: not_applicable}}
  - {given: &spanning {pierced: true, n_spanned: 1, l: 1 m, l_spanned: 1 m, h: 60 cm, h_spanned: 60 cm, over_framed: true, wind: false, V_analysis: -90 kN, V_E_spanned: 80 kN, V_W_spanned: 900 kN}, expect: {coupling_beam.opening: pass}}
  - {given: {<<: *spanning, V_E_spanned: 95 kN}, expect: {coupling_beam.opening: fail}}
  - {given: {<<: *spanning, l_spanned: 1.0105 m}, expect: {coupling_beam.opening: fail}}
  - {given: {<<: *spanning, h_spanned: 58.95 cm}, expect: {coupling_beam.opening: fail}}
  - {given: {<<: *spanning, over_framed: false, wind: true, V_E_spanned: 95 kN}, expect: {coupling_beam.opening: pass}}
  - {given: {wind: true, wind_described: false, in_frame: true}, expect: {coupling_beam.wind: not_applicable}}
