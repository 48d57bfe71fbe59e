standard: en1998-1
clauses:
  4.3.3.4.1(2): {title: Non-linear members, summary: "Each member has at least a bilinear law of force and deformation. Tiebeam's own pushover makes each pier, spandrel or wall elastic-plastic.", by: engineer}
  4.3.3.4.1(4): {title: Mean strengths, summary: "A non-linear analysis takes the mean properties of the materials. Tiebeam's own pushover estimates them, unless they are given.", by: engineer}
  4.3.3.4.1(5): {title: Gravity in a non-linear analysis, summary: "The axial forces from gravity loads set the members' strengths. Each pier must carry them before it is pushed."}
  4.3.3.4.2.1: {title: Pushover analysis, summary: "Horizontal forces grow under constant gravity; an irregular building needs a spatial model. Tiebeam's two pushovers are its own methods; judge whether they fit the building.", unconfirmed: true}
  4.3.3.4.2.2: {title: Patterns of the forces, summary: "A uniform and a modal pattern are both applied, with the accidental eccentricity."}
  4.3.3.4.2.3(1): {title: Capacity curve, summary: The curve reaches one and a half times the target displacement.}
  4.3.3.4.2.4: {title: Overstrength from a pushover, summary: The curve may give the overstrength in the behaviour factor., unconfirmed: true}
  4.3.3.4.2.5: {title: Plastic mechanism, summary: The mechanisms that form agree with those the design assumed., by: engineer, unconfirmed: true}
  4.3.3.4.2.7: {title: Torsion in a pushover, summary: A torsionally flexible building moves more on its stiff side than a pushover shows.}
  4.3.3.4.3: {title: Time-history analysis, summary: The response may be integrated from accelerograms., unconfirmed: true}
  B.1: {title: Shape of the displacements, summary: "The forces are the masses times a shape, which is one at the roof."}
  B.2: {title: Equivalent system, summary: One mass and a factor stand for the building., unconfirmed: true}
  B.3: {title: Idealised curve, summary: An elastic-plastic line encloses the same energy up to the mechanism.}
  B.4: {title: Period of the equivalent system, summary: It follows from the mass and the idealised stiffness., unconfirmed: true}
  B.5: {title: Target of the equivalent system, summary: "It is the elastic displacement, raised where a stiff system yields.", unconfirmed: true}
  B.6: {title: Target of the building, summary: The factor turns it back into a displacement of the roof.}
