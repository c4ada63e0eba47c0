import { offersVerdicts } from './verdict-words.js';

// What labs write beside their readings, in English, German, Chinese, Japanese and Korean. Words of the last three
// match anywhere in a label, since they are written without spaces.

const SUMMARY = wordList(`
  avg ave average averages mean median min minimum max maximum range sum total count std standard dev deviation
  stdev stddev sd sigma σ var variance cv cp cpk pp ppk lsl usl lcl ucl lower upper spec specs
  specification limit limits criteria criterion requirement tolerance tol target nominal nom typ typical datasheet
  x̄ xbar yield judgement judgment verdict
  mittel mittelwert durchschnitt stabw standardabweichung spannweite summe soll sollwert grenzwert obergrenze
  untergrenze größtwert kleinstwert höchstwert toleranz ogw ugw otg utg
  平均 均值 最大 最小 上限 下限 规格 規格 标准 標準 基准 基準 偏差 公差 极差 極差 全距 范围 範圍 範囲 合计 合計 总计 總計
  中心值 中央値 典型 目标 目標 判定 평균 최대 최소 상한 하한 규격 기준 편차 공차 범위 합계 판정`);

/** They say nothing of what a label is. */
const FILLERS = wordList(
  'value values of the all lot rev sample samples bar x s n st low high lo hi worst best wert qty quantity rate size test inspection',
);

const CLERICAL = wordList(`
  # no nr num number index idx id seq row line item pos position slot carton box case pallet tray rack bag pack
  package packing fixture jig station bench shift site plant factory location lot batch po order invoice delivery part
  pn model type code datecode date day week wk ww month year yyww mfg rev revision ver version fw firmware hw sw qty
  quantity pcs operator inspector tester checker checked approved by name badge employee supplier vendor maker customer
  barcode label sample unit panel test run photo file page timestamp
  karton kiste palette charge auftrag bestellung datum woche schicht prüfer menge lfd nummer
  prüfdatum los losgröße modell artikel lieferant 機種 机种 型名 品番 品名 測定日 検査日 모델 품명 검사일
  序号 序號 编号 編號 箱 栈板 棧板 治具 夹具 夾具 工位 班次 批 订单 訂單 料号 料號 型号 型號 日期 周期码 週期碼 版本 数量 數量
  检验员 檢驗員 工号 工號 番号 ロット パレット 日付 型番 検査員 번호 박스 팔레트 지그 로트 날짜 일자 수량 검사자`);

const MEASURED = wordList(`
  current voltage volts power luminance brightness lum contrast uniformity inrush rush ripple peak response rise fall
  duty frequency freq clock flicker gamma gamut cct angle crosstalk weight mass length width height thickness flatness
  warp gap pixel pixels leakage temp temperature humidity
  delay idd iled vdd vled icc vcc ivdd pwm strom spannung leistung leuchtdichte helligkeit gewicht dicke temperatur
  电流 電流 电压 電壓 電圧 功率 功耗 電力 亮度 辉度 輝度 对比 對比 コントラスト 均匀 均勻 响应 響應 応答 纹波 漣波 重量 厚 长度 長度
  宽度 寬度 温度 溫度 전류 전압 전력 휘도 명암 응답 무게 두께 온도`);

const INSPECTED = wordList(`
  appearance visual cosmetic cosmetics defect defects mura scratch scratches spot spots stain crack dot dots lines
  aussehen sichtprüfung fehler 外观 外觀 外観 目检 目檢 目視 不良 缺陷 欠陥 亮线 亮線 暗线 暗線 亮点 亮點 暗点 暗點 輝点 외관 불량`);

const COMMENT = wordList('note notes comment comments remark remarks');

const OVERALL = wordList(`
  result results judge judgement judgment verdict status overall final decision disposition ok ng pass fail p f
  conclusion ergebnis prüfergebnis gesamtergebnis entscheid prüfentscheid bewertung 合否 判定 结果 結果 结论 結論 판정 결과`);

const RUNNING_NUMBER = wordList('# no nr lfd pos 序号 序號 项次 項次 番号 項番 번호 순번');

const SIGNATURE = wordList(`
  inspector inspected operator tester tested measured prepared checker checked reviewed verified approver approved by
  signature signed prüfer geprüft erstellt freigabe freigegeben unterschrift von durch
  检验员 檢驗員 测试员 測試員 制表 製表 审核 審核 批准 核准 签名 簽名 検査員 検査者 測定者 担当 作成 承認 確認 검사자 작성 승인 검토 서명`);

const LONGEST_LABEL = 200;

interface WordList {
  whole: Set<string>;
  /** The words that match anywhere in a label. */
  parts: string[];
}

function isCjk(word: string): boolean {
  return /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hiragana}\p{sc=Hangul}]/u.test(word);
}

function wordList(list: string): WordList {
  const all = list.trim().split(/\s+/);
  return { whole: new Set(all), parts: all.filter(isCjk) };
}

function wordsOf(label: string): string[] {
  const spaced = label
    .slice(0, LONGEST_LABEL)
    .normalize('NFKC')
    .replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll})/gu, ' ');
  return spaced.toLowerCase().match(/#|[\p{L}\p{M}]+/gu) ?? [];
}

function isIn({ whole, parts }: WordList, word: string): boolean {
  return whole.has(word) || (isCjk(word) && parts.some((part) => word.includes(part)));
}

function isMadeOf(label: string, known: WordList): boolean {
  const own = wordsOf(label);
  return own.some((word) => isIn(known, word)) && own.every((word) => isIn(known, word) || isIn(FILLERS, word));
}

/** "Spec. Max", "Mean (n = 5)" or "+3σ". */
export function namesSummary(label: string): boolean {
  return isMadeOf(label, SUMMARY);
}

/** "Result" or "OK/NG": the form's own verdict on a whole unit. */
export function namesOverallResult(label: string): boolean {
  // "P/F" is one, and "P1" a point.
  return (isMadeOf(label, OVERALL) && !/^[pf]\W*\d+$/i.test(label)) || offersVerdicts(label);
}

/** "Carton No." or "Date code". */
export function namesClerical(label: string): boolean {
  return wordsOf(label).some((word) => isIn(CLERICAL, word)) || namesSignature(label);
}

/** "#" or "Lfd. Nr.". */
export function namesRunningNumber(label: string): boolean {
  const own = wordsOf(label);
  return own.length > 0 && own.every((word) => RUNNING_NUMBER.whole.has(word));
}

/** "Inspector:" or "Approved by". "Checked" and "Measured" alone are also said of a panel. */
export function namesSignature(label: string): boolean {
  return !/\d|^(?:[a-z]+ed|geprüft|freigegeben)$/i.test(label) && isMadeOf(label, SIGNATURE);
}

export function namesMeasurement(label: string): boolean {
  return wordsOf(label).some((word) => isIn(MEASURED, word) || isIn(INSPECTED, word));
}

/** "Appearance" or "Mura": what is looked for, and may be answered in any words. */
export function namesInspection(label: string): boolean {
  return wordsOf(label).some((word) => isIn(INSPECTED, word));
}

export function namesComment(label: string): boolean {
  return isMadeOf(label, COMMENT);
}
