# Model-made translations of a lot's form, its waivers and its correction.
Start a lot:
  zh-Hans: 新建批次
  zh-Hant: 新增批次
Details of lot {lot}:
  zh-Hans: 批次 {lot} 的信息
  zh-Hant: 批次 {lot} 的資訊
There is already a lot {lot}. Resume it, or give this one another number.:
  zh-Hans: 批次 {lot} 已存在。请继续该批次，或改用其他批号。
  zh-Hant: 批次 {lot} 已存在。請繼續該批次，或改用其他批號。
This lot's dot limits were edited by hand, in {file}. Change them there.:
  zh-Hans: 此批次的点缺陷限值已在 {file} 中手动修改。请在该文件中更改。
  zh-Hant: 此批次的點缺陷限值已在 {file} 中手動修改。請在該檔案中變更。
Choose one of the sealed runs of this lot.:
  zh-Hans: 请选择此批次的一份已封存记录。
  zh-Hant: 請選擇此批次的一份已封存記錄。
Say what was wrong with that run.:
  zh-Hans: 请说明该记录有何错误。
  zh-Hant: 請說明該記錄有何錯誤。
panelcheck uses the name {lot} for its own files. Give this lot another number.:
  zh-Hans: panelcheck 自己的文件已使用名称 {lot}。请改用其他批号。
  zh-Hant: panelcheck 本身的檔案已使用名稱 {lot}。請改用其他批號。
Five lots were rejected under tightened inspection. No lot can be accepted until someone resumes inspection.:
  zh-Hans: 加严检验下已有五批被拒收。在有人批准恢复检验之前，任何批次都不能接收。
  zh-Hant: 加嚴檢驗下已有五批被拒收。在有人核准恢復檢驗之前，任何批次都不能允收。
The last {count} lots were accepted. Reduced inspection is allowed once someone approves it.:
  zh-Hans: 最近 {count} 批均被接收。经批准后可转为放宽检验。
  zh-Hant: 最近 {count} 批均被允收。經核准後可轉為減量檢驗。
Choose a panel from the list.:
  zh-Hans: 请从列表中选择面板型号。
  zh-Hant: 請從清單中選擇面板型號。
The suite {suite} is no longer there. Choose another.:
  zh-Hans: 检验项目组 {suite} 已不存在。请另选一个。
  zh-Hant: 檢驗項目組 {suite} 已不存在。請另選一個。
A sampling plan needs the number of panels delivered.:
  zh-Hans: 使用抽样方案时，必须填写到货数量。
  zh-Hant: 使用抽樣計畫時，必須填寫到貨數量。
Automatic severity follows the earlier lots of one supplier. Enter the supplier.:
  zh-Hans: 自动确定严格度要依据同一供应商以往的批次。请填写供应商。
  zh-Hant: 自動決定嚴格度須依據同一供應商以往的批次。請填寫供應商。
Enter a sample size, and an Ac that is below it.:
  zh-Hans: 请填写样本量，以及小于样本量的 Ac。
  zh-Hant: 請填寫樣本數，以及小於樣本數的 Ac。
An approval needs a name and a reason.:
  zh-Hans: 批准必须填写姓名和理由。
  zh-Hant: 核准必須填寫姓名和理由。
'{serial} is in the named sample twice. Remove one.':
  zh-Hans: '{serial} 在指定样本中出现了两次。请删除一个。'
  zh-Hant: '{serial} 在指定樣本中出現了兩次。請刪除一個。'
'{condition}: enter one number, in {unit}.':
  zh-Hans: '{condition}：请填写一个数值，单位为 {unit}。'
  zh-Hant: '{condition}：請填寫一個數值，單位為 {unit}。'
Choose at least one suite.:
  zh-Hans: 请至少选择一个检验项目组。
  zh-Hant: 請至少選擇一個檢驗項目組。
Each instrument needs a name.:
  zh-Hans: 每台仪器都必须填写名称。
  zh-Hant: 每台儀器都必須填寫名稱。
Enter the inspector's name.:
  zh-Hans: 请填写检验员姓名。
  zh-Hant: 請填寫檢驗員姓名。
Choose at least one check and one unit.:
  zh-Hans: 请至少选择一个检验项目和一片样品。
  zh-Hant: 請至少選擇一個檢驗項目和一片樣品。
That waiver has changed or gone. Reload the page.:
  zh-Hans: 该特采已更改或已删除。请刷新页面。
  zh-Hant: 該特採已變更或已刪除。請重新整理頁面。
Reason:
  zh-Hans: 理由
  zh-Hant: 理由
Start the lot:
  zh-Hans: 开始此批次
  zh-Hant: 開始此批次
Lot number:
  zh-Hans: 批号
  zh-Hant: 批號
Failed checks:
  zh-Hans: 不合格的检验项目
  zh-Hant: 不合格的檢驗項目
Serial number:
  zh-Hans: 序列号
  zh-Hant: 序號
Calibration due:
  zh-Hans: 校准有效期至
  zh-Hant: 校正有效期至
Overdue:
  zh-Hans: 已过期
  zh-Hant: 已逾期
Used for:
  zh-Hans: 用途
  zh-Hant: 用途
Conditions:
  zh-Hans: 测试条件
  zh-Hant: 測試條件
Tested on {date}:
  zh-Hans: 测试日期 {date}
  zh-Hant: 測試日期 {date}
Not recorded:
  zh-Hans: 未记录
  zh-Hant: 未記錄
Date tested:
  zh-Hans: 测试日期
  zh-Hant: 測試日期
They hold for every unit. Leave them blank if the sheet or the station records them.:
  zh-Hans: 这些条件适用于每片样品。如果表格或工位会记录，请留空。
  zh-Hant: 這些條件適用於每片樣品。如果表格或檢驗站會記錄，請留空。
Correction:
  zh-Hans: 更正
  zh-Hant: 更正
Replaces the run {run}:
  zh-Hans: 取代记录 {run}
  zh-Hant: 取代記錄 {run}
Correct a sealed run:
  zh-Hans: 更正已封存的记录
  zh-Hant: 更正已封存的記錄
Make it a correction:
  zh-Hans: 设为更正
  zh-Hant: 設為更正
A sealed run never changes. When you seal this lot again, the new run replaces the one you choose. Both are kept.:
  zh-Hans: 已封存的记录不会改变。再次封存此批次时，新记录将取代所选记录。两份都会保留。
  zh-Hant: 已封存的記錄不會改變。再次封存此批次時，新記錄將取代所選記錄。兩份都會保留。
No run with this lot number is sealed yet.:
  zh-Hans: 此批号还没有已封存的记录。
  zh-Hant: 此批號還沒有已封存的記錄。
The run to replace:
  zh-Hans: 要取代的记录
  zh-Hant: 要取代的記錄
What was wrong:
  zh-Hans: 错误之处
  zh-Hant: 錯誤之處
'{panel} (draft)':
  zh-Hans: '{panel}（草稿）'
  zh-Hant: '{panel}（草稿）'
Inspector:
  zh-Hans: 检验员
  zh-Hant: 檢驗員
The lab's own:
  zh-Hans: 本实验室的
  zh-Hant: 本實驗室的
Shipped with panelcheck:
  zh-Hans: panelcheck 自带的
  zh-Hant: panelcheck 內建的
Purchase order:
  zh-Hans: 采购单号
  zh-Hant: 採購單號
Part number:
  zh-Hans: 料号
  zh-Hant: 料號
Date received:
  zh-Hans: 到货日期
  zh-Hant: 到貨日期
Panels delivered:
  zh-Hans: 到货数量（片）
  zh-Hant: 到貨數量（片）
Not inspected:
  zh-Hans: 不检验
  zh-Hant: 不檢驗
The lab's limits:
  zh-Hans: 实验室自定限值
  zh-Hant: 實驗室自訂限值
ISO 9241-307 class {name}:
  zh-Hans: ISO 9241-307 {name} 级
  zh-Hant: ISO 9241-307 {name} 級
Dots and cosmetics:
  zh-Hans: 点缺陷与外观
  zh-Hant: 點缺陷與外觀
'{count} limits are set':
  zh-Hans: 已设定 {count} 项限值
  zh-Hant: 已設定 {count} 項限值
Limits for dots:
  zh-Hans: 点缺陷的限值
  zh-Hant: 點缺陷的限值
When scaled to the panel:
  zh-Hans: 按像素数换算时
  zh-Hant: 依像素數換算時
Round down:
  zh-Hans: 向下取整
  zh-Hant: 無條件捨去
Round to the nearest:
  zh-Hans: 四舍五入
  zh-Hant: 四捨五入
Round up:
  zh-Hans: 向上取整
  zh-Hant: 無條件進位
The most allowed on one panel. A count with no limit is recorded and not judged.:
  zh-Hans: 每片面板允许的最大数量。没有限值的项目只记录，不判定。
  zh-Hant: 每片面板允許的最大數量。沒有限值的項目只記錄，不判定。
No limit:
  zh-Hans: 无限值
  zh-Hant: 無限值
'{name} (calibration overdue)':
  zh-Hans: '{name}（校准已过期）'
  zh-Hant: '{name}（校正已逾期）'
Instruments:
  zh-Hans: 仪器
  zh-Hant: 儀器
Set up the bench:
  zh-Hans: 设置仪器
  zh-Hant: 設定儀器
The station adds the bench's instruments by itself.:
  zh-Hans: 在工位上检验时，会自动加入已设置的仪器。
  zh-Hant: 在檢驗站上檢驗時，會自動加入已設定的儀器。
This panel is a draft. No lot can be accepted until it is reviewed.:
  zh-Hans: 此面板型号仍是草稿。审核之前，任何批次都不能接收。
  zh-Hant: 此面板型號仍是草稿。審核之前，任何批次都不能允收。
Minor defects:
  zh-Hans: 次要缺陷
  zh-Hant: 次要缺點
Same plan:
  zh-Hans: 同一方案
  zh-Hant: 同一計畫
Inspection level:
  zh-Hans: 检验水平
  zh-Hant: 檢驗水準
Severity:
  zh-Hans: 严格度
  zh-Hant: 嚴格度
Auto, by earlier lots:
  zh-Hans: 自动（依据以往批次）
  zh-Hant: 自動（依據以往批次）
Sample size:
  zh-Hans: 样本量
  zh-Hant: 樣本數
'Minor: size':
  zh-Hans: 次要：样本量
  zh-Hant: 次要：樣本數
'Minor: Ac':
  zh-Hans: 次要：Ac
  zh-Hant: 次要：Ac
Sampling plan for major defects:
  zh-Hans: 主要缺陷的抽样方案
  zh-Hant: 主要缺點的抽樣計畫
No sampling plan:
  zh-Hans: 不使用抽样方案
  zh-Hant: 不使用抽樣計畫
The lab's own plan:
  zh-Hans: 实验室自定方案
  zh-Hant: 實驗室自訂計畫
Every unit that is measured counts. One that fails rejects the lot.:
  zh-Hans: 测量的每片样品都计入判定。有一片不合格即拒收此批次。
  zh-Hant: 量測的每片樣品都計入判定。有一片不合格即拒收此批次。
Normal:
  zh-Hans: 正常
  zh-Hant: 正常
Tightened:
  zh-Hans: 加严
  zh-Hant: 加嚴
Reduced:
  zh-Hans: 放宽
  zh-Hant: 減量
Enter the number of panels delivered to see the sample size.:
  zh-Hans: 填写到货数量后即可看到样本量。
  zh-Hant: 填寫到貨數量後即可看到樣本數。
Choose the panel and enter the supplier to see the sample size.:
  zh-Hans: 选择面板型号并填写供应商后即可看到样本量。
  zh-Hant: 選擇面板型號並填寫供應商後即可看到樣本數。
Inspect {count} units:
  zh-Hans: 抽检 {count} 片
  zh-Hant: 抽驗 {count} 片
Accept with up to {accept} failed units. Reject with {reject}.:
  zh-Hans: 不合格不超过 {accept} 片则接收，达到 {reject} 片则拒收。
  zh-Hant: 不合格不超過 {accept} 片則允收，達到 {reject} 片則拒收。
code {letter}:
  zh-Hans: 字码 {letter}
  zh-Hant: 代字 {letter}
Inspection resumed by:
  zh-Hans: 恢复检验的批准人
  zh-Hant: 恢復檢驗的核准人
Reduced inspection approved by:
  zh-Hans: 放宽检验的批准人
  zh-Hant: 減量檢驗的核准人
Major:
  zh-Hans: 主要
  zh-Hant: 主要
Minor:
  zh-Hans: 次要
  zh-Hant: 次要
Same as the last lot from:
  zh-Hans: 沿用该供应商的上一批：
  zh-Hant: 沿用該供應商的上一批：
Filled in from lot {lot}, the last of this panel and supplier. Check the plan and the rows below it.:
  zh-Hans: 已按此面板型号和供应商的上一批 {lot} 填入。请核对抽样方案及其下方各项。
  zh-Hant: 已依此面板型號和供應商的上一批 {lot} 填入。請核對抽樣計畫及其下方各項。
Keep its uncertainties, decision rule and report style:
  zh-Hans: 沿用其不确定度、判定规则和报告样式
  zh-Hant: 沿用其不確定度、判定規則和報告樣式
For the report:
  zh-Hans: 报告信息
  zh-Hant: 報告資訊
Laboratory:
  zh-Hans: 实验室
  zh-Hant: 實驗室
Address:
  zh-Hans: 地址
  zh-Hant: 地址
Authorised by:
  zh-Hans: 授权签发人
  zh-Hant: 授權簽署人
Notes on this lot:
  zh-Hans: 此批次的备注
  zh-Hant: 此批次的備註
Named sample:
  zh-Hans: 指定样本
  zh-Hant: 指定樣本
'{count} serials are named':
  zh-Hans: 已指定 {count} 个序列号
  zh-Hant: 已指定 {count} 個序號
Offered again after a rejection:
  zh-Hans: 拒收后再次提交的批次
  zh-Hant: 拒收後再次送驗的批次
'None: the sample is the units that are measured':
  zh-Hans: 无：以实际测量的样品为样本
  zh-Hant: 無：以實際量測的樣品為樣本
Serials of the sample, one on each line, in the order drawn:
  zh-Hans: 样本的序列号，每行一个，按抽取顺序排列
  zh-Hant: 樣本的序號，每行一個，依抽取順序排列
Needed only if more units are measured than the plan asks for.:
  zh-Hans: 仅当测量的样品多于抽样方案要求时才需要填写。
  zh-Hant: 僅在量測的樣品多於抽樣計畫要求時才需要填寫。
'{suite}: not inspected':
  zh-Hans: '{suite}：不检验'
  zh-Hant: '{suite}：不檢驗'
'{suite}: {count} units':
  zh-Hans: '{suite}：{count} 片'
  zh-Hant: '{suite}：{count} 片'
Suites and subsamples:
  zh-Hans: 检验项目组与子样本
  zh-Hant: 檢驗項目組與子樣本
Suites:
  zh-Hans: 检验项目组
  zh-Hant: 檢驗項目組
'Subsamples: how many units a slow suite is measured on. 0 means that it is not inspected.':
  zh-Hans: 子样本：耗时的检验项目组要测量多少片。0 表示不检验。
  zh-Hant: 子樣本：耗時的檢驗項目組要量測多少片。0 表示不檢驗。
Units for {suite}:
  zh-Hans: '{suite}：检验片数'
  zh-Hant: '{suite}：檢驗片數'
Every unit:
  zh-Hans: 每片样品
  zh-Hant: 每片樣品
This lot has been sealed. That report never changes. To replace it, make a correction and seal the lot again.:
  zh-Hans: 此批次已封存过，该报告不会改变。若要取代它，请设为更正后重新封存。
  zh-Hant: 此批次已封存過，該報告不會改變。若要取代它，請設為更正後重新封存。
Save the changes:
  zh-Hans: 保存更改
  zh-Hant: 儲存變更
Add a waiver:
  zh-Hans: 添加特采
  zh-Hant: 新增特採
Add the waiver:
  zh-Hans: 添加此特采
  zh-Hant: 新增此特採
A waiver changes no verdict. The report lists it, and says what the verdict would be without those failures.:
  zh-Hans: 特采不改变判定。报告会列出特采，并说明不计这些不合格项时的判定。
  zh-Hant: 特採不改變判定。報告會列出特採，並說明不計這些不合格項時的判定。
This lot has no failure that needs a waiver.:
  zh-Hans: 此批次没有需要特采的不合格项。
  zh-Hant: 此批次沒有需要特採的不合格項。
'{title} ({count} units)':
  zh-Hans: '{title}（{count} 片）'
  zh-Hant: '{title}（{count} 片）'
On these units:
  zh-Hans: 适用的样品
  zh-Hant: 適用的樣品
Approved by:
  zh-Hans: 批准人
  zh-Hant: 核准人
Waivers:
  zh-Hans: 特采
  zh-Hant: 特採
Remove this waiver?:
  zh-Hans: 删除此特采？
  zh-Hant: 移除此特採？
'{condition}: {value} {unit} is not possible. Check it.':
  { zh-Hans: '{condition}：{value} {unit} 不可能。请核对。', zh-Hant: '{condition}：{value} {unit} 不可能。請核對。' }
'The date received, {received}, is after the date tested, {date}. Correct one of them.':
  {
    zh-Hans: '到货日期 {received} 晚于测试日期 {date}。请更正其中一个。',
    zh-Hant: '到貨日期 {received} 晚於測試日期 {date}。請更正其中一個。',
  }
