import { didYouMean, suggestion } from '../../../base/did-you-mean.js';
import { InputError } from '../../../base/input-error.js';
import { coded } from '../../../base/reason.js';
import { isKnownUnit } from '../../../base/units-of-measure.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import type { Lot } from '../../lot.js';
import { isIdle, takesUnit } from '../vocabulary/meanings.js';
import { hasOnly } from '../vocabulary/terms.js';
import { namesOverallResult } from '../words/label-words.js';
import { partsOf } from './heading-parts.js';
import { headingByWords, limitSideOf } from './heading-words.js';
import { splitUnit, squashed, type SheetHeading } from './heading.js';
import { labelText, type GroupLabel, type Label } from './label.js';
import { OwnNames } from './own-names.js';

/** A group with only these terms sorts its columns, and does not change what they are. */
const CATEGORY_TERMS = ['luminance', 'chromaticity', 'supply', 'power', 'outline', 'value', 'sample', 'item', 'number'];
const MAX_CACHED = 2 ** 16;

const isCertain = (heading: SheetHeading): boolean =>
  heading.role === 'reading' && !heading.isLikely && takesUnit(heading.quantity, heading.unit);

/**
 * Says what one heading means, whatever stands beside it. The lab's answers come first, then panelcheck's own names,
 * then the vocabulary.
 */
export class HeadingNames {
  private readonly ownNames: OwnNames;
  private readonly answers = new Map<string, SheetHeading>();
  private readonly cache = new Map<string, SheetHeading>();
  private readonly hasNumberedSerial: boolean;

  constructor(private readonly lot: Pick<Lot, 'plan' | 'columns'>) {
    this.ownNames = new OwnNames(lot.plan);
    for (const { name, target, place } of lot.columns) {
      const heading = this.ownNames.heading(target);
      if (!heading) {
        const message = `"${target}" is not a quantity.${didYouMean(target, this.ownNames.known())} Use "ignore" to skip a column.`;
        throw new InputError({
          place,
          ...coded('column-target-unknown', { target, near: suggestion(target, this.ownNames.known()) }, message),
        });
      }
      this.answers.set(squashed(name), heading);
    }
    this.hasNumberedSerial = [...this.answers].some(([name, { role }]) => role === 'serial' && /\d/.test(name));
  }

  heading(text: string): SheetHeading {
    let heading = this.cache.get(text);
    if (heading) return heading;
    heading = this.answered(text) ?? this.byNameOrWords(text);
    if (this.cache.size < MAX_CACHED) this.cache.set(text, heading);
    return heading;
  }

  /** Quick for the cells of units' rows, which mostly have digits. */
  namesSerial(text: string): boolean {
    return text !== '' && (this.hasNumberedSerial || !/\d/.test(text)) && this.heading(text).role === 'serial';
  }

  /** A heading with the groups that stand over it. */
  labelled(label: Label): SheetHeading {
    const { groups, name, unit } = label;
    const text = labelText(label);
    if (label.role) return { role: label.role, text, unit: '' };
    const own = this.heading(name);
    const { plan } = this.lot;
    if (groups.length === 0)
      return own.terms && !own.isAnswered && unit ? headingByWords(text, [text], plan, unit) : own;
    const ignored = groups.map((group) => this.heading(group.text)).find(({ role }) => role === 'ignore');
    const answered = this.answered(text) ?? ignored ?? (own.isAnswered ? own : undefined);
    const texts = [...groups.map((group) => group.text), name];
    const joined = headingByWords(text, texts, plan, unit);
    if (answered)
      return { ...answered, text, unit: answered.unit || this.unitFor(answered, joined), terms: joined.terms };

    const outer = (): SheetHeading =>
      this.labelled({ ...label, groups: groups.slice(0, -1), name: groups.at(-1)!.text });
    const inner = (): SheetHeading => this.labelled({ ...label, groups: groups.slice(1) });
    if (own.role === 'value') return this.isCategory(groups.at(-1)!, ['sample', 'value']) ? own : outer();
    if (own.role === 'limit') return { ...own, text, quantity: quantityOf(outer()) };
    if (outer().role === 'limit') return limitUnder(text, own, outer());
    if (namesOverallResult(name) || (own.role !== 'reading' && own.role !== 'unknown' && own.role !== 'serial'))
      return joined.role === 'reading' ? joined : own;

    const byId = this.ownNames.heading(texts.join(' ').replace(/[()（）]/g, ' '));
    if (byId && isCertain(byId)) return { ...byId, text };
    const isCategory = this.isCategory(groups[0]!, CATEGORY_TERMS);
    const withoutGroup = (): SheetHeading => {
      const heading = inner();
      return {
        ...heading,
        text: heading.role === 'serial' ? name : text,
        unit: heading.unit || this.unitFor(heading, joined),
      };
    };
    if (isCategory && (isCertain(inner()) || inner().role === 'serial')) return withoutGroup();
    if (joined.role !== 'unknown') return joined;
    const mayNotReach = !groups[0]!.isCertain && partsOf(groups[0]!.text)[0]!.terms.isWhole;
    return (isCategory || mayNotReach) && inner().role !== 'unknown' ? withoutGroup() : joined;
  }

  /** "Flicker" is flicker_db for a panel that limits only that. */
  private byNameOrWords(text: string): SheetHeading {
    const { plan } = this.lot;
    const own = this.ownNames.heading(text);
    if (own && !(own.role === 'reading' && isIdle(own.quantity, plan))) return own;
    const inWords = headingByWords(text, [text], plan);
    return inWords.role === 'reading' ? inWords : (own ?? inWords);
  }

  private isCategory({ text }: GroupLabel, terms: readonly string[]): boolean {
    return hasOnly(partsOf(text)[0]!.terms, terms);
  }

  /** A group's unit of measure holds for the columns that it fits. */
  private unitFor(heading: SheetHeading, { unit }: SheetHeading): string {
    return heading.role === 'reading' && takesUnit(heading.quantity, unit) ? unit : '';
  }

  private answered(text: string): SheetHeading | undefined {
    if (this.answers.size === 0) return undefined;
    const { name, unit } = splitUnit(text);
    const whole = this.answers.get(squashed(text));
    const target = whole ?? this.answers.get(squashed(name));
    if (!target) return undefined;
    const { terms, limit, unit: inWords } = partsOf(text)[0]!;
    const stated = isKnownUnit(unit) || !whole ? unit : this.unitFor(target, { role: 'unknown', text, unit: inWords });
    return { ...target, text, terms, limit, isAnswered: true, unit: (whole && target.unit) || stated || target.unit };
  }
}

function quantityOf(heading: SheetHeading): Quantity | undefined {
  return heading.role === 'reading' ? heading.quantity : undefined;
}

/** "Spec / Min", or "Spec / IDD". */
function limitUnder(text: string, own: SheetHeading, group: SheetHeading): SheetHeading {
  const outer = group as Extract<SheetHeading, { role: 'limit' }>;
  const side = limitSideOf(own.terms) ?? outer.side;
  return { role: 'limit', text, unit: own.unit || outer.unit, side, quantity: quantityOf(own) ?? outer.quantity };
}
