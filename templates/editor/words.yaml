# The editor's own words. Each {} is filled in turn.
sheets: {en: Sheets, ja: 計算シート}
sheets_tip: {en: Open a sheet or start a new one (Ctrl+O), ja: シートを開く・新しく作る（Ctrl+O）}
in_folder: {en: In this folder, ja: このフォルダーのシート}
no_sheets: {en: There is no sheet here yet., ja: シートはまだありません。}
no_sheet: {en: No sheet is open, ja: シートを開いていません}
from_starter: {en: New sheet from a starter, ja: ひな形から新しく作る}
file_name: {en: File name, ja: ファイル名}
create: {en: Create, ja: 作成}
kept_differing:
  en: "{} was there already and was kept, though it differs from the starter's."
  ja: "{} はすでにあるため、そのまま残しました。ひな形のものとは内容が異なります。"
close: {en: Close, ja: 閉じる}
save: {en: Save, ja: 保存}
save_tip: {en: Save the sheet (Ctrl+S), ja: シートを保存（Ctrl+S）}
saved: {en: Saved, ja: 保存済み}
unsaved: {en: Not saved, ja: 未保存}
save_copy: {en: Save mine as a copy, ja: 別の名前で保存}
save_utf8: {en: Save as UTF-8, ja: UTF-8 で保存}
export: {en: Export, ja: 出力}
exporting: {en: "Making the {} file…", ja: "{} ファイルを作成しています…"}
cancel: {en: Cancel, ja: 中止}
view: {en: View, ja: 表示}
view_tip: {en: Change between text and form (Ctrl+E), ja: テキストとフォームの切り替え（Ctrl+E）}
text: {en: Text, ja: テキスト}
form: {en: Form, ja: フォーム}
report: {en: Report, ja: 計算書}
problems: {en: Errors and warnings, ja: エラーと注意}
error: {en: Error, ja: エラー}
warning: {en: Warning, ja: 注意}
ng: {en: NG, ja: NG}
line: {en: "line {}", ja: "{} 行目"}

pending: {en: Calculating…, ja: 計算中…}
failed: {en: "Error: there is no result", ja: エラーのため結果はありません}
gone: {en: "Not connected: there is no result", ja: 接続が切れたため結果はありません}
stale_pending: {en: Out of date. Calculating…, ja: 古い計算書です。計算しています…}
stale_failed: {en: Out of date. This is the last report before the error., ja: 古い計算書です。エラーが出る前の内容を表示しています。}
stale_gone: {en: Out of date. The editor is not running., ja: 古い計算書です。エディターが停止しています。}
no_report: {en: The report appears when the errors are mended., ja: エラーを直すと計算書が表示されます。}
server_gone:
  en: derive edit has stopped. This browser keeps your text. Start it again, and open its new address.
  ja: derive edit が停止しています。入力内容はこのブラウザーに残っています。もう一度起動して、新しいアドレスを開いてください。
download_text: {en: Download the text, ja: テキストをダウンロード}
changed:
  en: "{} was changed by another program while you edited it. Nothing has been overwritten."
  ja: "編集中に、{} がほかのプログラムで変更されました。上書きはしていません。"
load_theirs: {en: Load the file from disk, ja: 変更後のファイルを読み込む}
reloaded:
  en: "{} was loaded again from disk. Ctrl+Z in the text brings back what was here."
  ja: "{} をファイルから読み込み直しました。テキストで Ctrl+Z を押すと、直前の内容に戻せます。"
deleted:
  en: "{} is no longer on disk. Saving writes it again."
  ja: "{} がフォルダーからなくなりました。保存すると、もう一度作成します。"
reads_unsaved:
  en: "{} has changes that are not saved. This report uses the saved file."
  ja: "{} に未保存の変更があります。この計算書は、保存済みの内容で計算しています。"
restored: {en: "Unsaved text from {} was restored.", ja: "{} の未保存の内容を復元しました。"}
discard: {en: Discard it, ja: 破棄する}
pasted_as: {en: "{} was pasted as {}, and other cells like it likewise.", ja: "{} は {} として貼り付けました。同じ形のセルも同様です。"}
opened_alone:
  en: "This is {} by itself, with its own inputs. Its verdict is not that of {}."
  ja: "{} を単独で、このシート自身の入力値で計算しています。{} の判定ではありません。"
back: {en: Go back, ja: 戻る}
other_tab: {en: This sheet is now being edited in another tab., ja: このシートは別のタブで編集中です。}
edit_here: {en: Edit it here, ja: このタブで編集する}

no_inputs: {en: This sheet states no inputs., ja: このシートには入力値がありません。}
plain_number: {en: "Type a number alone, with no commas, such as 1200.5.", ja: 1200.5 のように、カンマのない数値だけを入力してください。}
unit_of: {en: "Unit of {}", ja: "{} の単位"}
title: {en: Title, ja: 表題}
project: {en: Project, ja: 件名}
member: {en: Member, ja: 部材}
author: {en: Author, ja: 作成者}
checker: {en: Checker, ja: 照査者}
date: {en: Date, ja: 日付}
revision: {en: Revision, ja: 改訂}

find: {en: Find a formula, ja: 式を探す}
find_tip: {en: Search the catalogue and insert a call (Ctrl+K), ja: カタログを検索して式を挿入（Ctrl+K）}
find_example: {en: "cracking, shear, deflection, ec2 6.2 …", ja: ひび割れ、せん断、たわみ、付着 …}
searching: {en: Searching…, ja: 検索しています…}
found:
  en: "{} of {} formulas. Choose one to insert it, with the inputs that the sheet lacks."
  ja: "{} 件を表示（全 {} 件）。選ぶと、シートに足りない入力値とともに挿入します。"
none_found: {en: No formula matches. Try fewer words., ja: 該当する式はありません。語を減らしてください。}

batch: {en: Batch…, ja: 一括計算…}
batch_tip: {en: Run this sheet for each row of a table, ja: 表の各行についてこのシートを計算}
batch_title: {en: "Batch: {}", ja: "一括計算：{}"}
batch_options: {en: Options, ja: オプション}
steps: {en: Full steps for, ja: 計算過程を示す行}
steps_worst: {en: the worst row, ja: 最も厳しい行}
steps_ng: {en: the NG rows, ja: NG の行}
steps_all: {en: every row, ja: すべての行}
steps_none: {en: no row, ja: なし}
steps_table: {en: a member schedule, ja: 断面算定表}
worksheet: {en: Worksheet (--worksheet), ja: ワークシート（--worksheet）}
decimal: {en: Decimal mark (--decimal), ja: 小数点（--decimal）}
encoding: {en: Encoding (--encoding), ja: 文字コード（--encoding）}
columns: {en: "Columns, each on a line as Width=b (--column)", ja: 列の対応。1 行に 1 つ、幅=b の形で（--column）}
sheet_units: {en: "Bare numbers are in the sheet's units (--sheet-units)", ja: 単位のない数値はシートの単位とする（--sheet-units）}
run_again: {en: Run again, ja: 再計算}
verify: {en: Verify…, ja: 照合…}
verify_tip: {en: Recompute a report from its file, ja: 計算書のファイルを再計算して照合}
verify_title: {en: "Verify: {}", ja: "照合：{}"}
verify_note:
  en: Verifying shows whether a report agrees with its own record. It is no signature.
  ja: 照合で分かるのは、計算書がその記録と一致しているかどうかです。署名の代わりにはなりません。
drop: {en: "Drop a table to run the batch, or a report to verify it", ja: 表をドロップすると一括計算、計算書をドロップすると照合します}
too_large:
  en: "{} is over the editor's limit of {} MB. derive batch and derive verify take larger files."
  ja: "{} はエディターの上限 {} MB を超えています。より大きなファイルには derive batch や derive verify を使ってください。"
unknown_file:
  en: "{} is neither a table nor a report. To use a sheet or a picture, copy it into the folder."
  ja: "{} は表でも計算書でもありません。シートや図を使うときは、フォルダーにコピーしてください。"
unreadable: {en: "{} cannot be read. Choose it again.", ja: "{} を読み込めません。もう一度選んでください。"}
one_file: {en: Drop one file at a time., ja: ファイルは 1 つずつドロップしてください。}
open_first: {en: "Open a sheet first, and then drop the table.", ja: 先にシートを開いてから、表をドロップしてください。}

help: {en: Help, ja: ヘルプ}
help_open: {en: Open a sheet or start a new one, ja: シートを開く・新しく作る}
help_view: {en: Change between text and form, ja: テキストとフォームを切り替える}
help_complete: {en: "Offer names, units and formulas. Tab takes one.", ja: 名前・単位・式の候補を出す。Tab で確定}
help_hover: {en: Explain the word at the cursor, ja: カーソル位置の語の意味を表示する}
help_problem: {en: Go to the next error or warning, ja: 次のエラー・注意へ移動する}
help_undo: {en: "Undo, redo", ja: 元に戻す、やり直す}
help_search: {en: Find and replace in the text, ja: テキストの検索と置換}
help_tab: {en: "Move on, move back. Enter on a step of the report goes to its line.", ja: 次・前の項目へ移動する。計算書のステップで Enter を押すと、その行へ移動}
help_files:
  en: Paste cells from Excel to make a table. Drop in a table to run the batch, or a report to verify it, of up to {} MB.
  ja: Excel のセルを貼り付けると表になります。表のファイルをドロップすると一括計算、計算書をドロップすると照合します（{} MB まで）。

# For completion and hover. A function or a word of the language has its usage beside its meaning.
language:
  check: {use: check demand <= capacity, en: "A check, which is OK or NG", ja: 検定。OK か NG を判定する}
  require: {use: require demand <= capacity, en: A check that ends the report if it fails, ja: 満たさなければそこで計算を打ち切る検定}
  if: {use: "if condition … end, or if(condition, value, otherwise)", en: Take one branch, ja: 場合分け}
  else: {use: else, en: The other branch of an if, ja: if の条件を満たさない場合}
  end: {use: end, en: Closes an if or a table, ja: if や table の終わり}
  table: {use: table name, en: "A table, whose formulas are worked for each row", ja: 表。各行について式を計算する}
  pick: {use: s = pick sections where … by least mass, en: Choose a row of a table, ja: 表から条件に合う行を選ぶ}
  include: {use: include "materials.md", en: "Read another sheet's lines here", ja: ほかのシートをここに読み込む}
  plot: {use: plot M(x) for x from 0 m to L, en: Draw a graph, ja: グラフを描く}
  draw: {use: draw section b by D, en: Draw a section or a beam, ja: 断面や梁の図を描く}
  pi: {use: pi, en: "3.14159…", ja: 円周率}
functions:
  sqrt: {use: sqrt(x), en: Square root, ja: 平方根}
  exp: {use: exp(x), en: e to a power, ja: 指数関数}
  ln: {use: ln(x), en: Natural logarithm, ja: 自然対数}
  log10: {use: log10(x), en: Common logarithm, ja: 常用対数}
  abs: {use: abs(x), en: Absolute value, ja: 絶対値}
  min: {use: "min(a, b, …)", en: The least, ja: 最小値}
  max: {use: "max(a, b, …)", en: The greatest, ja: 最大値}
  floor: {use: "floor(x, step)", en: Round down, ja: 切り捨て}
  ceil: {use: "ceil(x, step)", en: Round up, ja: 切り上げ}
  round: {use: "round(x, step)", en: Round to the nearest, ja: 四捨五入}
  mod: {use: "mod(x, divisor)", en: Remainder, ja: 余り}
  sign: {use: sign(x), en: "−1, 0 or 1", ja: 符号（−1、0、1）}
  sin: {use: sin(30 deg), en: Sine, ja: 正弦}
  cos: {use: cos(30 deg), en: Cosine, ja: 余弦}
  tan: {use: tan(30 deg), en: Tangent, ja: 正接}
  cot: {use: cot(30 deg), en: Cotangent, ja: 余接}
  asin: {use: asin(x), en: Inverse sine, ja: 逆正弦}
  acos: {use: acos(x), en: Inverse cosine, ja: 逆余弦}
  atan: {use: atan(x), en: Inverse tangent, ja: 逆正接}
  atan2: {use: "atan2(y, x)", en: The angle of a direction, ja: 方向角}
  sinh: {use: sinh(x), en: Hyperbolic sine, ja: 双曲線正弦}
  cosh: {use: cosh(x), en: Hyperbolic cosine, ja: 双曲線余弦}
  tanh: {use: tanh(x), en: Hyperbolic tangent, ja: 双曲線正接}
  num: {use: 'num(x, "unit")', en: A quantity as a bare number in a unit, ja: 指定した単位での数値}
  interp: {use: "interp(x, [x1, x2, …], [y1, y2, …])", en: Linear interpolation, ja: 直線補間}
  lookup: {use: "lookup(key, [key1, …], [value1, …])", en: The value that goes with a key, ja: キーに対応する値}
  bar_area: {use: bar_area("4-D22"), en: Area of bars, ja: 鉄筋の断面積}
  bar_perimeter: {use: bar_perimeter("4-D22"), en: Perimeter of bars, ja: 鉄筋の周長}
  bar_diameter: {use: bar_diameter("4-D22"), en: Diameter of the largest bar, ja: 鉄筋の最大径}
  bar_count: {use: bar_count("4-D22"), en: Number of bars, ja: 鉄筋の本数}
  bar_spacing: {use: bar_spacing("2-D10@150"), en: Spacing of bars, ja: 鉄筋の間隔}
  solve: {use: "solve(equation, x)", en: Solve an equation, ja: 方程式を解く}
  diff: {use: "diff(f, x)", en: Derivative, ja: 微分}
  integrate: {use: "integrate(f, x, a, b)", en: Integral, ja: 積分}
  sum: {use: sum(table.column), en: Sum, ja: 総和}
  mean: {use: mean(table.column), en: Mean of a column, ja: 列の平均}
  count: {use: count(table.column), en: Number of rows, ja: 行の数}
  maximum: {use: "maximum(f, x, a, b)", en: The greatest value over a range, ja: 区間での最大値}
  minimum: {use: "minimum(f, x, a, b)", en: The least value over a range, ja: 区間での最小値}
  total: {use: total(x), en: "In a table, the sum over all rows", ja: 表の全行の合計}
  running_sum: {use: running_sum(x), en: "In a table, the sum down to this row", ja: 表のこの行までの累計}
  previous: {use: "previous(x, first)", en: "In a table, the value in the row above", ja: 表の前の行の値}
  sheet: {use: 'sheet("beam.md", L = 9 m)', en: Run another sheet, ja: ほかのシートを呼び出す}

# The Japanese of CodeMirror's own phrases.
codemirror:
  Find: 検索
  Replace: 置換
  next: 次へ
  previous: 前へ
  all: すべて選択
  match case: 大文字と小文字を区別
  regexp: 正規表現
  by word: 単語単位
  replace: 置換
  replace all: すべて置換
  close: 閉じる
  Go to line: 行へ移動
  go: 移動
  current match: 現在の一致
  on line: 行
  replaced match on line $: $ 行目を置換しました
  replaced $ matches: $ 件を置換しました
  Completions: 候補
  Control character: 制御文字
  Selection deleted: 選択範囲を削除しました
  Diagnostics: 診断
  No diagnostics: 診断はありません
