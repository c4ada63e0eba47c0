import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse, stringify } from 'yaml';
import { draftOf } from '../../src/datasheet/import/draft.js';
import { importDatasheet } from '../../src/datasheet/import/import-datasheet.js';
import { pdfLines } from '../../src/datasheet/import/pdf/pdf-lines.js';
import { SEQUENCE_SCHEMES } from '../../src/datasheet/import/schemes/sequence-schemes.js';
import { proposeSequence, type ProposedSequence } from '../../src/datasheet/import/schemes/sequence.js';
import { placeInSections } from '../../src/datasheet/import/sections.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { simulateLot } from '../../src/simulate/simulate-lot.js';
import { FALL, FROM_LIGHT, FROM_VIDEO, RISE, TIME_OFF, TO_LIGHT, TO_VIDEO } from '../datasheet/scheme-edges.js';
import { ROOT } from '../support/command.js';
import { folderOf } from '../support/lots.js';

const PDFS = resolve(process.env.CORPUS!, 'field', 'datasheets');
const TEXTS = resolve(process.env.CORPUS!, '..', 'datasheets');
const SLOW_MS = 120_000;

const LED_RISE = 'vled rises 10% > vled rises 90%';
const LED_FALL = 'vled falls 90% > vled falls 10%';
const TO_PWM = 'vled rises 90% > pwm on';
const FROM_PWM = 'pwm off > vled falls 90%';
const TO_ENABLE = 'pwm on > led_en on';
const FROM_ENABLE = 'led_en off > pwm off';

const numbered = (...edges: string[]) => Object.fromEntries(edges.map((one, n) => [`t${n + 1}`, one]));
const IN_ORDER = [RISE, TO_VIDEO, TO_LIGHT, FROM_LIGHT, FROM_VIDEO, FALL, TIME_OFF];
const SAMSUNG = numbered(
  RISE,
  TO_VIDEO,
  FROM_VIDEO,
  TIME_OFF,
  'video on > led_en rises 50%',
  'led_en falls 50% > video off',
);

/** Model-labelled from each PDF's drawing. `own` are the schemes that were written from it. */
const SEQUENCES: Record<string, { own: string[]; edges: Record<string, string> }> = {
  'B116XW03-V0': {
    own: ['lvds-in-order', 'auo-lvds-led'],
    edges: numbered(...IN_ORDER, TO_PWM, TO_ENABLE, FROM_ENABLE, FROM_PWM, LED_RISE),
  },
  'HV150UX2-100': { own: ['lvds-in-order'], edges: numbered(...IN_ORDER) },
  'DV430FHM-NN0': { own: ['boe-lvds'], edges: numbered(...IN_ORDER.slice(0, 5), TIME_OFF) },
  'N156HGE-LG1': {
    own: ['usual-lvds', 'innolux-led'],
    edges: {
      ...numbered(RISE, TO_VIDEO, FROM_VIDEO, TIME_OFF, TO_LIGHT, FROM_LIGHT, FALL),
      ta: LED_RISE,
      tb: LED_FALL,
      tc: TO_PWM,
      td: FROM_PWM,
      te: TO_ENABLE,
      tf: FROM_ENABLE,
    },
  },
  'LTN097XL01-H01': { own: ['samsung-lvds'], edges: SAMSUNG },
  'LP097QX1-SPC1': {
    own: ['lg-edp', 'lg-edp-led'],
    edges: numbered(
      RISE,
      'vdd rises 90% > hpd on',
      'aux on > training on',
      'training on > training off',
      'training off > video on',
      TIME_OFF,
      FALL,
      'video on > led_en rises 3 V',
      'led_en falls 3 V > video off',
      'pwm on > led_en rises 3 V',
      'led_en falls 3 V > pwm off',
      LED_RISE,
      LED_FALL,
      TO_PWM,
      FROM_PWM,
    ),
  },
  LQ043T3DX02: {
    own: ['sharp-two-rails'],
    edges: {
      t1_c: 'vdd rises 0.3 V > vdd rises 2.3 V',
      t1_d: 'avdd rises 0.3 V > avdd rises 4.8 V',
      t2: 'vdd rises 2.3 V > video on',
      t3: 'video on > disp on',
      t4: 'video off > avdd falls 4.8 V',
      t5: 'avdd falls 0.3 V > vdd falls 2.3 V',
    },
  },
  GFT043HA480272Y: {
    own: ['gi-far-disp'],
    edges: numbered(
      RISE,
      TO_VIDEO,
      'video on > disp on',
      'disp on > vled rises 10%',
      'vled falls 10% > disp off',
      TIME_OFF,
    ),
  },
};

const QUARTERS = ['W/4 H/4', '3*W/4 H/4', 'W/2 H/2', 'W/4 3*H/4', '3*W/4 3*H/4'];
const [A, B, C, D, E] = QUARTERS;
const RIM = ['10 10', 'W/2 10', 'W-10 10', '10 H/2', 'W-10 H/2', '10 H-10', 'W/2 H-10', 'W-10 H-10'];
const BY_ROWS = [...RIM.slice(0, 3), A, B, RIM[3], C, RIM[4], D, E, ...RIM.slice(5)];
const SIXTHS = ['H/6', 'H/2', '5*H/6'].flatMap((y) => ['W/6', 'W/2', '5*W/6'].map((x) => `${x} ${y}`));

/** Model-labelled likewise, point 1 first. Points that a drawing does not number are taken by rows. */
const POINTS = {
  'B116XW03-V0': { lum5: QUARTERS, lum13: BY_ROWS },
  'HV150UX2-100': { lum5: QUARTERS, lum13: BY_ROWS },
  'N156HGE-LG1': { lum5: [C, A, B, D, E] },
  'LP097QX1-SPC1': { lum5: [C, A, B, D, E], lum13: [C, A, B, D, E, ...RIM] },
  'LTN097XL01-H01': { lum5: [...QUARTERS].reverse(), lum13: [...BY_ROWS].reverse() },
  LTI400HN01: { lum9: SIXTHS },
  AT070TN92: { lum9: SIXTHS },
  GFT043HA480272Y: { lum9: SIXTHS },
};

/** "Right but for a level" names the right signals and events, where the drawing marks a level of its own. */
function outcomeOf({ definitions }: ProposedSequence, id: string, drawn: string): string {
  const { from, to } = definitions.get(id) ?? {};
  if (from === undefined) return 'not drafted';
  if (from.startsWith('undefined_edge')) return 'none';
  const proposed = `${from} > ${to}`;
  const events = (edges: string) => edges.replace(/rises [\d.]+ ?[%V]/g, 'on').replace(/falls [\d.]+ ?[%V]/g, 'off');
  return proposed === drawn ? 'right' : events(proposed) === events(drawn) ? 'right but for a level' : 'wrong';
}

test(
  "the proposed edges are the drawings', and none is wrong when a sheet's own scheme is unknown",
  async () => {
    const outcomes = { shipped: [] as string[], withoutOwn: [] as string[] };
    for (const [panel, { own, edges }] of Object.entries(SEQUENCES)) {
      const file = join(PDFS, `${panel}.pdf`);
      const lines = await pdfLines(readFileSync(file), file);
      const draft = draftOf(lines, file);
      const others = SEQUENCE_SCHEMES.filter(({ id }) => !own.includes(id));
      const blind = proposeSequence(draft.sequence.value, placeInSections(lines), draft.panel.value, others);
      for (const [id, drawn] of Object.entries(edges)) {
        outcomes.shipped.push(`${outcomeOf(draft.sequence, id, drawn)}: ${panel} ${id}`);
        outcomes.withoutOwn.push(`${outcomeOf(blind, id, drawn)}: ${panel} ${id}`);
      }
    }
    for (const [name, all] of Object.entries(outcomes)) {
      const counts: Record<string, number> = {};
      for (const outcome of all.map((one) => one.split(':')[0]!)) counts[outcome] = (counts[outcome] ?? 0) + 1;
      process.stdout.write(`edges, ${name}: ${JSON.stringify(counts)}\n`);
    }
    expect(outcomes.shipped.filter((one) => !one.startsWith('right:'))).toEqual([]);
    expect(outcomes.withoutOwn.filter((one) => one.startsWith('wrong'))).toEqual([]);
  },
  SLOW_MS,
);

const drafts = new Map<string, Promise<any>>();
function draftFrom(file: string): Promise<any> {
  if (!drafts.has(file))
    drafts.set(
      file,
      importDatasheet(file).then(({ yaml }) => parse(yaml)),
    );
  return drafts.get(file)!;
}

function placesOf({ points = {} }: any): Record<string, string[]> {
  return Object.fromEntries(
    Object.entries<any>(points).map(([set, { at }]) => [set, at.map((place: []) => place.join(' '))]),
  );
}

test.each(Object.entries(POINTS))("the points of %s are its drawing's", async (panel, sets) => {
  expect(placesOf(await draftFrom(join(PDFS, `${panel}.pdf`)))).toEqual(sets);
});

test.each(readdirSync(TEXTS))(
  "%s gets the shipped profile's points, and its edges unless they are weak",
  async (name) => {
    const draft = await draftFrom(join(TEXTS, name));
    const shipped = parse(readFileSync(join(ROOT, 'profiles', name.replace(/txt$/, 'yaml')), 'utf8'));
    expect(placesOf(draft)).toEqual(placesOf(shipped));
    for (const [id, { from, to, edges }] of Object.entries<any>(shipped.sequence)) {
      expect(draft.sequence[id]).toMatchObject(
        edges === 'inferred-weak' ? { from: 'undefined_edge on' } : { from, to },
      );
    }
  },
);

const EVERY_SHEET = [PDFS, TEXTS].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /\.(?:pdf|txt)$/.test(name))
    .map((name) => [name, folder]),
);

test.each(EVERY_SHEET)(
  'the draft of %s can be simulated; once reviewed, a good lot is accepted and a defect rejected',
  async (name, folder) => {
    // Under a shipped profile's name, a draft would be compared with that profile.
    const draft = { ...(await draftFrom(join(folder, name))), name: 'own' };
    const reviewed = { ...draft, status: 'reviewed', checklist: undefined };
    const verdictOf = (profile: object, suite: string, ...failing: string[]) => {
      const lot = folderOf();
      const choice = { profile: join(folderOf({ 'own.yaml': stringify(profile) }), 'own.yaml'), suites: [suite] };
      const defects = failing.map((check) => ({ check, kind: 'fail' as const, count: 1 }));
      simulateLot(lot, choice, { units: 2, seed: 1, typed: false, defects });
      return judgeLot(lot).verdict;
    };
    expect(verdictOf(draft, 'incoming')).toBe('incomplete');
    expect(verdictOf(reviewed, 'incoming')).toBe('accept');
    expect(verdictOf(reviewed, 'qualification')).toBe('accept');
    expect(verdictOf(reviewed, 'qualification', 'vdd')).toBe('reject');
  },
  SLOW_MS,
);
