import { COLOUR_MANAGEMENT, EDP, LED_TABLE, numbered, table, words, type Transcript } from './transcript.js';

export const B101AW02_V0: Transcript = {
  profile: 'B101AW02-V0',
  rows: table(`
    power_total            -      -      2.36   2.1
    weight                 -      -      170    2.1
    length                 242.5  243.0  243.5  2.1
    width                  145.0  146.5  147.0  2.1
    thickness              -      -      3.6    2.1

    lum5_avg               -      180    -      2.2
    view_right             -      45     -      2.2
    view_left              -      45     -      2.2
    view_up                -      15     -      2.2
    view_down              -      35     -      2.2
    uniformity5            -      -      1.25   2.2
    uniformity13           -      -      1.6    2.2
    contrast               300    400    -      2.2
    crosstalk              -      -      4      2.2
    response_rise          -      TBD    TBD    2.2
    response_fall          -      TBD    TBD    2.2
    response_total         -      16     -      2.2
    red_x                  -      TBD    -      2.2
    red_y                  -      TBD    -      2.2
    green_x                -      TBD    -      2.2
    green_y                -      TBD    -      2.2
    blue_x                 -      TBD    -      2.2
    blue_y                 -      TBD    -      2.2
    white_x                0.263  0.313  0.363  2.2
    white_y                0.279  0.329  0.379  2.2

    vdd_peak               -0.3   -      4.0    4.1
    operating_temperature  0      -      50     4.2
    operating_humidity     10     -      90     4.2
    storage_temperature    -20    -      60     4.2
    storage_humidity       10     -      90     4.2

    vdd                    3.0    3.3    3.6    5.1.1
    pdd                    -      TBD    -      5.1.1
    idd                    -      TBD    -      5.1.1
    inrush                 -      TBD    -      5.1.1
    vdd_ripple             -      -      TBD    5.1.1
    lvds_vth               -      -      100    5.1.2
    lvds_vtl               -100   -      -      5.1.2
    lvds_vcm               1.125  -      1.375  5.1.2

    led_vf                 2.95   3.0    3.3    5.2
    led_if                 -      20     -      5.2
    pled                   -      -      1.76   5.2
    iled                   -      -      -      5.2
    led_lifetime           10000  -      -      5.2
    pwm_frequency          -      200    1000   5.2
    pwm_duty               15     -      100    5.2
    led_en_high            -      3.3    -      6.3
    vled                   4.5    5      5.5    6.3

    frame_rate             -      60     -      6.4.1
    pixel_clock            -      50.4   -      6.4.1
    v_total                -      625    -      6.4.1
    v_active               600    -      600    2.1,6.4.1
    v_blank                -      25     -      6.4.1
    h_total                -      1344   -      6.4.1
    h_active               1024   -      1024   2.1,6.4.1
    h_blank                -      320    -      6.4.1

    t1   0.5   -   10  6.5.1 | vdd rises 10%  | vdd rises 90%      | corroborated
    t2   10    -   -   6.5.1 | vdd rises 90%  | vled rises 10%     | inferred-weak
    t3   30    40  90  6.5.1 | vdd rises 90%  | video on           | inferred-fair
    t4   200   -   -   6.5.1 | video on       | pwm on             | inferred-fair
    t5   10    -   -   6.5.1 | pwm on         | led_en on          | inferred-fair
    t6   0     -   -   6.5.1 | led_en off     | pwm off            | inferred-fair
    t7   110   -   -   6.5.1 | pwm off        | video off          | inferred-fair
    t8   0     16  80  6.5.1 | video off      | vdd falls 90%      | inferred-fair
    t9   >0    -   -   6.5.1 | vled falls 10% | vdd falls 90%      | inferred-weak
    t10  -     10  30  6.5.1 | vdd falls 90%  | vdd falls 10%      | inferred-strong
    t11  1000  -   -   6.5.1 | vdd falls 10%  | next vdd rises 10% | inferred-strong

    mtbf                   30000  -      -      10
  `),
  absent: [
    ...words('lum_white ntsc flatness lvds_vid led_en_low pwm_high pwm_low'),
    ...[...COLOUR_MANAGEMENT, ...EDP, ...LED_TABLE, ...numbered('t', 12, 20)],
  ],
  given: { pwm_duty: { pwm_frequency: 1000 } },
  secondMaximum: { storage_temperature: 65 },
  pixels: { h: 1024, v: 600 },
  activeArea: { width: 222.72, height: 125.28 },
  reliabilitySections: { vibration: '9.1', shock: '9.2', climate: '10' },
  connector: {
    type: '20455-040E-12',
    mating: '20453-040T-11',
    pins: words(`
      GND      AVDD     AVDD     DVDD  AGING SCL    SDA    Rin0-  Rin0+ GND
      Rin1-    Rin1+    GND      Rin2- Rin2+ GND    ClkIN- ClkIN+ GND   LVDS_EN
      NC       GND      NC       NC    GND   NC     NC     GND    NC    NC
      VLED_GND VLED_GND VLED_GND NC    PWM   LED_EN NC     VLED   VLED  VLED`),
  },
  edid: { section: '12', productCodes: [0x20d2], name: 'B101AW02 V0' },
};
