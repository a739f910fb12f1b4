simple_uniform:
  title: {en: "Simple beam, uniform load", ja: 単純梁・等分布荷重}
  steps:
    - premise: Q(x) = R_A - integrate(w, s, 0, x)
      say: {en: The shear is the reaction less the load passed., ja: せん断力は反力から途中の荷重を引いたものである。}
    - premise: M(x) = integrate(Q(s), s, 0, x)
    - premise: theta(x) = theta_A - integrate(M(s), s, 0, x)/(E*I)
      say: {en: "The beam equation: the curvature is M/EI.", ja: 梁の基礎式より、曲率は M/EI である。}
    - premise: v(x) = integrate(theta(s), s, 0, x)
    - solve: [v(L) = 0, M(L) = 0]
      for: [R_A, theta_A]
      say: {en: "Neither end deflects, and a pin carries no moment.", ja: 両端のたわみは0で、ピンはモーメントを負担しない。}
    - conclude: simple_uniform_left_reaction
    - premise: R_B = -Q(L)
    - conclude: simple_uniform_right_reaction
    - {solve: Q(x_0) = 0, for: x_0, where: 0 < x_0 < L}
    - premise: M_max = M(x_0)
    - conclude: simple_uniform_span_moment
    - {solve: theta(x_1) = 0, for: x_1, where: 0 < x_1 < L}
    - premise: delta = v(x_1)
    - conclude: simple_uniform_deflection
    - premise: Q_x = Q(x)
    - conclude: simple_uniform_shear_at
    - premise: M_x = M(x)
    - conclude: simple_uniform_moment_at
    - premise: delta_x = v(x)
    - conclude: simple_uniform_deflection_at

simple_point:
  title: {en: "Simple beam, point load", ja: 単純梁・集中荷重}
  assume: [0 < a, a < L]
  steps:
    - premise: Q(x) = R_A - if(x > a, P, 0)
      say: {en: The shear is the reaction less the load passed., ja: せん断力は反力から途中の荷重を引いたものである。}
    - premise: M(x) = integrate(Q(s), s, 0, x)
    - premise: theta(x) = theta_A - integrate(M(s), s, 0, x)/(E*I)
      say: {en: "The beam equation: the curvature is M/EI.", ja: 梁の基礎式より、曲率は M/EI である。}
    - premise: v(x) = integrate(theta(s), s, 0, x)
    - solve: [v(L) = 0, M(L) = 0]
      for: [R_A, theta_A]
      say: {en: "Neither end deflects, and a pin carries no moment.", ja: 両端のたわみは0で、ピンはモーメントを負担しない。}
    - conclude: simple_point_left_reaction
    - premise: R_B = -Q(L)
    - conclude: simple_point_right_reaction
    - premise: M_max = M(a)
      say: {en: The shear changes sign under the load., ja: せん断力は荷重点で符号が変わる。}
    - conclude: simple_point_span_moment
    - premise: delta_P = v(a)
    - conclude: simple_point_load_deflection
    - premise: Q_x = Q(x)
    - conclude: simple_point_shear_at
    - premise: M_x = M(x)
    - conclude: simple_point_moment_at
    - premise: delta_x = v(x)
    - conclude: simple_point_deflection_at

simple_triangular:
  title: {en: "Simple beam, triangular load", ja: 単純梁・三角形分布荷重}
  steps:
    - premise: Q(x) = R_A - integrate(w*(1 - s/L), s, 0, x)
      say: {en: The shear is the reaction less the load passed., ja: せん断力は反力から途中の荷重を引いたものである。}
    - premise: M(x) = integrate(Q(s), s, 0, x)
    - premise: theta(x) = theta_A - integrate(M(s), s, 0, x)/(E*I)
      say: {en: "The beam equation: the curvature is M/EI.", ja: 梁の基礎式より、曲率は M/EI である。}
    - premise: v(x) = integrate(theta(s), s, 0, x)
    - solve: [v(L) = 0, M(L) = 0]
      for: [R_A, theta_A]
      say: {en: "Neither end deflects, and a pin carries no moment.", ja: 両端のたわみは0で、ピンはモーメントを負担しない。}
    - conclude: simple_triangular_left_reaction
    - premise: R_B = -Q(L)
    - conclude: simple_triangular_right_reaction
    - {solve: Q(x_0) = 0, for: x_0, where: 0 < x_0 < L}
    - premise: M_max = M(x_0)
    - conclude: simple_triangular_span_moment
    - {solve: theta(x_1) = 0, for: x_1, where: 0 < x_1 < L}
    - premise: delta = v(x_1)
    - conclude: simple_triangular_deflection
      within: 0.01 %
    - premise: Q_x = Q(x)
    - conclude: simple_triangular_shear_at
    - premise: M_x = M(x)
    - conclude: simple_triangular_moment_at
    - premise: delta_x = v(x)
    - conclude: simple_triangular_deflection_at

cantilever_uniform:
  title: {en: "Cantilever, uniform load", ja: 片持ち梁・等分布荷重}
  steps:
    - premise: Q(x) = R_A - integrate(w, s, 0, x)
      say: {en: The shear is the reaction less the load passed., ja: せん断力は反力から途中の荷重を引いたものである。}
    - premise: M(x) = integrate(Q(s), s, 0, x) - M_A
    - premise: theta(x) = theta_A - integrate(M(s), s, 0, x)/(E*I)
      say: {en: "The beam equation: the curvature is M/EI.", ja: 梁の基礎式より、曲率は M/EI である。}
    - premise: v(x) = integrate(theta(s), s, 0, x)
    - solve: [theta(0) = 0, M(L) = 0, Q(L) = 0]
      for: [R_A, M_A, theta_A]
      say: {en: "A neither deflects nor turns; the free end carries nothing.", ja: A端のたわみと回転は0で、自由端の応力は0である。}
    - conclude: cantilever_uniform_left_reaction
    - conclude: cantilever_uniform_left_moment
    - premise: delta = v(L)
    - conclude: cantilever_uniform_deflection
    - premise: Q_x = Q(x)
    - conclude: cantilever_uniform_shear_at
    - premise: M_x = M(x)
    - conclude: cantilever_uniform_moment_at
    - premise: delta_x = v(x)
    - conclude: cantilever_uniform_deflection_at

cantilever_point:
  title: {en: "Cantilever, point load", ja: 片持ち梁・集中荷重}
  assume: [0 < a, a < L]
  steps:
    - premise: Q(x) = R_A - if(x > a, P, 0)
      say: {en: The shear is the reaction less the load passed., ja: せん断力は反力から途中の荷重を引いたものである。}
    - premise: M(x) = integrate(Q(s), s, 0, x) - M_A
    - premise: theta(x) = theta_A - integrate(M(s), s, 0, x)/(E*I)
      say: {en: "The beam equation: the curvature is M/EI.", ja: 梁の基礎式より、曲率は M/EI である。}
    - premise: v(x) = integrate(theta(s), s, 0, x)
    - solve: [theta(0) = 0, M(L) = 0, Q(L) = 0]
      for: [R_A, M_A, theta_A]
      say: {en: "A neither deflects nor turns; the free end carries nothing.", ja: A端のたわみと回転は0で、自由端の応力は0である。}
    - conclude: cantilever_point_left_reaction
    - conclude: cantilever_point_left_moment
    - premise: delta = v(L)
    - conclude: cantilever_point_deflection
    - premise: delta_P = v(a)
    - conclude: cantilever_point_load_deflection
    - premise: Q_x = Q(x)
    - conclude: cantilever_point_shear_at
    - premise: M_x = M(x)
    - conclude: cantilever_point_moment_at
    - premise: delta_x = v(x)
    - conclude: cantilever_point_deflection_at

cantilever_triangular:
  title: {en: "Cantilever, triangular load", ja: 片持ち梁・三角形分布荷重}
  steps:
    - premise: Q(x) = R_A - integrate(w*(1 - s/L), s, 0, x)
      say: {en: The shear is the reaction less the load passed., ja: せん断力は反力から途中の荷重を引いたものである。}
    - premise: M(x) = integrate(Q(s), s, 0, x) - M_A
    - premise: theta(x) = theta_A - integrate(M(s), s, 0, x)/(E*I)
      say: {en: "The beam equation: the curvature is M/EI.", ja: 梁の基礎式より、曲率は M/EI である。}
    - premise: v(x) = integrate(theta(s), s, 0, x)
    - solve: [theta(0) = 0, M(L) = 0, Q(L) = 0]
      for: [R_A, M_A, theta_A]
      say: {en: "A neither deflects nor turns; the free end carries nothing.", ja: A端のたわみと回転は0で、自由端の応力は0である。}
    - conclude: cantilever_triangular_left_reaction
    - conclude: cantilever_triangular_left_moment
    - premise: delta = v(L)
    - conclude: cantilever_triangular_deflection
    - premise: Q_x = Q(x)
    - conclude: cantilever_triangular_shear_at
    - premise: M_x = M(x)
    - conclude: cantilever_triangular_moment_at
    - premise: delta_x = v(x)
    - conclude: cantilever_triangular_deflection_at

propped_uniform:
  title: {en: "Propped beam, uniform load", ja: 一端固定・他端ピン梁・等分布荷重}
  steps:
    - premise: Q(x) = R_A - integrate(w, s, 0, x)
      say: {en: The shear is the reaction less the load passed., ja: せん断力は反力から途中の荷重を引いたものである。}
    - premise: M(x) = integrate(Q(s), s, 0, x) - M_A
    - premise: theta(x) = theta_A - integrate(M(s), s, 0, x)/(E*I)
      say: {en: "The beam equation: the curvature is M/EI.", ja: 梁の基礎式より、曲率は M/EI である。}
    - premise: v(x) = integrate(theta(s), s, 0, x)
    - solve: [theta(0) = 0, v(L) = 0, M(L) = 0]
      for: [R_A, M_A, theta_A]
      say: {en: "Neither end deflects, A does not turn, and the pin carries no moment.", ja: 両端のたわみとA端の回転は0で、ピンはモーメントを負担しない。}
    - conclude: propped_uniform_left_reaction
    - premise: R_B = -Q(L)
    - conclude: propped_uniform_right_reaction
    - conclude: propped_uniform_left_moment
    - {solve: Q(x_0) = 0, for: x_0, where: 0 < x_0 < L}
    - premise: M_max = M(x_0)
    - conclude: propped_uniform_span_moment
    - {solve: theta(x_1) = 0, for: x_1, where: 0 < x_1 < L}
    - premise: delta = v(x_1)
    - conclude: propped_uniform_deflection
    - premise: Q_x = Q(x)
    - conclude: propped_uniform_shear_at
    - premise: M_x = M(x)
    - conclude: propped_uniform_moment_at
    - premise: delta_x = v(x)
    - conclude: propped_uniform_deflection_at

propped_point:
  title: {en: "Propped beam, point load", ja: 一端固定・他端ピン梁・集中荷重}
  assume: [0 < a, a < L]
  steps:
    - premise: Q(x) = R_A - if(x > a, P, 0)
      say: {en: The shear is the reaction less the load passed., ja: せん断力は反力から途中の荷重を引いたものである。}
    - premise: M(x) = integrate(Q(s), s, 0, x) - M_A
    - premise: theta(x) = theta_A - integrate(M(s), s, 0, x)/(E*I)
      say: {en: "The beam equation: the curvature is M/EI.", ja: 梁の基礎式より、曲率は M/EI である。}
    - premise: v(x) = integrate(theta(s), s, 0, x)
    - solve: [theta(0) = 0, v(L) = 0, M(L) = 0]
      for: [R_A, M_A, theta_A]
      say: {en: "Neither end deflects, A does not turn, and the pin carries no moment.", ja: 両端のたわみとA端の回転は0で、ピンはモーメントを負担しない。}
    - conclude: propped_point_left_reaction
    - premise: R_B = -Q(L)
    - conclude: propped_point_right_reaction
    - conclude: propped_point_left_moment
    - premise: M_max = M(a)
      say: {en: The shear changes sign under the load., ja: せん断力は荷重点で符号が変わる。}
    - conclude: propped_point_span_moment
    - premise: delta_P = v(a)
    - conclude: propped_point_load_deflection
    - premise: Q_x = Q(x)
    - conclude: propped_point_shear_at
    - premise: M_x = M(x)
    - conclude: propped_point_moment_at
    - premise: delta_x = v(x)
    - conclude: propped_point_deflection_at

propped_triangular:
  title: {en: "Propped beam, triangular load", ja: 一端固定・他端ピン梁・三角形分布荷重}
  steps:
    - premise: Q(x) = R_A - integrate(w*(1 - s/L), s, 0, x)
      say: {en: The shear is the reaction less the load passed., ja: せん断力は反力から途中の荷重を引いたものである。}
    - premise: M(x) = integrate(Q(s), s, 0, x) - M_A
    - premise: theta(x) = theta_A - integrate(M(s), s, 0, x)/(E*I)
      say: {en: "The beam equation: the curvature is M/EI.", ja: 梁の基礎式より、曲率は M/EI である。}
    - premise: v(x) = integrate(theta(s), s, 0, x)
    - solve: [theta(0) = 0, v(L) = 0, M(L) = 0]
      for: [R_A, M_A, theta_A]
      say: {en: "Neither end deflects, A does not turn, and the pin carries no moment.", ja: 両端のたわみとA端の回転は0で、ピンはモーメントを負担しない。}
    - conclude: propped_triangular_left_reaction
    - premise: R_B = -Q(L)
    - conclude: propped_triangular_right_reaction
    - conclude: propped_triangular_left_moment
    - {solve: Q(x_0) = 0, for: x_0, where: 0 < x_0 < L}
    - premise: M_max = M(x_0)
    - conclude: propped_triangular_span_moment
    - {solve: theta(x_1) = 0, for: x_1, where: 0 < x_1 < L}
    - premise: delta = v(x_1)
    - conclude: propped_triangular_deflection
    - premise: Q_x = Q(x)
    - conclude: propped_triangular_shear_at
    - premise: M_x = M(x)
    - conclude: propped_triangular_moment_at
    - premise: delta_x = v(x)
    - conclude: propped_triangular_deflection_at

fixed_uniform:
  title: {en: "Fixed beam, uniform load", ja: 両端固定梁・等分布荷重}
  steps:
    - premise: Q(x) = R_A - integrate(w, s, 0, x)
      say: {en: The shear is the reaction less the load passed., ja: せん断力は反力から途中の荷重を引いたものである。}
    - premise: M(x) = integrate(Q(s), s, 0, x) - M_A
    - premise: theta(x) = theta_A - integrate(M(s), s, 0, x)/(E*I)
      say: {en: "The beam equation: the curvature is M/EI.", ja: 梁の基礎式より、曲率は M/EI である。}
    - premise: v(x) = integrate(theta(s), s, 0, x)
    - solve: [theta(0) = 0, v(L) = 0, theta(L) = 0]
      for: [R_A, M_A, theta_A]
      say: {en: "Neither end deflects or turns.", ja: 両端のたわみと回転は0である。}
    - conclude: fixed_uniform_left_reaction
    - premise: R_B = -Q(L)
    - conclude: fixed_uniform_right_reaction
    - conclude: fixed_uniform_left_moment
    - premise: M_B = -M(L)
    - conclude: fixed_uniform_right_moment
    - {solve: Q(x_0) = 0, for: x_0, where: 0 < x_0 < L}
    - premise: M_max = M(x_0)
    - conclude: fixed_uniform_span_moment
    - {solve: theta(x_1) = 0, for: x_1, where: 0 < x_1 < L}
    - premise: delta = v(x_1)
    - conclude: fixed_uniform_deflection
    - premise: Q_x = Q(x)
    - conclude: fixed_uniform_shear_at
    - premise: M_x = M(x)
    - conclude: fixed_uniform_moment_at
    - premise: delta_x = v(x)
    - conclude: fixed_uniform_deflection_at

fixed_point:
  title: {en: "Fixed beam, point load", ja: 両端固定梁・集中荷重}
  assume: [0 < a, a < L]
  steps:
    - premise: Q(x) = R_A - if(x > a, P, 0)
      say: {en: The shear is the reaction less the load passed., ja: せん断力は反力から途中の荷重を引いたものである。}
    - premise: M(x) = integrate(Q(s), s, 0, x) - M_A
    - premise: theta(x) = theta_A - integrate(M(s), s, 0, x)/(E*I)
      say: {en: "The beam equation: the curvature is M/EI.", ja: 梁の基礎式より、曲率は M/EI である。}
    - premise: v(x) = integrate(theta(s), s, 0, x)
    - solve: [theta(0) = 0, v(L) = 0, theta(L) = 0]
      for: [R_A, M_A, theta_A]
      say: {en: "Neither end deflects or turns.", ja: 両端のたわみと回転は0である。}
    - conclude: fixed_point_left_reaction
    - premise: R_B = -Q(L)
    - conclude: fixed_point_right_reaction
    - conclude: fixed_point_left_moment
    - premise: M_B = -M(L)
    - conclude: fixed_point_right_moment
    - premise: M_max = M(a)
      say: {en: The shear changes sign under the load., ja: せん断力は荷重点で符号が変わる。}
    - conclude: fixed_point_span_moment
    - premise: delta_P = v(a)
    - conclude: fixed_point_load_deflection
    - premise: Q_x = Q(x)
    - conclude: fixed_point_shear_at
    - premise: M_x = M(x)
    - conclude: fixed_point_moment_at
    - premise: delta_x = v(x)
    - conclude: fixed_point_deflection_at

fixed_triangular:
  title: {en: "Fixed beam, triangular load", ja: 両端固定梁・三角形分布荷重}
  steps:
    - premise: Q(x) = R_A - integrate(w*(1 - s/L), s, 0, x)
      say: {en: The shear is the reaction less the load passed., ja: せん断力は反力から途中の荷重を引いたものである。}
    - premise: M(x) = integrate(Q(s), s, 0, x) - M_A
    - premise: theta(x) = theta_A - integrate(M(s), s, 0, x)/(E*I)
      say: {en: "The beam equation: the curvature is M/EI.", ja: 梁の基礎式より、曲率は M/EI である。}
    - premise: v(x) = integrate(theta(s), s, 0, x)
    - solve: [theta(0) = 0, v(L) = 0, theta(L) = 0]
      for: [R_A, M_A, theta_A]
      say: {en: "Neither end deflects or turns.", ja: 両端のたわみと回転は0である。}
    - conclude: fixed_triangular_left_reaction
    - premise: R_B = -Q(L)
    - conclude: fixed_triangular_right_reaction
    - conclude: fixed_triangular_left_moment
    - premise: M_B = -M(L)
    - conclude: fixed_triangular_right_moment
    - {solve: Q(x_0) = 0, for: x_0, where: 0 < x_0 < L}
    - premise: M_max = M(x_0)
    - conclude: fixed_triangular_span_moment
    - {solve: theta(x_1) = 0, for: x_1, where: 0 < x_1 < L}
    - premise: delta = v(x_1)
    - conclude: fixed_triangular_deflection
      within: 0.01 %
    - premise: Q_x = Q(x)
    - conclude: fixed_triangular_shear_at
    - premise: M_x = M(x)
    - conclude: fixed_triangular_moment_at
    - premise: delta_x = v(x)
    - conclude: fixed_triangular_deflection_at

slab:
  title: {en: The trapezoidal load of a slab, ja: スラブの台形分布荷重}
  assume: a_s < L/2
  steps:
    - premise: Q_0 = integrate(w_s*s/a_s, s, 0, a_s) + integrate(w_s, s, a_s, L/2)
      say: {en: "The load is symmetric, so each end carries one half.", ja: 荷重は対称であり、各端が半分ずつ負担する。}
    - conclude: slab_shear
    - premise: M(x) = Q_0*x - w_s*(x^3 - max(x - a_s, 0)^3)/(6*a_s)
      say:
        en: The moment in the left half of a simple beam. The trapezoid is one ramp less a second that starts at its shoulder.
        ja: 単純梁の左半分の曲げモーメント。台形は、直線分布から肩の位置で始まる直線分布を引いたものである。
    - premise: M_0 = M(L/2)
    - conclude: slab_moment
    - solve: integrate(M(s) - C, s, 0, L/2) = 0
      for: C
      say:
        en: With fixed ends the slope is zero at the end and at midspan, so the curvature between them adds up to zero.
        ja: 両端固定では端部と中央の回転が0であり、その間の曲率の積分は0となる。
    - conclude: slab_end_moment
    - premise: delta = integrate(M(s)*s, s, 0, L/2)/(E*I)
      say: {en: The first moment of the curvature about the support., ja: 曲率の支点まわりの1次モーメントをとる。}
    - conclude: slab_deflection

slab_share:
  title: {en: The part of a slab that a beam carries, ja: 梁が負担するスラブの範囲}
  assume: l_x < L
  steps:
    - solve: a_s*tan(45 deg) = l_x/2
      for: a_s
      say:
        en: Lines at 45° from the corners of the panel meet at half its shorter side.
        ja: パネルの隅から45°に引いた線は、短辺の半分の位置で交わる。
    - conclude: slab_ramp
      when: l_x < L
    - premise: w_s = n_s*integrate(q, s, 0, a_s)
    - conclude: slab_load
