import { InputError } from '../base/input-error.js';
import { isShippedKey, type Definition } from './definition.js';
import type { ChromaticityPlot } from './schema/quantity.js';
import { undeclaredPlot } from './undeclared.js';

const keyOf = ({ chromaticity, axis }: ChromaticityPlot): string => `${chromaticity} ${axis}`;

/** Where each quantity that is a chromaticity coordinate is plotted, by id. */
export function plotsOf(definitions: ReadonlyMap<string, Definition>): Map<string, ChromaticityPlot> {
  const plots = new Map<string, ChromaticityPlot>();
  const owners = new Map<string, string>();
  const add = (id: string, plot: ChromaticityPlot): void => {
    plots.set(id, plot);
    owners.set(keyOf(plot), id);
  };
  for (const [id, definition] of definitions) {
    const plot = declaredPlot(id, definition);
    if (!plot) continue;
    const owner = owners.get(keyOf(plot));
    if (owner !== undefined) {
      const [own, other] = isShippedKey(definition, 'plot') ? [owner, id] : [id, owner];
      const message = `${other} is already the ${plot.axis} of "${plot.chromaticity}". Give ${own} another colour name.`;
      refuse(definitions.get(own)!, message);
    }
    add(id, plot);
  }
  for (const [id, { value }] of definitions) {
    const plot = value.plot === undefined ? undeclaredPlot(id, value) : undefined;
    if (plot && !owners.has(keyOf(plot))) add(id, plot);
  }
  for (const [id, { chromaticity, axis }] of plots) {
    const definition = definitions.get(id)!;
    const otherAxis = axis === 'x' ? 'y' : 'x';
    if (owners.has(keyOf({ chromaticity, axis: otherAxis }))) continue;
    if (definition.value.plot === undefined || isShippedKey(definition, 'plot')) continue;
    const fix = `Give that check "plot: { chromaticity: ${chromaticity}, axis: ${otherAxis} }".`;
    refuse(definition, `"${chromaticity}" has no ${otherAxis}, so it cannot be plotted. ${fix}`);
  }
  return plots;
}

function declaredPlot(id: string, definition: Definition): ChromaticityPlot | undefined {
  const { plot, unit = '' } = definition.value;
  if (plot === undefined || plot === 'none') return undefined;
  if (typeof plot === 'string') {
    return refuse(definition, `"${plot}" is not a plot. Write none, or { chromaticity: white, axis: x }.`);
  }
  if (unit === '' || unit === 'ratio') return plot;
  // A lab may give a shipped quantity another unit of measure. The shipped plot then does not apply.
  if (isShippedKey(definition, 'plot')) return undefined;
  return refuse(
    definition,
    `${id} is in ${unit}, and a chromaticity has no unit. Remove "plot", or change "unit" to "".`,
  );
}

function refuse({ at }: Definition, message: string): never {
  throw new InputError({ place: at('plot'), message });
}
