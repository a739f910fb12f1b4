also_called: [RC規準, RC基準, 建築学会, 8条]
tasks:
  wall:
    cracking: [shear_cracking_force]
    stiffness: [opening_ratio, opening_factor, shear_stiffness_ratio, yield_stiffness_ratio, shear_skeleton]
