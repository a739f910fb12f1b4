rectangle:
  title: {en: Rectangle, ja: 長方形断面}
  steps:
    - premise: A = integrate(b, y, 0, D)
      say: {en: Add up thin strips from the top face down., ja: 上縁から下へ、微小な帯の面積を積分する。}
    - conclude: rectangle_area
    - premise: y_g = integrate(b*y, y, 0, D)/A
    - conclude: rectangle_centroid
    - premise: I = integrate(b*(y - y_g)^2, y, 0, D)
    - conclude: rectangle_second_moment
    - premise: Z = I/(D - y_g)
    - conclude: rectangle_modulus

circle:
  title: {en: Circle, ja: 円形断面}
  steps:
    - premise: A = integrate(integrate(r, r, 0, D/2), theta, 0, 2*pi)
      say: {en: Add up small areas in polar coordinates., ja: 極座標で微小面積を積分する。}
    - conclude: circle_area
    - premise: y_g = integrate(integrate((D/2 + r*sin(theta))*r, r, 0, D/2), theta, 0, 2*pi)/A
    - conclude: circle_centroid
    - premise: I = integrate(integrate((r*sin(theta))^2*r, r, 0, D/2), theta, 0, 2*pi)
    - conclude: circle_second_moment
    - premise: Z = I/(D - y_g)
    - conclude: circle_modulus

tube:
  title: {en: Tube, ja: 円管断面}
  steps:
    - premise: A = integrate(integrate(r, r, D/2 - t, D/2), theta, 0, 2*pi)
      say: {en: Add up small areas in polar coordinates., ja: 極座標で微小面積を積分する。}
    - conclude: tube_area
    - premise: y_g = integrate(integrate((D/2 + r*sin(theta))*r, r, D/2 - t, D/2), theta, 0, 2*pi)/A
    - conclude: tube_centroid
    - premise: I = integrate(integrate((r*sin(theta))^2*r, r, D/2 - t, D/2), theta, 0, 2*pi)
    - conclude: tube_second_moment
    - premise: Z = I/(D - y_g)
    - conclude: tube_modulus

t:
  title: {en: T section, ja: T形断面}
  steps:
    - premise: A = integrate(B, y, 0, t) + integrate(b, y, t, D)
      say: {en: Add up thin strips from the top face down., ja: 上縁から下へ、微小な帯の面積を積分する。}
    - conclude: t_area
    - premise: y_T = (integrate(B*y, y, 0, t) + integrate(b*y, y, t, D))/A
    - conclude: t_centroid
    - premise: I_T = integrate(B*(y - y_T)^2, y, 0, t) + integrate(b*(y - y_T)^2, y, t, D)
    - conclude: t_second_moment
    - premise: Z = I_T/(D - y_T)
    - conclude: t_modulus
    - premise: Z = I_T/y_T
    - conclude: t_top_modulus

h:
  title: {en: H section, ja: H形断面}
  steps:
    - premise: A = integrate(B, y, 0, t_f) + integrate(t_w, y, t_f, D - t_f) + integrate(B, y, D - t_f, D)
      say: {en: Add up thin strips from the top face down., ja: 上縁から下へ、微小な帯の面積を積分する。}
    - conclude: h_area
    - premise: y_g = (integrate(B*y, y, 0, t_f) + integrate(t_w*y, y, t_f, D - t_f) + integrate(B*y, y, D - t_f, D))/A
    - conclude: h_centroid
    - premise: I = integrate(B*(y - y_g)^2, y, 0, t_f) + integrate(t_w*(y - y_g)^2, y, t_f, D - t_f) + integrate(B*(y - y_g)^2, y, D - t_f, D)
    - conclude: h_second_moment
    - premise: Z = I/(D - y_g)
    - conclude: h_modulus

box:
  title: {en: Box section, ja: 箱形断面}
  steps:
    - premise: A = integrate(B, y, 0, t) + integrate(2*t, y, t, D - t) + integrate(B, y, D - t, D)
      say: {en: Add up thin strips from the top face down., ja: 上縁から下へ、微小な帯の面積を積分する。}
    - conclude: box_area
    - premise: y_g = (integrate(B*y, y, 0, t) + integrate(2*t*y, y, t, D - t) + integrate(B*y, y, D - t, D))/A
    - conclude: box_centroid
    - premise: I = integrate(B*(y - y_g)^2, y, 0, t) + integrate(2*t*(y - y_g)^2, y, t, D - t) + integrate(B*(y - y_g)^2, y, D - t, D)
    - conclude: box_second_moment
    - premise: Z = I/(D - y_g)
    - conclude: box_modulus
