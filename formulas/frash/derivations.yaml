friction_from_test:
  title: {en: Eq. (3) as the inverse of eq. (5), ja: 式(3)は式(5)の逆算である}
  steps:
    - formula: slip_strength
    - solve: q_freq = _exp_q_SL
      for: mu_eq
      say: {en: Set the strength equal to the force at which the joint slipped., ja: すべり耐力を、実験ですべりが生じたときの力に等しいとおく。}
    - conclude: friction_from_test

steel_friction:
  title: {en: Eq. (4) as the inverse of eq. (2), ja: 式(4)は式(2)の逆算である}
  steps:
    - formula: equivalent_friction
    - solve: mu_eq
      for: mu_s
    - conclude: steel_friction

equivalent_friction:
  title: {en: Eq. (2) from a uniform clamping stress, ja: 一様な締付け応力から式(2)を導く}
  symbols:
    p: {unit: N/mm2, bounds: 0 < p, en: clamping stress across the joint, ja: 打継ぎ面の締付け応力度}
  steps:
    - solve: mu_eq*p*B_c*l_c = mu_rc*p*b_c*l_c + mu_s*p*B_s*l_c
      for: mu_eq
      say:
        en: Let the bars press concrete and flange alike. One coefficient over the whole width must give the same friction.
        ja: 補強筋がコンクリート面とフランジ面を一様に押さえるとし、全幅に1つの係数を用いても同じ摩擦力になるようにする。
    - conclude: equivalent_friction

slip_strength:
  title: {en: Eq. (5) from eq. (1), ja: 式(1)から式(5)を導く}
  steps:
    - formula: shear_friction
      with: {mu: mu_eq, _O_a_w: 0 mm2}
      say: {en: "Leave out the bars at the column end, and use the equivalent friction.", ja: 終端側の集中補強筋を除き、等価摩擦係数を用いる。}
    - premise: q_freq = q_fr
    - conclude: slip_strength
