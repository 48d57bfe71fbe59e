standard: en1990
clauses:
  3.2(2)P: {title: Design situations, summary: "A situation is persistent, transient, accidental or seismic."}
  4.1.1(1)P: {title: Kinds of action, summary: "An action is permanent, variable or accidental.", unconfirmed: true}
  6.4.2: {title: Static equilibrium, summary: The structure as a rigid body must not overturn or lift., unconfirmed: true}
  6.4.3.1: {title: Combining actions, summary: Actions that can occur together are combined for each load case., unconfirmed: true}
  6.4.3.2(3): {title: Persistent and transient combinations, summary: "Expression 6.10, or the worse of 6.10a and 6.10b."}
  6.4.3.3: {title: Accidental combinations, summary: The engineer writes these cases with their design forces., by: engineer, unconfirmed: true}
  6.4.3.4(2): {title: Seismic combination, summary: The earthquake with the permanent and the quasi-permanent actions., unconfirmed: true}
  6.5.3: {title: Serviceability combinations, summary: "The characteristic, frequent and quasi-permanent combinations.", unconfirmed: true}
  A1.2.2: {title: Combination factors, summary: The psi factors for buildings., unconfirmed: true}
  A1.3.1: {title: Partial factors for actions, summary: Design values in persistent and transient situations., unconfirmed: true}
  B3.1: {title: Consequence classes, summary: Three classes by the consequences of failure., unconfirmed: true}
  B3.3: {title: Factors by reliability class, summary: An annex may scale the partial factors with the class., unconfirmed: true}
