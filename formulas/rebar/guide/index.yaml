keywords:
  area: [bar size, bar table, 鉄筋表, 鉄筋径, 呼び名, D6, D8, D10, D13, D16, D19, D22, D25, D29, D32, D35, D38, D41, D51]
tables:
  sizes.csv:
    title: {en: Bar sizes, ja: 異形鉄筋の寸法表}
    headings:
      size: {en: Size, ja: 呼び名}
      diameter: {en: Diameter, ja: 公称直径}
      area: {en: Area, ja: 公称断面積}
      perimeter: {en: Perimeter, ja: 公称周長}
tasks:
  bars:
    sizes: [area, perimeter, stirrup_ratio]
