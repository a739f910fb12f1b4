end_bar_stress:
  title: {en: Stress in the end bars at the face, ja: 柱フェイス位置の補強筋の応力}
  equation: sigma_au = min(sigma_y, sigma_au_prime)
  cite: 4
  example: {inputs: {sigma_y: 530 N/mm2, sigma_au_prime: 306.2 N/mm2}, gives: 306.2 N/mm2}

bond_limited_stress:
  title: {en: Stress that bond can develop, ja: 付着で決まる補強筋の応力}
  equation: sigma_au_prime = _a_f_bu*phi_b*a_r/a_t2
  cite: 5
  valid: [a_r >= 20*d_b]
  valid_note: {en: The paper's least length for the end bars., ja: 論文が定める補強筋の最小長さ。}
  example:
    inputs: {_a_f_bu: 2.929 N/mm2, phi_b: 240 mm, a_r: 500 mm, a_t2: 1148 mm2}
    gives: 306.17 N/mm2

bond_strength:
  title: {en: Mean bond strength, ja: 平均付着強度}
  equation: _a_f_bu = 0.6*alpha_t*((0.086[MPa^0.5]*b_si2 + 0.11[MPa^0.5])*sqrt(sigma_B) + k_st2)
  cite: 6
  valid: [27.8 N/mm2 <= sigma_B <= 63 N/mm2]
  valid_note: {en: The paper states no range; this is that of its tests., ja: 論文に適用範囲の記載はなく、実験の範囲を示す。}
  example:
    inputs: {alpha_t: 0.8615, b_si2: 2.618, sigma_B: 44.6 N/mm2, k_st2: 3.428 N/mm2}
    gives: 2.9289 N/mm2

position_factor:
  title: {en: Bond factor for the bars' position, ja: 鉄筋位置による付着強度の係数}
  equation: alpha_t = if(bar_position == "top", 0.75 + sigma_B/400[MPa], 1.0)
  cite: 7
  example: {inputs: {bar_position: top, sigma_B: 44.6 N/mm2}, gives: 0.8615}

splitting_ratio:
  title: {en: Splitting length ratio, ja: 割裂線長さ比}
  equation: b_si2 = (b - N_2*d_b)/(N_2*d_b)
  cite: 8
  require:
    - {that: N_2*d_b < b, else: the end bars do not fit in the beam's width}
  example: {inputs: {b: 275 mm, N_2: 4, d_b: 19 mm}, gives: 2.6184}

stirrup_bond:
  title: {en: Bond added by the stirrups, ja: 横補強筋による付着強度の増分}
  equation: k_st2 = 103[MPa]*(b_si2 + 1)*p_w
  cite: 9
  example: {inputs: {b_si2: 2.61842, p_w: 0.92 %}, gives: 3.4288 N/mm2}

stirrup_ratio:
  title: {en: Stirrup ratio near the tip of the end bars, ja: 補強筋先端付近の横補強筋比}
  equation: p_w = a_w/(b*_e_x)
  cite: §5.1.2
  default: false
  note:
    en: Eq. (9) and eq. (14) define the stirrup ratio differently, so neither formula stands in for it unasked.
    ja: 式(9)と式(14)では補強筋比の定義が異なるため、自動では適用しない。
  example: {inputs: {a_w: 126.7 mm2, b: 275 mm, _e_x: 50 mm}, gives: 0.9215 %}
