format: 1
title:
  en: The generalised RC joint element
  ja: 一般化されたRC接合要素
short: {en: Mishima et al., ja: 三島ほか}
citation:
  en: >-
    T. Mishima, B. Bujadham and K. Maekawa, Verification of a generalised RC joint element, paper 2049
    (in Japanese; the title is our translation).
  ja: 三島徹也、Buja Bujadham、前川宏一：[2049] 一般化されたRC接合要素の検証
summary:
  en: >-
    One crack in reinforced concrete is treated as a joint of no thickness. Its opening and slip give the stress
    that the rough faces transfer and the pull-out of the bars that cross it at any angle, and the two are added.
    The paper checks the element against two cyclic plate tests and against push-off tests. It prints the
    framework and the bar law up to yield, and only cites the other laws: those here are marked as inferred, and
    each says where it comes from. Next to smeared-crack elements the joint's neighbours should be kept elastic,
    or the crack is counted twice.
  ja: >-
    鉄筋コンクリートのひび割れ1本を厚さのない接合要素として扱う。開口とずれから、ひび割れ面の伝達応力と、
    任意の角度で交わる鉄筋の抜け出しを別々に求めて足し合わせる。論文はRC板2体の交番載荷とプッシュオフ試験で検証している。
    記載があるのは枠組みと降伏前の鉄筋モデルだけで、他の構成則は引用のみである。ここではそれらを推定として区別し、
    出所をそれぞれに記した。分散ひび割れ要素と併用するときは、変形を二重に数えないよう隣の要素を弾性とする。
units: kgf-cm

numbered: [1, 2, 3, 4, 5, 6, Table 1, Table 2]
lost:
  Fig. 3: {en: Normal stress against opening in the two plates., ja: RC板2体の直応力と開口変位の関係。}
  Fig. 4: {en: Slip against opening in the two plates., ja: RC板2体のせん断変位と開口変位の関係。}
  Fig. 5:
    en: All 59 push-off tests. Table 2 lists 27 of them.
    ja: プッシュオフ試験59体の比較。表2に載るのはそのうち27体。
  Fig. 6: {en: Push-off strength against the angle of the bars., ja: 鉄筋の角度とせん断耐力の関係。}
cited:
  Bujadham:
    en: >-
      The law of the contact force, with friction, fracture of the contacts and the seating of the aggregate.
      The basic model of Li and Maekawa, which it extends, stands in for it.
    ja: 摩擦、接触面の破壊、骨材の支持状態を含む接触力の構成則。その原型である李・前川の基本モデルで代用する。
  Shima:
    en: Pull-out after yield and on unloading. Uniform bond along the yielded length and Masing's rule stand in for it.
    ja: 降伏後と除荷時の抜け出し。降伏区間の一様付着と Masing 則で代用する。
  Kato:
    en: The stress-strain law of the bars. A bilinear law, capped at the tensile strength, stands in for it.
    ja: 鉄筋の応力–ひずみ関係。引張強さで頭打ちとなるバイリニア型で代用する。
data:
  Table 1: {en: "The materials and bars of the two plates, used as inputs.", ja: RC板2体の材料と配筋。入力値に用いる。}

glossary:
  f_c: {unit: kgf/cm2, bounds: 0 < f_c, en: concrete strength, ja: コンクリート強度}
  omega: {unit: mm, en: mean opening of the crack, ja: ひび割れの平均開口変位}
  delta: {unit: mm, en: slip along the crack, ja: ひび割れのせん断変位}
  sigma: {unit: kgf/cm2, en: "normal stress on the joint, tension positive", ja: 接合面の直応力（引張が正）}
  tau: {unit: kgf/cm2, en: shear stress on the joint, ja: 接合面のせん断応力}
  sigma_c:
    {unit: kgf/cm2, input: true,
     en: "normal stress that the concrete carries, tension positive", ja: コンクリートが負担する直応力（引張が正）}
  tau_c: {unit: kgf/cm2, input: true, en: shear stress that the concrete carries, ja: コンクリートが負担するせん断応力}

  theta:
    {unit: deg, bounds: 0 deg < theta < 180 deg,
     en: angle from the crack to the bars; positive slip stretches them below 90°,
     ja: ひび割れ面と鉄筋のなす角（90°未満で正のずれが鉄筋を引く）}
  p: {unit: "%", bounds: 0 <= p <= 10 %, en: bar ratio on a section square to the bars, ja: 鉄筋に直交する断面での鉄筋比}
  p_star:
    {unit: "%", show: "p*", bounds: 0 <= p_star <= 10 %, input: true,
     en: area of the bars that cross the crack over the crack's area, ja: ひび割れ面積に対する交差鉄筋の断面積の比}
  D: {unit: mm, bounds: 0 < D, en: bar diameter, ja: 鉄筋径}
  f_y: {unit: kgf/cm2, bounds: 0 < f_y, en: yield strength of the bars, ja: 鉄筋の降伏強度}
  E_s: {unit: kgf/cm2, bounds: 0 < E_s, en: Young's modulus of the bars, ja: 鉄筋のヤング係数}
  k_u:
    {unit: 1, bounds: 1 <= k_u <= 3, default: 1,
     en: tensile over yield strength; 1 leaves out hardening, ja: 引張強さと降伏強度の比（1 でひずみ硬化なし）}
  b_h:
    {unit: 1, bounds: 0 < b_h < 1, default: 0.01,
     en: hardening modulus over Young's modulus, ja: ひずみ硬化係数とヤング係数の比}
  epsilon_s: {unit: 1, bounds: 0 <= epsilon_s <= 0.3, input: true, en: bar strain at the crack, ja: ひび割れ位置の鉄筋ひずみ}
  epsilon_y: {unit: 1, en: yield strain of the bars, ja: 鉄筋の降伏ひずみ}
  sigma_s: {unit: kgf/cm2, input: true, en: bar stress at the crack, ja: ひび割れ位置の鉄筋応力}
  S: {unit: mm, input: true, en: pull-out of a bar from one face, ja: 片側の面からの鉄筋の抜け出し量}
  S_p: {unit: mm, bounds: 0 <= S_p, input: true, en: pull-out gained after yield, ja: 降伏後に増えた抜け出し量}
  tau_by: {unit: kgf/cm2, bounds: 0 < tau_by, en: bond stress along the yielded length, ja: 降伏区間の付着応力}
  S_r: {unit: mm, en: pull-out at the last reversal, ja: 直前の反転点の抜け出し量}
  sigma_r: {unit: kgf/cm2, en: bar stress at the last reversal, ja: 直前の反転点の鉄筋応力}
  S_m: {unit: mm, en: pull-out at which the first-loading curve is read, ja: 処女載荷曲線を読む抜け出し量}
  sigma_m: {unit: kgf/cm2, en: stress of the first-loading curve at that pull-out, ja: その抜け出し量での処女載荷曲線の応力}

  theta_c: {unit: deg, bounds: -90 deg <= theta_c <= 90 deg, en: slope of a facet of the crack face, ja: 接触面の傾斜角}
  mu: {unit: deg, bounds: 0 deg <= mu <= 45 deg, default: 0 deg, en: friction angle of the contacts, ja: 接触摩擦角}
  m:
    {unit: 1, bounds: -1 <= m <= 1, default: 1,
     en: "the ± of eq. (6), by the way that the facet slides", ja: 接触面のすべる向きで決まる式(6)の ±}
  G_max: {unit: mm, bounds: 0 < G_max, default: 20 mm, en: largest size of the aggregate, ja: 粗骨材の最大寸法}
  omega_lim:
    {unit: mm, bounds: 0 < omega_lim, default: 0.04 mm,
     en: compression at which a contact yields, ja: 接触面が降伏する圧縮変位}
  omega_c: {unit: mm, en: compression of a facet, ja: 接触面の圧縮変位}
  omega_p: {unit: mm, bounds: 0 <= omega_p, default: 0 mm, en: lasting compression of a facet, ja: 接触面の塑性変位}
  delta_c: {unit: mm, en: sliding along a facet, ja: 接触面に沿うすべり}
  f_yc: {unit: kgf/cm2, bounds: 0 < f_yc, en: yield stress of a contact, ja: 接触降伏応力}
  sigma_con: {unit: kgf/cm2, bounds: 0 <= sigma_con, en: stress on a contact, ja: 接触応力}
  Omega: {unit: 1, bounds: 0 <= Omega, en: "share of the facets with a given slope, per radian", ja: 接触面密度関数（1 rad あたり）}
  A_t: {unit: 1, bounds: 1 <= A_t, en: area of the rough face over that of the crack plane, ja: 凹凸面の面積とひび割れ面積の比}
  K: {unit: 1, bounds: 0 <= K <= 1, en: share of the faces that can still touch, ja: 有効接触率}
  Z: {unit: kgf/cm2, bounds: 0 <= Z, en: "contact force on a unit area of crack, per radian", ja: 接触力密度（1 rad あたり）}
  Z_n: {unit: kgf/cm2, en: part of the contact force across the crack, ja: 接触力密度のひび割れ直交成分}
  Z_t: {unit: kgf/cm2, en: part of the contact force along the crack, ja: 接触力密度のひび割れ平行成分}

  sigma_n: {unit: kgf/cm2, default: 0 kgf/cm2, en: compression held across the crack, ja: ひび割れ面に加える一定の圧縮応力}
  tau_u: {unit: kgf/cm2, en: push-off strength, ja: 最大せん断応力}
  theta_i:
    {unit: deg, list: true, bounds: 0 deg < theta_i < 180 deg,
     en: angle from the crack to each set of bars, ja: ひび割れ面と各方向の鉄筋のなす角}
  p_i:
    {unit: "%", list: true, bounds: 0 <= p_i <= 10 %,
     en: "ratio of each set, on a section square to it", ja: 各方向の鉄筋比（鉄筋に直交する断面）}
  D_i: {unit: mm, list: true, bounds: 0 < D_i, en: diameter of each set, ja: 各方向の鉄筋径}
  f_yi: {unit: kgf/cm2, list: true, bounds: 0 < f_yi, en: yield strength of each set, ja: 各方向の鉄筋の降伏強度}
  E_si:
    {unit: kgf/cm2, list: true, bounds: 0 < E_si, default: 2000000 kgf/cm2,
     en: Young's modulus of each set, ja: 各方向の鉄筋のヤング係数}
  k_ui:
    {unit: 1, list: true, bounds: 1 <= k_ui <= 3, default: 1,
     en: tensile over yield strength of each set, ja: 各方向の鉄筋の引張強さと降伏強度の比}
  omega_path:
    {unit: mm, list: true, bounds: -0.04 mm <= omega_path <= 100 mm,
     en: opening at each point of the path, ja: 経路の各点の開口変位}
  delta_path:
    {unit: mm, list: true, bounds: -100 mm <= delta_path <= 100 mm,
     en: slip at each point of the path, ja: 経路の各点のせん断変位}
