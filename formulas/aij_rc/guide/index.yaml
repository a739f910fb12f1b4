also_called: [RC規準, RC基準, 建築学会]
keywords:
  beam_moment: [bending, at ft j]
  balanced_bar_area: [balanced ratio, 釣合い鉄筋比, 釣合鉄筋比]
  beam_long_term_shear: [shear]
  "*_damage_control_shear": [短期許容せん断力]
  "*_safety_shear": [短期許容せん断力]
cases:
  fixed_slab:
    title: {en: Slab fixed on four sides, ja: 周辺固定スラブ}
    formulas: [slab_short_end_moment, slab_short_middle_moment, slab_long_end_moment, slab_long_middle_moment]
tasks:
  beam:
    bending: [beam_moment, beam_allowable_moment, least_tension_bars]
    shear: [beam_long_term_shear, beam_damage_control_shear, beam_safety_shear, beam_yield_design_shear]
    detailing: [stirrup_spacing, least_stirrups]
  column:
    axial: [column_axial_limit]
    shear: [column_long_term_shear, column_damage_control_shear, column_safety_shear, column_yield_design_shear]
    buckling: [slender_column_factor]
  slab:
    forces: [fixed_slab]
    bending: [beam_moment]
    deflection: [slab_least_thickness, cantilever_least_thickness]
    detailing: [least_slab_ratio]
  joint:
    detailing: [joint_hoops]
    anchorage: [hook_projection]
  bars:
    bond: [flexural_bond_stress, bond_splitting, concrete_allowable_bond]
    anchorage: [anchorage_length]
    detailing: [least_bar_gap]
  material:
    concrete: [young_modulus, concrete_allowable_compression, concrete_long_term_shear, unit_weight]
    steel: [bar_allowable_stress]
