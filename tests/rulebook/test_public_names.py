"""The public names of the shipped rules grow only on purpose, and the released ones stay."""

from tiebeam.rulebook import sources
from tiebeam.rulebook.compiling.compiler import read_library
from tiebeam.rulebook.loading import load_rulebook
from tiebeam.rulebook.packs.spaces import CHECKS, ENTITIES, STANDARDS, TABLES

# Once released, each of these must keep its meaning for good. Export a name only if another pack needs it.
EXPORTED = {
    "analysis": {
        *("unheld_top", "stands_as_cantilever", "held_by_floors", "stands_for_top_storey", "speaks_for_earthquake"),
        *("w_a", "N_shaken", "N_shaken_most", "M_shaken", "p_lasting"),
        *("as_strip", "k_worst_pier", "r_Ed", "yield_lines", "yield_lines_outer"),
        *("leans_on_base", "loaded_unevenly", "N_peak_top", "N_peak_mid", "N_peak_pier"),
        *("M_beams", "N_beams", "N_beams_above", "N_own_beams", "M_own_beams"),
        *("concrete_loaded", "weighed_apart", "shared_fairly"),
        *("under_continuous_slab", "continuity_gain"),
    },
    "building": {
        *("A_face", "gabled", "h_left", "h_right", "odd_bars", "pitch_odd", "stops", "walls_shorten", "walls_stop"),
        *("joined", "l_whole", "area_whole", "tie_share"),
        *("basement", "under_attic", "z_foot", "n_above_ground", "H_walls"),
        *("rigid_box", "sways", "lowest_swaying", "top_swaying", "sways_with_next", "z_fixed", "H_sway", "n_swaying"),
        *("piers_joined", "run_piers", "run_ratios", "l_net_whole", "x_whole", "y_whole", "n_run_piers_over"),
    },
    "en1991-1-1": {"G_confining"},
    "en1991-1-3": {"s_on_wall", "s_top_roof", "snow_depths", "h_step", "h_parapet"},
    "en1991-1-4": {"F_roof_friction"},
    "en1990": {"N_further", "V_B", "further", "pressure_lasts"},
    "en1992-1-1": {"G_cm"},
    "en1996-1-1": {
        "small_area",
        "bottom_supported",
        "e_init_strip",
        "in_annex_e",
        "mu_outer",
        "sides_supported",
        "top_supported",
    },
    "en1998-1": {"p_a", "torsionally_rigid"},
    "yu81": {"slender_yu"},
}
OF_PIERS_AND_LEVELS = {
    "analysis": """
        pier perforated l_pier A_pier slenderness_along P_pier N_pier_top N_pier_mid N_pier_bottom e_pier
        piers_placed piers_stand_alone on_pier room_before room_after A_below N_above block_centre block_reach
        uncracked_length tie_stress M_Ed_mid
    """,
    "en1996-1-1": "shear_over shear_resistance moment_resistance N_squash",
}
OF_MEMBERS = {
    "analysis": """
        K_columns M_E_spanned M_Ed_pier M_Rd_pier M_floors M_pressed N_across N_pier_least N_pier_most V_E_spanned
        V_Ed_pier V_W_spanned V_pressed W_lintel W_masonry areas_stated drifts earth_pressed face_loaded h_across
        h_spanned holed horizontal_known l_across l_c_pier l_lintel l_spanned n_spanned over_framed own_forces
        pier_end pier_start piers_framed reach spandrel_moment spandrel_shear tied_at_both_ends w_over wind_bounded
    """,
    "building": """
        angles_on_top at_hinge below_hinge couples foot h_beam h_between has_holes in_box l_on_top l_pier
        lintel_described lowest n_on_top opening over_place pier_share pier_start pierced repeats_upwards
        ring_described solid_foot solid_share spans_it t_on_top under_ring_beam z_hinge
    """,
    "en1990": "M_others N_E_part N_Q_0 N_Q_2 V_beyond V_others f_W_size loading",
    "en1992-1-1": "small_beam_moment small_beam_shear small_beam_truss",
    "en1998-1": "box_gain couples",
}
for pack, names in (*OF_PIERS_AND_LEVELS.items(), *OF_MEMBERS.items()):
    EXPORTED.setdefault(pack, set()).update(names.split())


OF_THE_GROUND = {
    "building": """
        earth_acts backfilled l_face h_face earth_side fill z_wall_foot buried retains_earth pitch_shown least_pitch
        roof_pitched in_attic under_rafters roofless h_eaves
        """,
    "analysis": """
        m_earth v_earth m_surcharge v_surcharge m_earth_E v_earth_E q_earth q_surcharge q_earth_E shares_push h_push
        F_earth_foot A_earth_foot M_earth_free S_earth_free V_base_earth V_base_surcharge V_base_earth_E
        A_to_base S_to_base bears_parapet free_on_roof left_to_roof
    """,
    "en1990": "earth_on_face V_earth_excess",
    "en1996-1-1": "by_eccentricity by_flexure",
    "en1997-1": "k_soil k_water p_surcharge h_water",
    "en1998-1": "not_analysed_in_plane",
    "en1998-5": "p_earth_E",
}
for pack, names in OF_THE_GROUND.items():
    EXPORTED.setdefault(pack, set()).update(names.split())

OF_THE_FRAME = {
    "analysis": """
        M_E_b M_E_frame M_E_h M_E_top M_W_b M_W_frame M_W_h M_wind N_E_frame N_W_frame N_wind T_frame V_E_b V_E_frame
        V_E_h V_E_junction V_W_b V_W_frame V_W_h V_W_junction V_storey V_wind as_framed column_as_framed coupling_part
        d_frame_weights floors_rigid floors_twist framed free_mode in_frame in_frame_placed mass_moved mode_number
        mode_rank part_of_shear quake A_tie_end A_tie_start d_tie_end d_tie_start f_quake f_wind in_one_piece run_part
        r_frame shaken_frame twisted_in_frame walls_part""",
    "building": """
        over_storey pier_end rc_drawn rc_exposed run tie_in_run""",
    "en1998-1": """
        S_d_frame counted d_r_most d_r_secondary d_r_wall drift_along k_frame
        k_second_order m_sway mass_share system_in_model""",
}
for pack, names in OF_THE_FRAME.items():
    EXPORTED.setdefault(pack, set()).update(names.split())

OF_DRAWN_WALLS = {
    "analysis": "primary_pier h_between",
    "building": "drawn axis axis_from axis_to slabs_bear exposed floor_at_top floor_at_head floors_drawn",
    "en1996-1-1": "l_panel supports_from_plan",
    "en1998-1": "sorted_by_length long_piers least_pier_ratio primary_part ties_placed placed_tie",
}
for pack, names in OF_DRAWN_WALLS.items():
    EXPORTED.setdefault(pack, set()).update(names.split())

OF_EXISTING_BUILDINGS = {
    "analysis": "compressed_shear f_pier f_v0_pier f_v_pier f_t_pier f_y_pier blocks h_blocks h_crack z_hinge"
    " ties_hold ties_located stack_pushed",
    "en1998-1": "mirrored",
    "en1998-3": """
        CF strongest_action f_found f_v0_found f_assessed f_v0_assessed f_t_assessed E_of_kind G_of_kind w_of_kind
        f_v0_sliding
        f_v_sliding pier_N_max pier_M pier_V_shear pier_V pier_drift pier_drift_bending drift_gain_NC spandrel_M
        spandrel_V spandrel_drift_bending spandrel_drift_shear spandrel_drift_cracked
        alpha_overturning capacity_ratio ratio_DL ratio_SD ratio_NC safety_index governed_by index_overturning
        index_pushover""",
}
for pack, names in OF_EXISTING_BUILDINGS.items():
    EXPORTED.setdefault(pack, set()).update(names.split())

OF_THE_PUSHOVER = {
    "analysis": """
        by_frame on_line wall_line frame_push push_ending member_kind member_number member_from member_to
        member_bottom member_top
        member_damage member_damage_end N_pushed M_pushed N_most M_start_lifts M_end_lifts""",
    "en1998-1": "push_stands",
    "en1998-3": "cracks_diagonally pier_V_diagonal secondary_gain spandrel_kept d_DL d_SD d_NC d_t_DL d_t_NC",
}
for pack, names in OF_THE_PUSHOVER.items():
    EXPORTED.setdefault(pack, set()).update(names.split())

OF_STABILITY = {
    "analysis": "P_over N_sway N_buckling EI_equivalent N_continuity N_repeats q_beyond_base loads_typed span_trial",
    "en1992-1-1": "lean_concrete concrete_stands_stiff k_stability",
    "en1996-1-1": "lean sway_gain sway_known",
}
for pack, names in OF_STABILITY.items():
    EXPORTED.setdefault(pack, set()).update(names.split())

OF_THE_LOAD_PATH = {
    "analysis": """
        from_plan by_plan in_plan bears placed_section statics_in_plane M_G_plan M_Q_plan M_S_plan joints_derived
        G_floors Q_floors G_applied Q_applied S_applied G_supported Q_supported S_supported floors_typed founded
        share_top share_bottom fixing_Q_top k_turning floor_path path mass_carried G_path Q_path Q_0_path Q_2_path
        S_path design_path G_known Q_known S_known A_under_sky W_beams
    """,
    "building": """
        ring_x ring_y ring_sizes floors_detailed area_scale A_plan A_open A_overlap x_floor y_floor r_floor
        floors_shaped x_floors y_floors r_floors roofed of_timber sized
    """,
    "en1990": """
        heavy
    """,
    "en1991-1-1": """
        l_load G Q g_plan reducible Q_reduced beam_reduction
    """,
    "en1991-1-3": """
        s_open
    """,
    "en1996-1-1": """
        joint_share joint_relief
    """,
    "en1998-1": """
        s_seismic W_area W_load W_bearing psi_E
    """,
}
for pack, names in OF_THE_LOAD_PATH.items():
    EXPORTED.setdefault(pack, set()).update(names.split())


def test_exports_are_listed_here():
    found = {}
    for filed in read_library(sources.gather()).files:
        for name in filed.content.exports:
            found.setdefault(filed.pack.space, set()).add(name)
    assert found == EXPORTED


def names_in(book):
    yield from ((STANDARDS, name) for name in book.standards)
    yield from ((TABLES, name) for name in book.tables)
    yield from ((CHECKS, name) for name in book.checks)
    for entity in book.entities.values():
        yield from ((ENTITIES, name) for name in (entity.name, *entity.traits))
        yield from ((scope, name) for scope in (entity.name, *entity.traits) for name in entity.relations)
    for owner, name in book.variables:
        for entity in book.entities.values():
            if owner in book.lineage(entity.name):
                yield from ((scope, name) for scope in (entity.name, *entity.traits))


def test_every_released_name_resolves_unqualified():
    library = read_library(sources.gather())
    lacking = library.released - set(names_in(load_rulebook()))
    # The rest are an annex's own. Compiling each annex takes too long, and its files are always public.
    of_annexes = {
        name
        for file in (filed.content for filed in library.files if filed.content.annex)
        for name in (*file.inputs, *file.values, *file.functions, *file.tables, *file.checks)
    }
    assert len(library.released) > 1000
    assert {(scope, name) for scope, name in lacking if name not in of_annexes} == set()
