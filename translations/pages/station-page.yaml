# Model-made translations of the station's page and the pattern page.

# The pattern page
panelcheck patterns: { zh-Hans: panelcheck 测试画面, zh-Hant: panelcheck 測試畫面 }
Patterns appear here once a lot is open. Move this page to the panel and press F for full screen.:
  {
    zh-Hans: 打开批次后，测试画面会显示在这里。请将此页面移到面板上，按 F 全屏显示。,
    zh-Hant: 開啟批次後，測試畫面會顯示在這裡。請將此頁面移到面板上，按 F 切換為全螢幕。,
  }
'This page is {page}, and the panel is {panel}. Move it to the panel and press F for full screen.':
  {
    zh-Hans: '此页面为 {page}，而面板为 {panel}。请将页面移到面板上，按 F 全屏显示。',
    zh-Hant: '此頁面為 {page}，而面板為 {panel}。請將頁面移到面板上，按 F 切換為全螢幕。',
  }
'This is not the pattern. Close this page, and put "{title}" on the panel yourself.':
  {
    zh-Hans: '这不是所需的画面。请关闭此页面，自行在面板上显示“{title}”。',
    zh-Hant: '這不是所需的畫面。請關閉此頁面，自行在面板上顯示「{title}」。',
  }
'A pattern page has not shown the pattern. Bring it to the front on the panel, or close it.':
  {
    zh-Hans: 有一个画面页尚未显示该画面。请在面板上将其置于最前，或将其关闭。,
    zh-Hant: 有一個畫面頁尚未顯示該畫面。請在面板上將其移到最上層，或將其關閉。,
  }
'The pattern page does not fill the panel. Put it full screen there, or close it and show the pattern yourself.':
  {
    zh-Hans: 画面页未铺满面板。请在面板上全屏显示，或将其关闭后自行显示画面。,
    zh-Hant: 畫面頁未填滿面板。請在面板上以全螢幕顯示，或將其關閉後自行顯示畫面。,
  }

# Around the work
'The station is not running. Everything shown as saved is on the disk. Start it again, and this page carries on.':
  {
    zh-Hans: 工位程序未在运行。显示为已保存的内容都已写入磁盘。重新启动后，此页面会自动继续。,
    zh-Hant: 檢驗站程式未在執行。顯示為已儲存的內容都已寫入磁碟。重新啟動後，此頁面會自動繼續。,
  }
The lot and the instruments: { zh-Hans: 批次与仪器, zh-Hant: 批次與儀器 }
The lot's page: { zh-Hans: 批次页面, zh-Hant: 批次頁面 }
Pattern page: { zh-Hans: 画面页, zh-Hant: 畫面頁 }
Go on cold: { zh-Hans: 不预热，继续, zh-Hant: 不暖機，繼續 }
Keep the earlier: { zh-Hans: 保留原读数, zh-Hant: 保留原讀值 }
Skip: { zh-Hans: 跳过, zh-Hant: 略過 }
Previous step: { zh-Hans: 上一步, zh-Hant: 上一步 }
Next step: { zh-Hans: 下一步, zh-Hant: 下一步 }
Marker: { zh-Hans: 定位标记, zh-Hant: 定位標記 }
Next pattern: { zh-Hans: 下一个画面, zh-Hant: 下一個畫面 }
Take again: { zh-Hans: 重测, zh-Hant: 重測 }
End this unit: { zh-Hans: 结束此样品, zh-Hant: 結束此樣品 }
Seal the lot: { zh-Hans: 封存批次, zh-Hant: 封存批次 }
Add checks: { zh-Hans: 添加检验项目, zh-Hant: 新增檢驗項目 }
'Rack: {warm} of {count} warm': { zh-Hans: '预热架：{warm}/{count} 片就绪', zh-Hant: '暖機架：{warm}/{count} 片就緒' }
Rack: { zh-Hans: 预热架, zh-Hant: 暖機架 }
Pattern window: { zh-Hans: 画面窗口, zh-Hant: 畫面視窗 }
Next lot: { zh-Hans: 下一批, zh-Hant: 下一批 }
Leave the lot: { zh-Hans: 退出批次, zh-Hant: 離開批次 }

# Starting and resuming
'Kept in {path}.': { zh-Hans: '保存在 {path}。', zh-Hant: '儲存於 {path}。' }
'There is none yet in {path}.': { zh-Hans: '{path} 中还没有批次。', zh-Hant: '{path} 中還沒有批次。' }
'Real lots ({count}) are not offered in a simulation.':
  { zh-Hans: '模拟时不列出真实批次（{count} 个）。', zh-Hant: '模擬時不列出真實批次（{count} 個）。' }
'SIMULATED lots ({count}) can be resumed only in a simulation.':
  { zh-Hans: '模拟批次（{count} 个）只能在模拟时继续。', zh-Hant: '模擬批次（{count} 個）只能在模擬時繼續。' }
Resume a lot: { zh-Hans: 继续已有批次, zh-Hant: 繼續既有批次 }
'Inspect lot {lot}': { zh-Hans: '检验批次 {lot}', zh-Hant: '檢驗批次 {lot}' }
Open the lot: { zh-Hans: 打开批次, zh-Hant: 開啟批次 }
'Lot {lot} is open, and will be left. You can resume it where it stands.':
  {
    zh-Hans: '将退出当前打开的批次 {lot}。之后可从中断处继续。',
    zh-Hant: '將離開目前開啟的批次 {lot}。之後可從中斷處繼續。',
  }
It is recorded with each reading.: { zh-Hans: 姓名会随每个读数一起记录。, zh-Hant: 姓名會隨每個讀值一併記錄。 }

# Between units
'To add a unit, scan its serial. The lot must then be sealed again.':
  {
    zh-Hans: 如需添加样品，请扫描其序列号。之后须重新封存批次。,
    zh-Hant: 如需新增樣品，請掃描其序號。之後須重新封存批次。,
  }
'To inspect another panel all the same, scan its serial':
  { zh-Hans: 如仍要检验其他面板，请扫描其序列号, zh-Hant: 如仍要檢驗其他面板，請掃描其序號 }
'Connect and light the next panel, then scan its serial':
  { zh-Hans: 连接并点亮下一片面板，然后扫描其序列号, zh-Hant: 連接並點亮下一片面板，然後掃描其序號 }
Type any serial and press Enter. One that holds FAIL is a faulty panel.:
  {
    zh-Hans: 输入任意序列号并按 Enter。序列号含 FAIL 的是不良面板。,
    zh-Hant: 輸入任意序號並按 Enter。序號含 FAIL 的是不良面板。,
  }
Each unit's verdict appears here.: { zh-Hans: 每片样品的判定会显示在这里。, zh-Hant: 每片樣品的判定會顯示在這裡。 }
'and {count} earlier': { zh-Hans: '另有较早的 {count} 片', zh-Hant: '另有較早的 {count} 片' }
'failed, then voided': { zh-Hans: 不合格，后作废, zh-Hant: 不合格，後作廢 }
voided: { zh-Hans: 已作废, zh-Hant: 已作廢 }
The lot's progress: { zh-Hans: 批次进度, zh-Hant: 批次進度 }
'of {size} judged': { zh-Hans: '/ {size} 片已判定', zh-Hant: '/ {size} 片已判定' }
judged: { zh-Hans: 片已判定, zh-Hant: 片已判定 }
'No sampling plan: one failed unit rejects the lot.':
  { zh-Hans: 无抽样方案：一片不合格即拒收整批。, zh-Hant: 無抽樣計畫：一片不合格即拒收整批。 }

# Sealing
'Seal lot {lot}?': { zh-Hans: '封存批次 {lot}？', zh-Hant: '封存批次 {lot}？' }
Sealing gives the verdict and writes the report. A sealed report stays in the history.:
  {
    zh-Hans: 封存会给出判定并生成报告。封存的报告会一直保留在历史记录中。,
    zh-Hant: 封存會給出判定並產生報告。封存的報告會一直保留在歷史記錄中。,
  }
'Fully judged: {settled} of {count} units':
  { zh-Hans: '已完整判定：{settled} / {count} 片', zh-Hant: '已完整判定：{settled} / {count} 片' }
Not yet: { zh-Hans: 暂不封存, zh-Hant: 暫不封存 }
'Lot {lot} is sealed.': { zh-Hans: '批次 {lot} 已封存。', zh-Hant: '批次 {lot} 已封存。' }
Warnings and notes: { zh-Hans: 警告与备注, zh-Hant: 警告與備註 }

# Warming up
Warm: { zh-Hans: 已预热, zh-Hant: 已暖機 }
'Warm in {time}': { zh-Hans: '还需预热 {time}', zh-Hant: '還需暖機 {time}' }
until warm: { zh-Hans: 后完成预热, zh-Hant: 後完成暖機 }
Warm-up rack: { zh-Hans: 预热架, zh-Hant: 暖機架 }
'Switch a panel on, then scan it. Its timer starts at once.':
  { zh-Hans: 点亮面板后扫描，随即开始计时。, zh-Hant: 點亮面板後掃描，隨即開始計時。 }
Take off: { zh-Hans: 取下, zh-Hant: 取下 }
Timer too old: { zh-Hans: 计时已过期, zh-Hant: 計時已過期 }
Add panels: { zh-Hans: 添加面板, zh-Hant: 新增面板 }
'Warm several panels at once. Each has its own timer, and brings it to the bench.':
  {
    zh-Hans: 可同时预热多片面板。每片单独计时，上台检验时沿用该计时。,
    zh-Hant: 可同時為多片面板暖機。每片個別計時，上台檢驗時沿用該計時。,
  }
Scan or click a panel to bring it to the bench.:
  { zh-Hans: 扫描或点击面板，即可上台检验。, zh-Hant: 掃描或點選面板，即可上台檢驗。 }
Restart the timer: { zh-Hans: 重新计时, zh-Hant: 重新計時 }

# A unit's steps
not taken yet: { zh-Hans: 尚未测量, zh-Hant: 尚未量測 }
taken: { zh-Hans: 已测量, zh-Hant: 已量測 }
skipped: { zh-Hans: 已跳过, zh-Hant: 已略過 }
Steps: { zh-Hans: 步骤, zh-Hant: 步驟 }
On the bench: { zh-Hans: 在检样品, zh-Hant: 受檢樣品 }
'Retest: {reason}': { zh-Hans: '复测：{reason}', zh-Hant: '複測：{reason}' }
'{count} attachments': { zh-Hans: '{count} 个附件', zh-Hant: '{count} 個附件' }
'Before the retest: {value}': { zh-Hans: '复测前：{value}', zh-Hant: '複測前：{value}' }
Before the retest: { zh-Hans: 复测前, zh-Hant: 複測前 }
'was {value}': { zh-Hans: '原为 {value}', zh-Hant: '原為 {value}' }
'Or type it, and it is recorded as typed.':
  { zh-Hans: 也可手动输入，将记录为手动输入值。, zh-Hant: 也可手動輸入，將記錄為手動輸入值。 }
Type the values instead: { zh-Hans: 改为手动输入数值, zh-Hant: 改為手動輸入數值 }
'What and where, if there is anything to say': { zh-Hans: 现象与位置（如有）, zh-Hant: 現象與位置（如有） }
'Live from the {instrument}': { zh-Hans: '{instrument} 的实时读数', zh-Hant: '{instrument} 的即時讀值' }
Waiting for it to settle… Esc stops.:
  { zh-Hans: 正在等待读数稳定… 按 Esc 停止。, zh-Hant: 正在等待讀值穩定… 按 Esc 停止。 }
Measuring… Esc stops.: { zh-Hans: 正在测量… 按 Esc 停止。, zh-Hant: 量測中… 按 Esc 停止。 }
'The panel, showing {title}': { zh-Hans: '面板，显示画面：{title}', zh-Hant: '面板，顯示畫面：{title}' }
'Pattern: {title} (single pixels, enlarged here)':
  { zh-Hans: '画面：{title}（单像素图案，此处已放大）', zh-Hant: '畫面：{title}（單像素圖案，此處已放大）' }
'Pattern: {title}': { zh-Hans: '画面：{title}', zh-Hant: '畫面：{title}' }
'Step {number} of {count}': { zh-Hans: '第 {number} 步，共 {count} 步', zh-Hant: '第 {number} 步，共 {count} 步' }
'Taken again: {reason}': { zh-Hans: '重测：{reason}', zh-Hant: '重測：{reason}' }

# Dropped files
The file is over 1 GiB. Save a shorter record.:
  { zh-Hans: 文件超过 1 GiB。请缩短记录长度后重新保存。, zh-Hant: 檔案超過 1 GiB。請縮短記錄長度後重新儲存。 }
Drop the file here: { zh-Hans: 将文件拖到这里, zh-Hant: 將檔案拖曳到這裡 }
or choose it: { zh-Hans: 或选择文件, zh-Hant: 或選擇檔案 }
'Which step is {files} for?': { zh-Hans: '{files} 属于哪个步骤？', zh-Hant: '{files} 屬於哪個步驟？' }
'Which signal is on each channel of {files}? These are guesses: check them against the probes.':
  {
    zh-Hans: '{files} 的各通道分别是什么信号？以下为推测，请对照探头核对。',
    zh-Hant: '{files} 的各通道分別是什麼訊號？以下為推測，請對照探棒核對。',
  }
"The current probe's scale, unless the file is in amperes":
  { zh-Hans: 电流探头的比例（文件单位已是安培则不填）, zh-Hant: 電流探棒的比例（檔案單位已是安培則不填） }

# Optional checks
Optional checks: { zh-Hans: 可选检验项目, zh-Hant: 選用檢驗項目 }
'Each one that you tick becomes a step, for this unit and the next ones. You may skip it.':
  {
    zh-Hans: 勾选的项目会成为此样品及后续样品的步骤，可以跳过。,
    zh-Hant: 勾選的項目會成為此樣品及後續樣品的步驟，可以略過。,
  }
Find: { zh-Hans: 查找, zh-Hant: 尋找 }
'such as colour, cross-talk or EDID': { zh-Hans: 例如色度、串扰或 EDID, zh-Hant: 例如色度、串擾或 EDID }
Tick all shown: { zh-Hans: 全选所列项目, zh-Hant: 全選所列項目 }

# An earlier unit
Results: { zh-Hans: 结果, zh-Hant: 結果 }
Every check: { zh-Hans: 全部检验项目, zh-Hant: 全部檢驗項目 }
Readings and files: { zh-Hans: 读数与文件, zh-Hant: 讀值與檔案 }
'To measure this unit again, first end {serial}.':
  { zh-Hans: '如需再测此样品，请先结束 {serial}。', zh-Hant: '如需再測此樣品，請先結束 {serial}。' }
'Take the {count} missing steps': { zh-Hans: '补测缺少的 {count} 步', zh-Hant: '補測缺少的 {count} 步' }
'{serial} is already in this lot': { zh-Hans: '{serial} 已在此批次中', zh-Hant: '{serial} 已在此批次中' }
'Retest {serial}': { zh-Hans: '复测 {serial}', zh-Hant: '複測 {serial}' }
Retest: { zh-Hans: 复测, zh-Hant: 複測 }
Steps to take again: { zh-Hans: 要复测的步骤, zh-Hant: 要複測的步驟 }
'All {count} steps': { zh-Hans: '全部 {count} 步', zh-Hant: '全部 {count} 步' }
Reason for the retest: { zh-Hans: 复测原因, zh-Hant: 複測原因 }
'The earlier readings are kept, and the report shows both.':
  { zh-Hans: 原读数会保留，报告中两者都会列出。, zh-Hant: 原讀值會保留，報告中兩者都會列出。 }
'Take again: {step}': { zh-Hans: '重测：{step}', zh-Hant: '重測：{step}' }
Cable reseated: { zh-Hans: 已重新插接线缆, zh-Hant: 已重新插接排線 }
Probe was misplaced: { zh-Hans: 探头位置不对, zh-Hant: 探頭位置不對 }
Instrument fault: { zh-Hans: 仪器故障, zh-Hant: 儀器故障 }
Typing mistake: { zh-Hans: 输入错误, zh-Hant: 輸入錯誤 }
Panel was reworked: { zh-Hans: 面板已返工, zh-Hant: 面板已重工 }
'Correct the serial of {serial}': { zh-Hans: '更正 {serial} 的序列号', zh-Hant: '更正 {serial} 的序號' }
Correct the serial: { zh-Hans: 更正序列号, zh-Hant: 更正序號 }
Scan or type the right serial: { zh-Hans: 扫描或输入正确的序列号, zh-Hant: 掃描或輸入正確的序號 }
Its readings move to the right serial. The report shows the correction.:
  { zh-Hans: 其读数将归到正确的序列号下。报告会注明此更正。, zh-Hant: 其讀值將歸到正確的序號下。報告會註明此更正。 }
Wrong label was scanned: { zh-Hans: 扫错了标签, zh-Hant: 掃錯了標籤 }
'Void {serial}': { zh-Hans: '作废 {serial}', zh-Hant: '作廢 {serial}' }
Void: { zh-Hans: 作废, zh-Hant: 作廢 }
A voided unit does not count towards the verdict. Its readings are kept.:
  { zh-Hans: 作废的样品不计入判定，其读数仍会保留。, zh-Hant: 作廢的樣品不計入判定，其讀值仍會保留。 }
Void it although it failed: { zh-Hans: 虽不合格，仍要作废, zh-Hant: 雖不合格，仍要作廢 }
The report shows your name and this reason.:
  { zh-Hans: 报告会注明您的姓名和此原因。, zh-Hant: 報告會註明您的姓名和此原因。 }
Not from this lot: { zh-Hans: 不属于此批次, zh-Hant: 不屬於此批次 }
Same panel was entered twice: { zh-Hans: 同一面板重复录入, zh-Hant: 同一面板重複輸入 }

# Files for the whole lot
'{count} files were added to the lot.':
  { zh-Hans: '已将 {count} 个文件加入批次。', zh-Hant: '已將 {count} 個檔案加入批次。' }
'{count} files need an answer from you.':
  { zh-Hans: '{count} 个文件需要您确认。', zh-Hant: '{count} 個檔案需要您確認。' }
Check on the lot's page: { zh-Hans: 到批次页面查看, zh-Hant: 到批次頁面查看 }
'Open a lot first. To make a new lot of these files, drop them on Home.':
  {
    zh-Hans: 请先打开一个批次。如要用这些文件新建批次，请将其拖到首页。,
    zh-Hant: 請先開啟一個批次。如要用這些檔案新增批次，請將其拖曳到首頁。,
  }
'The station was busy, and did not take the files. Drop them again.':
  { zh-Hans: 工位正忙，未接收这些文件。请重新拖入。, zh-Hant: 檢驗站忙碌中，未接收這些檔案。請重新拖入。 }
Choose the step for this file: { zh-Hans: 选择此文件所属的步骤, zh-Hant: 選擇此檔案所屬的步驟 }
'Only for the checks that did not pass ({count})':
  { zh-Hans: '仅未通过项目所需的步骤（{count} 步）', zh-Hant: '僅未通過項目所需的步驟（{count} 步）' }
Save what you typed?:
  zh-Hans: 保存已输入的内容吗？
  zh-Hant: 要儲存已輸入的內容嗎？
Back to the step:
  zh-Hans: 返回此步骤
  zh-Hant: 返回此步驟
Do not save:
  zh-Hans: 不保存
  zh-Hant: 不儲存
This lot was sealed before, and that report stays in the history. To replace it, make a correction on the lot's page.:
  zh-Hans: 本批次此前已封存，那份报告仍保留在历史记录中。如要取代它，请在批次页面进行更正。
  zh-Hant: 本批次先前已封存，該報告仍保留在歷史記錄中。如要取代它，請在批次頁面進行更正。
