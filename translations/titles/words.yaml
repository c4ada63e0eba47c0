# Model-made translations of the words that a reason's parameters hold.
yes: { zh-Hans: 是, zh-Hant: 是 }
no: { zh-Hans: 否, zh-Hant: 否 }
pass: { zh-Hans: 合格, zh-Hant: 合格 }
fail: { zh-Hans: 不合格, zh-Hant: 不合格 }
at-least: { zh-Hans: 至少, zh-Hant: 至少 }
at-most: { zh-Hans: 至多, zh-Hant: 至多 }
no limit: { zh-Hans: 无限值, zh-Hant: 無限值 }
inside the limit: { zh-Hans: 限值内, zh-Hant: 限值內 }
outside the limit: { zh-Hans: 限值外, zh-Hant: 限值外 }
lower: { zh-Hans: 下限, zh-Hant: 下限 }
upper: { zh-Hans: 上限, zh-Hant: 上限 }

# Classes of defect, and severities of inspection
critical: { zh-Hans: 致命, zh-Hant: 嚴重 }
major: { zh-Hans: 主要, zh-Hant: 主要 }
minor: { zh-Hans: 次要, zh-Hant: 次要 }
normal: { zh-Hans: 正常, zh-Hant: 正常 }
tightened: { zh-Hans: 加严, zh-Hant: 加嚴 }
reduced: { zh-Hans: 放宽, zh-Hant: 減量 }

# Parts of a sheet
row: { zh-Hans: 行, zh-Hant: 列 }
column: { zh-Hans: 列, zh-Hant: 欄 }
ignore: { zh-Hans: 不判定, zh-Hant: 不判定 }
no heading: { zh-Hans: 无标题, zh-Hant: 無標題 }
serial: { zh-Hans: 序列号, zh-Hant: 序號 }
attempt: { zh-Hans: 测量次数, zh-Hant: 量測次數 }
quantity: { zh-Hans: 项目名称, zh-Hant: 項目名稱 }
value: { zh-Hans: 数值, zh-Hant: 數值 }
unit: { zh-Hans: 单位, zh-Hant: 單位 }
uncertainty: { zh-Hans: 不确定度, zh-Hant: 不確定度 }

# What a meter's log holds
numbers: { zh-Hans: 数字, zh-Hant: 數字 }
voltage: { zh-Hans: 电压, zh-Hant: 電壓 }
current: { zh-Hans: 电流, zh-Hant: 電流 }
rms voltage: { zh-Hans: 交流电压, zh-Hant: 交流電壓 }
rms current: { zh-Hans: 交流电流, zh-Hant: 交流電流 }
power: { zh-Hans: 功率, zh-Hant: 功率 }
resistance: { zh-Hans: 电阻, zh-Hant: 電阻 }
time: { zh-Hans: 时间, zh-Hant: 時間 }
frequency: { zh-Hans: 频率, zh-Hant: 頻率 }
temperature: { zh-Hans: 温度, zh-Hant: 溫度 }

# Edges
next: { zh-Hans: 下一次, zh-Hant: 下一次 }
on: { zh-Hans: 开启, zh-Hant: 開啟 }
off: { zh-Hans: 关断, zh-Hant: 關閉 }
rises: { zh-Hans: 上升, zh-Hant: 上升 }
falls: { zh-Hans: 下降, zh-Hant: 下降 }
steps up: { zh-Hans: 向上阶跃, zh-Hant: 向上步階 }
steps down: { zh-Hans: 向下阶跃, zh-Hant: 向下步階 }
changes: { zh-Hans: 改变, zh-Hant: 改變 }

# Kinds of file
profile: { zh-Hans: 规格文件, zh-Hant: 規格檔 }
suite: { zh-Hans: 检验项目组, zh-Hant: 檢驗項目組 }
# What is typed
lot's number: { zh-Hans: 批号, zh-Hant: 批號 }
scale: { zh-Hans: 比例, zh-Hant: 比例 }
shunt: { zh-Hans: 分流电阻, zh-Hant: 分流電阻 }
DC mA or A: { zh-Hans: 直流 mA 或 A 档, zh-Hant: 直流 mA 或 A 檔 }
DC V: { zh-Hans: 直流电压档, zh-Hant: 直流電壓檔 }

# Why the disk refused
the disk is full: { zh-Hans: 磁盘已满, zh-Hant: 磁碟已滿 }
the disk quota is used up: { zh-Hans: 磁盘配额已用完, zh-Hant: 磁碟配額已用完 }
a file would be too large: { zh-Hans: 文件会过大, zh-Hant: 檔案會過大 }
permission is denied: { zh-Hans: 没有权限, zh-Hant: 沒有權限 }
the drive is read-only: { zh-Hans: 驱动器是只读的, zh-Hant: 磁碟機是唯讀的 }
part of that path is a file: { zh-Hans: 路径中有一段是文件, zh-Hant: 路徑中有一段是檔案 }
that path, or part of it, is a file: { zh-Hans: 该路径或其中一段是文件, zh-Hant: 該路徑或其中一段是檔案 }
a file is in the way: { zh-Hans: 已有同名文件, zh-Hant: 已有同名檔案 }
that is a file: { zh-Hans: 那是文件, zh-Hant: 那是檔案 }
that is a folder: { zh-Hans: 那是文件夹, zh-Hant: 那是資料夾 }
it is missing: { zh-Hans: 它不存在, zh-Hant: 它不存在 }

# YAML
text: { zh-Hans: 文本, zh-Hant: 文字 }
a number: { zh-Hans: 数字, zh-Hant: 數字 }
a whole number: { zh-Hans: 整数, zh-Hant: 整數 }
true or false: { zh-Hans: true 或 false, zh-Hant: true 或 false }
a list: { zh-Hans: 列表, zh-Hant: 清單 }
a list, as in [a, b]: { zh-Hans: '列表（如 [a, b]）', zh-Hant: '清單（如 [a, b]）' }
keys and values: { zh-Hans: 键值对, zh-Hant: 鍵值對 }
'keys and values, as in { key: value }':
  { zh-Hans: '键值对（如 { key: value }）', zh-Hant: '鍵值對（如 { key: value }）' }
empty: { zh-Hans: 空的, zh-Hant: 空的 }
Check the indentation, brackets and quotes here.:
  { zh-Hans: 请检查此处的缩进、括号和引号。, zh-Hant: 請檢查此處的縮排、括號與引號。 }
Indent with spaces.: { zh-Hans: 请用空格缩进。, zh-Hant: 請用空格縮排。 }
Write a path with forward slashes or in single quotes.:
  { zh-Hans: 路径请用正斜杠书写，或放在单引号中。, zh-Hant: 路徑請用正斜線書寫，或放在單引號中。 }
'Check the indentation, and put quotes around a value that holds ": ".':
  { zh-Hans: '请检查缩进，并给含有“: ”的值加上引号。', zh-Hant: '請檢查縮排，並替含有「: 」的值加上引號。' }
Remove the "---" line.: { zh-Hans: 请删除“---”这一行。, zh-Hant: 請刪除「---」這一行。 }

# The shipped suites, by name
colour: { zh-Hans: 色彩, zh-Hant: 色彩 }
edid: { zh-Hans: EDID, zh-Hant: EDID }
electrical: { zh-Hans: 电气, zh-Hant: 電氣 }
incoming: { zh-Hans: 来料检验, zh-Hant: 進料檢驗 }
interface: { zh-Hans: 接口时序, zh-Hant: 介面時序 }
mechanical: { zh-Hans: 结构尺寸, zh-Hant: 機構尺寸 }
optical: { zh-Hans: 光学, zh-Hant: 光學 }
power-sequence: { zh-Hans: 电源时序, zh-Hant: 電源時序 }
qualification: { zh-Hans: 鉴定检验, zh-Hant: 承認檢驗 }
ratings: { zh-Hans: 绝对最大额定值, zh-Hant: 絕對最大額定值 }
reliability: { zh-Hans: 可靠性, zh-Hant: 可靠度 }
signal-levels: { zh-Hans: 信号电平, zh-Hant: 訊號準位 }
visual: { zh-Hans: 外观, zh-Hant: 外觀 }
