neutral_axis:
  title: {en: The neutral axis, ja: 中立軸位置}
  symbols:
    y: {unit: mm, en: depth below the compression face, ja: 圧縮縁からの距離}
    k: {unit: N/mm3, bounds: 0 < k, en: gradient of the concrete stress, ja: コンクリート応力度の勾配}
  steps:
    - premise: sigma(y) = k*(x_n - y)
      say:
        en: Plane sections stay plane, so the concrete stress is linear. A bar has n times the stress of the concrete beside it.
        ja: 平面保持よりコンクリートの応力度は直線分布となる。鉄筋の応力度は同じ位置のコンクリートの n 倍である。
    - premise: A_n = n*a_t + n*a_c - a_c
      say: {en: The compression bars take the place of their own area of concrete., ja: 圧縮鉄筋の断面積だけコンクリートが欠損する。}
    - conclude: transformed_bar_area
    - solve: integrate(b*sigma(y), y, 0, x_n) + (n - 1)*a_c*sigma(d_c) + n*a_t*sigma(d) = 0
      for: x_n
      where: x_n > 0
      say: {en: With no axial load the forces add up to zero., ja: 軸力がないので、断面内の力の和は0である。}
    - conclude: neutral_axis

stresses:
  title: {en: Stresses and the allowable moment, ja: 応力度と許容曲げモーメント}
  symbols:
    y: {unit: mm, en: depth below the compression face, ja: 圧縮縁からの距離}
    k: {unit: N/mm3, en: gradient of the concrete stress, ja: コンクリート応力度の勾配}
  assume: x_n < d
  steps:
    - premise: I_n = integrate(b*(x_n - y)^2, y, 0, x_n) + (n - 1)*a_c*(x_n - d_c)^2 + n*a_t*(x_n - d)^2
      say:
        en: Each force is k times its area and its distance from the neutral axis, so their moment about it is k times this sum.
        ja: 各部の力は k と面積と中立軸からの距離の積であり、中立軸まわりのモーメントはこの和の k 倍となる。
    - conclude: second_moment
    - {solve: M = k*I_n, for: k}
    - premise: [sigma_c = k*x_n, sigma_t = n*k*(d - x_n), sigma_sc = n*k*(x_n - d_c)]
    - conclude: concrete_stress
    - conclude: tension_bar_stress
    - conclude: compression_bar_stress
    - solve: sigma_c*M_ac/M = f_c
      for: M_ac
      say: {en: The stresses grow in proportion to the moment., ja: 応力度は曲げモーメントに比例する。}
    - conclude: concrete_limit
    - {solve: sigma_t*M_at/M = f_t, for: M_at}
    - conclude: steel_limit
    - premise: M_a = if(M_ac < M_at, M_ac, M_at)
      say: {en: Whichever material reaches its limit first sets the moment., ja: 先に許容応力度に達する材料で決まる。}
    - conclude: allowable_moment
