// `npm run schemas`: writes schemas/ again from the schemas that panelcheck itself validates with.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { PUBLISHED_SCHEMAS } from './published-schemas.js';

for (const [name, schema] of Object.entries(PUBLISHED_SCHEMAS)) {
  const filepath = `schemas/${name}`;
  writeFileSync(filepath, await format(JSON.stringify(schema), { ...(await resolveConfig(filepath)), filepath }));
}
