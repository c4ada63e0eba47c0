import { serve } from '../base/threads.js';
import type { UnitRecord } from '../record/record.js';
import { batchWriter, type BatchContext, type BatchTask } from './page-batches.js';

serve((context: BatchContext) => {
  const write = batchWriter(context);
  return ({ first, json }: BatchTask) =>
    write(
      json.map((text) => JSON.parse(text) as UnitRecord),
      first,
    );
});
