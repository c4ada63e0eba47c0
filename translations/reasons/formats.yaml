# Model-made translations of what is said about EDID dumps, colorimeter files, workbooks and zips.
edid-save-edid-decode-again:
  zh-Hans: 请重新保存 edid-decode 的完整输出。
  zh-Hant: 請重新儲存 edid-decode 的完整輸出。
edid-save-ioreg-again:
  zh-Hans: 请用 `ioreg -l -w0` 重新保存，它不会截断长行。
  zh-Hant: 請用 `ioreg -l -w0` 重新儲存，它不會截斷過長的行。
edid-copy-kernel-log-again:
  zh-Hans: 请从日志中复制每个块的全部八行。
  zh-Hant: 請從記錄檔複製每個區塊的全部八行。
edid-rows-missing:
  zh-Hans: 块 {block} 之前有缺行。
  zh-Hant: 區塊 {block} 之前有缺行。
edid-export-phoenix-again:
  zh-Hans: 请重新导出文件。
  zh-Hant: 請重新匯出檔案。
edid-run-i2cdump-again:
  zh-Hans: 请检查总线编号和线缆，再对地址 0x50 运行 i2cdump。
  zh-Hant: 請檢查匯流排編號與線材，再對位址 0x50 執行 i2cdump。
edid-save-dump-again:
  zh-Hans: 请重新保存完整的转储。
  zh-Hant: 請重新儲存完整的傾印檔。
edid-line-not-a-row:
  zh-Hans: 此行不是表中的数据行。
  zh-Hant: 此行不是表中的資料列。
edid-offset-out-of-order:
  zh-Hans: 偏移 {offset} 与上一行不衔接。
  zh-Hant: 位移 {offset} 與上一列不連續。
edid-row-too-long:
  zh-Hans: 此行比第一行长。
  zh-Hant: 此列比第一列長。
edid-byte-unread:
  zh-Hans: “XX”表示有字节未能读出。
  zh-Hant: 「XX」表示有位元組未能讀出。
edid-row-too-short:
  zh-Hans: 此行缺少字节。
  zh-Hant: 此列缺少位元組。
edid-paste-again:
  zh-Hans: 请重新保存或粘贴完整的 EDID。
  zh-Hant: 請重新儲存或貼上完整的 EDID。
edid-export-registry-again:
  zh-Hans: 请重新导出该显示器的 Device Parameters 注册表项。
  zh-Hant: 請重新匯出該顯示器的 Device Parameters 登錄機碼。
edid-copy-xorg-log-again:
  zh-Hans: 请重新复制完整的 Xorg 日志。
  zh-Hant: 請重新複製完整的 Xorg 記錄檔。
edid-save-xrandr-again:
  zh-Hans: 请重新保存 `xrandr --prop` 的完整输出。
  zh-Hant: 請重新儲存 `xrandr --prop` 的完整輸出。
edid-hex-digits-odd:
  zh-Hans: “{text}”的十六进制位数是奇数。
  zh-Hant: 「{text}」的十六進位位數是奇數。
edid-not-hex:
  zh-Hans: “{text}”不是十六进制。
  zh-Hant: 「{text}」不是十六進位。
edid-copy-as-binary:
  zh-Hans: 请按二进制而不是文本方式重新复制文件。
  zh-Hant: 請以二進位而非文字方式重新複製檔案。
edid-dump-blank:
  zh-Hans: EDID 的每个字节都是 {byte|byte}：没有设备应答，或存储器是空的。请检查线缆和 EDID 的供电后重新读取。
  zh-Hant: EDID 的每個位元組都是 {byte|byte}：沒有裝置回應，或記憶體是空白的。請檢查線材與 EDID 的供電後重新讀取。
edid-dump-partial-block:
  zh-Hans: EDID 有 {bytes} 字节。EDID 由完整的 128 字节块组成，因此该转储不完整或已损坏。
  zh-Hant: EDID 有 {bytes} 位元組。EDID 由完整的 128 位元組區塊組成，因此該傾印檔不完整或已損毀。
edid-dump-breaks-off:
  zh-Hans: EDID 由完整的 128 字节块组成，因此该转储不完整或已损坏。它在 {bytes} 字节后中断：
  zh-Hant: EDID 由完整的 128 位元組區塊組成，因此該傾印檔不完整或已損毀。它在 {bytes} 位元組後中斷：

# Colorimeter files
cgats-row-length-wrong:
  zh-Hans: 此行有 {values} 个值，而字段有 {fields} 个。请重新复制或导出整个文件。
  zh-Hant: 此列有 {values} 個值，而欄位有 {fields} 個。請重新複製或匯出整個檔案。
cgats-no-data-format:
  zh-Hans: 没有 BEGIN_DATA_FORMAT 给出此表的字段。请重新复制或导出整个文件。
  zh-Hant: 沒有 BEGIN_DATA_FORMAT 列出此表的欄位。請重新複製或匯出整個檔案。
cgats-cut-short:
  zh-Hans: 文件在 {keyword} 之前就结束了，并不完整。请重新复制或导出整个文件。
  zh-Hant: 檔案在 {keyword} 之前就結束了，並不完整。請重新複製或匯出整個檔案。
cgats-row-count-wrong:
  zh-Hans: NUMBER_OF_SETS 是 {stated}，但表中有 {count} 行。请重新导出文件；如果编辑过此表，请更正该计数。
  zh-Hant: NUMBER_OF_SETS 是 {stated}，但表中有 {count} 列。請重新匯出檔案；若編輯過此表，請更正該數量。
cgats-field-count-wrong:
  zh-Hans: NUMBER_OF_FIELDS 是 {stated}，但表中有 {count} 个字段。请重新导出文件；如果编辑过此表，请更正该计数。
  zh-Hant: NUMBER_OF_FIELDS 是 {stated}，但表中有 {count} 個欄位。請重新匯出檔案；若編輯過此表，請更正該數量。
cgats-white-luminance-invalid:
  zh-Hans: LUMINANCE_XYZ_CDM2 必须是白色的 X、Y、Z，且 Y 大于 0。请重新导出文件。
  zh-Hant: LUMINANCE_XYZ_CDM2 必須是白色的 X、Y、Z，且 Y 大於 0。請重新匯出檔案。
cgats-not-normalised:
  zh-Hans: NORMALIZED_TO_Y_100 是“YES”，但白色的 Y = {whiteY}。如果读数的单位是 cd/m²，请写“NO”。
  zh-Hant: NORMALIZED_TO_Y_100 是「YES」，但白色的 Y = {whiteY}。若讀值的單位是 cd/m²，請寫「NO」。
cgats-normalised-unclear:
  zh-Hans: NORMALIZED_TO_Y_100 是“{text}”。请写“YES”或“NO”。
  zh-Hant: NORMALIZED_TO_Y_100 是「{text}」。請寫「YES」或「NO」。
cgats-comma-ambiguous:
  zh-Hans: “{text}”中的逗号可能是小数点，也可能是千位分隔符。请用点作小数点，不要用千位分隔符。
  zh-Hant: 「{text}」中的逗號可能是小數點，也可能是千分位符號。請以句點當小數點，不要用千分位符號。
cgats-not-a-number:
  zh-Hans: “{text}”不是可用的数字。请更正，或重新导出文件。
  zh-Hant: 「{text}」不是可用的數字。請更正，或重新匯出檔案。
cgats-drive-scale-unknown:
  zh-Hans: 最大的 RGB 值是 {highest}，看不出满量程是 1、100、255 还是 1023。请按其中一种刻度加入白色色块。
  zh-Hant: 最大的 RGB 值是 {highest}，看不出滿刻度是 1、100、255 還是 1023。請依其中一種刻度加入白色色塊。
cgats-drive-negative:
  zh-Hans: 有一个 RGB 值为负。请重新导出文件。
  zh-Hant: 有一個 RGB 值為負。請重新匯出檔案。
cgats-not-chromaticity:
  zh-Hans: x {x}、y {y} 不是色度坐标。请检查字段顺序。
  zh-Hant: x {x}、y {y} 不是色度座標。請檢查欄位順序。
cgats-readings-relative:
  zh-Hans: 读数是相对于白色的值，得不出以 cd/m² 为单位的亮度。
  zh-Hant: 讀值是相對於白色的值，得不出以 cd/m² 為單位的亮度。
cgats-readings-calibrated:
  zh-Hans: 读数是经过校准曲线测得的，可能不是面板原生的颜色或亮度。
  zh-Hant: 讀值是經過校正曲線量得的，可能不是面板原生的顏色或亮度。
cgats-no-quantity:
  zh-Hans: 从这些色块得不出任何量。请测量全白、全黑、红、绿、蓝。
  zh-Hant: 從這些色塊得不出任何量。請量測全白、全黑、紅、綠、藍。
cgats-no-readings-table:
  zh-Hans: 没有一张表同时包含显示的颜色（RGB_R、RGB_G、RGB_B）和读数（XYZ_X、XYZ_Y、XYZ_Z，或 XYY_X、XYY_Y、XYY_CAPY）。导出读数时请包含这些字段。
  zh-Hant: 沒有一張表同時包含顯示的顏色（RGB_R、RGB_G、RGB_B）與讀值（XYZ_X、XYZ_Y、XYZ_Z，或 XYY_X、XYY_Y、XYY_CAPY）。匯出讀值時請包含這些欄位。
cgats-values-predicted:
  zh-Hans: 此文件中的 XYZ 值是预测值，不是实测值。请使用实测面板得到的 .ti3 文件。
  zh-Hant: 此檔案中的 XYZ 值是預測值，不是實測值。請使用實測面板得到的 .ti3 檔案。
cgats-not-a-display:
  zh-Hans: DEVICE_CLASS 是“{deviceClass}”，即打印机或扫描仪。请使用面板的读数。
  zh-Hant: DEVICE_CLASS 是「{deviceClass}」，即印表機或掃描器。請使用面板的讀值。
cgats-second-table:
  zh-Hans: 这是第二张读数表。请每张表各存一个文件。
  zh-Hant: 這是第二張讀值表。請每張表各存一個檔案。
cgats-whites-differ:
  zh-Hans: 白色的 {count} 个读数相差 {percent} %，已取其平均值。
  zh-Hant: 白色的 {count} 個讀值相差 {percent} %，已取其平均值。

# Sheets and workbooks
sheet-not-text:
  zh-Hans: 这不是文本文件。请把表格保存为 CSV 或 .xlsx。
  zh-Hant: 這不是文字檔。請將表格儲存為 CSV 或 .xlsx。
sheet-line-too-long:
  zh-Hans: 此行超过一百万个字符。这是表格吗？
  zh-Hant: 此行超過一百萬個字元。這是表格嗎？
quote-not-closed:
  zh-Hans: 从这里开始的带引号单元格没有结束引号。请修正引号。
  zh-Hant: 從這裡開始的帶引號儲存格沒有結束引號。請修正引號。
sheet-too-large:
  zh-Hans: 表格最多可有 {rows} 行、{columns} 列、{cells} 个单元格。请删除未用的部分，或将其拆分。
  zh-Hant: 表格最多可有 {rows} 列、{columns} 欄、{cells} 個儲存格。請移除未用的部分，或將其分割。
save-workbook-again:
  zh-Hans: 请重新保存为 Excel 工作簿（.xlsx）或 CSV。
  zh-Hant: 請重新儲存為 Excel 活頁簿（.xlsx）或 CSV。
workbook-part-damaged:
  zh-Hans: 工作簿的 {part} 已损坏。
  zh-Hant: 活頁簿的 {part} 已損毀。
worksheet-missing:
  zh-Hans: 工作簿中缺少工作表“{title}”。
  zh-Hant: 活頁簿中缺少工作表「{title}」。
office-file-damaged:
  zh-Hans: 文件已损坏或不完整。请重新复制，或用 Excel 打开后另存为 .xlsx。
  zh-Hant: 檔案已損毀或不完整。請重新複製，或用 Excel 開啟後另存為 .xlsx。
office-file-encrypted:
  zh-Hans: 文件已加密。请打开它，去掉密码或保护后重新保存。
  zh-Hant: 檔案已加密。請開啟它，移除密碼或保護後重新儲存。
too-many-worksheets:
  zh-Hans: 工作簿最多可有 {worksheets} 个工作表。请将其拆分。
  zh-Hant: 活頁簿最多可有 {worksheets} 個工作表。請將其分割。
xls-too-large:
  zh-Hans: .xls 文件最多可有 {cells} 个单元格。
  zh-Hant: .xls 檔案最多可有 {cells} 個儲存格。
workbook-format-unread:
  zh-Hans: 此文件是 {format} 格式，panelcheck 不能读取。
  zh-Hant: 此檔案是 {format} 格式，panelcheck 無法讀取。
not-a-workbook:
  zh-Hans: 这不是工作簿。
  zh-Hant: 這不是活頁簿。
document-not-a-workbook:
  zh-Hans: 这是 {program} 文件，不是工作簿。请把其中的表格复制到工作簿，再保存为 .xlsx。
  zh-Hant: 這是 {program} 檔案，不是活頁簿。請將其中的表格複製到活頁簿，再儲存為 .xlsx。
unicode-text-damaged:
  zh-Hans: 文件标记为 {encoding}，但已损坏或不完整。请重新保存。
  zh-Hant: 檔案標示為 {encoding}，但已損毀或不完整。請重新儲存。

# These go on from the words that name a cell.
cell-has-nul:
  zh-Hans: 含有 NUL 字符（␀），可能丢失了一部分。请核对后重新输入。
  zh-Hant: 含有 NUL 字元（␀），可能遺失了一部分。請核對後重新輸入。
cell-after-nul:
  zh-Hans: 在本行的一个 NUL 字符之后，可能错了列。请核对此行后重新输入。
  zh-Hant: 在本行的一個 NUL 字元之後，可能落在錯誤的欄。請核對此行後重新輸入。
formula-never-calculated:
  zh-Hans: 是从未计算过的公式。请用 Excel 打开工作簿并保存。
  zh-Hant: 是從未計算過的公式。請用 Excel 開啟活頁簿並儲存。
formula-may-be-stale:
  zh-Hans: 是公式，而工作簿设为手动计算，其结果可能已过时。请在 Excel 中选择“公式 > 计算选项 > 自动”，然后保存。
  zh-Hant: 是公式，而活頁簿設為手動計算，其結果可能已過時。請在 Excel 中選擇「公式 > 計算選項 > 自動」，再儲存。
cell-format-changes-number:
  zh-Hans: 实际存的是 {stored}，但其格式 {format} 显示出另一个数。请把单元格格式设为“常规”，并核对数值。
  zh-Hant: 實際存的是 {stored}，但其格式 {format} 顯示出另一個數。請將儲存格格式設為「通用格式」，並核對數值。

# Zips
zip-damaged:
  zh-Hans: 压缩包已损坏。请重新复制或保存该文件。
  zh-Hant: 壓縮檔已損毀。請重新複製或儲存該檔案。
zip-too-large:
  zh-Hans: 压缩包解压后有 {bytes|size}，上限是 {limitBytes|size}。请减少其内容。
  zh-Hant: 壓縮檔解壓縮後有 {bytes|size}，上限是 {limitBytes|size}。請減少其內容。
zip-entries-too-long:
  zh-Hans: 其各条目合计比文件还长。
  zh-Hant: 其各項目合計比檔案還長。
zip-encrypted:
  zh-Hans: 压缩包已加密。请不加密码保存。
  zh-Hant: 壓縮檔已加密。請不加密碼儲存。
zip-method-unknown:
  zh-Hans: “{entry}”是用方法 {method} 压缩的，不是 deflate。请重新保存文件。
  zh-Hant: 「{entry}」是以方法 {method} 壓縮的，不是 deflate。請重新儲存檔案。
zip-entry-repeated:
  zh-Hans: “{entry}”出现了两次。
  zh-Hant: 「{entry}」出現了兩次。
zip-directory-outside:
  zh-Hans: 其目录指向文件之外。
  zh-Hant: 其目錄指向檔案之外。
zip-no-directory:
  zh-Hans: 它没有目录，因此不完整或不是 ZIP 压缩包。
  zh-Hant: 它沒有目錄，因此不完整或不是 ZIP 壓縮檔。
zip-directory-unreadable:
  zh-Hans: 其目录无法读取。
  zh-Hant: 其目錄無法讀取。
zip-entry-misplaced:
  zh-Hans: “{entry}”不在目录所指的位置。
  zh-Hant: 「{entry}」不在目錄所指的位置。
zip-entry-size-wrong:
  zh-Hans: “{entry}”解压后的大小与声明的不符。
  zh-Hant: 「{entry}」解壓縮後的大小與宣告的不符。
zip-checksum-wrong:
  zh-Hans: “{entry}”的校验和不符。
  zh-Hant: 「{entry}」的檢查碼不符。
