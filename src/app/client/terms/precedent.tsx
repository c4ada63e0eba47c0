import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { LotChoices } from '../../terms/choices.js';
import type { Precedent } from '../../terms/precedents.js';
import type { LotTerms } from '../../terms/schema.js';
import { Tick } from '../shared/inputs.js';
import type { SectionProps } from './section.js';

const folded = (name = ''): string => name.normalize('NFKC').trim().toUpperCase().replace(/\s+/g, ' ');

function precedentOf(
  { profile, supplier }: Partial<LotTerms>,
  precedents: readonly Precedent[],
): Precedent | undefined {
  return precedents.find((one) => folded(one.profile) === folded(profile) && folded(one.supplier) === folded(supplier));
}

/** By the folder of an earlier lot: the suites that it lacks, and that the new lot's files have data for. */
export type SuitesToAdd = Readonly<Record<string, string[]>>;

/** A new lot's terms: what was typed, else what its files say, else what the last lot had. */
export function newTerms(
  { defaults, precedents }: LotChoices,
  preset: Partial<LotTerms>,
  edits: Partial<LotTerms>,
  suitesToAdd: SuitesToAdd = {},
): LotTerms {
  const known = Object.entries(preset as Record<string, unknown>).filter(([, value]) => value !== undefined);
  const stated: Partial<LotTerms> = { ...Object.fromEntries(known), ...edits };
  const precedent = precedentOf(stated, precedents);
  const earlier = { ...precedent?.terms };
  if (precedent && earlier.suites) earlier.suites = [...earlier.suites, ...(suitesToAdd[precedent.folder] ?? [])];
  const takesSettings = precedent?.hasSettings && edits.settingsOf !== '';
  return { ...defaults, ...earlier, ...stated, settingsOf: takesSettings ? precedent.folder : undefined };
}

/** Says which lot the form was filled in from. Until there is one, it offers the suppliers that this panel has had. */
export function PrecedentNote({
  terms,
  edit,
  choices,
  suitesToAdd,
}: SectionProps & { suitesToAdd?: SuitesToAdd }): VNode | null {
  const precedent = precedentOf(terms, choices.precedents);
  if (!precedent) {
    const suppliers = choices.precedents.flatMap(
      ({ profile, supplier }) => (profile === terms.profile && supplier) || [],
    );
    return suppliers.length > 0 && !terms.supplier ? (
      <div class="buttons">
        <small>{t('Same as the last lot from')}</small>
        {suppliers.slice(0, 5).map((supplier) => (
          <button type="button" class="small" onClick={() => edit({ supplier })}>
            {supplier}
          </button>
        ))}
      </div>
    ) : null;
  }
  const { folder, lot, hasSettings } = precedent;
  const added = choices.suites
    .filter(({ suite }) => suitesToAdd?.[folder]?.includes(suite) && terms.suites.includes(suite))
    .map(({ title }) => title);
  return (
    <Note status="info">
      {t('Filled in from lot {lot}, the last of this panel and supplier. Check the plan and the rows below it.', {
        lot,
      })}
      {added.length > 0 && (
        <p>{t('Added, because the files have data for them: {suites}.', { suites: added.join(', ') })}</p>
      )}
      {hasSettings && (
        <Tick
          label={t('Keep its uncertainties, decision rule and report style')}
          value={Boolean(terms.settingsOf)}
          onValue={(isSame) => edit({ settingsOf: isSame ? folder : '' })}
        />
      )}
    </Note>
  );
}
