keywords:
  rectangle_second_moment: [bh^3/12, bD^3/12]
  rectangle_modulus: [bh^2/6, bD^2/6]
cases:
  rectangle_section:
    title: {en: Rectangle, ja: 長方形断面}
    formulas: [rectangle_second_moment, rectangle_*modulus, rectangle_area, rectangle_centroid]
  h_section:
    title: {en: H section, ja: H形断面}
    formulas: [h_second_moment, h_*modulus, h_area, h_centroid]
  t_section:
    title: {en: T section, ja: T形断面}
    formulas: [t_second_moment, t_*modulus, t_area, t_centroid]
  box_section:
    title: {en: Box section, ja: 箱形断面}
    formulas: [box_second_moment, box_*modulus, box_area, box_centroid]
  circle_section:
    title: {en: Circle, ja: 円形断面}
    formulas: [circle_second_moment, circle_*modulus, circle_area, circle_centroid]
  tube_section:
    title: {en: Tube, ja: 円管断面}
    formulas: [tube_second_moment, tube_*modulus, tube_area, tube_centroid]
tasks:
  section:
    properties: [rectangle_section, h_section, t_section, box_section, circle_section, tube_section]
