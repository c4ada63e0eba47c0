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

/** A new lot's terms: what was typed, else what its files say, else what the last lot had. */
export function newTerms(
  { defaults, precedents }: LotChoices,
  preset: Partial<LotTerms>,
  edits: Partial<LotTerms>,
): LotTerms {
  const known = Object.entries(preset as Record<string, unknown>).filter(([, value]) => value !== undefined);
  const stated: Partial<LotTerms> = { ...Object.fromEntries(known), ...edits };
  const precedent = precedentOf(stated, precedents);
  const earlier = { ...precedent?.terms };
  // A subsample is refused in a lot that lacks its suite.
  if (preset.suites && earlier.suites?.some((suite) => !preset.suites!.includes(suite))) earlier.subsamples = undefined;
  const takesSettings = precedent?.hasSettings && edits.settingsOf !== '';
  return { ...defaults, ...earlier, ...stated, settingsOf: takesSettings ? precedent.folder : undefined };
}

/** Says which lot the form was filled in from. Until there is one, it offers the suppliers that this panel has had. */
export function PrecedentNote({ terms, edit, choices }: SectionProps): VNode | null {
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
  return (
    <Note status="info">
      {t('Filled in from lot {lot}, the last of this panel and supplier. Check the plan and the rows below it.', {
        lot,
      })}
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
