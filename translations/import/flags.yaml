# Model-made translations of the import's flags. Each key is one English sentence without its full stop, in
# which {name} stands for any text. A value is translated in its turn, except {quote}. `en` is how a page words it, where
# that differs. Empty text leaves out a sentence about editing YAML.
page {number}: { zh-Hans: '第 {number} 页', zh-Hant: '第 {number} 頁' }
line {number}: { zh-Hans: '第 {number} 行', zh-Hant: '第 {number} 行' }
section {section} ({place}):
  zh-Hans: 第 {section} 节（{place}）
  zh-Hant: 第 {section} 節（{place}）
a tolerance of {tolerance} ({place}) is taken to cover this row:
  zh-Hans: 假定公差 {tolerance}（{place}）也适用于此行
  zh-Hant: 假定公差 {tolerance}（{place}）也適用於此列
the length is the horizontal side, and on this panel it is the shorter one:
  zh-Hans: 长度指水平边，而此面板的水平边较短
  zh-Hant: 長度指水平邊，而此面板的水平邊較短
it has no unit; {unit} is assumed:
  zh-Hans: 没有单位，假定为 {unit}
  zh-Hant: 沒有單位，假定為 {unit}
a sign cannot be read; "≤" is assumed:
  zh-Hans: 有一个符号无法读出，假定为“≤”
  zh-Hant: 有一個符號無法讀出，假定為「≤」
its maximum is stated on the pattern "{quote}", which the station cannot show:
  zh-Hans: 其最大值对应画面“{quote}”，而工位无法显示该画面
  zh-Hant: 其最大值對應畫面「{quote}」，而檢驗站無法顯示該畫面
its note gives a pattern only for the typical value, so the limit's pattern is assumed:
  zh-Hans: 注释只给出典型值的画面，限值的画面是假定的
  zh-Hant: 註解只提供典型值的畫面，限值的畫面是假定的
'"{quote}" is read as a share of {whole}':
  zh-Hans: “{quote}”被理解为 {whole} 的比例
  zh-Hant: 「{quote}」被理解為 {whole} 的比例
'"{quote}" is not a number': { zh-Hans: '“{quote}”不是数字', zh-Hant: '「{quote}」不是數字' }
'"{quote}" is not in {unit}':
  zh-Hans: “{quote}”的单位不是 {unit}
  zh-Hant: 「{quote}」的單位不是 {unit}
the typical "1" may be a scanned dash:
  zh-Hans: 典型值“1”可能是扫描出的短横线
  zh-Hant: 典型值「1」可能是掃描出的短橫線
it has both a tolerance and a bound: { zh-Hans: 同时有公差和界限, zh-Hant: 同時有公差和界限 }
part of it is TBD: { zh-Hans: 部分数值待定（TBD）, zh-Hant: 部分數值待定（TBD） }
its bounds depend on a typical value that is missing:
  zh-Hans: 其界限取决于典型值，但典型值缺失
  zh-Hant: 其界限取決於典型值，但缺少典型值
the comma in "{quote}" is read as a thousands mark:
  zh-Hans: “{quote}”中的逗号被当作千位分隔符
  zh-Hant: 「{quote}」中的逗號被當作千位分隔符號
'the revision record ({place}) has other figures: "{quote}"':
  zh-Hans: 修订记录（{place}）中的数值不同：“{quote}”
  zh-Hant: 修訂紀錄（{place}）中的數值不同：「{quote}」
'a note ({place}) gives it a tolerance: "{quote}"':
  zh-Hans: 注释（{place}）给出了公差：“{quote}”
  zh-Hant: 註解（{place}）提供了公差：「{quote}」
'a note ({place}) may qualify it: "{quote}"':
  zh-Hans: 注释（{place}）可能对其另有限定：“{quote}”
  zh-Hant: 註解（{place}）可能對其另有限定：「{quote}」
its figures cannot be read: { zh-Hans: 其数值无法读出, zh-Hant: 其數值無法讀出 }
'{count} rows are run together, and are read in order':
  zh-Hans: 有 {count} 行连在一起，已按顺序读取
  zh-Hant: 有 {count} 列連在一起，已依序讀取
the table has several tolerances; add its own:
  zh-Hans: 表中有多个公差，请填写它自己的公差
  zh-Hant: 表中有多個公差，請填寫它自己的公差
'"{quote}" is printed once, and is taken to cover this row':
  zh-Hans: “{quote}”只印了一次，假定也适用于此行
  zh-Hant: 「{quote}」只印了一次，假定也適用於此列
only a merged cell beside it names the quantity:
  zh-Hans: 只有旁边的合并单元格写明了测量项
  zh-Hant: 只有旁邊的合併儲存格寫明了量測項
one figure stands for the rise and the fall, and is taken as their sum:
  zh-Hans: 上升和下降共用一个数值，已当作两者之和
  zh-Hant: 上升和下降共用一個數值，已當作兩者之和
which column each figure is in cannot be told:
  zh-Hans: 无法分辨各数值属于哪一列
  zh-Hant: 無法分辨各數值屬於哪一欄
its one figure may span all the columns: { zh-Hans: 唯一的数值可能横跨所有列, zh-Hant: 唯一的數值可能橫跨所有欄 }
the row has no unit, and may be a uniformity in percent:
  zh-Hans: 此行没有单位，可能是以百分比表示的均匀性
  zh-Hant: 此列沒有單位，可能是以百分比表示的均勻度
the row has no unit of its own; {unit} is assumed:
  zh-Hans: 此行没有自己的单位，假定为 {unit}
  zh-Hant: 此列沒有自己的單位，假定為 {unit}
it cannot be in {unit}: { zh-Hans: '其单位不可能是 {unit}', zh-Hant: '其單位不可能是 {unit}' }
it bounds one side twice: { zh-Hans: 同一侧有两个界限, zh-Hant: 同一側有兩個界限 }
its minimum is above its maximum: { zh-Hans: 其最小值大于最大值, zh-Hant: 其最小值大於最大值 }
no value could meet it: { zh-Hans: 没有数值能满足它, zh-Hant: 沒有數值能滿足它 }
its typical value is outside its limits: { zh-Hans: 其典型值超出了限值, zh-Hant: 其典型值超出了限值 }
a {bound} alone is unusual here: { zh-Hans: '此项很少只有{bound}', zh-Hant: '此項很少只有{bound}' }
'{doubt}, so a column may have slipped':
  zh-Hans: '{doubt}，可能是列错位了'
  zh-Hant: '{doubt}，可能是欄位錯位了'
maximum: { zh-Hans: 最大值, zh-Hant: 最大值 }
minimum: { zh-Hans: 最小值, zh-Hant: 最小值 }
typical: { zh-Hans: 典型值, zh-Hant: 典型值 }
'{figure} is not a plausible figure for it':
  zh-Hans: '{figure} 对此项来说不合理'
  zh-Hant: '{figure} 對此項來說不合理'
its figures are unusually far apart: { zh-Hans: 各数值相差异常大, zh-Hant: 各數值相差異常大 }
an absolute rating has no typical value, so this may be an operating limit:
  zh-Hans: 绝对最大额定值没有典型值，这可能是工作限值
  zh-Hant: 絕對最大額定值沒有典型值，這可能是工作限值
it is stated at {celsius} °C, not at room temperature:
  zh-Hans: 该值对应 {celsius} °C，而非室温
  zh-Hant: 該值對應 {celsius} °C，而非室溫
it is the range of the link's receiver, and the panel's timing may allow less:
  zh-Hans: 这是接口接收端的范围，面板时序允许的范围可能更窄
  zh-Hant: 這是介面接收端的範圍，面板時序允許的範圍可能更窄
the row does not say that {claim}: { zh-Hans: '此行未说明{claim}', zh-Hant: '此列未說明{claim}' }
the gamut is a share of NTSC:
  zh-Hans: 色域是相对于 NTSC 的比例
  zh-Hant: 色域是相對於 NTSC 的比例
the power is that of the logic and the backlight together:
  zh-Hans: 该功耗是逻辑与背光之和
  zh-Hant: 該功耗是邏輯與背光之和
it is taken for the sum of the angles to both sides: { zh-Hans: 已当作两侧视角之和, zh-Hant: 已當作兩側視角之和 }
makers differ in which grey levels they average, so it can only be typed, by the datasheet's own method:
  zh-Hans: 各制造商取平均的灰阶不同，因此只能按规格书的方法测量后手工输入
  zh-Hant: 各製造商取平均的灰階不同，因此只能依規格書的方法量測後手動輸入
the row does not say over how many points, so it can only be typed:
  zh-Hans: 此行未说明测量点数，因此只能手工输入
  zh-Hant: 此列未說明量測點數，因此只能手動輸入
only a note says that it is over {count} points:
  zh-Hans: 只有注释提到它按 {count} 点计算
  zh-Hant: 只有註解提到它依 {count} 點計算
'"%" is printed beside a max/min ratio':
  zh-Hans: 最大/最小比值旁印有“%”
  zh-Hant: 最大/最小比值旁印有「%」
it is neither max/min nor min/max:
  zh-Hans: 它既不是最大/最小，也不是最小/最大
  zh-Hant: 它既不是最大/最小，也不是最小/最大
at most {most} % is taken for (max - min) / max, and written as min/max of at least {least} %:
  zh-Hans: “不超过 {most} %”已当作（最大 − 最小）/ 最大，并改写为最小/最大不低于 {least} %
  zh-Hant: 「不超過 {most} %」已當作（最大 − 最小）/ 最大，並改寫為最小/最大不低於 {least} %
it is read from a sentence: { zh-Hans: 读自一个句子，而非表格, zh-Hant: 讀自一個句子，而非表格 }
it is read from a pin's description: { zh-Hans: 读自引脚说明, zh-Hant: 讀自腳位說明 }
'{where} has another row for it, whose figures were not read':
  zh-Hans: '{where}还有一行与它有关，其数值未读出'
  zh-Hant: '{where}還有一列與它有關，其數值未讀出'
'{where} gives {figures} for the LEDs without their converter':
  zh-Hans: '{where}给出 {figures}，仅指 LED，不含驱动电路'
  zh-Hant: '{where}列出 {figures}，僅指 LED，不含驅動電路'
'{where} gives {figures} in another row':
  zh-Hans: '{where}的另一行给出 {figures}'
  zh-Hant: '{where}的另一列列出 {figures}'
'{where} disagrees: it gives {figures}':
  zh-Hans: '{where}与此不符：它给出 {figures}'
  zh-Hant: '{where}與此不符：它列出 {figures}'
'{where} gives {figures}':
  zh-Hans: '{where}给出 {figures}'
  zh-Hant: '{where}列出 {figures}'
this is the row for {pattern}; {others}:
  zh-Hans: 这是 {pattern} 画面的那一行；另有：{others}
  zh-Hant: 這是 {pattern} 畫面的那一列；另有：{others}
the panel has no converter, so the LEDs' own figure is taken for the backlight's supply:
  zh-Hans: 此面板没有背光驱动电路，因此以 LED 本身的数值作为背光电源的数值
  zh-Hant: 此面板沒有背光驅動電路，因此以 LED 本身的數值作為背光電源的數值
it leaves out the converter's loss, which a measurement at the connector includes:
  zh-Hans: 该值不含驱动电路的损耗，而在连接器处测量时会包含
  zh-Hant: 該值不含驅動電路的損耗，而在連接器處量測時會包含
it is the lamps' power, without an inverter's loss:
  zh-Hans: 这是灯管的功耗，不含逆变器的损耗
  zh-Hant: 這是燈管的功耗，不含變流器的損耗
its figures stand on the line above the name "{quote}":
  zh-Hans: 其数值位于名称“{quote}”的上一行
  zh-Hant: 其數值位於名稱「{quote}」的上一列
its figures share one cell, and are read in order:
  zh-Hans: 各数值在同一单元格内，已按顺序读取
  zh-Hant: 各數值在同一儲存格內，已依序讀取
'"{quote}" may be the number of a note':
  zh-Hans: “{quote}”可能是注释的编号
  zh-Hant: 「{quote}」可能是註解的編號
'"{quote}" gives two figures; the first is taken':
  zh-Hans: “{quote}”有两个数值，已取第一个
  zh-Hant: 「{quote}」有兩個數值，已取第一個
'"{quote}" has a footnote': { zh-Hans: '“{quote}”带有脚注', zh-Hant: '「{quote}」帶有註腳' }
the panel has {count} pixels that way:
  zh-Hans: 面板在该方向有 {count} 个像素
  zh-Hant: 面板在該方向有 {count} 個像素
it is not the sum of the logic and the backlight ({parts}):
  zh-Hans: 它不等于逻辑与背光之和（{parts}）
  zh-Hant: 它不等於邏輯與背光之和（{parts}）
it is not the sum of the logic and the backlight:
  zh-Hans: 它不等于逻辑与背光之和
  zh-Hant: 它不等於邏輯與背光之和
the {column} {id} is {total}, but {active} active + {blank} is {sum}:
  zh-Hans: '{id} 的 {column} 值为 {total}，但有效 {active} + 消隐 {blank} 等于 {sum}'
  zh-Hant: '{id} 的 {column} 值為 {total}，但有效 {active} + 遮沒 {blank} 等於 {sum}'
its minimum is not above the {count} active {unit}:
  zh-Hans: 其最小值不大于有效值 {count} {unit}
  zh-Hant: 其最小值不大於有效值 {count} {unit}
'{power} and {current} disagree: {watts} at {amps} needs {volts}, which {supply} cannot be':
  zh-Hans: '{power} 与 {current} 不符：{watts} 除以 {amps} 得 {volts}，而 {supply} 不可能是该值'
  zh-Hant: '{power} 與 {current} 不符：{watts} 除以 {amps} 得 {volts}，而 {supply} 不可能是該值'
as the columns stand, it reads {figures}:
  zh-Hans: 按现有的列来读，结果是 {figures}
  zh-Hant: 依現有的欄位來讀，結果是 {figures}
'{id} has a limit, so its row is probably near':
  zh-Hans: '{id} 有限值，因此它所在的行可能就在附近'
  zh-Hant: '{id} 有限值，因此它所在的列可能就在附近'
no figures could be read in its section; they may be in a picture:
  zh-Hans: 该章节中未读出数值，数值可能在图片里
  zh-Hant: 該章節中未讀出數值，數值可能在圖片裡
it was not found, and page {page} has no text; it may be a picture of the table:
  zh-Hans: 未找到此项，而第 {page} 页没有文字，可能是表格的图片
  zh-Hant: 未找到此項，而第 {page} 頁沒有文字，可能是表格的圖片
it was not found by name, but this row has the right unit:
  zh-Hans: 按名称未找到，但此行的单位相符
  zh-Hant: 依名稱未找到，但此列的單位相符
it is named beside a figure that was not understood:
  zh-Hans: 其名称旁有一个未能理解的数值
  zh-Hant: 其名稱旁有一個未能理解的數值
it could be {some} or {last}:
  zh-Hans: 它可能是 {some} 或 {last}
  zh-Hant: 它可能是 {some} 或 {last}
it is an absolute rating that no suite checks:
  zh-Hans: 这是绝对最大额定值，没有检验项目组检验它
  zh-Hant: 這是絕對最大額定值，沒有檢驗項目組檢驗它
no suite checks a quantity of this name:
  zh-Hans: 没有检验项目组检验此名称的项目
  zh-Hant: 沒有檢驗項目組檢驗此名稱的項目
its name is like {id}, but its unit is "{quote}":
  zh-Hans: 其名称像 {id}，但单位是“{quote}”
  zh-Hant: 其名稱像 {id}，但單位是「{quote}」
it is named like {id}, and its figures are not numbers:
  zh-Hans: 其名称像 {id}，但内容不是数字
  zh-Hant: 其名稱像 {id}，但內容不是數字
this blanking leaves out the front porch, so it is not the whole:
  zh-Hans: 此消隐期不含前肩，因此不是完整的消隐期
  zh-Hant: 此遮沒期不含前廊，因此不是完整的遮沒期
a sentence limits {id} to a share of {whole}:
  zh-Hans: 有一句话按 {whole} 的比例限定了 {id}
  zh-Hant: 有一句話依 {whole} 的比例限定了 {id}
no Min, Typ and Max were found above it:
  zh-Hans: 其上方未找到 Min、Typ、Max 表头
  zh-Hant: 其上方未找到 Min、Typ、Max 表頭
it is a second supply, which no suite checks:
  zh-Hans: 这是第二路电源，没有检验项目组检验它
  zh-Hant: 這是第二組電源，沒有檢驗項目組檢驗它
it is not length x width x thickness:
  zh-Hans: 它不是“长 × 宽 × 厚”的形式
  zh-Hant: 它不是「長 × 寬 × 厚」的形式
it is the LEDs' own figure, behind the backlight's converter:
  zh-Hans: 这是背光驱动电路之后 LED 本身的数值
  zh-Hant: 這是背光驅動電路之後 LED 本身的數值
it is the current of one string of LEDs; iled is that of all the strings together:
  zh-Hans: 这是单串 LED 的电流，而 iled 是各串之和
  zh-Hant: 這是單串 LED 的電流，而 iled 是各串之和
No power sequence was found: { zh-Hans: 未找到电源时序, zh-Hant: 未找到電源時序 }
No known scheme fits the power sequence:
  zh-Hans: 没有已知的方案与此电源时序相符
  zh-Hant: 沒有已知的方案與此電源時序相符
The edges are assumed from {origins}:
  en: The edges are a guess, from {origins}
  zh-Hans: 边沿是根据{origins}假定的
  zh-Hant: 邊緣是根據{origins}假定的
the scheme {names}: { zh-Hans: '常见方案 {names} ', zh-Hant: '常見方案 {names} ' }
the schemes {first} and {second}:
  zh-Hans: '常见方案 {first} 和 {second} '
  zh-Hant: '常見方案 {first} 和 {second} '
the datasheet's words for {ids}:
  zh-Hans: 规格书对 {ids} 的文字说明
  zh-Hant: 規格書對 {ids} 的文字說明
No edges are proposed for {ids}: { zh-Hans: '未能为 {ids} 建议边沿', zh-Hant: '未能為 {ids} 建議邊緣' }
'Compare "from" and "to" with the drawing near {place}, then set "edges: stated"':
  en: Compare them with the drawing near {place}
  zh-Hans: 请与{place}附近的图对照
  zh-Hant: 請與{place}附近的圖對照
'Set "from" and "to" from the drawing near {place}, and "edges: stated"':
  en: Choose the edges from the drawing near {place}
  zh-Hans: 请按{place}附近的图选择边沿
  zh-Hant: 請依{place}附近的圖選擇邊緣
Until then, only a typed time is judged: { en: '', zh-Hans: '', zh-Hant: '' }
No drawing of this scheme was seen; its edges were reasoned from the limits:
  zh-Hans: 未见过此方案的图，其边沿是由限值推断的
  zh-Hant: 未見過此方案的圖，其邊緣是由限值推斷的
No drawing of T13 to T20 was seen; their edges were reasoned from the limits:
  zh-Hans: 未见过 T13 至 T20 的图，其边沿是由限值推断的
  zh-Hant: 未見過 T13 至 T20 的圖，其邊緣是由限值推斷的
No drawing of the LED table was seen; its edges were reasoned from the limits:
  zh-Hans: 未见过 LED 时序表的图，其边沿是由限值推断的
  zh-Hant: 未見過 LED 時序表的圖，其邊緣是由限值推斷的
Check the voltages of its edges too: { zh-Hans: 请同时核对各边沿的电压, zh-Hant: 請同時核對各邊緣的電壓 }
Its drawing uses T2 and T3 at power-off too; the power-on edges are given:
  zh-Hans: 其图中断电时也用到 T2 和 T3，此处给出的是上电边沿
  zh-Hant: 其圖中斷電時也用到 T2 和 T3，此處列出的是上電邊緣
The {count} points are assumed {distance} from the edges, numbered {numbering} ({reason}):
  zh-Hans: 假定这 {count} 个点距边缘 {distance}，{numbering}编号（{reason}）
  zh-Hant: 假定這 {count} 個點距邊緣 {distance}，{numbering}編號（{reason}）
by rows from the top left: { zh-Hans: 从左上角逐行, zh-Hant: 從左上角逐列 }
by rows from the bottom right: { zh-Hans: 从右下角逐行, zh-Hant: 從右下角逐列 }
from the centre: { zh-Hans: 从中心点开始, zh-Hant: 從中心點開始 }
with the centre last: { zh-Hans: 以中心点为最后一点, zh-Hant: 以中心點為最後一點 }
as the numbers stand near {place}:
  zh-Hans: 依据{place}附近数字的位置
  zh-Hant: 依據{place}附近數字的位置
as the notes suggest: { zh-Hans: 依据注释, zh-Hant: 依據註解 }
as {maker} does elsewhere: { zh-Hans: '依据 {maker} 的惯例', zh-Hant: '依據 {maker} 的慣例' }
the usual way: { zh-Hans: 常见做法, zh-Hant: 常見做法 }
'Compare "at" with the drawing, then set "confidence: stated"':
  en: Compare them with the drawing
  zh-Hans: 请与规格书中的图对照
  zh-Hant: 請與規格書中的圖對照
No places are known for {count} points:
  en: No places are known for {count} points, so their result can only be typed
  zh-Hans: 不知道 {count} 点的位置，因此其结果只能手工输入
  zh-Hant: 不知道 {count} 點的位置，因此其結果只能手動輸入
Add them as "lum{count}" under "points", from the drawing: { en: '', zh-Hans: '', zh-Hant: '' }
The {count} measuring points are left out until the active area is known:
  zh-Hans: 有效显示区未知，因此未起草 {count} 个测量点
  zh-Hant: 有效顯示區未知，因此未草擬 {count} 個量測點
Which response is the "rise" is not said in words ({place}):
  zh-Hans: 文字中未说明哪个方向是“上升”（{place}）
  zh-Hant: 文字中未說明哪個方向是「上升」（{place}）
Which response is the "rise" is not said in words:
  zh-Hans: 文字中未说明哪个方向是“上升”
  zh-Hant: 文字中未說明哪個方向是「上升」
'To judge captures, add methods.response: {keys}': { en: '', zh-Hans: '', zh-Hant: '' }
The "rise" seems to be {direction} in the drawing on {place}:
  zh-Hans: 从{place}的图来看，“上升”似乎是{direction}
  zh-Hant: 從{place}的圖來看，「上升」似乎是{direction}
white-to-black: { zh-Hans: 由白变黑, zh-Hant: 由白轉黑 }
black-to-white: { zh-Hans: 由黑变白, zh-Hant: 由黑轉白 }
Check it: { zh-Hans: 请核对, zh-Hant: 請核對 }
Check both: { zh-Hans: 请两者都核对, zh-Hant: 請兩者都核對 }
The supply's rise time for the inrush test is not said in words ({place}):
  zh-Hans: 文字中未说明浪涌电流测试的电源上升时间（{place}）
  zh-Hant: 文字中未說明湧入電流測試的電源上升時間（{place}）
The supply's rise time for the inrush test is not said in words:
  zh-Hans: 文字中未说明浪涌电流测试的电源上升时间
  zh-Hant: 文字中未說明湧入電流測試的電源上升時間
'Add methods.inrush: {keys}': { en: '', zh-Hans: '', zh-Hant: '' }
The optical tests on {place} give no {missing}:
  zh-Hans: '{place}的光学测试未给出{missing}'
  zh-Hant: '{place}的光學測試未提供{missing}'
room temperature: { zh-Hans: 室温, zh-Hant: 室溫 }
warm-up time: { zh-Hans: 预热时间, zh-Hant: 暖機時間 }
room temperature or {other}: { zh-Hans: '室温和{other}', zh-Hant: '室溫和{other}' }
Add your lab's to "conditions":
  en: You can type your lab's own
  zh-Hans: 可填写本实验室的要求
  zh-Hant: 可填寫本實驗室的要求
There are {pixels} pixels on {place}, but {others} in the EDID:
  zh-Hans: '{place}上的像素数为 {pixels}，而 EDID 中为 {others}'
  zh-Hant: '{place}上的像素數為 {pixels}，而 EDID 中為 {others}'
The number of pixels is taken from the {origin}:
  zh-Hans: 像素数取自 {origin}
  zh-Hant: 像素數取自 {origin}
timing table: { zh-Hans: 时序表, zh-Hant: 時序表 }
The number of pixels was not found: { zh-Hans: 未找到像素数, zh-Hant: 未找到像素數 }
The model was not found: { zh-Hans: 未找到型号, zh-Hant: 未找到型號 }
The maker was not found: { zh-Hans: 未找到制造商, zh-Hant: 未找到製造商 }
The active area was not found: { zh-Hans: 未找到有效显示区, zh-Hant: 未找到有效顯示區 }
Replace 1 x 1 in panel.{key}: { en: '', zh-Hans: '', zh-Hant: '' }
Fill in panel.{key}: { en: '', zh-Hans: '', zh-Hant: '' }
Fill in connector.type: { en: '', zh-Hans: '', zh-Hant: '' }
The model is taken from {place}: { zh-Hans: '型号取自{place}', zh-Hant: '型號取自{place}' }
The cover does not name the maker in text:
  zh-Hans: 封面文字中没有制造商名称
  zh-Hant: 封面文字中沒有製造商名稱
Check that it is {maker}: { zh-Hans: '请核对是否为 {maker}', zh-Hant: '請核對是否為 {maker}' }
The active area is not stated, so it is taken from {origin}:
  zh-Hans: 未写明有效显示区，因此取自 {origin}
  zh-Hant: 未寫明有效顯示區，因此取自 {origin}
'{pixels} pixels on {size} mm ({origin}) would not be square':
  zh-Hans: '{pixels} 个像素分布在 {size} mm（{origin}）上，像素将不是正方形'
  zh-Hant: '{pixels} 個像素分布在 {size} mm（{origin}）上，像素將不是正方形'
The active area is {size} mm by {origin}, but {other} mm by {rival}:
  zh-Hans: 按 {origin}，有效显示区为 {size} mm；但按 {rival} 为 {other} mm
  zh-Hant: 依 {origin}，有效顯示區為 {size} mm；但依 {rival} 為 {other} mm
The type of the connector on {place} was not found:
  zh-Hans: 未找到{place}上连接器的型号
  zh-Hant: 未找到{place}上連接器的型號
'Fill in these pins from the table on {place}: {pins}':
  zh-Hans: 请按{place}的表格填写这些引脚：{pins}
  zh-Hant: 請依{place}的表格填寫這些腳位：{pins}
'Check the names of these pins against the table on {place}: {pins}':
  zh-Hans: 请对照{place}的表格核对这些引脚的名称：{pins}
  zh-Hant: 請對照{place}的表格核對這些腳位的名稱：{pins}
The pin table on {place} cannot be read:
  zh-Hans: '{place}的引脚表无法读出'
  zh-Hant: '{place}的腳位表無法讀出'
To compare panels, add "connector": { en: '', zh-Hans: '', zh-Hant: '' }
The EDID on {place} is TBD:
  zh-Hans: '{place}的 EDID 为待定（TBD）'
  zh-Hant: '{place}的 EDID 為待定（TBD）'
The panel has an EDID ({place}), but its bytes were not found:
  zh-Hans: 此面板有 EDID（{place}），但未找到其字节内容
  zh-Hant: 此面板有 EDID（{place}），但未找到其位元組內容
To check the model by its EDID, add "edid":
  en: So the model will not be checked by its EDID
  zh-Hans: 因此不会通过 EDID 核对型号
  zh-Hant: 因此不會透過 EDID 核對型號
The EDID on {place} calls the panel "{quote}":
  zh-Hans: '{place}的 EDID 将此面板称为“{quote}”'
  zh-Hant: '{place}的 EDID 將此面板稱為「{quote}」'
Keep that in edid.names only if it is enough to know the model:
  en: Keep that name only if it is enough to know the model
  zh-Hans: 仅当该名称足以确定型号时才保留它
  zh-Hant: 僅在該名稱足以確定型號時才保留它
