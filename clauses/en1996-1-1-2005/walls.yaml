standard: en1996-1-1
clauses:
  5.1(1)P: {title: Calculation model, summary: The model describes the structure as it will be built., unconfirmed: true}
  "5.2": {title: Accidental situations, summary: Damage stays in proportion to its cause., by: engineer, unconfirmed: true}
  "5.3": {title: Imperfections, summary: The building is taken to lean by a small angle., unconfirmed: true}
  "5.4": {title: Second-order effects, summary: The building is braced or its sway is allowed for., unconfirmed: true}
  5.5.1.1(4): {title: Initial eccentricity, summary: An eccentricity over the full height allows for imperfect construction.}
  5.5.1.1(5): {title: Least constant eccentricity (Dutch annex), summary: The greatest axial force is also checked with a least eccentricity and no restraint.}
  5.5.1.2(4): {title: Stiffening walls, summary: A wall that holds an edge has a least length and thickness., by: engineer, unconfirmed: true}
  5.5.1.2(7): {title: Long stiffened walls, summary: Beyond a length the vertical edges no longer help.}
  5.5.1.2(8): {title: Weakened stiffened walls, summary: "A deep vertical chase thins the wall or counts as a free edge. For openings, see (9).", by: engineer, unconfirmed: true}
  5.5.1.2(9): {title: Walls with openings, summary: A large opening counts as a free edge.}
  5.5.1.2(10): {title: Effective height, summary: The clear height times a reduction factor., unconfirmed: true}
  5.5.1.2(11): {title: Reduction of the height, summary: "The factor for walls held on two, three or four edges."}
  5.5.1.3(1): {title: Effective thickness, summary: A solid wall has its actual thickness., unconfirmed: true}
  5.5.1.3(2): {title: Walls with piers, summary: Piers raise the effective thickness., unconfirmed: true}
  5.5.1.3(3): {title: Cavity walls, summary: Two tied leaves give one effective thickness.}
  5.5.1.4(1)P: {title: Slenderness ratio, summary: The effective height over the effective thickness., unconfirmed: true}
  5.5.1.4(2): {title: Greatest slenderness, summary: A wall under mainly vertical load has a slenderness of at most 27.}
  5.5.2: {title: Analysis of reinforced members, summary: "Spans, deep beams and redistribution.", unconfirmed: true}
  5.5.3: {title: Analysis of shear walls, summary: "Flanges, openings and the sharing of horizontal load.", by: engineer, unconfirmed: true}
  5.5.5: {title: Moments from lateral load, summary: "They follow from the supports, the panel's shape and the ratio of its strengths."}
  6.1.2.1(1)P: {title: Vertical resistance, summary: The design load may not exceed the design resistance.}
  6.1.2.1(2): {title: Design vertical resistance, summary: The reduction factor times the area times the design strength.}
  6.1.2.1(3): {title: Small cross-sections, summary: The design strength is reduced for a small loaded area.}
  6.1.2.2(1): {title: Reduction for slenderness and eccentricity, summary: "The eccentricities and factors at the top, middle and bottom."}
  6.1.2.2(2): {title: Creep eccentricity, summary: Creep is ignored up to a national slenderness.}
  6.1.3(1)P: {title: Concentrated loads, summary: The load on a bearing may not exceed its resistance., unconfirmed: true}
  6.1.3(2): {title: Enhancement under a bearing, summary: Units of group 1 take a higher stress where the load can spread.}
  6.1.3(3): {title: Bearings on other units, summary: Units of groups 2 to 4 take the design strength only.}
  6.1.3(4): {title: Eccentricity of a bearing, summary: The load lies within a quarter of the thickness of the centre.}
  6.1.3(5): {title: The wall below a bearing, summary: At mid-height it carries the spread load with all others.}
  6.1.3(6): {title: Solid material under a bearing, summary: On hollow units the load bears on a solid block or course., by: engineer}
  6.1.3(7): {title: Spreader beams, summary: A stiff beam under the load allows a higher stress., unconfirmed: true}
  6.2(1)P: {title: Shear resistance, summary: The design shear may not exceed the design resistance., unconfirmed: true}
  6.2(2): {title: Design shear resistance, summary: The design shear strength over the compressed part of the wall.}
  6.2(3): {title: Compressed length, summary: It follows from a linear distribution of stress without tension.}
  6.2(4)P: {title: Junctions with flanges, summary: The joint between a shear wall and its flange carries vertical shear., unconfirmed: true}
  6.2(5): {title: The compressed part, summary: It carries the vertical load together with the effect of the shear.}
  6.3.1(1)P: {title: Lateral resistance, summary: The design moment may not exceed the moment resistance., unconfirmed: true}
  6.3.1(3): {title: Moment resistance, summary: The design flexural strength times the section modulus., unconfirmed: true}
  6.3.1(4): {title: Gain from vertical load, summary: "Vertical stress adds to the flexural strength, up to a cap."}
  6.3.1(6): {title: Leaves of a cavity wall, summary: Tied leaves share the lateral load by their strengths., unconfirmed: true}
  6.3.2: {title: Arching, summary: A wall built tight between rigid supports resists lateral load as an arch.}
  6.3.4: {title: Earth pressure, summary: Walls that retain soil do not rely on the bed joints' tensile strength., unconfirmed: true}
  6.4.2: {title: Vertical and lateral load by the reduction factor, summary: "Lateral load adds to the eccentricity. The moment is Tiebeam's own, for a simple span, unless it is given.", by: engineer, unconfirmed: true}
  6.4.3: {title: Vertical and lateral load by flexural strength, summary: The wall is checked in flexure with the gain from its vertical load.}
  6.4.4: {title: Vertical and lateral load by equivalent coefficients, summary: A mix of the two other methods., unconfirmed: true}
  "6.5": {title: Ties, summary: Ties pass lateral load between leaves and into supports. Those at the supports are left to the engineer., unconfirmed: true}
  "6.6": {title: Reinforced members in bending, summary: Bending and axial load with reinforcement., unconfirmed: true}
  "6.7": {title: Reinforced members in shear, summary: Shear with reinforcement., unconfirmed: true}
  "6.8": {title: Prestressed masonry, summary: Members with tendons., unconfirmed: true}
  6.9.2(1): {title: Confined masonry in bending, summary: "As a reinforced section, with the masonry's strength and no bars in compression.", unconfirmed: true}
  6.9.2(2): {title: Confined masonry in shear, summary: The masonry and the concrete of the tie-columns add up., unconfirmed: true}
  "7": {title: Serviceability, summary: Cracking and deflection do not impair use., by: engineer}
  8.1.2: {title: Least thickness, summary: A loadbearing wall has a national least thickness., by: engineer, unconfirmed: true}
  8.1.4: {title: Bonding, summary: Units overlap so that the wall acts as one., by: engineer, unconfirmed: true}
  8.1.6(1): {title: Length of a bearing, summary: A concentrated load bears on a least length.}
  "8.2": {title: Details of reinforcement, summary: "Cover, least areas, anchorage and laps.", unconfirmed: true}
  "8.4": {title: Details of confined masonry, summary: "The confining elements as a whole, with their casting and anchorage.", by: engineer, unconfirmed: true}
  8.4(1)P: {title: Confining elements, summary: A confined wall has vertical and horizontal elements that act together with it., unconfirmed: true}
  8.4(3): {title: Places of confining elements, summary: "At floors, junctions and large openings, and within a greatest spacing.", unconfirmed: true}
  8.4(4): {title: Section of confining elements, summary: "Their least size, bars and stirrups.", unconfirmed: true}
  "8.5": {title: Connections of walls, summary: "Walls are tied to floors, roofs and each other.", by: engineer}
  8.5.2.2(2): {title: Least number of ties, summary: The leaves of a cavity wall are joined by a national least number of ties.}
  "8.6": {title: Chases and recesses, summary: Beyond set sizes they reduce the section., by: engineer, unconfirmed: true}
  "9": {title: Execution, summary: The work is built as designed and is stable meanwhile., by: engineer}
  Annex C: {title: Moments from floors, summary: A simplified frame gives the eccentricity of floor loads., by: engineer}
  Annex E: {title: Bending moment coefficients, summary: Tables for single-leaf panels up to 250 mm thick in twelve support cases.}
  Annex F: {title: Limiting sizes of panels, summary: Charts limit height and length over thickness for serviceability.}
  Annex G: {title: Reduction factor at mid-height, summary: The buckling curve for any modulus of elasticity.}
