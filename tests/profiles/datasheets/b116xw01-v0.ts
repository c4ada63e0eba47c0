import { COLOUR_MANAGEMENT, EDP, numbered, table, words, type Transcript } from './transcript.js';

export const B116XW01_V0: Transcript = {
  profile: 'B116XW01-V0',
  rows: table(`
    power_total            -      -      3.86   2.1
    weight                 -      -      235    2.1
    length                 277.5  278    278.5  2.1
    width                  166    167    168    2.1
    thickness              -      -      3.6    2.1

    lum5_avg               170    200    -      2.2
    view_right             40     45     -      2.2
    view_left              40     45     -      2.2
    view_up                10     15     -      2.2
    view_down              30     35     -      2.2
    uniformity5            -      -      1.25   2.2
    uniformity13           -      -      1.60   2.2
    contrast               400    500    -      2.2
    crosstalk              -      -      4      2.2
    response_rise          -      6      8      2.2
    response_fall          -      2      4      2.2
    response_total         -      8      12     2.2
    red_x                  0.554  0.584  0.614  2.2
    red_y                  0.303  0.333  0.363  2.2
    green_x                0.308  0.338  0.368  2.2
    green_y                0.541  0.571  0.601  2.2
    blue_x                 0.128  0.158  0.188  2.2
    blue_y                 0.103  0.133  0.163  2.2
    white_x                0.283  0.313  0.343  2.2
    white_y                0.299  0.329  0.359  2.2
    ntsc                   -      45     -      2.2

    vdd_peak               -0.3   -      4.0    4.1
    operating_temperature  0      -      50     4.2
    operating_humidity     5      -      95     4.2
    storage_temperature    -20    -      60     4.2
    storage_humidity       5      -      95     4.2

    vdd                    3.0    3.3    3.6    5.1.1
    pdd                    -      -      0.8    5.1.1
    idd                    -      350    450    5.1.1
    inrush                 -      -      2000   5.1.1
    vdd_ripple             -      -      100    5.1.1
    lvds_vth               -      -      100    5.1.2
    lvds_vtl               -100   -      -      5.1.2
    lvds_vcm               1.125  -      1.375  5.1.2

    led_vf                 3.0    3.2    3.4    5.2
    led_if                 -      20     -      5.2
    pled                   -      3.01   3.06   5.2
    iled                   -      -      -      5.2
    led_lifetime           10000  -      -      5.2
    pwm_frequency          100    200    20000  5.2
    pwm_duty               5      -      100    5.2
    led_en_high            3.0    3.3    3.6    6.3
    vled                   6      -      21     6.3

    frame_rate             50     60     -      6.4.1
    pixel_clock            -      72     -      6.4.1
    v_total                780    803    1023   6.4.1
    v_active               768    -      768    6.4.1
    v_blank                12     35     255    6.4.1
    h_total                1426   1494   2047   6.4.1
    h_active               1366   -      1366   2.1,6.4.1
    h_blank                60     128    681    6.4.1

    t1      0.5  -  10  6.5 | vdd rises 10%  | vdd rises 90%      | corroborated
    t2      0    -  50  6.5 | vdd rises 90%  | video on           | corroborated
    t3      0    -  50  6.5 | video off      | vdd falls 90%      | corroborated
    t4      400  -  -   6.5 | vdd falls 10%  | next vdd rises 10% | corroborated
    t5      200  -  -   6.5 | video on       | led_en on          | corroborated
    t6      200  -  -   6.5 | led_en off     | video off          | corroborated
    t7      0    -  10  6.5 | vdd falls 90%  | vdd falls 10%      | corroborated
    led_t1  10   -  -   6.5 | vled rises 90% | pwm on             | inferred-fair
    led_t2  10   -  -   6.5 | pwm on         | led_en on          | inferred-fair
    led_t3  50   -  -   6.5 | led_en on      | pwm changes        | inferred-weak
    led_t4  0    -  -   6.5 | led_en off     | pwm off            | inferred-fair
    led_t5  10   -  -   6.5 | pwm off        | vled falls 90%     | inferred-fair

    mtbf                   30000  -      -      10
  `),
  absent: [
    ...words('lum_white flatness lvds_vid led_en_low pwm_high pwm_low'),
    ...[...COLOUR_MANAGEMENT, ...EDP, ...numbered('t', 8, 20)],
  ],
  secondMaximum: { idd: 267 },
  pixels: { h: 1366, v: 768 },
  activeArea: { width: 256.125, height: 144 },
  reliabilitySections: { vibration: '9.1', shock: '9.2', climate: '10' },
  connector: {
    type: '20455-040E-12A',
    mating: '20453-040E-01',
    pins: words(`
      NC       AVDD     AVDD     DVDD  NC    SCL    SDA    Rin0-  Rin0+ GND
      Rin1-    Rin1+    GND      Rin2- Rin2+ GND    ClkIN- ClkIN+ GND   NC
      NC       GND      NC       NC    GND   NC     NC     GND    NC    NC
      VLED_GND VLED_GND VLED_GND NC    PWM   LED_EN NC     VLED   VLED  VLED`),
  },
  edid: { section: '13', productCodes: [0x105c], name: 'B116XW01 V0' },
};
