# Model-made translations of what the station's server tells its page.
A pattern page closed during the reading. Check the panel, and take it again.:
  zh-Hans: 读数期间画面页已关闭。请检查面板，然后重新读取。
  zh-Hant: 讀值期間畫面頁已關閉。請檢查面板，然後重新讀取。
No unit is on the bench. Scan one.:
  zh-Hans: 测试台上没有样品。请扫描一片。
  zh-Hant: 測試台上沒有樣品。請掃描一片。
No lot is open. Start or resume one.:
  zh-Hans: 没有打开的批次。请新建或继续一个批次。
  zh-Hant: 沒有開啟的批次。請新增或繼續一個批次。
There is no such report. Seal the lot, or look in the history.:
  zh-Hans: 没有这份报告。请封存批次，或在历史记录中查找。
  zh-Hant: 沒有這份報告。請封存批次，或在歷史記錄中尋找。
'{serial} is not in the sample that was drawn, and will not count towards it.':
  zh-Hans: '{serial} 不在已抽取的样本中，不计入样本。'
  zh-Hant: '{serial} 不在已抽取的樣本中，不計入樣本。'
The timer of {serial} on the rack is too old, so its warm-up starts again. If it has stayed lit, type for how many minutes.:
  zh-Hans: '{serial} 在预热架上的计时已过期，预热重新开始。如果它一直亮着，请输入已点亮的分钟数。'
  zh-Hant: '{serial} 在暖機架上的計時已過期，暖機重新開始。如果它一直亮著，請輸入已點亮的分鐘數。'
'{serial} is set aside in this lot, so no reading of it would count: {reason}':
  zh-Hans: '{serial} 在本批次中不予判定，它的读数都不会计入：{reason}'
  zh-Hant: '{serial} 在本批次中不予判定，它的讀值都不會計入：{reason}'
A sheet would not take "{serial}" for a serial. Scan the panel's own label.:
  zh-Hans: 表格不会把“{serial}”当作序列号。请扫描面板自身的标签。
  zh-Hant: 表格不會把「{serial}」當作序號。請掃描面板本身的標籤。
'{serial} has data in a file that the station did not write. Correct the serial in that file, or void the unit.':
  zh-Hans: '{serial} 有数据在并非由工位写入的文件中。请在该文件中更正序列号，或作废这片样品。'
  zh-Hant: '{serial} 有資料在並非由檢驗站寫入的檔案中。請在該檔案中更正序號，或作廢這片樣品。'
'{serial} has failed. If you void it, its failure no longer counts, and the report says so beside the verdict.':
  zh-Hans: '{serial} 不合格。作废后，它的不合格不再计入，报告会在判定旁注明此事。'
  zh-Hant: '{serial} 不合格。作廢後，它的不合格不再計入，報告會在判定旁註明此事。'
'{serial} is not in this lot.':
  zh-Hans: '{serial} 不在本批次中。'
  zh-Hant: '{serial} 不在本批次中。'
This is recorded with your name. Leave the lot, and resume it with your name.:
  zh-Hans: 此操作须记录您的姓名。请退出批次，填写姓名后再继续。
  zh-Hant: 此操作須記錄您的姓名。請離開批次，填寫姓名後再繼續。
That is the serial that it has. Type the right one.:
  zh-Hans: 这就是它现在的序列号。请输入正确的序列号。
  zh-Hant: 這就是它現在的序號。請輸入正確的序號。
'{serial} is already in this lot. Two units cannot be joined: void the wrong one instead.':
  zh-Hans: '{serial} 已在本批次中。两片样品不能合并，请作废错误的那一片。'
  zh-Hant: '{serial} 已在本批次中。兩片樣品不能合併，請作廢錯誤的那一片。'
Lot {lot} is SIMULATED, so real readings cannot join it. Resume it with --simulate.:
  zh-Hans: 批次 {lot} 是模拟批次，不能加入真实读数。请用 --simulate 继续。
  zh-Hant: 批次 {lot} 是模擬批次，不能加入真實讀值。請用 --simulate 繼續。
Lot {lot} is real, so simulated readings cannot join it. Resume it without --simulate.:
  zh-Hans: 批次 {lot} 是真实批次，不能加入模拟读数。请去掉 --simulate 再继续。
  zh-Hant: 批次 {lot} 是真實批次，不能加入模擬讀值。請去掉 --simulate 再繼續。
Resumed {serial} where it was left.:
  zh-Hans: 已从中断处继续 {serial}。
  zh-Hant: 已從中斷處繼續 {serial}。
If the panel has been off since, go to the warm-up and type 0.:
  zh-Hans: 如果面板其间断过电，请转到预热步骤并输入 0。
  zh-Hant: 如果面板其間斷過電，請移至暖機步驟並輸入 0。
The rack's timers have run on. Take off any panel that has been switched off.:
  zh-Hans: 预热架的计时一直在继续。请取下断过电的面板。
  zh-Hant: 暖機架的計時一直在繼續。請取下斷過電的面板。
The lot's files have changed since its report was written.:
  zh-Hans: 报告生成后，批次的文件有改动。
  zh-Hant: 報告產生後，批次的檔案有變更。
The lot's last report cannot be read, or does not match the lot's files.:
  zh-Hans: 批次上一份报告无法读取，或与批次的文件不符。
  zh-Hant: 批次上一份報告無法讀取，或與批次的檔案不符。
Seal it again with Alt+L.:
  zh-Hans: 请按 Alt+L 再次封存批次。
  zh-Hant: 請按 Alt+L 再次封存批次。
The report is being written. Wait for it.:
  zh-Hans: 正在生成报告，请稍候。
  zh-Hant: 正在產生報告，請稍候。
Judging the lot and writing its report…:
  zh-Hans: 正在判定批次并生成报告…
  zh-Hant: 正在判定批次並產生報告…
Nothing has changed since this lot was sealed, so it was not sealed again.:
  zh-Hans: 本批次封存后没有任何改动，因此未再次封存。
  zh-Hant: 本批次封存後沒有任何變更，因此未再次封存。
'{serial} is still on the bench. End that unit first.':
  zh-Hans: '{serial} 仍在测试台上。请先结束这片样品。'
  zh-Hant: '{serial} 仍在測試台上。請先結束這片樣品。'
This lot times no warm-up, so it has no rack.:
  zh-Hans: 本批次不对预热计时，因此没有预热架。
  zh-Hant: 本批次不對暖機計時，因此沒有暖機架。
'{serial} is warming up on the rack. It is already a unit of this lot.':
  zh-Hans: '{serial} 正在预热架上预热。它已经是本批次的样品。'
  zh-Hant: '{serial} 正在暖機架上暖機。它已經是本批次的樣品。'
'{serial} is warming up on the rack.':
  zh-Hans: '{serial} 正在预热架上预热。'
  zh-Hant: '{serial} 正在暖機架上暖機。'
'{serial} is not on the rack.':
  zh-Hans: '{serial} 不在预热架上。'
  zh-Hant: '{serial} 不在暖機架上。'
'{serial} is off the rack.':
  zh-Hans: '{serial} 已从预热架取下。'
  zh-Hant: '{serial} 已從暖機架取下。'
'{serial} is on the bench.':
  zh-Hans: '{serial} 正在测试台上。'
  zh-Hant: '{serial} 正在測試台上。'
'{serial} is now {to}, with all its readings and files.':
  zh-Hans: '{serial} 已更正为 {to}，其读数和文件全部随之更正。'
  zh-Hant: '{serial} 已更正為 {to}，其讀值和檔案全部隨之更正。'
'{serial} is voided. The report will say that it had failed.':
  zh-Hans: '{serial} 已作废。报告会注明它曾不合格。'
  zh-Hant: '{serial} 已作廢。報告會註明它曾不合格。'
'{serial} is voided. The report will say so.':
  zh-Hans: '{serial} 已作废。报告会注明此事。'
  zh-Hant: '{serial} 已作廢。報告會註明此事。'
'{title}: {text}.':
  zh-Hans: '{title}：{text}。'
  zh-Hant: '{title}：{text}。'
'Attached to {serial}, and not judged: {files}.':
  zh-Hans: 已附加到 {serial}，不参与判定：{files}。
  zh-Hant: 已附加到 {serial}，不參與判定：{files}。
'{value} is outside {limits}, so what is measured now will not count. Correct it, or press Enter to go on.':
  zh-Hans: '{value} 超出 {limits}，现在测得的结果不会计入。请更正，或按 Enter 继续。'
  zh-Hant: '{value} 超出 {limits}，現在測得的結果不會計入。請更正，或按 Enter 繼續。'
Saved.:
  zh-Hans: 已保存。
  zh-Hant: 已儲存。
Saved, but it is out of limit.:
  zh-Hans: 已保存，但超出限值。
  zh-Hant: 已儲存，但超出限值。
Saved, but it is not proved.:
  zh-Hans: 已保存，但未能证实合格。
  zh-Hant: 已儲存，但未能證實合格。
Saved, but it FAILS.:
  zh-Hans: 已保存，但不合格。
  zh-Hant: 已儲存，但不合格。
'{title}: {text}':
  zh-Hans: '{title}：{text}'
  zh-Hant: '{title}：{text}'
'{count} more failed.':
  zh-Hans: 另有 {count} 项不合格。
  zh-Hant: 另有 {count} 項不合格。
This unit has no step for {name}, so it was not kept. Add the checks that need it, then drop it again.:
  zh-Hans: 这片样品没有需要 {name} 的步骤，因此未保留该文件。请先添加需要它的检验项目，再重新拖入。
  zh-Hant: 這片樣品沒有需要 {name} 的步驟，因此未保留該檔案。請先加入需要它的檢驗項目，再重新拖入。
'{name} is not a capture, a sheet or a photo that can be read, so it was not kept.':
  zh-Hans: '{name} 不是可读取的波形文件、表格或照片，因此未保留。'
  zh-Hant: '{name} 不是可讀取的波形檔、表格或照片，因此未保留。'
A lot is already open. Leave it first.:
  zh-Hans: 已有打开的批次。请先退出。
  zh-Hant: 已有開啟的批次。請先離開。
Give your name. It is recorded with each reading.:
  zh-Hans: 请填写您的姓名。每个读数都会记录姓名。
  zh-Hant: 請填寫您的姓名。每個讀值都會記錄姓名。
Inrush:
  zh-Hans: 浪涌电流
  zh-Hant: 湧浪電流
point {number}:
  zh-Hans: 第 {number} 点
  zh-Hant: 第 {number} 點
the left:
  zh-Hans: 左侧
  zh-Hant: 左側
the right:
  zh-Hans: 右侧
  zh-Hant: 右側
the top:
  zh-Hans: 上方
  zh-Hant: 上方
the bottom:
  zh-Hans: 下方
  zh-Hant: 下方
the centre:
  zh-Hans: 中心
  zh-Hant: 中心
Room:
  zh-Hans: 环境
  zh-Hant: 環境
Warm-up:
  zh-Hans: 预热
  zh-Hant: 暖機
'{pattern} at {place}':
  zh-Hans: '{pattern}，{place}'
  zh-Hant: '{pattern}，{place}'
Captures:
  zh-Hans: 波形文件
  zh-Hant: 波形檔
Luminance and colour:
  zh-Hans: 亮度与色度
  zh-Hant: 亮度與色度
Type the value.:
  zh-Hans: 请输入数值。
  zh-Hant: 請輸入數值。
Close the pattern page and show it yourself, or type the value.:
  zh-Hans: 请关闭画面页并自行显示该画面，或输入数值。
  zh-Hant: 請關閉畫面頁並自行顯示該畫面，或輸入數值。
The panel is not showing "{pattern}", which the station cannot draw.:
  zh-Hans: 面板没有显示“{pattern}”，工位无法绘制该画面。
  zh-Hant: 面板沒有顯示「{pattern}」，檢驗站無法繪製該畫面。
There is too little light to tell the colour. Check the probe.:
  zh-Hans: 光线太弱，无法测出色度。请检查探头。
  zh-Hant: 光線太弱，無法測出色度。請檢查探頭。
Not recorded.:
  zh-Hans: 未记录。
  zh-Hant: 未記錄。
Type it with a point.:
  zh-Hans: 请用点号作小数点。
  zh-Hant: 請用句點作小數點。
'{title}: "{text}" {fault}':
  zh-Hans: '{title}：“{text}”{fault}'
  zh-Hant: '{title}：「{text}」{fault}'
Type the value, or skip this step.:
  zh-Hans: 请输入数值，或跳过此步骤。
  zh-Hant: 請輸入數值，或略過此步驟。
Give the reason in words. It goes in the report.:
  zh-Hans: 请用文字说明原因。原因会写入报告。
  zh-Hant: 請用文字說明原因。原因會寫入報告。
No file is waiting. Drop it again.:
  zh-Hans: 没有待处理的文件。请重新拖入。
  zh-Hant: 沒有待處理的檔案。請重新拖入。
Give at least one channel its signal.:
  zh-Hans: 请至少为一个通道指定信号。
  zh-Hant: 請至少為一個通道指定訊號。
No file arrived. Drop it again.:
  zh-Hans: 没有收到文件。请重新拖入。
  zh-Hant: 沒有收到檔案。請重新拖入。
The station had moved on, so nothing was done. Look at the screen again.:
  zh-Hans: 工位已进入其他步骤，因此未执行操作。请重新查看屏幕。
  zh-Hant: 檢驗站已進入其他步驟，因此未執行操作。請重新查看螢幕。
Nothing was recorded for {serial}, so it is not in the lot.:
  zh-Hans: '{serial} 没有任何记录，因此不在批次中。'
  zh-Hant: '{serial} 沒有任何記錄，因此不在批次中。'
The panel is not warm yet. If it was lit before the scan, type for how many minutes.:
  zh-Hans: 面板尚未完成预热。如果扫描前已点亮，请输入已点亮的分钟数。
  zh-Hant: 面板尚未完成暖機。如果掃描前已點亮，請輸入已點亮的分鐘數。
This step has been taken. Taking it again needs a reason.:
  zh-Hans: 此步骤已测过。重测须说明原因。
  zh-Hant: 此步驟已測過。重測須說明原因。
This unit needs no warm-up.:
  zh-Hans: 这片样品不需要预热。
  zh-Hant: 這片樣品不需要暖機。
The warm-up has started again. Take again any reading that was taken while the panel was cold.:
  zh-Hans: 预热已重新开始。请重测面板未预热时测得的读数。
  zh-Hant: 暖機已重新開始。請重測面板未暖機時測得的讀值。
The warm-up has started again.:
  zh-Hans: 预热已重新开始。
  zh-Hant: 暖機已重新開始。
This step has not been taken yet.:
  zh-Hans: 此步骤尚未测量。
  zh-Hant: 此步驟尚未量測。
This needs a warm panel. Finish the warm-up first.:
  zh-Hans: 此步骤需要已预热的面板。请先完成预热。
  zh-Hant: 此步驟需要已暖機的面板。請先完成暖機。
'{name} is not an EDID. Drop the right file.':
  zh-Hans: '{name} 不是 EDID。请拖入正确的文件。'
  zh-Hant: '{name} 不是 EDID。請拖入正確的檔案。'
"{name} is not a colorimeter's file. Drop the right file.":
  zh-Hans: '{name} 不是色度计文件。请拖入正确的文件。'
  zh-Hant: '{name} 不是色度計檔案。請拖入正確的檔案。'
These are several captures. Drop one at a time, to say what its channels are.:
  zh-Hans: 这些是多份波形文件。请逐份拖入，以便指定各通道的信号。
  zh-Hant: 這些是多份波形檔。請逐份拖入，以便指定各通道的訊號。
empty:
  zh-Hans: 无数据
  zh-Hant: 無資料
'{serial} is already on the rack. To start its timer again, take it off first.':
  zh-Hans: '{serial} 已在预热架上。如需重新计时，请先将它取下。'
  zh-Hant: '{serial} 已在暖機架上。如需重新計時，請先將它取下。'
The rack holds {count} panels. Take some off first.:
  zh-Hans: 预热架最多容纳 {count} 片面板。请先取下一些。
  zh-Hant: 暖機架最多容納 {count} 片面板。請先取下一些。
Check the room, and confirm or correct what is shown.:
  zh-Hans: 请查看环境条件，确认或更正所示数值。
  zh-Hant: 請查看環境條件，確認或更正所示數值。
The panel is warm.:
  zh-Hans: 面板已完成预热。
  zh-Hant: 面板已完成暖機。
Leave the panel lit. If it was lit before the scan, type for how many minutes.:
  zh-Hans: 请保持面板点亮。如果扫描前已点亮，请输入已点亮的分钟数。
  zh-Hant: 請保持面板點亮。如果掃描前已點亮，請輸入已點亮的分鐘數。
This step is done and saved.:
  zh-Hans: 此步骤已完成并保存。
  zh-Hant: 此步驟已完成並儲存。
Some checks are not proved yet. Drop in another capture, type them, or go on.:
  zh-Hans: 有些检验项目尚未证实。请再拖入一份波形文件、输入数值，或继续。
  zh-Hant: 有些檢驗項目尚未證實。請再拖入一份波形檔、輸入數值，或繼續。
This retest passes over this step. If you take it, the new reading counts.:
  zh-Hans: 本次复测跳过此步骤。如果测量，以新读数为准。
  zh-Hant: 本次複測略過此步驟。如果量測，以新讀值為準。
Set the backlight to full brightness.:
  zh-Hans: 请将背光调到最亮。
  zh-Hant: 請將背光調到最亮。
Press Enter to take the current of {rail} once it settles.:
  zh-Hans: 按 Enter，待 {rail} 电流稳定后读取。
  zh-Hant: 按 Enter，待 {rail} 電流穩定後讀取。
Measure the current of {rail}, and type it.:
  zh-Hans: 请测量 {rail} 的电流并输入。
  zh-Hant: 請量測 {rail} 的電流並輸入。
Press Enter to take the voltage of {rail} once it settles.:
  zh-Hans: 按 Enter，待 {rail} 电压稳定后读取。
  zh-Hant: 按 Enter，待 {rail} 電壓穩定後讀取。
Measure the voltage of {rail} at the panel's connector, and type it.:
  zh-Hans: 请在面板连接器处测量 {rail} 的电压并输入。
  zh-Hant: 請在面板連接器處量測 {rail} 的電壓並輸入。
Put the probe at {place}, {x} mm from the left and {y} mm from the top, and press Enter.:
  zh-Hans: 请将探头放在{place}（距左边 {x} mm，距上边 {y} mm），然后按 Enter。
  zh-Hant: 請將探頭放在{place}（距左邊 {x} mm，距上邊 {y} mm），然後按 Enter。
Put the probe at {place}, {x} mm from the left and {y} mm from the top, and type what it reads.:
  zh-Hans: 请将探头放在{place}（距左边 {x} mm，距上边 {y} mm），然后输入读数。
  zh-Hant: 請將探頭放在{place}（距左邊 {x} mm，距上邊 {y} mm），然後輸入讀值。
Go through the patterns with Alt+P, then type what you found.:
  zh-Hans: 按 Alt+P 逐个查看画面，然后输入结果。
  zh-Hant: 按 Alt+P 逐一查看畫面，然後輸入結果。
Type what you find.:
  zh-Hans: 请输入检查结果。
  zh-Hant: 請輸入檢查結果。
Save the file from the instrument, and drop it here.:
  zh-Hans: 请从仪器保存文件，并拖到这里。
  zh-Hant: 請從儀器儲存檔案，並拖到這裡。
Capture {signals} through a whole power cycle and the next power-on, and drop the file here.:
  zh-Hans: 请采集一个完整电源周期及下一次上电的 {signals} 波形，并把文件拖到这里。
  zh-Hant: 請擷取一個完整電源週期及下一次上電的 {signals} 波形，並把檔案拖到這裡。
Capture {signals}, and drop the file here.:
  zh-Hans: 请采集 {signals} 的波形，并把文件拖到这里。
  zh-Hant: 請擷取 {signals} 的波形，並把檔案拖到這裡。
The station cannot draw "{pattern}". Put it on the panel yourself first.:
  zh-Hans: 工位无法绘制“{pattern}”。请先自行在面板上显示该画面。
  zh-Hant: 檢驗站無法繪製「{pattern}」。請先自行在面板上顯示該畫面。
'No pattern page is open. Put this on the panel yourself first: {pattern}.':
  zh-Hans: 没有打开画面页。请先自行在面板上显示：{pattern}。
  zh-Hant: 沒有開啟畫面頁。請先自行在面板上顯示：{pattern}。
The meter is on {range}. Set it to DC current.:
  zh-Hans: 仪表当前档位是 {range}。请调到直流电流档。
  zh-Hant: 儀表目前檔位是 {range}。請調到直流電流檔。
'{suite}: {settled} of {count} units':
  zh-Hans: '{suite}：{settled} / {count} 片'
  zh-Hant: '{suite}：{settled} / {count} 片'
no limit:
  zh-Hans: 无限值
  zh-Hant: 無限值
Not measured.:
  zh-Hans: 未测量。
  zh-Hant: 未量測。
Needs {readings}. Not measured.:
  zh-Hans: 需要 {readings}。未测量。
  zh-Hant: 需要 {readings}。未量測。
The sampling plan has already rejected this lot.:
  zh-Hans: 按抽样方案，本批次已判定为拒收。
  zh-Hant: 依抽樣計畫，本批次已判定為拒收。
This lot is rejected.:
  zh-Hans: 本批次判定为拒收。
  zh-Hant: 本批次判定為拒收。
The sample is complete. The lot can be sealed.:
  zh-Hans: 样本已检验完毕，可以封存批次。
  zh-Hant: 樣本已檢驗完畢，可以封存批次。
Every unit is inspected. The lot can be sealed.:
  zh-Hans: 所有样品均已检验，可以封存批次。
  zh-Hant: 所有樣品均已檢驗，可以封存批次。
There is no sampling plan, so one failed unit rejects the lot.:
  zh-Hans: 没有抽样方案，只要一片不合格就拒收整批。
  zh-Hant: 沒有抽樣計畫，只要一片不合格就拒收整批。
The sample needs {count} more units.:
  zh-Hans: 样本还需 {count} 片。
  zh-Hant: 樣本還需 {count} 片。
'{count} units of the lot are still to be judged.':
  zh-Hans: 本批次还有 {count} 片待判定。
  zh-Hant: 本批次還有 {count} 片待判定。
The subsample for {suite} needs {count} more units.:
  zh-Hans: '{suite}的子样本还需 {count} 片。'
  zh-Hant: '{suite}的子樣本還需 {count} 片。'
No unit has been inspected.:
  zh-Hans: 尚未检验任何样品。
  zh-Hant: 尚未檢驗任何樣品。
'{count} units are incomplete.':
  zh-Hans: 有 {count} 片样品未能判定。
  zh-Hant: 有 {count} 片樣品未能判定。
'{count} things in the lot were not judged.':
  zh-Hans: 批次中有 {count} 处内容未被判定。
  zh-Hant: 批次中有 {count} 處內容未被判定。
The profile is a draft, so it cannot accept this lot.:
  zh-Hans: 规格文件仍是草稿，不能据此接收本批次。
  zh-Hant: 規格檔仍是草稿，不能據此允收本批次。
Seal the lot as it is?:
  zh-Hans: 按现状封存批次吗？
  zh-Hant: 依現狀封存批次嗎？
Seal the lot now? Its verdict will be reject.:
  zh-Hans: 现在封存批次吗？判定将是拒收。
  zh-Hant: 現在封存批次嗎？判定將是拒收。
Seal the lot now? Its verdict will be incomplete.:
  zh-Hans: 现在封存批次吗？结果将是“未能判定”。
  zh-Hant: 現在封存批次嗎？結果將是「未能判定」。
'{numbers}, tightened':
  zh-Hans: '{numbers}，加严'
  zh-Hant: '{numbers}，加嚴'
'{numbers}, reduced':
  zh-Hans: '{numbers}，放宽'
  zh-Hant: '{numbers}，減量'
'Major: {plan}':
  zh-Hans: 主要缺陷：{plan}
  zh-Hant: 主要缺點：{plan}
'Minor: {plan}':
  zh-Hans: 次要缺陷：{plan}
  zh-Hant: 次要缺點：{plan}
Calibration of the {name} was due on {due}. The report will say so.:
  zh-Hans: '{name} 的校准已于 {due} 到期。报告会注明此事。'
  zh-Hant: '{name} 的校正已於 {due} 到期。報告會註明此事。'
A pattern page is {page}, and the panel is {panel}. Put it full screen on the panel, at the panel's own resolution.:
  zh-Hans: 画面页是 {page}，而面板是 {panel}。请以面板自身的分辨率在面板上全屏显示。
  zh-Hant: 畫面頁是 {page}，而面板是 {panel}。請以面板本身的解析度在面板上全螢幕顯示。
The profile {name} is a draft, so it cannot accept this lot.:
  zh-Hans: 规格文件 {name} 仍是草稿，不能据此接收本批次。
  zh-Hant: 規格檔 {name} 仍是草稿，不能據此允收本批次。
The last line of the sheet was cut short, and has been set aside. Its reading is asked for again.:
  zh-Hans: 表格最后一行不完整，已另行存放。该读数需要重新测量。
  zh-Hant: 表格最後一列不完整，已另行存放。該讀值需要重新量測。
typed:
  zh-Hans: 手动输入
  zh-Hant: 手動輸入
Light:
  zh-Hans: 光学
  zh-Hant: 光學
Patterns:
  zh-Hans: 画面
  zh-Hant: 畫面
simulated panel:
  zh-Hans: 模拟面板
  zh-Hant: 模擬面板
no page open:
  zh-Hans: 未打开画面页
  zh-Hant: 未開啟畫面頁
Go on:
  zh-Hans: 继续
  zh-Hant: 繼續
Take the reading:
  zh-Hans: 读取
  zh-Hant: 讀取
Use a simulated capture:
  zh-Hans: 使用模拟波形
  zh-Hant: 使用模擬波形
Lit for:
  zh-Hans: 已点亮
  zh-Hant: 已點亮
y or n:
  zh-Hans: y 或 n
  zh-Hant: y 或 n
count:
  zh-Hans: 个
  zh-Hant: 個
'{title}: {value} ({by})':
  zh-Hans: '{title}：{value}（{by}）'
  zh-Hant: '{title}：{value}（{by}）'
'{pass} of {count} checks passed':
  zh-Hans: '{count} 项中 {pass} 项合格'
  zh-Hant: '{count} 項中 {pass} 項合格'
'{count} not proved':
  zh-Hans: '{count} 项未证实'
  zh-Hant: '{count} 項未證實'
'{first}, {second}':
  zh-Hans: '{first}，{second}'
  zh-Hant: '{first}，{second}'
Timed from the rack. The station cannot see whether the panel stayed lit. If it was switched off on the way, start the warm-up again.:
  zh-Hans: 从放上预热架时开始计时。工位无法得知面板是否一直亮着。如果搬动时断过电，请重新开始预热。
  zh-Hant: 從放上暖機架時開始計時。檢驗站無法得知面板是否一直亮著。如果搬動時斷過電，請重新開始暖機。
Some data was not judged. See the warnings below.:
  zh-Hans: 有些数据未被判定。请看下方的警告。
  zh-Hant: 有些資料未被判定。請看下方的警告。
The report has {count} more.:
  zh-Hans: 报告中另有 {count} 条。
  zh-Hant: 報告中另有 {count} 則。
'{checks} failed': { zh-Hans: '{checks} 项不合格', zh-Hant: '{checks} 項不合格' }
'{name} is named for {serial}, and {onBench} is on the bench. Drop the right file, or rename this one.':
  zh-Hans: '{name} 的文件名指向 {serial}，而测试台上是 {onBench}。请拖入正确的文件，或重命名此文件。'
  zh-Hant: '{name} 的檔名指向 {serial}，而測試台上是 {onBench}。請拖入正確的檔案，或重新命名此檔案。'
'{serial} already has the same file as {name}. Drop the file of {onBench}.':
  zh-Hans: '{serial} 已有与 {name} 相同的文件。请拖入 {onBench} 的文件。'
  zh-Hant: '{serial} 已有與 {name} 相同的檔案。請拖入 {onBench} 的檔案。'
'Not recorded: "{text}" looks like a serial. If it is the reading, type it with no zero in front.':
  zh-Hans: 未记录：“{text}”像是序列号。如果这是读数，请去掉前面的零再输入。
  zh-Hant: 未記錄：「{text}」像是序號。如果這是讀值，請去掉前面的零再輸入。
'Not recorded: "{text}" is a serial. If it is also the reading, type it with one more decimal.':
  zh-Hans: 未记录：“{text}”是序列号。如果读数恰好相同，请多输入一位小数。
  zh-Hant: 未記錄：「{text}」是序號。如果讀值恰好相同，請多輸入一位小數。
'{serial} is a serial of this lot. Give your name.':
  zh-Hans: '{serial} 是本批次的序列号。请填写您的姓名。'
  zh-Hant: '{serial} 是本批次的序號。請填寫您的姓名。'
'Voided: {reason}':
  zh-Hans: 已作废：{reason}
  zh-Hant: 已作廢：{reason}
