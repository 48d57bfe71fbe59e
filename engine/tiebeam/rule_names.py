"""Every name from the rules that the IFC reader and the reports rely on, in a class for each entity.

No other module spells one. tests/test_rule_names.py fails when the rules stop defining a name that is listed here.
"""

from typing import ClassVar, NamedTuple


class Name(str):
    """An input, a link, a value or a function of the entity, or of one of its ancestors.

    After a dot comes a column of a solver's table.
    """


class Word(NamedTuple):
    of: Name
    text: str


class Checks(NamedTuple):
    """The checks of the entity whose ids start so."""

    prefix: str


class Names:
    ENTITY: ClassVar[str]


def _names(text: str) -> tuple[Name, ...]:
    """A list that the PDF prints in this order, less those that no check has used."""
    return tuple(map(Name, text.split()))


class Building(Names):
    ENTITY = "building"
    framed = Name("framed")
    SIZES = _names("n_levels H_total ground_level plan_area L_x L_y")
    SNOW = _names("altitude s_k snow_exposure C_t_snow roof_pitch mu_snow s_roof")
    WIND = _names("v_b0 terrain c_o v_b z_e c_r v_m I_v q_p c_sc_d c_p_roof")
    EARTH = _names("soil_weight soil_friction K_0 surcharge water_level")
    EARTHQUAKE = _names("zone a_gR importance_class gamma_I a_g ground_type spectrum_type S T_B T_C T_D")
    MODELLING = _names("seismic_analysis ductility_class regular_in_plan regular_in_elevation mass_total W_total_yu")
    SITE = (
        *_names("a_gR importance_class ground_type spectrum_type seismic floors_tied"),
        *_names("s_k snow_exposure snow v_b0 terrain c_o c_p_roof wind"),
    )
    GRAVITY_DECLARATIONS = _names("floor_moments gravity_shear")
    ground_level = Name("ground_level")
    loads_from_plan = Name("loads_from_plan")
    ridge_height = Name("z_e")
    roof_valleys = Name("roof_valleys")
    concrete_parapets = Name("h_rc_parapet")
    ground_acceleration = Name("a_g")
    plateau_start = Name("T_B")
    plateau_end = Name("T_C")
    displacement_range_start = Name("T_D")
    design_spectrum = Name("S_d")
    elastic_spectrum = Name("S_e")
    safety_index = Name("safety_index")
    TIES_LOCATED = Checks("existing.overturning.ties")
    verifies_damage = Name("verify_DL")
    verifies_collapse = Name("verify_NC")
    loads_from_plan = Name("loads_from_plan")
    span_trial = Name("span_trial")
    span_trials = Name("n_span_trials")


class Footing(Names):
    ENTITY = "footing"
    under = Name("under")
    UNDER: ClassVar = {
        "walls": ("masonry_wall", "rc_wall"),
        "masonry_walls": ("masonry_wall",),
        "concrete_walls": ("rc_wall",),
        "columns": ("rc_column",),
    }


class Floor(Names):
    ENTITY = "floor"
    LOADS = _names("thickness g_finishes g_k q_k category spans pitch")
    spans = Name("spans")
    continuous = Name("continuous")
    span_open = Name("span_open")
    permanent_load = Name("g_k")
    finishes = Name("g_finishes")
    imposed_load = Name("q_k")
    category = Name("category")
    material = Name("material")
    thickness = Name("thickness")
    pitch = Name("pitch")
    flattest_pitch = Name("pitch_flattest")
    CONCRETE = Word(material, "concrete")
    TIMBER = Word(material, "timber")
    way = Name("way")
    span_angle = Name("span_drawn.angle")
    RINGS = Name("ring_x"), Name("ring_y"), Name("ring_sizes")
    LOADS = Name("g_plan"), Name("q_k")
    ONE_WAY, CANTILEVER, OPEN = Word(way, "one_way"), Word(way, "cantilever"), Word(way, "open")


class OutlinePoint(Names):
    ENTITY = "outline_point"
    x = Name("x")
    y = Name("y")


class Storey(Names):
    ENTITY = "storey"
    height = Name("height")
    level = Name("z")
    rigid_box = Name("rigid_box")
    floors_typed = Name("floors_typed")
    own_weight = Name("G_members")
    BALANCES = tuple(tuple(Name(f"{action}_{part}") for part in ("floors", "applied", "supported")) for action in "GQS")
    floor_area = Name("floor_area")
    SIZES = _names("height z floor_area")
    FACTORS = _names("psi_0 psi_2")
    LOADS = (*_names("g_k q_k category"), *FACTORS)
    MASSES = _names("psi_E W_floor mass x_m y_m l_s x_cs y_cs W_yu")
    attic = Name("attic")


class FloorCorner(Names):
    ENTITY = "floor_corner"
    x = Name("x")
    y = Name("y")


class FloorHole(Names):
    ENTITY = "floor_hole"


class HoleCorner(Names):
    ENTITY = "hole_corner"
    x = Name("x")
    y = Name("y")


class Carrying(Names):
    """What walls, beams and columns have in the load path."""

    storey = Name("storey")
    x = Name("x")
    y = Name("y")
    angle = Name("angle")
    SIDES: ClassVar[tuple[Name, Name]]  # in plan, along its angle and across
    by_plan = Name("by_plan")
    floor_area = Name("path.floor_area")
    typed = Name("area_drawn.typed")
    AREA = Name("area_drawn.x"), Name("area_drawn.y"), Name("area_drawn.rings")
    PLATE_AREA = Name("area_drawn.plate_x"), Name("area_drawn.plate_y"), Name("area_drawn.plate_rings")
    PLATE_LOADS = (Name("path.plate_G"), Name("G_known")), (Name("path.plate_Q"), Name("Q_known"))
    FLOOR_LOADS = (Name("path.floor_G"), Name("G_known")), (Name("path.floor_Q"), Name("Q_known"))


class Member(Carrying):
    """What beams and columns have."""

    length = Name("l")
    depth = Name("h")
    material = Name("made_of")
    section_area = Name("A_solid")
    checked_elsewhere = Name("checked_elsewhere")
    OTHER = Word(material, "other")


class Beam(Member):
    ENTITY = "rc_beam"
    SIDES = Name("l"), Name("b_w")
    width = Name("b_w")


class Column(Member):
    ENTITY = "rc_column"
    SIDES = Name("h"), Name("b")
    parts = Name("column_quake.part")
    width = Name("b")


class Direction(Names):
    ENTITY = "direction"
    angle = Name("angle")
    period = Name("T_1")
    mass = Name("mass_total")
    base_shear = Name("F_b")
    behaviour_factor = Name("q")
    acceleration = Name("S_d_T_1")
    RESPONSE = _names("structural_system q T_1 S_d_T_1 lambda F_b mass_combined w_building T_yu K_yu S_yu")
    USUAL_IDS = ("x", "y")
    ASSESSED = Checks("existing.pushover")


class StoreyDirection(Names):
    ENTITY = "storey_direction"
    storey = Name("storey")
    shear = Name("V_i")
    added_shear = Name("dV_i")
    RESPONSE = _names("F_i V_i M_i d_r theta e_0 r_torsion V_i_wind S_i_yu")


class Mode(Names):
    ENTITY = "mode"
    RESPONSE = _names("T_mode mass_part S_d_mode")


class FrameMode(Names):
    ENTITY = "frame_mode"
    RESPONSE = _names("T_frame mass_share S_d_frame counted")
    number = Name("mode_number")
    period = Name("T_frame")
    mass = Name("mass_moved")
    share = Name("mass_share")
    counted = Name("counted")


class Term(Names):
    """What one action adds to a load case, for every kind of member."""

    ENTITY = "masonry_term"
    TRAIT = "term"
    factor = Name("factor")


class Mechanism(Names):
    ENTITY = "mechanism"
    height = Name("h_blocks")
    crack = Name("h_crack")
    sense = Name("sense_blocks")
    hinge = Name("z_hinge")
    place = Name("place_blocks")
    start = Name("a_0")
    demand = Name("a_demand")
    multiplier = Name("alpha_start")
    capacity_ratio = Name("capacity_ratio")
    ASSESSED = Checks("existing.overturning")


class StackPart(Names):
    ENTITY = "stack_part"
    wall = Name("wall")
    level = Name("z_part")
    offset = Name("offset_part")
    start = Name("start_part")
    end = Name("end_part")


class StackedWall(Names):
    ENTITY = "masonry_wall"
    thickness = Name("t")
    ties = Name("ties_hold")
    tie_height = Name("h_tied")


class Pushover(Names):
    ENTITY = "pushover"
    displacements = Name("curve_d")
    forces = Name("curve_F")
    yield_displacement = Name("d_y")
    yield_force = Name("F_y")
    ultimate_displacement = Name("d_u")
    target_displacement = Name("d_t")
    TARGET = Checks("seismic.pushover.target")
    angle = Name("angle")
    by_frame = Name("by_frame")
    on_line = Name("on_line")
    ending = Name("push_ending")
    damage = Name("member_damage")
    capacity_ratio = Name("capacity_ratio")
    # The capacity, the target and the capacity ratio of each limit state.
    AT_DL = _names("d_DL d_t_DL ratio_DL")
    AT_SD = _names("d_SD d_t ratio_SD")
    AT_NC = _names("d_NC d_t_NC ratio_NC")


class PushedMember(Names):
    ENTITY = "pushed_member"
    kind = Name("member_kind")
    number = Name("member_number")
    EDGES = _names("member_from member_to member_bottom member_top")


class Ends(Names):
    """What walls and beams have, to be placed by their ends."""

    ENTITY = "masonry_wall"
    start_x = Name("start_x")
    start_y = Name("start_y")
    end_x = Name("end_x")
    end_y = Name("end_y")
    x = Name("x")
    y = Name("y")


class Bracing(Carrying):
    """What a wall has in one storey."""

    in_frame = Name("in_frame")
    shear = Name("V_E")
    OFF_WALLS = Name("path.on_slab"), Name("path.on_beams")


class Wall(Names):
    """What every kind of wall has."""

    x = Name("x")
    y = Name("y")
    angle = Name("angle")
    length: ClassVar[Name]
    thickness: ClassVar[Name]
    height: ClassVar[Name]


class MasonryWall(Wall, Bracing):
    ENTITY = "masonry_wall"
    SUPPORTS = _names("support edge_top edge_bottom edge_left edge_right")
    SELDOM_NEEDED = _names("edge_top edge_bottom edge_left edge_right spandrels_couple mortar_density unit_density")
    COLLECTION = "masonry_walls"
    SIDES = Name("l"), Name("t")
    length = Name("l")
    thickness = Name("t")
    height = Name("h")
    start_height = Name("h_start")
    end_height = Name("h_end")
    ridge = Name("l_ridge")
    storey = Name("storey")
    primary = Name("primary")
    sorted_by_length = Name("sorted_by_length")
    too_short = Name("too_short")
    ties_placed = Name("ties_placed")
    rests_on = Name("rests_on")
    footing = Name("footing")
    carried_elsewhere = Name("carried_elsewhere")
    floors = Name("floors")
    construction = Name("construction")
    unit_material = Name("unit_material")
    PLACE = _names("x y l t h")
    FORCES = _names("N_G N_Q V_W V_E M_E")
    STRENGTHS = _names("f_b K f_k E f_vk0 f_vlt f_xk1 f_xk2 gamma_M f_ck f_yk")
    WHOLE_WEIGHT = _names("t_outer G_outer G_wall")
    unit_group = Name("unit_group")
    unit_strength = Name("f_b")
    mortar = Name("mortar")
    mortar_strength = Name("f_m")
    support = Name("support")
    parapet = Name("parapet")
    load_bearing = Name("load_bearing")
    earth_height = Name("h_fill")
    tributary_area = Name("A_trib")
    permanent_force = Name("N_G")
    TIMBER_FLOORS = Word(floors, "timber")
    NO_FLOORS = Word(floors, "none")
    CONCRETE_FLOORS = Word(floors, "concrete")
    VERTICAL_SPAN = Word(support, "vertical")
    CANTILEVER = Word(support, "cantilever")
    CONFINED = Word(construction, "confined")


class MasonryCase(Names):
    ENTITY = "masonry_case"
    top_force = Name("N_top")
    middle_force = Name("N_mid")
    bottom_force = Name("N_bottom")
    shear = Name("V_Ed")
    moment = Name("M_Ed")
    top_shear = Name("V_Ed_top")
    top_moment = Name("M_Ed_top")
    across_at_top = Name("M_top")
    across_at_middle = Name("M_mid")
    across_at_bottom = Name("M_bottom")


class Opening(Names):
    ENTITY = "opening"
    window = Name("window")
    COLLECTION = "openings"
    offset = Name("offset")
    width = Name("width")
    sill = Name("sill")
    height = Name("height")


class Pier(Names):
    ENTITY = "pier"
    too_short = Name("pier_too_short")


class TieColumn(Names):
    ENTITY = "tie_column"
    offset = Name("offset")
    width = Name("b_c")
    depth = Name("t_c")
    x = Name("x_tie")
    y = Name("y_tie")
    bars = Name("n_bars")
    bar = Name("d_bar")
    stirrup = Name("d_stirrup")
    stirrup_spacing = Name("s_stirrup")
    placed = Name("placed_tie")


class ConcreteWall(Wall):
    ENTITY = "rc_wall"
    length = Name("l_w")
    thickness = Name("b_w")
    height = Name("h_w")
    clear_height = Name("h_s")
    storey_height = Name("h_storey")
    storey_count = Name("n_storeys")
    direction = Name("direction")
    concrete_class = Name("concrete")
    strength = Name("f_ck")
    critical_height = Name("h_cr")
    footing = Name("footing")
    PLACE = _names("x y l_w b_w h_s")
    STRENGTHS = _names("f_ck f_ctm E_cm f_yk")
    steel_grade = Name("steel")
    earth_height = Name("h_fill")


class ConcreteOpening(Names):
    ENTITY = "rc_opening"
    storey = Name("storey")
    offset = Name("offset")
    width = Name("width")
    sill = Name("sill")
    height = Name("height")


class ConcreteWallStorey(Bracing):
    ENTITY = "rc_wall_storey"
    FORCES = _names("V_wind V_E M_E")
    SIDES = Name("l_w"), Name("b_w")
    storey = Name("storey")


class ConcreteSection(Names):
    ENTITY = "rc_section"
    level = Name("z")
    storey = Name("storey")
    outline_x = Name("outline_x")
    outline_y = Name("outline_y")
    bar_x = Name("row_x")
    bar_y = Name("row_y")
    bar_diameters = Name("row_d")
    hoop_x = Name("hoop_x")
    core_width = Name("b_0")
    thickness = Name("b_w")
    flanged = Name("flanged")
    caged = Name("caged")
    boundary_length = Name("l_c")
    hoop_diameter = Name("d_bw")
    hoop_spacing = Name("s_w")
    vertical_diameter = Name("d_bv")
    vertical_spacing = Name("s_v")
    horizontal_diameter = Name("d_bh")
    horizontal_spacing = Name("s_h")


class ConcreteCase(Names):
    ENTITY = "rc_case"
    level = Name("z")
    situation = Name("situation")
    compressed_end = Name("compressed")
    axial_force = Name("N_Ed")
    given_moment = Name("M_analysis")
    given_shear = Name("V_analysis")
    moment = Name("M_Ed")
    analysed_moment = Name("M_1")
    moment_resistance = Name("M_Rd")
    shear = Name("V_Ed")
    analysed_shear = Name("V_1")
    shear_resistance = Name("V_Rd")
    diagram_forces = Name("diagram_N")
    diagram_start = Name("diagram_M_start")
    diagram_end = Name("diagram_M_end")
    AT_START = Word(compressed_end, "start")
    AT_END = Word(compressed_end, "end")
    BENDING = Checks("rc_wall.bending")
    SHEAR = Checks("rc_wall.shear")


class ConcreteHole(Names):
    ENTITY = "rc_hole"
    opening = Name("opening")


class LineLoad(Names):
    ENTITY = "line_load"
    COLLECTION = "line_loads"
    concrete_section = Name("A_concrete")
    DRAWN = tuple(map(Name, ("start_x", "start_y", "end_x", "end_y", "g_line", "q")))


class PointLoad(Names):
    ENTITY = "point_load"
    DRAWN = tuple(map(Name, ("x", "y", "G", "Q")))


class FrameMember(Names):
    ENTITY = "frame_member"
    kind = Name("axis.kind")
    bearing = Name("axis.bearing")
    clamped = Name("axis.clamped")
    HINGED = Name("axis.hinged_1"), Name("axis.hinged_2")
    ENDS = tuple(Name(f"axis.{axis}_{end}") for end in "12" for axis in "xyz")
    NODES = tuple(Name(f"axis.node_{axis}_{end}") for end in "12" for axis in "xyz")


class MasonryShare(Names):
    ENTITY = "masonry_share"
    towards = Name("towards")
    part = Name("part_of_shear")


class ConcreteShare(MasonryShare):
    ENTITY = "rc_share"


WALLS: dict[str, type[Wall]] = {wall.ENTITY: wall for wall in (MasonryWall, ConcreteWall)}
BY_ENDS = {wall.ENTITY: wall.length for wall in WALLS.values()} | {"rc_beam": Name("l")}  # each with its length
WITH_ENDS = {*BY_ENDS, "line_load"}
# The entities that say what acts on a member, and not what it is made of.
LOADING = (
    *("action", "exclusion", "combination", "floor", "line_load", "point_load", "concentrated_load"),
    *("masonry_case", "rc_case", "rc_beam_case", "rc_column_case", "rc_slab_case", "footing_case"),
    *("masonry_effect", "rc_effect", "footing_effect"),
)
# The columns of a table of walls. A check of resistance counts under the longest start of its id that is here.
WALL_RESISTANCES = {
    "vertical": (
        *("masonry.vertical", "masonry.concentrated", "masonry.simplified", "rc_wall.axial", "yu81.wall.axial"),
    ),
    "shear": ("masonry.shear", "rc_wall.shear", "rc_wall.pier.shear", "yu81.wall.shear"),
    "bending": (
        *("masonry.confined.bending", "masonry.shear.overturning", "masonry.shear.toe", "masonry.shear.pier_bending"),
        *("masonry.shear.biaxial", "rc_wall.bending", "rc_wall.pier.bending", "yu81.wall.bending"),
    ),
    "lateral": ("masonry.lateral", "masonry.basement", "rc_wall.out_of_plane"),
}
