also_called: [Building Standard Law, 建築基準法, 基準法]
keywords:
  shear_distribution: [Ai分布, Ai distribution]
  shear_coefficient: [C0, Co]
  required_capacity: [Ds, Fes]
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
