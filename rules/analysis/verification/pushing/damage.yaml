# The damage of each pier and spandrel in a push, for the drawings. Each has the entry of its `member_number`.
# The lines of walls that are pushed alone are shown together, each at its own displacement.
title: Damage in a pushover on the frame
entity: pushover
source: Structural analysis

exports: [member_damage, member_damage_end]

solvers:
  damage_at_target:
    title: The members at the target displacement
    run: pushing.analyses.damage
    when: by_frame
    takes:
      history:
        rocks_at [mm]: "[p.frame_push.rocks_at for p in pushovers if p.push_group == push_group] if on_line else frame_push.rocks_at"
        shears_at [mm]: "[p.frame_push.shears_at for p in pushovers if p.push_group == push_group] if on_line else frame_push.shears_at"
        fails_at [mm]: "[p.frame_push.fails_at for p in pushovers if p.push_group == push_group] if on_line else frame_push.fails_at"
      reached: {"d [mm]": "[min(p.d_t, p.d_u) for p in pushovers if p.push_group == push_group] if on_line else [min(d_t, d_u)]"}
    gives: {states: series}
  damage_at_end:
    title: The members where the curve ends
    run: pushing.analyses.damage
    like: damage_at_target
    when: by_frame
    takes: {reached: {"d [mm]": "[p.d_u for p in pushovers if p.push_group == push_group] if on_line else [d_u]"}}
    gives: {states: series}

values:
  push_group:
    title: A number that the lines of walls share which are pushed in one pattern and sense
    formula: sense_pushed * (1 if pattern == uniform else 2) if on_line and by_frame else 0
  member_damage:
    title: Damage of each member at the target displacement, or where the curve ends before it
    description: &codes 0 is elastic, 1 yielded in bending, 2 yielded in shear, 3 failed in bending, and 4 failed in shear.
    formula: damage_at_target.states
  member_damage_end:
    title: Damage of each member where the curve ends
    description: *codes
    formula: damage_at_end.states
