# Model-made translations of the bench's page.
This file names a program to run. That is allowed only in a file that --bench names. Save the bench to use the installed spotread.:
  zh-Hans: 此文件指定了要运行的程序。只有用 --bench 指定的文件才可以这样做。保存仪器设置后将改用已安装的 spotread。
  zh-Hant: 此檔案指定了要執行的程式。只有用 --bench 指定的檔案才可以這樣做。儲存儀器設定後將改用已安裝的 spotread。
Each accuracy needs its range and its percentage.:
  zh-Hans: 每项准确度都必须填写量程和百分比。
  zh-Hant: 每項準確度都必須填寫檔位和百分比。
The range {range} is listed twice. Remove one.:
  zh-Hans: 量程 {range} 出现了两次。请删除一个。
  zh-Hant: 檔位 {range} 出現了兩次。請刪除一個。
Choose a correction file from the list.:
  zh-Hans: 请从列表中选择修正文件。
  zh-Hant: 請從清單中選擇修正檔。
Enter the COM port of the light meter, such as COM3 or /dev/ttyACM0.:
  zh-Hans: 请填写亮度计的 COM 端口，例如 COM3 或 /dev/ttyACM0。
  zh-Hant: 請填寫輝度計的 COM 連接埠，例如 COM3 或 /dev/ttyACM0。
Each of the other instruments needs a name and a use.:
  zh-Hans: 其他仪器都必须填写名称和用途。
  zh-Hant: 其他儀器都必須填寫名稱和用途。
Both rails have the same kind of meter. Choose the USB device of each, so that they cannot be swapped.:
  zh-Hans: 两路电源使用同一型号的电表。请分别选择各自的 USB 设备，以免混淆。
  zh-Hant: 兩路電源使用同一型號的電表。請分別選擇各自的 USB 裝置，以免混淆。
The simulated instruments have no settings.:
  zh-Hans: 模拟仪器没有可更改的设置。
  zh-Hant: 模擬儀器沒有可變更的設定。
A unit is on the bench. Finish it at the station first.:
  zh-Hans: 有样品正在检验。请先在工位上完成该样品。
  zh-Hant: 有樣品正在檢驗。請先在檢驗站上完成該樣品。
No reading has come. Try again.:
  zh-Hans: 没有收到读数。请重试。
  zh-Hant: 沒有收到讀值。請再試一次。
Choose an instrument first.:
  zh-Hans: 请先选择仪器。
  zh-Hant: 請先選擇儀器。
Other instruments:
  zh-Hans: 其他仪器
  zh-Hant: 其他儀器
They are only listed in the report, as a scope or calipers are.:
  zh-Hans: 仅在报告中列出，例如示波器或卡尺。
  zh-Hant: 僅在報告中列出，例如示波器或卡尺。
Add an instrument:
  zh-Hans: 添加仪器
  zh-Hant: 新增儀器
Save the bench:
  zh-Hans: 保存仪器设置
  zh-Hant: 儲存儀器設定
Undo the changes:
  zh-Hans: 撤销更改
  zh-Hant: 復原變更
Not saved yet.:
  zh-Hans: 尚未保存。
  zh-Hant: 尚未儲存。
Saved in {file}.:
  zh-Hans: 已保存到 {file}。
  zh-Hant: 已儲存至 {file}。
Calibration matrix:
  zh-Hans: 校准矩阵
  zh-Hant: 校正矩陣
Factory:
  zh-Hans: 出厂
  zh-Hant: 原廠
Instrument number (-c):
  zh-Hans: 仪器编号（-c）
  zh-Hant: 儀器編號（-c）
Display type (-y):
  zh-Hans: 显示器类型（-y）
  zh-Hant: 顯示器類型（-y）
Longest wait (s):
  zh-Hans: 最长等待（秒）
  zh-Hant: 最長等待（秒）
Ports to leave alone:
  zh-Hans: 不搜索的串口
  zh-Hant: 不搜尋的序列埠
Correction file (-X):
  zh-Hans: 修正文件（-X）
  zh-Hant: 修正檔（-X）
The .ccmx and .ccss files beside the bench file.:
  zh-Hans: 与仪器设置文件在同一文件夹中的 .ccmx 和 .ccss 文件。
  zh-Hant: 與儀器設定檔在同一資料夾中的 .ccmx 和 .ccss 檔案。
None:
  zh-Hans: 无
  zh-Hant: 無
The program is {program}. This page cannot choose another.:
  zh-Hans: 使用的程序是 {program}。此页面不能选择其他程序。
  zh-Hant: 使用的程式是 {program}。此頁面不能選擇其他程式。
These instruments are simulated, and have no settings. To set up real ones, start panelcheck without --simulate.:
  zh-Hans: 这些仪器是模拟的，没有可更改的设置。要设置真实仪器，请在启动 panelcheck 时不加 --simulate。
  zh-Hant: 這些儀器是模擬的，沒有可變更的設定。要設定實體儀器，請在啟動 panelcheck 時不加 --simulate。
Start again with an empty bench:
  zh-Hans: 清空仪器设置并重新开始
  zh-Hant: 清空儀器設定並重新開始
The file that cannot be read is kept, with .old after its name.:
  zh-Hans: 无法读取的文件会保留，文件名后加 .old。
  zh-Hant: 無法讀取的檔案會保留，檔名後加上 .old。
No driver has been tested with a physical instrument yet. Compare your first readings with the display of the instrument.:
  zh-Hans: 所有驱动程序都尚未在真实仪器上测试过。请将最初的读数与仪器的显示值核对。
  zh-Hant: 所有驅動程式都尚未在實體儀器上測試過。請將最初的讀值與儀器的顯示值核對。
Accuracy, from the meter's manual. Name each range as a try shows it.:
  zh-Hans: 准确度，取自电表说明书。量程名称须与试读时显示的一致。
  zh-Hant: 準確度，取自電表說明書。檔位名稱須與試讀時顯示的一致。
Range:
  zh-Hans: 量程
  zh-Hant: 檔位
+ counts:
  zh-Hans: + 字数
  zh-Hant: + 字數
Remove:
  zh-Hans: 删除
  zh-Hant: 移除
Add a range:
  zh-Hans: 添加量程
  zh-Hant: 新增檔位
Logic supply (VDD):
  zh-Hans: 逻辑电源（VDD）
  zh-Hant: 邏輯電源（VDD）
Backlight supply (VLED):
  zh-Hans: 背光电源（VLED）
  zh-Hant: 背光電源（VLED）
Instrument:
  zh-Hans: 仪器
  zh-Hant: 儀器
'None: the values are typed':
  zh-Hans: 无：手动输入数值
  zh-Hant: 無：手動輸入數值
COM port:
  zh-Hans: COM 端口
  zh-Hant: COM 連接埠
When it runs, spotread searches the serial ports by itself.:
  zh-Hans: spotread 运行时会自行搜索串口。
  zh-Hant: spotread 執行時會自行搜尋序列埠。
More settings:
  zh-Hans: 更多设置
  zh-Hant: 更多設定
Name in the report:
  zh-Hans: 报告中的名称
  zh-Hant: 報告中的名稱
No reading:
  zh-Hans: 无读数
  zh-Hant: 無讀值
'Range: {range}':
  zh-Hans: 量程：{range}
  zh-Hant: 檔位：{range}
It is not measuring current. Check its dial and leads.:
  zh-Hans: 它没有在测量电流。请检查旋钮和表笔。
  zh-Hant: 它沒有在量測電流。請檢查旋鈕和測試線。
Its accuracy on this range is not known. Enter it under More settings.:
  zh-Hans: 此量程的准确度未知。请在“更多设置”中填写。
  zh-Hant: 此檔位的準確度未知。請在「更多設定」中填寫。
Save and try:
  zh-Hans: 保存并试读
  zh-Hant: 儲存並試讀
Try it:
  zh-Hans: 试读
  zh-Hant: 試讀
Reading…:
  zh-Hans: 正在读取…
  zh-Hant: 讀取中…
Not tried yet:
  zh-Hans: 尚未试读
  zh-Hant: 尚未試讀
USB serial {serial}:
  zh-Hans: USB 序列号 {serial}
  zh-Hant: USB 序號 {serial}
USB socket {port}:
  zh-Hans: USB 接口 {port}
  zh-Hant: USB 連接埠 {port}
USB device:
  zh-Hans: USB 设备
  zh-Hant: USB 裝置
The only one of its kind:
  zh-Hans: 只连接了一台（无需选择）
  zh-Hant: 只連接一台（不需選擇）
Look on USB:
  zh-Hans: 查找 USB 设备
  zh-Hant: 尋找 USB 裝置
'Plugged in: {count}':
  zh-Hans: 已连接：{count} 台
  zh-Hant: 已連接：{count} 台
