format: 1
title:
  en: Slip between beam and slab in FRASH hybrid beams
  ja: FRASH構法ハイブリッド梁の梁・スラブ間のすべり耐力
short: {en: Singh et al., ja: シングほか}
citation:
  en: >-
    R. Singh, H. Sasaki, Y. Tsukamoto and Y. Sato, Evaluation of Shear Friction Strength of Beam to Slab
    Connections of Hybrid beams in FRASH Method (in Japanese).
  ja: シング ラヴィ、佐々木仁、塚本康誉、佐藤幸博：FRASH構法におけるハイブリッド梁の梁－スラブ間のすべり耐力の評価法
summary:
  en: >-
    A FRASH beam is a steel beam whose ends are cased in reinforced concrete. When the slab is cast later, the
    horizontal joint at the top flange can slip. Two half-scale tests fell short of the usual shear friction
    formula, so the paper drops the bars bunched at the column end and lowers the friction over the flange.
  ja: >-
    FRASH構法の梁は、鉄骨梁の端部をRCで巻いたものである。スラブを後打ちすると、上フランジ位置の水平打継ぎ面ですべりが生じうる。
    縮尺1/2の試験体2体は通常のせん断摩擦式の耐力に達せず、論文は終端側の集中補強筋を除き、フランジ上の摩擦係数を下げた評価式を提案する。
units: N-mm

numbered: [1, 2, 3, 4, 5, Table 1, Table 2, Table 3, Table 4]
lost:
  Fig. 1–8:
    en: The figures, with the bar layout and the load curves from which the friction on steel was worked back.
    ja: 図はすべて失われている。配筋図と、鉄骨との摩擦係数の逆算に用いた荷重の曲線も読めない。
cited:
  μ = 1.0:
    en: The friction of a roughened joint, from the AIJ guidelines of 2002 for precast concrete that emulates cast-in-place.
    ja: 凹凸を設けた打継ぎ面の摩擦係数。日本建築学会の現場打ち同等型プレキャスト指針（2002年）による。
  Q_SL:
    en: The conversion of slip strength into a load at the beam's tip is used but not printed.
    ja: すべり耐力から梁先端荷重への換算は、用いられているが式の記載がない。
data:
  Table 2: {en: "Material properties, used as inputs.", ja: 材料の力学的性質。入力値に用いる。}

glossary:
  B_c: {unit: mm, bounds: 0 < B_c, en: width of the RC end, ja: 材端RC部の梁幅}
  B_s: {unit: mm, bounds: 0 <= B_s, en: flange width of the steel beam, ja: 埋込み鉄骨梁の幅}
  b_c: {unit: mm, bounds: 0 < b_c, en: width over which concrete meets concrete, ja: コンクリートどうしが接する幅}
  l_c: {unit: mm, bounds: 0 < l_c, en: length of the RC end, ja: RC区間の長さ}
  a_w: {unit: mm2, bounds: 0 < a_w, en: area of one set of stirrups, ja: 横補強筋1組の断面積}
  s: {unit: mm, bounds: 0 < s, en: stirrup spacing, ja: 横補強筋の間隔}
  p_w: {unit: "%", bounds: 0 <= p_w <= 5 %, input: true, en: stirrup ratio, ja: 横補強筋比}
  _s_a_w: {unit: mm2, bounds: 0 <= _s_a_w, en: total area of the stirrups across the joint, ja: 打継ぎ面を横切る横補強筋の全断面積}
  _A_a_w: {unit: mm2, bounds: 0 <= _A_a_w, en: total area of the bars bunched where the steel enters, ja: 始端側の集中補強筋の全断面積}
  _O_a_w: {unit: mm2, bounds: 0 <= _O_a_w, en: total area of the bars bunched at the column end, ja: 終端側の集中補強筋の全断面積}
  _s_sigma_wy: {unit: N/mm2, bounds: 0 < _s_sigma_wy, en: yield strength of the stirrups, ja: 横補強筋の降伏強度}
  _A_sigma_wy: {unit: N/mm2, bounds: 0 < _A_sigma_wy, en: yield strength of the bars bunched where the steel enters, ja: 始端側の集中補強筋の降伏強度}
  _O_sigma_wy: {unit: N/mm2, bounds: 0 < _O_sigma_wy, en: yield strength of the bars bunched at the column end, ja: 終端側の集中補強筋の降伏強度}
  sigma_0: {unit: N/mm2, bounds: 0 <= sigma_0, default: 0 N/mm2, en: vertical compression on the joint, ja: 打継ぎ面に作用する鉛直圧縮応力度}
  mu: {unit: 1, bounds: 0 < mu, en: friction coefficient of the joint, ja: 打継ぎ面の摩擦係数}
  mu_rc: {unit: 1, bounds: 0 < mu_rc, en: friction coefficient of concrete on concrete, ja: コンクリート間の摩擦係数}
  mu_s: {unit: 1, bounds: 0 <= mu_s, en: friction coefficient of concrete on steel, ja: コンクリートと鉄骨の間の摩擦係数}
  mu_eq: {unit: 1, bounds: 0 < mu_eq, en: equivalent friction coefficient, ja: 等価摩擦係数}
  q_fr: {unit: kN, en: slip strength by ordinary shear friction, ja: せん断摩擦式によるすべり耐力}
  q_freq: {unit: kN, en: slip strength of the joint, ja: 打継ぎ部のすべり耐力}
  _exp_q_SL: {unit: kN, bounds: 0 < _exp_q_SL, en: force along the joint when it slipped in a test, ja: 実験ですべりが生じたときの打継ぎ面のせん断力}
