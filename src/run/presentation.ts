import { existsSync, readdirSync, statSync } from 'node:fs';
import { extname, posix } from 'node:path';
import { didYouMean } from '../base/did-you-mean.js';
import { InputError } from '../base/input-error.js';
import { decodeText } from '../formats/text/decode.js';
import { readInput, type InputRecord } from '../lot/inputs.js';
import type { Lot } from '../lot/lot.js';
import type { Locate } from '../lot/spec-sources.js';
import type { LotRecord } from '../record/record.js';
import { checkTemplate, templateNames } from '../report/templates.js';

// The logo is in every page.
const LARGEST_LOGO = 256 * 2 ** 10;
const LARGEST_TEMPLATE = 2 ** 20;
const IMAGE_TYPES: Record<string, string> = { '.png': 'png', '.jpg': 'jpeg', '.jpeg': 'jpeg', '.svg': 'svg+xml' };

/** The lab's logo and templates. They go into the record, so that its report can always be drawn again. */
export function readPresentation({ value, at }: Lot, locate: Locate, inputs: InputRecord[]): LotRecord['presentation'] {
  const [logo, folder] = [value.report?.logo, value.report?.templates].map(
    (path) => path && posix.normalize(path.replaceAll('\\', '/')),
  );
  const refuse = (key: string, message: string): never => {
    throw new InputError({ place: at('report', key), message });
  };
  const presentation: NonNullable<LotRecord['presentation']> = { templates: {} };
  if (logo) {
    const type =
      IMAGE_TYPES[extname(logo).toLowerCase()] ?? refuse('logo', 'the logo must be a .png, .jpg or .svg file.');
    const bytes = readInput(locate(logo), logo, LARGEST_LOGO, inputs);
    presentation.logo = `data:image/${type};base64,${Buffer.from(bytes).toString('base64')}`;
  }
  if (folder) {
    const path = locate(folder);
    if (!existsSync(path) || !statSync(path).isDirectory())
      refuse('templates', `there is no folder ${folder}. Paths start from the lot's folder.`);
    const known = templateNames();
    for (const file of readdirSync(path)
      .filter((name) => /^[^.].*\.(?:hbs|css)$/.test(name))
      .sort()) {
      const name = posix.join(folder, file);
      if (!known.includes(file)) {
        const fix = didYouMean(file, known) || ` Use one of: ${known.join(', ')}.`;
        throw new InputError({ place: { file: name }, message: `no template has this name.${fix}` });
      }
      const { text } = decodeText(readInput(locate(name), name, LARGEST_TEMPLATE, inputs), name);
      presentation.templates[file] = checkTemplate(text, name);
    }
  }
  return logo || folder ? presentation : undefined;
}
