import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderOf, type Files } from '../support/lots.js';
import { expectReleasedFacts, frozenFiles, inFolder, run } from './facts.js';
import { fullLot, PROFILE } from './full-lot.js';

const TEMPLATES = frozenFiles('templates');
// No page of a lot uses these: they draw `inspect --plot` and the PDF's footer.
const NOT_IN_PAGES = ['file.hbs', 'pdf-footer.hbs'];
const EMPTY_TAGS = ['meta', 'link', 'img', 'br'];

/** The lot's page, then the page of each unit, reached by its link. */
async function pagesOf(templates: Files, files: Files = {}, settings = {}): Promise<string[]> {
  const lot = fullLot({ report: { templates: 'look' }, ...settings });
  const { json } = await run(['run', folderOf({ ...lot, ...inFolder('look', templates), ...files }), '--json']);
  expect(json).toMatchObject({ verdict: 'reject' });
  const lotPage = readFileSync(json.report, 'utf8');
  const unitPages = ['U1', 'U2', 'U3'].map((serial) => {
    const link = new RegExp(`<a href="([^"#]+)[^>]*>${serial}</a>`).exec(lotPage)![1]!;
    return readFileSync(join(dirname(json.report), link), 'utf8');
  });
  return [lotPage, ...unitPages];
}

function textOf(page: string): string {
  return page.replace(/<style>[^]*?<\/style>|<[^>]*>/g, ' ').replace(/\s+/g, ' ');
}

/** Every place in a page that holds text, a chart or a link. A value that a template no longer gets leaves a gap. */
function filledPlaces(page: string): string[] {
  const open = [{ path: '', children: 0 }];
  const places: string[] = [];
  const withoutCharts = page.replace(/(<svg[^>]*>)[^]*?<\/svg>/g, '$1chart</svg>');
  for (const [, closing, tag, attributes, text] of withoutCharts.matchAll(/<(\/?)(\w+)([^>]*)>([^<]*)/g)) {
    const parent = open.at(-1)!;
    if (closing) open.pop();
    else if (!EMPTY_TAGS.includes(tag!)) {
      const classes = tag === 'svg' ? '' : (/class="([^"]*)"/.exec(attributes!)?.[1] ?? '');
      const column = tag === 'td' || tag === 'th' ? `:${++parent.children}` : '';
      const link = /href="[^"]/.test(attributes!) ? '[href]' : '';
      const step = [tag, ...classes.split(' ').filter(Boolean)].join('.');
      open.push({ path: `${parent.path} ${step}${column}${link}`, children: 0 });
    }
    if (!text!.trim()) continue;
    const path = open.at(-1)!.path.replace(' html body', '').trim();
    // Words may change, and so may the sizes of the shipped files. Other numbers may not.
    const isFigure = /\.number|\.share|\.counts/.test(path) && !path.includes('table.inputs');
    places.push(isFigure ? `${path} = ${text!.match(/\d+(?:\.\d+)?/g) ?? ''}` : path);
  }
  return places;
}

function expectContent([lot, first, heavy, unweighed]: string[]): void {
  const expected: [string, (string | RegExp)[]][] = [
    [lot!, ['Lot L-FULL', /reject/i, 'B140XW03', 'Acme Panels', 'Mei Lin', 'Two cartons were wet.', 'CA-410']],
    [
      lot!,
      ['377.5', 'The hinge holds it.', 'MIL-STD-105E', 'level II', 'carton_colour', 'readings.csv', /\b[0-9a-f]{64}\b/],
    ],
    [lot!, [/U2 \S* ?fail/i, /Issued 20\d\d/]],
    [first!, ['U1', 'L-FULL', 'Thickness', '3.4 mm', 'sequence.csv', 'edid.bin']],
    [heavy!, ['U2', /fail/i, '377.5 g is above the maximum']],
    [unweighed!, ['U3', /incomplete/i, 'weight is blank at readings.csv:4']],
  ];
  for (const [page, parts] of expected) for (const part of parts) expect(textOf(page)).toMatch(part);
  for (const page of [lot!, first!]) {
    expect(page).toMatch(/<figure[^]*?<svg[^]*?<\/figure>/);
    expect(page).toMatch(/<style>[^<]*\.badge|<link rel="stylesheet"/);
    expect(textOf(page)).not.toMatch(/\[object|undefined/);
  }
}

test("a lab's copy of all the released templates, suites and profile still fills every place in the pages", async () => {
  const files = {
    ...inFolder('suites', frozenFiles('suites')),
    'own.yaml': frozenFiles('profiles')[`${PROFILE}.yaml`]!,
  };
  const suites = ['optical', 'mechanical', 'power-sequence', 'edid'].map((name) => `suites/${name}.yaml`);
  const pages = await pagesOf(TEMPLATES, files, { profile: 'own.yaml', suites });
  expectContent(pages);
  const facts = pages.flatMap((page, index) => {
    const figures = [...page.matchAll(/<figure><h3>(\w+)/g)].map(([, subject]) => `figure of ${subject}`);
    return [...filledPlaces(page), ...figures].map((place) => `${index === 0 ? 'lot' : `U${index}`} | ${place}`);
  });
  expectReleasedFacts('pages', facts);
});

test.each(Object.keys(TEMPLATES).filter((name) => !NOT_IN_PAGES.includes(name)))(
  "a lab's copy of the released %s alone is used, and the pages say the same",
  async (name) => {
    const mark = name.endsWith('.css') ? '.own-copy{color:teal}' : '<!--own-copy-->';
    const pages = await pagesOf({ [name]: TEMPLATES[name] + mark });
    expectContent(pages);
    expect(pages.some((page) => page.includes(mark))).toBe(true);
  },
);
