standard: en1992-1-1
clauses:
  3.1.7(3): {title: Rectangular stress block, summary: A uniform stress over part of the compressed zone may replace the curve.}
  3.2.7(2): {title: Design diagram of reinforcement, summary: The steel yields at its characteristic strength over the partial factor.}
  "4.4.1": {title: Cover, summary: "The cover suits bond, the environment and tolerances. Fire may need more.", by: engineer}
  4.4.1.1(2)P: {title: Nominal cover, summary: The least cover plus an allowance for deviation.}
  4.4.1.2(5): {title: Cover for durability, summary: It follows from the exposure class and the structural class.}
  4.4.1.3(1)P: {title: Allowance for deviation, summary: The least cover is raised by the accepted tolerance.}
  4.4.1.2: {title: Least cover, summary: For bond it is no less than the diameter of the bar., unconfirmed: true}
  5.2(5): {title: Imperfections, summary: An inclination that depends on the height stands for the imperfections.}
  5.2(7): {title: Imperfection of an isolated member, summary: The inclination gives an eccentricity.}
  5.3.1(3): {title: Deep beams, summary: A member with a span under three depths is not a beam.}
  5.3.2.1(3): {title: Effective flange, summary: The width of slab that works with a beam depends on the span.}
  "5.5": {title: Redistribution, summary: Moments are redistributed only as far as the sections can rotate., by: engineer}
  5.8.3.1(1): {title: Slenderness limit, summary: Second-order effects may be ignored in a stocky member.}
  5.8.3.2(1): {title: Slenderness, summary: The effective length over the radius of gyration.}
  "5.8.3.3": {title: Global second-order effects, summary: The bracing is stiff enough or its sway is analysed.}
  5.8.4(2): {title: Effective creep ratio, summary: Creep counts in proportion to the lasting share of the moment.}
  5.8.6(3): {title: Design modulus, summary: A partial factor lowers the modulus of elasticity in a second-order analysis.}
  5.8.8.2(1): {title: Design moment by nominal curvature, summary: The first-order moment plus a nominal second-order moment.}
  5.8.8.2(2): {title: Equivalent end moment, summary: One moment replaces two different end moments.}
  5.8.8.2(3): {title: Second-order moment, summary: The axial force times the deflection that the curvature gives.}
  5.8.8.2(4): {title: Distribution of curvature, summary: A constant moment deflects a member more than a sinusoidal one.}
  5.8.8.3(1): {title: Nominal curvature, summary: "The curvature at yield, corrected for axial force and creep."}
  5.8.8.3(2): {title: Depth with distributed bars, summary: Bars along the sides reduce the effective depth.}
  5.8.8.3(3): {title: Correction for axial force, summary: The curvature falls above the balanced force.}
  5.8.8.3(4): {title: Correction for creep, summary: Creep increases the curvature.}
  5.8.9(2): {title: Imperfections in biaxial bending, summary: They act only in the worse direction., unconfirmed: true}
  5.8.9(3): {title: Separate checks, summary: Each direction may be checked alone when one moment dominates.}
  5.8.9(4): {title: Biaxial interaction, summary: The two relative moments combine with an exponent.}
  "5.9": {title: Lateral stability of slender beams, summary: Narrow beams do not buckle sideways.}
  6.1(2)P: {title: Bending with or without axial force, summary: Plane sections and the design diagrams give the resistance.}
  6.1(4): {title: Least eccentricity, summary: A compressive force acts with at least a small eccentricity.}
  6.2.3(1): {title: Truss model, summary: Members with links work as a truss with an inner lever arm.}
  6.2.3(7): {title: Added tension from shear, summary: Shear adds to the force in the longitudinal bars., by: engineer}
  "6.2.4": {title: Shear between web and flange, summary: Transverse bars tie the flange to the web.}
  "6.3": {title: Torsion, summary: Resistance to torsion and its interaction with shear.}
  "6.4": {title: Punching, summary: Slabs and footings resist concentrated loads and reactions.}
  "6.5": {title: Struts and ties, summary: Regions where plane sections do not hold.}
  7.2(2): {title: Stress against longitudinal cracks, summary: The concrete stress is limited in aggressive environments.}
  7.2(3): {title: Stress for linear creep, summary: Above a lasting stress the creep is no longer linear.}
  7.2(5): {title: Steel stress, summary: The steel stays well below yield in service.}
  "7.3": {title: Crack control, summary: Least steel and crack widths suit the exposure.}
  7.4.2(2): {title: Span-to-depth ratio, summary: Deflections need no calculation below a limiting ratio.}
  "7.4.3": {title: Calculated deflections, summary: Deflections are calculated with cracking and creep.}
  8.2(2): {title: Clear distance between bars, summary: Bars leave room for the concrete.}
  "8.4": {title: Anchorage, summary: Bars are anchored beyond where they are needed. The engineer declares it.}
  "8.7": {title: Laps, summary: Laps are long enough and staggered., by: engineer}
  9.2.1.1(1): {title: Least tension steel, summary: The steel carries the cracking moment.}
  9.2.1.1(3): {title: Most steel, summary: The tension and the compression steel are each limited.}
  "9.2.1.2": {title: Other detailing of beams, summary: Supports have top steel for partial fixity., by: engineer}
  9.2.1.2(3): {title: Links round compression bars, summary: Compression bars that count in the resistance have links at 15 diameters at most.}
  "9.2.1.3": {title: Curtailment, summary: Bars cover the shifted envelope of tension., by: engineer}
  9.2.2(5): {title: Least shear reinforcement, summary: Beams have a least ratio of links.}
  9.2.2(6): {title: Spacing of links, summary: Links are close enough along the beam.}
  9.2.2(8): {title: Spacing of legs, summary: Legs are close enough across the beam.}
  9.3.1.1(1): {title: Least and most steel in slabs, summary: The limits for beams apply.}
  9.3.1.1(2): {title: Secondary steel, summary: One-way slabs have a share of their main steel across the span.}
  9.3.1.1(3): {title: Spacing in slabs, summary: "Bars are close enough, and closer at the greatest moments."}
  "9.3.1.2": {title: Slabs near supports, summary: Span steel runs on to the supports and top steel covers partial fixity., by: engineer}
  "9.4": {title: Flat slabs, summary: Steel at columns and against punching.}
  9.5.2(1): {title: Diameter of column bars, summary: Longitudinal bars have a least diameter.}
  9.5.2(2): {title: Least steel in columns, summary: It depends on the axial force and the section.}
  9.5.2(3): {title: Most steel in columns, summary: The steel is limited away from laps.}
  9.5.3(1): {title: Diameter of column links, summary: Links are thick enough for the bars they hold.}
  9.5.3(3): {title: Spacing of column links, summary: It is limited by the bars and the section.}
  9.5.3(4): {title: Links at column ends, summary: Links are closer next to beams and slabs and at laps.}
  9.5.3(6): {title: Restraint of bars, summary: Every compressed bar is held or is near one that is.}
  "9.8": {title: Foundations, summary: The reinforcement of footings and pile caps.}
  "9.10": {title: Tying systems, summary: Ties keep the structure together after local damage., by: engineer}
  12.9.3(2): {title: Plain concrete footings, summary: A footing twice as thick as its projection needs no bars., unconfirmed: true}
  Annex H: {title: Global second-order effects, summary: The horizontal forces grow as the load nears the buckling load of the bracing., unconfirmed: true}
