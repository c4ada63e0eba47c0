# Model-made translations of lint's findings, keyed as in flags.yaml. "rule NAME" says what a rule is about, for a finding
# that has no entry of its own.
no value of {id} can be {limit}:
  zh-Hans: '{id} 没有任何数值能满足 {limit}'
  zh-Hant: '{id} 沒有任何數值能滿足 {limit}'
Check the datasheet: { zh-Hans: 请核对规格书, zh-Hant: 請核對規格書 }
'{id} must be {limit}, but only {range} is plausible':
  zh-Hans: '{id} 须为 {limit}，但合理的范围只有 {range}'
  zh-Hant: '{id} 須為 {limit}，但合理的範圍只有 {range}'
Check its unit: { zh-Hans: 请核对单位, zh-Hant: 請核對單位 }
the typical {id} of {value} is outside its own limit, {limit}:
  zh-Hans: '{id} 的典型值 {value} 超出了它自己的限值 {limit}'
  zh-Hant: '{id} 的典型值 {value} 超出了它自己的限值 {limit}'
A value between the two is incomplete until a profile that extends this one chooses one:
  en: A value between the two is incomplete
  zh-Hans: 介于两者之间的值将无法判定
  zh-Hant: 介於兩者之間的值將無法判定
'{id} depends on other values: {limit}':
  zh-Hans: '{id} 取决于其他数值：{limit}'
  zh-Hant: '{id} 取決於其他數值：{limit}'
'{id} must be {limit}: the bound itself fails':
  zh-Hans: '{id} 须为 {limit}：界限值本身不合格'
  zh-Hant: '{id} 須為 {limit}：界限值本身不合格'
'left TBD, and reported without a verdict: {ids}':
  zh-Hans: 待定（TBD），只报告数值而不判定：{ids}
  zh-Hant: 待定（TBD），只報告數值而不判定：{ids}
'marked as provisional by the datasheet: {ids}':
  zh-Hans: 规格书标为暂定值：{ids}
  zh-Hant: 規格書標為暫定值：{ids}
'{id} may be {limit}, which goes beyond {rating}, {range}':
  zh-Hans: '{id} 允许 {limit}，超出了 {rating} 的 {range}'
  zh-Hant: '{id} 允許 {limit}，超出了 {rating} 的 {range}'
the {bound} {current} of {amps} at {volts} is {watts}, above the {most} that {power} allows:
  zh-Hans: '{current} 的{bound} {amps} 乘以 {volts} 为 {watts}，高于 {power} 允许的 {most}'
  zh-Hant: '{current} 的{bound} {amps} 乘以 {volts} 為 {watts}，高於 {power} 允許的 {most}'
A unit can pass {current} and fail {power}:
  zh-Hans: 样品可能 {current} 合格而 {power} 不合格
  zh-Hant: 樣品可能 {current} 合格而 {power} 不合格
the parts may draw {sum} ({parts}), above the {total} that power_total allows:
  zh-Hans: 各部分合计可达 {sum}（{parts}），高于 power_total 允许的 {total}
  zh-Hant: 各部分合計可達 {sum}（{parts}），高於 power_total 允許的 {total}
the typical primaries cover {share} % of NTSC, not the stated {stated} %:
  zh-Hans: 三原色典型值覆盖 NTSC 的 {share} %，而非所写的 {stated} %
  zh-Hant: 三原色典型值涵蓋 NTSC 的 {share} %，而非所寫的 {stated} %
'the "rise" is from white to black: response_rise is the edge where the light falls':
  zh-Hans: “上升”指由白变黑：response_rise 是亮度下降的那个边沿
  zh-Hant: 「上升」指由白轉黑：response_rise 是亮度下降的那個邊緣
the {column} {id} is {total}, but {active} active + {blank} blanking is {sum}:
  zh-Hans: '{id} 的{column}为 {total}，但有效 {active} + 消隐 {blank} 等于 {sum}'
  zh-Hant: '{id} 的{column}為 {total}，但有效 {active} + 遮沒 {blank} 等於 {sum}'
'{id} begins and ends at one edge':
  zh-Hans: '{id} 的起点和终点是同一个边沿'
  zh-Hant: '{id} 的起點和終點是同一個邊緣'
rule empty-range: { zh-Hans: 没有数值能满足此限值。, zh-Hant: 沒有數值能滿足此限值。 }
rule implausible: { zh-Hans: 此限值不合理，请核对单位。, zh-Hant: 此限值不合理，請核對單位。 }
rule typical-outside: { zh-Hans: 典型值超出了它自己的限值。, zh-Hant: 典型值超出了它自己的限值。 }
rule stated-twice: { zh-Hans: 规格书在两处给出了不同的数值。, zh-Hant: 規格書在兩處列出了不同的數值。 }
rule conditional: { zh-Hans: 此限值取决于其他数值。, zh-Hant: 此限值取決於其他數值。 }
rule exclusive: { zh-Hans: 界限值本身不合格。, zh-Hant: 界限值本身不合格。 }
rule tbd: { zh-Hans: 有些限值待定，不予判定。, zh-Hant: 有些限值待定，不予判定。 }
rule provisional: { zh-Hans: 有些限值是暂定值。, zh-Hant: 有些限值是暫定值。 }
rule no-limit:
  zh-Hans: 有些项目没有最小值或最大值，只报告数值而不判定。
  zh-Hant: 有些項目沒有最小值或最大值，只報告數值而不判定。
rule beyond-rating: { zh-Hans: 工作范围超出了绝对最大额定值。, zh-Hant: 工作範圍超出了絕對最大額定值。 }
rule logic-levels: { zh-Hans: 逻辑电平的规定互相矛盾。, zh-Hant: 邏輯準位的規定互相矛盾。 }
rule outline:
  zh-Hans: 外形尺寸容不下有效显示区。长度指水平边。
  zh-Hant: 外形尺寸容不下有效顯示區。長度指水平邊。
rule current-times-voltage: { zh-Hans: 电流乘以电压超过了功耗限值。, zh-Hant: 電流乘以電壓超過了功耗限值。 }
rule parts-above-total: { zh-Hans: 各部分功耗之和超过了总功耗限值。, zh-Hant: 各部分功耗之和超過了總功耗限值。 }
rule unknown-pattern:
  zh-Hans: 工位无法显示此画面，名称可能有误。
  zh-Hant: 檢驗站無法顯示此畫面，名稱可能有誤。
rule active-pixels: { zh-Hans: 有效像素数与面板的像素数不符。, zh-Hant: 有效像素數與面板的像素數不符。 }
rule total-not-sum: { zh-Hans: 总数不等于各部分之和。, zh-Hant: 總數不等於各部分之和。 }
rule clock-and-rate: { zh-Hans: 像素时钟与帧率不符。, zh-Hant: 像素時脈與畫面更新率不符。 }
rule gamut: { zh-Hans: 三原色典型值与所写的色域不符。, zh-Hant: 三原色典型值與所寫的色域不符。 }
rule response-edges: { zh-Hans: “上升”指由白变黑。, zh-Hant: 「上升」指由白轉黑。 }
rule pins: { zh-Hans: 引脚有重复，或差分对不完整。, zh-Hant: 腳位有重複，或差動對不完整。 }
rule same-edges: { zh-Hans: 有时间段使用了相同的边沿。, zh-Hant: 有時間區段使用了相同的邊緣。 }
rule shared-names: { zh-Hans: 两个表格使用了相同的名称。, zh-Hant: 兩個表格使用了相同的名稱。 }
rule edid-checksum:
  zh-Hans: 规格书中 EDID 的校验和或扩展块有问题。
  zh-Hant: 規格書中 EDID 的總和檢查碼或延伸區塊有問題。
rule edid-name:
  zh-Hans: 规格书中 EDID 的名称与型号不完全相符。
  zh-Hant: 規格書中 EDID 的名稱與型號不完全相符。
rule edid-chromaticity:
  zh-Hans: 规格书中 EDID 的色坐标与光学表格不符。
  zh-Hant: 規格書中 EDID 的色度座標與光學表格不符。
rule edid-timing:
  zh-Hans: 规格书中 EDID 的时序与时序表不完全相符。
  zh-Hant: 規格書中 EDID 的時序與時序表不完全相符。
rule edid-size:
  zh-Hans: 规格书中 EDID 的图像尺寸与有效显示区不符。
  zh-Hant: 規格書中 EDID 的影像尺寸與有效顯示區不符。
'partly TBD, and judged by the bounds that are given: {ids}':
  zh-Hans: '部分待定（TBD），按已给出的界限判定：{ids}'
  zh-Hant: '部分待定（TBD），依已列出的界限判定：{ids}'
'{id} may be {limit}, which is far longer than is usual in a power sequence':
  zh-Hans: '{id} 允许 {limit}，远长于电源时序中常见的时间'
  zh-Hant: '{id} 允許 {limit}，遠長於電源時序中常見的時間'
'{id} may be {limit}, a bound that no plausible value ({range}) can fail':
  zh-Hans: '{id} 允许 {limit}，任何合理的数值（{range}）都不会超出此界限'
  zh-Hant: '{id} 允許 {limit}，任何合理的數值（{range}）都不會超出此界限'
'{id} may be {limit}, over ten times away from its typical {value}':
  zh-Hans: '{id} 允许 {limit}，与典型值 {value} 相差十倍以上'
  zh-Hant: '{id} 允許 {limit}，與典型值 {value} 相差十倍以上'
'Check its figure and its unit':
  zh-Hans: '请核对数值和单位'
  zh-Hant: '請核對數值和單位'
rule too-loose: { zh-Hans: 此限值过宽，请核对数值和单位。, zh-Hant: 此限值過寬，請核對數值和單位。 }
