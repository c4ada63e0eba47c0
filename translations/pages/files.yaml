# Model-made translations for dropping files and placing them in a lot.
That file is no longer there. Reload the page.:
  zh-Hans: 该文件已不存在。请刷新页面。
  zh-Hant: 該檔案已不存在。請重新整理頁面。
'{name} cannot be filed as that.':
  zh-Hans: '{name} 不能归为该类型。'
  zh-Hant: '{name} 不能歸為該類型。'
Say why it is not to be judged.:
  zh-Hans: 请说明不予判定的原因。
  zh-Hant: 請說明不予判定的原因。
Power sequence:
  zh-Hans: 电源时序
  zh-Hant: 電源時序
Inrush current:
  zh-Hans: 浪涌电流
  zh-Hant: 湧浪電流
Supply ripple:
  zh-Hans: 电源纹波
  zh-Hant: 電源漣波
PWM dimming:
  zh-Hans: PWM 调光
  zh-Hant: PWM 調光
Response time:
  zh-Hans: 响应时间
  zh-Hant: 反應時間
Video timing:
  zh-Hans: 视频时序
  zh-Hant: 視訊時序
Colorimeter file:
  zh-Hans: 色度计文件
  zh-Hant: 色度計檔案
Sheet of readings:
  zh-Hans: 读数表
  zh-Hant: 讀值表
Kept, not judged:
  zh-Hans: 仅保存，不判定
  zh-Hant: 僅保存，不判定
'Meter log: {quantity}':
  zh-Hans: 万用表记录：{quantity}
  zh-Hant: 電表記錄：{quantity}
'Meter log: {quantity} (pattern: {pattern})':
  zh-Hans: 万用表记录：{quantity}（画面：{pattern}）
  zh-Hant: 電表記錄：{quantity}（畫面：{pattern}）
Capture of {channels}:
  zh-Hans: 波形文件：{channels}
  zh-Hant: 波形檔：{channels}
Meter log:
  zh-Hans: 万用表记录
  zh-Hant: 電表記錄
This holds a lot’s details, and this lot has its own. Set it aside.:
  zh-Hans: 这是一份批次信息，而本批次已有自己的信息。请将其设为不予判定。
  zh-Hant: 這是一份批次資訊，而本批次已有自己的資訊。請將其設為不予判定。
The folder of {serial} is set aside, so its files are not judged.:
  zh-Hans: '{serial} 的文件夹已设为不予判定，其中的文件不会被判定。'
  zh-Hant: '{serial} 的資料夾已設為不予判定，其中的檔案不會被判定。'
Choose a signal for at least one channel.:
  zh-Hans: 请至少为一个通道选择信号。
  zh-Hant: 請至少為一個通道選擇訊號。
Two channels have one signal. Change one.:
  zh-Hans: 两个通道选了同一个信号。请更改其中一个。
  zh-Hant: 兩個通道選了同一個訊號。請變更其中一個。
Give the scale of {channel}.:
  zh-Hans: 请填写 {channel} 的比例。
  zh-Hant: 請填寫 {channel} 的比例。
'{name} leads out of the lot’s folder, through a link. Nothing is moved there.':
  zh-Hans: '{name} 通过链接指向批次文件夹之外，不会移动那里的文件。'
  zh-Hant: '{name} 透過連結指向批次資料夾之外，不會移動該處的檔案。'
The lot already has a file {name}.:
  zh-Hans: 本批次已有文件 {name}。
  zh-Hant: 本批次已有檔案 {name}。
No samples:
  zh-Hans: 没有采样点
  zh-Hant: 沒有取樣點
'{count} edges':
  zh-Hans: '{count} 个边沿'
  zh-Hant: '{count} 個邊緣'
These files are of several lots. Drop one lot at a time.:
  zh-Hans: 这些文件属于多个批次。请每次只拖入一个批次。
  zh-Hant: 這些檔案屬於多個批次。請每次只拖入一個批次。
The lot names {name}, which is outside the folder of lots.:
  zh-Hans: 该批次引用了 {name}，它不在存放批次的文件夹内。
  zh-Hant: 該批次引用了 {name}，它不在存放批次的資料夾內。
These files are no longer here. Drop them again.:
  zh-Hans: 这些文件已不在这里。请重新拖入。
  zh-Hant: 這些檔案已不在這裡。請重新拖入。
The panel is named in the sheet.:
  zh-Hans: 面板型号取自表格。
  zh-Hant: 面板型號取自表格。
The panel is taken from a file’s name.:
  zh-Hans: 面板型号取自文件名。
  zh-Hant: 面板型號取自檔名。
The panel is taken from an EDID. Check that it is the one that was ordered.:
  zh-Hans: 面板型号取自 EDID。请确认它就是所订购的型号。
  zh-Hant: 面板型號取自 EDID。請確認它就是所訂購的型號。
The panel is that of lot {lot}. Check it.:
  zh-Hans: 面板型号沿用批次 {lot}。请核对。
  zh-Hant: 面板型號沿用批次 {lot}。請核對。
The lot number is from the sheet.:
  zh-Hans: 批号取自表格。
  zh-Hant: 批號取自表格。
The lot number is taken from a file’s name.:
  zh-Hans: 批号取自文件名。
  zh-Hant: 批號取自檔名。
The sheet names the panel {model}, which is not in the list.:
  zh-Hans: 表格中的面板型号是 {model}，列表中没有该型号。
  zh-Hant: 表格中的面板型號是 {model}，清單中沒有該型號。
The form is the one that {supplier} used in lot {lot}.:
  zh-Hans: 此表格与 {supplier} 在批次 {lot} 中使用的相同。
  zh-Hant: 此表格與 {supplier} 在批次 {lot} 中使用的相同。
“{name}” is not a name inside the drop. Rename it, and drop it again.:
  zh-Hans: “{name}”不是所拖入内容之内的名称。请改名后重新拖入。
  zh-Hant: 「{name}」不是所拖入內容之內的名稱。請改名後重新拖入。
'{name} is more than {most} folders deep. Drop a folder that is nearer to it.':
  zh-Hans: '{name} 所在的文件夹超过 {most} 层。请拖入离它更近的文件夹。'
  zh-Hant: '{name} 所在的資料夾超過 {most} 層。請拖入離它更近的資料夾。'
The name {name} is too long. Shorten it, and drop it again.:
  zh-Hans: 名称 {name} 太长。请缩短后重新拖入。
  zh-Hant: 名稱 {name} 太長。請縮短後重新拖入。
One drop can hold {most} files. Drop them in parts.:
  zh-Hans: 一次最多可拖入 {most} 个文件。请分批拖入。
  zh-Hant: 一次最多可拖入 {most} 個檔案。請分次拖入。
One drop can hold {most}. Drop the files in parts.:
  zh-Hans: 一次最多可拖入 {most}。请分批拖入。
  zh-Hant: 一次最多可拖入 {most}。請分次拖入。
'{name} is over {most}. Save a shorter record, or copy it into the lot’s folder.':
  zh-Hans: '{name} 超过 {most}。请保存较短的记录，或把它复制到批次的文件夹中。'
  zh-Hant: '{name} 超過 {most}。請儲存較短的記錄，或把它複製到批次的資料夾中。'
There was no file to read in that. Hidden and temporary files are left out.:
  zh-Hans: 其中没有可读取的文件。隐藏文件和临时文件不计入。
  zh-Hant: 其中沒有可讀取的檔案。隱藏檔和暫存檔不計入。
Two things in this drop are called {name}. Drop them one at a time.:
  zh-Hans: 本次拖入的内容中有两项都叫 {name}。请分别拖入。
  zh-Hant: 本次拖入的內容中有兩項都叫 {name}。請分別拖入。
'{count} captures':
  zh-Hans: '{count} 个波形文件'
  zh-Hant: '{count} 個波形檔'
Which signal is on each channel?:
  zh-Hans: 每个通道接的是什么信号？
  zh-Hant: 每個通道接的是什麼訊號？
These are guesses. Check them against where the probes were.:
  zh-Hans: 以下只是推测。请对照探头的实际接法核对。
  zh-Hant: 以下只是推測。請對照探棒的實際接法核對。
Confirm the channels:
  zh-Hans: 确认通道
  zh-Hant: 確認通道
The channels have no signals yet.:
  zh-Hans: 尚未指定各通道的信号。
  zh-Hant: 尚未指定各通道的訊號。
Channels:
  zh-Hans: 通道
  zh-Hant: 通道
'{file} holds the details of this lot.':
  zh-Hans: '{file} 给出了本批次的信息。'
  zh-Hant: '{file} 提供了本批次的資訊。'
'As stated: {profile}':
  zh-Hans: 按文件所写：{profile}
  zh-Hant: 依檔案所寫：{profile}
Choose files:
  zh-Hans: 选择文件
  zh-Hant: 選擇檔案
Choose a folder:
  zh-Hans: 选择文件夹
  zh-Hant: 選擇資料夾
Reading the files…:
  zh-Hans: 正在读取文件…
  zh-Hant: 正在讀取檔案…
More files came while these were being read. Drop them again.:
  zh-Hans: 读取期间又拖入了其他文件。请把那些文件重新拖入。
  zh-Hant: 讀取期間又拖入了其他檔案。請把那些檔案重新拖入。
Continue:
  zh-Hans: 继续
  zh-Hant: 繼續
Discard:
  zh-Hans: 放弃
  zh-Hant: 捨棄
Drop a lot’s files here:
  zh-Hans: 把一个批次的文件拖到这里
  zh-Hant: 把一個批次的檔案拖到這裡
Workbooks, scope captures and EDIDs, or a folder or a zip of them:
  zh-Hans: 工作簿、波形文件和 EDID，也可以是文件夹或 zip 压缩包
  zh-Hant: 活頁簿、波形檔和 EDID，也可以是資料夾或 zip 壓縮檔
Serial of {name}:
  zh-Hans: '{name} 的序列号'
  zh-Hant: '{name} 的序號'
This adds a unit:
  zh-Hans: 将新增一片样品
  zh-Hant: 將新增一片樣品
Kind of {name}:
  zh-Hans: '{name} 的类型'
  zh-Hant: '{name} 的類型'
Set aside:
  zh-Hans: 不予判定
  zh-Hant: 不予判定
The file stays in the lot and is not judged. The report gives your reason.:
  zh-Hans: 文件仍保留在批次中，但不予判定。报告会写明你的原因。
  zh-Hant: 檔案仍保留在批次中，但不予判定。報告會寫明你的原因。
Move {name}:
  zh-Hans: 移动 {name}
  zh-Hant: 移動 {name}
Move:
  zh-Hans: 移动
  zh-Hant: 移動
Kind:
  zh-Hans: 类型
  zh-Hant: 類型
Stopped. None of the files was added.:
  zh-Hans: 已停止。没有添加任何文件。
  zh-Hant: 已停止。沒有加入任何檔案。
'{name} could not be sent. Check that it is saved and that panelcheck is running, then drop the files again.':
  zh-Hans: 无法发送 {name}。请确认该文件已保存且 panelcheck 正在运行，然后重新拖入。
  zh-Hant: 無法傳送 {name}。請確認該檔案已儲存且 panelcheck 正在執行，然後重新拖入。
Discard the files:
  zh-Hans: 放弃这些文件
  zh-Hant: 捨棄這些檔案
There is already a lot {lot}.:
  zh-Hans: 批次 {lot} 已存在。
  zh-Hant: 批次 {lot} 已存在。
Add the files to it:
  zh-Hans: 把文件加入该批次
  zh-Hant: 把檔案加入該批次
Open that lot:
  zh-Hans: 打开该批次
  zh-Hant: 開啟該批次
Enter the details instead:
  zh-Hans: 改为手动填写
  zh-Hant: 改為手動填寫
'{count} sheets of readings':
  zh-Hans: '{count} 份读数表'
  zh-Hant: '{count} 份讀值表'
'{count} EDIDs':
  zh-Hans: '{count} 个 EDID'
  zh-Hant: '{count} 個 EDID'
'{count} colorimeter files':
  zh-Hans: '{count} 个色度计文件'
  zh-Hant: '{count} 個色度計檔案'
'{count} meter logs':
  zh-Hans: '{count} 份万用表记录'
  zh-Hant: '{count} 份電表記錄'
'{count} other files':
  zh-Hans: '{count} 个其他文件'
  zh-Hant: '{count} 個其他檔案'
'{count} files that were not recognised':
  zh-Hans: '{count} 个未能识别的文件'
  zh-Hant: '{count} 個無法辨識的檔案'
What you dropped:
  zh-Hans: 拖入的内容
  zh-Hant: 拖入的內容
'The files have data for: {suites}.':
  zh-Hans: 文件中有这些检验项目组的数据：{suites}。
  zh-Hant: 檔案中有這些檢驗項目組的資料：{suites}。
Inspect only these suites:
  zh-Hans: 只检验这些项目组
  zh-Hant: 只檢驗這些項目組
'{count} files need a place':
  zh-Hans: '{count} 个文件待归类'
  zh-Hant: '{count} 個檔案待歸類'
Say whose each one is, and check its kind. Until then the lot cannot be accepted.:
  zh-Hans: 请指定每个文件属于哪片样品，并核对类型。在此之前，批次不能接收。
  zh-Hant: 請指定每個檔案屬於哪片樣品，並核對類型。在此之前，批次不能允收。
File:
  zh-Hans: 文件
  zh-Hant: 檔案
'The lot has a different file of this name: {name}':
  zh-Hans: 本批次已有同名但内容不同的文件：{name}
  zh-Hant: 本批次已有同名但內容不同的檔案：{name}
The like files below get this kind, and the next serials in the lot’s order.:
  zh-Hans: 下面的同类文件采用此类型，并按批次中的顺序依次填入序列号。
  zh-Hant: 下面的同類檔案採用此類型，並依批次中的順序依次填入序號。
Fill the rest in order:
  zh-Hans: 按顺序填写其余
  zh-Hant: 依序填寫其餘
Plot:
  zh-Hans: 波形图
  zh-Hant: 波形圖
Place the files:
  zh-Hans: 归类文件
  zh-Hant: 歸類檔案
Place {count} files:
  zh-Hans: 归类 {count} 个文件
  zh-Hant: 歸類 {count} 個檔案
Set all of them aside:
  zh-Hans: 全部不予判定
  zh-Hant: 全部不予判定
The first {count} are shown.:
  zh-Hans: 仅显示前 {count} 个。
  zh-Hant: 僅顯示前 {count} 個。
'For all {count} files whose names are taken:':
  zh-Hans: 对全部 {count} 个同名文件：
  zh-Hant: 對全部 {count} 個同名檔案：
The earlier file is kept, and is no longer judged.:
  zh-Hans: 原文件会保留，但不再判定。
  zh-Hant: 原檔案會保留，但不再判定。
Replace:
  zh-Hans: 替换
  zh-Hant: 取代
Both files are judged.:
  zh-Hans: 两个文件都会判定。
  zh-Hant: 兩個檔案都會判定。
Keep both:
  zh-Hans: 两个都保留
  zh-Hant: 兩個都保留
Replaced by a later file:
  zh-Hans: 已被较新的文件替换
  zh-Hant: 已被較新的檔案取代
'Set aside: {reason}':
  zh-Hans: 不予判定：{reason}
  zh-Hant: 不予判定：{reason}
'{count} files in the lot':
  zh-Hans: 批次中有 {count} 个文件
  zh-Hant: 批次中有 {count} 個檔案
Find a file or a serial:
  zh-Hans: 查找文件或序列号
  zh-Hant: 尋找檔案或序號
Put back:
  zh-Hans: 恢复判定
  zh-Hant: 恢復判定
'{count} files were put in their places.':
  zh-Hans: 已归类 {count} 个文件。
  zh-Hant: 已歸類 {count} 個檔案。
'{count} files were in the lot already.':
  zh-Hans: '{count} 个文件原本就在批次中。'
  zh-Hant: '{count} 個檔案原本就在批次中。'
Drop more files or a folder anywhere on this page:
  zh-Hans: 可把更多文件或文件夹拖到本页任意位置
  zh-Hant: 可把更多檔案或資料夾拖到本頁任意位置
Signal on {channel}:
  zh-Hans: '{channel} 上的信号'
  zh-Hant: '{channel} 上的訊號'
Not used:
  zh-Hans: 未使用
  zh-Hant: 未使用
How the current on {channel} was taken:
  zh-Hans: '{channel} 电流的测量方式'
  zh-Hant: '{channel} 電流的量測方式'
Current probe:
  zh-Hans: 电流探头
  zh-Hant: 電流探棒
Shunt:
  zh-Hans: 分流电阻
  zh-Hant: 分流電阻
Scale of {channel}:
  zh-Hans: '{channel} 的比例'
  zh-Hant: '{channel} 的比例'
e.g. {example}:
  zh-Hans: 例如 {example}
  zh-Hant: 例如 {example}
Plot of:
  zh-Hans: 显示波形
  zh-Hant: 顯示波形
Only this capture is wired so:
  zh-Hans: 只有这个波形文件是这种接法
  zh-Hant: 只有這個波形檔是這種接法
A probe’s ratio is not in the file:
  zh-Hans: 文件中未计入探头的衰减比
  zh-Hant: 檔案中未計入探棒的衰減比
This may hold measurements. To have it judged, place it as a sheet.:
  zh-Hans: 其中可能有测量数据。如需判定，请将其归为读数表。
  zh-Hant: 其中可能有量測資料。如需判定，請將其歸為讀值表。
'{count} dropped files are in no lot yet: {name}…':
  zh-Hans: 已拖入的 {count} 个文件还不属于任何批次：{name}…
  zh-Hant: 已拖入的 {count} 個檔案還不屬於任何批次：{name}…
'Set aside {count} files: {name}…':
  zh-Hans: 将 {count} 个文件设为不予判定：{name}…
  zh-Hant: 將 {count} 個檔案設為不予判定：{name}…
Why:
  zh-Hans: 原因
  zh-Hant: 原因
This file could not be read.:
  zh-Hans: 无法读取此文件。
  zh-Hant: 無法讀取此檔案。
'This sheet names another supplier: {supplier}.':
  zh-Hans: '此表格写的是另一家供应商：{supplier}。'
  zh-Hant: '此表格寫的是另一家供應商：{supplier}。'
'This sheet names another lot: {lot}.':
  zh-Hans: '此表格写的是另一个批次：{lot}。'
  zh-Hant: '此表格寫的是另一個批次：{lot}。'
'This sheet names another lot and supplier: {lot}, {supplier}.':
  zh-Hans: '此表格写的是另一个批次和供应商：{lot}，{supplier}。'
  zh-Hant: '此表格寫的是另一個批次和供應商：{lot}，{supplier}。'
'It belongs to this lot':
  zh-Hans: '它属于本批次'
  zh-Hant: '它屬於本批次'
'This note says: “{line}”. Put that in a sheet, or set the note aside.':
  zh-Hans: '此备注写着：“{line}”。请把它填入表格，或将备注设为不予判定。'
  zh-Hant: '此備註寫著：「{line}」。請將它填入表格，或將備註設為不予判定。'
'This note says: “{line}”. A note is kept, and is not judged.':
  zh-Hans: '此备注写着：“{line}”。备注仅保留，不参与判定。'
  zh-Hant: '此備註寫著：「{line}」。備註僅保留，不參與判定。'
'This file is empty. Save it again, and set this one aside.':
  zh-Hans: '此文件是空的。请重新保存，并将这一份设为不予判定。'
  zh-Hant: '此檔案是空的。請重新儲存，並將這一份設為不予判定。'
'This file has headings and no data. Save it again, and set this one aside.':
  zh-Hans: '此文件只有标题，没有数据。请重新保存，并将这一份设为不予判定。'
  zh-Hant: '此檔案只有標題，沒有資料。請重新儲存，並將這一份設為不予判定。'
'{count} files are kept, not judged: {names}':
  zh-Hans: '{count} 个文件仅保留，不参与判定：{names}'
  zh-Hant: '{count} 個檔案僅保留，不參與判定：{names}'
'{serial} had failed in {name}. Say why that is no longer to count.':
  zh-Hans: '{serial} 在 {name} 中不合格。请说明不再计入的原因。'
  zh-Hant: '{serial} 在 {name} 中不合格。請說明不再計入的原因。'
'The readings of {count} units leave the lot: {serials}':
  zh-Hans: '{count} 片样品的读数将移出本批次：{serials}'
  zh-Hant: '{count} 片樣品的讀值將移出本批次：{serials}'
'These {count} failures will no longer count:':
  zh-Hans: '以下 {count} 项不合格将不再计入：'
  zh-Hant: '以下 {count} 項不合格將不再計入：'
'The report gives the failures and your reason.':
  zh-Hans: '报告会列出这些不合格项和您填写的原因。'
  zh-Hant: '報告會列出這些不合格項和您填寫的原因。'
'Replace the earlier file?':
  zh-Hans: '要替换先前的文件吗？'
  zh-Hant: '要取代先前的檔案嗎？'
'The lot has a sheet of this name, with other units: {name}':
  zh-Hans: '批次中已有同名表格，其中是另外的样品：{name}'
  zh-Hant: '批次中已有同名表格，其中是另外的樣品：{name}'
