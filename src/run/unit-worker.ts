import { serve } from '../base/threads.js';
import { loadLot } from '../lot/lot.js';
import { recalledSpecs, type SpecTexts } from '../lot/spec-sources.js';
import type { UnitSources } from '../lot/unit-sources.js';
import { judgeUnit } from './judge-unit.js';

serve(({ lotFile, specs }: { lotFile: string; specs: SpecTexts }) => {
  const lot = loadLot(lotFile, recalledSpecs(specs));
  return (units: UnitSources[]) => units.map((unit) => judgeUnit(unit, lot));
});
