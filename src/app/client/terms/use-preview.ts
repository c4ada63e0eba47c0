import { useEffect, useState } from 'preact/hooks';
import type { TermsPreview } from '../../terms/preview.js';
import type { LotTerms } from '../../terms/schema.js';
import { post } from '../shared/requests.js';

const PAUSE_MS = 150;
const NOTHING: TermsPreview = { plans: [], counts: [] };

/** What the terms come to, asked again whenever the typing pauses. `folder` is that of a lot that is being changed. */
export function usePreview(terms: LotTerms, folder?: string): TermsPreview {
  const { lot, profile, supplier, size, sampling, reducedApproved, resumed, visual } = terms;
  const asked = {
    lot,
    profile,
    suites: [],
    supplier,
    size,
    sampling,
    reducedApproved,
    resumed,
    visual: visual && { ...visual, most: {} },
  };
  const [preview, setPreview] = useState(NOTHING);
  useEffect(() => {
    let isLatest = true;
    const ask = async (): Promise<void> => {
      const answer = await post<TermsPreview>('/api/terms/preview', { terms: asked, folder }).catch(
        ({ message }: Error) => ({ ...NOTHING, fault: message }),
      );
      if (isLatest) setPreview(answer);
    };
    const timer = setTimeout(() => void ask(), PAUSE_MS);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [JSON.stringify(asked), folder]);
  return preview;
}
