# The website's phrases, beside those of report.yaml. Each {} is filled in turn.
other_language: {en: 日本語, ja: English}
manual: {en: Manual, ja: マニュアル}
untranslated: {en: This page is in English only., ja: このページは英語版のみです。}
search_prompt: {en: "A word, a symbol or an equation number", ja: 用語、記号、式番号で検索}
search_found: {en: "{} found", ja: "{} 件"}

formulas: {en: Formulas, ja: 式}
all_sources: {en: All sources, ja: 出典一覧}
by_task: {en: What are you checking?, ja: 部材と検討項目から探す}
by_task_note: {en: "Choose the member and the check, and then the rule. Or press / to search.", ja: 部材と検討項目を選び、次に式を選びます。/ キーで検索もできます。}
cases: {en: Cases, ja: ケース}
all_results: {en: All results, ja: すべての結果}
in_case: {en: With the other results of its case, ja: このケースのすべての結果}
by_source: {en: Formulas by source, ja: 出典別の式一覧}
formulas_lead: {en: "{} formulas from {} sources. Press / to search them.", ja: "式 {} 件、出典 {} 件。/ キーで検索できます。"}
formula_count: {en: "formulas: {}", ja: "式 {} 件"}
overview: {en: Overview, ja: 概要}
sketch: {en: A sketch of the geometry that the symbols refer to, ja: 記号が表す寸法の略図}
flow: {en: How the formulas feed one another, ja: 式のつながり}
flow_note:
  en: An arrow leads from a formula to one that can take its result. A dashed box is derived or inferred, not printed.
  ja: 矢印は、ある式からその結果を用いる式へ向かう。破線の枠は原典に記載のない式（誘導または推定）。
against_tests: {en: Test against calculation, ja: 実験値と計算値の比較}
coverage: {en: Coverage, ja: 収録状況}
coverage_note: {en: What became of each equation and table that a source numbers., ja: 原典で番号のある式と表の、それぞれの扱い。}
in_source: {en: In the source, ja: 原典の番号}
standing: {en: Status, ja: 扱い}
coverage_declared: {en: declared, ja: 収録}
coverage_lost: {en: lost in our copy, ja: 写しで欠落}
coverage_cited: {en: only cited, ja: 引用のみ}
coverage_data: {en: data, ja: データ}
coverage_missing: {en: missing, ja: 未収録}
coverage_unaccounted: {en: not accounted for, ja: 扱いが不明}

model: {en: a numerical model, ja: 数値解析モデル}
status_printed: {en: as printed, ja: 原典どおり}
status_derived: {en: derived, ja: 誘導}
status_restated: {en: restated, ja: 二次資料}
provenance_restated:
  en: This formula comes from restatements that agree. It was not checked against the standard itself.
  ja: 互いに一致する二次資料による式であり、規準の原文とは照合していない。
restatements:
  en: "Formulas marked “restated” were not checked against the standard itself. Each agrees with two or more of these:"
  ja: 「二次資料」と記した式は、規準の原文とは照合していない。いずれも次の資料のうち2つ以上と一致する。
rests_on_restated:
  en: It takes inputs from restated formulas, which were not checked against the standard itself.
  ja: 入力の一部は二次資料による式で求める。それらは規準の原文とは照合していない。
table: {en: from a table, ja: 表による}
see_table: {en: see the table, ja: 表を参照}
blank_cells: {en: "A blank cell, or a choice without a row, is refused.", ja: 空欄や、表に行のない項目は計算できない。}
blank_cell: {en: "The table has no value here. {}", ja: "表に該当する値がありません。{}"}
status_inferred: {en: inferred, ja: 推定}
provenance_printed: {en: The source prints this formula., ja: 原典に記載された式。}
provenance_derived: {en: This formula is derived; the source does not print it in this form., ja: 誘導した式であり、原典にこの形での記載はない。}
provenance_inferred: {en: This formula is inferred; the source does not print it., ja: 推定した式であり、原典に記載はない。}
check_the_original: {en: Check the formula against its source before you rely on it., ja: 使用する前に原典と照合すること。}
symbols: {en: Symbols, ja: 記号}
unit: {en: Unit, ja: 単位}
typed_as: {en: Name, ja: 変数名}
has_warning: {en: with a warning, ja: 注意あり}
in_range: {en: in range, ja: 適用範囲内}
validity: {en: Validity range, ja: 適用範囲}
no_range: {en: No range is declared for this formula itself., ja: この式自体には適用範囲の定めがない。}
requires: {en: The inputs must satisfy, ja: 入力が満たすべき条件}
response: {en: The other inputs are those of the worked example., ja: その他の入力は計算例の値。}
other_units: {en: In other units, ja: 他の単位系}
restated_note:
  en: "Each line takes and gives every quantity in its own two units: with kgf and cm, a stress is in kgf/cm²."
  ja: 各行では、すべての量を左の単位で表す（kgf と cm なら応力度は kgf/cm²）。
any_units: {en: "No constant has a dimension, so the formula holds in any consistent units.", ja: 次元をもつ定数がないため、単位を揃えればどの単位系でもそのまま成り立つ。}
derivation: {en: Derivation, ja: 式の誘導}
derivations: {en: Derivations, ja: 式の誘導}
assuming: {en: Assuming, ja: 仮定}
where: {en: Where, ja: 条件}
error_range: {en: "The error runs from {} % to {} %.", ja: "誤差は {} % から {} %。"}
worked_example: {en: Worked example, ja: 計算例}
expected: {en: "The catalogue expects {}.", ja: "カタログに記載の期待値は {}。"}
published: {en: Published values, ja: 原典の数値との照合}
used_by: {en: Used by, ja: これを用いる式}
reuse: {en: Use it in your own work, ja: コピーして使う}
snippet_sheet: {en: In a sheet's calc block, ja: シートの calc ブロック}
snippet_python: {en: Python, ja: Python}
snippet_shell: {en: Command line, ja: コマンドライン}
snippet_latex: {en: LaTeX, ja: LaTeX}

case: {en: Case, ja: ケース}
printed_value: {en: Printed, ja: 原典}
test: {en: Test, ja: 実験値}
ours: {en: Ours, ja: 計算値}
test_over_ours: {en: Test/ours, ja: 実験値／計算値}
agreement: {en: Agreement, ja: 照合}
agrees: {en: agrees, ja: 一致}
why: {en: Reason, ja: 理由}
outcome_reproduced: {en: reproduced, ja: 再現}
outcome_inferred: {en: with inferred inputs, ja: 推定入力で再現}
outcome_fitted: {en: with fitted inputs, ja: 同定入力で再現}
outcome_erratum: {en: erratum, ja: 誤記}
outcome_known: {en: known difference, ja: 既知の差}
outcome_failed: {en: failed, ja: 不一致}
outcome_circular: {en: circular, ja: 循環}
outcome_arithmetic: {en: own arithmetic, ja: 原典内の検算}
outcome_rough: {en: too rough, ja: 桁数不足}
outcome_measured: {en: tests, ja: 実験}
about_reproduced: {en: "A formula gives the printed number from printed inputs, within its rounding.", ja: 原典の入力値から式で求めた値が、原典の数値とその丸めの範囲で一致する。}
about_inferred: {en: "It agrees, but the source does not print every input or formula.", ja: 一致するが、原典に記載のない入力または式を推定している。}
about_fitted: {en: "It agrees, but an input was chosen to make it so: this proves little.", ja: 一致するが、合うように入力を定めており、検証としては弱い。}
about_erratum: {en: We take the printed number to be a slip., ja: 原典の誤記と判断したもの。}
about_known: {en: "It differs, and the difference is recorded with its reason.", ja: 差があり、その理由を記録しているもの。}
about_failed: {en: "It differs, and nothing explains it.", ja: 差があり、説明のないもの。}
about_circular: {en: An input was taken from this very value. It tests nothing., ja: 照合する値そのものから入力を定めており、検証にならない。}
about_arithmetic: {en: It checks the source's numbers against one another and calls no formula., ja: 原典の数値どうしの検算であり、式の検証ではない。}
about_rough: {en: "It lies within the printed rounding, but that is wider than ±5 %.", ja: 丸めの範囲には入るが、その幅が ±5% を超えるため検証にならない。}
verification: {en: Verification, ja: 検証}
verification_lead:
  en: >-
    What derive check found when this site was built. It checks each formula's dimensions, recomputes the worked
    examples and the numbers that the sources print, and proves each derivation step by step.
  ja: このサイトの作成時に derive check で確認した結果。各式の次元を検査し、計算例と原典の数値を再計算し、誘導を1段階ずつ証明している。
all_pass: {en: All checks pass., ja: すべての検査に合格。}
some_fail: {en: "Checks that fail: {}.", ja: "不合格の検査：{} 件。"}
examples_reproduced: {en: Worked examples, ja: 計算例}
list_failed: {en: Failures, ja: 不一致}
list_erratum: {en: Errata, ja: 原典の誤記}
list_known: {en: Known differences, ja: 既知の差}

symbol_index: {en: Symbols, ja: 記号索引}
symbols_lead: {en: "Each source has its own glossary, so one symbol may have several meanings.", ja: 記号は出典ごとに定義されており、同じ記号が別の意味をもつことがある。}
given_by: {en: Given by, ja: 算定式}
gallery: {en: Example reports, ja: 計算書の例}
gallery_lead: {en: Each report was made from a sheet when this site was built., ja: いずれも、このサイトの作成時にシートから生成した計算書。}
step_count: {en: "steps: {}, checks: {}", ja: "計算 {} 件、検定 {} 件"}

calculator: {en: Calculator, ja: 計算する}
needs_script: {en: The calculator needs JavaScript., ja: 計算には JavaScript が必要です。}
no_calculator: {en: "A numerical model runs in Python, not in the browser.", ja: 数値解析モデルはブラウザーではなく Python で実行します。}
more_inputs: {en: Give an intermediate value or another input, ja: 途中の値やその他の入力を指定する}
reset: {en: Reset, ja: 計算例に戻す}
print: {en: Print, ja: 印刷}
download: {en: Download as a sheet, ja: 計算シートとして保存}
title_block: {en: Title block for the print and the sheet, ja: 印刷と計算シートの表題欄}
run_sheet: {en: "For its report, run {}", ja: "計算書は {} で作成できます。"}
run_own_sheet: {en: "For its report, run {} with the sheet beside the catalogue's folder {}.", ja: "計算書は {} で作成できます。シートはカタログのフォルダー {} と同じ場所に置いてください。"}
no_snippet: {en: The calculator has no result for its inputs., ja: 現在の入力値では結果が求まりません。}
inputs_heading: {en: Inputs, ja: 入力値}
steps_heading: {en: Steps, ja: 計算過程}
results_heading: {en: Result, ja: 結果}
no_result: {en: "No result. ", ja: 結果なし。}
is_default: {en: " (default)", ja: （既定値）}
prints_restated:
  en: This uses formulas from restatements that agree. They were not checked against the standard itself.
  ja: 互いに一致する二次資料による式を用いている。規準の原文とは照合していない。
from_row: {en: "From the table: row “{}”.", ja: "表の「{}」の行による。"}
from_cell: {en: "From the table: row “{}”, column “{}”.", ja: "表の「{}」の行、「{}」の列による。"}
drawn_up: {en: "over {}, positive up", ja: "全長 {}、上側が正"}
drawn_down: {en: "over {}, positive down", ja: "全長 {}、下側が正"}
place_span: {en: Span, ja: スパン}
place_support: {en: Support, ja: 支点}
place_layer: {en: Layer, ja: 段}
loaded_spans: {en: q on spans, ja: q を載せるスパン}
unit_of: {en: "Unit of {}", ja: "{}の単位"}
and: {en: and, ja: かつ}
or: {en: or, ja: または}
not: {en: not, ja: 否定}
trial_holds: {en: "{} holds.", ja: "{} は成立。"}
trial_fails: {en: "{} does not hold.", ja: "{} は不成立。"}
enter: {en: "Enter {}.", ja: "{} を入力してください。"}
correct: {en: "Correct {}.", ja: "{} を修正してください。"}
needed: {en: A value is needed., ja: 値が必要です。}
bad_number: {en: "Write a number, such as 24, 2.05e5 or 1/50, and choose its unit beside it.", ja: 24、2.05e5、1/50 のような数値を入力し、単位は右の欄で選んでください。}
bad_comma: {en: "Leave the comma out: write 1200 or 1.2.", ja: カンマは使えません。1200 または 1.2 のように入力してください。}
bad_choice: {en: "The choices are {}.", ja: "{} のいずれかを選んでください。"}
bad_bars: {en: "Write bars like D22, 4-D22, 3-D25+2-D22 or 2-D13@200.", ja: 鉄筋は D22、4-D22、3-D25+2-D22、2-D13@200 のように入力してください。}
alternating_bars:
  en: This has two readings. Write 1-D10+1-D13@400 for bars that take turns every 200 mm, or 1-D10+1-D13@200 for both.
  ja: この表記は2通りに読めます。200 mm ごとの交互配筋なら 1-D10+1-D13@400、両方を 200 mm ごとに配るなら 1-D10+1-D13@200 と入力してください。
bad_size: {en: "The bar sizes are {}.", ja: "鉄筋の呼び名は {} のいずれかです。"}
no_spacing: {en: "Add the spacing in mm, as in 2-D13@200.", ja: 2-D13@200 のように間隔（mm）を付けてください。}
too_long: {en: This is too long for a field., ja: 入力が長すぎます。}
impossible: {en: "{} must satisfy {} to be physically possible.", ja: "{} は物理的に {} を満たす必要があります。"}
impossible_ratio: {en: "{} must satisfy {}. For a percentage, choose %.", ja: "{} は {} を満たす必要があります。百分率なら % を選んでください。"}
unmet: {en: "The inputs must satisfy {}: {}.", ja: "入力は {} を満たす必要があります（{}）。"}
by_zero: {en: There is a division by zero., ja: ゼロで割ることになります。}
negative_root: {en: A root of a negative value has no result., ja: 負の値の根は計算できません。}
no_value: {en: A function has no value for these inputs., ja: この入力では関数の値が定まりません。}
overflow: {en: The number is too large., ja: 数値が大きすぎます。}
outside_table: {en: The value is not in the formula's table., ja: 値が表の範囲にありません。}
bad_table: {en: "A table needs rising keys, and one value for each.", ja: 表のキーは昇順とし、値と個数を揃えてください。}
bad_text: {en: Leave out quotation marks and backslashes., ja: 引用符とバックスラッシュは使えません。}
comma_in_list: {en: "This comma has two readings. Write 6.5 or 1200 for one number. For two, put a space after the comma.", ja: "このカンマは2通りに読めます。1つの数値なら 6.5 や 1200 のように書き、2つならカンマの後に空白を入れてください。"}
space_in_list: {en: "This space has two readings. Write 1000, 6.5 or 4-D22 for one entry. For two, put a comma before the space.", ja: "この空白は2通りに読めます。1つの値なら 1000、6.5、4-D22 のように書き、2つなら空白の前にカンマを入れてください。"}
read_as_one: {en: "Read as one value: {}", ja: "値は1個：{}"}
read_as_many: {en: "Read as {} values: {}", ja: "値は{}個：{}"}
slope_for_angle: {en: "Write the angle, not the slope: 3/10 is 16.7°.", ja: 勾配ではなく角度を入力してください（3/10 は 16.7°）。}
empty_entry: {en: An entry of the list is empty., ja: リストに空の要素があります。}
most_entries: {en: "{} has at most {} entries.", ja: "{} の要素は {} 個までです。"}
one_for_each_span: {en: "Give {} for each of the {} spans, or once for all of them.", ja: "{} は {} スパンのそれぞれに与えるか、全スパン共通の値を1つ与えてください。"}
as_many: {en: "{} and {} need one entry for each layer.", ja: "{} と {} は各段に1つずつ与えてください。"}
no_bars: {en: The section has no bars., ja: 断面に鉄筋がありません。}
bars_outside: {en: The bars do not lie within the section., ja: 鉄筋が断面内に収まっていません。}
beyond_axial_limit: {en: "The section cannot carry {}: its limit is {}.", ja: "断面は {} に耐えられません（限界は {}）。"}
moment_above_diagram: {en: "{} is more than the {} that the section can carry.", ja: "{} が断面の耐えられる {} を超えている。"}
moment_below_diagram:
  en: At this axial force the section fails under any moment below {}, and {} is below that. If it bends the other way, measure the depths from the other face.
  ja: この軸力では曲げモーメントが {} を下回ると断面が耐えられず、{} はこれを下回る。逆向きの曲げでは、深さを反対側の縁から測る。
