# Model-made translations of why a file or an action is refused.
lot-locked:
  zh-Hans: 本批次已在另一个工位打开（{host} 上的进程 {pid}）。请在那边关闭它。如果那个工位没有在运行，请删除 {path}。
  zh-Hant: 本批次已在另一個檢驗站開啟（{host} 上的處理程序 {pid}）。請在該處關閉它。若那個檢驗站並未執行，請刪除 {path}。
name-blank:
  zh-Hans: '{what|word}为空。请扫描或输入。'
  zh-Hant: '{what|word}是空白。請掃描或輸入。'
name-has-control-character:
  zh-Hans: '{what|word}含有控制字符。请检查扫码枪的设置，或手工输入。'
  zh-Hant: '{what|word}含有控制字元。請檢查條碼掃描器的設定，或手動輸入。'
name-too-long:
  zh-Hans: '{what|word}超过 {limit} 个字符。是否扫了两次，或扫错了条码？'
  zh-Hant: '{what|word}超過 {limit} 個字元。是否掃了兩次，或掃錯了條碼？'
lot-is-file:
  zh-Hans: 这是文件。请指定存放 lot.yaml 的文件夹。
  zh-Hant: 這是檔案。請指定存放 lot.yaml 的資料夾。
no-lot-file:
  zh-Hans: 此文件夹中没有 lot.yaml。{if misnamed}请重命名 {misnamed}。{else}请添加一个，写上“lot:”和“profile:”。{end}
  zh-Hant: 此資料夾中沒有 lot.yaml。{if misnamed}請將 {misnamed} 重新命名。{else}請新增一個，寫上「lot:」與「profile:」。{end}
too-many-units:
  zh-Hans: 一个批次最多可有 {limit} 片样品。请检查序列号列，或拆分批次。
  zh-Hant: 一個批次最多可有 {limit} 片樣品。請檢查序號欄，或分割批次。
lot-folder-taken:
  zh-Hans: 它已经存在，因此未写入任何内容。请指定一个新文件夹。
  zh-Hant: 它已經存在，因此未寫入任何內容。請指定一個新資料夾。
lot-not-written:
  zh-Hans: 无法在此写入批次（{cause|word}）。请指定其他文件夹。
  zh-Hant: 無法在此寫入批次（{cause|word}）。請指定其他資料夾。

# A lot's terms
plan-needs-size:
  zh-Hans: 抽样方案需要批量（size）。请填写。
  zh-Hant: 抽樣計畫需要批量（size）。請填寫。
plan-or-aql:
  zh-Hans: 采用标准方案请给出“aql”，采用自定方案请给出“plan”，两者只能选一。
  zh-Hant: 採用標準計畫請提供「aql」，採用自訂計畫請提供「plan」，兩者只能擇一。
own-plan-has-level:
  zh-Hans: 自定方案没有检验水平和严格度。请删除它们。
  zh-Hant: 自訂計畫沒有檢驗水準與嚴格度。請移除它們。
auto-needs-supplier:
  zh-Hans: “auto”依据同一供应商的各批次。请填写供应商（supplier）。
  zh-Hant: 「auto」依據同一供應商的各批次。請填寫供應商（supplier）。
ac-not-below-n:
  zh-Hans: “ac”必须小于“n”，否则每一批都会被接收。
  zh-Hant: 「ac」必須小於「n」，否則每一批都會允收。
simple-rule-has-factor:
  zh-Hans: 简单接受规则没有保护带。请删除“factor”。
  zh-Hant: 簡單允收規則沒有防護帶。請移除「factor」。
unknown-check:
  zh-Hans: 未知的检验项目“{id}”。{if near}是否应为 {near}？{end}
  zh-Hant: 不明的檢驗項目「{id}」。{if near}是否應為 {near}？{end}
due-not-a-date:
  zh-Hans: “{text}”不是日期。请按年-月-日填写，如 2027-03-31。
  zh-Hant: 「{text}」不是日期。請依年-月-日填寫，如 2027-03-31。
date-not-comparable:
  zh-Hans: “{text}”无法与校准日期比较。请按年-月-日填写，如 2027-03-31。
  zh-Hant: 「{text}」無法與校正日期比較。請依年-月-日填寫，如 2027-03-31。
condition-unreadable:
  zh-Hans: '{id|condition}写的是“{text}”。请写一个数字及其单位，如 25 {unit}。'
  zh-Hant: '{id|condition}寫的是「{text}」。請寫一個數字及其單位，如 25 {unit}。'
unknown-quantity:
  zh-Hans: 未知的量“{id}”。{if near}是否应为 {near}？{end}
  zh-Hant: 不明的量「{id}」。{if near}是否應為 {near}？{end}
uncertainty-unit-wrong:
  zh-Hans: '{id} 的不确定度请{if unit}以 {unit} 为单位{else}不带单位{end}填写，或用 %。'
  zh-Hant: '{id} 的不確定度請{if unit}以 {unit} 為單位{else}不帶單位{end}填寫，或用 %。'
unknown-capture-name:
  zh-Hans: 波形文件不能叫“{name}”。{if near}是否应为 {near}？{else}名称应以下列之一开头：{kinds}。{end}
  zh-Hant: 波形檔不能叫「{name}」。{if near}是否應為 {near}？{else}名稱應以下列之一開頭：{kinds}。{end}
unknown-signal:
  zh-Hans: 未知的信号“{id}”。{if near}是否应为 {near}？{else}可用的信号：{signals}。{end}
  zh-Hant: 不明的訊號「{id}」。{if near}是否應為 {near}？{else}可用的訊號：{signals}。{end}
probe-does-not-fit:
  zh-Hans: 此{key|word}不适用于 {signal}。请写成 {example} 这样的形式。
  zh-Hant: 此{key|word}不適用於 {signal}。請寫成 {example} 這樣的形式。
scale-or-shunt:
  zh-Hans: 比例（scale）和分流电阻（shunt）只能给出一个。
  zh-Hant: 比例（scale）與分流電阻（shunt）只能提供一個。
unknown-subsample-suite:
  zh-Hans: 未知的检验项目组“{name}”。{if near}是否应为 {near}？{else}本批次的检验项目组有：{names}。{end}
  zh-Hant: 不明的檢驗項目組「{name}」。{if near}是否應為 {near}？{else}本批次的檢驗項目組有：{names}。{end}
subsample-without-checks:
  zh-Hans: 本批次没有检验项目组 {suite|word} 的任何项目。请添加该项目组，或删除此子样本。
  zh-Hant: 本批次沒有檢驗項目組 {suite|word} 的任何項目。請加入該項目組，或移除此子樣本。
no-spec-file:
  zh-Hans: '{path} 处没有{kind|word}。路径从本文件所在的文件夹算起。'
  zh-Hant: '{path} 處沒有{kind|word}。路徑從本檔案所在的資料夾起算。'
unknown-spec:
  zh-Hans: 未知的{kind|word}“{name}”。{if near}是否应为 {near}？{end}内置的有：{shipped}；也可以给出 .yaml 文件的路径。
  zh-Hant: 不明的{kind|word}「{name}」。{if near}是否應為 {near}？{end}內建的有：{shipped}；也可以提供 .yaml 檔案的路徑。

# Any YAML file
yaml-invalid:
  zh-Hans: 不是有效的 YAML：{cause}。{fix|word}
  zh-Hant: 不是有效的 YAML：{cause}。{fix|word}
yaml-key-repeated:
  zh-Hans: 不是有效的 YAML：“{key}”出现了两次。请删除一个，或把两者的内容合并。
  zh-Hant: 不是有效的 YAML：「{key}」出現了兩次。請移除一個，或將兩者的內容合併。
yaml-format-newer:
  zh-Hans: 此文件的格式版本是 {format}，而当前 panelcheck 最高支持 {known}。请升级。
  zh-Hant: 此檔案的格式版本是 {format}，而目前的 panelcheck 最高支援 {known}。請升級。
unknown-key:
  zh-Hans: 未知的键“{key}”。{if near}是否应为 {near}？{else}此处可用的键：{known}。{end}
  zh-Hant: 不明的鍵「{key}」。{if near}是否應為 {near}？{else}此處可用的鍵：{known}。{end}
key-not-a-name:
  zh-Hans: “{key}”不是有效的名称。请使用小写字母、数字和下划线。
  zh-Hant: 「{key}」不是有效的名稱。請使用小寫字母、數字與底線。
key-missing:
  zh-Hans: '{if path}{path} {else}文件{end}缺少“{key}”。请添加。'
  zh-Hant: '{if path}{path} {else}檔案{end}缺少「{key}」。請加入。'
value-of-wrong-type:
  zh-Hans: '{if path}{path} {else}文件{end}是 {found|word}；应为 {wanted|word or}。'
  zh-Hant: '{if path}{path} {else}檔案{end}是 {found|word}；應為 {wanted|word or}。'
value-not-a-choice:
  zh-Hans: '{path} 是 {found|word}；请使用下列之一：{choices}。'
  zh-Hant: '{path} 是 {found|word}；請使用下列之一：{choices}。'
value-empty:
  zh-Hans: '{path} 为空。请填写或删除。'
  zh-Hant: '{path} 是空白。請填寫或移除。'
value-not-valid:
  zh-Hans: '{path} {if comparison}必须 {comparison} {limit}{else}无效（{rule}）{end}。'
  zh-Hant: '{path} {if comparison}必須 {comparison} {limit}{else}無效（{rule}）{end}。'

# A profile
limit-has-no-source:
  zh-Hans: '{id} 的限值没有出处（source）。请注明规格书的章节。'
  zh-Hant: '{id} 的限值沒有出處（source）。請註明規格書的章節。'
limit-unit-wrong:
  zh-Hans: '{id} {if unit}的单位是 {unit}{else}没有单位{end}，无法从 {given} 换算。'
  zh-Hant: '{id} {if unit}的單位是 {unit}{else}沒有單位{end}，無法從 {given} 換算。'
stated-at-misplaced:
  zh-Hans: “stated_at”只用于电流或功耗。请删除。
  zh-Hant: 「stated_at」只用於電流或功耗。請移除。
unknown-supply:
  zh-Hans: 未知的电源“{id}”。{if near}是否应为 {near}？{end}
  zh-Hant: 不明的電源「{id}」。{if near}是否應為 {near}？{end}
formula-unit-wrong:
  zh-Hans: 公式得出的 {id} 用的是它本身的单位。请把单位改为 {unit}。
  zh-Hant: 公式得出的 {id} 用的是它本身的單位。請將單位改為 {unit}。
expect-on-number:
  zh-Hans: '{id} 是数值；“expect”只用于是/否类的量。'
  zh-Hant: '{id} 是數值；「expect」只用於是/否類的量。'
min-or-above:
  zh-Hans: “min”和“above”只能给出一个。
  zh-Hant: 「min」與「above」只能提供一個。
max-or-below:
  zh-Hans: “max”和“below”只能给出一个。
  zh-Hant: 「max」與「below」只能提供一個。
minimum-above-maximum:
  zh-Hans: 下限 {min} 高于上限 {max}，不可能有样品合格。请核对规格书。
  zh-Hant: 下限 {min} 高於上限 {max}，不可能有樣品合格。請核對規格書。
tolerance-needs-typical:
  zh-Hans: 有公差（tolerance）时，典型值（typ）必须是数字。
  zh-Hant: 有公差（tolerance）時，典型值（typ）必須是數字。
tolerance-or-bounds:
  zh-Hans: 公差（tolerance）与上下限（min、max）只能给出一种。
  zh-Hant: 公差（tolerance）與上下限（min、max）只能提供一種。
override-looser:
  zh-Hans: 这比规格书的 {datasheet} 更宽松。规格文件只能收紧或明确限值。如需接收不符合的样品，请记录特采。
  zh-Hant: 這比規格書的 {datasheet} 更寬鬆。規格檔只能加嚴或確定限值。如需允收不符合的樣品，請記錄特採。
point-outside-area:
  zh-Hans: 此点在 {widthMm} x {heightMm} mm 的显示区之外。
  zh-Hant: 此點在 {widthMm} x {heightMm} mm 的顯示區之外。
signal-needs-kind:
  zh-Hans: 信号 {id} 需要“kind”，如 rail 或 level。
  zh-Hant: 訊號 {id} 需要「kind」，如 rail 或 level。
signal-levels-reversed:
  zh-Hans: '{id} 的低电平必须低于其高电平。'
  zh-Hant: '{id} 的低準位必須低於其高準位。'
interval-needs-edges:
  zh-Hans: '{id} 需要起点（from）、终点（to）及其把握程度（edges）。'
  zh-Hant: '{id} 需要起點（from）、終點（to）及其把握程度（edges）。'
interval-steps-differ:
  zh-Hans: '{id} 的两个边沿必须在同一电源的同一次阶跃上。'
  zh-Hant: '{id} 的兩個邊緣必須在同一電源的同一次步階上。'
reference-edid-cut:
  zh-Hans: EDID 必须是十六进制的完整 128 字节块；这里有 {bytes} 字节。请对照规格书核对。
  zh-Hant: EDID 必須是十六進位的完整 128 位元組區塊；這裡有 {bytes} 位元組。請對照規格書核對。
limit-of-unknown-quantity:
  zh-Hans: 未知的量“{id}”。{if near}是否应为 {near}？{end}新的量应写在“quantities”下。
  zh-Hant: 不明的量「{id}」。{if near}是否應為 {near}？{end}新的量應寫在「quantities」下。

# A datasheet
datasheet-too-long:
  zh-Hans: 它超过 {limit} 行。请单独保存一个面板的规格书。
  zh-Hant: 它超過 {limit} 行。請單獨儲存一個面板的規格書。
datasheet-empty:
  zh-Hans: 文件是空的。请重新下载规格书。
  zh-Hant: 檔案是空的。請重新下載規格書。
datasheet-is-web-page:
  zh-Hans: 这是网页，不是 PDF。请用浏览器打开，再从中下载规格书。
  zh-Hant: 這是網頁，不是 PDF。請用瀏覽器開啟，再從中下載規格書。
datasheet-text-too-large:
  zh-Hans: 其文本超过 {limitBytes|size}。请单独保存一个面板的规格书，不含图片。
  zh-Hant: 其文字超過 {limitBytes|size}。請單獨儲存一個面板的規格書，不含圖片。
datasheet-format-unknown:
  zh-Hans: 这不是文本、Markdown 或 PDF。请把规格书保存为其中一种。
  zh-Hant: 這不是文字、Markdown 或 PDF。請將規格書儲存為其中一種。
text-has-no-limits:
  zh-Hans: 未找到限值。规格书需要有以 Min、Typ、Max 为表头的表格。请让每个表格行只占一行。
  zh-Hant: 找不到限值。規格書需要有以 Min、Typ、Max 為表頭的表格。請讓表格的每一列只佔一行。
pdf-has-no-limits:
  zh-Hans: 未找到限值。规格书需要有以 Min、Typ、Max 为表头的表格。如果表格是图片，请先做 OCR（如 ocrmypdf --force-ocr）再导入。
  zh-Hant: 找不到限值。規格書需要有以 Min、Typ、Max 為表頭的表格。若表格是圖片，請先做 OCR（如 ocrmypdf --force-ocr）再匯入。
pdf-not-english:
  zh-Hans: 此 PDF 的文字不是英文，或其字体未说明对应的字母。请向制造商索取英文原件，或先做 OCR（如 ocrmypdf --force-ocr）再导入。
  zh-Hant: 此 PDF 的文字不是英文，或其字型未說明對應的字母。請向製造商索取英文原檔，或先做 OCR（如 ocrmypdf --force-ocr）再匯入。
datasheet-too-many-limits:
  zh-Hans: 其中的限值超过 {limit} 个。请单独保存一个面板的规格书。
  zh-Hant: 其中的限值超過 {limit} 個。請單獨儲存一個面板的規格書。
pdf-is-scan:
  zh-Hans: 此 PDF 没有可读取的文字层：它是扫描件，每页都是图片。请向制造商索取原件，或先做 OCR（如 ocrmypdf）再导入。
  zh-Hant: 此 PDF 沒有可讀取的文字層：它是掃描檔，每頁都是圖片。請向製造商索取原檔，或先做 OCR（如 ocrmypdf）再匯入。
pdf-needs-password:
  zh-Hans: 此 PDF 需要密码。请另存一份没有密码的。
  zh-Hant: 此 PDF 需要密碼。請另存一份沒有密碼的。
pdf-unreadable:
  zh-Hans: 无法读取此 PDF{if page} 的第 {page} 页{end}（{cause}）。请重新下载。
  zh-Hant: 無法讀取此 PDF{if page} 的第 {page} 頁{end}（{cause}）。請重新下載。
pdf-too-many-pages:
  zh-Hans: 此 PDF 有 {pages} 页，上限是 {limit} 页。请单独保存一个面板的页面。
  zh-Hant: 此 PDF 有 {pages} 頁，上限是 {limit} 頁。請單獨儲存一個面板的頁面。
pdf-too-many-letters:
  zh-Hans: 此 PDF 超过 {limit} 个字符。请单独保存一个面板的页面。
  zh-Hant: 此 PDF 超過 {limit} 個字元。請單獨儲存一個面板的頁面。

# The archive and the PDF
input-changed:
  zh-Hans: 判定过程中它发生了变化，因此没有判定结果。请在它保存完毕后重试。
  zh-Hant: 判定過程中它有了變動，因此沒有判定結果。請在它儲存完畢後再試一次。
record-not-written:
  zh-Hans: 无法在此写入记录（{cause|word}），因此没有判定结果。请确认驱动器已连接、有空间且可写入，然后重试，或用 --out 选择其他文件夹。
  zh-Hant: 無法在此寫入記錄（{cause|word}），因此沒有判定結果。請確認磁碟機已連接、有空間且可寫入，然後再試一次，或用 --out 選擇其他資料夾。
ledger-entry-changed:
  zh-Hans: 此台账条目被修改过或被重新编号。
  zh-Hant: 此帳冊項目被修改過或被重新編號。
changed-after-seal:
  zh-Hans: 它在封存后被修改过。请从备份恢复。
  zh-Hant: 它在封存後被修改過。請從備份還原。
run-not-as-sealed:
  zh-Hans: 此判定记录与封存时不一致。请从备份恢复。
  zh-Hant: 此判定記錄與封存時不一致。請從備份還原。
stored-file-unreadable:
  zh-Hans: 无法读取：{cause|word}。
  zh-Hant: 無法讀取：{cause|word}。
stored-file-not-json:
  zh-Hans: 它已损坏：不是 JSON。请从备份恢复。
  zh-Hant: 它已損毀：不是 JSON。請從備份還原。
stored-file-of-other-kind:
  zh-Hans: 这不是 {format} 文件。
  zh-Hant: 這不是 {format} 檔案。
stored-file-newer:
  zh-Hans: 它的版本是 {version}，而当前 panelcheck 最高支持 {known}。请安装新版本。
  zh-Hant: 它的版本是 {version}，而目前的 panelcheck 最高支援 {known}。請安裝新版本。
stored-file-damaged:
  zh-Hans: 它已损坏：{path} {rule}。请从备份恢复。
  zh-Hant: 它已損毀：{path} {rule}。請從備份還原。
replaced-run-unknown:
  zh-Hans: 存档 {archive} 中没有判定记录 {run}。{if near}是否应为 {near}？{else}请从该次报告的页首复制其编号，并核对 --out。{end}
  zh-Hant: 封存庫 {archive} 中沒有判定記錄 {run}。{if near}是否應為 {near}？{else}請從該次報告的頁首複製其編號，並核對 --out。{end}
replaced-run-simulated:
  zh-Hans: 模拟的判定记录与真实的不能互相取代。请核对编号。
  zh-Hant: 模擬的判定記錄與真實的不能互相取代。請核對編號。
earlier-lots-damaged:
  zh-Hans: 以前的批次记录不可信。请从备份恢复存档，或指定严格度。
  zh-Hant: 先前的批次記錄不可信。請從備份還原封存庫，或指定嚴格度。
index-newer:
  zh-Hans: 此索引的版本是 {version}，而当前 panelcheck 最高支持 {known}。请安装新版本。
  zh-Hant: 此索引的版本是 {version}，而目前的 panelcheck 最高支援 {known}。請安裝新版本。
database-unusable:
  zh-Hans: 无法使用数据库（{cause}）。{if isServer}请确认服务器在运行，并核对 URL。{else}如果文件已损坏，可用“panelcheck history rebuild”重建。{end}
  zh-Hant: 無法使用資料庫（{cause}）。{if isServer}請確認伺服器正在執行，並核對 URL。{else}若檔案已損毀，可用「panelcheck history rebuild」重建。{end}
browser-path-wrong:
  zh-Hans: '{setting} 是“{path}”，但没有这个文件。请把它设为 Chromium、Chrome 或 Edge 的路径。'
  zh-Hant: '{setting} 是「{path}」，但沒有這個檔案。請將它設為 Chromium、Chrome 或 Edge 的路徑。'
no-browser:
  zh-Hans: 生成 PDF 需要 Chromium、Chrome 或 Edge，但都未找到。请安装其中之一，或把 {setting} 设为其路径。
  zh-Hant: 產生 PDF 需要 Chromium、Chrome 或 Edge，但都找不到。請安裝其中之一，或將 {setting} 設為其路徑。
browser-did-not-start:
  zh-Hans: 浏览器未能启动（{cause}）。请把 {setting} 设为另一个浏览器。
  zh-Hant: 瀏覽器未能啟動（{cause}）。請將 {setting} 設為另一個瀏覽器。
