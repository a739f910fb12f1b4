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
labels:
  support: {pinned: {ja: 両端ピン}, propped: {ja: 一端ピン・他端固定}, cantilever: {ja: 片持ち}}
  slab: {both: {ja: 両側}, one: {ja: 片側}}
  bar_position: {top: {ja: 上端筋}, bottom: {ja: 下端筋}}
  shape: {rectangle: {ja: 矩形}, circle: {ja: 円形}, T: {ja: T形}}
