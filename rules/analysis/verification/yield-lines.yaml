# The moment coefficient of a panel that no table covers: one with openings, a sloping top, other edges or other proportions.
title: Yield lines of a masonry panel
entity: masonry_wall

tables:
  restraint:
    title: Restraint of an edge, as the solver takes it
    by: {edge: exact}
    rows: [[free, 0], [simple, 1], [fixed, 2]]
  restraints_of:
    title: Restraint of each edge in a named support case
    by: {support: exact}
    gives: {top: "", bottom: "", one_side: "", other_side: ""}
    rows:
      - [A, 0, 1, 1, 1]
      - [B, 0, 1, 1, 2]
      - [C, 0, 1, 2, 2]
      - [D, 0, 2, 2, 2]
      - [E, 1, 1, 1, 1]
      - [F, 1, 1, 1, 2]
      - [G, 1, 1, 2, 2]
      - [H, 1, 2, 2, 2]
      - [I, 2, 2, 2, 2]
      - [J, 1, 1, 1, 0]
      - [K, 1, 1, 2, 0]
      - [L, 1, 2, 2, 0]
      - [vertical, 1, 1, 0, 0]
      - [horizontal, 0, 0, 1, 1]
      - [horizontal_fixed, 0, 0, 2, 2]
      - [horizontal_cantilever, 0, 0, 2, 0]

values:
  by_edges:
    title: The edges are needed one by one, as a support case does not say which side is which
    formula: >-
      not (given(support) or supports_from_plan or under_rafters) or given(edge_left) or support == other
      or support in [B, F, J, K, L, horizontal_cantilever] and (count(openings) > 0 or gabled)

solvers:
  yield_lines:
    entity: masonry_case
    title: The weakest pattern of yield lines
    run: panels.yield_lines.coefficient
    when: spans == two_ways and not given(alpha_2) and not in_annex_e(mu)
    takes:
      <<: &panel
        length [m]: l_panel
        height [m]: h
        height_start [m]: h_left
        height_end [m]: h_right
        ridge [m]: l_ridge
        top: restraint(edge_top) if by_edges else restraints_of(support).top
        bottom: restraint(edge_bottom) if by_edges else restraints_of(support).bottom
        start: restraint(edge_left) if by_edges else restraints_of(support).one_side
        end: restraint(edge_right) if by_edges else restraints_of(support).other_side
        openings:
          each: o in openings
          offset [m]: o.offset
          width [m]: o.width
          height [m]: o.height
          sill [m]: o.sill if given(o.sill) else 0[m]
          sill_known: given(o.sill)
      mu: mu
    gives: &pattern {alpha: "", mu_lines: "", x_1: series m, y_1: series m, x_2: series m, y_2: series m}

  yield_lines_outer:
    title: The weakest pattern of yield lines in the unloaded leaf
    run: panels.yield_lines.coefficient
    when: given(f_xk1_outer) and spans == two_ways
    takes: {<<: *panel, mu: mu_outer}
    gives: *pattern

exports: [yield_lines, yield_lines_outer]

examples:
  # The figures are model-calculated by tests/reference/yield_lines.py, or printed in Annex E. The search adds up to 3 % to them.
  - title: A square panel with a central opening, whose classical pattern gives 0.0650
    entity: masonry_case
    given: {t: 200 mm, l: 4 m, h: 4 m, support: E, mu: 1, openings: [{offset: 1.2 m, width: 1.6 m, height: 1.6 m, sill: 1.2 m}]}
    expect: {alpha_2: 0.07}
  - {title: A gable, entity: masonry_case, given: {t: 200 mm, l: 8 m, h: 3 m, h_start: 0 m, h_end: 0 m, support: E, mu: 0.25}, expect: {alpha_2: 0.012}}
  - title: A case does not say which side is fixed
    entity: masonry_case
    given: {t: 200 mm, l: 4 m, h: 3 m, h_end: 2 m, support: F, mu: 0.25}
    expect: {alpha_2: unknown}
  - {given: {support: F, h: 3 m}, expect: {by_edges: false}}
  - {given: {support: F, openings: [{width: 1 m}]}, expect: {by_edges: true}}
  - {given: {support: G, openings: [{width: 1 m}]}, expect: {by_edges: false}}
  - {given: {support: G, edge_left: fixed}, expect: {by_edges: true}}
  - {given: {support: other}, expect: {by_edges: true}}
  - {given: {edge_top: free}, expect: {by_edges: true}}
  - title: The solver is told 0 for a free edge, 1 for a simply supported one and 2 for a fixed one
    model:
      types: {panel: {t: 200 mm, l: 4 m, h: 3 m, spans: two_ways, mu: 0.04, mu_outer: 0.5, f_xk1_outer: 0.1 MPa}}
      masonry_walls:
        - {id: edges, type: panel, edge_top: free, edge_bottom: fixed, edge_left: simple, edge_right: fixed, openings: [{width: 1 m, height: 1 m}]}
        - {id: A, type: panel, support: A}
        - {id: B, type: panel, support: B}
        - {id: C, type: panel, support: C}
        - {id: D, type: panel, support: D}
        - {id: E, type: panel, support: E}
        - {id: F, type: panel, support: F}
        - {id: G, type: panel, support: G}
        - {id: H, type: panel, support: H}
        - {id: I, type: panel, support: I}
        - {id: J, type: panel, support: J}
        - {id: K, type: panel, support: K}
        - {id: L, type: panel, support: L}
    expect:
      - {at: [edges], yield_lines.takes: {top: 0.0, bottom: 2.0, start: 1.0, end: 2.0, openings: {sill: [0.0 m]}}, yield_lines_outer.takes: {openings: {sill: [0.0 m]}}}
      - {at: [A], yield_lines.takes: {top: 0.0, bottom: 1.0, start: 1.0, end: 1.0}}
      - {at: [B], yield_lines.takes: {top: 0.0, bottom: 1.0, start: 1.0, end: 2.0}}
      - {at: [C], yield_lines.takes: {top: 0.0, bottom: 1.0, start: 2.0, end: 2.0}}
      - {at: [D], yield_lines.takes: {top: 0.0, bottom: 2.0, start: 2.0, end: 2.0}}
      - {at: [E], yield_lines.takes: {top: 1.0, bottom: 1.0, start: 1.0, end: 1.0}}
      - {at: [F], yield_lines.takes: {top: 1.0, bottom: 1.0, start: 1.0, end: 2.0}}
      - {at: [G], yield_lines.takes: {top: 1.0, bottom: 1.0, start: 2.0, end: 2.0}}
      - {at: [H], yield_lines.takes: {top: 1.0, bottom: 2.0, start: 2.0, end: 2.0}}
      - {at: [I], yield_lines.takes: {top: 2.0, bottom: 2.0, start: 2.0, end: 2.0}}
      - {at: [J], yield_lines.takes: {top: 1.0, bottom: 1.0, start: 1.0, end: 0.0}}
      - {at: [K], yield_lines.takes: {top: 1.0, bottom: 1.0, start: 2.0, end: 0.0}}
      - {at: [L], yield_lines.takes: {top: 1.0, bottom: 2.0, start: 2.0, end: 0.0}}
  - model:
      types: {panel: {t: 200 mm, l: 4 m, h: 3 m, spans: two_ways, mu: 0.5}}
      masonry_walls:
        - {id: V, type: panel, support: vertical}
        - {id: H, type: panel, support: horizontal}
        - {id: F, type: panel, support: horizontal_fixed}
        - {id: C, type: panel, support: horizontal_cantilever}
        - {id: tabled, type: panel, support: E, mu_outer: 0.5}
        - {id: strip, type: panel, support: vertical, spans: vertically, mu_outer: 0.5, f_xk1_outer: 0.1 MPa}
    expect:
      - {at: [V], yield_lines.takes: {top: 1.0, bottom: 1.0, start: 0.0, end: 0.0}}
      - {at: [H], yield_lines.takes: {top: 0.0, bottom: 0.0, start: 1.0, end: 1.0}}
      - {at: [F], yield_lines.takes: {top: 0.0, bottom: 0.0, start: 2.0, end: 2.0}}
      - {at: [C], yield_lines.takes: {top: 0.0, bottom: 0.0, start: 2.0, end: 0.0}}
      - {at: [tabled], yield_lines: out_of_range, yield_lines_outer: out_of_range}
      - {at: [strip], yield_lines: out_of_range, yield_lines_outer: out_of_range}
