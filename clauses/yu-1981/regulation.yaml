# "BAB" is the concrete code that goes with the regulation. Entries without an article number are those whose number no source gave.
standard: yu81
clauses:
  Art. 16: {title: Sway, summary: The top moves no more than a six-hundredth of the height., unconfirmed: true}
  Art. 19: {title: Weight, summary: The permanent load and the probable part of the imposed load., unconfirmed: true}
  Art. 21: {title: Total seismic force, summary: The weight times the seismic coefficient., unconfirmed: true}
  Art. 22: {title: Seismic coefficient, summary: "The product of four coefficients, with a lower limit.", unconfirmed: true}
  Art. 23: {title: Category of the building, summary: Important buildings take a greater force., unconfirmed: true}
  Art. 24: {title: Intensity, summary: The force follows the intensity on the MCS scale., unconfirmed: true}
  Art. 25: {title: Dynamic coefficient, summary: It falls with the period at a rate that depends on the soil., unconfirmed: true}
  Art. 27: {title: Ductility and damping, summary: Less ductile structures take a greater force., unconfirmed: true}
  Art. 30: {title: Storey forces, summary: They follow weight times height; taller buildings take a part at the top., unconfirmed: true}
  Art. 34: {title: Torsion, summary: The static torsional moment is raised for coupled vibration.}
  Art. 68: {title: Proportions of walls, summary: A wall is more than twice as high as it is long.}
  Art. 70: {title: Vertical steel of walls, summary: The two edges and the web each have a least ratio.}
  Art. 71: {title: Horizontal steel of walls, summary: "It carries the whole seismic shear, and has a least ratio."}
  Art. 73: {title: Axial stress of walls, summary: The stress from gravity is limited to keep the wall ductile.}
  Art. 74: {title: Splices in walls, summary: Edge bars are welded or lapped by halves in alternate storeys.}
  Art. 77: {title: Frames beside walls, summary: Frames are designed for at least a quarter of the base shear.}
  Wall thickness: {title: Least thickness of a wall, summary: A wall that resists earthquakes has a least thickness., unconfirmed: true}
  Wall area: {title: Least area of walls, summary: In a building of walls alone they take a least share of the plan each way., unconfirmed: true}
  Edge columns: {title: Most steel at a wall's edge, summary: The local ratio is limited as in a column.}
  Frames: {title: Concrete frames, summary: Design and detailing of beams and columns.}
  Masonry: {title: Masonry buildings, summary: "Heights, layout and resistance of masonry buildings."}
  BAB bending: {title: Bending with axial force, summary: The tension steel carries the factored moment.}
  BAB shear: {title: Nominal shear stress, summary: It is limited to a multiple of the concrete's shear strength.}
