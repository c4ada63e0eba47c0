# Model-made translations of the list of panels and of the review.
A datasheet can be {size} MiB at most.:
  zh-Hans: 规格书不能超过 {size} MiB。
  zh-Hant: 規格書不可超過 {size} MiB。
Uniformity, {count} points: { zh-Hans: '均匀性（{count} 点）', zh-Hant: '均勻度（{count} 點）' }
Uniformity: { zh-Hans: 均匀性, zh-Hant: 均勻度 }
Luminance, mean of {count} points:
  zh-Hans: 亮度（{count} 点平均）
  zh-Hant: 亮度（{count} 點平均）
'A field is empty or has a wrong value: {field}':
  zh-Hans: 有一栏为空或数值有误：{field}
  zh-Hant: 有欄位空白或數值有誤：{field}
Type at least one figure, or remove it with a reason.:
  zh-Hans: 请至少输入一个数值，或说明原因后移除。
  zh-Hant: 請至少輸入一個數值，或說明原因後移除。
“{text}” is not a number. Type digits and a decimal point, without the unit.:
  zh-Hans: “{text}”不是数字。请只输入数字和小数点，不带单位。
  zh-Hant: 「{text}」不是數字。請只輸入數字和小數點，不含單位。
The minimum is above the maximum.: { zh-Hans: 最小值大于最大值。, zh-Hant: 最小值大於最大值。 }
A tolerance needs a typical value, and no minimum or maximum.:
  zh-Hans: 填写公差时须有典型值，且不能再填最小值或最大值。
  zh-Hant: 填寫公差時須有典型值，且不可再填最小值或最大值。
Choose both edges of the interval.:
  zh-Hans: 请选择该时间段的起止边沿。
  zh-Hant: 請選擇該時間區段的起訖邊緣。
Say where the edges come from.: { zh-Hans: 请说明边沿的依据。, zh-Hant: 請說明邊緣的依據。 }
Fill in the maker, the model, the pixels and the active area.:
  zh-Hans: 请填写制造商、型号、像素数和有效显示区。
  zh-Hant: 請填寫製造商、型號、像素數和有效顯示區。
'{distance} from the edges, numbered {numbering}':
  zh-Hans: 距边缘 {distance}，{numbering}编号
  zh-Hant: 距邊緣 {distance}，{numbering}編號
Other datasheets are being read. Try again in a minute.:
  zh-Hans: 正在读取其他规格书，请稍后再试。
  zh-Hant: 正在讀取其他規格書，請稍後再試。
That panel is no longer there.: { zh-Hans: 该面板型号已不存在。, zh-Hant: 該面板型號已不存在。 }
A newer panelcheck wrote {file}. Upgrade it.:
  zh-Hans: '{file} 由更新版本的 panelcheck 写入。请升级。'
  zh-Hant: '{file} 由較新版本的 panelcheck 寫入。請升級。'
'{file} is damaged. Restore it, or delete it to begin the review again.':
  zh-Hans: '{file} 已损坏。请恢复该文件，或将其删除后重新审核。'
  zh-Hant: '{file} 已損毀。請還原該檔案，或將其刪除後重新審核。'
This panel has its datasheet already.: { zh-Hans: 该面板型号已有规格书。, zh-Hant: 該面板型號已有規格書。 }
That is not a PDF.: { zh-Hans: 这不是 PDF 文件。, zh-Hant: 這不是 PDF 檔案。 }
Name and size: { zh-Hans: 名称与尺寸, zh-Hant: 名稱與尺寸 }
'{count} measuring points': { zh-Hans: '{count} 个测量点', zh-Hant: '{count} 個量測點' }
Test methods: { zh-Hans: 测试方法, zh-Hant: 測試方法 }
Connector: { zh-Hans: 连接器, zh-Hant: 連接器 }
Anything else?: { zh-Hans: 还有遗漏吗？, zh-Hant: 還有遺漏嗎？ }
Give it a limit, or say why it needs none.:
  zh-Hans: 请为其填写限值，或说明无需限值的原因。
  zh-Hant: 請為其填寫限值，或說明無需限值的原因。
A flagged limit must be confirmed by itself.:
  zh-Hans: 有提示的限值须逐条确认。
  zh-Hant: 有提示的限值須逐條確認。
Say why, in a few words.: { zh-Hans: 请简要说明原因。, zh-Hant: 請簡要說明原因。 }
This cannot be removed.: { zh-Hans: 此项不能移除。, zh-Hant: 此項無法移除。 }
Name the signal with Latin letters and digits, such as VGH.:
  zh-Hans: 请用英文字母和数字为信号命名，如 VGH。
  zh-Hant: 請用英文字母和數字為訊號命名，如 VGH。
There is a signal of that name already.: { zh-Hans: 已有同名信号。, zh-Hant: 已有同名訊號。 }
Some items are not settled yet. Reload the page to see them.:
  zh-Hans: 还有项目未处理。请刷新页面查看。
  zh-Hant: 還有項目未處理。請重新整理頁面查看。
This panel is reviewed. Reopen it to change it.:
  zh-Hans: 该面板型号已审核。如需修改，请重新审核。
  zh-Hant: 該面板型號已審核。如需修改，請重新審核。
This panel builds on another, so it is only shown here.:
  zh-Hans: 该面板型号基于另一型号，此处仅供查看。
  zh-Hant: 該面板型號以另一型號為基礎，此處僅供檢視。
This was changed in another window or in the file. Reload the page.:
  zh-Hans: 此项已在其他窗口或文件中被修改。请刷新页面。
  zh-Hant: 此項已在其他視窗或檔案中被修改。請重新整理頁面。
'{file} is written in a way that this page cannot change safely.':
  zh-Hans: '{file} 的写法使本页面无法安全地修改它。'
  zh-Hant: '{file} 的寫法使本頁面無法安全地修改它。'
'Not saved: {problem}': { zh-Hans: '未保存：{problem}', zh-Hant: '未儲存：{problem}' }
Drop one datasheet at a time.: { zh-Hans: 请每次只拖入一份规格书。, zh-Hant: 請每次只拖入一份規格書。 }
Drop its datasheet here. panelcheck drafts the limits, and you check each one.:
  zh-Hans: 将规格书拖到这里。panelcheck 会起草限值，再由您逐条核对。
  zh-Hant: 將規格書拖曳到這裡。panelcheck 會草擬限值，再由您逐條核對。
Reading {file}. This can take half a minute.:
  zh-Hans: 正在读取 {file}，可能需要半分钟。
  zh-Hant: 正在讀取 {file}，可能需要半分鐘。
Choose a datasheet: { zh-Hans: 选择规格书, zh-Hant: 選擇規格書 }
Your panels: { zh-Hans: 您的面板型号, zh-Hant: 您的面板型號 }
Panels that come with panelcheck:
  zh-Hans: panelcheck 自带的面板型号
  zh-Hant: panelcheck 內建的面板型號
Ready: { zh-Hans: 可用, zh-Hant: 可用 }
Reviewed: { zh-Hans: 已审核, zh-Hant: 已審核 }
Draft: { zh-Hans: 草稿, zh-Hant: 草稿 }
'{count} items to settle': { zh-Hans: '{count} 项待处理', zh-Hant: '{count} 項待處理' }
Panel model: { zh-Hans: 面板型号, zh-Hant: 面板型號 }
Maker: { zh-Hans: 制造商, zh-Hant: 製造商 }
Pixels: { zh-Hans: 像素数, zh-Hant: 像素數 }
Status: { zh-Hans: 状态, zh-Hant: 狀態 }
Go on with the review: { zh-Hans: 继续审核, zh-Hant: 繼續審核 }
Add a limit: { zh-Hans: 添加限值, zh-Hant: 新增限值 }
Add: { zh-Hans: 添加, zh-Hant: 新增 }
Quantity: { zh-Hans: 测量项, zh-Hant: 量測項 }
Name it as the datasheet does, such as T8, tA or LED T1.:
  zh-Hans: 请按规格书命名，如 T8、tA 或 LED T1。
  zh-Hant: 請依規格書命名，如 T8、tA 或 LED T1。
There is an interval of that name already.: { zh-Hans: 已有同名时间段。, zh-Hant: 已有同名時間區段。 }
Add an interval: { zh-Hans: 添加时间段, zh-Hant: 新增時間區段 }
Its name in the datasheet: { zh-Hans: 在规格书中的名称, zh-Hant: 在規格書中的名稱 }
Add a signal: { zh-Hans: 添加信号, zh-Hant: 新增訊號 }
Kind of signal: { zh-Hans: 信号类型, zh-Hant: 訊號類型 }
A supply, with a ramp: { zh-Hans: 电源（有斜坡）, zh-Hant: 電源（有斜坡） }
A logic level: { zh-Hans: 逻辑电平, zh-Hant: 邏輯準位 }
Every item is settled: { zh-Hans: 所有项目均已处理, zh-Hant: 所有項目均已處理 }
Reviewed by: { zh-Hans: 审核人, zh-Hant: 審核人 }
Your name and today's date go into every report on this panel.:
  zh-Hans: 您的姓名和今天的日期将写入该面板型号的每份报告。
  zh-Hant: 您的姓名和今天的日期將寫入該面板型號的每份報告。
Mark as reviewed: { zh-Hans: 标记为已审核, zh-Hant: 標記為已審核 }
Finish: { zh-Hans: 完成, zh-Hant: 完成 }
A draft cannot accept a lot. Settle every item, then mark the panel as reviewed.:
  zh-Hans: 草稿不能用于接收批次。请处理所有项目，再标记为已审核。
  zh-Hant: 草稿不能用於允收批次。請處理所有項目，再標記為已審核。
Correct the errors below first: { zh-Hans: 请先更正以下错误, zh-Hant: 請先更正以下錯誤 }
This panel is reviewed, and its lots can be accepted.:
  zh-Hans: 该面板型号已审核，其批次可以判为接收。
  zh-Hant: 該面板型號已審核，其批次可以判為允收。
panelcheck compared the figures with each other. A datasheet often contradicts itself; only an error stops the review.:
  zh-Hans: panelcheck 已将各数值相互比对。规格书常有自相矛盾之处；只有错误才会阻止完成审核。
  zh-Hant: panelcheck 已將各數值相互比對。規格書常有自相矛盾之處；只有錯誤才會阻止完成審核。
panelcheck compared the figures with each other, and found nothing.:
  zh-Hans: panelcheck 已将各数值相互比对，未发现问题。
  zh-Hant: panelcheck 已將各數值相互比對，未發現問題。
Go to it: { zh-Hans: 前往, zh-Hant: 前往 }
It needs no limit: { zh-Hans: 无需限值, zh-Hant: 無需限值 }
It will not be checked on any lot. The reason is kept with the panel.:
  zh-Hans: 任何批次都不会检验此项。原因将随面板型号保存。
  zh-Hant: 任何批次都不會檢驗此項。原因將隨面板型號儲存。
Put it back: { zh-Hans: 恢复, zh-Hant: 還原 }
Save and confirm: { zh-Hans: 保存并确认, zh-Hant: 儲存並確認 }
Confirm: { zh-Hans: 确认, zh-Hant: 確認 }
other items: { zh-Hans: 切换项目, zh-Hant: 切換項目 }
Confirm the {count} limits on page {page} that have no flag:
  zh-Hans: 确认第 {page} 页上无提示的 {count} 条限值
  zh-Hant: 確認第 {page} 頁上無提示的 {count} 條限值
Removed: { zh-Hans: 已移除, zh-Hant: 已移除 }
Settled: { zh-Hans: 已处理, zh-Hant: 已處理 }
Needs a close look: { zh-Hans: 需仔细核对, zh-Hant: 需仔細核對 }
To check: { zh-Hans: 待核对, zh-Hant: 待核對 }
'Removed: {reason}': { zh-Hans: '已移除：{reason}', zh-Hant: '已移除：{reason}' }
This was changed after it was confirmed. Check it again.:
  zh-Hans: 此项在确认之后被修改过。请重新核对。
  zh-Hant: 此項在確認之後被修改過。請重新核對。
This was taken out of the file. Put it back, or remove it with a reason.:
  zh-Hans: 此项已从文件中删去。请恢复，或说明原因后移除。
  zh-Hant: 此項已從檔案中刪去。請還原，或說明原因後移除。
'Check this:': { zh-Hans: 请核对：, zh-Hant: 請核對： }
'Not read:': { zh-Hans: 未读出：, zh-Hant: 未讀出： }
'Assumed:': { zh-Hans: 假定：, zh-Hant: 假定： }
'Corrected. The import read: {limit}':
  zh-Hans: 已更正。导入时读到的是：{limit}
  zh-Hant: 已更正。匯入時讀到的是：{limit}
This panel cannot be shown: { zh-Hans: 无法显示该面板型号, zh-Hant: 無法顯示該面板型號 }
It builds on {base}, and is only shown here.:
  zh-Hans: 它基于 {base}，此处仅供查看。
  zh-Hant: 它以 {base} 為基礎，此處僅供檢視。
It comes with panelcheck, and cannot be changed.:
  zh-Hans: panelcheck 自带，不能修改。
  zh-Hant: panelcheck 內建，無法修改。
The file was changed after {by} reviewed it.:
  zh-Hans: 该文件在 {by} 审核之后被修改过。
  zh-Hant: 該檔案在 {by} 審核之後被修改過。
Reviewed by {by} on {date}:
  zh-Hans: '{by} 于 {date} 审核'
  zh-Hant: '{by} 於 {date} 審核'
'{done} of {all} settled':
  zh-Hans: 已处理 {done} / {all} 项
  zh-Hant: 已處理 {done} / {all} 項
Start a lot with this panel: { zh-Hans: 用此面板型号新建批次, zh-Hant: 用此面板型號建立批次 }
Progress: { zh-Hans: 进度, zh-Hant: 進度 }
Add its datasheet: { zh-Hans: 添加规格书, zh-Hant: 加入規格書 }
Reopen the review: { zh-Hans: 重新审核, zh-Hant: 重新審核 }
Make it a draft again: { zh-Hans: 改回草稿, zh-Hant: 改回草稿 }
No lot of this panel can be accepted until it is marked reviewed again. Sealed lots do not change.:
  zh-Hans: 再次标记为已审核之前，该面板型号的批次都不能判为接收。已封存的批次不受影响。
  zh-Hant: 再次標記為已審核之前，該面板型號的批次都不能判為允收。已封存的批次不受影響。
No interval was read. Add those that the datasheet has.:
  zh-Hans: 未读出任何时间段。请添加规格书中列出的时间段。
  zh-Hant: 未讀出任何時間區段。請新增規格書中列出的時間區段。
Parts of the review: { zh-Hans: 审核的各部分, zh-Hant: 審核的各部分 }
The panel: { zh-Hans: 基本信息, zh-Hant: 基本資料 }
Limits: { zh-Hans: 限值, zh-Hant: 限值 }
typ. {value}: { zh-Hans: '典型 {value}', zh-Hant: '典型 {value}' }
TBD: { zh-Hans: 待定, zh-Hant: 待定 }
Datasheet: { zh-Hans: 规格书, zh-Hant: 規格書 }
'The datasheet cannot be shown: {problem}':
  zh-Hans: 无法显示规格书：{problem}
  zh-Hant: 無法顯示規格書：{problem}
Page {page}: { zh-Hans: '第 {page} 页', zh-Hant: '第 {page} 頁' }
Previous page: { zh-Hans: 上一页, zh-Hant: 上一頁 }
Page of the datasheet: { zh-Hans: 规格书页码, zh-Hant: 規格書頁碼 }
Next page: { zh-Hans: 下一页, zh-Hant: 下一頁 }
Zoom out: { zh-Hans: 缩小, zh-Hant: 縮小 }
Zoom in: { zh-Hans: 放大, zh-Hant: 放大 }
Rotate: { zh-Hans: 旋转, zh-Hant: 旋轉 }
Min: { zh-Hans: 最小值, zh-Hant: 最小值 }
Typ: { zh-Hans: 典型值, zh-Hant: 典型值 }
Max: { zh-Hans: 最大值, zh-Hant: 最大值 }
Typ ±: { zh-Hans: 公差 ±, zh-Hant: 公差 ± }
Take out this row: { zh-Hans: 删除此行, zh-Hant: 刪除此列 }
As the datasheet shows: { zh-Hans: 如规格书所示, zh-Hant: 如規格書所示 }
Our own definition: { zh-Hans: 本实验室自定, zh-Hant: 本實驗室自訂 }
Not sure: { zh-Hans: 不确定, zh-Hant: 不確定 }
As a related datasheet shows: { zh-Hans: 如相关规格书所示, zh-Hant: 如相關規格書所示 }
Inferred, very likely: { zh-Hans: 推断，很有把握, zh-Hant: 推斷，很有把握 }
Inferred, likely: { zh-Hans: 推断，较有把握, zh-Hant: 推斷，較有把握 }
Signal: { zh-Hans: 信号, zh-Hant: 訊號 }
Not chosen: { zh-Hans: 未选择, zh-Hant: 未選擇 }
Edge: { zh-Hans: 边沿, zh-Hant: 邊緣 }
Level, such as 90% or 0.8 V:
  zh-Hans: 电平，如 90% 或 0.8 V
  zh-Hant: 準位，如 90% 或 0.8 V
logic level: { zh-Hans: 逻辑电平, zh-Hant: 邏輯準位 }
Starts at: { zh-Hans: 起点, zh-Hant: 起點 }
Ends at: { zh-Hans: 终点, zh-Hant: 終點 }
These edges are: { zh-Hans: 边沿的依据, zh-Hant: 邊緣的依據 }
Then only a typed time is judged. One from a capture is only shown.:
  zh-Hans: 这样只判定手工输入的时间；从波形文件测得的时间仅供参考。
  zh-Hant: 這樣只判定手動輸入的時間；從波形檔測得的時間僅供參考。
frames: { zh-Hans: 帧, zh-Hant: 幀 }
The answer must be: { zh-Hans: 结果须为, zh-Hant: 結果須為 }
Computed as {formula}: { zh-Hans: '计算方式：{formula}', zh-Hant: '計算方式：{formula}' }
Leave it empty if neither the datasheet nor your lab asks for one.:
  zh-Hans: 若规格书和实验室都没有要求，可留空。
  zh-Hant: 若規格書和實驗室都沒有要求，可留空。
TBD in the datasheet: { zh-Hans: 规格书中为待定（TBD）, zh-Hant: 規格書中為待定（TBD） }
Provisional in the datasheet: { zh-Hans: 规格书中为暂定值, zh-Hant: 規格書中為暫定值 }
Stated on the pattern: { zh-Hans: 限值对应的画面, zh-Hant: 限值對應的畫面 }
'If empty: {pattern}': { zh-Hans: '留空则为：{pattern}', zh-Hant: '留空則為：{pattern}' }
Section of the datasheet: { zh-Hans: 规格书章节, zh-Hant: 規格書章節 }
Type > or < before a bound that its own figure fails. A bound can be a formula, such as 0.65 * pled.:
  zh-Hans: 若界限值本身不合格，请在其前面输入 > 或 <。界限也可以是公式，如 0.65 * pled。
  zh-Hant: 若界限值本身不合格，請在其前面輸入 > 或 <。界限也可以是公式，如 0.65 * pled。
Section {source}: { zh-Hans: '章节 {source}', zh-Hant: '章節 {source}' }
More fields: { zh-Hans: 更多选项, zh-Hant: 更多欄位 }
'It needs no limit: {reason}': { zh-Hans: '无需限值：{reason}', zh-Hant: '無需限值：{reason}' }
It has a limit now.: { zh-Hans: 现已有限值。, zh-Hant: 現已有限值。 }
Go to the power sequence: { zh-Hans: 前往电源时序, zh-Hant: 前往電源時序 }
Give it a limit: { zh-Hans: 填写限值, zh-Hant: 填寫限值 }
Look through the datasheet for limits that the import missed, such as those in pictures. Confirm when none is missing.:
  zh-Hans: 请通读规格书，查找导入时遗漏的限值（如图片中的限值）。没有遗漏后再确认。
  zh-Hant: 請通讀規格書，尋找匯入時遺漏的限值（如圖片中的限值）。沒有遺漏後再確認。
Not found: { zh-Hans: 未找到, zh-Hant: 未找到 }
Rows that gave no limit: { zh-Hans: 未生成限值的行, zh-Hant: 未產生限值的列 }
Normally white or black: { zh-Hans: 常白或常黑, zh-Hant: 常白或常黑 }
Diagonal: { zh-Hans: 对角线尺寸, zh-Hant: 對角線尺寸 }
Pixel pitch: { zh-Hans: 像素间距, zh-Hant: 像素間距 }
Pixel format: { zh-Hans: 像素排列, zh-Hant: 像素排列 }
Colours: { zh-Hans: 色彩数, zh-Hant: 色彩數 }
Surface: { zh-Hans: 表面处理, zh-Hant: 表面處理 }
Hardware version: { zh-Hans: 硬件版本, zh-Hant: 硬體版本 }
Name in reports: { zh-Hans: 报告中的名称, zh-Hant: 報告中的名稱 }
Pixels across: { zh-Hans: 水平像素数, zh-Hant: 水平像素數 }
Pixels down: { zh-Hans: 垂直像素数, zh-Hant: 垂直像素數 }
Active width, mm: { zh-Hans: 显示区宽（mm）, zh-Hant: 顯示區寬（mm） }
Active height, mm: { zh-Hans: 显示区高（mm）, zh-Hant: 顯示區高（mm） }
Interface: { zh-Hans: 接口, zh-Hant: 介面 }
The response time that the datasheet calls “rise”:
  zh-Hans: 规格书中响应时间的“上升”是指
  zh-Hant: 規格書中反應時間的「上升」是指
White to black, as is usual on a normally white panel:
  zh-Hans: 由白变黑（常白面板通常如此）
  zh-Hant: 由白轉黑（常白面板通常如此）
Black to white, as is usual on a normally black panel:
  zh-Hans: 由黑变白（常黑面板通常如此）
  zh-Hant: 由黑轉白（常黑面板通常如此）
Not stated, so a capture of it cannot be judged:
  zh-Hans: 未说明，因此无法判定其波形文件
  zh-Hant: 未說明，因此無法判定其波形檔
The supply's rise time in the inrush test, ms:
  zh-Hans: 浪涌电流测试中电源的上升时间（ms）
  zh-Hant: 湧入電流測試中電源的上升時間（ms）
Leave it empty if the datasheet gives none.:
  zh-Hans: 若规格书未给出，请留空。
  zh-Hant: 若規格書未提供，請留空。
This rise time is: { zh-Hans: 上升时间的依据, zh-Hant: 上升時間的依據 }
Conditions of the test: { zh-Hans: 试验条件, zh-Hant: 試驗條件 }
A stress test is answered yes or no.:
  zh-Hans: 可靠性试验的结果只填“是”或“否”。
  zh-Hant: 可靠度試驗的結果只填「是」或「否」。
Mating connector: { zh-Hans: 对插连接器, zh-Hant: 對接連接器 }
The pins serve only to compare panels. No verdict depends on them.:
  zh-Hans: 引脚仅用于比较面板型号，不影响判定。
  zh-Hant: 腳位僅用於比較面板型號，不影響判定。
Maker's code: { zh-Hans: 制造商代码, zh-Hant: 製造商代碼 }
Product codes, in hex: { zh-Hans: 产品代码（十六进制）, zh-Hant: 產品代碼（十六進位） }
Model names in the EDID: { zh-Hans: EDID 中的型号名称, zh-Hant: EDID 中的型號名稱 }
Shortened names: { zh-Hans: 缩写名称, zh-Hant: 縮寫名稱 }
A unit's EDID must name this model. Separate several entries with a semicolon.:
  zh-Hans: 样品的 EDID 须指明此型号。多个值请用英文分号分隔。
  zh-Hant: 樣品的 EDID 須指明此型號。多個值請用半形分號分隔。
Map of the measuring points: { zh-Hans: 测量点分布图, zh-Hant: 量測點分布圖 }
Layout: { zh-Hans: 布局, zh-Hant: 配置 }
Another layout: { zh-Hans: 其他布局, zh-Hant: 其他配置 }
These points are: { zh-Hans: 测量点的依据, zh-Hant: 量測點的依據 }
x and y in mm from the top left. W and H are the active width and height, as in W/4 or H-10.:
  zh-Hans: x 和 y 以 mm 计，从左上角起算。W 和 H 是显示区的宽和高，如 W/4 或 H-10。
  zh-Hant: x 和 y 以 mm 計，從左上角起算。W 和 H 是顯示區的寬和高，如 W/4 或 H-10。
The datasheet also states this. A value between the two is incomplete.:
  zh-Hans: 规格书另有此规定。介于两者之间的值将无法判定。
  zh-Hant: 規格書另有此規定。介於兩者之間的值將無法判定。
In this case, these bounds apply instead:
  zh-Hans: 在此情况下，改用以下界限
  zh-Hant: 在此情況下，改用以下界限
When, such as pwm_frequency <= 300:
  zh-Hans: 条件，如 pwm_frequency <= 300
  zh-Hant: 條件，如 pwm_frequency <= 300
On another pattern: { zh-Hans: 其他画面下, zh-Hant: 其他畫面下 }
Only recommended: { zh-Hans: 仅为建议, zh-Hant: 僅為建議 }
Stated at {supply}, in V:
  zh-Hans: 对应的 {supply} 电压（V）
  zh-Hant: 對應的 {supply} 電壓（V）
A second statement: { zh-Hans: 另一处规定, zh-Hant: 另一處規定 }
A special case: { zh-Hans: 特殊情况, zh-Hant: 特殊情況 }
rises: { zh-Hans: 上升, zh-Hant: 上升 }
falls: { zh-Hans: 下降, zh-Hant: 下降 }
rises again: { zh-Hans: 再次上升, zh-Hant: 再次上升 }
falls again: { zh-Hans: 再次下降, zh-Hant: 再次下降 }
steps up: { zh-Hans: 阶跃上升, zh-Hant: 步階上升 }
steps down: { zh-Hans: 阶跃下降, zh-Hant: 步階下降 }
changes its duty: { zh-Hans: 占空比改变, zh-Hant: 工作週期改變 }
Now click the dot where it ends.: { zh-Hans: 再点击终点处的圆点。, zh-Hant: 再點選終點處的圓點。 }
To change the edges, click the dot where it starts.:
  zh-Hans: 如需更改边沿，请点击起点处的圆点。
  zh-Hant: 如需變更邊緣，請點選起點處的圓點。
Timing diagram: { zh-Hans: 时序图, zh-Hant: 時序圖 }
'A PDF or a text file. From a scan, or a PDF without English, you type the limits yourself.':
  zh-Hans: 'PDF 或文本文件。如果是扫描件或没有英文的 PDF，则由您自己输入限值。'
  zh-Hant: 'PDF 或文字檔。若是掃描檔或沒有英文的 PDF，則由您自行輸入限值。'
'Correct it, or press Enter again if it is right.':
  zh-Hans: '请更正；如果无误，请再按一次 Enter。'
  zh-Hant: '請更正；若無誤，請再按一次 Enter。'
'It is right':
  zh-Hans: '确认无误'
  zh-Hant: '確認無誤'
'Not judged from a capture':
  zh-Hans: '不按波形判定'
  zh-Hant: '不依波形判定'
'The edges of these intervals are not certain. A lot can be accepted though a capture breaks their limits.':
  zh-Hans: '这些时间间隔的边沿不确定。即使波形超出其限值，批次仍可能被接收。'
  zh-Hant: '這些時間區段的邊緣不確定。即使波形超出其限值，批次仍可能被允收。'
'A figure differs from what was read by about ten times or more. Check its digits and its unit.':
  zh-Hans: '有一个数值与读取到的相差约十倍或更多。请核对位数和单位。'
  zh-Hant: '有一個數值與讀取到的相差約十倍或更多。請核對位數和單位。'
'In the usual order, its end comes before its start.':
  zh-Hans: '按通常的顺序，它的终点早于起点。'
  zh-Hant: '依通常的順序，它的終點早於起點。'
'Its start and its end are the reverse of those in the draft.':
  zh-Hans: '它的起点和终点与草稿中的相反。'
  zh-Hant: '它的起點和終點與草稿中的相反。'
'Type the tolerance as a figure above 0, in the same unit. For 3.3 V ± 10%, type 0.33.':
  zh-Hans: '请用相同的单位输入大于 0 的公差。例如 3.3 V ± 10%，请输入 0.33。'
  zh-Hant: '請用相同的單位輸入大於 0 的公差。例如 3.3 V ± 10%，請輸入 0.33。'
'{file} is a scan: its pages are pictures, which panelcheck cannot read.':
  zh-Hans: '{file} 是扫描件：每页都是图片，panelcheck 无法读取。'
  zh-Hant: '{file} 是掃描檔：每頁都是圖片，panelcheck 無法讀取。'
'{file} has no English text that panelcheck can read.':
  zh-Hans: '{file} 中没有 panelcheck 能读取的英文。'
  zh-Hant: '{file} 中沒有 panelcheck 能讀取的英文。'
'No table of limits was found in {file}. Check that it is the datasheet.':
  zh-Hans: '在 {file} 中未找到限值表。请确认它是规格书。'
  zh-Hant: '在 {file} 中找不到限值表。請確認它是規格書。'
'{file}: {problem}':
  zh-Hans: '{file}：{problem}'
  zh-Hant: '{file}：{problem}'
'You can type its limits, with the PDF beside you.':
  zh-Hans: '您可以对照 PDF 输入限值。'
  zh-Hant: '您可以對照 PDF 輸入限值。'
'Begin an empty draft':
  zh-Hans: '新建空白草稿'
  zh-Hant: '新增空白草稿'
'Only a draft can be discarded.':
  zh-Hans: '只有草稿可以丢弃。'
  zh-Hant: '只有草稿可以捨棄。'
'{name} uses this panel, so it cannot be discarded.':
  zh-Hans: '{name} 使用了此面板型号，因此不能丢弃。'
  zh-Hant: '{name} 使用了此面板型號，因此不能捨棄。'
'This model is here already. Its lots keep to that panel:':
  zh-Hans: '此型号已经存在。已有的批次仍使用原来的面板型号：'
  zh-Hant: '此型號已經存在。既有的批次仍使用原來的面板型號：'
'Discard the draft':
  zh-Hans: '丢弃草稿'
  zh-Hant: '捨棄草稿'
'It leaves the list of panels. Its files are kept in the folder profiles/discarded.':
  zh-Hans: '它将从面板型号列表中移除。其文件保留在 profiles/discarded 文件夹中。'
  zh-Hant: '它將從面板型號清單中移除。其檔案保留在 profiles/discarded 資料夾中。'
'To type its limits, drop it on the page Panels.':
  zh-Hans: '如需自己输入限值，请把它拖到“面板型号”页面。'
  zh-Hant: '若要自行輸入限值，請把它拖到「面板型號」頁面。'
