import { convert } from '../../../base/units-of-measure.js';
import { anywhere, wordsOf } from '../phrase.js';
import { termOf } from '../vocabulary.js';
import { isBounded, numbersOf, withDoubt, type DatasheetStatement, type StatementsRead } from './statement.js';

const SUPPLIES: Record<string, string> = {
  string_voltage: 'vled',
  string_current: 'iled',
  led_vf: 'vled',
  led_if: 'iled',
};
const WITHOUT_CONVERTER = anywhere(
  'light ?bar|lamp|(without|not includ\\w+|exclud\\w+|w o) (\\w+ ){0,4}(driver|converter|inverter)',
);
const SUPPLY = /supply|input|power|dissipation|consumption/;
const OF_ONE_STRING = anywhere('string|each|per|channel');
// More than one LED has across it, in V, and than one string carries, in mA.
const ONE_LED = { volts: 4.5, milliamps: 60 };

/**
 * The suites measure what goes into the backlight's connector. The LEDs' own voltage, current and power are that only
 * where the panel has no converter.
 */
export function withBacklightSettled(statements: readonly DatasheetStatement[]): StatementsRead {
  const largest = ({ bounds, unit }: DatasheetStatement, wanted: string): number =>
    Math.max(...numbersOf(bounds).map((value) => convert(value, unit, wanted) ?? NaN));
  const has = (id: string): boolean => statements.some((one) => one.id === id && one.origin === 'table');
  const hasConverter = statements.some(
    ({ id, words }) => (id === 'vled' && /supply|input|driver|converter|vin/.test(words)) || id === 'pwm_frequency',
  );
  const isWholeBacklight = statements.some((one) => one.id === 'led_vf' && largest(one, 'V') > ONE_LED.volts);
  const reading: StatementsRead = { statements: [], leftovers: [] };
  for (const statement of statements) {
    const { id, line, words, notes = '', topics = [] } = statement;
    const supply = SUPPLIES[id];
    const asSupply = (doubt: string | false): void => {
      reading.statements.push(withDoubt({ ...statement, id: supply!, term: termOf(supply!) }, doubt));
    };
    const isSmall =
      id === 'vled'
        ? largest(statement, 'V') <= ONE_LED.volts
        : id === 'iled' && largest(statement, 'mA') <= ONE_LED.milliamps;
    const isOneString = isSmall && !SUPPLY.test(words) && statement.origin === 'table';
    if (hasConverter && (id.startsWith('string_') || isOneString)) {
      reading.leftovers.push({ line, reason: "it is the LEDs' own figure, behind the backlight's converter" });
    } else if (id === 'string_current' && OF_ONE_STRING.test(words)) {
      const reason = 'it is the current of one string of LEDs; iled is that of all the strings together';
      reading.leftovers.push({ line, reason, ids: hasConverter || !isBounded(statement) ? [] : ['iled'] });
    } else if (id.startsWith('string_')) {
      const isWhole = /backlight/.test(words) && !/string|each|per|bar/.test(words);
      asSupply(!isWhole && "the panel has no converter, so the LEDs' own figure is taken for the backlight's supply");
    } else if (id === 'pled') {
      const hasStrings = statements.some((one) => one.id.startsWith('string_') && one.line.section === line.section);
      const isApart = hasStrings && !statements.some((one) => one.id === 'vled' && one.line.section === line.section);
      const isOfLedsAlone = hasConverter && (isApart || WITHOUT_CONVERTER.test(`${words} ${wordsOf(notes)}`));
      const doubt =
        isOfLedsAlone && "it leaves out the converter's loss, which a measurement at the connector includes";
      reading.statements.push(
        withDoubt(
          { ...statement, isOfLedsAlone },
          doubt || (topics.includes('lamp') && "it is the lamps' power, without an inverter's loss"),
        ),
      );
    } else {
      const isVague = id === 'iled' && hasConverter && !SUPPLY.test(words);
      reading.statements.push(withDoubt(statement, isVague && "it may be the LEDs' own current, and not the supply's"));
      const rivals = id === 'led_vf' ? ['vled', 'string_voltage'] : ['iled', 'string_current'];
      if (supply && !hasConverter && !rivals.some(has) && (isWholeBacklight || has('string_voltage'))) {
        asSupply("the panel has no converter, so the LEDs' own figure is taken for the backlight's supply");
      }
    }
  }
  return reading;
}
