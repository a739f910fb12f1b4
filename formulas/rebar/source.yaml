format: 1
title: {en: Deformed bars, ja: 異形鉄筋}
short: JIS G 3112
citation:
  en: JIS G 3112, Steel bars for concrete reinforcement. Nominal sizes, confirmed in secondary tables and not in the standard itself.
  ja: JIS G 3112「鉄筋コンクリート用棒鋼」の公称寸法。規格本体ではなく、二次資料の表で確認した。
summary:
  en: >-
    Nominal diameter, area and perimeter of D6 to D51, read from the notation of drawings. The diameters and areas of D10–D51
    agree with the table at gaiheki-katorihome.com/igyoutekkinkikaosunpoujuuryoukyoudo.html, the perimeters of D10–D41 with the
    table of bar areas at structure-design.net, and the diameter of D6 with sizekensaku.com/sonota/ikei.html. The other
    figures are inferred: the diameter of D8, found in none of these, is 5/16 inch, and the remaining areas and perimeters
    follow from their diameters.
  ja: >-
    D6〜D51 の公称直径、断面積、周長を図面の表記から求める。D10〜D51 の直径と断面積は
    gaiheki-katorihome.com/igyoutekkinkikaosunpoujuuryoukyoudo.html、D10〜D41 の周長は structure-design.net の断面積一覧、
    D6 の直径は sizekensaku.com/sonota/ikei.html の表と一致する。その他は推定値で、どの表にもない D8 の直径は 5/16 インチとし、
    残りの断面積と周長は直径から求めた。

glossary:
  bars: {text: true, en: "bars as a drawing writes them, such as 4-D22 or 2-D13@200", ja: 図面の鉄筋表記（4-D22、2-D13@200 など）}
  d_b: {unit: mm, bounds: 0 < d_b, input: true, en: nominal diameter, ja: 公称直径}
  a_s: {unit: mm2, bounds: 0 < a_s, en: nominal area, ja: 公称断面積}
  psi: {unit: mm, bounds: 0 < psi, en: nominal perimeter, ja: 公称周長}
  n_b: {unit: 1, en: number of bars, ja: 鉄筋の本数}
  s: {unit: mm, en: spacing, ja: 間隔}
  b: {unit: mm, bounds: 0 < b, en: width of the member, ja: 部材の幅}
  p_w: {unit: "%", en: stirrup ratio, ja: せん断補強筋比}
