# Batches and studies. Each {} is filled in turn.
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
resembles:
  en: The column {} is no input and passes through, but it resembles {}, which is taken from the sheet.
  ja: 列 {} は入力ではないため転記のみ行った。似た名前の {} にはシートの値を用いている。
calculated:
  en: The column {} passes through unused, because the sheet calculates that value.
  ja: 列 {} はシートで計算する値のため、計算には用いず転記のみ行った。
unused: {en: "No step uses {}, so its column changes nothing.", ja: "{} を用いる式がないため、この列は結果に影響しない。"}
assumed_unit: {en: "Bare numbers under {} are taken in the sheet's unit, {}.", ja: "列 {} の単位のない数値は、シートの単位 {} とした。"}
plain_ratio:
  en: The column {} has no unit, so its numbers are plain ratios and not in {} as in the sheet.
  ja: 列 {} には単位がないため、シートの単位 {} ではなく比の値そのものとして読んだ。
decimal_commas: {en: The table has decimal commas., ja: 表の小数点はカンマとして読んだ。}
left_out: {en: "Row {} is left out as a title, total or note: {}", ja: "{} 行目は表題・合計・注記として除いた：{}"}
also_left_out: {en: "So are rows {}", ja: "同様に除いた行：{}"}
rows_outside: {en: "Rows outside the range {}: {}, the first being row {}.", ja: "適用範囲 {} を外れる行が {} 行ある（最初は {} 行目）。"}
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
row_title: {en: "Row {}: {}", ja: "{} 行目：{}"}
bare_row_title: {en: "Row {}", ja: "{} 行目"}
results_tab: {en: Results, ja: 結果}
notes_tab: {en: Notes, ja: 注記}
