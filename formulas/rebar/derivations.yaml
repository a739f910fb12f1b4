round_bar:
  title: {en: A round bar of the nominal diameter, ja: 公称直径の円形断面}
  symbols:
    r: {unit: mm, en: distance from the centre, ja: 中心からの距離}
    theta: {unit: rad, en: angle round the bar, ja: 中心角}
  steps:
    - premise: psi = integrate(d_b/2, theta, 0, 2*pi)
    - conclude: round_perimeter
    - premise: a_s = integrate(2*pi*r, r, 0, d_b/2)
    - conclude: round_area
