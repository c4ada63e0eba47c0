// How inspectors write that a panel is good, or that it is not.

const APPROVAL =
  /^(?:ok(?:ay)?|pass(?:ed)?|p|good|go|acc(?:ept(?:ed)?)?|normal|none|nil|clean|i\.?\s?o\.?|đạt|[✓✔√○◯〇]|合格|良品?|允收|正常|[无無]|なし|양호|합격|없음)$/iu;
const REJECTION_SIGN =
  /^(?:x|f|n\.?\s?i\.?\s?o\.?|[×✗✘✕△▲]|否|(?:on )?hold|scrap(?:ped)?|mrb|rework|return(?:ed)?|gesperrt|ausschuss|退[货貨]|[报報][废廢]|特[采採]|返品|保留|보류|폐기)$/iu;
const REJECTION =
  /\b(?:ng|n\/g|n\.g|nok|not ok|no good|fail(?:s|ed|ure)?|rej(?:ect(?:ed)?)?|bad|defective|dead|doa|broken|crack(?:ed)?|no (?:display|picture|image|backlight)|defekt)\b|không đạt|不合格|不良|拒收|判退|不亮|[无無][显顯]示|불량|불합격/iu;
const DENIED =
  /\b(?:no|not|never|without|zero|0)\s+(?:ng|fail\w*|rej\w*|bad|defective|dead|broken|crack\w*)\b|[无無没沒]有?不良|不良なし/giu;
const NOT_SAMPLED =
  /\b(?:not|un)[ -]?(?:sampled|tested|measured|inspected|checked|selected)\b|\b(?:skip(?:ped)?|spare)\b|未[测測抽检檢]|미검사/iu;
const LONGEST_SEARCHED = 500;

/** "■合格 □不合格" is 合格. */
export function withoutUnticked(text: string): string {
  return /[□☐■☑☒]/.test(text) ? text.replace(/[□☐][^□☐■☑☒]*|[■☑☒]\s*/g, '') : text;
}

export function isApproval(text: string): boolean {
  return APPROVAL.test(text);
}

/** "NG (line)" or "No display". "No" alone may answer any question, and "X" alone may be a tick. */
export function isRejection(text: string): boolean {
  return REJECTION.test(text.slice(0, LONGEST_SEARCHED).replace(DENIED, ''));
}

/** The same, in a column that is known to hold a verdict. */
export function isRejectingVerdict(text: string): boolean {
  return isRejection(text) || REJECTION_SIGN.test(text);
}

/** "OK/NG" or "i.O. / n.i.O.": both verdicts, for the inspector to choose from. */
export function offersVerdicts(text: string): boolean {
  const parts = text.split(/\s*\/\s*/);
  return parts.length === 2 && parts.some(isApproval) && parts.some(isRejectingVerdict);
}

export function saysNotSampled(text: string): boolean {
  return NOT_SAMPLED.test(text);
}
