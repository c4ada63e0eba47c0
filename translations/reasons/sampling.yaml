# Model-made translations of why a lot has its verdict, and how far that reaches.
units-failed:
  zh-Hans: '{units} 片中有 {failed} 片不合格。没有抽样方案时，一片不合格即拒收整批。'
  zh-Hant: '{units} 片中有 {failed} 片不合格。沒有抽樣計畫時，一片不合格即拒收整批。'
units-incomplete:
  zh-Hans: 没有不合格的样品，但 {units} 片中有 {incomplete} 片未能完整判定。
  zh-Hant: 沒有不合格的樣品，但 {units} 片中有 {incomplete} 片未能完整判定。
units-passed:
  zh-Hans: 共 {units} 片样品，已判定的项目全部合格。
  zh-Hant: 共 {units} 片樣品，已判定的項目全數合格。
no-archive-consulted:
  zh-Hans: 未查询存档，因此按正常检验。
  zh-Hant: 未查詢封存庫，因此採正常檢驗。
class-not-inspected:
  zh-Hans: 未检验样品的{class|word}缺陷。
  zh-Hant: 未檢驗樣品的{class|word}缺點。
critical-failed:
  zh-Hans: '{failed} 片样品的致命缺陷项目不合格，有一片即拒收整批。'
  zh-Hant: '{failed} 片樣品的嚴重缺點項目不合格，有一片即拒收整批。'
critical-not-proved:
  zh-Hans: '{serials|list 3}：有致命缺陷项目尚未证实合格，而一片不合格就会拒收整批。请重新测量。'
  zh-Hant: '{serials|list 3}：有嚴重缺點項目尚未證實合格，而一片不合格就會拒收整批。請重新量測。'
inspection-discontinued:
  zh-Hans: 无法接收本批次。
  zh-Hant: 無法允收本批次。
sample-rejects:
  zh-Hans: '{settled} 片中有 {failed} 片存在{if class}{class|word}{end}缺陷；按方案达到 {reject} 片即拒收。'
  zh-Hant: '{settled} 片中有 {failed} 片有{if class}{class|word}{end}缺點；依計畫達 {reject} 片即拒收。'
sample-accepts:
  zh-Hans: '{settled} 片中有 {failed} 片存在{if class}{class|word}{end}缺陷；按方案不超过 {accept} 片即接收。'
  zh-Hant: '{settled} 片中有 {failed} 片有{if class}{class|word}{end}缺點；依計畫不超過 {accept} 片即允收。'
sample-too-small:
  zh-Hans: '{if class}{class|word}缺陷的{end}抽样方案需要 {sampleSize} 片完整判定的样品，目前有 {settled} 片。'
  zh-Hant: '{if class}{class|word}缺點的{end}抽樣計畫需要 {sampleSize} 片完整判定的樣品，目前有 {settled} 片。'
between-ac-and-re:
  zh-Hans: '{settled} 片中有 {failed} 片存在{if class}{class|word}{end}缺陷，高于 Ac {accept} 且低于 Re {reject}：予以接收，但下一批须按正常检验。'
  zh-Hant: '{settled} 片中有 {failed} 片有{if class}{class|word}{end}缺點，高於 Ac {accept} 且低於 Re {reject}：予以允收，但下一批須採正常檢驗。'

# Subsamples
subsample-failed:
  zh-Hans: '{serials|list 3} 的 {suite|word} 不合格。子样本中有一片不合格即拒收整批。'
  zh-Hant: '{serials|list 3} 的 {suite|word} 不合格。子樣本中有一片不合格即拒收整批。'
subsample-not-proved:
  zh-Hans: '{serials|list 3}：{suite|word} 已测量但未证实合格，而一片不合格就会拒收整批。请重新测量。'
  zh-Hant: '{serials|list 3}：{suite|word} 已量測但未證實合格，而一片不合格就會拒收整批。請重新量測。'
unit-lacks-checks:
  zh-Hans: '{serial} 缺少 {ids|list 4}。'
  zh-Hant: '{serial} 缺少 {ids|list 4}。'
measure-more-units:
  zh-Hans: 请再测量 {count} 片。
  zh-Hant: 請再量測 {count} 片。
subsample-too-small:
  zh-Hans: '{suite|word} 的子样本需要 {size} 片完整判定的样品，目前有 {settled} 片。'
  zh-Hant: '{suite|word} 的子樣本需要 {size} 片完整判定的樣品，目前有 {settled} 片。'

# Switching rules
two-of-five-rejected:
  zh-Hans: 连续五批之内，批次 {lots} 被拒收。
  zh-Hant: 連續五批之內，批次 {lots} 遭拒收。
five-accepted-under-tightened:
  zh-Hans: 截至 {lot}，加严检验下已连续接收五批。
  zh-Hant: 截至 {lot}，加嚴檢驗下已連續允收五批。
between-ac-and-re-under-reduced:
  zh-Hans: 批次 {lot} 在放宽检验下介于 Ac 与 Re 之间。
  zh-Hant: 批次 {lot} 在減量檢驗下介於 Ac 與 Re 之間。
rejected-under-reduced:
  zh-Hans: 批次 {lot} 在放宽检验下被拒收。
  zh-Hant: 批次 {lot} 在減量檢驗下遭拒收。
starts-at-normal:
  zh-Hans: 从正常检验开始。
  zh-Hant: 從正常檢驗開始。
inspected-at-severity:
  zh-Hans: 批次 {lot} 采用的是{severity|word}检验。
  zh-Hant: 批次 {lot} 採用的是{severity|word}檢驗。
lots-accepted-since:
  zh-Hans: 此后 {count} 批中接收了 {accepted} 批。
  zh-Hant: 此後 {count} 批中允收了 {accepted} 批。
five-rejected-under-tightened:
  zh-Hans: 加严检验下已有五批被拒收（{lots}）。
  zh-Hant: 加嚴檢驗下已有五批遭拒收（{lots}）。
inspection-resumed:
  zh-Hans: '{by} 恢复了检验：{reason}。'
  zh-Hant: '{by} 恢復了檢驗：{reason}。'
accepted-in-a-row:
  zh-Hans: 最近 {count} 批均在正常检验下被接收。
  zh-Hant: 最近 {count} 批皆在正常檢驗下允收。
reduced-approved:
  zh-Hans: '{by} 批准了放宽检验：{reason}。'
  zh-Hant: '{by} 核准了減量檢驗：{reason}。'

# How far the verdict reaches
calibration-overdue:
  zh-Hans: 校准已过期：{name}{if use}（{use}）{end} 应于 {due} 校准。
  zh-Hant: 校正已逾期：{name}{if use}（{use}）{end} 應於 {due} 校正。
inspected-count:
  zh-Hans: 已检验 {count} 片。未记录批量。
  zh-Hant: 已檢驗 {count} 片。未記錄批量。
inspected-share:
  zh-Hans: '{size} 片中已检验 {count} 片。'
  zh-Hant: '{size} 片中已檢驗 {count} 片。'
no-sampling-plan:
  zh-Hans: 没有抽样方案，因此本判定不代表其余 {others} 片。
  zh-Hant: 沒有抽樣計畫，因此本判定不代表其餘 {others} 片。
subsamples:
  zh-Hans: 子样本：{each suites}{suites|word} {counts} 片{end}。
  zh-Hant: 子樣本：{each suites}{suites|word} {counts} 片{end}。
not-inspected:
  zh-Hans: 未检验：{if suites}{suites|word}（子样本为 0）；{end}{if classes}{classes|word}缺陷；{end}{if sections}{sections|word}；{end}{if optionalChecks}另外 {optionalChecks} 个可选项目；{end}{if otherLimits}本批次的检验项目组未包含的 {otherLimits} 项规格书限值{end}。
  zh-Hant: 未檢驗：{if suites}{suites|word}（子樣本為 0）；{end}{if classes}{classes|word}缺點；{end}{if sections}{sections|word}；{end}{if optionalChecks}另外 {optionalChecks} 個選用項目；{end}{if otherLimits}本批次的檢驗項目組未涵蓋的 {otherLimits} 項規格書限值{end}。
measured-on-few:
  zh-Hans: 有 {count} 个不合格项目只测了部分样品，包括：{each names ；}{names} 在 {units.measured} 片中有 {units.failed} 片不合格{end}。
  zh-Hant: 有 {count} 個不合格項目只量測了部分樣品，包括：{each names ；}{names} 在 {units.measured} 片中有 {units.failed} 片不合格{end}。
out-of-limit-not-judged:
  zh-Hans: 有 {count} 项超出限值，但这些检验项目组不判定它们，包括：
  zh-Hant: 有 {count} 項超出限值，但這些檢驗項目組不判定它們，包括：
check-of-unit:
  zh-Hans: '{serial} 的 {id}：'
  zh-Hant: '{serial} 的 {id}：'
failed-outside-sample:
  zh-Hans: 不合格，但不在指明的样本内：{names|list count}。
  zh-Hant: 不合格，但不在指明的樣本內：{names|list count}。
retested:
  zh-Hans: 已复测 {count} 片，包括：{each names ；}{names}{if failedChecks}（曾有 {failedChecks} 项不合格，如 {failedIds}）{end}{end}。
  zh-Hant: 已複測 {count} 片，包括：{each names ；}{names}{if failedChecks}（曾有 {failedChecks} 項不合格，如 {failedIds}）{end}{end}。
data-set-aside:
  zh-Hans: '{where}：'
  zh-Hant: '{where}：'
more-set-aside:
  zh-Hans: 另有 {count} 项不予判定。
  zh-Hant: 另有 {count} 項不予判定。
