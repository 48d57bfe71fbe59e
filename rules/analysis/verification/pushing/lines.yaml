# Which pushes there are. Above the highest rigid floor, each line of walls meets the earthquake alone, and so is pushed alone.
# In one push of them all, the weakest line would keep the forces from a stronger one that is more brittle.
title: The pushes of a building, or of its lines of walls
entity: pushover
source: Structural analysis

exports: [on_line, wall_line]

entities:
  pushover:
    generated:
      for_each: loading
      when: pushed_by_storeys or frame_pushover
      where: not lines_apart or (floor_ties_lines if given(loading.sense) else loading.wall_line.direction == angle)

solvers:
  line_loadings:
    entity: building
    title: The lines of walls under flexible floors
    run: pushing.lines.loadings
    like: pushed_layout
    when: lines_apart
    valid_if: pushable
    takes:
      masses:
        each: s in storeys if not s.rigid_box
        level: s.level - 1 if s.attic else s.level
        mass [t]: s.mass
        x [m]: s.x_m
        y [m]: s.y_m
        radius [m]: 0[m]
        walls: s.walls_in_mass
      walls: {each: w in masonry_walls if w.in_frame, name: w.id}
    titles:
      shares: Part of each floor's mass that the line of walls carries
      tilts: Force on the line of walls from a unit torque on each floor
      top: Level of the highest floor that the line of walls holds
    tables:
      wall_line:
        entity: pushover_loading
        title: The line of walls, and the way in which it is pushed
        creates: loadings
        aside: true
        columns: {id: word, direction: deg, number: "", shape: word, sense: "", shares: series, tilts: series 1/m, top: m}

values:
  lines_apart:
    entity: building
    title: The top floor does not tie the lines of walls together
    formula: frame_pushover and framed and floors_twist and not any(s.rigid_floor for s in storeys if s.top_swaying)
  floor_ties_lines:
    entity: building
    title: A rigid floor ties the lines of walls together, so the building is also pushed as a whole
    formula: any(s.rigid_floor for s in storeys if s.sways)
  on_line:
    title: One line of walls is pushed alone
    formula: lines_apart and exists(loading) and not given(loading.sense)
  sense_pushed:
    title: 1 along the direction, -1 against it
    formula: loading.wall_line.sense if on_line else loading.sense
