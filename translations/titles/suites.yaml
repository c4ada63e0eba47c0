# Model-made translations of the shipped suites' titles, by their English wording.
Colour: { zh-Hans: 色彩, zh-Hant: 色彩 }
EDID: { zh-Hans: EDID, zh-Hant: EDID }
Electrical: { zh-Hans: 电气, zh-Hant: 電氣 }
Incoming inspection: { zh-Hans: 来料检验, zh-Hant: 進料檢驗 }
Interface timing: { zh-Hans: 接口时序, zh-Hant: 介面時序 }
Mechanical: { zh-Hans: 结构尺寸, zh-Hant: 機構尺寸 }
Optical: { zh-Hans: 光学, zh-Hant: 光學 }
Power sequence: { zh-Hans: 电源时序, zh-Hant: 電源時序 }
Qualification: { zh-Hans: 鉴定检验, zh-Hant: 承認檢驗 }
Absolute ratings: { zh-Hans: 绝对最大额定值, zh-Hant: 絕對最大額定值 }
Reliability: { zh-Hans: 可靠性, zh-Hant: 可靠度 }
Signal levels: { zh-Hans: 信号电平, zh-Hant: 訊號準位 }
Visual: { zh-Hans: 外观, zh-Hant: 外觀 }

# What each suite is for
CIE 1931 chromaticity, given as x and y, as X, Y and Z, as u' and v', or in a colorimeter's file.:
  {
    zh-Hans: CIE 1931 色度，可用 x、y，X、Y、Z，u'、v' 或色度计文件提供。,
    zh-Hant: CIE 1931 色度，可用 x、y，X、Y、Z，u'、v' 或色度計檔案提供。,
  }
That the EDID is whole, names this panel, and prefers a timing that the datasheet allows.:
  {
    zh-Hans: 确认 EDID 完整、型号相符，且首选时序在规格书允许范围内。,
    zh-Hant: 確認 EDID 完整、型號相符，且偏好時序在規格書允許範圍內。,
  }
Supplies, currents, power, dimming and the LVDS input. Other signal levels are judged where measured.:
  {
    zh-Hans: 电源、电流、功耗、调光和 LVDS 输入。其他信号电平测了才判定。,
    zh-Hant: 電源、電流、功耗、調光與 LVDS 輸入。其他訊號準位有量測才判定。,
  }
What is measured on each sampled unit of a delivery. Anything else is judged on the units that have it.:
  {
    zh-Hans: 每批来料中每片抽检样品都要测的项目。其他项目只对有数据的样品判定。,
    zh-Hant: 每批進料中每片抽檢樣品都要量測的項目。其他項目只對有資料的樣品判定。,
  }
The video timing that drives the panel, from a capture of DE or typed.:
  { zh-Hans: 驱动面板的视频时序，取自 DE 波形或手工输入。, zh-Hant: 驅動面板的視訊時序，取自 DE 波形或手動輸入。 }
Outline, flatness and weight.: { zh-Hans: 外形尺寸、平整度和重量。, zh-Hant: 外形尺寸、平面度與重量。 }
Luminance, uniformity, contrast, cross-talk, viewing angles, response time and colour.:
  {
    zh-Hans: 亮度、均匀性、对比度、串扰、视角、响应时间和色彩。,
    zh-Hant: 亮度、均勻度、對比、串擾、視角、反應時間與色彩。,
  }
Every interval that the profile defines, from scope captures or typed. The rails are judged where measured.:
  {
    zh-Hans: 规格文件定义的每个时间间隔，取自示波器波形或手工输入。电源电压测了才判定。,
    zh-Hant: 規格檔定義的每個時間間隔，取自示波器波形或手動輸入。電源電壓有量測才判定。,
  }
Every check of every suite, for a new model or a second source.:
  {
    zh-Hans: 所有检验项目组的全部项目，用于新型号或第二供应商。,
    zh-Hant: 所有檢驗項目組的全部項目，用於新型號或第二供應商。,
  }
That the unit was kept within its absolute maximum ratings. Give the most extreme value that it met.:
  {
    zh-Hans: 确认样品未超出绝对最大额定值。请填写它经受过的最极端数值。,
    zh-Hant: 確認樣品未超出絕對最大額定值。請填寫它經歷過的最極端數值。,
  }
Whether the unit came through each of the profile's stress tests, answered yes or no.:
  {
    zh-Hans: 样品是否通过规格文件中的各项应力试验，回答是或否。,
    zh-Hant: 樣品是否通過規格檔中的各項應力試驗，回答是或否。,
  }
Logic inputs, receiver thresholds, eDP levels and the LEDs' own figures.:
  {
    zh-Hans: 逻辑输入、接收端阈值、eDP 电平以及 LED 自身的参数。,
    zh-Hant: 邏輯輸入、接收端臨界值、eDP 準位以及 LED 本身的參數。,
  }
What an inspector sees. Datasheets leave dot and cosmetic limits to the supply contract.:
  {
    zh-Hans: 检验员目视检查的项目。点缺陷和外观的限值由供货合同规定，规格书不作规定。,
    zh-Hant: 檢驗員目視檢查的項目。點缺陷與外觀的限值由供貨合約規定，規格書不予規定。,
  }

# Colour
Red X: { zh-Hans: 红色 X, zh-Hant: 紅色 X }
Red Y: { zh-Hans: 红色 Y, zh-Hant: 紅色 Y }
Red Z: { zh-Hans: 红色 Z, zh-Hant: 紅色 Z }
Red u': { zh-Hans: 红色 u', zh-Hant: 紅色 u' }
Red v': { zh-Hans: 红色 v', zh-Hant: 紅色 v' }
Red x: { zh-Hans: 红色 x, zh-Hant: 紅色 x }
Red y: { zh-Hans: 红色 y, zh-Hant: 紅色 y }
Green X: { zh-Hans: 绿色 X, zh-Hant: 綠色 X }
Green Y: { zh-Hans: 绿色 Y, zh-Hant: 綠色 Y }
Green Z: { zh-Hans: 绿色 Z, zh-Hant: 綠色 Z }
Green u': { zh-Hans: 绿色 u', zh-Hant: 綠色 u' }
Green v': { zh-Hans: 绿色 v', zh-Hant: 綠色 v' }
Green x: { zh-Hans: 绿色 x, zh-Hant: 綠色 x }
Green y: { zh-Hans: 绿色 y, zh-Hant: 綠色 y }
Blue X: { zh-Hans: 蓝色 X, zh-Hant: 藍色 X }
Blue Y: { zh-Hans: 蓝色 Y, zh-Hant: 藍色 Y }
Blue Z: { zh-Hans: 蓝色 Z, zh-Hant: 藍色 Z }
Blue u': { zh-Hans: 蓝色 u', zh-Hant: 藍色 u' }
Blue v': { zh-Hans: 蓝色 v', zh-Hant: 藍色 v' }
Blue x: { zh-Hans: 蓝色 x, zh-Hant: 藍色 x }
Blue y: { zh-Hans: 蓝色 y, zh-Hant: 藍色 y }
White X: { zh-Hans: 白色 X, zh-Hant: 白色 X }
White Y: { zh-Hans: 白色 Y, zh-Hant: 白色 Y }
White Z: { zh-Hans: 白色 Z, zh-Hant: 白色 Z }
White u': { zh-Hans: 白色 u', zh-Hant: 白色 u' }
White v': { zh-Hans: 白色 v', zh-Hant: 白色 v' }
White x: { zh-Hans: 白色 x, zh-Hant: 白色 x }
White y: { zh-Hans: 白色 y, zh-Hant: 白色 y }
Cyan X: { zh-Hans: 青色 X, zh-Hant: 青色 X }
Cyan Y: { zh-Hans: 青色 Y, zh-Hant: 青色 Y }
Cyan Z: { zh-Hans: 青色 Z, zh-Hant: 青色 Z }
Cyan u': { zh-Hans: 青色 u', zh-Hant: 青色 u' }
Cyan v': { zh-Hans: 青色 v', zh-Hant: 青色 v' }
Cyan x at L48: { zh-Hans: 青色 x（L48）, zh-Hant: 青色 x（L48） }
Cyan y at L48: { zh-Hans: 青色 y（L48）, zh-Hant: 青色 y（L48） }
Yellow X: { zh-Hans: 黄色 X, zh-Hant: 黃色 X }
Yellow Y: { zh-Hans: 黄色 Y, zh-Hant: 黃色 Y }
Yellow Z: { zh-Hans: 黄色 Z, zh-Hant: 黃色 Z }
Yellow u': { zh-Hans: 黄色 u', zh-Hant: 黃色 u' }
Yellow v': { zh-Hans: 黄色 v', zh-Hant: 黃色 v' }
Yellow x at L48: { zh-Hans: 黄色 x（L48）, zh-Hant: 黃色 x（L48） }
Yellow y at L48: { zh-Hans: 黄色 y（L48）, zh-Hant: 黃色 y（L48） }
Magenta X: { zh-Hans: 品红色 X, zh-Hant: 洋紅色 X }
Magenta Y: { zh-Hans: 品红色 Y, zh-Hant: 洋紅色 Y }
Magenta Z: { zh-Hans: 品红色 Z, zh-Hant: 洋紅色 Z }
Magenta u': { zh-Hans: 品红色 u', zh-Hant: 洋紅色 u' }
Magenta v': { zh-Hans: 品红色 v', zh-Hant: 洋紅色 v' }
Magenta x at L48: { zh-Hans: 品红色 x（L48）, zh-Hant: 洋紅色 x（L48） }
Magenta y at L48: { zh-Hans: 品红色 y（L48）, zh-Hant: 洋紅色 y（L48） }
Colour temperature: { zh-Hans: 色温, zh-Hant: 色溫 }
Gamut, share of NTSC: { zh-Hans: NTSC 色域, zh-Hant: NTSC 色域 }

# EDID
EDID header and checksums: { zh-Hans: EDID 文件头与校验和, zh-Hant: EDID 標頭與檢查碼 }
EDID names this model: { zh-Hans: EDID 型号相符, zh-Hant: EDID 型號相符 }
EDID size is the active area's: { zh-Hans: EDID 尺寸与显示区相符, zh-Hant: EDID 尺寸與顯示區相符 }
EDID pixel clock: { zh-Hans: EDID 像素时钟, zh-Hant: EDID 像素時脈 }
EDID frame rate: { zh-Hans: EDID 帧率, zh-Hant: EDID 畫面更新率 }
EDID horizontal period: { zh-Hans: EDID 水平周期, zh-Hant: EDID 水平週期 }
EDID horizontal active: { zh-Hans: EDID 水平有效区, zh-Hant: EDID 水平有效區 }
EDID horizontal blanking: { zh-Hans: EDID 水平消隐, zh-Hant: EDID 水平遮沒 }
EDID vertical period: { zh-Hans: EDID 垂直周期, zh-Hant: EDID 垂直週期 }
EDID vertical active: { zh-Hans: EDID 垂直有效区, zh-Hant: EDID 垂直有效區 }
EDID vertical blanking: { zh-Hans: EDID 垂直消隐, zh-Hant: EDID 垂直遮沒 }

# Electrical
Logic supply voltage: { zh-Hans: 逻辑电源电压, zh-Hant: 邏輯電源電壓 }
Logic supply current: { zh-Hans: 逻辑电源电流, zh-Hant: 邏輯電源電流 }
Logic power: { zh-Hans: 逻辑功耗, zh-Hant: 邏輯功耗 }
Inrush current: { zh-Hans: 浪涌电流, zh-Hant: 湧浪電流 }
Logic supply ripple, peak to peak: { zh-Hans: 逻辑电源纹波（峰峰值）, zh-Hant: 邏輯電源漣波（峰對峰值） }
Backlight supply voltage: { zh-Hans: 背光电源电压, zh-Hant: 背光電源電壓 }
Backlight supply current: { zh-Hans: 背光电源电流, zh-Hant: 背光電源電流 }
Backlight power: { zh-Hans: 背光功耗, zh-Hant: 背光功耗 }
Total power: { zh-Hans: 总功耗, zh-Hant: 總功耗 }
PWM frequency: { zh-Hans: PWM 频率, zh-Hant: PWM 頻率 }
PWM duty: { zh-Hans: PWM 占空比, zh-Hant: PWM 工作週期 }
Backlight duty in DCR mode: { zh-Hans: DCR 模式背光占空比, zh-Hant: DCR 模式背光工作週期 }
Backlight power in DCR mode at L0: { zh-Hans: DCR 模式背光功耗（L0）, zh-Hant: DCR 模式背光功耗（L0） }
Backlight power in DCR mode at L63: { zh-Hans: DCR 模式背光功耗（L63）, zh-Hant: DCR 模式背光功耗（L63） }
LVDS common-mode voltage: { zh-Hans: LVDS 共模电压, zh-Hant: LVDS 共模電壓 }
LVDS differential voltage: { zh-Hans: LVDS 差分电压, zh-Hant: LVDS 差動電壓 }

# Interface timing
Pixel clock: { zh-Hans: 像素时钟, zh-Hant: 像素時脈 }
Frame rate: { zh-Hans: 帧率, zh-Hant: 畫面更新率 }
Horizontal period: { zh-Hans: 水平周期, zh-Hant: 水平週期 }
Horizontal active: { zh-Hans: 水平有效区, zh-Hant: 水平有效區 }
Horizontal blanking: { zh-Hans: 水平消隐, zh-Hant: 水平遮沒 }
Vertical period: { zh-Hans: 垂直周期, zh-Hant: 垂直週期 }
Vertical active: { zh-Hans: 垂直有效区, zh-Hant: 垂直有效區 }
Vertical blanking: { zh-Hans: 垂直消隐, zh-Hant: 垂直遮沒 }

# Mechanical
Length: { zh-Hans: 长度, zh-Hant: 長度 }
Width: { zh-Hans: 宽度, zh-Hant: 寬度 }
Thickness: { zh-Hans: 厚度, zh-Hant: 厚度 }
Flatness: { zh-Hans: 平整度, zh-Hant: 平面度 }
Weight: { zh-Hans: 重量, zh-Hant: 重量 }

# Optical
Luminance of black, centre: { zh-Hans: 中心黑色亮度, zh-Hant: 中心黑色亮度 }
Grey without the black box: { zh-Hans: 无黑框时的灰阶亮度, zh-Hant: 無黑框時的灰階亮度 }
Grey beside the black box: { zh-Hans: 黑框旁的灰阶亮度, zh-Hant: 黑框旁的灰階亮度 }
Contrast from the left: { zh-Hans: 左视角对比度, zh-Hant: 左視角對比 }
Contrast from the right: { zh-Hans: 右视角对比度, zh-Hant: 右視角對比 }
Contrast from above: { zh-Hans: 上视角对比度, zh-Hant: 上視角對比 }
Contrast from below: { zh-Hans: 下视角对比度, zh-Hant: 下視角對比 }
Luminance, mean of 5 points: { zh-Hans: 5 点平均亮度, zh-Hant: 5 點平均亮度 }
Luminance of white, centre: { zh-Hans: 中心白色亮度, zh-Hant: 中心白色亮度 }
Uniformity, 5 points: { zh-Hans: 5 点均匀性, zh-Hant: 5 點均勻度 }
Uniformity, 13 points: { zh-Hans: 13 点均匀性, zh-Hant: 13 點均勻度 }
Contrast ratio: { zh-Hans: 对比度, zh-Hant: 對比 }
Cross-talk: { zh-Hans: 串扰, zh-Hant: 串擾 }
Viewing angle, left: { zh-Hans: 视角（左）, zh-Hant: 視角（左） }
Viewing angle, right: { zh-Hans: 视角（右）, zh-Hant: 視角（右） }
Viewing angle, up: { zh-Hans: 视角（上）, zh-Hant: 視角（上） }
Viewing angle, down: { zh-Hans: 视角（下）, zh-Hant: 視角（下） }
Viewing angle, left + right: { zh-Hans: 视角（左 + 右）, zh-Hant: 視角（左 + 右） }
Viewing angle, up + down: { zh-Hans: 视角（上 + 下）, zh-Hant: 視角（上 + 下） }
Response time, rising: { zh-Hans: 响应时间（上升）, zh-Hant: 反應時間（上升） }
Response time, falling: { zh-Hans: 响应时间（下降）, zh-Hant: 反應時間（下降） }
Response time, rising + falling: { zh-Hans: 响应时间（上升 + 下降）, zh-Hant: 反應時間（上升 + 下降） }
Response time, grey to grey: { zh-Hans: 灰阶响应时间, zh-Hant: 灰階反應時間 }
Gamma: { zh-Hans: 伽马值, zh-Hant: Gamma 值 }
Flicker: { zh-Hans: 闪烁, zh-Hant: 閃爍 }
Flicker in dB: { zh-Hans: 闪烁（dB）, zh-Hant: 閃爍（dB） }

# Ratings and reliability
Logic supply, extreme: { zh-Hans: 逻辑电源电压极值, zh-Hant: 邏輯電源電壓極值 }
Operating temperature: { zh-Hans: 工作温度, zh-Hant: 操作溫度 }
Operating humidity: { zh-Hans: 工作湿度, zh-Hant: 操作濕度 }
Storage temperature: { zh-Hans: 存储温度, zh-Hant: 儲存溫度 }
Storage humidity: { zh-Hans: 存储湿度, zh-Hant: 儲存濕度 }
LED life to half luminance: { zh-Hans: LED 亮度半衰寿命, zh-Hant: LED 亮度半衰壽命 }
MTBF, LEDs excluded: { zh-Hans: MTBF（不含 LED）, zh-Hant: MTBF（不含 LED） }

# Signal levels
LED enable, high level: { zh-Hans: LED 使能高电平, zh-Hant: LED 致能高準位 }
LED enable, low level: { zh-Hans: LED 使能低电平, zh-Hant: LED 致能低準位 }
PWM input, high level: { zh-Hans: PWM 输入高电平, zh-Hant: PWM 輸入高準位 }
PWM input, low level: { zh-Hans: PWM 输入低电平, zh-Hant: PWM 輸入低準位 }
Colour management input, high level: { zh-Hans: 色彩管理输入高电平, zh-Hant: 色彩管理輸入高準位 }
Colour management input, low level: { zh-Hans: 色彩管理输入低电平, zh-Hant: 色彩管理輸入低準位 }
DCR input, high level: { zh-Hans: DCR 输入高电平, zh-Hant: DCR 輸入高準位 }
DCR input, low level: { zh-Hans: DCR 输入低电平, zh-Hant: DCR 輸入低準位 }
Hot-plug detect, high level: { zh-Hans: 热插拔检测高电平, zh-Hant: 熱插拔偵測高準位 }
LVDS high threshold: { zh-Hans: LVDS 高阈值, zh-Hant: LVDS 高臨界值 }
LVDS low threshold: { zh-Hans: LVDS 低阈值, zh-Hant: LVDS 低臨界值 }
eDP main link common-mode voltage: { zh-Hans: eDP 主链路共模电压, zh-Hant: eDP 主連結共模電壓 }
eDP main link swing, peak to peak: { zh-Hans: eDP 主链路摆幅（峰峰值）, zh-Hant: eDP 主連結擺幅（峰對峰值） }
eDP AUX common-mode voltage: { zh-Hans: eDP AUX 共模电压, zh-Hant: eDP AUX 共模電壓 }
eDP AUX swing, peak to peak: { zh-Hans: eDP AUX 摆幅（峰峰值）, zh-Hant: eDP AUX 擺幅（峰對峰值） }
LED forward voltage: { zh-Hans: LED 正向电压, zh-Hant: LED 順向電壓 }
LED forward current: { zh-Hans: LED 正向电流, zh-Hant: LED 順向電流 }

# Visual
Shows every pattern normally: { zh-Hans: 各画面显示正常, zh-Hant: 各畫面顯示正常 }
Backlight lights evenly: { zh-Hans: 背光点亮均匀, zh-Hant: 背光點亮均勻 }
Line defects: { zh-Hans: 线缺陷, zh-Hant: 線缺陷 }
Bright dots: { zh-Hans: 亮点, zh-Hant: 亮點 }
Dark dots: { zh-Hans: 暗点, zh-Hant: 暗點 }
Dots in all: { zh-Hans: 点缺陷总数, zh-Hant: 點缺陷總數 }
Scratches and marks: { zh-Hans: 划伤和污迹, zh-Hant: 刮傷與髒汙 }
Adjacent bright pairs: { zh-Hans: 二连亮点, zh-Hant: 二連亮點 }
Adjacent dark pairs: { zh-Hans: 二连暗点, zh-Hant: 二連暗點 }
Whole pixels stuck bright: { zh-Hans: 整像素常亮, zh-Hant: 整顆像素恆亮 }
Whole pixels stuck dark: { zh-Hans: 整像素常暗, zh-Hant: 整顆像素恆暗 }
Dots, a bright one counting twice: { zh-Hans: 加权点缺陷数（亮点按 2 个计）, zh-Hant: 加權點缺陷數（亮點以 2 個計） }
