# The words of inspection forms. Each key is a term, or several terms separated by spaces; quantities.yaml says which
# terms make which quantity. Case, spaces and punctuation do not matter. A word may stand under more than one key.
# Languages: en English, zh Simplified Chinese, tw Traditional Chinese, ja Japanese, ko Korean, de German. A word that
# is written the same in several may be listed once.
# The lists are model-written. No native speaker has checked them.

# What is measured
luminance:
  en: luminance, brightness, lum, lumi, lv, l
  zh: 亮度, 辉度, 光亮度
  tw: 亮度, 輝度
  ja: 輝度, 明るさ
  ko: 휘도, 밝기
  de: Leuchtdichte, Helligkeit
uniformity:
  en: uniformity, unif, uni, homogeneity, luminance variation, white variation, δ, δw
  zh: 均匀性, 均匀度, 均匀, 均齐度, 均一性
  tw: 均勻性, 均勻度, 均勻, 均齊度
  ja: 均一性, 均一度, 均斉度, 輝度ムラ, 輝度むら, 輝度分布, ユニフォミティ, ユニフォーミティ
  ko: 균일도, 균일성, 균제도
  de: Gleichmäßigkeit, Gleichmaessigkeit, Homogenität, Uniformität, Gleichförmigkeit
min-over-max:
  en: min/max, lmin/lmax
  zh: 最小/最大, 最小值/最大值
  ko: 최소/최대
max-over-min:
  en: max/min, lmax/lmin
  zh: 最大/最小, 最大值/最小值
  ko: 최대/최소
contrast:
  en: contrast, contrast ratio, cr
  zh: 对比度, 对比, 对比率
  tw: 對比度, 對比, 對比率
  ja: コントラスト, コントラスト比
  ko: 명암비, 대비, 대비비, 대조비, 콘트라스트
  de: Kontrast, Kontrastverhältnis
chromaticity:
  en: chromaticity, chroma, colour, color, coordinate, coordinates, cie, cie 1931, cie 1976
  zh: 色度, 色坐标, 色座标, 坐标, 颜色, 色彩
  tw: 色度, 色座標, 色坐標, 座標, 坐標, 顏色
  ja: 色度, 色座標, 色度座標
  ko: 색좌표, 색도, 좌표
  de: Farbort, Farbkoordinate, Farbkoordinaten, Farbwertanteil, Farbe
x: { en: 'x' }
y: { en: 'y' }
z: { en: 'z' }
u-prime: { en: "u'" }
v-prime: { en: "v'" }
tristimulus:
  en: tristimulus, tri
  zh: 三刺激值
  ja: 三刺激値
  ko: 삼자극치
  de: Normfarbwert
colour-temperature:
  en: cct, tcp, tc, colour temperature, color temperature, colour temp, color temp, correlated colour temperature, correlated color temperature
  zh: 色温, 相关色温
  tw: 色溫, 相關色溫
  ja: 色温度, 相関色温度
  ko: 색온도
  de: Farbtemperatur
# Other ways to state a chromaticity.
other-chromaticity:
  en: duv, δuv, dominant wavelength, λd, purity
  zh: 主波长, 色纯度
  tw: 主波長, 色純度
  ja: 刺激純度
  ko: 주파장
gamma:
  en: gamma, γ
  zh: 伽马, 伽玛
  tw: 伽瑪, 伽馬
  ja: ガンマ
  ko: 감마
flicker:
  en: flicker
  zh: 闪烁, 闪烁度
  tw: 閃爍, 閃爍度
  ja: フリッカ, フリッカー
  ko: 플리커
  de: Flimmern
grey-to-grey:
  en: gtg, g2g, g to g, grey to grey, gray to gray
  de: Grau zu Grau
gamut:
  en: gamut, colour gamut, color gamut
  zh: 色域, 色域覆盖率, 色饱和度
  tw: 色域, 色域覆蓋率, 色飽和度, 色彩飽和度
  ja: 色域, 色再現範囲, 色再現性
  ko: 색재현율, 색재현성, 색역
  de: Farbraum, Farbumfang, Farbraumabdeckung
ntsc:
  en: ntsc, ntsc ratio
  ja: NTSC比
crosstalk:
  en: crosstalk, xtalk
  zh: 串扰
  tw: 串擾, 串音
  ja: クロストーク
  ko: 크로스토크
  de: Übersprechen
viewing-angle:
  en: viewing angle, view angle, viewing, view, angle, θ, φ, ψ
  zh: 视角, 可视角, 可视角度
  tw: 視角, 可視角, 可視角度
  ja: 視野角, 視角
  ko: 시야각
  de: Blickwinkel, Betrachtungswinkel, Sichtwinkel
viewing-angle up: { en: 'ψh, φh' }
viewing-angle down: { en: 'ψl, φl' }
response:
  en: response, response time, rt
  zh: 响应, 响应时间, 反应时间
  tw: 響應, 響應時間, 反應時間, 應答時間
  ja: 応答, 応答時間, 応答速度
  ko: 응답, 응답 시간, 응답 속도
  de: Reaktionszeit, Schaltzeit, Ansprechzeit
rise:
  en: rise, rising, raising, rise time, rising time
  zh: 上升, 上升时间
  tw: 上昇, 上升時間
  ja: 立上り, 立ち上がり, 立上がり
  ko: 상승, 상승 시간
  de: Anstieg, Anstiegszeit, steigend
fall:
  en: fall, falling, decay, fall time, falling time
  zh: 下降, 下降时间
  tw: 下降時間
  ja: 立下り, 立ち下がり, 立下がり
  ko: 하강, 하강 시간
  de: Abfall, Abfallzeit, fallend
response rise: { en: 'tr' }
response fall: { en: 'tf' }
voltage:
  en: voltage, volt, volts
  zh: 电压
  tw: 電壓
  ja: 電圧
  ko: 전압
  de: Spannung
current:
  en: current, amps, current draw
  zh: 电流
  tw: 電流
  ja: 電流
  ko: 전류
  de: Strom, Stromaufnahme, Stromstärke, Stromverbrauch
power:
  en: power, wattage
  zh: 功率, 功耗, 耗电量
  tw: 功率, 功耗, 耗電量
  ja: 電力
  ko: 전력
  de: Leistung, Leistungsaufnahme
inrush:
  en: inrush, rush, irush, surge
  zh: 浪涌, 冲击, 涌入, 突波
  tw: 浪湧, 衝擊, 湧入, 湧浪, 突波
  ja: 突入, ラッシュ
  ko: 돌입, 인러시
  de: Einschaltstrom, Einschaltstromstoß
ripple:
  en: ripple, vrp, vddrp
  zh: 纹波
  tw: 漣波, 紋波
  ja: リップル, リプル
  ko: 리플
  de: Welligkeit, Restwelligkeit
pwm:
  en: pwm, dimming
  zh: 调光
  tw: 調光
  ja: 調光
  ko: 디밍
  de: Dimmung
frequency:
  en: frequency, freq
  zh: 频率
  tw: 頻率
  ja: 周波数
  ko: 주파수
  de: Frequenz
duty:
  en: duty, duty cycle, duty ratio
  zh: 占空比
  tw: 佔空比, 工作週期
  ja: デューティ, デューティ比, デューティー
  ko: 듀티, 듀티비
  de: Tastverhältnis, Tastgrad
clock:
  en: pixel clock, dot clock, dclk, pclk, clock
  zh: 像素时钟, 时钟
  tw: 像素時脈, 時脈
  ja: ドットクロック, ピクセルクロック, クロック
  ko: 픽셀 클럭, 클럭
  de: Pixeltakt, Takt
frame-rate:
  en: frame rate, refresh rate, frame frequency
  zh: 帧率, 帧频, 刷新率
  tw: 幀率, 更新率, 畫面更新率
  ja: フレームレート, フレーム周波数, リフレッシュレート
  ko: 프레임 레이트, 프레임 주파수, 주사율
  de: Bildrate, Bildwiederholrate, Bildfrequenz
length:
  en: length
  zh: 长度, 长
  tw: 長度, 長
  ja: 長さ
  ko: 길이
  de: Länge
width:
  en: width
  zh: 宽度, 宽
  tw: 寬度, 寬
  ja: 幅
  ko: 폭, 너비
  de: Breite
height:
  en: height
  zh: 高度, 高
  ja: 高さ
  ko: 높이
  de: Höhe
thickness:
  en: thickness, thk, depth
  zh: 厚度, 厚
  ja: 厚さ, 厚み
  ko: 두께
  de: Dicke
flatness:
  en: flatness, warpage
  zh: 平整度, 平面度, 翘曲度
  tw: 平坦度, 翹曲度
  ja: 平面度, 反り
  ko: 평탄도, 평면도
  de: Ebenheit
weight:
  en: weight, mass
  zh: 重量, 净重
  tw: 淨重
  ja: 質量, 重さ
  ko: 무게, 중량
  de: Gewicht, Masse
bright-dot:
  en: bright dot, bright dots
  zh: 亮点
  tw: 亮點
  ja: 輝点
  ko: 휘점
  de: helle Punkte, helle Subpixel
dark-dot:
  en: dark dot, dark dots
  zh: 暗点
  tw: 暗點
  ja: 滅点, 黒点
  ko: 암점
  de: dunkle Punkte, dunkle Subpixel
line-defect:
  en: line defect, line defects
  zh: 线缺陷, 线不良
  tw: 線缺陷, 線不良
  ja: 線欠陥
  ko: 선결함, 라인 불량
  de: Linienfehler
temperature:
  en: temperature, temp
  zh: 温度
  tw: 溫度
  ja: 温度
  ko: 온도
  de: Temperatur
humidity:
  en: humidity, relative humidity
  zh: 湿度, 相对湿度
  tw: 濕度, 溼度, 相對濕度
  ja: 湿度
  ko: 습도
  de: Feuchte, Luftfeuchte, Luftfeuchtigkeit
illuminance:
  en: illuminance
  zh: 照度
  ko: 조도
  de: Beleuchtungsstärke
warm-up:
  en: warm up, warm up time
  zh: 预热, 预热时间, 暖机时间
  tw: 預熱, 預熱時間, 暖機時間
  ja: ウォームアップ, 暖機
  ko: 예열, 예열 시간
  de: Aufwärmzeit, Einlaufzeit

# Which part
ambient:
  en: ambient, room
  zh: 环境
  tw: 環境
  ja: 周囲
  ko: 주위, 주변
  de: Umgebung, Umgebungs, Raum
ambient temperature:
  en: ta
  zh: 室温
  tw: 室溫
  ko: 실온
logic:
  en: logic, lcd, tcon
  zh: 逻辑
  tw: 邏輯
  ja: ロジック
  ko: 로직
  de: Logik
vdd: { en: 'vdd, vcc, vccs, lcdvcc, lcdvdd' }
logic current: { en: 'idd, icc, ivdd, ivcc' }
logic power: { en: 'pdd, pcc' }
backlight:
  en: backlight, bl, blu
  zh: 背光, 背光源
  ja: バックライト
  ko: 백라이트
  de: Hintergrundbeleuchtung, Hinterleuchtung
vled: { en: 'vled, vbl' }
backlight current: { en: 'iled, ibl' }
backlight power: { en: 'pled, pbl' }
led: { en: 'led' }
forward:
  en: forward
  zh: 正向
  tw: 順向
  ja: 順, 順方向
  ko: 순방향
  de: Durchlass
supply:
  en: supply, power supply, input, consumption, dc, drive
  zh: 电源, 供电, 输入, 消耗, 工作, 驱动
  tw: 電源, 供電, 輸入, 驅動
  ja: 電源, 入力, 消費, 駆動
  ko: 전원, 입력, 소비, 소모, 구동
  de: Versorgung, Versorgungs, Betriebs, Eingangs
total:
  en: total, sum
  zh: 总, 总计, 合计
  tw: 總, 總計, 合計
  ja: 総, 合計
  ko: 총, 합계, 전체
  de: Gesamt
peak:
  en: peak
  zh: 峰值
  ja: ピーク
  ko: 피크
  de: Spitze
mean:
  en: mean, average, avg, ave
  zh: 平均, 平均值, 均值
  ja: 平均値
  ko: 평균, 평균값
  de: Mittel, Mittelwert, mittlere, Durchschnitt
centre:
  en: centre, center, central, ctr
  zh: 中心, 中央, 中间
  tw: 中間
  ja: センター
  ko: 중앙, 중심, 센터
  de: Mitte, Mitten, Zentrum
luminance centre: { en: 'lc, lcenter, lcentre' }
luminance mean: { en: 'lavg, lave' }
luminance minimum: { en: 'lmin' }
luminance maximum: { en: 'lmax' }
point:
  en: point, points, pt, pts, p
  zh: 点, 测点, 测试点, 点位
  tw: 點, 測點, 測試點, 量測點, 點位
  ja: 点, 測定点, ポイント
  ko: 점, 포인트, 측정점, 지점
  de: Punkt, Punkte, Pkt, Messpunkt, MP
5 point:
  zh: 五点
  tw: 五點
13 point:
  zh: 十三点
  tw: 十三點
position:
  en: position, pos, location
  zh: 位置
  ko: 위치
  de: Messort
left:
  en: left, l
  zh: 左
  ko: 좌, 좌측
  de: links
right:
  en: right, r
  zh: 右
  ko: 우, 우측
  de: rechts
up:
  en: up, upper, top, u
  zh: 上
  ko: 상, 상측
  de: oben
down:
  en: down, lower, bottom, d
  zh: 下
  ko: 하, 하측
  de: unten
horizontal:
  en: horizontal, hor, h
  zh: 水平
  ja: 横
  ko: 수평, 가로
vertical:
  en: vertical, ver, v
  zh: 垂直
  ja: 縦
  ko: 수직, 세로
  de: vertikal
outline:
  en: outline, overall, dimension, dimensions, size
  zh: 外形, 尺寸
  tw: 外觀尺寸
  ja: 寸法
  ko: 외형, 치수
  de: Abmessung, Abmessungen, Außenmaß, Außenmaße

# What the panel shows
white:
  en: white, w, l255
  zh: 白, 白色, 白场, 全白
  tw: 白場
  ja: ホワイト
  ko: 백색, 화이트, 흰색, 백
  de: weiß, weiss
black:
  en: black, dark, bk, blk, k, b, l0
  zh: 黑, 黑色, 黑场, 全黑, 暗态
  tw: 黑場, 暗態
  ja: 黒, 黒色, 全黒, ブラック
  ko: 흑색, 블랙, 검정, 흑
  de: schwarz
red:
  en: red, r
  zh: 红, 红色
  tw: 紅, 紅色
  ja: 赤, 赤色, レッド
  ko: 적색, 레드, 빨강, 적
  de: rot
green:
  en: green, g
  zh: 绿, 绿色
  tw: 綠, 綠色
  ja: 緑, 緑色, グリーン
  ko: 녹색, 그린, 초록, 녹
  de: grün, gruen
blue:
  en: blue, b
  zh: 蓝, 蓝色
  tw: 藍, 藍色
  ja: 青, 青色, ブルー
  ko: 청색, 블루, 파랑, 청
  de: blau
cyan:
  en: cyan
  ja: シアン
  ko: 시안
yellow:
  en: yellow
  zh: 黄, 黄色
  tw: 黃, 黃色
  ja: イエロー
  ko: 황색, 옐로우
  de: gelb
magenta:
  en: magenta
  zh: 品红, 洋红
  tw: 洋紅
  ja: マゼンタ
  ko: 마젠타
grey:
  en: grey, gray
  zh: 灰, 灰色, 灰阶
  tw: 灰階
  ja: グレー, 中間調
  ko: 회색, 그레이
  de: grau
mosaic:
  en: mosaic, checker, checkerboard
  zh: 马赛克, 棋盘格
  tw: 馬賽克, 棋盤格
  ja: モザイク, 市松
  ko: 모자이크
  de: Schachbrett
white chromaticity:
  en: white point
  zh: 白点
  tw: 白點
  ja: 白色点
  ko: 백색점
  de: Weißpunkt, Weisspunkt
white x: { en: 'wx, xw' }
white y: { en: 'wy, yw' }
red x: { en: 'rx, xr' }
red y: { en: 'ry, yr' }
green x: { en: 'gx, xg' }
green y: { en: 'gy, yg' }
blue x: { en: 'bx, xb' }
blue y: { en: 'by, yb' }
luminance white: { en: 'lw, lwhite' }
luminance black:
  en: lb, lk, lbk, lblack, black level
  de: Schwarzwert
# A dimension's first letter, which has other meanings too.
letter-l: { en: 'l' }
letter-w: { en: 'w' }
letter-t: { en: 't, d' }
letter-h: { en: 'h' }
pattern:
  en: pattern, screen, image
  zh: 画面, 图案
  tw: 畫面, 圖案
  ja: パターン, 表示
  ko: 패턴, 화면
  de: Testbild, Muster, Bild

# The parts of a form
serial:
  en: serial, serials, sn, panel id, module id
  zh: 序列号, 序列码, 流水号, 产品序号, 面板序号, 产品编号, 面板编号, 屏号
  tw: 序列號, 流水號, 產品序號, 面板序號, 產品編號, 面板編號
  ja: シリアル, 製造番号, 製造No, 製番, 個体番号
  ko: 시리얼, 일련번호, 제조번호
  de: Seriennummer, Serien-Nr, Ser-Nr, SNr
# These head the serials on some forms, and a running number on others.
number:
  en: no, nr, number, id
  zh: 编号, 号
  tw: 編號, 號
  ja: 番号, ナンバー
  ko: 번호, 넘버
  de: Nummer
sample number:
  en: barcode
  zh: 序号, 条码, 条形码
  tw: 序號, 條碼
  ja: バーコード
  ko: 바코드
sample:
  en: sample, samples, dut, specimen
  zh: 样品, 样本
  tw: 樣品, 樣本
  ja: サンプル, 試料
  ko: 시료, 샘플
  de: Prüfling, Probe
item:
  en: item, items, test name, parameter, parameters, characteristic, description
  zh: 项目, 参数, 内容
  tw: 項目, 參數, 內容
  ja: 項目, パラメータ
  ko: 항목
  de: Merkmal, Prüfmerkmal, Messgröße, Bezeichnung
category:
  en: category, group, section, symbol
  zh: 类别, 分类, 符号
  tw: 類別, 分類, 符號
  ja: 区分, 記号
  ko: 구분, 분류, 기호
  de: Kategorie, Gruppe
value:
  en: value, values, measured, actual, reading, data
  zh: 值, 数值, 实测, 实测值, 测量值, 测试值, 数据, 读数
  tw: 數值, 實測, 實測值, 量測值, 測量值, 測試值, 數據, 讀值
  ja: 値, 測定値, 実測, 実測値, データ
  ko: 값, 측정값, 측정치, 실측, 실측치, 실측값, 데이터
  de: Wert, Messwert, Messwerte, Istwert, Ist
unit:
  en: unit, units
  zh: 单位
  tw: 單位
  ja: 単位
  ko: 단위
  de: Einheit
limit:
  en: spec, specs, specification, limit, limits, criteria, criterion, requirement, standard, tolerance
  zh: 规格, 规格值, 标准, 要求, 基准, 判定标准, 公差
  tw: 規格, 規格值, 標準, 基準, 判定標準
  ja: 規格, 規格値, 仕様, 基準値, 判定基準
  ko: 규격, 기준, 사양, 스펙, 판정 기준
  de: Spezifikation, Grenzwert, Grenzwerte, Vorgabe, Toleranz, Soll, Sollwert
minimum:
  en: min, minimum
  zh: 最小, 最小值, 最低
  ja: 最小値
  ko: 최소, 최소값, 최솟값
  de: Kleinstwert
maximum:
  en: max, maximum
  zh: 最大, 最大值, 最高
  ja: 最大値
  ko: 최대, 최대값, 최댓값
  de: Größtwert, Höchstwert
typical:
  en: typ, typical, nominal, nom, target
  zh: 典型, 典型值, 目标, 中心值, 标准值
  tw: 目標, 標準值
  ja: 標準値, 代表値
  ko: 표준, 목표
  de: Nennwert, typisch
limit minimum:
  en: lsl, lower limit, low limit, lower spec
  zh: 下限, 下限值
  ja: 下限値
  ko: 하한, 하한값
  de: Untergrenze, untere Grenze, unterer Grenzwert, UGW, UTG
limit maximum:
  en: usl, upper limit, high limit, upper spec
  zh: 上限, 上限值
  ja: 上限値
  ko: 상한, 상한값
  de: Obergrenze, obere Grenze, oberer Grenzwert, OGW, OTG
remark:
  en: remark, remarks, note, notes, comment, comments
  zh: 备注
  tw: 備註
  ja: 備考
  ko: 비고
  de: Bemerkung, Bemerkungen, Anmerkung, Anmerkungen
clerical:
  en: date, operator, inspector, tester, method, equipment
  zh: 日期, 检验员, 测试员, 方法, 设备, 仪器, 工具, 量具
  tw: 檢驗員, 測試員, 設備, 儀器
  ja: 日付, 検査日, 検査員, 測定者, 測定器
  ko: 일자, 날짜, 검사자, 방법, 장비
  de: Datum, Prüfer, Prüfmittel, Methode
condition:
  en: condition, conditions
  zh: 条件
  tw: 條件
  ko: 조건
  de: Bedingung

# These add nothing to a heading's meaning.
filler:
  en: >-
    of, the, at, on, in, for, and, test, inspection, check, measurement, measurements, panel, module, lcm, product, surface,
    full, optical, optics, electrical, electric, mechanical, characteristics, performance, interface, timing,
    power sequence, sequence, power on sequence, visual, qty, count, net, duty 100, 100 duty, θ 0, θ φ 0, θ 0 φ 0
  zh: 第, 测试, 测量, 检验, 检测, 检查, 面板, 模组, 产品, 表面, 光学, 电气, 电性, 电性能, 机械, 结构, 特性, 性能, 时序, 上电时序, 电源时序, 数量, 数
  tw: 測試, 測量, 量測, 檢驗, 檢測, 檢查, 模組, 產品, 光學, 電氣, 電性, 機械, 機構, 時序, 電源時序, 數量, 數
  ja: の, 時, 測定, 検査, 試験, パネル, モジュール, 光学, 光学的, 電気, 電気的, 機械的, シーケンス, 電源シーケンス
  ko: 측정, 검사, 시험, 패널, 모듈, 제품, 광학, 광학적, 전기, 전기적, 기구, 특성, 시퀀스, 전원 시퀀스, 수량
  de: der, bei, Prüfung, Messung, Modul, Optik, optisch, optische, Elektrik, elektrisch, elektrische, Mechanik, mechanisch, mechanische, Eigenschaften, Anzahl
