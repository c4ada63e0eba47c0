import { resolve } from 'node:path';
import { parse } from 'yaml';
import { panelcheck } from '../support/command.js';
import { folderOf, judge } from '../support/lots.js';

// Model-labelled from the pages of each PDF. All ten were used in development.
// prettier-ignore
const SHEETS = [
  { file: 'AT070TN92', maker: 'Innolux', pixels: [800, 480], area: [154.08, 85.92], link: /TTL/, pins: 50, type: 'FPC', mating: 'FH12A-50S-0.5SH', warmup: 30, rise: 'white-to-black', tests: 9 },
  { file: 'B116XW03-V0', model: 'B116XW03 V0', maker: 'AU Optronics', pixels: [1366, 768], area: [256.125, 144], link: /1 channel LVDS/, pins: 40, type: '20455-040E-12', mating: '20353-040T-11', edid: ['AUO', 0x305c], warmup: 30, rise: 'white-to-black', ramp: 0.5, tests: 9 },
  { file: 'DV430FHM-NN0', maker: 'BOE', pixels: [1920, 1080], area: [940.896, 529.254], link: /LVDS, 2/, pins: 51, type: 'S040505101', warmup: 30, lux: 1, ramp: 1, tests: 9 },
  { file: 'GFT043HA480272Y', maker: 'GI FAR TECHNOLOGY', pixels: [480, 272], area: [95.04, 53.856], link: /TTL/, pins: 40, type: 'FPC', mating: 'FH19SC-40S-0.5SH', warmup: 30, rise: 'white-to-black', tests: 9 },
  { file: 'HV150UX2-100', maker: 'Hydis', pixels: [1600, 1200], area: [304.8, 228.6], link: /LVDS, 2/, pins: 30, type: 'FI-XB30SL-HF10', edid: ['LEN', 0x4046], warmup: 30, lux: 1, rise: 'black-to-white', tests: 9 },
  { file: 'LP097QX1-SPC1', maker: 'LG Display', pixels: [2048, 1536], area: [196.608, 147.456], link: /eDP, 4/, pins: 51, type: 'FPC', warmup: 20, rise: 'white-to-black', tests: 7, unread: /EDID on page 24 is TBD/ },
  { file: 'LQ043T3DX02', maker: 'Sharp', pixels: [480, 272], area: [95.04, 53.856], link: /TTL/, pins: 40, type: 'FPC', mating: 'FH12A-40S-0.5SH', rise: 'black-to-white', tests: 8, unread: /page 17 give no warm-up/ },
  // The inrush ramp is in a picture.
  { file: 'LTI400HN01', model: 'LTI400HN01-0', maker: 'Samsung', pixels: [1920, 1080], area: [885.6, 498.15], link: /LVDS, 2/, pins: 51, type: 'FI-RXE51S-HF', warmup: 40, tests: 11, unread: /inrush test .*page 12/ },
  // The font of the table of 30 pins does not say which letters it holds.
  { file: 'LTN097XL01-H01', maker: 'Samsung', pixels: [1024, 768], area: [196.608, 147.456], link: /LVDS/, warmup: 30, rise: 'white-to-black', ramp: 0.47, tests: 0, unread: /pin table on page 14/ },
  { file: 'N156HGE-LG1', maker: 'Innolux', pixels: [1920, 1080], area: [344.16, 193.59], link: /LVDS, 2/, pins: 40, type: '20455-040E-12', mating: '20453-040T-01', edid: ['CMN', 0x15ba], warmup: 20, lux: 2, rise: 'white-to-black', ramp: 0.5, tests: 9 },
];

describe.each(SHEETS)('the draft of $file', (sheet) => {
  let yaml: string;
  let profile: any;
  beforeAll(async () => {
    const pdf = resolve(process.env.CORPUS!, 'field', 'datasheets', `${sheet.file}.pdf`);
    yaml = (await panelcheck(['profile', 'import', pdf, '--json'])).json.yaml;
    profile = parse(yaml);
  }, 60_000);

  test('has the panel', () => {
    expect(profile.panel).toMatchObject({
      maker: sheet.maker,
      model: sheet.model ?? sheet.file,
      interface: expect.stringMatching(sheet.link),
      pixels: { h: sheet.pixels[0], v: sheet.pixels[1] },
      active_area: { width: sheet.area[0], height: sheet.area[1] },
    });
  });

  test('has the connector', () => {
    const { pins, type, mating } = profile.connector ?? {};
    expect({ pins: pins?.filter((name: string) => name !== 'not found').length, type, mating }).toEqual({
      pins: sheet.pins,
      type: sheet.type && expect.stringContaining(sheet.type),
      mating: sheet.mating && expect.stringContaining(sheet.mating),
    });
  });

  test('has the conditions, methods and stress tests', () => {
    const { conditions, methods, reliability = {} } = profile;
    expect(conditions.ambient).toMatchObject({ typ: 25, tolerance: 2 });
    expect([conditions.warmup?.min, conditions.illuminance?.max]).toEqual([sheet.warmup, sheet.lux]);
    expect([methods?.response?.rise, methods?.inrush?.ramp_ms]).toEqual([sheet.rise, sheet.ramp]);
    expect(Object.keys(reliability)).toHaveLength(sheet.tests);
  });

  test('has the EDID, if the sheet prints one', () => {
    const { edid } = profile;
    expect(edid && [edid.manufacturer, ...edid.product_codes]).toEqual(sheet.edid);
  });

  test('lints without an error, and without a finding on its pins or its EDID name', async () => {
    const { code, stdout } = await panelcheck(['profile', 'lint', 'd.yaml'], { cwd: folderOf({ 'd.yaml': yaml }) });
    expect(code).toBe(0);
    expect(stdout).not.toMatch(/half of a pair|pins \d+ and \d+ are both|edid_model|do not identify/);
  });

  if (sheet.unread) {
    test('says what it could not read, and where', () => {
      expect(yaml.replace(/\n\s*#\s*/g, ' ')).toMatch(sheet.unread);
    });
  }

  if (sheet.edid) {
    test('passes a unit that has its EDID', () => {
      const { check } = judge('d.yaml', ['edid'], { 'd.yaml': yaml, 'units/A1/edid.txt': profile.edid.bytes })
        .units[0]!;
      expect([check.edid_checksum!.status, check.edid_model!.status]).toEqual(['pass', 'pass']);
    });
  }
});
