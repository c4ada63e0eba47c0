// How inspectors write that a panel is good, or that it is not.

const APPROVAL =
  /^(?:ok(?:ay)?|pass(?:ed)?|p|good|go|acc(?:ept(?:ed)?)?|normal|none|nil|clean|i\.?\s?o\.?|đạt|[✓✔√○◯〇]|合格|良品?|允收|正常|[无無]|なし|양호|합격|없음)$/iu;
const REJECTION_SIGN = /^(?:x|f|n\.?\s?i\.?\s?o\.?|[×✗✘✕]|否)$/iu;
const REJECTION =
  /\b(?:ng|n\/g|n\.g|nok|not ok|no good|fail(?:s|ed|ure)?|rej(?:ect(?:ed)?)?|bad|defective|dead|doa|broken|crack(?:ed)?|no (?:display|picture|image|backlight)|defekt)\b|không đạt|不合格|不良|拒收|判退|不亮|[无無][显顯]示|불량|불합격/iu;
const DENIED =
  /\b(?:no|not|never|without|zero|0)\s+(?:ng|fail\w*|rej\w*|bad|defective|dead|broken|crack\w*)\b|[无無没沒]有?不良|不良なし/giu;
const NOT_SAMPLED =
  /\b(?:not|un)[ -]?(?:sampled|tested|measured|inspected|checked|selected)\b|\b(?:skip(?:ped)?|spare)\b|未[测測抽检檢]|미검사/iu;
const LONGEST_SEARCHED = 500;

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

export function saysNotSampled(text: string): boolean {
  return NOT_SAMPLED.test(text);
}
