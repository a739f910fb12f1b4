normal_stress:
  title: {en: Normal stress on the joint, ja: 接合面の直応力}
  equation: sigma = sigma_c + p_star*sigma_s*sin(theta)
  cite: 1
  note:
    en: The bars are taken as evenly spread. Each further direction of bars adds a term of the same form.
    ja: 鉄筋は一様に分布するものとする。多方向配筋では方向ごとに同じ形の項を加える。
  example:
    inputs: {sigma_c: -20 kgf/cm2, p_star: 1.27 %, sigma_s: 3000 kgf/cm2, theta: 60 deg}
    gives: 12.996 kgf/cm2

shear_stress:
  title: {en: Shear stress on the joint, ja: 接合面のせん断応力}
  equation: tau = tau_c + p_star*sigma_s*cos(theta)
  cite: 1
  note:
    en: The bars act along their axis only. There is no dowel action.
    ja: 鉄筋は軸方向にだけ力を伝える。ダウエル作用は含まない。
  example:
    inputs: {tau_c: 30 kgf/cm2, p_star: 1.27 %, sigma_s: 3000 kgf/cm2, theta: 60 deg}
    gives: 49.05 kgf/cm2

crossing_ratio:
  title: {en: Bar ratio on the crack, ja: ひび割れ面での鉄筋比}
  equation: p_star = p*sin(theta)
  cite: 2
  example: {inputs: {p: 1.14 %, theta: 30 deg}, gives: 0.570 %}

pull_out:
  title: {en: Pull-out from opening and slip, ja: 開口とずれによる鉄筋の抜け出し量}
  equation: S = (delta*cos(theta) + omega*sin(theta))/2
  cite: 4
  covers: [3]
  default: true
  note:
    en: >-
      Eq. (3) names opening and slip as the joint's two displacements. They are small, so the bars keep their
      direction, and the concrete does not shorten along the crack.
    ja: 式(3)は開口とずれを要素の変位と定める。変位は微小で鉄筋の向きは変わらず、ひび割れに沿うコンクリートの縮みは無視する。
  example: {inputs: {delta: 0.2 mm, omega: 0.5 mm, theta: 60 deg}, gives: 0.26651 mm}

slip_without_pull_out:
  title: {en: Slip that leaves a set of bars unstretched, ja: 鉄筋の抜け出しを生じないずれ}
  equation: delta = -omega*tan(theta)
  cite: §3.2
  status: derived
  default: false
  reason:
    en: >-
      Eq. (4) with no pull-out. While one set of bars yields and the concrete carries little shear, the other
      set's stress stays as it is, so the crack moves square to that set.
    ja: 式(4)で抜け出し量を 0 とおく。一方の鉄筋が降伏しコンクリートの負担が小さい間は、他方の応力が変わらず、ひび割れはその鉄筋に直交する向きに動く。
  require:
    - {that: theta != 90 deg, else: no slip can undo the pull-out of bars square to the crack}
  example: {inputs: {omega: 0.5 mm, theta: 120 deg}, gives: 0.8660 mm}
