format: 1
title: {en: The cracked elastic RC section, ja: ひび割れ後の弾性RC断面}
short: {en: Cracked section, ja: RC断面の弾性理論}
citation:
  en: Elastic theory of the cracked rectangular section. Each formula is derived in the catalogue from equilibrium.
  ja: 長方形断面のひび割れ後の弾性理論。各式はカタログ内で力の釣合いから誘導している。
summary:
  en: >-
    A rectangular beam in pure bending: plane sections stay plane, both materials are elastic, and concrete carries no
    tension. Compression bars count as n − 1 times their area, as in Japanese practice. The modular ratio and the allowable
    stresses are inputs: take them from the standard that governs your work.
  ja: >-
    曲げのみを受ける長方形梁。平面保持と材料の弾性を仮定し、コンクリートの引張は無視する。圧縮鉄筋は断面積の n − 1 倍として扱う。
    ヤング係数比と許容応力度は入力値であり、適用する規準から定める。

glossary:
  b: {unit: mm, bounds: 0 < b, en: width, ja: 梁幅}
  D: {unit: mm, bounds: 0 < D, en: overall depth, ja: 梁せい}
  d: {unit: mm, bounds: 0 < d, en: depth to the tension bars, ja: 有効せい}
  d_c: {unit: mm, bounds: 0 <= d_c, en: depth to the compression bars, ja: 圧縮縁から圧縮鉄筋重心までの距離}
  a_t: {unit: mm2, bounds: 0 < a_t, en: area of the tension bars, ja: 引張鉄筋の断面積}
  a_c: {unit: mm2, bounds: 0 <= a_c, en: area of the compression bars, ja: 圧縮鉄筋の断面積}
  n: {unit: 1, bounds: 1 <= n, en: modular ratio, ja: ヤング係数比}
  f_c: {unit: N/mm2, bounds: 0 < f_c, en: allowable compressive stress of the concrete, ja: コンクリートの許容圧縮応力度}
  f_t: {unit: N/mm2, bounds: 0 < f_t, en: allowable tensile stress of the bars, ja: 鉄筋の許容引張応力度}
  M: {unit: kN*m, bounds: 0 <= M, en: moment that stretches the tension bars, ja: 引張鉄筋側を引張とする曲げモーメント}
  A_n: {unit: mm2, bounds: 0 < A_n, en: transformed area of all the bars, ja: 鉄筋の等価断面積}
  x_n: {unit: mm, bounds: 0 < x_n, en: depth of the neutral axis, ja: 圧縮縁から中立軸までの距離}
  I_n: {unit: mm4, bounds: 0 < I_n, en: second moment of the cracked section, ja: 中立軸に関する有効等価断面2次モーメント}
  sigma_c: {unit: N/mm2, en: concrete stress at the compression face, ja: 圧縮縁のコンクリート応力度}
  sigma_t: {unit: N/mm2, en: stress in the tension bars, ja: 引張鉄筋の応力度}
  sigma_sc: {unit: N/mm2, en: stress in the compression bars, ja: 圧縮鉄筋の応力度}
  M_ac: {unit: kN*m, en: moment at which the concrete reaches its allowable stress, ja: コンクリートで決まる許容曲げモーメント}
  M_at: {unit: kN*m, en: moment at which the tension bars reach their allowable stress, ja: 引張鉄筋で決まる許容曲げモーメント}
  M_a: {unit: kN*m, en: allowable moment, ja: 許容曲げモーメント}
