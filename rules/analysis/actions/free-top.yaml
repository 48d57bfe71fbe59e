# Walls whose top nothing holds. Wind, snow and earthquakes act on them differently, so this is read from what the model writes.
title: Walls with a free top
entity: masonry_wall

values:
  left_to_roof:
    title: The wall stands under the roof of an attic, and says nothing of its top
    aside: true
    formula: under_rafters and not (given(floors) or given(support) or given(edge_top))
  free_on_roof:
    title: The wall is a parapet, or stands in an attic whose roof does not hold it
    aside: true
    formula: parapet or left_to_roof and not roof_holds_walls
  unheld_top:
    title: The model says that nothing holds the top of the wall
    formula: >-
      free_on_roof or given(floors) and as_given(floors) == none or given(edge_top) and as_given(edge_top) == free
      or given(support) and as_given(support) in ['A', 'B', 'C', 'D', 'cantilever']
  stands_as_cantilever:
    title: The model says that only its base holds the wall
    cases:
      - when: given(support)
        formula: as_given(support) == cantilever
      - {when: not given(edge_top), formula: free_on_roof}
      - formula: given(edge_top) and as_given(edge_top) == free and as_given(edge_left) == free and as_given(edge_right) == free
  leans_on_base:
    title: The top is free, and the moment of what pushes the wall goes into its base
    formula: >-
      free_on_roof or given(floors) and as_given(floors) == none or given(support) and as_given(support) in ['D', 'cantilever']
      or given(edge_top) and as_given(edge_top) == free and given(edge_bottom) and as_given(edge_bottom) == 'fixed'

exports: [unheld_top, stands_as_cantilever, leans_on_base, free_on_roof, left_to_roof]

examples:
  - {given: {t: 20 cm}, expect: {unheld_top: false, stands_as_cantilever: false}}
  - {given: {floors: timber, support: E}, expect: {unheld_top: false, stands_as_cantilever: false}}
  - {given: {floors: none}, expect: {unheld_top: true, stands_as_cantilever: false}}
  - {given: {support: B}, expect: {unheld_top: true, stands_as_cantilever: false}}
  - {given: {support: cantilever}, expect: {unheld_top: true, stands_as_cantilever: true}}
  - {given: {edge_top: free, edge_bottom: fixed, edge_left: free, edge_right: free}, expect: {unheld_top: true, stands_as_cantilever: true}}
  - {given: {edge_top: free, edge_bottom: simple, edge_left: fixed, edge_right: free}, expect: {stands_as_cantilever: false}}
  - {given: {edge_top: free, edge_bottom: simple, edge_left: free, edge_right: fixed}, expect: {stands_as_cantilever: false}}
  - {given: {edge_top: simple, edge_bottom: simple, edge_left: free, edge_right: free}, expect: {unheld_top: false, stands_as_cantilever: false}}
  - {given: {under_rafters: true, floors: timber}, expect: {left_to_roof: false}}
  - {given: {under_rafters: true, roof_holds_walls: false}, expect: {left_to_roof: true, free_on_roof: true}}
  - {given: {edge_top: free}, expect: {leans_on_base: false}}
  - {given: {edge_bottom: fixed}, expect: {leans_on_base: false}}
