# The whole force of a line load on a floor. One that gives only its permanent or its imposed part has none of the other.
standard: en1991-1-1
entity: line_load
source: Statics
confidence: confirmed

exports: [l_load, G, Q]

values:
  l_load: {title: Length of the line load, unit: m, formula: sqrt((end_x - start_x)^2 + (end_y - start_y)^2)}
  g_line:
    title: Whole permanent line load
    unit: kN/m
    cases:
      - {when: given(A_concrete), formula: "25[kN/m3] * A_concrete + (g if given(g) else 0)"}
      - formula: 0 if given(q) and not given(g) else g
  G: {title: Permanent force, unit: kN, formula: g_line * l_load}
  Q: {title: Imposed force, unit: kN, formula: q * l_load if given(q) else 0}

examples:
  - {given: {start: [1 m, 1 m], end: [4 m, 5 m], A_concrete: 0.2 m2}, expect: {G: 25.00 kN}}
  - {given: {start: [1 m, 1 m], end: [4 m, 5 m], A_concrete: 0.2 m2, g: 1 kN/m}, expect: {G: 30.00 kN}}
  - {given: {start: [1 m, 1 m], end: [4 m, 5 m], g: 3 kN/m}, expect: {G: 15.00 kN, Q: 0.00 kN}}
  - {given: {start: [1 m, 1 m], end: [4 m, 5 m], q: 2 kN/m}, expect: {G: 0.00 kN, Q: 10.00 kN}}
  - {given: {start: [1 m, 1 m], end: [4 m, 5 m]}, expect: {G: unknown}}
  - {given: {q: 2 kN/m, l_load: 3 m}, expect: {G: 0.0000 kN}}
  - {given: {g: 2 kN/m, l_load: 3 m}, expect: {Q: 0.0000 kN}}
