# The phrases of a member schedule.
schedule: {en: Member schedule, ja: 断面算定表}
legend:
  en: "The formulas are worked for {}, under the same step numbers. A dash marks what does not apply to a member."
  ja: "各式は {} について同じ番号で示した。「–」はその部材に該当しないことを表す。"
item: {en: Item, ja: 項目}
row: {en: "row {}", ja: "{} 行目"}
other_formulas: {en: Formulas that only other members use, ja: 他の部材だけが用いる式}
worked_for: {en: "{}, worked for {}", ja: "{}（{} の場合）"}
members: {en: "Members {} to {} of {}", ja: "部材 {}～{}（全 {}）"}
applies: {en: applies, ja: 該当}
otherwise: {en: Otherwise, ja: その他の場合}
compared: {en: "For the check", ja: 検定に用いる値}
overall: {en: Overall, ja: 総合判定}
warnings: {en: Warnings, ja: 要確認の項目数}
warned_elsewhere:
  en: Another row of this member has a warning. The summary gives it.
  ja: この部材の他の行に注意がある。内容は概要に示す。
how_to_use:
  en: Each member's column follows its own blue values on yellow. The other worksheets do not follow this one.
  ja: 各部材の列は、その列の黄色のセル（青字）から再計算される。他のワークシートには反映されない。
listed_in: {en: "see {}", ja: "{} を参照"}
not_live: {en: "Not live: a fixed value, for the inputs as they were", ja: 作成時の入力による固定値（再計算されない）}
common: {en: "The same for every member: {}.", ja: "全部材に共通の入力値：{}"}
chosen: {en: The value that applies, ja: 採用する値}
