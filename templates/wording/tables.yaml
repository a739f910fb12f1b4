# Batches and studies. Each {} is filled in turn.
language: {en: en, ja: ja}
counts: {en: "Rows: {}. OK {}, NG {}, ERROR {}.", ja: "全 {} 行：OK {}、NG {}、ERROR {}。"}
made_from: {en: "Sheet: {}. Table: {}.", ja: "シート：{}　表：{}"}
made_from_sheet: {en: "Sheet: {}.", ja: "シート：{}"}
worksheet: {en: "Worksheet: {}", ja: "ワークシート：{}"}
from_table: {en: "From the table: {}", ja: "表から読んだ入力：{}"}
from_sheet: {en: "From the sheet: {}", ja: "シートの値を用いた入力：{}"}
from_set: {en: "Set for this run: {}", ja: "実行時に指定した入力：{}"}
passed: {en: "Passed through: {}", ja: "そのまま転記した列：{}"}
read_as: {en: "The column {} is read as {}.", ja: "列 {} を {} として読んだ。"}
distinct: {en: "The column {} is not {}, which has a column of its own.", ja: "列 {} は {} とは別の列として転記した。"}
at_row: {en: "row {}", ja: "{} 行目"}
positions: {en: "{} is read at {}, each in a row of its own.", ja: "{} は {} の位置ごとに 1 行として読んだ。"}
other_worksheets: {en: "Worksheets not read: {}", ja: "読んでいないワークシート：{}"}
repeated_heading: {en: "Rows left out as repeats of the heading: {}", ja: "見出しの繰り返しとして除いた行：{}"}
resembles:
  en: >-
    The column {} is no input and passes through, but it resembles {}, which is taken from the sheet.
    To use it add --column "{}={}"; if it is something else, add --column "{}=".
  ja: >-
    列 {} は入力ではないため転記のみ行った。似た名前の {} にはシートの値を用いている。この列を用いるなら
    --column "{}={}"、別のものなら --column "{}=" を指定する。
beside_input:
  en: >-
    The column {} passes through unchecked, but it may hold further values of {}.
    To check it too add --column "{}={}"; if it is something else, add --column "{}=".
  ja: >-
    列 {} は検定せず転記のみ行ったが、{} の別の値とも読める。この列も検定するなら
    --column "{}={}"、別のものなら --column "{}=" を指定する。
unused_column:
  en: >-
    The column {} passes through unused, but it may be meant for a value that is taken from the sheet: {}.
    To use it add --column "{}={}"; if it is only a label, add --column "{}=".
  ja: >-
    列 {} は計算に用いず転記のみ行ったが、シートの値を用いた {} のための列とも読める。この列を用いるなら
    --column "{}={}"、転記だけでよければ --column "{}=" を指定する。
unused_sizes:
  en: >-
    The column {} passes through unused, but its sizes, such as {}, may be meant for values that are taken from the
    sheet: {}. To use them, head it with their names, as in b×D [mm]; if it is only a label, add --column "{}=".
  ja: >-
    列 {} は転記のみ行ったが、その寸法（{} など）はシートの値を用いた {} のためのものとも読める。この列を用いるなら見出しを
    b×D [mm] のように入力の名前で書き、転記だけでよければ --column "{}=" を指定する。
stated_unit: {en: "Bare numbers under {} are taken in {}, as the table says: {}", ja: "列 {} の単位のない数値は、表の記載により {} とした：{}"}
unit_elsewhere:
  en: >-
    The column {} is read in {}, but the table also says: {}. Write the unit that is meant in the heading or in each
    cell, and take the other out.
  ja: 列 {} は {} として読んだが、表には「{}」ともある。正しい単位を見出しか各セルに書き、もう一方を消す。
value_in_note:
  en: >-
    A note gives {} as {}, which is left out: the sheet's value is used.
    To use it, give {} a column or add --set {}=VALUE; otherwise take it out of the table.
  ja: 注記にある {} の値 {} は読まず、シートの値を用いた。この値を用いるなら {} の列を設けるか --set {}=値 を指定し、不要なら表から消す。
unheaded:
  en: >-
    Column {} has no heading, so its numbers, such as {}, pass through unchecked. They may belong to the heading on
    their left. Give the column a heading, or write each position, such as left and right, under that one.
  ja: >-
    {} 列目には見出しがないため、数値（{} など）は検定せず転記のみ行った。左の見出しに属する値とも読める。見出しを付けるか、左の見出しの下に左端・右端などの位置を記入する。
fixed_in_call:
  en: >-
    The column {} changes nothing, because a call in the sheet uses {}. To take it from the table, state {} on a line of
    its own and write {} = {} in the call; to keep the sheet's value, add --column "{}=".
  ja: >-
    列 {} は結果に影響しない。シートの式の呼び出しで {} としているためである。表の値を用いるなら {} を独立した行で定義して呼び出しを
    {} = {} とし、シートの値でよければ --column "{}=" を指定する。
calculated:
  en: >-
    The column {} passes through unused, because the sheet calculates or tabulates that value. To take it from the table,
    state {} in the sheet as a plain value; to keep the sheet's result, add --column "{}=".
  ja: >-
    列 {} はシートで計算する値のため、計算には用いず転記のみ行った。表の値を用いるならシートで {} を数値として定義し、計算値でよければ
    --column "{}=" を指定する。
row_above:
  en: >-
    A row above the heading is left out as a title, but it holds numbers and may be a member: {}.
    Move it below the heading, or write it in one cell.
  ja: 見出しより上の行を表題として除いたが、数値があり部材とも読める：{}。部材なら見出しの下へ移し、表題なら 1 つのセルに書く。
members_above:
  en: >-
    Rows above the heading that look like members, and are worked as such: {}, the first being {}. They may be titles.
    Move them below the heading, or write each in one cell.
  ja: 見出しより上の {} 行を部材として計算した（最初は {}）。表題とも読める。部材なら見出しの下へ移し、表題なら 1 つのセルに書く。
value_above:
  en: >-
    Above the heading {} is given as {}, which is left out: the sheet's value is used.
    To use it, give {} a column or add --set {}=VALUE; otherwise take it out of the table.
  ja: 見出しより上にある {} の値 {} は読まず、シートの値を用いた。この値を用いるなら {} の列を設けるか --set {}=値 を指定し、不要なら表から消す。
unproved_total:
  en: >-
    A row is left out as a total, but its numbers are not those of the rows above, so it may be a member or a load
    case: {}. Give it a mark to have it worked, or delete it.
  ja: 合計として除いた行の数値が上の行の集計と合わず、部材や荷重ケースとも読める：{}。計算するなら符号を付け、不要なら削除する。
worksheet_not_read:
  en: >-
    The worksheet {} is not read, but it may hold members. Run it too with --worksheet "{}", or add --worksheet "{}"
    to read this one alone.
  ja: ワークシート {} は読んでいないが、部材があるように見える。--worksheet "{}" で別に計算する。読んだものだけでよければ --worksheet "{}" を指定する。
not_calculated:
  en: >-
    The workbook was saved without being calculated, so its formulas may show older values than its inputs give.
    Open it in Excel, set calculation to automatic and save it.
  ja: ブックが再計算されずに保存されており、数式の値が古いおそれがある。Excel で開き、計算方法を自動にして保存し直す。
bare_column:
  en: >-
    The column {} has no unit, so {} is taken as {}, but {} may be meant. Head it {} [{}], or {} [{}] to keep this reading.
  ja: 列 {} には単位がないため {} を {} として計算したが、{} の意味とも読める。その場合は見出しを {} [{}]、このままでよければ {} [{}] とする。
unused: {en: "No step uses {}, so its column changes nothing.", ja: "{} を用いる式がないため、この列は結果に影響しない。"}
assumed_unit: {en: "Bare numbers under {} are taken in the sheet's unit, {}.", ja: "列 {} の単位のない数値は、シートの単位 {} とした。"}
plain_ratio:
  en: The column {} has no unit, so its numbers are plain ratios and not in {} as in the sheet.
  ja: 列 {} には単位がないため、シートの単位 {} ではなく比の値そのものとして読んだ。
decimal_commas: {en: The table has decimal commas., ja: 表の小数点はカンマとして読んだ。}
left_out: {en: "Row {} is left out as a title, total or note: {}", ja: "{} 行目は表題・合計・注記として除いた：{}"}
also_left_out: {en: "So are rows {}", ja: "同様に除いた行：{}"}
rows_outside: {en: "Rows outside the range {}: {}, the first being row {}.", ja: "適用範囲 {} を外れる行が {} 行ある（最初は {} 行目）。"}
rows_noticed: {en: "{} Rows: {}, the first being row {}.", ja: "{} 該当は {} 行（最初は {} 行目）。"}
rows_numerical:
  en: "{}: the closed form cancels or is singular, so the numerical result is used. Rows: {}, the first being row {}."
  ja: "{}：解析解に桁落ちや特異点があるため、数値解を用いた。該当は {} 行（最初は {} 行目）。"
in_column: {en: "Column {}: {}", ja: "列 {}：{}"}
unchecked: {en: "The range {} was not checked; it needs {}.", ja: "適用範囲 {} は未確認（{} が必要）。"}
summary: {en: Summary, ja: 概要}
errors: {en: Rows that could not be calculated (ERROR), ja: 計算できなかった行（ERROR）}
cause: {en: Cause, ja: 原因}
ranking: {en: "Rows, worst first", ja: 検定結果一覧（検定比の大きい順）}
members: {en: "The worst row of each member, worst first", ja: 部材ごとの最も厳しい行（検定比の大きい順）}
row: {en: Row, ja: 行}
governing: {en: Governing check, ja: 最も厳しい検定項目}
ratio: {en: Ratio, ja: 検定比}
verdict: {en: Result, ja: 判定}
outside_a_range: {en: Outside a validity range, ja: 適用範囲外}
unlisted: {en: "Further rows, listed only in a .csv or .xlsx output: {}.", ja: "残りの {} 行は .csv または .xlsx の出力にのみ記載する。"}
row_title: {en: "Row {}: {}", ja: "表の {} 行目：{}"}
bare_row_title: {en: "Row {}", ja: "表の {} 行目"}
results_tab: {en: Results, ja: 結果}
notes_tab: {en: Notes, ja: 注記}

sweep: {en: Sweep, ja: パラメータスタディ}
against: {en: "{} against {}", ja: "{} と {} の関係"}
ratio_against: {en: "{} against {}. Above the level line at 1 a check fails.", ja: "{}と {} の関係（1 の水平線を超えると NG）"}
worst_ratio: {en: Worst ratio, ja: 最大検定比}
points: {en: Points, ja: 計算結果}
first_points: {en: "The first {} of {} points", ja: "計算結果（先頭 {} 点、全 {} 点）"}
points_outside: {en: "Points outside the range {}: {}.", ja: "適用範囲 {} を外れる点が {} 点ある。"}
points_lost: {en: "Points with no result: {}. The first: {}", ja: "計算できなかった点が {} 点ある。最初の原因：{}"}

of_result: {en: "What moves {} = {}", ja: "{} = {} の感度"}
of_ratio: {en: "What moves the ratio of {} ({})", ja: "「{}」の検定比 {} の感度"}
input: {en: Input, ja: 入力}
meaning: {en: Meaning, ja: 意味}
value: {en: Value, ja: 値}
derivative: {en: Derivative, ja: 偏微分係数}
elasticity: {en: "% per %", ja: 感度係数}
no_effect: {en: No effect, ja: 影響なし}
sensitivity_method:
  en: >-
    "% per %" is the change in the result, in percent, for 1 % more of the input. It holds near the stated values,
    for the branch of each min, max and if that governs there.
  ja: 感度係数は、入力を 1 % 増やしたときの結果の変化率（%）である。入力値の近傍で、min・max・if の採用される側について成り立つ。
no_elasticity:
  en: A dash marks a derivative that does not exist, or a percentage of zero or of a temperature.
  ja: 「–」は、微分できない場合、またはゼロや温度に対する変化率を示す。
kink:
  en: "Two branches meet at the stated values in: {}. The derivatives hold on one side only."
  ja: "{} は場合分けの境界上にある。微分係数は片側についてのみ成り立つ。"
rounded:
  en: "A derivative does not see the jumps of a rounding, so what passes through these counts as fixed: {}. Sweep the input, or go by the Monte Carlo figures."
  ja: "{} は丸めを含む。微分係数は丸めによる段差を捉えないため、丸めた値は一定として扱われる。sweep またはモンテカルロ法の値で確かめること。"

scatter: {en: Scatter of the results, ja: 結果のばらつき}
failure: {en: Probability that each check fails, ja: 各検定項目が NG となる確率}
result: {en: Result, ja: 結果}
check: {en: Check, ja: 検定項目}
nominal: {en: Nominal, ja: 公称値}
linear_std: {en: First-order std, ja: 標準偏差（一次近似）}
mean: {en: Mean, ja: 平均}
std: {en: Std, ja: 標準偏差}
high_ratio: {en: "Ratio, 95 %", ja: 検定比 95 %}
first_order: {en: First order, ja: 一次近似}
monte_carlo: {en: Monte Carlo, ja: モンテカルロ法}
chief: {en: Most of the variance, ja: 分散の主な要因}
scattered:
  en: "Normal and independent, with ± as one standard deviation: {}"
  ja: 互いに独立な正規分布とし、± を標準偏差とした入力：{}
sampled:
  en: "Monte Carlo: {} samples, seed {}. A probability is given ± its standard error, or as a 95 % bound if no sample failed."
  ja: モンテカルロ法：試行 {} 回、シード {}。確率には標準誤差を付し、NG の試行がない場合は信頼水準 95 % の上限を示す。
any_fails: {en: "Probability that any check fails: {}", ja: "いずれかの検定項目が NG となる確率：{}"}
samples_lost:
  en: "Samples with no result, left out of every figure, probabilities included: {}. One cause: {}"
  ja: 計算できなかった {} 回の試行は、確率を含むすべての集計から除いた。原因の例：{}
samples_outside: {en: "Samples outside the range {}: {}.", ja: "適用範囲 {} を外れる試行が {} 回ある。"}
