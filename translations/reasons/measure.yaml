# Model-made translations of what is said about a capture's signals and an EDID.
use-more-volts-per-division:
  zh-Hans: 请调大每格电压后重新采集。
  zh-Hant: 請調大每格電壓後重新擷取。
check-probe-capture-switching:
  zh-Hans: 请检查其探头，并在它切换时采集。
  zh-Hant: 請檢查其探棒，並在它切換時擷取。
check-probe-capture-power:
  zh-Hans: 请检查其探头，并在面板上电或断电时采集。
  zh-Hant: 請檢查其探棒，並在面板上電或斷電時擷取。
signal-clipped:
  zh-Hans: '{signal|signal} 被削顶。'
  zh-Hant: '{signal|signal} 被截波。'
signal-flat:
  zh-Hans: '{signal|signal} 恒为 {volts|V}，没有变化。'
  zh-Hant: '{signal|signal} 固定在 {volts|V}，沒有變化。'
signal-never-switches:
  zh-Hans: '{signal|signal} 在波形中既未开启也未关断。请在面板上电或断电时采集。'
  zh-Hant: '{signal|signal} 在波形中既未開啟也未關閉。請在面板上電或斷電時擷取。'
signal-never-rests:
  zh-Hans: '{signal|signal} 始终不稳定：它是噪声，或翻转得比采样还快。请检查其探头并提高采样率。'
  zh-Hant: '{signal|signal} 始終不穩定：它是雜訊，或切換得比取樣還快。請檢查其探棒並提高取樣率。'
signal-flat-high:
  zh-Hans: '{signal|signal} 恒为高电平。'
  zh-Hant: '{signal|signal} 一直是高準位。'
signal-flat-low:
  zh-Hans: '{signal|signal} 恒为低电平。'
  zh-Hant: '{signal|signal} 一直是低準位。'
logic-channel-has-no-voltage:
  zh-Hans: '{signal|signal} 接在逻辑通道上，看不到电压。'
  zh-Hant: '{signal|signal} 接在邏輯通道上，看不到電壓。'
use-multimeter:
  zh-Hans: 请用万用表测量，或调小每格电压。
  zh-Hant: 請用三用電表量測，或調小每格電壓。
sample-faster:
  zh-Hans: 请提高采样率。
  zh-Hant: 請提高取樣率。

# EDID
edid-other-maker:
  zh-Hans: 制造商是 {maker}，不是 {expected}。
  zh-Hant: 製造商是 {maker}，不是 {expected}。
edid-two-names:
  zh-Hans: EDID 中同时有“{name}”和“{otherName}”；请查看标签，并把 edid_model 填为 yes 或 no。
  zh-Hant: EDID 中同時有「{name}」與「{otherName}」；請查看標籤，並將 edid_model 填為 yes 或 no。
edid-names-model:
  zh-Hans: EDID 中的型号是“{name}”，产品代码 {productCode|hex 4}。
  zh-Hant: EDID 中的型號是「{name}」，產品代碼 {productCode|hex 4}。
edid-short-name:
  zh-Hans: EDID 中是 Dell 的缩写型号“{name}”，产品代码 {productCode|hex 4}。
  zh-Hant: EDID 中是 Dell 的縮寫型號「{name}」，產品代碼 {productCode|hex 4}。
edid-other-code-and-name:
  zh-Hans: 产品代码是 {productCode|hex 4}，不是 {expected|hex 4 or}；EDID 中的型号是“{name}”。
  zh-Hant: 產品代碼是 {productCode|hex 4}，不是 {expected|hex 4 or}；EDID 中的型號是「{name}」。
edid-other-code:
  zh-Hans: 产品代码是 {productCode|hex 4}，不是 {expected|hex 4 or}。
  zh-Hant: 產品代碼是 {productCode|hex 4}，不是 {expected|hex 4 or}。
edid-other-model:
  zh-Hans: EDID 中的型号是“{name}”，不是 {expected|list or}。
  zh-Hant: EDID 中的型號是「{name}」，不是 {expected|list or}。
edid-not-the-model:
  zh-Hans: EDID 中的名称是“{name}”，不是本型号。
  zh-Hant: EDID 中的名稱是「{name}」，不是本型號。
edid-partial-name:
  zh-Hans: EDID 中的文字“{text}”不是完整型号，仅凭产品代码 {productCode|hex 4} 也不能确定型号；请查看标签，并把 edid_model 填为 yes 或 no。
  zh-Hant: EDID 中的文字「{text}」不是完整型號，僅憑產品代碼 {productCode|hex 4} 也無法確定型號；請查看標籤，並將 edid_model 填為 yes 或 no。
edid-no-name:
  zh-Hans: EDID 中没有型号文字，仅凭产品代码 {productCode|hex 4} 不能确定型号；请查看标签，并把 edid_model 填为 yes 或 no。
  zh-Hant: EDID 中沒有型號文字，僅憑產品代碼 {productCode|hex 4} 無法確定型號；請查看標籤，並將 edid_model 填為 yes 或 no。
edid-blocks-missing:
  zh-Hans: EDID 声明有 {extensionCount} 个扩展块，转储中缺少 {missingBlocks} 个，无法核对全部校验和；请重新保存完整的 EDID。
  zh-Hant: EDID 宣告有 {extensionCount} 個延伸區塊，傾印檔中缺少 {missingBlocks} 個，無法核對全部檢查碼；請重新儲存完整的 EDID。
edid-checksum-right:
  zh-Hans: 文件头和校验和正确。
  zh-Hant: 標頭與檢查碼正確。
edid-checksums-right:
  zh-Hans: 文件头和 {blocks} 个块的校验和均正确。
  zh-Hant: 標頭與 {blocks} 個區塊的檢查碼皆正確。
edid-header-wrong:
  zh-Hans: 文件头是 {found|byte spaced}，应为 {expected|byte spaced}。
  zh-Hant: 標頭是 {found|byte spaced}，應為 {expected|byte spaced}。
edid-base-checksum-wrong:
  zh-Hans: 基本块的校验和是 {found|hex}，按其字节计算应为 {expected|hex}。
  zh-Hant: 基本區塊的檢查碼是 {found|hex}，依其位元組計算應為 {expected|hex}。
edid-extension-checksum-wrong:
  zh-Hans: 扩展块 {block} 的校验和是 {found|hex}，按其字节计算应为 {expected|hex}。
  zh-Hant: 延伸區塊 {block} 的檢查碼是 {found|hex}，依其位元組計算應為 {expected|hex}。

# Inrush
current-all-clipped:
  zh-Hans: 电流的所有采样点都被削顶。请用更大的量程采集。
  zh-Hant: 電流的所有取樣點都被截波。請用更大的檔位擷取。
current-flat:
  zh-Hans: 电流没有变化。请检查其探头，并用电源上升沿触发。
  zh-Hant: 電流沒有變化。請檢查其探棒，並以電源上升緣觸發。
inrush-clipped:
  zh-Hans: 峰值被削顶，因此这只是下界。
  zh-Hant: 峰值被截波，因此這只是下界。
inrush-begins-late:
  zh-Hans: 波形开始时并非电源关断、电流为零的状态，可能未包含完整脉冲，因此这只是下界。
  zh-Hant: 波形開始時並非電源關閉、電流為零的狀態，可能未涵蓋完整脈衝，因此這只是下界。
inrush-ends-early:
  zh-Hans: 波形在电流稳定前就结束了，可能未包含完整脉冲，因此这只是下界。
  zh-Hant: 波形在電流穩定前就結束了，可能未涵蓋完整脈衝，因此這只是下界。
inrush-supply-not-shown:
  zh-Hans: 波形中看不到电源达到其电压，因此这只是下界。
  zh-Hant: 波形中看不到電源達到其電壓，因此這只是下界。
inrush-single-sample:
  zh-Hans: 最高的采样点是孤立的，可能是干扰。
  zh-Hant: 最高的取樣點是孤立的，可能是干擾。
use-larger-range:
  zh-Hans: 请用更大的量程采集。
  zh-Hant: 請用更大的檔位擷取。
capture-whole-pulse:
  zh-Hans: 请从上电前一直采集到电流稳定。
  zh-Hant: 請從上電前一直擷取到電流穩定。
zero-current-probe:
  zh-Hans: 请给探头调零，或同时采集电源电压。
  zh-Hant: 請將探棒歸零，或同時擷取電源電壓。
sample-faster-or-peak-detect:
  zh-Hans: 请提高采样率，或使用峰值检测。
  zh-Hant: 請提高取樣率，或使用峰值偵測。
inrush-reduce-noise:
  zh-Hans: 请降低噪声、减小量程并提高采样率后重新采集。
  zh-Hant: 請降低雜訊、縮小檔位並提高取樣率後重新擷取。
inrush-too-narrow:
  zh-Hans: 采样间隔为 {spacingS|time}，峰值可能窄到采不全，因此这只是下界。
  zh-Hant: 取樣間隔為 {spacingS|time}，峰值可能窄到取樣不全，因此這只是下界。
inrush-ramp-too-slow:
  zh-Hans: '{signal|signal} 的上升用了 {rampS|time}，慢于测试方法规定的 {methodRampS|ms}，因此这只是下界。'
  zh-Hant: '{signal|signal} 的上升花了 {rampS|time}，慢於測試方法規定的 {methodRampS|ms}，因此這只是下界。'
inrush-ramp-too-fast:
  zh-Hans: 电源在 {rampS|time} 内上升，快于测试方法规定的 {methodRampS|ms}，这会抬高峰值。
  zh-Hant: 電源在 {rampS|time} 內上升，快於測試方法規定的 {methodRampS|ms}，這會拉高峰值。
inrush-ramp-not-shown:
  zh-Hans: 从波形看不出电源是否按测试方法规定的 {methodRampS|ms} 上升。
  zh-Hant: 從波形看不出電源是否依測試方法規定的 {methodRampS|ms} 上升。
use-method-ramp:
  zh-Hans: 请让电源以 {methodRampS|ms} 的上升时间开启。
  zh-Hant: 請讓電源以 {methodRampS|ms} 的上升時間開啟。
probe-offset-removed:
  zh-Hans: 已扣除探头 {offsetA|mA} 的偏移。
  zh-Hant: 已扣除探棒 {offsetA|mA} 的偏移。

# PWM
type-full-duty:
  zh-Hans: 100 % 占空比没有边沿：请手工输入。
  zh-Hant: 100 % 工作週期沒有邊緣：請手動輸入。
pwm-no-whole-period:
  zh-Hans: '{signal|signal} 没有一个完整周期。请在占空比低于 100 % 时采集十个以上周期。'
  zh-Hant: '{signal|signal} 沒有一個完整週期。請在工作週期低於 100 % 時擷取十個以上週期。'
pwm-pulses-may-be-missed:
  zh-Hans: 采样间隔为 {spacingS|time}，可能漏掉 {signal|signal} 的脉冲。请每周期采集 100 个点。
  zh-Hant: 取樣間隔為 {spacingS|time}，可能漏掉 {signal|signal} 的脈衝。請每週期擷取 100 個點。
capture-more-periods:
  zh-Hans: 请在同一稳定设置下，以更高采样率采集更多周期。
  zh-Hant: 請在同一穩定設定下，以更高取樣率擷取更多週期。
pwm-too-few-periods:
  zh-Hans: '{signal|signal} 的完整周期太少，无法判定。请采集十个以上。'
  zh-Hant: '{signal|signal} 的完整週期太少，無法判定。請擷取十個以上。'
one-spike-left-out:
  zh-Hans: 已剔除一个异常采样点。
  zh-Hant: 已剔除一個異常取樣點。
spikes-left-out:
  zh-Hans: 已剔除 {count} 个异常采样点。
  zh-Hant: 已剔除 {count} 個異常取樣點。
pwm-may-be-alias:
  zh-Hans: 在 {sampleRateHz|kS/s 3} 下，这可能是高于 {aliasHz|Hz 3} 的频率的混叠。
  zh-Hant: 在 {sampleRateHz|kS/s 3} 下，這可能是高於 {aliasHz|Hz 3} 的頻率的混疊。
capture-pwm-faster:
  zh-Hans: 请以 {sampleRateHz|kS/s} 或更高采样率采集 {signal|signal}，存为“pwm”文件。
  zh-Hant: 請以 {sampleRateHz|kS/s} 或更高取樣率擷取 {signal|signal}，存為「pwm」檔案。

# Rails
rail-reduce-noise:
  zh-Hans: 请降低噪声，并让波形完整显示在屏幕内后采集。
  zh-Hant: 請降低雜訊，並讓波形完整顯示在螢幕內後擷取。
rail-rises-above-limit:
  zh-Hans: '{signal|signal} 在 {atS|time} 处升至 {volts|V .2}，超出限值达 {durationS|time}。其稳定电平为 {steadyV|V .2}。'
  zh-Hant: '{signal|signal} 在 {atS|time} 處升至 {volts|V .2}，超出限值達 {durationS|time}。其穩定準位為 {steadyV|V .2}。'
rail-drops-below-limit:
  zh-Hans: '{signal|signal} 在 {atS|time} 处跌至 {volts|V .2}，超出限值达 {durationS|time}。其稳定电平为 {steadyV|V .2}。'
  zh-Hant: '{signal|signal} 在 {atS|time} 處降至 {volts|V .2}，超出限值達 {durationS|time}。其穩定準位為 {steadyV|V .2}。'
rail-rises-in-one-sample:
  zh-Hans: '{signal|signal} 在 {atS|time} 处有一个采样点升至 {volts|V .2}。可能是干扰，也可能是真实的：请以 10 kS/s 或更高采样率重新采集。'
  zh-Hant: '{signal|signal} 在 {atS|time} 處有一個取樣點升至 {volts|V .2}。可能是干擾，也可能是真的：請以 10 kS/s 或更高取樣率重新擷取。'
rail-drops-in-one-sample:
  zh-Hans: '{signal|signal} 在 {atS|time} 处有一个采样点跌至 {volts|V .2}。可能是干扰，也可能是真实的：请以 10 kS/s 或更高采样率重新采集。'
  zh-Hant: '{signal|signal} 在 {atS|time} 處有一個取樣點降至 {volts|V .2}。可能是干擾，也可能是真的：請以 10 kS/s 或更高取樣率重新擷取。'
rail-may-rise-above-limit:
  zh-Hans: '{signal|signal} 在 {atS|time} 处升至 {volts|V .2}。请降低噪声，并让波形完整显示在屏幕内后重新采集。'
  zh-Hant: '{signal|signal} 在 {atS|time} 處升至 {volts|V .2}。請降低雜訊，並讓波形完整顯示在螢幕內後重新擷取。'
rail-may-drop-below-limit:
  zh-Hans: '{signal|signal} 在 {atS|time} 处跌至 {volts|V .2}。请降低噪声，并让波形完整显示在屏幕内后重新采集。'
  zh-Hant: '{signal|signal} 在 {atS|time} 處降至 {volts|V .2}。請降低雜訊，並讓波形完整顯示在螢幕內後重新擷取。'
rail-overshoots:
  zh-Hans: '{signal|signal} 上电时过冲到 {volts|V .2}。请放缓电源的上升或增加阻尼，然后重新采集。'
  zh-Hant: '{signal|signal} 上電時過衝到 {volts|V .2}。請放緩電源的上升或增加阻尼，再重新擷取。'
rail-below-ground:
  zh-Hans: '{signal|signal} 摆到 {volts|V .2}，低于地电位。'
  zh-Hant: '{signal|signal} 擺盪到 {volts|V .2}，低於接地電位。'
peak-needs-power-on:
  zh-Hans: 测量 {signal|signal} 的峰值需要其上电波形，采样率为 1 kS/s 或更高。
  zh-Hant: 量測 {signal|signal} 的峰值需要其上電波形，取樣率為 1 kS/s 或更高。
rail-not-steady:
  zh-Hans: 波形中 {signal|signal} 的稳定时间太短，无法读取其电平。
  zh-Hant: 波形中 {signal|signal} 的穩定時間太短，無法讀取其準位。

# Response time
shield-photodiode:
  zh-Hans: 请屏蔽光电二极管及其线缆，单点接地，并关闭室内照明。
  zh-Hant: 請屏蔽光電二極體及其線材，單點接地，並關閉室內照明。
light-ac-coupled:
  zh-Hans: 信号在每个边沿之后都大幅回落。请把输入和放大器设为直流耦合。
  zh-Hant: 訊號在每個邊緣之後都大幅回落。請將輸入與放大器設為直流耦合。
light-at-grey:
  zh-Hans: 光信号停在黑白之间的第三个电平。灰色画面、背光调暗或交流耦合都可能造成这种情况。请只显示黑色和白色，背光用 100 % 占空比，使用直流耦合，并保持光电二极管不动。
  zh-Hant: 光訊號停在黑白之間的第三個準位。灰色畫面、背光調暗或交流耦合都可能造成此情況。請只顯示黑色與白色，背光用 100 % 工作週期，使用直流耦合，並保持光電二極體不動。
light-on-logic-channel:
  zh-Hans: 逻辑通道看不到光的变化过程。请用模拟通道采集光电二极管。
  zh-Hant: 邏輯通道看不到光的變化過程。請用類比通道擷取光電二極體。
light-too-few-samples:
  zh-Hans: 波形的采样点太少。请以 50 kS/s 或更高采样率采集 400 ms。
  zh-Hant: 波形的取樣點太少。請以 50 kS/s 或更高取樣率擷取 400 ms。
light-flat:
  zh-Hans: 光信号没有变化，或其跳变淹没在噪声和闪烁中。请检查光电二极管及其增益，并在画面每 200 ms 黑白切换时采集。
  zh-Hant: 光訊號沒有變化，或其變化淹沒在雜訊與閃爍中。請檢查光電二極體及其增益，並在畫面每 200 ms 黑白切換時擷取。
light-follows-mains:
  zh-Hans: 信号每秒变化 100 或 120 次，来不及稳定。如果是画面在这样切换，请让每个画面保持 200 ms 以上。否则就是工频干扰掩盖了光信号。
  zh-Hant: 訊號每秒變化 100 或 120 次，來不及穩定。若是畫面這樣切換，請讓每個畫面維持 200 ms 以上。否則就是市電干擾蓋過了光訊號。
pattern-too-short:
  zh-Hans: 光信号尚未稳定，画面就再次切换。请让每个画面保持 200 ms 以上。
  zh-Hant: 光訊號尚未穩定，畫面就再次切換。請讓每個畫面維持 200 ms 以上。
light-capture-begins-late:
  zh-Hans: 边沿之前看不到稳定的光信号。请至少在画面切换前 30 ms 开始采集。
  zh-Hant: 邊緣之前看不到穩定的光訊號。請至少在畫面切換前 30 ms 開始擷取。
light-capture-ends-early:
  zh-Hans: 波形结束时光信号尚未稳定。请在画面切换后再采集 200 ms 以上。
  zh-Hant: 波形結束時光訊號尚未穩定。請在畫面切換後再擷取 200 ms 以上。
light-too-noisy:
  zh-Hans: 光信号的噪声或闪烁太大，找不到跳变的 10 % 和 90 % 点。请把背光设为 100 % 占空比、提高采样率、屏蔽光电二极管以防工频干扰，或对多次采集取平均。
  zh-Hant: 光訊號的雜訊或閃爍太大，找不到變化的 10 % 與 90 % 點。請將背光設為 100 % 工作週期、提高取樣率、屏蔽光電二極體以防市電干擾，或將多次擷取取平均。
backlight-switched:
  zh-Hans: 光的变化快于液晶所能达到的速度，说明背光被开关或被 PWM 调光。请让背光保持 100 % 占空比，只切换画面；或在边沿两侧各采集 30 ms 以上，且每个 PWM 周期至少十个采样点。
  zh-Hant: 光的變化快於液晶所能達到的速度，表示背光被開關或以 PWM 調光。請讓背光維持 100 % 工作週期，只切換畫面；或在邊緣兩側各擷取 30 ms 以上，且每個 PWM 週期至少十個取樣點。
flicker-unsteady:
  zh-Hans: 背光闪烁太不稳定或采样太稀，无法滤除。请把背光设为 100 % 占空比，或用信号发生器驱动其 PWM 并提高采样率。
  zh-Hant: 背光閃爍太不穩定或取樣太疏，無法濾除。請將背光設為 100 % 工作週期，或用訊號產生器驅動其 PWM 並提高取樣率。
edge-between-samples:
  zh-Hans: 整个边沿落在两个采样点之间。请提高采样率，并把背光设为 100 % 占空比。
  zh-Hant: 整個邊緣落在兩個取樣點之間。請提高取樣率，並將背光設為 100 % 工作週期。
edge-too-few-values:
  zh-Hans: 边沿经过的量化值太少，无法计时。请提高增益使波形充满屏幕，并提高采样率。
  zh-Hant: 邊緣經過的量化值太少，無法計時。請提高增益讓波形填滿螢幕，並提高取樣率。
dark-level-clipped:
  zh-Hans: 暗电平被削顶，使边沿看起来比实际更快。请降低增益或调整偏移，直到两个电平连同噪声都在屏幕内。
  zh-Hant: 暗準位被截波，使邊緣看起來比實際更快。請降低增益或調整偏移，直到兩個準位連同雜訊都在螢幕內。
bright-level-clipped:
  zh-Hans: 亮电平被削顶，使边沿看起来比实际更快。请降低增益或调整偏移，直到两个电平连同噪声都在屏幕内。
  zh-Hant: 亮準位被截波，使邊緣看起來比實際更快。請降低增益或調整偏移，直到兩個準位連同雜訊都在螢幕內。
no-black-to-white:
  zh-Hans: 波形中没有由黑到白的变化。请把该变化也采集下来。
  zh-Hant: 波形中沒有由黑到白的變化。請一併擷取該變化。
no-white-to-black:
  zh-Hans: 波形中没有由白到黑的变化。请把该变化也采集下来。
  zh-Hant: 波形中沒有由白到黑的變化。請一併擷取該變化。
has-hum:
  zh-Hans: 波形带有 {mainsHz} Hz 工频干扰。
  zh-Hant: 波形帶有 {mainsHz} Hz 市電干擾。
may-have-hum:
  zh-Hans: 波形可能带有 {mainsHz} Hz 工频干扰。
  zh-Hant: 波形可能帶有 {mainsHz} Hz 市電干擾。
flicker-removed:
  zh-Hans: 已滤除 {flickerHz|Hz 3} 的背光闪烁。
  zh-Hant: 已濾除 {flickerHz|Hz 3} 的背光閃爍。
hum-removed:
  zh-Hans: 已滤除来自 {mainsHz} Hz 市电的干扰或闪烁。
  zh-Hant: 已濾除來自 {mainsHz} Hz 市電的干擾或閃爍。
response-remove-flicker:
  zh-Hans: 请把背光设为 100 % 占空比、提高采样率，或对多次采集取平均。
  zh-Hant: 請將背光設為 100 % 工作週期、提高取樣率，或將多次擷取取平均。
response-sample-faster:
  zh-Hans: 请提高采样率、对多次采集取平均，或延长每个画面的保持时间。
  zh-Hant: 請提高取樣率、將多次擷取取平均，或延長每個畫面的維持時間。

# Ripple
ripple-setup:
  zh-Hans: 请用交流耦合、每格约 20 mV、短接地线并开启带宽限制来采集。
  zh-Hant: 請用交流耦合、每格約 20 mV、短接地線並開啟頻寬限制來擷取。
save-more-samples:
  zh-Hans: 请以 {sampleRateHz|kS/s} 或更高采样率，保存至少 {samples} 个采样点。
  zh-Hant: 請以 {sampleRateHz|kS/s} 或更高取樣率，儲存至少 {samples} 個取樣點。
ripple-clipped:
  zh-Hans: 纹波被削顶，因此这只是下界。
  zh-Hant: 漣波被截波，因此這只是下界。
ripple-outliers:
  zh-Hans: 有一两个采样点明显偏离，可能是干扰。
  zh-Hant: 有一兩個取樣點明顯偏離，可能是干擾。
ripple-no-steady-supply:
  zh-Hans: 波形中电源稳定的部分太少。请用模拟通道采集两帧时长的稳定电源。
  zh-Hant: 波形中電源穩定的部分太少。請用類比通道擷取兩幀長的穩定電源。
ripple-channel-flat:
  zh-Hans: 该通道没有变化或被完全削顶。请用交流耦合、每格约 20 mV 采集。
  zh-Hant: 該通道沒有變化或完全被截波。請用交流耦合、每格約 20 mV 擷取。
ripple-too-short:
  zh-Hans: 波形中电源稳定的部分只有 {lengthS|time}，不足两帧，因此这只是下界。
  zh-Hant: 波形中電源穩定的部分只有 {lengthS|time}，不足兩幀，因此這只是下界。
capture-supply-longer:
  zh-Hans: 请采集至少 {lengthMs} ms 的稳定电源。
  zh-Hant: 請擷取至少 {lengthMs} ms 的穩定電源。
ripple-too-sparse:
  zh-Hans: '{samples} 个采样点、间隔 {spacingS|time}，可能漏掉峰值，因此这只是下界。'
  zh-Hant: '{samples} 個取樣點、間隔 {spacingS|time}，可能漏掉峰值，因此這只是下界。'
scope-resolution:
  zh-Hans: 示波器的量化步长为 {stepV|mV 2}，其噪声最高可达 {noiseV|mV 2} rms。
  zh-Hant: 示波器的量化階距為 {stepV|mV 2}，其雜訊最高可達 {noiseV|mV 2} rms。

# Power sequence
only-common-mode:
  zh-Hans: '{signal|signal} 升到 {volts|V} 但看不到翻转，这可能只是线上的共模电压。请关闭平均和带宽限制，或使用峰值检测，或调小每格电压。'
  zh-Hant: '{signal|signal} 升到 {volts|V} 但看不到切換，這可能只是線上的共模電壓。請關閉平均與頻寬限制，或使用峰值偵測，或調小每格電壓。'
add-faster-capture:
  zh-Hans: 采样间隔为 {spacingS|time}：请为这些边沿补充一个采样更快、噪声更低的波形文件。
  zh-Hant: 取樣間隔為 {spacingS|time}：請為這些邊緣補一個取樣更快、雜訊更低的波形檔。
edge-too-slow:
  zh-Hans: '{signal|signal} 越过阈值太慢，噪声掩盖了越过的时刻。请降低噪声或用高分辨率模式采集。'
  zh-Hant: '{signal|signal} 越過臨界值太慢，雜訊蓋過了越過的時間點。請降低雜訊或用高解析度模式擷取。'
one-sample-high:
  zh-Hans: '{signal|signal} 在 {atS|time} 处有一个采样点为高。可能是干扰，也可能是真实脉冲。请以 10 kS/s 或更高采样率重新采集。'
  zh-Hant: '{signal|signal} 在 {atS|time} 處有一個取樣點為高。可能是干擾，也可能是真的脈衝。請以 10 kS/s 或更高取樣率重新擷取。'
power-on-not-shown:
  zh-Hans: 波形中看不到“{from|edge}”和“{to|edge}”。请采集上电过程。
  zh-Hant: 波形中看不到「{from|edge}」與「{to|edge}」。請擷取上電過程。
power-off-not-shown:
  zh-Hans: 波形中看不到“{from|edge}”和“{to|edge}”。请采集断电过程。
  zh-Hant: 波形中看不到「{from|edge}」與「{to|edge}」。請擷取斷電過程。
off-time-not-shown:
  zh-Hans: 波形中看不到“{from|edge}”和“{to|edge}”。请把一次断电和下一次上电采集在一起。
  zh-Hant: 波形中看不到「{from|edge}」與「{to|edge}」。請將一次斷電與下一次上電擷取在一起。
step-up-not-shown:
  zh-Hans: '{signal|signal} 在两个稳定电平之间没有这样的阶跃。请在插入适配器时采集。'
  zh-Hant: '{signal|signal} 在兩個穩定準位之間沒有這樣的步階。請在插入變壓器時擷取。'
step-down-not-shown:
  zh-Hans: '{signal|signal} 在两个稳定电平之间没有这样的阶跃。请在拔出适配器时采集。'
  zh-Hant: '{signal|signal} 在兩個穩定準位之間沒有這樣的步階。請在拔除變壓器時擷取。'
thresholds-not-crossed:
  zh-Hans: '{signal|signal} 在 {lowV|V .2} 与 {highV|V .2} 之间变化，未越过 {fallV|V .2} 和 {riseV|V .2}。请检查探头衰减比和驱动电路。'
  zh-Hant: '{signal|signal} 在 {lowV|V .2} 與 {highV|V .2} 之間變動，未越過 {fallV|V .2} 與 {riseV|V .2}。請檢查探棒衰減比與驅動電路。'
pwm-start-unknown:
  zh-Hans: 采样间隔为 {spacingS|time}，{signal|signal} 可能只显示出部分脉冲，因此无法确定其起止时刻。
  zh-Hant: 取樣間隔為 {spacingS|time}，{signal|signal} 可能只顯示出部分脈衝，因此無法確定其起訖時間。
sample-each-pulse-twice:
  zh-Hans: 请使用峰值检测，或在其最短的脉冲内至少采样两次。
  zh-Hant: 請使用峰值偵測，或在其最短的脈衝內至少取樣兩次。
pwm-looks-steady:
  zh-Hans: 高频 PWM 可能看起来像 100 % 占空比。请使用峰值检测，或以 {sampleRateHz|kS/s} 或更高采样率采集。
  zh-Hant: 高頻 PWM 可能看起來像 100 % 工作週期。請使用峰值偵測，或以 {sampleRateHz|kS/s} 或更高取樣率擷取。
duty-does-not-change:
  zh-Hans: 波形中占空比没有变化。
  zh-Hant: 波形中工作週期沒有變化。
cycle-lacks-signal:
  zh-Hans: 有一个周期中 {signal|signal} 开启又关断，却没有 {missingSignal|signal}。请采集完整、正常的周期。
  zh-Hant: 有一個週期中 {signal|signal} 開啟又關閉，卻沒有 {missingSignal|signal}。請擷取完整、正常的週期。
rail-still-falling:
  zh-Hans: 到那时 {signal|signal} 仍未降到 {threshold} {unit}。
  zh-Hant: 到那時 {signal|signal} 仍未降到 {threshold} {unit}。
capture-ends-before-edge:
  zh-Hans: 波形在“{edge|edge}”之前就结束了。请延长采集时间。
  zh-Hant: 波形在「{edge|edge}」之前就結束了。請延長擷取時間。
capture-begins-after-edge:
  zh-Hans: 波形在“{edge|edge}”之后才开始。请提早开始采集。
  zh-Hant: 波形在「{edge|edge}」之後才開始。請提早開始擷取。
capture-rail-switching:
  zh-Hans: 请在它开启或关断时采集。
  zh-Hant: 請在它開啟或關閉時擷取。
rail-too-noisy:
  zh-Hans: '{signal|signal} 噪声太大，无法计时。请使用短接地线、带宽限制或高分辨率模式。'
  zh-Hant: '{signal|signal} 雜訊太大，無法計時。請使用短接地線、頻寬限制或高解析度模式。'
rail-rebounds:
  zh-Hans: '{signal|signal} 本应低于 {threshold} {unit}，却在 {atS|time} 附近升到 {volts|V .1}。请查明是什么在给它供电，然后重新采集。'
  zh-Hant: '{signal|signal} 本應低於 {threshold} {unit}，卻在 {atS|time} 附近升到 {volts|V .1}。請查明是什麼在對它供電，再重新擷取。'
threshold-not-reached:
  zh-Hans: 波形中 {signal|signal} 未达到 {threshold} {unit}。
  zh-Hant: 波形中 {signal|signal} 未達到 {threshold} {unit}。
rail-not-discharged:
  zh-Hans: 两次上电之间 {signal|signal} 未降到 {threshold} {unit} 以下。请延长断电时间，或查明是什么在给它供电。
  zh-Hant: 兩次上電之間 {signal|signal} 未降到 {threshold} {unit} 以下。請延長斷電時間，或查明是什麼在對它供電。
rail-already-on:
  zh-Hans: 波形开始时 {signal|signal} 已高于 {threshold} {unit}。请在该电源放完电后，提早开始采集。
  zh-Hant: 波形開始時 {signal|signal} 已高於 {threshold} {unit}。請在該電源放完電後，提早開始擷取。
capture-ends-before-fall:
  zh-Hans: 波形在 {signal|signal} 降到 {threshold} {unit} 以下之前就结束了。请在断电后多采集一段时间。
  zh-Hant: 波形在 {signal|signal} 降到 {threshold} {unit} 以下之前就結束了。請在斷電後多擷取一段時間。
no-level-after-rise:
  zh-Hans: '{signal|signal} 上升后没有稳定电平。请采集至少 20 ms 稳定且未削顶的波形。'
  zh-Hant: '{signal|signal} 上升後沒有穩定準位。請擷取至少 20 ms 穩定且未截波的波形。'
no-level-before-fall:
  zh-Hans: '{signal|signal} 下降前没有稳定电平。请采集至少 20 ms 稳定且未削顶的波形。'
  zh-Hant: '{signal|signal} 下降前沒有穩定準位。請擷取至少 20 ms 穩定且未截波的波形。'
rail-on-logic-channel:
  zh-Hans: '{signal|signal} 接在逻辑通道上，看不到其上升和下降过程。请用模拟通道采集。'
  zh-Hant: '{signal|signal} 接在邏輯通道上，看不到其上升與下降過程。請用類比通道擷取。'
rail-far-from-supply:
  zh-Hans: '{signal|signal} 达到 {volts|V}，与其电源电压相差很大。请检查探头衰减比和所在通道，确认波形在屏幕内，且一直采集到稳定为止。'
  zh-Hant: '{signal|signal} 達到 {volts|V}，與其電源電壓相差很大。請檢查探棒衰減比與所在通道，確認波形在螢幕內，且一直擷取到穩定為止。'
rail-clipped-when-on:
  zh-Hans: '{signal|signal} 关断时有噪声，开启时却完全平直，说明被削顶。请调大每格电压后重新采集。'
  zh-Hant: '{signal|signal} 關閉時有雜訊，開啟時卻完全平直，表示被截波。請調大每格電壓後重新擷取。'

# Video timing
de-flat:
  zh-Hans: DE 没有变化，或只有噪声。请检查探头，并确认视频信号在运行。
  zh-Hant: DE 沒有變化，或只有雜訊。請檢查探棒，並確認視訊訊號正在輸出。
de-sampled-too-slowly:
  zh-Hans: DE 的采样率太低，无法显示每个水平消隐。请以 5 MS/s 或更高采样率采集。
  zh-Hant: DE 的取樣率太低，無法顯示每個水平遮沒。請以 5 MS/s 或更高取樣率擷取。
de-too-few-lines:
  zh-Hans: 波形中完整的 DE 行不足两行。请采集两帧以上。
  zh-Hant: 波形中完整的 DE 掃描線不足兩條。請擷取兩幀以上。
de-glitches:
  zh-Hans: 由于噪声或采样太慢，DE 中有短得不可能是行或消隐的脉冲。请缩短探头接地线并提高采样率。
  zh-Hant: 由於雜訊或取樣太慢，DE 中有短到不可能是掃描線或遮沒的脈衝。請縮短探棒接地線並提高取樣率。
not-like-de:
  zh-Hans: 此信号不像 DE：DE 在每行大部分时间为高，帧间保持为低。请确认通道没有反相，且接的不是同步信号或时钟。
  zh-Hant: 此訊號不像 DE：DE 在每條掃描線大部分時間為高，幀與幀之間維持為低。請確認通道沒有反相，且接的不是同步訊號或時脈。
lines-differ:
  zh-Hans: 各行并不都相同；区间涵盖最短和最长的行。
  zh-Hant: 各掃描線並非都相同；區間涵蓋最短與最長的掃描線。
sample-clock-with-de:
  zh-Hans: 请同时采集时钟和 DE，每个时钟周期至少五个采样点。
  zh-Hant: 請同時擷取時脈與 DE，每個時脈週期至少五個取樣點。
de-needs-clock:
  zh-Hans: 仅凭 DE 看不出一行有多少个时钟。
  zh-Hant: 僅憑 DE 看不出一條掃描線有多少個時脈。
capture-pixel-clock:
  zh-Hans: 请同时采集像素时钟。
  zh-Hant: 請一併擷取像素時脈。
clock-misses-line:
  zh-Hans: 采集到的时钟未覆盖完整的一行。
  zh-Hant: 擷取到的時脈未涵蓋完整的一條掃描線。
derived-from-de:
  zh-Hans: 按 DE 高电平时间为 {hActive} 个时钟推算。
  zh-Hant: 以 DE 高準位時間為 {hActive} 個時脈推算。
sample-lines-faster:
  zh-Hans: 请提高采样率，或改用不是行频整数倍的采样率，或同时采集像素时钟。
  zh-Hant: 請提高取樣率，或改用不是水平頻率整數倍的取樣率，或一併擷取像素時脈。
capture-more-clock-cycles:
  zh-Hans: 请采集更多时钟周期，或提高采样率。
  zh-Hant: 請擷取更多時脈週期，或提高取樣率。
bounds-cover-every-line:
  zh-Hans: 区间涵盖波形中的每一行。
  zh-Hant: 區間涵蓋波形中的每一條掃描線。
clock-flat:
  zh-Hans: 已忽略时钟通道：它几乎没有变化。请检查探头，并以 {sampleRateHz|MS/s} 或更高采样率采集。
  zh-Hant: 已忽略時脈通道：它幾乎沒有變化。請檢查探棒，並以 {sampleRateHz|MS/s} 或更高取樣率擷取。
clock-may-be-aliased:
  zh-Hans: 已忽略时钟通道：其采样率太低，可能有混叠。请以 {sampleRateHz|MS/s} 或更高采样率采集。
  zh-Hant: 已忽略時脈通道：其取樣率太低，可能有混疊。請以 {sampleRateHz|MS/s} 或更高取樣率擷取。
clock-irregular:
  zh-Hans: 已忽略时钟通道：它有缺失或多余的周期。请检查探头，并以 {sampleRateHz|MS/s} 或更高采样率采集。
  zh-Hant: 已忽略時脈通道：它有遺漏或多餘的週期。請檢查探棒，並以 {sampleRateHz|MS/s} 或更高取樣率擷取。
hsync-too-few-pulses:
  zh-Hans: 波形中清晰的 HSYNC 脉冲不足两个。请检查探头，并采集两行以上。
  zh-Hant: 波形中清楚的 HSYNC 脈衝不足兩個。請檢查探棒，並擷取兩條掃描線以上。
vsync-too-few-pulses:
  zh-Hans: 波形中清晰的 VSYNC 脉冲不足两个。请检查探头，并采集两帧以上。
  zh-Hant: 波形中清楚的 VSYNC 脈衝不足兩個。請檢查探棒，並擷取兩幀以上。
sync-pulses-may-be-missed:
  zh-Hans: '{signal|signal} 噪声太大或采样太慢，无法确认每个脉冲都被采到。请缩短探头接地线，并在每个脉冲内至少采样两次。'
  zh-Hant: '{signal|signal} 雜訊太大或取樣太慢，無法確認每個脈衝都有取到。請縮短探棒接地線，並在每個脈衝內至少取樣兩次。'
no-whole-frame:
  zh-Hans: 波形中没有完整的一帧。请采集两帧以上：60 Hz 时为 40 ms。
  zh-Hant: 波形中沒有完整的一幀。請擷取兩幀以上：60 Hz 時為 40 ms。
no-whole-blanking:
  zh-Hans: 波形中没有完整的垂直消隐。请采集两帧以上。
  zh-Hant: 波形中沒有完整的垂直遮沒。請擷取兩幀以上。
sample-frames-faster:
  zh-Hans: 请提高采样率，并采集两帧以上稳定的视频信号。
  zh-Hant: 請提高取樣率，並擷取兩幀以上穩定的視訊訊號。
de-drops-lines:
  zh-Hans: DE 在图像内丢失了 {count} 行；区间涵盖每一帧。
  zh-Hant: DE 在畫面內遺漏了 {count} 條掃描線；區間涵蓋每一幀。
frames-differ:
  zh-Hans: 各帧并不都相同；区间涵盖最短和最长的帧。
  zh-Hant: 各幀並非都相同；區間涵蓋最短與最長的幀。
no-de-channel:
  zh-Hans: 波形文件中没有 DE 通道。请同时采集 DE。
  zh-Hant: 波形檔中沒有 DE 通道。請一併擷取 DE。
