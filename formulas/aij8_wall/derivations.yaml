opening_ratio:
  title: {en: The perimeter ratio is the root of the area ratio, ja: 等価開口周比は面積比の平方根である}
  symbols:
    k: {unit: 1, bounds: 0 < k, en: scale of the similar rectangle, ja: 相似な長方形の縮尺}
  assume: [0 mm2 < A_o]
  steps:
    - premise: A_w = l*h
    - conclude: wall_area
    - solve: (k*l)*(k*h) = A_o
      for: k
      say: {en: A rectangle similar to the wall has the area of the opening., ja: 壁と相似で、開口と面積の等しい長方形を考える。}
    - premise: xi = 2*(k*l + k*h)/(2*(l + h))
      say: {en: Divide its perimeter by the wall's., ja: その周長を壁の周長で除す。}
    - conclude: opening_ratio
    - premise: xi = (2*(k*l + k*h) + min(2*s_1, s_2))/(2*(l + h))
      say: {en: "With several openings, add the length for the strip between them.", ja: 開口が複数あるときは、挟まれた壁の長さを加える。}
    - conclude: multiple_opening_ratio

saka_limits:
  title: {en: Saka's formula runs from the solid wall to the bare frame, ja: 坂の式は無開口壁と無壁ラーメンを結ぶ}
  steps:
    - formula: single_storey_opening_factor
      with: {xi: 0}
      gives: eta = 1
      say: {en: Without an opening nothing is lost., ja: 開口がなければ低下しない。}
    - formula: single_storey_opening_factor
      with: {xi: 1}
      gives: eta = gamma_f
      say: {en: An opening as large as the wall leaves the frame., ja: 全面が開口ならラーメンだけが残る。}

curvatures:
  title: {en: Curvatures at cracking and at yield, ja: ひび割れ時と降伏時の曲率}
  steps:
    - solve: M_c = E_c*I*phi_c
      for: phi_c
      say: {en: Elastic up to cracking., ja: ひび割れまでは弾性とする。}
    - conclude: cracking_curvature
    - solve: M_y = alpha_y*E_c*I*phi_y
      for: phi_y
      say: {en: The yield point lies on the reduced secant stiffness., ja: 降伏点は、低下した割線剛性の上にある。}
    - conclude: yield_curvature

shear_angles:
  title: {en: Shear angles at cracking and at the shear strength, ja: ひび割れ時と終局時のせん断変形角}
  steps:
    - solve: Q_c/A_s = G*R_c
      for: R_c
      say: {en: Elastic up to cracking., ja: ひび割れまでは弾性とする。}
    - conclude: shear_cracking_angle
    - solve: Q_u/A_s = beta*G*R_u
      for: R_u
      say: {en: The shear strength lies on the reduced secant stiffness., ja: 終局点は、低下した割線剛性の上にある。}
    - conclude: ultimate_shear_angle
