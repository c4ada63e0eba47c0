# Model-made translations of the notices about a whole lot, its terms and its history.
data-not-judged:
  zh-Hans: 有数据未判定。{where}：
  zh-Hant: 有資料未判定。{where}：
more-not-judged:
  zh-Hans: 提示中还有 {count} 项同类情况。
  zh-Hant: 提示中還有 {count} 項同類情況。
out-of-limit:
  zh-Hans: '{id} 超出限值，而本批次的检验项目组不判定它：'
  zh-Hant: '{id} 超出限值，而本批次的檢驗項目組不判定它：'
readings-outside-suites:
  zh-Hans: '{ids|list 12}：已记录，但本批次的检验项目组不判定它们。如需判定，请添加检验项目组。'
  zh-Hant: '{ids|list 12}：已記錄，但本批次的檢驗項目組不判定它們。如需判定，請加入檢驗項目組。'
readings-not-used:
  zh-Hans: '{ids|list 12}：已记录，但此规格文件和这些检验项目组中没有项目用到它们。'
  zh-Hant: '{ids|list 12}：已記錄，但此規格檔與這些檢驗項目組中沒有項目用到它們。'
similar-serials:
  zh-Hans: '{serials|list 6} 被当作不同的样品判定。如果是同一片，请把各处的序列号写成一样；复测请用“attempt”列表示。'
  zh-Hant: '{serials|list 6} 被視為不同的樣品判定。若是同一片，請將各處的序號寫成一致；複測請用「attempt」欄表示。'
more-units-than-size:
  zh-Hans: 批量为 {size}，但有 {units} 个序列号。请更正其中之一。
  zh-Hant: 批量為 {size}，但有 {units} 個序號。請更正其中之一。
sample-has-no-data:
  zh-Hans: 样本中列有 {serials|list 5}，但没有其数据。
  zh-Hant: 樣本中列有 {serials|list 5}，但沒有其資料。
uncertainty-not-used:
  zh-Hans: '{id} 的不确定度未用于任何项目，因为没有被判定的值来自它。请针对表格中给出的读数填写不确定度，或将其删除。'
  zh-Hant: '{id} 的不確定度未用於任何項目，因為沒有受判定的值來自它。請針對表格提供的讀值填寫不確定度，或將其移除。'
guard-band-is-zero:
  zh-Hans: 未填写不确定度，因此保护带为 0。请添加“uncertainty”。
  zh-Hant: 未填寫不確定度，因此防護帶為 0。請加入「uncertainty」。
waiver-not-used:
  zh-Hans: 此特采未涵盖任何不合格项。请核对其序列号和检验项目；未能判定的项目不能特采。
  zh-Hant: 此特採未涵蓋任何不合格項目。請核對其序號與檢驗項目；未能判定的項目不能特採。
suite-limit-not-used:
  zh-Hans: 未采用 {id} 的这个限值，因为规格文件已有限值。如需收紧，请写在继承本规格文件的新规格文件中。
  zh-Hant: 未採用 {id} 的這個限值，因為規格檔已有限值。如需加嚴，請寫在繼承本規格檔的新規格檔中。
suite-limit-would-fail:
  zh-Hans: 未采用 {id} 的这个限值，因为规格文件已有限值。若按此限值，{serials|list 3} 将不合格。如需收紧，请写在继承本规格文件的新规格文件中，否则请删除它。
  zh-Hant: 未採用 {id} 的這個限值，因為規格檔已有限值。若依此限值，{serials|list 3} 將不合格。如需加嚴，請寫在繼承本規格檔的新規格檔中，否則請將其移除。
formula-replaces-shipped:
  zh-Hans: '{id} 按 {formula} 计算，而不是内置的 {shipped}。'
  zh-Hant: '{id} 依 {formula} 計算，而非內建的 {shipped}。'

# A lab's copy of a shipped profile
profile-differs:
  zh-Hans: 此文件与内置规格文件 {profile} 不同：
  zh-Hant: 此檔案與內建規格檔 {profile} 不同：
looser-under-same-name:
  zh-Hans: '它名称相同，却更宽松。请使用“profile: {profile}”；如果它依据的是另一份规格书，请修改其“name”。'
  zh-Hant: '它名稱相同，卻較寬鬆。請使用「profile: {profile}」；若它依據的是另一份規格書，請修改其「name」。'
edited-rule:
  zh-Hans: '{id} 的“{key}”不同。'
  zh-Hant: '{id} 的「{key}」不同。'
edited-edges-weak:
  zh-Hans: '{id} 不按波形判定。'
  zh-Hant: '{id} 不依波形判定。'
edited-bound-added:
  zh-Hans: '{id} 的 {key} 为 {value}（内置：未设置）。'
  zh-Hant: '{id} 的 {key} 為 {value}（內建：未設定）。'
edited-bound-removed:
  zh-Hans: '{id} 的 {key} 未设置（内置：{shipped}）。'
  zh-Hant: '{id} 的 {key} 未設定（內建：{shipped}）。'
edited-bound:
  zh-Hans: '{id} 的 {key} 为 {value}（内置：{shipped}）。'
  zh-Hant: '{id} 的 {key} 為 {value}（內建：{shipped}）。'
edited-points:
  zh-Hans: 测量点不同。
  zh-Hant: 量測點不同。
edited-response-rise:
  zh-Hans: 响应时间的上升沿定义不同。
  zh-Hant: 反應時間的上升緣定義不同。
edited-edid-identity:
  zh-Hans: EDID 的标识不同。
  zh-Hant: EDID 的識別資料不同。
edited-formula:
  zh-Hans: '{id} 的公式不同。'
  zh-Hant: '{id} 的公式不同。'

# The archive
not-indexed:
  zh-Hans: '{cause} 本次判定已封存，稍后会编入索引。'
  zh-Hant: '{cause} 本次判定已封存，稍後會編入索引。'
history-unreadable:
  zh-Hans: 无法读取历史记录，因此未查找本批次及其序列号以前的判定。
  zh-Hant: 無法讀取歷史記錄，因此未查詢本批次及其序號先前的判定。
lot-rejected-before:
  zh-Hans: 本批次曾于 {day} 被拒收（判定记录 {run}）。
  zh-Hant: 本批次曾於 {day} 遭拒收（判定記錄 {run}）。
serials-in-other-lot:
  zh-Hans: '{serials|list 4 count} 也出现在批次 {lot} 中。请确认数据属于本批次。'
  zh-Hant: '{serials|list 4 count} 也出現在批次 {lot} 中。請確認資料屬於本批次。'
serials-in-more-lots:
  zh-Hans: 本批次的序列号还出现在另外 {count} 个批次中。
  zh-Hant: 本批次的序號還出現在另外 {count} 個批次中。
supplier-near-known:
  zh-Hans: 供应商“{supplier}”是新的，而存档中已有“{known}”。如果是同一家，请写成一样。
  zh-Hant: 供應商「{supplier}」是新的，而封存庫中已有「{known}」。若是同一家，請寫成一致。
worker-failed:
  zh-Hans: 工作线程（{worker}）出错：{cause}。主线程已代为完成，结果不受影响。
  zh-Hant: 工作執行緒（{worker}）發生錯誤：{cause}。主執行緒已代為完成，結果不受影響。

# Any file
no-such-file:
  zh-Hans: 没有这个文件。请检查文件名和文件夹。
  zh-Hant: 沒有這個檔案。請檢查檔名與資料夾。
file-is-folder:
  zh-Hans: 这是文件夹。请指定其中的文件。
  zh-Hant: 這是資料夾。請指定其中的檔案。
file-is-device:
  zh-Hans: 这是管道或设备。请将其内容另存为文件。
  zh-Hant: 這是管線或裝置。請將其內容另存為檔案。
file-permission-denied:
  zh-Hans: 没有读取该文件的权限。请修改其权限。
  zh-Hant: 沒有讀取該檔案的權限。請修改其權限。
file-in-use:
  zh-Hans: 文件被其他程序占用。请在该程序中关闭它。
  zh-Hant: 檔案正由其他程式使用。請在該程式中關閉它。
file-too-large:
  zh-Hans: 文件大小为 {bytes|size}，而此类文件的上限是 {limitBytes|size}。请确认文件无误，或减少其内容。
  zh-Hant: 檔案大小為 {bytes|size}，而此類檔案的上限是 {limitBytes|size}。請確認檔案無誤，或減少其內容。
file-shrank:
  zh-Hans: 文件在读取过程中变短了。请等它保存完毕后重试。
  zh-Hant: 檔案在讀取過程中變短了。請等它儲存完畢後再試一次。
file-read-failed:
  zh-Hans: 无法读取文件（{if systemCode}{systemCode}{else}未知错误{end}）。请检查驱动器，或重新复制。
  zh-Hant: 無法讀取檔案（{if systemCode}{systemCode}{else}不明錯誤{end}）。請檢查磁碟機，或重新複製。
