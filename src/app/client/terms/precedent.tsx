import type { VNode } from 'preact';
import { t } from '../../../language/translate.js';
import { Note } from '../../components/status.js';
import type { Precedent } from '../../terms/precedents.js';
import type { LotTerms } from '../../terms/schema.js';
import { Tick } from '../shared/inputs.js';
import type { SectionProps } from './section.js';

const folded = (name = ''): string => name.normalize('NFKC').trim().toUpperCase().replace(/\s+/g, ' ');

export function precedentOf(
  { profile, supplier }: Partial<LotTerms>,
  precedents: readonly Precedent[],
): Precedent | undefined {
  return precedents.find((one) => folded(one.profile) === folded(profile) && folded(one.supplier) === folded(supplier));
}

export function termsFrom({ folder, terms, wiring, hasSettings }: Precedent): Partial<LotTerms> {
  return { ...terms, wiringOf: wiring.length > 0 ? folder : undefined, settingsOf: hasSettings ? folder : undefined };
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
  const { folder, lot, wiring, hasSettings } = precedent;
  return (
    <Note status="info">
      {t('The part number, plan, suites and instruments are filled in from lot {lot}. Check them.', { lot })}
      {wiring.length > 0 && (
        <Tick
          label={t('The scope is wired as it was then ({wiring})', { wiring: wiring.join('; ') })}
          value={Boolean(terms.wiringOf)}
          onValue={(isSame) => edit({ wiringOf: isSame ? folder : undefined })}
        />
      )}
      {hasSettings && (
        <Tick
          label={t('Keep its uncertainties, decision rule and report style')}
          value={Boolean(terms.settingsOf)}
          onValue={(isSame) => edit({ settingsOf: isSame ? folder : undefined })}
        />
      )}
    </Note>
  );
}
