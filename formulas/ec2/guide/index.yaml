also_called: [Eurocode 2, EN 1992, ユーロコード2]
keywords:
  bending_resistance: [bending]
  shear_without_links: [shear]
  span_to_depth: [span/depth, L/d]
tasks:
  beam:
    bending: [bending_resistance, required_bars, least_tension_bars]
    shear: [shear_without_links, shear_with_links, strut_capacity, required_links]
    torsion: [torsion_and_shear, torsion_links, torsion_bars]
    deflection: [span_to_depth]
    cracking: [crack_width, least_bars_for_cracks]
    detailing: [greatest_link_spacing, least_link_ratio]
  column:
    bending: [curvature_moment, magnified_moment, biaxial_bending]
    buckling: [slenderness, slenderness_limit, braced_length, buckling_load]
    detailing: [least_column_bars, column_link_spacing]
  slab:
    bending: [bending_resistance, required_bars]
    shear: [shear_without_links]
    punching: [punching_strength, punching_stress, punching_with_links]
    deflection: [span_to_depth]
    cracking: [crack_width]
  foundation:
    punching: [base_punching_strength, base_punching_stress]
  bars:
    bond: [bond_strength]
    anchorage: [anchorage_length, lap_length]
    cover: [nominal_cover]
    detailing: [least_gap]
  material:
    concrete: [class_strength, design_strength, tensile_strength, secant_modulus]
    steel: [design_yield_strength]
    creep: [creep_coefficient, shrinkage]
