also_called: [Eurocode 2, EN 1992, ユーロコード2]
keywords:
  bending_resistance: [bending, moment capacity]
  required_bars: [As required, As req, 必要鉄筋量]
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
labels:
  geometry: {slab: {ja: スラブ形状}, other: {ja: その他}}
  quality_control: {special: {ja: 特別な管理}, ordinary: {ja: 通常}}
  position: {internal: {ja: 中柱}, edge: {ja: 側柱}, corner: {ja: 隅柱}}
  duration: {long: {ja: 長期}, short: {ja: 短期}}
  system: {simple: {ja: 単純支持}, end: {ja: 端スパン}, interior: {ja: 内スパン}, cantilever: {ja: 片持ち}}
  partitions: {brittle: {ja: あり}, none: {ja: なし}}
  bond: {good: {ja: 良好}, poor: {ja: その他}}
  bar_force: {tension: {ja: 引張}, compression: {ja: 圧縮}}
  bar_shape: {straight: {ja: 直線}, bent: {ja: 折曲げ・フック}}
