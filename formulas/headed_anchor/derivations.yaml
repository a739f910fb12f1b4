bond_peak:
  title: {en: The peak of Morita's bond law, ja: 森田の付着則の最大点}
  note:
    en: Eq. (3) and eq. (4) were fitted to the measured peaks, so eq. (5) must peak at just that stress and slip.
    ja: 式(3)、式(4)は実験の最大点から定めた値なので、式(5)はちょうどその応力度とすべり量で最大となる必要がある。
  symbols:
    S_p: {unit: mm, bounds: 0 < S_p, en: slip at which the law is level, ja: 勾配が0となるすべり量}
    tau_p: {unit: N/mm2, en: bond stress there, ja: そのときの付着応力度}
    c_p: {unit: N/mm4, en: second derivative there, ja: そのときの2階微分}
  steps:
    - premise: tau(S) = tau_max*exp(1)*ln((exp(1) - 1)*S/S_max + 1)/((exp(1) - 1)*S/S_max + 1)
    - premise: tau_b = tau(S)
    - conclude: bond_stress
      say: {en: This is the law as the catalogue declares it., ja: カタログに登録した式と一致する。}
    - premise: k(S) = diff(tau(S), S)
    - solve: k(S_p) = 0
      for: S_p
      gives: S_p = S_max
      say: {en: The slope is zero at one slip only., ja: 勾配が0となるすべり量は1つだけである。}
    - premise: tau_p = tau(S_p)
    - substitute: tau_p
      gives: tau_p = tau_max
    - premise: c(S) = diff(k(S), S)
    - premise: c_p = c(S_p)
    - substitute: c_p
      gives: c_p = -tau_max*((exp(1) - 1)/(exp(1)*S_max))^2
      say: {en: "It is negative, so the point is a maximum.", ja: 負であるから、この点は最大点である。}

bearing_stress:
  title: {en: Bearing stress from the head's force, ja: 定着端部の負担力と支圧応力度}
  steps:
    - formula: bar_force
    - solve: T = T_b + T_H
      for: sigma_br
      say: {en: The head carries what bond does not., ja: 付着が負担しない分を定着端部が負担する。}
    - conclude: bearing_stress
