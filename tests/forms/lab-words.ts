export const LANGUAGES = ['en', 'zh-Hans', 'zh-Hant', 'ja', 'ko', 'de'] as const;
export type Language = (typeof LANGUAGES)[number];

// What labs write, in the order of LANGUAGES. It is kept apart from the product's vocabulary, which it tests.
// prettier-ignore
const WORDS = {
  serial: ['Serial No.|S/N|Panel ID|Serial Number|Module S/N', '序列号|产品序列号|屏号|条码', '序號|產品序號|面板序號', 'シリアルNo.|製造番号|シリアル番号', '시리얼 번호|일련번호|제품 S/N', 'Seriennummer|Serien-Nr.|Seriennr.'],
  number: ['No.|#', '序号|No.', '項次|No.', 'No.|番号', '번호|순번|No.', 'Nr.|Lfd. Nr.|Pos.'],
  item: ['Item|Test item|Parameter|Characteristic', '检验项目|测试项目|项目', '檢驗項目|測試項目|項目', '検査項目|測定項目|項目', '검사항목|측정 항목|항목', 'Prüfmerkmal|Merkmal|Messgröße'],
  value: ['Measured|Value|Measured value|Actual', '实测值|测量值|测试值', '實測值|量測值', '測定値|実測値', '측정값|측정치|실측값', 'Istwert|Messwert'],
  unit: ['Unit|Units', '单位', '單位', '単位', '단위', 'Einheit'],
  spec: ['Spec|Specification|Limit|Criteria', '规格|标准|规格要求', '規格|標準', '規格|規格値|基準', '규격|기준|사양', 'Sollwert|Spezifikation|Vorgabe'],
  lower: ['Min|Min.|LSL|Lower limit', '下限|规格下限', '下限|規格下限', '下限|下限値', '하한|하한값', 'UGW|Untergrenze|Min.'],
  typical: ['Typ|Typ.|Nominal', '典型值|标准值', '典型值|標準值', '標準値|Typ.', '표준값|Typ.', 'Nennwert|Typ.'],
  upper: ['Max|Max.|USL|Upper limit', '上限|规格上限', '上限|規格上限', '上限|上限値', '상한|상한값', 'OGW|Obergrenze|Max.'],
  mean: ['Average|AVG|Mean', '平均值|平均', '平均值|平均', '平均|平均値', '평균|평균값', 'Mittelwert|Durchschnitt'],
  largest: ['Max|Maximum', '最大值', '最大值', '最大|最大値', '최대|최대값', 'Maximum|Größtwert'],
  smallest: ['Min|Minimum', '最小值', '最小值', '最小|最小値', '최소|최소값', 'Minimum|Kleinstwert'],
  verdict: ['Result|Judgement|Pass/Fail|OK/NG', '判定|结果|判定结果', '判定|結果', '判定|合否', '판정|결과', 'Ergebnis|Bewertung'],
  pass: ['OK|Pass|PASS', 'OK|合格', 'OK|合格', 'OK|合格|○', 'OK|합격', 'i.O.|OK'],
  fail: ['NG|Fail|FAIL', 'NG|不合格', 'NG|不合格', 'NG|不合格|×', 'NG|불합격', 'n.i.O.|NOK'],
  remark: ['Remarks|Note|Comment', '备注', '備註', '備考', '비고', 'Bemerkung|Anmerkungen'],
  retested: ['film removed', '已撕膜', '已撕膜', '保護フィルムなし', '보호필름 제거', 'ohne Schutzfolie'],
  title: ['LCD Incoming Inspection Report|Outgoing Inspection Data', '液晶屏来料检验报告|出货检验报告', '液晶面板進料檢驗報告|出貨檢驗報告', '液晶パネル受入検査成績書|出荷検査成績書', 'LCD 수입검사 성적서|출하검사 성적서', 'Prüfprotokoll Wareneingang|Prüfbericht'],
  model: ['Model|Part No.', '型号|产品型号', '型號|機種', '型名|品番', '모델명|품명', 'Modell|Artikel'],
  lot: ['Lot No.|Batch', '批号|批次', '批號', 'ロットNo.|ロット番号', '로트 번호|LOT No.', 'Charge|Los-Nr.'],
  quantity: ['Lot size|Qty', '批量|来料数量', '批量|進料數量', '数量|ロット数', '수량|입고수량', 'Losgröße|Menge'],
  date: ['Date|Inspection date', '检验日期|日期', '檢驗日期|日期', '検査日|測定日', '검사일|검사일자', 'Datum|Prüfdatum'],
  inspector: ['Inspector|Tested by|Prepared by', '检验员|制表', '檢驗員|製表', '検査員|担当', '검사자|작성', 'Prüfer|Geprüft von'],
  approver: ['Approved by|Checked by', '审核|批准', '審核|核准', '承認|確認', '승인|검토', 'Freigabe|Unterschrift'],
  point: ['Point|Position', '测试点|点位', '量測點|點位', '測定点|測定位置', '측정점|측정 위치', 'Messpunkt|Position'],
  pattern: ['Pattern', '画面|测试画面', '畫面|測試畫面', 'パターン|表示パターン', '패턴', 'Testbild'],
  optical: ['Optical|Optical characteristics', '光学特性|光学测试', '光學特性', '光学特性', '광학 특성', 'Optische Prüfung|Optik'],
  electrical: ['Electrical|Electrical characteristics', '电气特性|电性测试', '電氣特性', '電気的特性', '전기적 특성', 'Elektrische Prüfung|Elektrik'],
  mechanical: ['Mechanical', '结构|机械特性', '機構', '機械的特性', '기구 특성', 'Mechanik'],
  luminance: ['Luminance|Brightness|Lv', '亮度|辉度', '亮度|輝度', '輝度', '휘도', 'Leuchtdichte|Helligkeit'],
  centre: ['Center|Centre', '中心', '中心', '中央|中心', '중앙|중심', 'Mitte'],
  white: ['White', '白色|白画面|白', '白色|白畫面', '白|白色', '백색|화이트', 'Weiß'],
  black: ['Black', '黑色|黑画面|黑', '黑色|黑畫面', '黒|黒表示', '흑색|블랙', 'Schwarz'],
  red: ['Red', '红色|红', '紅色|紅', '赤', '적색|레드', 'Rot'],
  colour: ['Chromaticity|Color coordinates|CIE 1931', '色坐标|色度', '色座標|色度', '色度|色度座標', '색좌표', 'Farbort|Farbkoordinaten'],
  lum_white: ['Center luminance|White luminance (center)', '中心亮度|中心点亮度', '中心輝度|中心點亮度', '中央輝度|中心輝度', '중앙 휘도|중심휘도', 'Leuchtdichte Mitte|Mittenleuchtdichte'],
  lum_black: ['Black luminance|Luminance (Black)|Black level', '黑场亮度|暗态亮度|黑画面亮度', '黑畫面亮度|暗態輝度', '黒輝度', '블랙 휘도|흑색 휘도', 'Schwarzwert|Leuchtdichte Schwarz'],
  lum5_avg: ['Average luminance (5 points)|Luminance 5P avg', '5点平均亮度|平均亮度(5点)', '5點平均輝度|五點平均亮度', '5点平均輝度|平均輝度(5点)', '5점 평균 휘도|평균 휘도(5P)', 'Mittlere Leuchtdichte (5 Punkte)'],
  contrast: ['Contrast ratio|CR|Contrast', '对比度', '對比度|對比', 'コントラスト比|コントラスト', '명암비|대비비', 'Kontrast|Kontrastverhältnis'],
  uniformity13: ['Uniformity (13 points)|13P uniformity', '13点均匀性|亮度均匀度(13点)', '13點均勻度|均齊度(13點)', '輝度均一性(13点)|13点輝度ムラ', '휘도 균일도(13점)|13P 균일도', 'Gleichmäßigkeit (13 Punkte)|Homogenität 13 Punkte'],
  response: ['Response time', '响应时间', '反應時間|響應時間', '応答時間|応答速度', '응답속도|응답 시간', 'Reaktionszeit|Schaltzeit'],
  rise: ['Tr|Rise|Rising', 'Tr|上升', 'Tr|上升', 'Tr|立上り|立ち上がり', 'Tr|상승', 'Tr|Anstieg'],
  fall: ['Tf|Fall|Falling', 'Tf|下降', 'Tf|下降', 'Tf|立下り|立ち下がり', 'Tf|하강', 'Tf|Abfall'],
  view: ['Viewing angle', '视角|可视角度', '視角', '視野角', '시야각', 'Blickwinkel|Betrachtungswinkel'],
  left: ['Left', '左', '左', '左', '좌', 'links'],
  right: ['Right', '右', '右', '右', '우', 'rechts'],
  up: ['Up|Upper|Top', '上', '上', '上', '상', 'oben'],
  down: ['Down|Lower|Bottom', '下', '下', '下', '하', 'unten'],
  logic: ['Logic|VDD', '逻辑|VDD', '邏輯|VDD', 'ロジック|VDD', '로직|VDD', 'Logik|VDD'],
  backlight: ['Backlight|BLU', '背光', '背光', 'バックライト', '백라이트', 'Hintergrundbeleuchtung|Backlight'],
  voltage: ['Voltage', '电压', '電壓', '電圧', '전압', 'Spannung'],
  current: ['Current', '电流', '電流', '電流', '전류', 'Strom|Stromaufnahme'],
  vdd: ['VDD|Logic supply voltage|Vcc', 'VDD|逻辑电压|VDD电压', 'VDD|邏輯電壓', 'VDD|ロジック電源電圧', 'VDD|로직 전압', 'VDD|Logikspannung'],
  idd: ['IDD|Logic current|Icc', 'IDD|逻辑电流|VDD电流', 'IDD|邏輯電流', 'IDD|ロジック消費電流', 'IDD|로직 전류', 'IDD|Stromaufnahme Logik'],
  vled: ['VLED|Backlight voltage', 'VLED|背光电压', 'VLED|背光電壓', 'VLED|バックライト電圧', 'VLED|백라이트 전압', 'VLED|Backlight-Spannung'],
  iled: ['Backlight current|BL current', '背光电流', '背光電流', 'バックライト電流', '백라이트 전류', 'Backlight-Strom'],
  outline: ['Outline|Dimensions', '外形尺寸', '外觀尺寸|外形尺寸', '外形寸法', '외형 치수', 'Abmessungen|Außenmaße'],
  length: ['Length', '长度|长', '長度|長', '長さ', '길이', 'Länge'],
  thickness: ['Thickness', '厚度|厚', '厚度|厚', '厚さ|厚み', '두께', 'Dicke'],
  weight: ['Weight|Mass', '重量', '重量', '質量|重量', '무게|중량', 'Gewicht|Masse'],
  pointNumber: ['P#|#|L#|Point #', 'P#|#|点#|第#点', 'P#|#|點#', 'P#|#|測定点#', 'P#|#|포인트 #', 'P#|#|MP#|Punkt #'],
};

export type Word = keyof typeof WORDS;

/** One lab's words: it keeps to one way of saying each thing. */
export function wordsOf(language: Language, pick: (choices: string[]) => string): Record<Word, string> {
  const chosen = Object.entries(WORDS).map(([word, all]) => [word, pick(all[LANGUAGES.indexOf(language)]!.split('|'))]);
  return Object.fromEntries(chosen) as Record<Word, string>;
}
