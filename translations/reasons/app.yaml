# The reasons whose fix is a command or a line of lot.yaml, as the app words them: it has a control for each.
# In English, `en` takes the place of the words of the message that `replaces` gives. The Chinese is model-made.

# Questions about a sheet
choose-column-meaning:
  replaces: 'Run "panelcheck answer", or add to lot.yaml a line such as: columns: { {name|yaml}: {ids.0} } or columns: { {name|yaml}: ignore }'
  en: Answer this on the lot's page.
  zh-Hans: 它是 {each ids ，还是 }{ids}（{titles|word}）{end}？请在批次页面回答。
  zh-Hant: 它是 {each ids ，還是 }{ids}（{titles|word}）{end}？請在批次頁面回答。
map-or-ignore-column:
  replaces: 'Add to lot.yaml: columns: { {name|yaml}: {id} } if it is that, or else columns: { {name|yaml}: ignore }'
  en: Say on the lot's page what it is, or that it is not to be judged.
  zh-Hans: 最接近的已知名称是 {id}。请在批次页面指明它是什么，或选择不判定。
  zh-Hant: 最接近的已知名稱是 {id}。請在批次頁面指明它是什麼，或選擇不判定。
rename-or-ignore-column:
  replaces: 'Head it with a name that "panelcheck explain" lists, or if it is not to be judged, add to lot.yaml: columns: { {name|yaml}: ignore }'
  en: Say on the lot's page what it is, or that it is not to be judged.
  zh-Hans: 请在批次页面指明它是什么，或选择不判定。
  zh-Hant: 請在批次頁面指明它是什麼，或選擇不判定。
name-or-ignore-points:
  replaces: 'Run "panelcheck answer", or name each in lot.yaml. To judge none, add: columns: { {each names , }{names|yaml}: ignore{end} }'
  en: Say on the lot's page which points they are, or that they are not to be judged.
  zh-Hans: 请在批次页面指明它们是哪些点，或选择不判定。
  zh-Hant: 請在批次頁面指明它們是哪些點，或選擇不判定。
samples-without-serials:
  replaces: 'add to lot.yaml: "columns: { {heading}: serial }".'
  en: say so on the lot's page.
  zh-Hans: 样品没有序列号。请补填；如果每一列是一片样品，请在批次页面指明。
  zh-Hant: 樣品沒有序號。請補填；若每一欄是一片樣品，請在批次頁面指明。
no-serial-column:
  replaces: 'name yours in lot.yaml, as in "columns: { {heading}: serial }".'
  en: say on the lot's page which column holds the serials.
  zh-Hans: 没有标题为“serial”的列。请把一列的标题写成“serial”，或在批次页面指明哪一列是序列号。
  zh-Hant: 沒有標題為「serial」的欄。請將一欄的標題寫成「serial」，或在批次頁面指明哪一欄是序號。
ignore-column-if-right:
  replaces: 'add to lot.yaml: columns: { {name|yaml}: ignore }'
  en: choose not to judge "{name}" on the lot's page.
  zh-Hans: 如果理应如此，请在批次页面选择不判定“{name}”。
  zh-Hant: 若理應如此，請在批次頁面選擇不判定「{name}」。
give-readings-or-ignore:
  replaces: 'add to lot.yaml: columns: { {name|yaml}: ignore }'
  en: choose not to judge "{name}" on the lot's page.
  zh-Hans: 请给出读数，或在批次页面选择不判定“{name}”。
  zh-Hant: 請提供讀值，或在批次頁面選擇不判定「{name}」。
show-fault-or-ignore-column:
  replaces: 'add to lot.yaml: columns: { {name|yaml}: ignore }'
  en: choose not to judge "{name}" on the lot's page.
  zh-Hans: 如果它确有故障，请给出能体现故障的读数，例如在 picture_ok 列填“no”。否则请在批次页面选择不判定“{name}”。
  zh-Hant: 若它確有故障，請提供能顯示故障的讀值，例如在 picture_ok 欄填「no」。否則請在批次頁面選擇不判定「{name}」。
set-decimal-mark:
  replaces: 'Set "sheets: { decimal: comma }" (or point) in lot.yaml.'
  en: Choose the decimal mark on the lot's page.
  zh-Hans: 请在批次页面选择小数点符号。
  zh-Hant: 請在批次頁面選擇小數點符號。
serial-encoding-guessed:
  replaces: 'set "sheets: { encoding: ... }" in lot.yaml'
  en: choose the encoding on the lot's page,
  zh-Hans: 序列号“{serial}”是按 {encoding} 编码读取的。如果显示有误，请在批次页面选择编码，或把表格另存为 CSV UTF-8。
  zh-Hant: 序號「{serial}」是以 {encoding} 編碼讀取的。若顯示有誤，請在批次頁面選擇編碼，或將表格另存為 CSV UTF-8。
confirm-serial:
  replaces: "add to lot.yaml: sheets: { serials: ['{serial}'] }"
  en: confirm it on the lot's page.
  zh-Hans: 如果它本来就是对的，请在批次页面确认。
  zh-Hant: 若它原本就是對的，請在批次頁面確認。
confirm-serial-or-set-aside:
  replaces: 'add to lot.yaml: sheets: { serials: [{serial|yaml}] }. If not, add to lot.yaml: set_aside: { {serial|yaml}: your reason }'
  en: confirm its serial on the lot's page. If not, set it aside there.
  zh-Hans: 如果它是样品，请在批次页面确认其序列号；否则请设为不予判定。
  zh-Hant: 若它是樣品，請在批次頁面確認其序號；否則請設為不予判定。

# Files and channels
or-set-aside:
  replaces: 'Or add to lot.yaml: set_aside: { {name|yaml}: your reason }'
  en: Or set it aside on the lot's page.
  zh-Hans: 也可以在批次页面把它设为不予判定。
  zh-Hant: 也可以在批次頁面將它設為不予判定。
no-units:
  replaces: Give each a row in readings.csv or a folder units/<serial>.
  en: Add a sheet of readings, or each unit's files.
  zh-Hans: 本批次没有样品。请添加读数表，或各样品的文件。
  zh-Hant: 本批次沒有樣品。請加入讀值表，或各樣品的檔案。
move-to-unit-folder:
  replaces: A unit's files go in units/<serial>/. Move it there.
  en: Give it a serial under Files, on the lot's page.
  zh-Hans: 请在批次页面的“文件”中为它指定序列号。
  zh-Hant: 請在批次頁面的「檔案」中為它指定序號。
rename-or-move-file:
  replaces: To have it read as a sheet, or to see why it cannot be, begin its name with "readings". A capture goes in units/<serial>/.
  en: Say under Files, on the lot's page, whether it is a sheet of readings or a unit's file.
  zh-Hans: 请在批次页面的“文件”中指明它是读数表，还是某片样品的文件。
  zh-Hant: 請在批次頁面的「檔案」中指明它是讀值表，還是某片樣品的檔案。
no-channel-for-signal:
  replaces: Name it under "captures" in lot.yaml.
  en: Choose its channel under Files, on the lot's page.
  zh-Hans: 没有通道对应 {signal}。请在批次页面的“文件”中选择其通道。
  zh-Hant: 沒有通道對應 {signal}。請在批次頁面的「檔案」中選擇其通道。
needs-signals:
  replaces: name its channels under "captures" in lot.yaml.
  en: choose its channels under Files, on the lot's page.
  zh-Hans: 需要在同一个波形文件中包含 {signals}；请在批次页面的“文件”中选择其通道。
  zh-Hant: 需要在同一個波形檔中包含 {signals}；請在批次頁面的「檔案」中選擇其通道。
channel-not-in-file:
  replaces: lot.yaml puts
  en: The lot has
  zh-Hans: 本批次把 {signal} 指定在 {channel}，但文件中只有 {channels|list 8}。
  zh-Hant: 本批次將 {signal} 指定在 {channel}，但檔案中只有 {channels|list 8}。
channel-not-in-amperes:
  replaces: 'in lot.yaml, as in "{signal}: { channel: {channel}, scale: 10 A/V }".'
  en: under Files, on the lot's page.
  zh-Hans: '{channel} 的单位不是安培。请在批次页面的“文件”中填写探头比例或分流电阻。'
  zh-Hant: '{channel} 的單位不是安培。請在批次頁面的「檔案」中填寫探棒比例或分流電阻。'
channel-scaled-twice:
  replaces: the scale in lot.yaml would be applied twice. Remove it.
  en: its scale would be applied twice. Remove it under Files, on the lot's page.
  zh-Hans: '{channel} 的单位已经是安培，其比例会被重复计算。请在批次页面的“文件”中删除该比例。'
  zh-Hant: '{channel} 的單位已經是安培，其比例會被重複套用。請在批次頁面的「檔案」中移除該比例。'
current-negative:
  replaces: in lot.yaml.
  en: under Files, on the lot's page.
  zh-Hans: 电流为负。请把探头反向，或在批次页面的“文件”中给它设置负的比例。
  zh-Hant: 電流為負。請將探棒反向，或在批次頁面的「檔案」中為它設定負的比例。
polarity-unknown:
  replaces: 'add "response: { photo: { channel: {channel}, scale: -1 } }" under "captures" in lot.yaml. If higher is brighter, add the same with "scale: 1".'
  en: give {channel} a scale of -1 under Files, on the lot's page. If higher is brighter, give it 1.
  zh-Hans: 从波形看不出是否越高越亮，上升和下降可能颠倒。如果越高越暗，请在批次页面的“文件”中把 {channel} 的比例设为 -1；如果越高越亮，请设为 1。
  zh-Hant: 從波形看不出是否越高越亮，上升與下降可能顛倒。若越高越暗，請在批次頁面的「檔案」中將 {channel} 的比例設為 -1；若越高越亮，請設為 1。
capture-state-code-step:
  replaces: 'state one code under "captures" in lot.yaml, as in "vdd: { channel: CH1, scale: 40 mV }".'
  en: give the size of one code as the channel's scale, such as 40 mV.
  zh-Hans: 如果示波器做不到，请测量一个已知电压，并把一个码值的大小填为该通道的比例，如 40 mV。
  zh-Hant: 若示波器做不到，請量測一個已知電壓，並將一個碼值的大小填為該通道的比例，如 40 mV。
hantek-unit-unknown:
  replaces: 'state the unit under "captures" in lot.yaml, as in "vdd: { channel: CH1, scale: 1 mV }".'
  en: give the unit as the channel's scale, such as 1 mV.
  zh-Hans: 这是 Hantek CSV，其设置未说明数值是伏还是毫伏。请对照示波器屏幕，把单位填为该通道的比例，如 1 mV。或紧挨数字上方加一行标题，如“time (s),vdd (mV)”。
  zh-Hant: 這是 Hantek CSV，其設定未說明數值是伏特還是毫伏。請對照示波器螢幕，將單位填為該通道的比例，如 1 mV。或在數字正上方加一列標題，如「time (s),vdd (mV)」。

# The lot's details, and its panel
profile-is-draft:
  replaces: 'Check it against the datasheet, then set "status: reviewed".'
  en: Review it against the datasheet, under Panels.
  zh-Hans: 规格文件 {profile} 还是草稿。请在“面板型号”中对照规格书审核。
  zh-Hant: 規格檔 {profile} 仍是草稿。請在「面板型號」中對照規格書審核。
title-names-other-model:
  replaces: '"profile" in lot.yaml.'
  en: the panel in the lot's details.
  zh-Hans: 表单写的面板型号是 {model}，而本批次的规格文件对应 {expected}。请更正表单，或批次信息中的面板型号。
  zh-Hant: 表單寫的面板型號是 {model}，而本批次的規格檔對應 {expected}。請更正表單，或批次資訊中的面板型號。
cite-replaced-run:
  replaces: 'add to lot.yaml: replaces: { run: {run}, reason: your reason }'
  en: make it a correction on the lot's page.
  zh-Hans: 如果本次判定是对那一次的更正，请在批次页面设为更正。
  zh-Hant: 若本次判定是對那一次的更正，請在批次頁面設為更正。
plan-cannot-reject:
  replaces: Correct "size", or remove "sampling" to judge every unit.
  en: In the lot's details, correct the number delivered, or choose no sampling plan to judge every unit.
  zh-Hans: '{settled} 片中有 {failed} 片存在{if class}{class|word}{end}缺陷。按方案达到 {reject} 片才拒收，而本批次只有 {sampleSize} 片，因此永远不会拒收。请在批次信息中更正到货数量，或不使用抽样方案以逐片判定。'
  zh-Hant: '{settled} 片中有 {failed} 片有{if class}{class|word}{end}缺點。依計畫達 {reject} 片才拒收，而本批次只有 {sampleSize} 片，因此永遠不會拒收。請在批次資訊中更正到貨數量，或不使用抽樣計畫以逐片判定。'
sample-not-named:
  replaces: in lot.yaml under sampling.sample.
  en: in the lot's details.
  zh-Hans: '{settled} 片中有 {failed} 片存在{if class}{class|word}{end}缺陷{if unproved}，另有 {unproved} 片已测量但未证实合格{end}，因此结果取决于哪 {sampleSize} 片是样本。请{if unproved}证实它们合格，或{end}在批次信息中指明样本。'
  zh-Hant: '{settled} 片中有 {failed} 片有{if class}{class|word}{end}缺點{if unproved}，另有 {unproved} 片已量測但未證實合格{end}，因此結果取決於哪 {sampleSize} 片是樣本。請{if unproved}證實它們合格，或{end}在批次資訊中指明樣本。'
record-resumption:
  replaces: in lot.yaml under sampling.resumed.
  en: in the lot's details.
  zh-Hans: 因此暂停检验。供应商采取措施后，请记录在批次信息中。
  zh-Hant: 因此中止檢驗。供應商採取對策後，請記錄在批次資訊中。
reduced-needs-approval:
  replaces: under sampling.reduced_approved.
  en: in the lot's details.
  zh-Hans: 有人在批次信息中批准后，即可采用放宽检验。
  zh-Hant: 有人在批次資訊中核准後，即可採用減量檢驗。

# Rarer ones
channel-has-unit:
  replaces: its scale in lot.yaml
  en: its scale
  zh-Hans: 文件已给出 {channel} 的单位，因此它的比例不能是带单位的量。请删除，或写成 10 或“10 A/V”这样的形式。
  zh-Hant: 檔案已標明 {channel} 的單位，因此它的比例不能是帶單位的量。請移除，或寫成 10 或「10 A/V」這樣的形式。
channel-step-does-not-fit:
  replaces: The scale in lot.yaml
  en: The lot's scale
  zh-Hans: 本批次设置的比例与 {channel} 保存时的垂直档位和单位不符。请对每片样品使用相同的设置。
  zh-Hant: 本批次設定的比例與 {channel} 儲存時的垂直檔位及單位不符。請對每片樣品使用相同的設定。
log-of-several-units:
  replaces: Move it beside lot.yaml, as a sheet of readings.
  en: Make it a sheet of readings under Files, on the lot's page.
  zh-Hans: 其中有多个序列号，不是单片样品的记录。请在批次页面的“文件”中把它改为读数表。
  zh-Hant: 其中有多個序號，不是單片樣品的記錄。請在批次頁面的「檔案」中將它改為讀值表。
