import { serve } from '../parallel/pool.js';
import { loadLot } from '../spec/lot.js';
import { recalledSpecs, type SpecTexts } from './sources.js';
import type { UnitSources } from './unit-sources.js';
import { judgeUnit } from './units.js';

serve(({ lotFile, specs }: { lotFile: string; specs: SpecTexts }) => {
  const lot = loadLot(lotFile, recalledSpecs(specs));
  return (units: UnitSources[]) => units.map((unit) => judgeUnit(unit, lot));
});
