# The damage of each pier and spandrel in a push, for the drawings. Each has the entry of its `member_number`.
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
      history: {"rocks_at [mm]": frame_push.rocks_at, "shears_at [mm]": frame_push.shears_at, "fails_at [mm]": frame_push.fails_at}
      d [mm]: min(d_t, d_u)
    gives: {states: series}
  damage_at_end:
    title: The members where the curve ends
    run: pushing.analyses.damage
    like: damage_at_target
    when: by_frame
    takes: {"d [mm]": d_u}
    gives: {states: series}

values:
  member_damage:
    title: Damage of each member at the target displacement, or where the curve ends before it
    description: &codes 0 is elastic, 1 yielded in bending, 2 yielded in shear, 3 failed in bending, and 4 failed in shear.
    formula: damage_at_target.states
  member_damage_end:
    title: Damage of each member where the curve ends
    description: *codes
    formula: damage_at_end.states
