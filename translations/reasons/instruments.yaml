# Model-made translations of why an instrument gives no reading. Each goes on from the instrument's name.
instrument-trouble:
  zh-Hans: '{instrument}：'
  zh-Hant: '{instrument}：'
instrument-failed:
  zh-Hans: 出错：{cause}。
  zh-Hant: 發生錯誤：{cause}。
meter-on-other-function:
  zh-Hans: 它在 {range} 档，测不到 {word|word}。请切换到 {dial|word}。
  zh-Hant: 它在 {range} 檔，量不到 {word|word}。請切換到 {dial|word}。
meter-reads-negative:
  zh-Hans: 读数为 {value|amount}。请对调表笔。
  zh-Hant: 讀值為 {value|amount}。請對調測試棒。
meter-not-settled:
  zh-Hans: 读数尚未稳定：在 {low|amount} 与 {high|amount} 之间变化。请检查表笔和电源，或固定量程。
  zh-Hant: 讀值尚未穩定：在 {low|amount} 與 {high|amount} 之間變動。請檢查測試棒與電源，或固定檔位。

# USB
usb-addon-missing:
  zh-Hans: USB 仪表需要 node-hid，但它无法加载：{cause}。{if debian}请运行“sudo apt-get install {debian}”（Fedora：“sudo dnf install {fedora}”）。{else}请在 panelcheck 的文件夹中运行“npm install node-hid”。{end}没有它也能判定文件。
  zh-Hant: USB 儀表需要 node-hid，但它無法載入：{cause}。{if debian}請執行「sudo apt-get install {debian}」（Fedora：「sudo dnf install {fedora}」）。{else}請在 panelcheck 的資料夾中執行「npm install node-hid」。{end}沒有它也能判定檔案。
usb-not-found:
  zh-Hans: USB 上找不到它；它没有插上。请插上。
  zh-Hant: USB 上找不到它；它沒有接上。請接上。
usb-other-device:
  zh-Hans: 找不到 {wanted} 的设备。请插上，或改选已连接的设备：{present}。
  zh-Hant: 找不到 {wanted} 的裝置。請接上，或改選已連接的裝置：{present}。
usb-several-devices:
  zh-Hans: 已连接 {count} 台（{present}）。请拔掉其他的，或在仪器设置中指定 usb_serial 或 usb_port。
  zh-Hant: 已連接 {count} 台（{present}）。請拔除其他的，或在儀器設定中指定 usb_serial 或 usb_port。
usb-cannot-open:
  zh-Hans: 无法打开 {path}（{cause}）。请关闭其他正在使用它的程序，然后重新插入。
  zh-Hant: 無法開啟 {path}（{cause}）。請關閉其他正在使用它的程式，再重新插入。
usb-no-permission:
  zh-Hans: 没有权限打开 {path}。请运行“{install}”，然后重新插入。
  zh-Hant: 沒有權限開啟 {path}。請執行「{install}」，再重新插入。
usb-unplugged:
  zh-Hans: 它被拔出了，或线缆有故障（{cause}）。请重新插入。
  zh-Hant: 它被拔除了，或線材故障（{cause}）。請重新插入。

# Meters
meter-exchanged:
  zh-Hans: 这不是刚才使用的那一台（其 USB 序列号为 {usbSerial}）。请重新插入那一台，或更正仪器设置后重新启动。
  zh-Hant: 這不是剛才使用的那一台（其 USB 序號為 {usbSerial}）。請重新插入那一台，或更正儀器設定後重新啟動。
meter-accuracy-missing:
  zh-Hans: 仪器文件未给出“{range}”的准确度。请在“accuracy”下添加该量程，或改用其他量程。
  zh-Hant: 儀器檔未提供「{range}」的準確度。請在「accuracy」下加入該檔位，或改用其他檔位。
meter-silent:
  zh-Hans: 它没有响应：未收到读数。
  zh-Hant: 它沒有回應：未收到讀值。
meter-on-ac:
  zh-Hans: 它设在交流（AC）档。请选择直流（DC）。
  zh-Hant: 它設在交流（AC）檔。請選擇直流（DC）。
meter-on-hold:
  zh-Hans: HOLD 已开启，显示被锁定。请按 HOLD 解除。
  zh-Hant: HOLD 已開啟，顯示被鎖定。請按 HOLD 解除。
meter-on-relative:
  zh-Hans: REL 已开启，显示的是相对值。请按 REL 关闭。
  zh-Hant: REL 已開啟，顯示的是相對值。請按 REL 關閉。
meter-on-min-max:
  zh-Hans: MIN/MAX 已开启，显示的是存储值。请长按该键退出。
  zh-Hant: MIN/MAX 已開啟，顯示的是儲存值。請長按該鍵離開。
meter-on-peak:
  zh-Hans: PEAK 已开启，显示的是存储的最小/最大值。请长按该键退出。
  zh-Hant: PEAK 已開啟，顯示的是儲存的最小/最大值。請長按該鍵離開。
meter-overload:
  zh-Hans: 过载（OL）。请选择更大的量程；用 A 档时，请把红表笔移到 A 插孔。
  zh-Hant: 過載（OL）。請選擇更大的檔位；用 A 檔時，請將紅色測試棒移到 A 插孔。
meter-battery-low:
  zh-Hans: 电池电量低，读数不可信。请更换电池。
  zh-Hant: 電池電量不足，讀值不可信。請更換電池。
meter-wrong-function:
  zh-Hans: 档位不对。请把旋钮转到直流电流（mA 或 A）或直流电压（DC V）。
  zh-Hant: 檔位不對。請將旋鈕轉到直流電流（mA 或 A）或直流電壓（DC V）。
meter-shows-no-number:
  zh-Hans: 它没有显示数字。请确认表笔插在该档位对应的插孔中。
  zh-Hant: 它沒有顯示數字。請確認測試棒插在該檔位對應的插孔中。
ut61e-damaged:
  zh-Hans: 有数据帧在传输中损坏。请把线缆在仪表背面插紧。
  zh-Hant: 有資料框在傳輸中損毀。請將傳輸線在儀表背面插緊。
ut61e-switch-on:
  zh-Hans: 请开机，并把线缆插入其背面。
  zh-Hant: 請開機，並將傳輸線插入其背面。
ut61e-plus-damaged:
  zh-Hans: 有应答的校验和错误。请把线缆在仪表背面插紧。
  zh-Hant: 有回應的檢查碼錯誤。請將傳輸線在儀表背面插緊。
ut61e-plus-switch-on:
  zh-Hans: 请开机，把线缆插入其背面，并开启其 USB 输出。
  zh-Hant: 請開機，將傳輸線插入其背面，並開啟其 USB 輸出。
brymen-damaged:
  zh-Hans: 有应答不完整或错位。请把线缆在仪表背面插紧。
  zh-Hant: 有回應不完整或錯位。請將傳輸線在儀表背面插緊。
brymen-switch-on:
  zh-Hans: 请关机再开机（它会自动关机），并把线缆插入其背面。
  zh-Hant: 請關機再開機（它會自動關機），並將傳輸線插入其背面。
fnirsi-damaged:
  zh-Hans: 有数据包的校验和错误。请换一根 USB 线或换一个接口。
  zh-Hant: 有封包的檢查碼錯誤。請換一條 USB 線或換一個連接埠。
fnirsi-frozen:
  zh-Hans: 它可能死机了：请拔掉它的两根线后重新插入。
  zh-Hant: 它可能當機了：請拔除它的兩條線後重新插入。
km003c-plug-in-again:
  zh-Hans: 请关闭其他正在使用它的程序，然后重新插入。
  zh-Hant: 請關閉其他正在使用它的程式，再重新插入。
km003c-rejected:
  zh-Hans: 它拒绝了读数请求。
  zh-Hant: 它拒絕了讀值要求。
km003c-damaged:
  zh-Hans: 有应答已损坏或不是读数。
  zh-Hant: 有回應已損毀或不是讀值。
km003c-other-reply:
  zh-Hans: 有应答对应的是另一个请求。
  zh-Hant: 有回應對應的是另一個要求。

# Light meters
light-meter-cancelled:
  zh-Hans: 测量已取消。
  zh-Hant: 量測已取消。
light-meter-negative:
  zh-Hans: 它给出的亮度为负。请调零或让它预热后重新测量。
  zh-Hant: 它量到的亮度為負。請歸零或讓它暖機後重新量測。
serial-addon-missing:
  zh-Hans: serialport 无法加载：{cause}。请在 panelcheck 的文件夹中运行“npm install serialport”。
  zh-Hant: serialport 無法載入：{cause}。請在 panelcheck 的資料夾中執行「npm install serialport」。
port-no-permission:
  zh-Hans: 没有权限打开 {path}。请运行“sudo usermod -aG dialout $USER”，然后重新登录。
  zh-Hant: 沒有權限開啟 {path}。請執行「sudo usermod -aG dialout $USER」，再重新登入。
port-missing:
  zh-Hans: 没有端口 {path}。请插上仪器，或更正路径。
  zh-Hant: 沒有連接埠 {path}。請接上儀器，或更正路徑。
port-cannot-open:
  zh-Hans: 无法打开 {path}（{cause}）。请确认这是它的端口，并关闭其他正在使用它的程序。
  zh-Hant: 無法開啟 {path}（{cause}）。請確認這是它的連接埠，並關閉其他正在使用它的程式。
port-unplugged:
  zh-Hans: 它被拔出了。请重新插入。
  zh-Hant: 它被拔除了。請重新插入。
ca410-error:
  zh-Hans: '{status}：'
  zh-Hant: '{status}：'
ca410-see-manual:
  zh-Hans: 此错误请查阅其手册。
  zh-Hant: 此錯誤請查閱其手冊。
ca410-memory-failed:
  zh-Hans: 其存储器故障。请关机再开机；如仍未解决，请送修。
  zh-Hant: 其記憶體故障。請關機再開機；若仍未解決，請送修。
ca410-refused:
  zh-Hans: 它拒绝了命令，或尚未调零。请重新测量。
  zh-Hant: 它拒絕了指令，或尚未歸零。請重新量測。
ca410-not-synchronised:
  zh-Hans: 它无法同步。请检查其同步模式和信号。
  zh-Hant: 它無法同步。請檢查其同步模式與訊號。
ca410-light-leaked:
  zh-Hans: 调零时有光漏入。请遮住探头后重新测量。
  zh-Hant: 歸零時有光漏入。請遮住探頭後重新量測。
ca410-out-of-range:
  zh-Hans: 光超出其量程。请使用适合此亮度的探头。
  zh-Hant: 光超出其量測範圍。請使用適合此亮度的探頭。
ca410-damaged:
  zh-Hans: 有应答已损坏：“{text}”。请检查线缆后重新测量。
  zh-Hant: 有回應已損毀：「{text}」。請檢查線材後重新量測。
ca410-no-value:
  zh-Hans: 它没有给出数值。请把探头放在面板上后重新测量。
  zh-Hant: 它沒有提供數值。請將探頭放在面板上後重新量測。
ca410-silent:
  zh-Hans: 它没有响应：{seconds} s 内未应答 {request}。请确认它已开机，并接在 {path} 上。
  zh-Hant: 它沒有回應：{seconds} s 內未回覆 {request}。請確認它已開機，並接在 {path} 上。
colorhug-overflow:
  zh-Hans: 其传感器溢出：光对它来说太亮。请换用其他仪器。
  zh-Hant: 其感測器溢位：光對它而言太亮。請改用其他儀器。
colorhug-old-firmware:
  zh-Hans: 其固件不能测量 XYZ。请升级固件。
  zh-Hant: 其韌體無法量測 XYZ。請更新韌體。
colorhug-too-dark:
  zh-Hans: 光对它来说太弱。请确认它平贴在面板上；测黑色请用更灵敏的仪器。
  zh-Hant: 光對它而言太弱。請確認它平貼在面板上；量黑色請用更靈敏的儀器。
colorhug-no-calibration:
  zh-Hans: '它没有此类显示屏的校准数据。请载入一份，或在仪器文件中写“matrix: factory”。'
  zh-Hant: '它沒有此類顯示器的校正資料。請載入一份，或在儀器檔中寫「matrix: factory」。'
colorhug-error:
  zh-Hans: 它返回错误 {status}。请重新插入。
  zh-Hant: 它回傳錯誤 {status}。請重新插入。
colorhug-damaged:
  zh-Hans: 有应答已损坏。请重新插入。
  zh-Hant: 有回應已損毀。請重新插入。
colorhug-silent:
  zh-Hans: 它没有响应：{seconds} s 内未应答。请重新插入。
  zh-Hant: 它沒有回應：{seconds} s 內未回覆。請重新插入。
spotread-failed:
  zh-Hans: 它报告“{text}”。请手动运行 spotread，查看它需要什么。
  zh-Hant: 它回報「{text}」。請手動執行 spotread，查看它需要什麼。
spotread-timed-out:
  zh-Hans: 它在 {seconds} s 内没有给出读数，已被停止。请手动运行 spotread，查看它需要什么。
  zh-Hant: 它在 {seconds} s 內沒有提供讀值，已被停止。請手動執行 spotread，查看它需要什麼。
spotread-cannot-run:
  zh-Hans: 无法运行 {path}（{cause}）。请安装 ArgyllCMS，或指定其路径。
  zh-Hant: 無法執行 {path}（{cause}）。請安裝 ArgyllCMS，或指定其路徑。
spotread-ended:
  zh-Hans: 它没有给出读数就结束了{if text}，并报告“{text}”{end}。请手动运行 spotread，查看它需要什么。
  zh-Hant: 它沒有提供讀值就結束了{if text}，並回報「{text}」{end}。請手動執行 spotread，查看它需要什麼。

# The bench file
bench-due-not-a-date:
  zh-Hans: “{text}”不是日期。请按年-月-日填写，如 2027-03-31。
  zh-Hant: 「{text}」不是日期。請依年-月-日填寫，如 2027-03-31。
bench-meters-alike:
  zh-Hans: vdd 和 vled 都使用 {driver}，{if hasPaths}而 /dev/hidraw 的编号取决于插入顺序，两者可能对调{else}却无法区分这两台仪表{end}。请分别为它们指定 usb_serial，或分别指定 usb_port（见“panelcheck meter list”）。
  zh-Hant: vdd 與 vled 都使用 {driver}，{if hasPaths}而 /dev/hidraw 的編號取決於插入順序，兩者可能對調{else}卻無法區分這兩台儀表{end}。請分別為它們指定 usb_serial，或分別指定 usb_port（見「panelcheck meter list」）。
bench-setting-unknown:
  zh-Hans: '{driver} 没有“{key}”设置。请删除；可用的设置有：{allowed}。'
  zh-Hant: '{driver} 沒有「{key}」設定。請移除；可用的設定有：{allowed}。'
bench-port-missing:
  zh-Hans: ca-410 需要指定串口，因为 panelcheck 从不扫描端口。请填写“path”，如 COM3 或 /dev/ttyACM0。
  zh-Hant: ca-410 需要指定序列埠，因為 panelcheck 從不掃描連接埠。請填寫「path」，如 COM3 或 /dev/ttyACM0。
bench-correction-missing:
  zh-Hans: 没有文件 {path}。请更正路径。
  zh-Hant: 沒有檔案 {path}。請更正路徑。
