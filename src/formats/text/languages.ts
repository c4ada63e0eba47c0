// Korean is also valid in the Chinese code pages, and any bytes are valid in the Cyrillic ones. So these two are known
// by their spelling: text in a wrong code page has rare syllables and impossible pairs of letters.

/** About a sixth of the syllables in the Korean code page, which make up most of what is written. */
const COMMON_SYLLABLES = new Set(
  `가각간갈감갑값강같개객거건걸검것게겨격견결겸경계고곡곤공과관광교구국군권귀규균그극근글금급기긴길김깊까께
  나난날남납낮내낸널넓네년노녹높농누눈느는늘능니님다단달담답당대더던데도독동되된됨두뒤드득든들등디따때또
  라락란람랍량러런럼럽레려력련렬령례로록론롯료루룩류률르른를름리린릴림립마막만많말망매머먼메며면명모목무문
  물미민밀및바박반받발밝방배백버번범법베변별병보복본볼부북분불브블비빛사산살삼상새색샘생샵서석선설성세센
  소속손송수순술스습승시식신실심십아안않알암압앞액야약양어언얼업없었에여역연열염였영예오온올와완왕외요용우
  운울움원월위유육윤율으은을음응의이익인일임입있자작잔장재저적전절점접정제조족존종좌주준중즈증지직진질집차
  착참창채책처척천철청체초총최추축출충취측치침카커코콘크큰키타탁태터테토통투트특틀티파판패퍼편평포폭표품프
  플피픽필하학한할함합항해했행향허험현형호혹화확환활황회획효후훈휘흐흑흰희히`.replace(/\s/g, ''),
);

/** The commonest pairs of letters in Russian words, by their first letter. */
const FOLLOWING_LETTERS: Partial<Record<string, string>> = {
  а: 'бвгдежзйклмнпрстхцчшщюя',
  б: 'аеилорущы',
  в: 'аеилнорсухы',
  г: 'аеилор',
  д: 'аеилнорстуы',
  е: 'бвгдежзйклмнпрстфхчщ',
  ж: 'адеин',
  з: 'авдеимноуы',
  и: 'бвгдезийклмнпрстхцчщя',
  й: 'нс',
  к: 'аеилорстуц',
  л: 'аеиоущыьюя',
  м: 'аеимнопуыя',
  н: 'адеикностуыья',
  о: 'бвгдежзйклмнопрстхцчшщ',
  п: 'аеилоруы',
  р: 'авгеикмнотуыя',
  с: 'авеиклмнопрстуыья',
  т: 'авеикнорсучыь',
  у: 'гдежклмпрстчщю',
  ф: 'аеио',
  х: 'ано',
  ц: 'веи',
  ч: 'аеинт',
  ш: 'аеи',
  щ: 'аеи',
  ы: 'вейлмстх',
  ь: 'кнст',
  э: 'клт',
  ю: 'тчщ',
  я: 'ежмрт',
};

/** Whether enough of a text's syllables or pairs are common ones. A short text can be so by chance, and needs more. */
function isMostlyCommon(common: number, all: number): boolean {
  return (common >= 3 && common >= 0.8 * all) || (common >= 7 && common >= 0.6 * all);
}

export function looksKorean(text: string): boolean {
  const characters = text.match(/[\p{L}\p{Co}\ufffd](?<![\0-\u03ff])/gu) ?? [];
  const common = characters.filter((character) => COMMON_SYLLABLES.has(character)).length;
  return isMostlyCommon(common, characters.length);
}

/** A word ends at a space or at a sign that is usual in a form. Any other sign spoils the word that it touches. */
export function wordsOf(text: string): string[] {
  return text.match(/(?:[a-zA-Z]|[^\0-\x7f\s№°±µ²«»–—·]){1,64}/g) ?? [];
}

export function looksRussian(text: string): boolean {
  let pairs = 0;
  let common = 0;
  for (const word of wordsOf(text)) {
    if (/^[a-z]+$/i.test(word) || /^[а-яё]$/i.test(word) || /^(?:мк?|к|М)(?:А|В|Вт|Гц|Ом)$/.test(word)) continue;
    const letters = /^(?:[А-ЯЁ]?[а-яё]+|[А-ЯЁ]+)$/.test(word) ? word.toLowerCase().replaceAll('ё', 'е') : '';
    pairs += Math.max(1, word.length - 1);
    for (let at = 1; at < letters.length; at++)
      common += Number(FOLLOWING_LETTERS[letters[at - 1]!]?.includes(letters[at]!) ?? 0);
  }
  return isMostlyCommon(common, pairs);
}
