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
