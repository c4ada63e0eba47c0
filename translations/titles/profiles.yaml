# Model-made translations of the shipped profiles' titles. An interval's title is its name, such as T3, and then one of these.
VDD rise: { zh-Hans: VDD 上升, zh-Hant: VDD 上升 }
VDD fall: { zh-Hans: VDD 下降, zh-Hant: VDD 下降 }
VLED rise: { zh-Hans: VLED 上升, zh-Hant: VLED 上升 }
VLED fall: { zh-Hans: VLED 下降, zh-Hant: VLED 下降 }
VDD to VLED: { zh-Hans: VDD 至 VLED, zh-Hant: VDD 至 VLED }
VDD to HPD: { zh-Hans: VDD 至 HPD, zh-Hant: VDD 至 HPD }
VDD to video: { zh-Hans: VDD 至视频信号, zh-Hant: VDD 至視訊訊號 }
VDD to black video: { zh-Hans: VDD 至黑画面, zh-Hant: VDD 至黑畫面 }
VLED to PWM: { zh-Hans: VLED 至 PWM, zh-Hant: VLED 至 PWM }
video to PWM: { zh-Hans: 视频信号至 PWM, zh-Hant: 視訊訊號至 PWM }
video to VLED: { zh-Hans: 视频信号至 VLED, zh-Hant: 視訊訊號至 VLED }
video to enable: { zh-Hans: 视频信号至背光使能, zh-Hant: 視訊訊號至背光致能 }
video to picture: { zh-Hans: 视频信号至显示图像, zh-Hant: 視訊訊號至顯示畫面 }
PWM to enable: { zh-Hans: PWM 至背光使能, zh-Hant: PWM 至背光致能 }
enable to first dimming: { zh-Hans: 背光使能至首次调光, zh-Hant: 背光致能至首次調光 }
enable off to PWM off: { zh-Hans: 使能关断至 PWM 关断, zh-Hant: 致能關閉至 PWM 關閉 }
enable off to video off: { zh-Hans: 使能关断至视频关断, zh-Hant: 致能關閉至視訊關閉 }
PWM off to video off: { zh-Hans: PWM 关断至视频关断, zh-Hant: PWM 關閉至視訊關閉 }
PWM off to VLED off: { zh-Hans: PWM 关断至 VLED 关断, zh-Hant: PWM 關閉至 VLED 關閉 }
video off to VDD off: { zh-Hans: 视频关断至 VDD 关断, zh-Hant: 視訊關閉至 VDD 關閉 }
VLED off to VDD off: { zh-Hans: VLED 关断至 VDD 关断, zh-Hant: VLED 關閉至 VDD 關閉 }
VLED off to video off: { zh-Hans: VLED 关断至视频关断, zh-Hant: VLED 關閉至視訊關閉 }
time off: { zh-Hans: 断电间隔, zh-Hant: 斷電間隔 }
HPD to link training: { zh-Hans: HPD 至链路训练, zh-Hant: HPD 至連結訓練 }
link training: { zh-Hans: 链路训练, zh-Hant: 連結訓練 }
link idle: { zh-Hans: 链路空闲, zh-Hant: 連結閒置 }
adapter plugged in: { zh-Hans: 插入适配器, zh-Hant: 插入變壓器 }
adapter unplugged: { zh-Hans: 拔出适配器, zh-Hant: 拔除變壓器 }

# Other titles
Clock that the periods need at 60 Hz: { zh-Hans: 60 Hz 下各周期所需的时钟, zh-Hant: 60 Hz 下各週期所需的時脈 }
Black video: { zh-Hans: 黑画面, zh-Hant: 黑畫面 }
Link training: { zh-Hans: 链路训练, zh-Hant: 連結訓練 }
Picture: { zh-Hans: 图像, zh-Hant: 畫面 }
a seamless change (5 PWM periods): { zh-Hans: 无缝切换（5 个 PWM 周期）, zh-Hant: 無縫切換（5 個 PWM 週期） }

# Stress tests
Vibration: { zh-Hans: 振动, zh-Hant: 振動 }
Shock: { zh-Hans: 冲击, zh-Hant: 衝擊 }
Temperature humidity bias: { zh-Hans: 高温高湿工作, zh-Hant: 高溫高濕操作 }
High-temperature operation: { zh-Hans: 高温工作, zh-Hant: 高溫操作 }
Low-temperature operation: { zh-Hans: 低温工作, zh-Hant: 低溫操作 }
High-temperature storage: { zh-Hans: 高温存储, zh-Hant: 高溫儲存 }
Low-temperature storage: { zh-Hans: 低温存储, zh-Hant: 低溫儲存 }
Thermal shock: { zh-Hans: 冷热冲击, zh-Hant: 冷熱衝擊 }
Electrostatic discharge: { zh-Hans: 静电放电, zh-Hant: 靜電放電 }
Not operating; 1.5 G, 10-500 Hz random, 30 min on each of X, Y and Z.:
  {
    zh-Hans: 非工作状态；1.5 G，10-500 Hz 随机振动，X、Y、Z 各 30 min。,
    zh-Hant: 非操作狀態；1.5 G，10-500 Hz 隨機振動，X、Y、Z 各 30 min。,
  }
Not operating; 220 G half sine, 2 ms, once on each side of X, Y and Z.:
  {
    zh-Hans: 非工作状态；220 G 半正弦波，2 ms，X、Y、Z 正反向各一次。,
    zh-Hant: 非操作狀態；220 G 半正弦波，2 ms，X、Y、Z 正反向各一次。,
  }
40 °C, 90 %RH, 300 h.: { zh-Hans: 40 °C，90 %RH，300 h。, zh-Hant: 40 °C，90 %RH，300 h。 }
50 °C, dry, 300 h.: { zh-Hans: 50 °C，干燥，300 h。, zh-Hant: 50 °C，乾燥，300 h。 }
0 °C, 300 h.: { zh-Hans: 0 °C，300 h。, zh-Hant: 0 °C，300 h。 }
60 °C, 35 %RH, 300 h.: { zh-Hans: 60 °C，35 %RH，300 h。, zh-Hant: 60 °C，35 %RH，300 h。 }
-20 °C, 50 %RH, 250 h.: { zh-Hans: -20 °C，50 %RH，250 h。, zh-Hant: -20 °C，50 %RH，250 h。 }
-20 °C to 60 °C, 30 min at each, 100 cycles.:
  { zh-Hans: -20 °C 至 60 °C，各保持 30 min，100 个循环。, zh-Hant: -20 °C 至 60 °C，各保持 30 min，100 個循環。 }
±8 kV contact, ±15 kV air; EN 61000-4-2 class B.:
  {
    zh-Hans: 接触放电 ±8 kV，空气放电 ±15 kV；EN 61000-4-2 B 级。,
    zh-Hant: 接觸放電 ±8 kV，空氣放電 ±15 kV；EN 61000-4-2 B 級。,
  }
AUX to link training: { zh-Hans: AUX 至链路训练, zh-Hant: AUX 至連結訓練 }
AVDD rise: { zh-Hans: AVDD 上升, zh-Hant: AVDD 上升 }
video off to AVDD off: { zh-Hans: 视频关断至 AVDD 关断, zh-Hant: 視訊關閉至 AVDD 關閉 }
AVDD off to VDD off: { zh-Hans: AVDD 关断至 VDD 关断, zh-Hant: AVDD 關閉至 VDD 關閉 }
video to DISP: { zh-Hans: 视频至 DISP, zh-Hant: 視訊至 DISP }
DISP to VLED: { zh-Hans: DISP 至 VLED, zh-Hant: DISP 至 VLED }
VLED off to DISP off: { zh-Hans: VLED 关断至 DISP 关断, zh-Hant: VLED 關閉至 DISP 關閉 }
