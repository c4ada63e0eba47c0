# Model-made translations of why a check has its status, by code. docs/reference/languages.md gives their form.
within-limits:
  zh-Hans: 在限值内。
  zh-Hant: 在限值內。
answer:
  zh-Hans: 结果为“{answer|word}”。
  zh-Hant: 結果為「{answer|word}」。
below-minimum:
  zh-Hans: '{if bound}{bound|word} {end}{value|amount}，低于下限 {limit|limit}。'
  zh-Hant: '{if bound}{bound|word} {end}{value|amount}，低於下限 {limit|limit}。'
above-maximum:
  zh-Hans: '{if bound}{bound|word} {end}{value|amount}，高于上限 {limit|limit}。'
  zh-Hant: '{if bound}{bound|word} {end}{value|amount}，高於上限 {limit|limit}。'
not-above:
  zh-Hans: '{if bound}{bound|word} {end}{value|amount}，未大于 {limit|limit}。'
  zh-Hant: '{if bound}{bound|word} {end}{value|amount}，未大於 {limit|limit}。'
not-below:
  zh-Hans: '{if bound}{bound|word} {end}{value|amount}，未小于 {limit|limit}。'
  zh-Hant: '{if bound}{bound|word} {end}{value|amount}，未小於 {limit|limit}。'
not-equal:
  zh-Hans: '{if bound}{bound|word} {end}{value|amount}，不等于 {limit|limit}。'
  zh-Hant: '{if bound}{bound|word} {end}{value|amount}，不等於 {limit|limit}。'
outside-every-range:
  zh-Hans: '{if bound}{bound|word} {end}{value|amount}，不在任何可能适用的范围内。'
  zh-Hant: '{if bound}{bound|word} {end}{value|amount}，不在任何可能適用的範圍內。'
fails-whatever-is-counted:
  zh-Hans: '{bound|word} {value|amount}，而要求是 {limits|limits}，无论缺少的计数是多少都不合格。'
  zh-Hant: '{bound|word} {value|amount}，而要求是 {limits|limits}，無論缺少的計數是多少都不合格。'
wrong-order:
  zh-Hans: 顺序错误：“{to|edge}”比“{from|edge}”早了{if bound}至少{end} {value|amount}。
  zh-Hant: 順序錯誤：「{to|edge}」比「{from|edge}」早了{if bound}至少{end} {value|amount}。
no-value:
  zh-Hans: 未测量。
  zh-Hant: 未量測。
limit-tbd:
  zh-Hans: 规格书中此限值为待定（TBD）。
  zh-Hant: 規格書中此限值為待定（TBD）。
only-typical:
  zh-Hans: 规格书只给出典型值。
  zh-Hant: 規格書只提供典型值。
no-limit:
  zh-Hans: 规格书未给出限值。
  zh-Hant: 規格書未提供限值。
weak-edges:
  zh-Hans: 不按波形判定：这些边沿只是把握不大的推断，未经规格书的时序图确认。请手工输入时间，或在自己的规格文件中定义边沿。
  zh-Hant: 不依波形判定：這些邊緣只是把握不大的推測，未經規格書的時序圖確認。請手動輸入時間，或在自己的規格檔中定義邊緣。
condition-unknown:
  zh-Hans: '{id|condition}未知。'
  zh-Hant: '{id|condition}未知。'
outside-conditions:
  zh-Hans: 测量条件不符合本项目要求：{id|condition}为 {value|amount}，应为 {limits|limits}。请重新测量。
  zh-Hant: 量測條件不符合本項目要求：{id|condition}為 {value|amount}，應為 {limits|limits}。請重新量測。
guard-band-fails:
  zh-Hans: '{value|amount} 在{statusWithoutBand|side}，但落在保护带内{if uncertainty}（不确定度 ±{uncertainty|amount}）{end}，按本批次的判定规则为不合格。'
  zh-Hant: '{value|amount} 在{statusWithoutBand|side}，但落在防護帶內{if uncertainty}（不確定度 ±{uncertainty|amount}）{end}，依本批次的判定規則為不合格。'
within-guard-band:
  zh-Hans: 有条件{statusWithoutBand|word}：{value|amount} 在{statusWithoutBand|side}，但落在保护带内{if uncertainty}（不确定度 ±{uncertainty|amount}）{end}。请以更小的不确定度测量。
  zh-Hant: 有條件{statusWithoutBand|word}：{value|amount} 在{statusWithoutBand|side}，但落在防護帶內{if uncertainty}（不確定度 ±{uncertainty|amount}）{end}。請以更小的不確定度量測。
needs-frame-rate:
  zh-Hans: 限值以帧为单位，结果取决于帧率。请在表格中添加“frame_rate (Hz)”列，或为该样品添加“video”文件。
  zh-Hant: 限值以幀為單位，結果取決於畫面更新率。請在表格中新增「frame_rate (Hz)」欄，或為該樣品加入「video」檔案。
at-any-frame-rate:
  zh-Hans: 在规格书允许的任何帧率（{limits|limits}）下都成立。
  zh-Hant: 在規格書允許的任何畫面更新率（{limits|limits}）下皆成立。
supply-not-as-stated:
  zh-Hans: 限值的条件是 {each ids}{ids} 为 {stated|amount}{end}，而实际 {each ids}{ids} 为 {actual|amount}{end}。请在规定电压下重新测量。
  zh-Hant: 限值的條件是 {each ids}{ids} 為 {stated|amount}{end}，而實際 {each ids}{ids} 為 {actual|amount}{end}。請在規定電壓下重新量測。
profile-is-looser:
  zh-Hans: 规格文件自定的限值更宽松，而规格文件只能收紧限值。
  zh-Hant: 規格檔自訂的限值較寬鬆，而規格檔只能加嚴限值。
measure-more-finely:
  zh-Hans: 请更精确地测量。
  zh-Hant: 請更精確地量測。
allowed-instead:
  zh-Hans: 可不按 {limits|limits} 判定。
  zh-Hant: 可不依 {limits|limits} 判定。
limit-unknown:
  zh-Hans: 限值取决于 {ids}，而其值未知。
  zh-Hant: 限值取決於 {ids}，而其值未知。
limit-too-wide:
  zh-Hans: 限值取决于其他读数，而这些读数不够精确，无法判定 {value|amount}。
  zh-Hant: 限值取決於其他讀值，而這些讀值不夠精確，無法判定 {value|amount}。
measure-condition:
  zh-Hans: 请测量 {ids}，以确定适用哪一个。
  zh-Hant: 請量測 {ids}，以確定適用哪一個。
measure-condition-finely:
  zh-Hans: 请更精确地测量 {ids}，以确定适用哪一个。
  zh-Hant: 請更精確地量測 {ids}，以確定適用哪一個。
limit-is-conditional:
  zh-Hans: 限值为 {limits|limits}；当 {condition} 时为 {otherLimits|limits}。{value|amount} 只满足其中一个。
  zh-Hant: 限值為 {limits|limits}；當 {condition} 時為 {otherLimits|limits}。{value|amount} 只符合其中一個。
datasheet-has-two-limits:
  zh-Hans: 规格书在 {each limits ，在 }{sources} 中给出 {limits|limits}{end}，而 {value|amount} 介于其间。请向供应商确认以哪个为准，再在继承本规格文件的新规格文件中覆盖该限值。
  zh-Hant: 規格書在 {each limits ，在 }{sources} 中列出 {limits|limits}{end}，而 {value|amount} 介於其間。請向供應商確認以何者為準，再於繼承本規格檔的新規格檔中覆寫該限值。
only-lower-bound:
  zh-Hans: 只知道它至少为 {low|amount}，不足以对照限值（{limits|limits}）作出判定。
  zh-Hant: 只知道它至少為 {low|amount}，不足以對照限值（{limits|limits}）做出判定。
only-upper-bound:
  zh-Hans: 只知道它至多为 {high|amount}，不足以对照限值（{limits|limits}）作出判定。
  zh-Hant: 只知道它至多為 {high|amount}，不足以對照限值（{limits|limits}）做出判定。
bounds-span-limit:
  zh-Hans: 只知道它在 {low|number} 与 {high|amount} 之间，不足以对照限值（{limits|limits}）作出判定。
  zh-Hant: 只知道它介於 {low|number} 與 {high|amount} 之間，不足以對照限值（{limits|limits}）做出判定。
rule-applies:
  zh-Hans: 适用规则“{condition}”{if inputs}（{inputs|readings}）{end}。
  zh-Hant: 適用規則「{condition}」{if inputs}（{inputs|readings}）{end}。
advice-not-checked:
  zh-Hans: 未核对规格书关于 {purpose|word} 的建议：需要 {ids}。
  zh-Hant: 未核對規格書關於 {purpose|word} 的建議：需要 {ids}。
advice-not-met:
  zh-Hans: 为实现 {purpose|word}，规格书建议{if min}至少 {min|amount}{if max}、{end}{end}{if max}至多 {max|amount}{end}。
  zh-Hant: 為達成 {purpose|word}，規格書建議{if min}至少 {min|amount}{if max}、{end}{end}{if max}至多 {max|amount}{end}。
