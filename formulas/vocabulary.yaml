# What every source's guide shares. A source adds its own in guide/index.yaml, under the same keys.
# Case, width, hyphens, plurals, Greek letters and katakana for hiragana need no entry.

members:
  beam: {en: Beam, ja: 梁}
  column: {en: Column, ja: 柱}
  slab: {en: Slab, ja: スラブ}
  wall: {en: Wall, ja: 壁}
  foundation: {en: Foundation, ja: 基礎}
  joint: {en: Joint, ja: 接合部}
  building: {en: Building, ja: 建物}
  bars: {en: Bars, ja: 鉄筋}
  material: {en: Material, ja: 材料}
  section: {en: Section, ja: 断面}

checks:
  forces: {en: Forces and diagrams, ja: 応力・応力図}
  bending: {en: Bending, ja: 曲げ}
  axial: {en: Axial force, ja: 軸力}
  shear: {en: Shear, ja: せん断}
  punching: {en: Punching, ja: パンチング}
  torsion: {en: Torsion, ja: ねじり}
  buckling: {en: Buckling, ja: 座屈}
  deflection: {en: Deflection, ja: たわみ}
  cracking: {en: Cracking, ja: ひび割れ}
  stiffness: {en: Stiffness, ja: 剛性}
  bearing: {en: Bearing, ja: 支持力}
  loads: {en: Dead and live loads, ja: 固定・積載荷重}
  snow: {en: Snow, ja: 積雪}
  wind: {en: Wind, ja: 風}
  seismic: {en: Earthquake, ja: 地震}
  regularity: {en: Drift and regularity, ja: 層間変形・剛性率・偏心率}
  sizes: {en: Sizes, ja: 寸法}
  bond: {en: Bond, ja: 付着}
  anchorage: {en: Anchorage and laps, ja: 定着・継手}
  cover: {en: Cover, ja: かぶり}
  detailing: {en: Detailing, ja: 構造規定}
  concrete: {en: Concrete, ja: コンクリート}
  steel: {en: Steel, ja: 鋼材・鉄筋}
  creep: {en: Creep and shrinkage, ja: クリープ・収縮}
  properties: {en: Properties, ja: 断面性能}

fillers: [a, an, the, of, for, in, on, at, to, by, and, with, under, how, what, is, formula, equation, eq, eqn, calculate,
  calculation, check, clause, no, rc, の, を, に, と, は, が, で, 式, 公式, 計算, 計算式, 算定, 算定式, 検定, 検討, 求め方, 第, 条, 項, 号]

synonyms:
  # Members
  - [beam, girder, 梁, はり, 大梁, 小梁]
  - [column, pillar, 柱, はしら]
  - [slab, floor slab, スラブ, 床版, 床板, 床スラブ]
  - [wall, 壁, かべ]
  - [shear wall, 耐震壁, 耐力壁, たいしんへき]
  - [foundation, footing, pad, 基礎, フーチング, きそ]
  - [soil, ground, 地盤, じばん]
  - [joint, 接合部, 仕口]
  - [storey, story, 層, 階]
  - [opening, hole, 開口, 貫通孔]
  - [simple beam, simply supported, simply supported beam, simple span, simple support, SS beam, pin ended, 単純梁, 単純ばり, 単純はり, 単純支持, 単純支持梁, 両端ピン, たんじゅんばり]
  - [cantilever, 片持ち, 片持, 片持ち梁, 片持梁, 片持ちばり, キャンチ, キャンチレバー, カンチレバー, 跳ね出し, はね出し, かたもち]
  - [fixed beam, fixed fixed, fixed ended, both ends fixed, built in, clamped, encastre, encastré, 両端固定, 両端固定梁, 固定梁]
  - [propped, propped cantilever, fixed pinned, 一端固定, 一端固定他端ピン, 一端ピン]
  - [continuous, multi span, two span, three span, 連続梁, 連続ばり, 連梁, 2スパン, 3スパン, 多スパン]
  - [fixed slab, two way slab, 周辺固定, 四辺固定, 4辺固定, 2方向スラブ]
  # Sections
  - [H section, I section, I beam, H beam, Ibeam, Hbeam, H shape, I shape, wide flange, universal beam, UB, universal column, UC, H形, H型, I形, I型, H形鋼, H型鋼, H鋼, I形鋼]
  - [T section, T beam, tee, tee beam, T形, T型]
  - [box, RHS, SHS, square tube, rectangular hollow section, 箱形, 箱型, ボックス, 角形鋼管, 角パイプ]
  - [tube, pipe, CHS, circular hollow section, 円管, 鋼管, パイプ]
  - [rectangle, rectangular, 長方形, 矩形, くけい]
  - [circle, circular, 円形]
  - [second moment, second moment of area, moment of inertia, inertia, 断面2次モーメント, 慣性モーメント]
  - [section modulus, section moduli, elastic section modulus, 断面係数]
  - [centroid, centre of gravity, center of gravity, 図心, 重心]
  - [area, 断面積, 面積]
  - [depth, せい, 成]
  - [neutral axis, 中立軸]
  - [lever arm, 応力中心間距離, 応力中心距離]
  # Loads
  - [load, loading, 荷重, かじゅう]
  - [uniform, UDL, uniformly distributed, distributed, 等分布, とうぶんぷ]
  - [point, concentrated, 集中]
  - [triangular, triangle, 三角形, 三角, 等変分布]
  - [slab load, trapezoid, trapezoidal, 台形, 亀の甲, 亀甲]
  - [dead load, permanent load, self weight, 固定荷重, 死荷重, 自重]
  - [live load, imposed load, 積載荷重, 活荷重]
  - [snow, 積雪, 雪, せきせつ, ゆき]
  - [wind, 風, かぜ]
  - [wind load, wind pressure, 風荷重, 風圧力, 風圧]
  - [seismic, earthquake, 地震, 耐震, じしん]
  - [seismic load, seismic force, earthquake load, base shear, storey shear, story shear, 地震力, 地震荷重, 層せん断力, 層剪断力, ベースシア]
  - [combination, combined, 組合せ, 組み合わせ, 組合わせ]
  - [long term, 長期, ちょうき]
  - [short term, 短期, たんき]
  # Actions and effects
  - [shear, shearing, せん断, 剪断, せんだん]
  - [bending, flexure, flexural, 曲げ, まげ]
  - [moment, bending moment, モーメント, 曲げモーメント]
  - [axial, axial force, 軸力, 軸方向力, じくりょく]
  - [torsion, torsional, torque, ねじり, 捩り, 捩じり, 捻り, ねじれ]
  - [tension, tensile, 引張, 引張り, 引っ張り, ひっぱり]
  - [compression, compressive, 圧縮, あっしゅく]
  - [deflection, たわみ, 撓み, 撓]
  - [crack, cracking, cracked, ひび割れ, ひびわれ, ひび割, ひび, 罅割れ, 亀裂, きれつ, き裂, クラック]
  - [punching, パンチング, 押抜き, 押し抜き, 押抜きせん断, 押し抜きせん断, punching shear]
  - [buckling, 座屈, 挫屈, ざくつ]
  - [yield, yielding, 降伏, こうふく]
  - [ultimate, 終局, しゅうきょく]
  - [reaction, 反力, はんりょく]
  - [stress, 応力度, 応力, おうりょく]
  - [strain, ひずみ, 歪み, 歪]
  - [stiffness, rigidity, 剛性, ごうせい]
  - [drift, interstorey drift, interstory drift, 層間変形, 層間変位]
  - [strength, resistance, capacity, 耐力, 強度, たいりょく, きょうど]
  - [allowable, permissible, 許容, きょよう]
  - [bearing capacity, 支持力, 地耐力]
  - [eccentricity, 偏心, 偏芯]
  - [balanced, 釣合い, 釣合, 釣り合い, つり合い, つりあい]
  - [period, natural period, 周期, 固有周期]
  - [slip, すべり, 滑り, ずれ]
  - [shrinkage, 収縮, しゅうしゅく]
  - [skeleton, backbone, 骨格曲線, スケルトン, スケルトンカーブ, 復元力特性]
  # Materials and bars
  - [bar, rebar, reinforcement, reinforcing bar, 鉄筋, てっきん]
  - [tension bars, tension steel, singly reinforced, 引張鉄筋, 単筋]
  - [stirrup, link, hoop, tie, shear reinforcement, あばら筋, 肋筋, スターラップ, 帯筋, フープ, せん断補強筋, 剪断補強筋, 横補強筋]
  - [steel, 鋼材, 鉄骨]
  - [Young's modulus, Youngs modulus, Young modulus, elastic modulus, modulus of elasticity, secant modulus, ヤング係数, ヤング率, 弾性係数]
  - [unit weight, density, 単位体積重量, 単位重量, 比重]
  - [bond, 付着, 附着, ふちゃく]
  - [anchorage, development length, 定着, ていちゃく]
  - [lap, splice, 継手, 継ぎ手, 重ね継手, つぎて]
  - [cover, かぶり, 被り, かぶり厚, かぶり厚さ]
  - [spacing, pitch, 間隔, ピッチ]
  - [gap, clear spacing, あき, 空き]
  - [diameter, 直径, 径]
  - [thickness, 厚さ, 厚み, 厚]
  - [least, minimum, min, 最小, 下限]
  - [greatest, maximum, max, peak, 最大, 上限]
  - [factor, coefficient, 係数, けいすう]
  # Places in a work
  - [Art, Arts, article]
  - [Order, 令, 施行令]
  - [Notification, 告示, 建告, 国交告]
  - [Table, 表]
