import { COLOUR_MANAGEMENT, EDP, LED_TABLE, numbered, table, words, type Transcript } from './transcript.js';

export const B140XW03_V1: Transcript = {
  profile: 'B140XW03-V1',
  rows: table(`
    power_total            -      -      3.0    2.1
    weight                 -      -      320    2.1
    length                 319.9  320.4  320.9  2.1
    width                  204.6  205.1  205.6  2.1
    thickness              -      -      3.6    2.1

    lum5_avg               170    200    -      2.2
    view_right             40     45     -      2.2
    view_left              40     45     -      2.2
    view_up                10     15     -      2.2
    view_down              30     35     -      2.2
    uniformity5            -      -      1.25   2.2
    uniformity13           -      -      1.60   2.2
    contrast               300    400    -      2.2
    crosstalk              -      -      4      2.2
    response_rise          -      2      -      2.2
    response_fall          -      6      -      2.2
    response_total         -      8      16     2.2
    red_x                  0.558  0.588  0.618  2.2
    red_y                  0.315  0.345  0.375  2.2
    green_x                0.297  0.327  0.357  2.2
    green_y                0.512  0.542  0.572  2.2
    blue_x                 0.121  0.151  0.181  2.2
    blue_y                 0.113  0.143  0.173  2.2
    white_x                0.263  0.313  0.363  2.2
    white_y                0.279  0.329  0.379  2.2
    ntsc                   42     45     -      2.2

    vdd_peak               -0.3   -      4.0    4.1
    operating_temperature  0      -      50     4.2
    operating_humidity     5      -      95     4.2
    storage_temperature    -20    -      60     4.2
    storage_humidity       5      -      95     4.2

    vdd                    3.0    3.3    3.6    5.1.1
    pdd                    -      -      1      5.1.1
    idd                    -      -      333    5.1.1
    inrush                 -      -      2000   5.1.1
    vdd_ripple             -      -      100    5.1.1
    lvds_vth               -      -      100    5.1.2
    lvds_vtl               -100   -      -      5.1.2
    lvds_vid               100    -      600    5.1.2
    lvds_vcm               1.125  -      1.375  5.1.2

    pled                   -      -      2.1    5.2.1
    iled                   -      -      -      5.2.1
    led_lifetime           12000  -      -      5.2.1
    vled                   7.0    12.0   21.0   5.2.2
    led_en_high            2.5    -      5.5    5.2.2
    led_en_low             -      -      0.8    5.2.2
    pwm_high               2.5    -      5.0    5.2.2
    pwm_low                -      -      0.8    5.2.2
    pwm_frequency          100    600    1000   5.2.2
    pwm_duty               5      -      100    5.2.2

    frame_rate             -      60     -      6.4.1
    pixel_clock            -      72     -      6.4.1
    v_total                776    808    1023   6.4.1
    v_active               768    -      768    6.4.1
    v_blank                8      40     255    6.4.1
    h_total                1396   1606   2047   6.4.1
    h_active               1366   -      1366   6.4.1
    h_blank                30     240    681    6.4.1

    t1   0.5  -  10  6.5 | vdd rises 10%  | vdd rises 90%      | corroborated
    t2   0    -  50  6.5 | vdd rises 90%  | video on           | corroborated
    t3   300  -  -   6.5 | video on       | vled rises 10%     | inferred-strong
    t4   0.5  -  10  6.5 | vled rises 10% | vled rises 90%     | inferred-strong
    t5   10   -  -   6.5 | vled rises 90% | pwm on             | inferred-strong
    t6   10   -  -   6.5 | pwm on         | led_en on          | inferred-strong
    t7   0    -  -   6.5 | led_en off     | pwm off            | inferred-strong
    t8   10   -  -   6.5 | pwm off        | vled falls 90%     | inferred-strong
    t9   0    -  10  6.5 | vled falls 90% | vled falls 10%     | inferred-strong
    t10  200  -  -   6.5 | vled falls 10% | video off          | inferred-fair
    t11  0    -  50  6.5 | video off      | vdd falls 90%      | inferred-strong
    t12  0    -  10  6.5 | vdd falls 90%  | vdd falls 10%      | inferred-strong
    t13  400  -  -   6.5 | vdd falls 10%  | next vdd rises 10% | inferred-strong

    mtbf                   30000  -      -      7.3
  `),
  absent: [
    ...words('lum_white flatness led_vf led_if'),
    ...[...COLOUR_MANAGEMENT, ...EDP, ...LED_TABLE, ...numbered('t', 14, 20)],
  ],
  // With T3 near 300 ms the sum always excuses it, unless another of the three runs backwards.
  given: { t3: { t5: -100, t6: -100 }, t5: { t3: 100, t6: 20 }, t6: { t3: 100, t5: 20 } },
  pixels: { h: 1366, v: 768 },
  activeArea: { width: 309.399, height: 173.952 },
  reliabilitySections: { vibration: '7.1', shock: '7.2', climate: '7.3' },
  connector: {
    type: '20455-040E-12A',
    mating: '20453-040T-11',
    pins: words(`
      NC       VDD      VDD      DVDD  NC    SCL    SDA    Rin0-  Rin0+ GND
      Rin1-    Rin1+    GND      Rin2- Rin2+ GND    ClkIN- ClkIN+ CE_EN NC
      NC       GND      NC       NC    GND   NC     NC     GND    NC    NC
      VLED_GND VLED_GND VLED_GND NC    PWM   LED_EN ECR_EN VLED   VLED  VLED`),
  },
  edid: { section: '10', productCodes: [0x303c, 0x313c], name: 'B140XW03 V1' },
};
