# Model-made translations of what is said about a scope's or a logic analyser's file.
capture-may-be-cut-short:
  zh-Hans: 文件可能不完整。请重新复制，或保存完整的波形。
  zh-Hant: 檔案可能不完整。請重新複製，或儲存完整的波形。
capture-may-be-damaged:
  zh-Hans: 文件可能已损坏或被编辑过，或其结构 panelcheck 不认识。请重新保存，或换一种格式保存。
  zh-Hant: 檔案可能已損毀或被編輯過，或其結構 panelcheck 無法辨識。請重新儲存，或改用其他格式儲存。
capture-format-unknown:
  zh-Hans: 这不是 panelcheck 能读取的波形文件：无法识别其格式。
  zh-Hant: 這不是 panelcheck 能讀取的波形檔：無法辨識其格式。
capture-save-as-plain:
  zh-Hans: 请保存为 CSV，包含一个时间列，每个通道一列；参见 docs/reference/capture-formats.md。
  zh-Hant: 請儲存為 CSV，包含一個時間欄，每個通道一欄；請參閱 docs/reference/capture-formats.md。
capture-begins-as-zip:
  zh-Hans: 它是 ZIP 压缩包。
  zh-Hant: 它是 ZIP 壓縮檔。
capture-begins-with-text:
  zh-Hans: 它以“{text}”开头。
  zh-Hant: 它以「{text}」開頭。
capture-begins-with-bytes:
  zh-Hans: 它以字节 {bytes} 开头。
  zh-Hant: 它以位元組 {bytes} 開頭。
capture-file-empty:
  zh-Hans: 文件是空的。请重新保存波形。
  zh-Hant: 檔案是空的。請重新儲存波形。
capture-file-too-large:
  zh-Hans: 文件大小为 {bytes|size}，上限是 {limitBytes|size}。请缩短记录长度。
  zh-Hant: 檔案大小為 {bytes|size}，上限是 {limitBytes|size}。請縮短記錄長度。
capture-out-of-memory:
  zh-Hans: 可用内存不足以读取此波形文件。请缩短记录长度或减少通道。
  zh-Hant: 可用記憶體不足以讀取此波形檔。請縮短記錄長度或減少通道。
capture-has-no-channel:
  zh-Hans: 文件中找不到电压、电流或逻辑电平通道。请保存一个以时间为横轴的通道。
  zh-Hant: 檔案中找不到電壓、電流或邏輯準位通道。請儲存一個以時間為橫軸的通道。
capture-channel-too-short:
  zh-Hans: “{channel}”的采样点不足两个。请保存完整的波形。
  zh-Hant: 「{channel}」的取樣點不足兩個。請儲存完整的波形。
capture-timebase-impossible:
  zh-Hans: 其采样间隔或起始时间不可能成立。
  zh-Hant: 其取樣間隔或起始時間不可能成立。
capture-channel-name-repeated:
  zh-Hans: 有两个通道都叫“{channel}”。请分别命名。
  zh-Hant: 有兩個通道都叫「{channel}」。請分別命名。
capture-axis-without-unit:
  zh-Hans: 文件未给出横轴的单位。请保存为带时间列的 CSV。
  zh-Hant: 檔案未標明橫軸的單位。請儲存為含時間欄的 CSV。
capture-axis-not-time:
  zh-Hans: 横轴的单位是“{unit}”，不是 panelcheck 认识的时间单位。请保存波形，时间用 s、ms、us 或 ns。
  zh-Hant: 橫軸的單位是「{unit}」，不是 panelcheck 能辨識的時間單位。請儲存波形，時間用 s、ms、us 或 ns。
capture-is-segmented:
  zh-Hans: 文件中有 {segments} 个分段，它们是各自独立的扫描，没有共同的时间轴。请关闭分段（顺序）采集，只保存一次扫描。
  zh-Hant: 檔案中有 {segments} 個分段，它們是各自獨立的掃描，沒有共同的時間軸。請關閉分段（序列）擷取，只儲存一次掃描。
capture-channel-off-axis:
  zh-Hans: '{channel} 与 {other} 的时间轴不同，已略去。'
  zh-Hant: '{channel} 與 {other} 的時間軸不同，已略過。'
capture-channel-renamed:
  zh-Hans: '{stem} 的 {channel} 已按文件名改称 {name}。'
  zh-Hant: '{stem} 的 {channel} 已依檔名改稱 {name}。'
capture-too-many-channels:
  zh-Hans: 波形文件有 {channels} 个通道，上限是 {limit} 个。请少保存一些。
  zh-Hant: 波形檔有 {channels} 個通道，上限是 {limit} 個。請少儲存一些。
capture-too-long:
  zh-Hans: 波形长度超过每通道 {limit} 个采样点的上限。请缩短记录长度或减少通道。
  zh-Hant: 波形長度超過每通道 {limit} 個取樣點的上限。請縮短記錄長度或減少通道。
capture-pairs-unordered:
  zh-Hans: '{channel} 标记为最小值/最大值对，但顺序杂乱；已按单个点读取。'
  zh-Hant: '{channel} 標示為最小值/最大值對，但順序雜亂；已依單點讀取。'
capture-line-too-long:
  zh-Hans: 此行超过 {limitBytes|size}。波形文件应每行一个采样点；请重新保存。
  zh-Hant: 此行超過 {limitBytes|size}。波形檔應每行一個取樣點；請重新儲存。

# Formats that are not read
wfm-not-supported:
  zh-Hans: 这像是 DS1000E 以外型号的 Rigol .wfm，panelcheck 不能读取。请把波形保存为 CSV。
  zh-Hant: 這像是 DS1000E 以外機型的 Rigol .wfm，panelcheck 無法讀取。請將波形儲存為 CSV。
rigol-bin-unscaled:
  zh-Hans: 这像是没有真实比例和采样间隔的 Rigol MSO5000 .bin，panelcheck 不能读取。请把波形保存为 CSV。
  zh-Hant: 這像是沒有真實比例與取樣間隔的 Rigol MSO5000 .bin，panelcheck 無法讀取。請將波形儲存為 CSV。
tek-llwfm:
  zh-Hans: 这像是早期 Tektronix TDS 的 .wfm，panelcheck 不能读取。请把波形保存为 CSV。
  zh-Hant: 這像是早期 Tektronix TDS 的 .wfm，panelcheck 無法讀取。請將波形儲存為 CSV。
siglent-bin:
  zh-Hans: 这像是 Siglent .bin，panelcheck 不能读取。请把波形保存为 CSV。
  zh-Hant: 這像是 Siglent .bin，panelcheck 無法讀取。請將波形儲存為 CSV。
owon-bin:
  zh-Hans: 这像是 OWON .bin，panelcheck 不能读取。请在示波器上或 OWON 软件中保存为 CSV。
  zh-Hant: 這像是 OWON .bin，panelcheck 無法讀取。請在示波器上或 OWON 軟體中儲存為 CSV。
owon-vds-csv:
  zh-Hans: 这像是时间递减的 OWON VDS1022 CSV，panelcheck 不能读取。请在屏幕上确认哪一行最早，再保存一个“time (ms)”列从该行起递增的 CSV。
  zh-Hant: 這像是時間遞減的 OWON VDS1022 CSV，panelcheck 無法讀取。請在螢幕上確認哪一列最早，再儲存一個「time (ms)」欄從該列起遞增的 CSV。
gw-instek-lsf:
  zh-Hans: 这像是 GW Instek .lsf，panelcheck 不能读取。请把波形保存为“Detail CSV”。
  zh-Hant: 這像是 GW Instek .lsf，panelcheck 無法讀取。請將波形儲存為「Detail CSV」。
yokogawa-wdf:
  zh-Hans: 这像是 Yokogawa .wdf，panelcheck 不能读取。请把波形保存为 ASCII（CSV）。
  zh-Hant: 這像是 Yokogawa .wdf，panelcheck 無法讀取。請將波形儲存為 ASCII（CSV）。
saleae-sal:
  zh-Hans: 这像是 Saleae Logic 2 的采集文件（.sal），panelcheck 不能读取。请在 Logic 2 中打开，选择 File > Export Raw Data，导出为 CSV 或二进制。
  zh-Hant: 這像是 Saleae Logic 2 的擷取檔（.sal），panelcheck 無法讀取。請在 Logic 2 中開啟，選擇 File > Export Raw Data，匯出為 CSV 或二進位。
ikalogic-csv:
  zh-Hans: 这像是 Ikalogic ScanaStudio 写出的 CSV，每个时间都带单位和空格，panelcheck 不能读取。请导出为 VCD。
  zh-Hant: 這像是 Ikalogic ScanaStudio 寫出的 CSV，每個時間都帶單位與空格，panelcheck 無法讀取。請匯出為 VCD。
labview-tdms:
  zh-Hans: 这像是 LabVIEW TDMS 文件，panelcheck 不能读取。请保存为文本测量文件（.lvm），或带时间列的 CSV。
  zh-Hant: 這像是 LabVIEW TDMS 檔案，panelcheck 無法讀取。請儲存為文字量測檔（.lvm），或含時間欄的 CSV。
capture-is-hdf5:
  zh-Hans: 这像是 HDF5（.h5）文件，panelcheck 不能读取。请把波形保存为 CSV、Tektronix 的 .wfm 或 Keysight 的 .bin。
  zh-Hant: 這像是 HDF5（.h5）檔案，panelcheck 無法讀取。請將波形儲存為 CSV、Tektronix 的 .wfm 或 Keysight 的 .bin。
capture-is-mat:
  zh-Hans: 这像是 MATLAB .mat 文件，panelcheck 不能读取。请把波形保存为 CSV。
  zh-Hant: 這像是 MATLAB .mat 檔案，panelcheck 無法讀取。請將波形儲存為 CSV。
capture-is-spice-raw:
  zh-Hans: 这像是 LTspice 或其他 SPICE 仿真器的 .raw 文件，panelcheck 不能读取。批次需要的是示波器实测样品的波形（CSV）。如需查看仿真结果，请把其数据导出为文本。
  zh-Hant: 這像是 LTspice 或其他 SPICE 模擬器的 .raw 檔案，panelcheck 無法讀取。批次需要的是示波器實測樣品的波形（CSV）。如需查看模擬結果，請將其資料匯出為文字。
capture-is-workbook:
  zh-Hans: 这像是工作簿，panelcheck 不能把它当作波形读取。如果是波形，请把其工作表另存为 CSV。
  zh-Hant: 這像是活頁簿，panelcheck 無法將它當作波形讀取。若是波形，請將其工作表另存為 CSV。
capture-is-picture:
  zh-Hans: 这像是图片，panelcheck 不能读取。请把波形数据本身保存为 CSV。
  zh-Hant: 這像是圖片，panelcheck 無法讀取。請將波形資料本身儲存為 CSV。

# Binary files
binary-scale-impossible:
  zh-Hans: 其垂直比例不可能成立。
  zh-Hant: 其垂直比例不可能成立。
binary-header-cut:
  zh-Hans: 文件头应到第 {expectedBytes} 字节，而文件只有 {bytes} 字节。
  zh-Hant: 標頭應到第 {expectedBytes} 位元組，而檔案只有 {bytes} 位元組。
binary-samples-cut:
  zh-Hans: 采样数据应到第 {expectedBytes} 字节，而文件只有 {bytes} 字节。
  zh-Hant: 取樣資料應到第 {expectedBytes} 位元組，而檔案只有 {bytes} 位元組。
dsl-not-logic:
  zh-Hans: 此 DSView 会话不是逻辑分析仪的，而只有这类会话能读取。请在 DSView 中导出为 CSV。
  zh-Hant: 此 DSView 工作階段不是邏輯分析儀的，而只有這類工作階段能讀取。請在 DSView 中匯出為 CSV。
dsl-layout-unknown:
  zh-Hans: 此 DSView 会话没有按探头分块保存采样数据。请在 DSView 中导出为 CSV 或 VCD。
  zh-Hant: 此 DSView 工作階段未依探棒分區塊儲存取樣資料。請在 DSView 中匯出為 CSV 或 VCD。
dsl-timebase-missing:
  zh-Hans: 其文件头缺少采样率或采样点数。
  zh-Hant: 其標頭缺少取樣率或取樣點數。
dsl-samples-missing:
  zh-Hans: 文件头给出 {stated} 个采样点，而探头 {probe} 有 {samples} 个。
  zh-Hant: 標頭記載 {stated} 個取樣點，而探棒 {probe} 有 {samples} 個。
bin-waveform-not-time:
  zh-Hans: “{channel}”的横轴不是时间，已略去。
  zh-Hant: 「{channel}」的橫軸不是時間，已略過。
bin-channels-unnamed:
  zh-Hans: 文件未给出通道名称；已按保存顺序编号。
  zh-Hant: 檔案未標明通道名稱；已依儲存順序編號。
bin-waveform-kind-unknown:
  zh-Hans: “{channel}”既不是电压也不是逻辑电平，已略去。
  zh-Hant: 「{channel}」既非電壓也非邏輯準位，已略過。
bin-header-size-wrong:
  zh-Hans: 有一个文件头自称长 {bytes} 字节。
  zh-Hant: 有一個標頭自稱長 {bytes} 位元組。
bin-too-many-buffers:
  zh-Hans: 有一个波形自称有 {buffers} 个缓冲区。
  zh-Hant: 有一個波形自稱有 {buffers} 個緩衝區。
bin-buffer-size-wrong:
  zh-Hans: 一个 {points} 点的缓冲区有 {bytes} 字节。
  zh-Hant: 一個 {points} 點的緩衝區有 {bytes} 位元組。
bin-file-size-wrong:
  zh-Hans: 各波形合计 {expectedBytes} 字节，而文件有 {bytes} 字节。
  zh-Hant: 各波形合計 {expectedBytes} 位元組，而檔案有 {bytes} 位元組。
trc-template-unknown:
  zh-Hans: 模板是“{template}”，而只能读取 LECROY_2_3。请保存为文本。
  zh-Hant: 範本是「{template}」，而只能讀取 LECROY_2_3。請儲存為文字。
trc-two-arrays:
  zh-Hans: 此波形有两个数组，像是极值或复数波形。请保存通道本身。
  zh-Hant: 此波形有兩個陣列，像是極值或複數波形。請儲存通道本身。
trc-points-do-not-fit:
  zh-Hans: 其 {points} 个点（有效范围 {first} 至 {last}）与采样数据不符。
  zh-Hant: 其 {points} 個點（有效範圍 {first} 至 {last}）與取樣資料不符。
trc-samples-in-descriptor:
  zh-Hans: 其采样数据的起点在描述块内部。
  zh-Hant: 其取樣資料的起點在描述區塊內部。
trc-invalid-points:
  zh-Hans: 已略去示波器标为无效的 {count} 个点。
  zh-Hant: 已略過示波器標為無效的 {count} 個點。
wfm-size-wrong:
  zh-Hans: 文件头要求 {expectedBytes} 字节，而文件有 {bytes} 字节：它可能不完整、已损坏，或不是来自 DS1000E。请重新复制，或保存为 CSV。
  zh-Hant: 標頭要求 {expectedBytes} 位元組，而檔案有 {bytes} 位元組：它可能不完整、已損毀，或並非來自 DS1000E。請重新複製，或儲存為 CSV。
wfm-logic-left-out:
  zh-Hans: 已略去 DS1000D 的逻辑通道。
  zh-Hant: 已略過 DS1000D 的邏輯通道。
wfm-points-after-roll:
  zh-Hans: 已略去滚动停止后的 {count} 个点。
  zh-Hant: 已略過捲動停止後的 {count} 個點。
wfm-probe-applied:
  zh-Hans: '{channel} 已按其 {probe}x 探头换算；如果示波器是 DS1000D，这样换算是错的。'
  zh-Hant: '{channel} 已依其 {probe}x 探棒換算；若示波器是 DS1000D，這樣換算是錯的。'
wfm-channel-inverted:
  zh-Hans: '{channel} 当时为反相显示；已按存储的数据读取。'
  zh-Hant: '{channel} 當時為反相顯示；已依儲存的資料讀取。'
saleae-bin-kind-unknown:
  zh-Hans: 这是版本 {version}、类型 {type} 的 Saleae 文件，panelcheck 不能读取。请在 Logic 2 中选择 File > Export Raw Data，导出为 CSV。
  zh-Hant: 這是版本 {version}、類型 {type} 的 Saleae 檔案，panelcheck 無法讀取。請在 Logic 2 中選擇 File > Export Raw Data，匯出為 CSV。
saleae-bin-has-gaps:
  zh-Hans: 导出的数据有 {parts} 个不相连的时间段。请导出只含一段的时间范围。
  zh-Hant: 匯出的資料有 {parts} 個不相連的時段。請匯出只含一段的時間範圍。
saleae-bin-size-wrong:
  zh-Hans: 其采样数据到第 {expectedBytes} 字节结束，而文件有 {bytes} 字节。
  zh-Hant: 其取樣資料到第 {expectedBytes} 位元組結束，而檔案有 {bytes} 位元組。
saleae-bin-level-wrong:
  zh-Hans: 其初始电平是 {level}。
  zh-Hant: 其初始準位是 {level}。
saleae-bin-times-fall:
  zh-Hans: 其跳变未按时间排序。
  zh-Hant: 其轉態未依時間排序。
sr-no-sample-rate:
  zh-Hans: 此会话没有采样率。请以固定采样率重新采集。
  zh-Hant: 此工作階段沒有取樣率。請以固定取樣率重新擷取。
sr-partial-sample:
  zh-Hans: “{entry}”中的采样点不完整。
  zh-Hant: 「{entry}」中的取樣點不完整。
sr-probe-out-of-range:
  zh-Hans: 探头 {probe} 不在 {bytes} 字节范围内。
  zh-Hant: 探棒 {probe} 不在 {bytes} 位元組範圍內。
sr-channel-lengths-differ:
  zh-Hans: 各通道的采样点数不同。
  zh-Hant: 各通道的取樣點數不同。
sr-no-device:
  zh-Hans: 其元数据未描述任何设备。
  zh-Hant: 其中繼資料未描述任何裝置。
sr-version-unknown:
  zh-Hans: 会话的版本是“{version}”，而只能读取 1 和 2。请导出为 VCD。
  zh-Hant: 工作階段的版本是「{version}」，而只能讀取 1 與 2。請匯出為 VCD。
sr-samples-missing:
  zh-Hans: 缺少“{entry}”中的采样数据。
  zh-Hant: 缺少「{entry}」中的取樣資料。
isf-coding-unknown:
  zh-Hans: 其采样数据的编码是“{coding}”，不能读取。请保存为 CSV。
  zh-Hant: 其取樣資料的編碼是「{coding}」，無法讀取。請儲存為 CSV。
isf-curve-size-wrong:
  zh-Hans: 文件头给出 {points} 个点，但曲线有 {bytes} 字节。
  zh-Hant: 標頭記載 {points} 個點，但曲線有 {bytes} 位元組。
isf-math-channel:
  zh-Hans: '{channel} 是示波器运算得到的，从中看不出是否削顶。'
  zh-Hant: '{channel} 是示波器運算得到的，從中看不出是否截波。'
isf-curve-is-text:
  zh-Hans: 曲线是以文本写入的。请用二进制编码保存，或保存为 CSV。
  zh-Hant: 曲線是以文字寫入的。請用二進位編碼儲存，或儲存為 CSV。
isf-curve-missing:
  zh-Hans: 文件头之后没有曲线。
  zh-Hant: 標頭之後沒有曲線。
isf-curve-length-missing:
  zh-Hans: 其曲线没有给出长度。
  zh-Hant: 其曲線未標明長度。
isf-setting-missing:
  zh-Hans: 其文件头中没有 {key} 的数值。
  zh-Hant: 其標頭中沒有 {key} 的數值。
tek-wfm-not-analog:
  zh-Hans: 此 Tektronix .wfm 中不是模拟通道的采样数据。请保存通道本身，或保存为 CSV。
  zh-Hant: 此 Tektronix .wfm 中不是類比通道的取樣資料。請儲存通道本身，或儲存為 CSV。
tek-wfm-checksum-wrong:
  zh-Hans: 此 .wfm 的校验和缺失或不符，文件可能已损坏。请重新复制，或保存为 CSV。
  zh-Hant: 此 .wfm 的檢查碼遺失或不符，檔案可能已損毀。請重新複製，或儲存為 CSV。
tek-wfm-version-unknown:
  zh-Hans: 此 Tektronix .wfm 的版本是“{version}”，而只能读取 001 至 003。请保存为 CSV。
  zh-Hant: 此 Tektronix .wfm 的版本是「{version}」，而只能讀取 001 至 003。請儲存為 CSV。
tek-wfm-curve-misplaced:
  zh-Hans: 其文件头给出的采样数据位置不可能成立。
  zh-Hant: 其標頭記載的取樣資料位置不可能成立。
tek-wfm-type-unknown:
  zh-Hans: 其采样数据的类型是 {type}，每点 {bytes} 字节。
  zh-Hant: 其取樣資料的類型是 {type}，每點 {bytes} 位元組。
tek-wfm-pairs-do-not-fit:
  zh-Hans: 其最小值/最大值对凑不成 {points} 个点。
  zh-Hant: 其最小值/最大值對湊不成 {points} 個點。
wvf-pair-incomplete:
  zh-Hans: Yokogawa 的 .wvf 须与其 .hdr 一起读取，但只找到这一个。请把两者同名放在同一文件夹，或保存为 CSV。
  zh-Hant: Yokogawa 的 .wvf 須與其 .hdr 一起讀取，但只找到這一個。請將兩者以相同名稱放在同一資料夾，或儲存為 CSV。
wvf-header-incomplete:
  zh-Hans: 文件头缺少波形、字节序或数据偏移。
  zh-Hant: 標頭缺少波形、位元組順序或資料位移。
wvf-type-unknown:
  zh-Hans: “{channel}”的采样数据类型是“{type}”，不能读取。请保存为 CSV。
  zh-Hant: 「{channel}」的取樣資料類型是「{type}」，無法讀取。請儲存為 CSV。
wvf-setting-missing:
  zh-Hans: 文件头没有为每条波形各给出一个 {key}。
  zh-Hant: 標頭未替每條波形各記載一個 {key}。
yokogawa-several-blocks:
  zh-Hans: 文件头给出 {blocks} 个数据块，而只能读取单个数据块的文件。请只保存历史中的一条记录。
  zh-Hant: 標頭記載 {blocks} 個區塊，而只能讀取單一區塊的檔案。請只儲存歷史中的一筆記錄。

# Each maker's CSV
benchvue-groups-left-out:
  zh-Hans: 只读取第一组波形。已略去：{channels}。
  zh-Hant: 只讀取第一組波形。已略過：{channels}。
digilent-not-scope:
  zh-Hans: 这是 WaveForms 中“{instrument}”的导出文件，不是示波器采集。请从 Scope 仪器导出采集数据。
  zh-Hant: 這是 WaveForms 中「{instrument}」的匯出檔，不是示波器擷取。請從 Scope 儀器匯出擷取資料。
digilent-no-rows:
  zh-Hans: 注释之后没有内容。
  zh-Hant: 註解之後沒有內容。
digilent-no-headings:
  zh-Hans: 各列没有标题。导出时请带上标签。
  zh-Hant: 各欄沒有標題。匯出時請包含標籤。
gw-instek-codes:
  zh-Hans: 这是记录转换器码值的 GW Instek CSV，其中未说明一个码值是多少伏。请保存为“Detail CSV”。
  zh-Hant: 這是記錄轉換器碼值的 GW Instek CSV，其中未說明一個碼值是多少伏特。請儲存為「Detail CSV」。
gw-instek-position-not-zero:
  zh-Hans: 如果示波器做不到，请把其垂直位置设为 0 后重新保存。
  zh-Hant: 若示波器做不到，請將其垂直位置設為 0 後重新儲存。
gw-instek-no-rows:
  zh-Hans: “Waveform Data”行之后没有数据行。
  zh-Hant: 「Waveform Data」列之後沒有資料列。
hantek-logic-export:
  zh-Hans: 这是 Hantek 逻辑输入的 CSV，panelcheck 不能读取。请用 CH1 和 CH2 采集信号。
  zh-Hant: 這是 Hantek 邏輯輸入的 CSV，panelcheck 無法讀取。請用 CH1 與 CH2 擷取訊號。
hantek-no-rows:
  zh-Hans: 设置之后没有数据行。
  zh-Hant: 設定之後沒有資料列。
keysight-units-row-missing:
  zh-Hans: 缺少单位行。
  zh-Hant: 缺少單位列。
keysight-channel-repeated:
  zh-Hans: 通道“{channel}”的第二张表从这里开始。一个文件请只保存一次采集。
  zh-Hant: 通道「{channel}」的第二張表從這裡開始。一個檔案請只儲存一次擷取。
keysight-tables-left-out:
  zh-Hans: 从第 {firstLine} 行起，文件中还有其他表（{channels}），已略去。
  zh-Hant: 從第 {firstLine} 行起，檔案中還有其他表（{channels}），已略過。
lvm-default-interval:
  zh-Hans: 各行间隔 1 s，而 LabVIEW 在没有时间信息时也会这样写。请按真实时间保存波形。
  zh-Hant: 各列間隔 1 s，而 LabVIEW 在沒有時間資訊時也會這樣寫。請依真實時間儲存波形。
lvm-heading-missing:
  zh-Hans: 没有以 X_Value 开头的行。
  zh-Hant: 沒有以 X_Value 開頭的列。
lvm-too-many-intervals:
  zh-Hans: Delta_X 行的单元格比通道多。用逗号作小数点时，请以制表符分隔保存。
  zh-Hant: Delta_X 列的儲存格比通道多。以逗號當小數點時，請以定位字元分隔儲存。
lvm-no-channel:
  zh-Hans: 其文件头中没有带采样数据的通道。
  zh-Hant: 其標頭中沒有帶取樣資料的通道。
lvm-text-among-rows:
  zh-Hans: “{text}”既不是时间，也不是文件头的一部分。请删除此行，或重新保存文件。
  zh-Hant: 「{text}」既不是時間，也不是標頭的一部分。請刪除此行，或重新儲存檔案。
lvm-segment-differs:
  zh-Hans: 这里开始了新的分段，其 {key} 与前一段不衔接。一个文件请只保存一次采集，只带一个文件头。
  zh-Hant: 這裡開始了新的分段，其 {key} 與前一段不連續。一個檔案請只儲存一次擷取，只帶一個標頭。
lecroy-heading-missing:
  zh-Hans: 缺少“Time, Ampl”行。
  zh-Hant: 缺少「Time, Ampl」列。
owon-heading-missing:
  zh-Hans: 没有以“index”开头的行。
  zh-Hant: 沒有以「index」開頭的列。
owon-unit-missing:
  zh-Hans: 标题“{heading}”没有单位。
  zh-Hant: 標題「{heading}」沒有單位。
owon-interval-unclear:
  zh-Hans: 它给出的不是单一的时间间隔，而是“{intervals|list spaced}”。
  zh-Hant: 它記載的不是單一的時間間隔，而是「{intervals|list spaced}」。
owon-position-not-zero:
  zh-Hans: 此 OWON CSV 中 {channel} 的垂直位置不是 0，其数据可能从该位置算起。请把垂直位置设为 0 后重新保存。
  zh-Hant: 此 OWON CSV 中 {channel} 的垂直位置不是 0，其資料可能從該位置起算。請將垂直位置設為 0 後重新儲存。
owon-rows-differ-from-screen:
  zh-Hans: '{channel} 的数据与其上方的 Average 或 PK-PK 不符，比例存疑。请停止示波器后重新保存，或使用 1X 探头。'
  zh-Hant: '{channel} 的資料與其上方的 Average 或 PK-PK 不符，比例有疑慮。請停止示波器後重新儲存，或使用 1X 探棒。'
rigol-t0-missing:
  zh-Hans: 它没有时间列，也没有 t0 和 tInc 的值。
  zh-Hant: 它沒有時間欄，也沒有 t0 與 tInc 的值。
rigol-start-missing:
  zh-Hans: 缺少 Start 和 Increment 的值。
  zh-Hant: 缺少 Start 與 Increment 的值。
saleae-protocol-table:
  zh-Hans: 这是协议解码数据表，不是波形。请导出各通道的原始数据。
  zh-Hant: 這是協定解碼資料表，不是波形。請匯出各通道的原始資料。
sigrok-no-rows:
  zh-Hans: 它没有采样数据行。
  zh-Hant: 它沒有取樣資料列。
sigrok-channel-count-differs:
  zh-Hans: 它列出 {channels} 个通道，却有 {columns} 列通道数据。
  zh-Hant: 它列出 {channels} 個通道，卻有 {columns} 欄通道資料。
sigrok-no-timebase:
  zh-Hans: 文件既没有时间也没有采样率。请改为把会话保存为 .sr。
  zh-Hant: 檔案既沒有時間也沒有取樣率。請改將工作階段儲存為 .sr。
tek-time-row-missing:
  zh-Hans: 没有以 TIME 开头的行。
  zh-Hant: 沒有以 TIME 開頭的列。
yokogawa-no-rows:
  zh-Hans: 设置之后没有数据行。
  zh-Hant: 設定之後沒有資料列。

# Any CSV
csv-no-heading:
  zh-Hans: 文件没有标题；第一列按以秒为单位的时间处理。
  zh-Hant: 檔案沒有標題；第一欄視為以秒為單位的時間。
csv-no-rows-after-heading:
  zh-Hans: 标题之后没有数据行。请保存完整的波形。
  zh-Hant: 標題之後沒有資料列。請儲存完整的波形。
csv-time-cell-unreadable:
  zh-Hans: “{heading}”下的“{text}”既不是时间也不是其单位。请把时间写成纯数字，单位写在标题中。
  zh-Hant: 「{heading}」下的「{text}」既不是時間也不是其單位。請將時間寫成純數字，單位寫在標題中。
csv-no-time-column:
  zh-Hans: 没有哪一列明确是时间。请连同时间一起保存波形，并把该列标题写成“time (s)”“time (ms)”之类。
  zh-Hant: 沒有哪一欄明確是時間。請連同時間一起儲存波形，並將該欄標題寫成「time (s)」、「time (ms)」之類。
csv-several-time-columns:
  zh-Hans: '{headings|quoted} 都可能是时间。请只保留一列。'
  zh-Hant: '{headings|quoted} 都可能是時間。請只保留一欄。'
csv-unnamed-column-left-out:
  zh-Hans: 第 {column} 列不是通道，已略去。
  zh-Hant: 第 {column} 欄不是通道，已略過。
csv-column-left-out:
  zh-Hans: 第 {column} 列（{name}）不是通道，已略去。
  zh-Hant: 第 {column} 欄（{name}）不是通道，已略過。
csv-last-pair-cut:
  zh-Hans: 最后一个时刻只有最小值，没有最大值。
  zh-Hant: 最後一個時間點只有最小值，沒有最大值。
csv-digits-may-be-grouped:
  zh-Hans: “{text}”中的符号可能是小数点，也可能是千位分隔符。保存时请不要用千位分隔符。
  zh-Hant: 「{text}」中的符號可能是小數點，也可能是千分位符號。儲存時請不要用千分位符號。
csv-column-has-two-units:
  zh-Hans: “{name}”有两个单位：{units|quoted}。请只保留正确的一个。
  zh-Hant: 「{name}」有兩個單位：{units|quoted}。請只保留正確的一個。
csv-interval-unreadable:
  zh-Hans: 其采样间隔是“{interval}”。
  zh-Hant: 其取樣間隔是「{interval}」。
csv-interval-too-coarse:
  zh-Hans: 文件没有时间，采样间隔也只写成 {interval}，位数太少。请带时间列保存，或降低采样率。
  zh-Hant: 檔案沒有時間，取樣間隔也只寫成 {interval}，位數太少。請含時間欄儲存，或降低取樣率。
csv-interval-rounded:
  zh-Hans: 采样间隔被舍入为 {interval}，时间可能有 {percent} % 的误差。
  zh-Hant: 取樣間隔被捨入為 {interval}，時間可能有 {percent} % 的誤差。
csv-decimal-marks-mixed:
  zh-Hans: “{text}”的小数点符号与前面的数字不同。请统一用点或逗号，且不要用千位分隔符。
  zh-Hant: 「{text}」的小數點符號與前面的數字不同。請統一用句點或逗號，且不要用千分位符號。
csv-row-too-wide:
  zh-Hans: 此行的列数多于标题的 {columns} 列。请为每一列命名；用逗号作小数点时，请以分号分隔。
  zh-Hant: 此列的欄數多於標題的 {columns} 欄。請為每一欄命名；以逗號當小數點時，請以分號分隔。
csv-last-row-short:
  zh-Hans: 最后一行应有 {columns} 列，只有 {found} 列。
  zh-Hant: 最後一列應有 {columns} 欄，只有 {found} 欄。
csv-row-short:
  zh-Hans: 此行应有 {columns} 列，只有 {found} 列。请补全或删除此行，或重新保存波形。
  zh-Hant: 此列應有 {columns} 欄，只有 {found} 欄。請補齊或刪除此列，或重新儲存波形。
csv-last-cell-cut:
  zh-Hans: 第 {column} 列的“{text}”不是数字。
  zh-Hant: 第 {column} 欄的「{text}」不是數字。
csv-cell-not-number:
  zh-Hans: 第 {column} 列的“{text}”不是数字。标题以下请只写数字，不带单位。
  zh-Hant: 第 {column} 欄的「{text}」不是數字。標題以下請只寫數字，不帶單位。
csv-header-unknown:
  zh-Hans: 数字上方的各行不是任何已知仪器的文件头。
  zh-Hant: 數字上方的各行不是任何已知儀器的標頭。
csv-setting-for-heading:
  zh-Hans: “{setting}”像是设置而不是列标题，因此不知道各列的单位。请紧挨数字上方加一行写明各列真实单位的标题，如“time (s),vdd (mV)”，并删除数字旁边的设置。
  zh-Hant: 「{setting}」像是設定而非欄標題，因此不知道各欄的單位。請在數字正上方加一列寫明各欄真實單位的標題，如「time (s),vdd (mV)」，並移除數字旁邊的設定。
csv-too-few-rows:
  zh-Hans: 文件中的数据不足两行。请保存完整的波形。
  zh-Hant: 檔案中的資料不足兩列。請儲存完整的波形。
csv-empty-rows-left-out:
  zh-Hans: 已略去开头或结尾没有数值的 {count} 行。
  zh-Hant: 已略過開頭或結尾沒有數值的 {count} 列。
csv-no-channel-column:
  zh-Hans: 时间列旁没有带标题的数字列。请至少保存一个通道，并带上其名称。
  zh-Hant: 時間欄旁沒有帶標題的數字欄。請至少儲存一個通道，並包含其名稱。
csv-too-many-columns:
  zh-Hans: 文件超过 {limit} 列。请少保存一些。
  zh-Hant: 檔案超過 {limit} 欄。請少儲存一些。
csv-row-without-time:
  zh-Hans: 此行没有有效的时间。请补全或删除。
  zh-Hant: 此列沒有有效的時間。請補齊或刪除。
csv-time-runs-backwards:
  zh-Hans: 时间从 {from} 倒退到 {to}。一个文件请只保存一次采集，各行按时间排序。
  zh-Hant: 時間從 {from} 倒退到 {to}。一個檔案請只儲存一次擷取，各列依時間排序。
csv-time-columns-differ:
  zh-Hans: 第 {column} 列与第 {other} 列的时间不同。时间轴不同的通道请分文件保存。
  zh-Hant: 第 {column} 欄與第 {other} 欄的時間不同。時間軸不同的通道請分開存檔。
csv-fewer-rows-than-stated:
  zh-Hans: 文件头给出 {stated} 个采样点，实际只有 {rows} 个。
  zh-Hant: 標頭記載 {stated} 個取樣點，實際只有 {rows} 個。
csv-more-rows-than-stated:
  zh-Hans: 文件头给出 {stated} 个采样点，实际却有 {rows} 个。
  zh-Hant: 標頭記載 {stated} 個取樣點，實際卻有 {rows} 個。
csv-last-number-cut:
  zh-Hans: 最后一行在最后一个数字写完之前就结束了。
  zh-Hant: 最後一列在最後一個數字寫完之前就結束了。
csv-times-too-coarse:
  zh-Hans: 时间的位数太少，无法区分各行；已按等间隔处理。
  zh-Hant: 時間的位數太少，無法區分各列；已視為等間隔。
csv-interval-unknown:
  zh-Hans: 许多行的时间相同，无法得知采样间隔。请用更多位数保存时间。
  zh-Hant: 許多列的時間相同，無法得知取樣間隔。請用更多位數儲存時間。
csv-interval-differs:
  zh-Hans: 文件头给出的采样间隔是 {statedS} s，但各行间隔 {foundS} s。
  zh-Hant: 標頭記載的取樣間隔是 {statedS} s，但各列間隔 {foundS} s。
csv-repeated-times-spread:
  zh-Hans: 时间相同的各行已在其最后一位的范围内均匀排开。
  zh-Hant: 時間相同的各列已在其最後一位數的範圍內平均排開。
csv-samples-uneven:
  zh-Hans: 采样间隔不均匀；最长的间隔是 {longestS} s。
  zh-Hant: 取樣間隔不均勻；最長的間隔是 {longestS} s。
csv-channel-empty:
  zh-Hans: '{channel} 没有数值，已略去。'
  zh-Hant: '{channel} 沒有數值，已略過。'
csv-logic-not-binary:
  zh-Hans: 逻辑通道“{channel}”有 0 和 1 以外的值。
  zh-Hant: 邏輯通道「{channel}」有 0 與 1 以外的值。
csv-row-numbers-wrong:
  zh-Hans: 第一列的流水号与各行对不上。
  zh-Hant: 第一欄的流水號與各列對不上。
csv-row-numbers-skip:
  zh-Hans: 从流水号看有缺行；采样间隔不均匀。
  zh-Hant: 從流水號看有缺列；取樣間隔不均勻。
csv-channel-unit-unknown:
  zh-Hans: '{channel} 的单位是“{unit}”，不是伏或安；已按原值读取。'
  zh-Hant: '{channel} 的單位是「{unit}」，不是伏特或安培；已依原值讀取。'

# VCD
vcd-time-runs-backwards:
  zh-Hans: '时间从 #{from} 倒退到 #{to}。请重新保存转储。'
  zh-Hant: '時間從 #{from} 倒退到 #{to}。請重新儲存傾印檔。'
vcd-not-a-change:
  zh-Hans: “{text}”不是值的变化。
  zh-Hant: 「{text}」不是值的變化。
vcd-last-value-cut:
  zh-Hans: 最后一个值没有标识符。
  zh-Hant: 最後一個值沒有識別碼。
vcd-signal-undeclared:
  zh-Hans: “{text}”不对应任何已声明的信号。
  zh-Hant: 「{text}」不對應任何已宣告的訊號。
vcd-not-a-time:
  zh-Hans: “{text}”不是时间。
  zh-Hant: 「{text}」不是時間。
vcd-vector-empty:
  zh-Hans: 有一个向量没有任何位。
  zh-Hant: 有一個向量沒有任何位元。
vcd-var-incomplete:
  zh-Hans: 有一个 $var 缺少类型、宽度、标识符或名称。
  zh-Hant: 有一個 $var 缺少類型、寬度、識別碼或名稱。
vcd-no-timescale:
  zh-Hans: 文件没有有效的 $timescale。请添加，如“$timescale 1 ns $end”。
  zh-Hant: 檔案沒有有效的 $timescale。請加入，如「$timescale 1 ns $end」。
vcd-definitions-cut:
  zh-Hans: 它在 $enddefinitions 之前就结束了。
  zh-Hant: 它在 $enddefinitions 之前就結束了。
vcd-section-cut:
  zh-Hans: 有一节没有 $end。
  zh-Hant: 有一個區段沒有 $end。
vcd-wire-too-wide:
  zh-Hans: 单线“{signal}”被赋予了多于一位的值。
  zh-Hant: 單線「{signal}」被指定了多於一個位元的值。
vcd-signal-left-out:
  zh-Hans: '{signal} 既不是电平也不是数字，已略去。'
  zh-Hant: '{signal} 既非準位也非數字，已略過。'
