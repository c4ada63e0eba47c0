# Model-made translations of the history's pages.
Inspection history: { zh-Hans: 检验历史, zh-Hant: 檢驗歷史 }
Runs: { zh-Hans: 封存记录, zh-Hant: 封存記錄 }
Run: { zh-Hans: 记录编号, zh-Hant: 記錄編號 }
Serial: { zh-Hans: 序列号, zh-Hant: 序號 }
Yield: { zh-Hans: 良率, zh-Hant: 良率 }
Trend: { zh-Hans: 趋势, zh-Hant: 趨勢 }
Date: { zh-Hans: 日期, zh-Hant: 日期 }
Lot: { zh-Hans: 批次, zh-Hant: 批次 }
Lots: { zh-Hans: 批次数, zh-Hant: 批次數 }
Supplier: { zh-Hans: 供应商, zh-Hant: 供應商 }
Panel: { zh-Hans: 面板型号, zh-Hant: 面板型號 }
Verdict: { zh-Hans: 判定, zh-Hant: 判定 }
Units: { zh-Hans: 样品, zh-Hant: 樣品 }
Failed: { zh-Hans: 不合格, zh-Hant: 不合格 }
Incomplete: { zh-Hans: 未能判定, zh-Hant: 未能判定 }
Check: { zh-Hans: 检验项目, zh-Hant: 檢驗項目 }
Choose…: { zh-Hans: 请选择…, zh-Hant: 請選擇… }
'* is any text': { zh-Hans: '* 为通配符', zh-Hant: '* 為萬用字' }
From date: { zh-Hans: 起始日期, zh-Hant: 起始日期 }
To date: { zh-Hans: 截止日期, zh-Hant: 截止日期 }
yyyy-mm-dd: { zh-Hans: 2026-12-31, zh-Hant: 2026-12-31 }
any: { zh-Hans: 不限, zh-Hant: 不限 }
all: { zh-Hans: 全部, zh-Hant: 全部 }
Baseline lots: { zh-Hans: 基准批次数, zh-Hant: 基準批次數 }
Simulated: { zh-Hans: 模拟数据, zh-Hant: 模擬資料 }
Show: { zh-Hans: 查询, zh-Hant: 查詢 }
'This data was generated, not measured. It says nothing about any real panel.':
  {
    zh-Hans: 这些数据是生成的，不是测量所得，不代表任何真实面板。,
    zh-Hant: 這些資料是產生的，並非量測所得，不代表任何實體面板。,
  }
No run has been sealed yet.: { zh-Hans: 还没有封存记录。, zh-Hant: 尚無封存記錄。 }
'No run matches. A name must match whole: write * for any text.':
  {
    zh-Hans: '没有符合条件的记录。名称须完全一致，可用 * 代表任意文字。',
    zh-Hant: '沒有符合條件的記錄。名稱須完全相符，可用 * 代表任意文字。',
  }
'{count} runs, the newest first.':
  { zh-Hans: '共 {count} 条记录，最新的在前。', zh-Hant: '共 {count} 筆記錄，最新的在前。' }
'The whole history of {serial}': { zh-Hans: '{serial} 的全部历史', zh-Hant: '{serial} 的完整歷史' }
Newer: { zh-Hans: 较新, zh-Hant: 較新 }
Older: { zh-Hans: 较早, zh-Hant: 較早 }
retested: { zh-Hans: 已复测, zh-Hant: 已複測 }
'Checks not proved: {count}': { zh-Hans: '未能判定的项目：{count}', zh-Hant: '未能判定的項目：{count}' }
'yes': { zh-Hans: 是, zh-Hant: 是 }
'no': { zh-Hans: 否, zh-Hant: 否 }
No.: { zh-Hans: 次序, zh-Hant: 次序 }
'No. {number}, {date}': { zh-Hans: '第 {number} 次，{date}', zh-Hant: '第 {number} 次，{date}' }
Type or scan a serial to see every time that it was inspected.:
  { zh-Hans: 输入或扫描序列号，查看它的每一次检验。, zh-Hant: 輸入或掃描序號，查看它的每一次檢驗。 }
'No run holds {serial}.': { zh-Hans: '没有记录包含 {serial}。', zh-Hant: '沒有記錄包含 {serial}。' }
Look for serials that contain it.: { zh-Hans: 查找含有这段文字的序列号。, zh-Hant: 尋找含有這段文字的序號。 }
'Every inspection of {serial}': { zh-Hans: '{serial} 的每一次检验', zh-Hant: '{serial} 的每一次檢驗' }
"Unit's verdict": { zh-Hans: 样品判定, zh-Hant: 樣品判定 }
"Lot's verdict": { zh-Hans: 批次判定, zh-Hant: 批次判定 }
Findings: { zh-Hans: 发现的问题, zh-Hant: 發現的問題 }
Readings: { zh-Hans: 读数, zh-Hant: 讀值 }
First-pass yield: { zh-Hans: 一次合格率, zh-Hant: 一次良率 }
'{firstPass} of {judged} units passed with no retest':
  { zh-Hans: '{judged} 片中有 {firstPass} 片未经复测即合格', zh-Hant: '{judged} 片中有 {firstPass} 片未經複測即合格' }
'{count} accepted': { zh-Hans: '接收 {count} 批', zh-Hant: '允收 {count} 批' }
Lots rejected: { zh-Hans: 拒收批次, zh-Hant: 拒收批次 }
at first inspection: { zh-Hans: 按首次检验计, zh-Hant: 以首次檢驗計 }
Incomplete units: { zh-Hans: 未能判定的样品, zh-Hant: 未能判定的樣品 }
not counted in the yield: { zh-Hans: 不计入良率, zh-Hant: 不計入良率 }
No unit failed.: { zh-Hans: 没有不合格样品。, zh-Hant: 沒有不合格樣品。 }
'The bars count failures, and the line adds up their share. A unit that failed two checks counts in both.':
  {
    zh-Hans: 柱形是不合格次数，折线是累计占比。一片样品有两项不合格时，两项各计一次。,
    zh-Hant: 長條是不合格次數，折線是累計占比。一片樣品有兩項不合格時，兩項各計一次。,
  }
Number of failures: { zh-Hans: 不合格次数, zh-Hant: 不合格次數 }
Share: { zh-Hans: 占比, zh-Hant: 占比 }
Cumulative: { zh-Hans: 累计, zh-Hant: 累計 }
No lot matches.: { zh-Hans: 没有符合条件的批次。, zh-Hant: 沒有符合條件的批次。 }
Accepted: { zh-Hans: 接收, zh-Hant: 允收 }
Rejected: { zh-Hans: 拒收, zh-Hant: 拒收 }
Units judged: { zh-Hans: 已判定样品, zh-Hant: 已判定樣品 }
By panel and supplier: { zh-Hans: 按面板型号和供应商, zh-Hant: 依面板型號與供應商 }
First-pass yield by month: { zh-Hans: 每月一次合格率, zh-Hant: 每月一次良率 }
Failures by check: { zh-Hans: 各检验项目的不合格, zh-Hant: 各檢驗項目的不合格 }
'Failures by check; the most frequent is {check}':
  { zh-Hans: '各检验项目的不合格；最多的是 {check}', zh-Hant: '各檢驗項目的不合格；最多的是 {check}' }
'{count} others': { zh-Hans: '其他 {count} 项', zh-Hant: '其他 {count} 項' }
baseline: { zh-Hans: 基准, zh-Hant: 基準 }
needs a limit and some spread: { zh-Hans: 需要有限值，且数据有离散, zh-Hant: 需要有限值，且資料有變異 }
Mean: { zh-Hans: 平均值, zh-Hant: 平均值 }
'overall σ {sigma}': { zh-Hans: '总体 σ {sigma}', zh-Hant: '整體 σ {sigma}' }
'short-term σ {sigma}': { zh-Hans: '短期 σ {sigma}', zh-Hant: '短期 σ {sigma}' }
Drift: { zh-Hans: 漂移, zh-Hant: 漂移 }
Mean of each lot (X-bar chart): { zh-Hans: 各批次平均值（X-bar 图）, zh-Hant: 各批次平均值（X-bar 管制圖） }
'The limits come from the spread within lots, so a signal says that this lot differs from the others.':
  {
    zh-Hans: 控制限来自批内离散，因此出现异常表示该批与其他批次不同。,
    zh-Hant: 管制界限來自批內變異，因此出現異常表示該批與其他批次不同。,
  }
Spread within each lot (S chart): { zh-Hans: 各批次的批内离散（S 图）, zh-Hant: 各批次的批內變異（S 管制圖） }
The standard deviation of each sample.: { zh-Hans: 每个样本的标准差。, zh-Hant: 每個樣本的標準差。 }
From lot to lot (individuals chart): { zh-Hans: 批间变化（单值图）, zh-Hant: 批間變化（個別值管制圖） }
'The limits come from the steps between lots, so a signal says that the change is more than is usual for this supplier.':
  {
    zh-Hans: 控制限来自相邻批次之差，因此出现异常表示变化超出了该供应商的常态。,
    zh-Hant: 管制界限來自相鄰批次之差，因此出現異常表示變化超出了該供應商的常態。,
  }
'mean {mean}': { zh-Hans: '平均值 {mean}', zh-Hant: '平均值 {mean}' }
Control chart signals: { zh-Hans: 控制图异常, zh-Hant: 管制圖異常 }
'Lots that broke a Western Electric rule: {count} of {lots}.':
  { zh-Hans: '{lots} 批中有 {count} 批违反西电判异规则。', zh-Hant: '{lots} 批中有 {count} 批違反西方電氣規則。' }
'These are the newest {count}.': { zh-Hans: '以下是最新的 {count} 批。', zh-Hant: '以下是最新的 {count} 批。' }
'Cpk presumes a stable process, so trust Ppk while there are signals.':
  { zh-Hans: Cpk 以过程稳定为前提，有异常时请以 Ppk 为准。, zh-Hant: Cpk 以製程穩定為前提，有異常時請以 Ppk 為準。 }
'limit: {limit}': { zh-Hans: '限值：{limit}', zh-Hant: '限值：{limit}' }
'There are too few lots, or too little spread, for a control chart.':
  { zh-Hans: 批次太少或离散太小，无法绘制控制图。, zh-Hant: 批次太少或變異太小，無法繪製管制圖。 }
Every lot: { zh-Hans: 全部批次, zh-Hant: 全部批次 }
'Choose a check to see its capability, control charts and drift for each supplier.':
  {
    zh-Hans: 选择一个检验项目，查看各供应商的过程能力、控制图和漂移。,
    zh-Hant: 選擇一個檢驗項目，查看各供應商的製程能力、管制圖與漂移。,
  }
'No run has a number for {check}. Choose another check.':
  { zh-Hans: '没有记录含有 {check} 的数值。请选择其他项目。', zh-Hant: '沒有記錄含有 {check} 的數值。請選擇其他項目。' }
the baseline: { zh-Hans: 基准批次数, zh-Hant: 基準批次數 }
the page: { zh-Hans: 页码, zh-Hant: 頁碼 }
'(no supplier)': { zh-Hans: '（无供应商）', zh-Hant: '（無供應商）' }
resubmitted: { zh-Hans: 再次提交, zh-Hant: 再次送驗 }
'replaced by {run}': { zh-Hans: '已被 {run} 取代', zh-Hant: '已被 {run} 取代' }
'corrects {run}: {reason}': { zh-Hans: '更正 {run}：{reason}', zh-Hant: '更正 {run}：{reason}' }
'{low} to {high}': { zh-Hans: '{low} 至 {high}', zh-Hant: '{low} 至 {high}' }
no fixed limit: { zh-Hans: 无固定限值, zh-Hant: 無固定限值 }
"{limit} (the newest lot's; earlier lots had others)":
  { zh-Hans: '{limit}（最新批次的限值；较早批次不同）', zh-Hant: '{limit}（最新批次的限值；較早批次不同）' }
it takes five lots to tell: { zh-Hans: 需要五个批次才能判断, zh-Hant: 需要五個批次才能判斷 }
unknown: { zh-Hans: 未知, zh-Hant: 未知 }
'{change} a lot': { zh-Hans: '每批 {change}', zh-Hant: '每批 {change}' }
rising: { zh-Hans: 上升, zh-Hant: 上升 }
falling: { zh-Hans: 下降, zh-Hant: 下降 }
none shown: { zh-Hans: 未见漂移, zh-Hant: 未見漂移 }
mean: { zh-Hans: 平均值, zh-Hant: 平均值 }
spread: { zh-Hans: 离散, zh-Hant: 變異 }
lot to lot: { zh-Hans: 批间, zh-Hant: 批間 }
'{chart}: rules {rules}': { zh-Hans: '{chart}：规则 {rules}', zh-Hant: '{chart}：規則 {rules}' }
'Rule 1: beyond 3 sigma. Rule 2: two of three beyond 2 sigma. Rule 3: four of five beyond 1 sigma. Rule 4: eight in a row on one side.':
  {
    zh-Hans: 规则 1：超出 3σ。规则 2：连续三点中有两点超出 2σ。规则 3：连续五点中有四点超出 1σ。规则 4：连续八点在同一侧。,
    zh-Hant: 規則 1：超出 3σ。規則 2：連續三點中有兩點超出 2σ。規則 3：連續五點中有四點超出 1σ。規則 4：連續八點在同一側。,
  }
'{count} readings': { zh-Hans: '{count} 个读数', zh-Hant: '{count} 個讀值' }
'{count} lots': { zh-Hans: '{count} 个批次', zh-Hant: '{count} 個批次' }
'{readings} in the first {lots}': { zh-Hans: '前 {lots}的 {readings}', zh-Hant: '前 {lots}的 {readings}' }
'{readings} in {lots}': { zh-Hans: '{lots}的 {readings}', zh-Hant: '{lots}的 {readings}' }
'"{text}" is not a lot''s verdict. Use accept, reject or incomplete.':
  {
    zh-Hans: '“{text}”不是批次判定。请用 accept、reject 或 incomplete。',
    zh-Hant: '「{text}」不是批次判定。請用 accept、reject 或 incomplete。',
  }
'"{text}" is not a date. Write it as 2026-12-31, 2026-12 or 2026.':
  {
    zh-Hans: '“{text}”不是日期。请写成 2026-12-31、2026-12 或 2026。',
    zh-Hant: '「{text}」不是日期。請寫成 2026-12-31、2026-12 或 2026。',
  }
'the period ends on {to}, before it begins on {from}. Swap the dates.':
  {
    zh-Hans: '截止日期 {to} 早于起始日期 {from}。请对调两个日期。',
    zh-Hant: '截止日期 {to} 早於起始日期 {from}。請對調兩個日期。',
  }
'{what} must be a whole number from {least} up, not "{text}".':
  {
    zh-Hans: '{what}必须是不小于 {least} 的整数，不能是“{text}”。',
    zh-Hant: '{what}必須是不小於 {least} 的整數，不能是「{text}」。',
  }
The archive has no such report.: { zh-Hans: 存档中没有这份报告。, zh-Hant: 封存庫中沒有這份報告。 }
'This file was changed or removed after it was sealed. Run "panelcheck verify".':
  {
    zh-Hans: '此文件在封存后被修改或删除。请运行 "panelcheck verify"。',
    zh-Hant: '此檔案在封存後遭修改或刪除。請執行 "panelcheck verify"。',
  }
max: { zh-Hans: 上限, zh-Hant: 上限 }
min: { zh-Hans: 下限, zh-Hant: 下限 }
