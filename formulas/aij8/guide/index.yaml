also_called: [RC規準, RC基準, 建築学会, 8条]
keywords:
  cracking_moment: [crack]
  yield_stiffness_ratio: [Sugano, 菅野]
tasks:
  beam:
    bending: [beam_yield_moment, rough_beam_yield_moment]
    cracking: [cracking_moment]
    stiffness: [transformed_inertia, effective_width, t_beam_inertia, yield_stiffness_ratio, beam_skeleton]
  column:
    bending: [yield_moment]
    cracking: [cracking_moment]
    stiffness: [transformed_inertia, yield_stiffness_ratio, column_skeleton]
