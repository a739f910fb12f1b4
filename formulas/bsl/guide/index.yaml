also_called: [Building Standard Law, 建築基準法, 基準法]
keywords:
  shear_distribution: [Ai分布, Ai distribution]
  shear_coefficient: [C0, Co]
  required_capacity: [Ds, Fes]
  storey_drift: [1/200]
  relaxed_storey_drift: [1/120]
synonyms:
  - [保有水平耐力, 保有耐力]
tasks:
  beam:
    shear: [design_shear]
    deflection: [deflection, deflection_exempt]
    detailing: [beam_stirrup_spacing]
  column:
    shear: [design_shear]
    detailing: [column_bar_ratio, hoop_ratio, hoop_spacing, column_slenderness]
  slab:
    deflection: [deflection]
    detailing: [slab_thickness, slab_short_spacing]
  wall:
    shear: [wall_design_shear]
    detailing: [wall_thickness, wall_bar_spacing]
  foundation:
    bearing: [bearing_capacity, soil_allowable_stress, plate_bearing, sounding_bearing]
  building:
    loads: [live_load, dead_load, live_load_reduction, combined_moment]
    snow: [snow_load, snow_depth, snow_roof_factor]
    wind: [wind_pressure, velocity_pressure, basic_wind_speed, wind_force_coefficient]
    seismic: [storey_shear, shear_distribution, vibration_factor, period, zone_factor, route_1_wall_area, required_capacity]
    regularity: [storey_drift, stiffness_ratio, eccentricity_ratio]
  bars:
    bond: [concrete_allowable_bond]
    anchorage: [anchorage_length, lap_length]
    cover: [least_cover]
  material:
    concrete: [concrete_allowable_compression, concrete_allowable_shear]
    steel: [bar_allowable_tension, steel_standard_strength, steel_allowable_tension]
labels:
  part:
    屋根：瓦ぶき（ふき土なし）: {en: "Roof: tiles, without bedding clay"}
    屋根：瓦ぶき（ふき土あり）: {en: "Roof: tiles on bedding clay"}
    屋根：波形鉄板ぶき: {en: "Roof: corrugated steel sheet"}
    屋根：薄鉄板ぶき: {en: "Roof: thin steel sheet"}
    屋根：ガラス屋根: {en: "Roof: glass"}
    屋根：厚形スレートぶき: {en: "Roof: thick slate"}
    木造のもや：2m以下: {en: "Timber purlins: up to 2 m"}
    木造のもや：4m以下: {en: "Timber purlins: up to 4 m"}
    天井：さお縁: {en: "Ceiling: boards on battens"}
    天井：繊維板張: {en: "Ceiling: fibreboard"}
    天井：木毛セメント板張: {en: "Ceiling: wood-wool cement board"}
    天井：格縁: {en: "Ceiling: coffered"}
    天井：しっくい塗: {en: "Ceiling: lime plaster"}
    天井：モルタル塗: {en: "Ceiling: mortar"}
    木造の床：板張: {en: "Timber floor: boards"}
    木造の床：畳敷: {en: "Timber floor: tatami"}
    木造の床ばり：4m以下: {en: "Timber floor beams: up to 4 m"}
    木造の床ばり：6m以下: {en: "Timber floor beams: up to 6 m"}
    木造の床ばり：8m以下: {en: "Timber floor beams: up to 8 m"}
    コンクリート造の床：板張: {en: "Concrete floor: boards"}
    木造の壁：軸組: {en: "Timber wall: frame"}
    木造の壁：下見板張: {en: "Timber wall: weatherboards"}
    木造の壁：木ずりしっくい塗: {en: "Timber wall: plaster on laths"}
    木造の壁：鉄網モルタル塗: {en: "Timber wall: mortar on mesh"}
    木造の壁：小舞壁: {en: "Timber wall: wattle and daub"}
  finish:
    床：フロアリングブロック張: {en: "Floor: flooring blocks"}
    床：モルタル塗: {en: "Floor: mortar"}
    床：アスファルト防水層: {en: "Floor: asphalt waterproofing"}
    壁：しっくい塗: {en: "Wall: lime plaster"}
    壁：モルタル塗: {en: "Wall: mortar"}
    壁：タイル張: {en: "Wall: tiles"}
