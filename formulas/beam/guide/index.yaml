keywords:
  simple_uniform_deflection: [deflection, 5wL^4/384EI]
  simple_uniform_span_moment: [wL^2/8]
  simple_point_span_moment: [PL/4, Pab/L]
  simple_point_load_deflection: [PL^3/48EI, midspan, 中央]
  cantilever_uniform_left_moment: [wL^2/2]
  cantilever_uniform_deflection: [wL^4/8EI]
  cantilever_point_deflection: [PL^3/3EI]
  fixed_uniform_left_moment: [wL^2/12, fixed end moment]
  fixed_uniform_span_moment: [wL^2/24]
  fixed_point_left_moment: [PL/8, fixed end moment]
  slab_end_moment: [CMQ, CMoQo, CM0Q0, 荷重項]
  slab_moment: [CMQ, CMoQo, CM0Q0, 荷重項, Mo]
  slab_shear: [CMQ, CMoQo, CM0Q0, 荷重項, Qo]
  "*_moment_at": [BMD, moment diagram, M図, モーメント図]
  "*_shear_at": [SFD, shear diagram, shear force diagram, Q図, せん断力図]
  three_moments: [Clapeyron, クラペイロン, 3モーメント]
synonyms:
  - [fixed end moment, FEM, 固定端モーメント]
cases:
  simple_uniform:
    title: {en: "Simple beam, uniform load", ja: 単純梁・等分布荷重}
    formulas: [simple_uniform_span_moment, simple_uniform_*deflection, simple_uniform_*]
    diagrams: {along: x, to: L, downward: [M_x, delta_x]}
  simple_point:
    title: {en: "Simple beam, point load", ja: 単純梁・集中荷重}
    formulas: [simple_point_span_moment, simple_point_*deflection, simple_point_*]
    diagrams: {along: x, to: L, downward: [M_x, delta_x]}
  simple_triangular:
    title: {en: "Simple beam, triangular load", ja: 単純梁・三角形分布荷重}
    formulas: [simple_triangular_span_moment, simple_triangular_*deflection, simple_triangular_*]
    diagrams: {along: x, to: L, downward: [M_x, delta_x]}
  cantilever_uniform:
    title: {en: "Cantilever, uniform load", ja: 片持ち梁・等分布荷重}
    formulas: [cantilever_uniform_left_moment, cantilever_uniform_*deflection, cantilever_uniform_*]
    diagrams: {along: x, to: L, downward: [M_x, delta_x]}
  cantilever_point:
    title: {en: "Cantilever, point load", ja: 片持ち梁・集中荷重}
    formulas: [cantilever_point_left_moment, cantilever_point_*deflection, cantilever_point_*]
    diagrams: {along: x, to: L, downward: [M_x, delta_x]}
  cantilever_triangular:
    title: {en: "Cantilever, triangular load", ja: 片持ち梁・三角形分布荷重}
    formulas: [cantilever_triangular_left_moment, cantilever_triangular_*deflection, cantilever_triangular_*]
    diagrams: {along: x, to: L, downward: [M_x, delta_x]}
  fixed_uniform:
    title: {en: "Fixed beam, uniform load", ja: 両端固定梁・等分布荷重}
    formulas: [fixed_uniform_span_moment, fixed_uniform_*t_moment, fixed_uniform_*deflection, fixed_uniform_*]
    diagrams: {along: x, to: L, downward: [M_x, delta_x]}
  fixed_point:
    title: {en: "Fixed beam, point load", ja: 両端固定梁・集中荷重}
    formulas: [fixed_point_span_moment, fixed_point_*t_moment, fixed_point_*deflection, fixed_point_*]
    diagrams: {along: x, to: L, downward: [M_x, delta_x]}
  fixed_triangular:
    title: {en: "Fixed beam, triangular load", ja: 両端固定梁・三角形分布荷重}
    formulas: [fixed_triangular_span_moment, fixed_triangular_*t_moment, fixed_triangular_*deflection, fixed_triangular_*]
    diagrams: {along: x, to: L, downward: [M_x, delta_x]}
  propped_uniform:
    title: {en: "Propped beam, uniform load", ja: 一端固定・他端ピン梁・等分布荷重}
    formulas: [propped_uniform_span_moment, propped_uniform_*t_moment, propped_uniform_*deflection, propped_uniform_*]
    diagrams: {along: x, to: L, downward: [M_x, delta_x]}
  propped_point:
    title: {en: "Propped beam, point load", ja: 一端固定・他端ピン梁・集中荷重}
    formulas: [propped_point_span_moment, propped_point_*t_moment, propped_point_*deflection, propped_point_*]
    diagrams: {along: x, to: L, downward: [M_x, delta_x]}
  propped_triangular:
    title: {en: "Propped beam, triangular load", ja: 一端固定・他端ピン梁・三角形分布荷重}
    formulas: [propped_triangular_span_moment, propped_triangular_*t_moment, propped_triangular_*deflection, propped_triangular_*]
    diagrams: {along: x, to: L, downward: [M_x, delta_x]}
  slab_on_beam:
    title: {en: "Slab load on a beam: C, M0 and Q0", ja: 台形分布荷重を受ける梁の C・M0・Q0}
    formulas: [slab_end_moment, slab_moment, slab_shear, slab_deflection]
  continuous:
    title: {en: Continuous beam, ja: 連続梁}
    formulas: [continuous_*]
  envelope:
    title: {en: Continuous beam under pattern loads, ja: 載荷パターンを考えた連続梁}
    formulas: [envelope_*]
tasks:
  beam:
    forces:
      - simple_uniform
      - simple_point
      - simple_triangular
      - cantilever_uniform
      - cantilever_point
      - cantilever_triangular
      - fixed_uniform
      - fixed_point
      - fixed_triangular
      - propped_uniform
      - propped_point
      - propped_triangular
      - slab_on_beam
      - continuous
      - envelope
    deflection: [simple_uniform_deflection, cantilever_uniform_deflection, fixed_uniform_deflection]
labels:
  left_end: {pinned: {ja: ピン}, fixed: {ja: 固定}}
  right_end: {pinned: {ja: ピン}, fixed: {ja: 固定}}
