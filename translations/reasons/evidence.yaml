# Model-made translations of what is said about a unit's readings and files.
not-measured:
  zh-Hans: 未测量。请在表格中添加“{id|heading}”列{if inputs}，或提供其输入量 {inputs|list 3}{end}{if kind}，或为该样品添加“{kind}”文件{end}。
  zh-Hant: 未量測。請在表格中新增「{id|heading}」欄{if inputs}，或提供其輸入量 {inputs|list 3}{end}{if kind}，或為該樣品加入「{kind}」檔案{end}。
needs-inputs:
  zh-Hans: 需要 {ids|list 4}。
  zh-Hant: 需要 {ids|list 4}。
formula-has-no-value:
  zh-Hans: 按这些读数，{formula} 算不出结果。请检查 {ids|list 4}。
  zh-Hant: 依這些讀值，{formula} 算不出結果。請檢查 {ids|list 4}。
sources-differ:
  zh-Hans: '{id} 的几个来源不一致：请只保留正确的一个。'
  zh-Hant: '{id} 的幾個來源不一致：請只保留正確的一個。'
read-by-instrument:
  zh-Hans: 由 {instrument} 读取。
  zh-Hant: 由 {instrument} 讀取。
cell-is-placeholder:
  zh-Hans: '{where} 的 {id} 是“{text}”。请填写。'
  zh-Hant: '{where} 的 {id} 是「{text}」。請填寫。'
cell-blank:
  zh-Hans: '{where} 的 {id} 为空。请填写。'
  zh-Hant: '{where} 的 {id} 是空白。請填寫。'
cells-disagree:
  zh-Hans: '{id} 给出了 {count} 个值，包括：{each texts}{places} 为 {texts}{end}。请删除错误的值；如果是复测，请添加“attempt”列。'
  zh-Hant: '{id} 有 {count} 個值，包括：{each texts}{places} 為 {texts}{end}。請移除錯誤的值；若是複測，請新增「attempt」欄。'
result-before-retest:
  zh-Hans: '{where} 的 {id} 是 {input} 复测之前的值。请在第 {attempt} 次测量中给出。'
  zh-Hant: '{where} 的 {id} 是 {input} 複測之前的值。請在第 {attempt} 次量測中提供。'
not-whole:
  zh-Hans: '{value|amount}（{where}）不合理：{id} 应为整数。请更正。'
  zh-Hant: '{value|amount}（{where}）不合理：{id} 應為整數。請更正。'
not-plausible:
  zh-Hans: '{value|amount}（{where}）不合理：{id} 的合理范围是 {min}～{max|limit}。'
  zh-Hant: '{value|amount}（{where}）不合理：{id} 的合理範圍是 {min}～{max|limit}。'
check-leads:
  zh-Hans: 请检查测试线和仪器。
  zh-Hant: 請檢查測試線與儀器。
check-unit:
  zh-Hans: 请检查其单位。
  zh-Hant: 請檢查其單位。
check-reading:
  zh-Hans: 请核对读数。
  zh-Hant: 請核對讀值。
sweep-ends-early:
  zh-Hans: 扫描在 {angle}° 结束，该处对比度为 {contrast|number}。
  zh-Hant: 掃描在 {angle}° 結束，該處對比為 {contrast|number}。
sweep-begins-late:
  zh-Hans: 扫描从 {angle}° 开始，该处对比度为 {contrast|number}。
  zh-Hant: 掃描從 {angle}° 開始，該處對比為 {contrast|number}。
sweep-further:
  zh-Hans: 扫描范围应覆盖对比度 {contrast} 的两侧。
  zh-Hant: 掃描範圍應涵蓋對比 {contrast} 的兩側。
read-contrast-at-limit:
  zh-Hans: 请在限值所在的角度读取对比度。
  zh-Hant: 請在限值所在的角度讀取對比。

# These go on from the words that name a cell.
cell-far-brighter:
  zh-Hans: 比其他各点亮很多倍。是否漏了小数点？请更正。
  zh-Hant: 比其他各點亮很多倍。是否漏了小數點？請更正。
cell-same-at-all-points:
  zh-Hans: 在全部 {count} 个点上都相同，真实面板不会如此。是否仪表处于保持状态，或单元格被批量填充？请逐点测量。
  zh-Hant: 在全部 {count} 個點上都相同，實際面板不會如此。是否儀表處於保持狀態，或儲存格被整排填滿？請逐點量測。
cell-in-shifted-row:
  zh-Hans: 所在行的数值更像是相邻列的。是否漏填或多填了一格？请更正该行。
  zh-Hant: 所在列的數值比較像是相鄰欄的。是否漏填或多填了一格？請更正該列。
cell-far-from-supply:
  zh-Hans: 与该电源的电压相差太大，不会是它的读数。请检查测试线和所在列。
  zh-Hant: 與該電源的電壓相差太大，不會是它的讀值。請檢查測試線與所在欄。
cell-swapped:
  zh-Hans: 更像是 {otherId} 的值，而它的“{otherText}”更像是这里的值。两者是否填反了？请更正。
  zh-Hant: 比較像是 {otherId} 的值，而它的「{otherText}」比較像是這裡的值。兩者是否填反了？請更正。
cell-copied:
  zh-Hans: 是与 {serial} 逐位相同的 {count} 个读数之一。请输入本样品自己的读数。
  zh-Hant: 是與 {serial} 每一位數都相同的 {count} 個讀值之一。請輸入本樣品自己的讀值。

# The form's own verdicts
comment-without-failure:
  zh-Hans: '{serial} 的“{heading}”写着“{text}”，但它没有不合格的项目。'
  zh-Hant: '{serial} 的「{heading}」寫著「{text}」，但它沒有不合格的項目。'
comment-without-readings:
  zh-Hans: '{serial} 的“{heading}”写着“{text}”，但它没有读数。'
  zh-Hant: '{serial} 的「{heading}」寫著「{text}」，但它沒有讀值。'
form-approves-failure:
  zh-Hans: '{serial} 的“{heading}”写着“{text}”，但 {ids|list 6} 不合格。表单是否采用了其他限值？'
  zh-Hant: '{serial} 的「{heading}」寫著「{text}」，但 {ids|list 6} 不合格。表單是否採用了其他限值？'
form-rejects-pass:
  zh-Hans: '{serial} 的 {id} 合格，但“{heading}”写着“{text}”。表单是否采用了其他限值？'
  zh-Hant: '{serial} 的 {id} 合格，但「{heading}」寫著「{text}」。表單是否採用了其他限值？'

# Files and channels
unit-file-not-needed:
  zh-Hans: 本批次没有项目需要它。
  zh-Hant: 本批次沒有項目需要它。
unit-file-gives-nothing:
  zh-Hans: 从此文件中测不出任何结果。
  zh-Hant: 從此檔案中量不出任何結果。
unit-file-is-copy:
  zh-Hans: 它与 {serial} 的一个文件连噪声都相同，不能说明本样品的情况。请测量本样品。
  zh-Hant: 它與 {serial} 的一個檔案連雜訊都相同，無法代表本樣品。請量測本樣品。
capture-entry-in-doubt:
  zh-Hans: '文件名比 lot.yaml 中的条目 {entry} 多出一截，无法确定其通道。请在“captures”下为它单独添加条目：{name|yaml}: { ... }'
  zh-Hant: '檔名比 lot.yaml 中的項目 {entry} 多出一段，無法確定其通道。請在「captures」下為它另外新增項目：{name|yaml}: { ... }'
capture-entry-unused:
  zh-Hans: 没有文件用到“captures”下的条目 {entry}。
  zh-Hant: 沒有檔案用到「captures」下的項目 {entry}。
capture-entry-meant-for:
  zh-Hans: 它是否是为 {files|list count} 写的？请使名称一致，或删除该条目。
  zh-Hant: 它是否是為 {files|list count} 寫的？請讓名稱一致，或移除該項目。
duplicate-channel:
  zh-Hans: 有两个通道都叫 {channel}。请重命名其中一个。
  zh-Hant: 有兩個通道都叫 {channel}。請將其中一個重新命名。
channel-is-current:
  zh-Hans: '{channel} 是电流，不可能是 {signal}。'
  zh-Hant: '{channel} 是電流，不可能是 {signal}。'
channel-empty:
  zh-Hans: '{channel} 没有采样点。该通道是否被关闭了？'
  zh-Hant: '{channel} 沒有取樣點。該通道是否被關閉了？'
signal-switches-too-often:
  zh-Hans: '{signal|signal} 通断超过 {count} 次。请检查其探头及所在通道。'
  zh-Hant: '{signal|signal} 切換超過 {count} 次。請檢查其探棒及所在通道。'
capture-unit-mismatch:
  zh-Hans: 此测量的单位是 {unit}，而 {id} 的单位是 {expectedUnit}。请更正检验项目组。
  zh-Hant: 此量測的單位是 {unit}，而 {id} 的單位是 {expectedUnit}。請更正檢驗項目組。
capture-time-unit-missing:
  zh-Hans: 其时间没有单位，照此全长将是 {durationS|time}。请把该列标题写成“time (ms)”；如果确实是秒，请写成“time (s)”。
  zh-Hant: 其時間沒有單位，照此全長將是 {durationS|time}。請將該欄標題寫成「time (ms)」；若確實是秒，請寫成「time (s)」。
file-has-no-edid:
  zh-Hans: 此文件中没有 EDID。请在面板已连接并通电时重新保存。
  zh-Hant: 此檔案中沒有 EDID。請在面板已連接並通電時重新儲存。
file-is-not-cgats:
  zh-Hans: 这不是 CGATS 或 .ti3 文件。请导出为这类文件，或把数值填入表格。
  zh-Hant: 這不是 CGATS 或 .ti3 檔案。請匯出為這類檔案，或將數值填入表格。
profile-has-no-rise-edge:
  zh-Hans: 规格文件未说明哪个边沿算上升。请添加 methods.response。
  zh-Hant: 規格檔未說明哪個邊緣算上升。請加入 methods.response。

# EDID
edid-corrupt:
  zh-Hans: EDID 已损坏，其内容不可信。请重新读取。
  zh-Hant: EDID 已損毀，其內容不可信。請重新讀取。
edid-many-displays:
  zh-Hans: 转储中有 {count} 个显示器，无法分辨哪个是本样品。请单独保存它的 EDID。
  zh-Hant: 傾印檔中有 {count} 個顯示器，無法分辨哪個是本樣品。請單獨儲存它的 EDID。
profile-has-no-edid:
  zh-Hans: 规格文件中没有“edid”。
  zh-Hant: 規格檔中沒有「edid」。
edid-image-size:
  zh-Hans: EDID 给出 {widthMm} x {heightMm} mm；显示区为 {activeWidthMm} x {activeHeightMm} mm，允许 {slackMm} mm 的取整误差。
  zh-Hant: EDID 記載 {widthMm} x {heightMm} mm；顯示區為 {activeWidthMm} x {activeHeightMm} mm，容許 {slackMm} mm 的捨入誤差。
edid-no-timing:
  zh-Hans: EDID 中没有详细时序。
  zh-Hant: EDID 中沒有詳細時序。
edid-timing-empty:
  zh-Hans: EDID 的第一个时序为空。
  zh-Hant: EDID 的第一個時序是空的。

# Meters' logs
log-of-other-quantity:
  zh-Hans: 其中记录的是 {each headings}{dimensions|word}（{headings|word}）{end}，而不是以 {unit} 为单位的 {id}。请检查仪表的档位和文件名。
  zh-Hant: 其中記錄的是 {each headings}{dimensions|word}（{headings|word}）{end}，而非以 {unit} 為單位的 {id}。請檢查儀表的檔位與檔名。
log-column-unclear:
  zh-Hans: '{headings|quoted} 都可能是 {id}。请把正确的那一列标题写成“{id}”，并在括号中注明单位。'
  zh-Hant: '{headings|quoted} 都可能是 {id}。請將正確的那一欄標題寫成「{id}」，並在括號中註明單位。'
log-on-other-pattern:
  zh-Hans: 它是在 {other|word} 画面下记录的，而 {id} 应在 {pattern|word} 画面下测量。请重新记录。
  zh-Hant: 它是在 {other|word} 畫面下記錄的，而 {id} 應在 {pattern|word} 畫面下量測。請重新記錄。
log-when-steady:
  zh-Hans: 请在同一画面下，等读数稳定后再开始记录。
  zh-Hant: 請在同一畫面下，等讀值穩定後再開始記錄。
log-is-negative:
  zh-Hans: 请对调表笔后重新记录。
  zh-Hant: 請對調測試棒後重新記錄。
log-unit-missing:
  zh-Hans: 其中未说明读数的单位是 {units|list or}。请在标题中写明单位，如“{id} ({unit})”。
  zh-Hant: 其中未說明讀值的單位是 {units|list or}。請在標題中寫明單位，如「{id} ({unit})」。
log-reading-not-plausible:
  zh-Hans: '{value|amount} 对 {id} 来说不合理。'
  zh-Hant: '{value|amount} 對 {id} 而言不合理。'
log-check-set-up:
  zh-Hans: 请检查表笔、电源和记录文件的单位。
  zh-Hant: 請檢查測試棒、電源與記錄檔的單位。
log-mean:
  zh-Hans: '{count} 个读数的平均值，波动范围 {spread|amount}。'
  zh-Hant: '{count} 個讀值的平均值，變動範圍 {spread|amount}。'
log-not-steady:
  zh-Hans: '{count} 个读数的平均值，但读数不稳定：在 {low|amount} 与 {high|amount} 之间变化。'
  zh-Hant: '{count} 個讀值的平均值，但讀值不穩定：在 {low|amount} 與 {high|amount} 之間變動。'
log-unit-inferred:
  zh-Hans: 记录文件未给出单位，已按唯一合理的 {unit} 读取。
  zh-Hant: 記錄檔未標明單位，已依唯一合理的 {unit} 讀取。
log-columns-not-used:
  zh-Hans: 此记录文件只取用了 {id}，未取用 {headings|quoted 4 count}。如需判定某一列，请以其物理量和单位作为标题。
  zh-Hant: 此記錄檔只取用了 {id}，未取用 {headings|quoted 4 count}。如需判定某一欄，請以其物理量與單位作為標題。
