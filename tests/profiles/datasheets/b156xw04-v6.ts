import { EDP, LED_TABLE, numbered, table, words, type Transcript } from './transcript.js';

export const B156XW04_V6: Transcript = {
  profile: 'B156XW04-V6',
  rows: table(`
    power_total            -      -      3.4    2.1
    weight                 -      -      420    2.1
    length                 -      -      360    2.1
    width                  -      -      224.3  2.1
    thickness              -      -      3.8    2.1
    flatness               -      -      0.5    2.1

    lum5_avg               170    200    -      2.2
    view_right             40     45     -      2.2
    view_left              40     45     -      2.2
    view_up                10     15     -      2.2
    view_down              30     35     -      2.2
    uniformity5            -      -      1.25   2.2
    uniformity13           -      -      1.55   2.2
    contrast               300    400    -      2.2
    crosstalk              -      -      4      2.2
    response_rise          -      2      -      2.2
    response_fall          -      6      -      2.2
    response_total         -      8      16     2.2
    red_x                  0.560  0.590  0.620  2.2
    red_y                  0.310  0.340  0.370  2.2
    green_x                0.300  0.330  0.360  2.2
    green_y                0.520  0.550  0.580  2.2
    blue_x                 0.120  0.150  0.180  2.2
    blue_y                 0.110  0.140  0.170  2.2
    white_x                0.283  0.313  0.343  2.2
    white_y                0.299  0.329  0.359  2.2
    ntsc                   -      45     -      2.2

    vdd_peak               -0.3   -      4.0    4.1
    operating_temperature  0      -      50     4.2
    operating_humidity     5      -      95     4.2
    storage_temperature    -20    -      60     4.2
    storage_humidity       5      -      95     4.2

    vdd                    3.0    3.3    3.6    5.1.1
    pdd                    -      -      0.6    5.1.1
    idd                    -      -      166    5.1.1
    inrush                 -      -      2000   5.1.1
    vdd_ripple             -      -      100    5.1.1
    lvds_vth               -      -      100    5.1.2
    lvds_vtl               -100   -      -      5.1.2
    lvds_vid               100    -      600    5.1.2
    lvds_vcm               1.125  -      1.375  5.1.2

    img_en_high            3.0    -      5.5    5.1.3
    img_en_low             -      -      0.8    5.1.3
    cyan_x                 0.195  0.235  0.275  5.1.3
    cyan_y                 0.289  0.329  0.369  5.1.3
    yellow_x               0.370  0.410  0.450  5.1.3
    yellow_y               0.443  0.483  0.523  5.1.3
    magenta_x              0.255  0.295  0.335  5.1.3
    magenta_y              0.144  0.184  0.224  5.1.3
    dcr_en_high            3.0    -      5.5    5.1.4
    dcr_en_low             -      -      0.8    5.1.4
    dcr_duty               55     -      85     5.1.4
    dcr_power_l0           0.45P  0.55P  0.65P  5.1.4
    dcr_power_l63          0.75P  0.85P  0.95P  5.1.4

    pled                   -      -      2.8    5.2.1
    iled                   -      -      -      5.2.1
    led_lifetime           12000  -      -      5.2.1
    vled                   7.0    12.0   21.0   5.2.2
    led_en_high            2.5    -      5.5    5.2.2
    led_en_low             -      -      0.8    5.2.2
    pwm_high               2.5    -      5.5    5.2.2
    pwm_low                -      -      0.8    5.2.2
    pwm_frequency          700    1000   2000   5.2.2
    pwm_duty               5      -      100    5.2.2

    frame_rate             -      60     -      6.4.1
    pixel_clock            65     69.3   80     6.4.1
    v_total                780    808    -      6.4.1
    v_active               768    -      768    6.4.1
    v_blank                12     23     -      6.4.1
    h_total                1400   1440   -      6.4.1
    h_active               1366   -      1366   6.4.1
    h_blank                34     160    -      6.4.1

    t1   0.5  -  10   6.5 | vdd rises 10%  | vdd rises 90%      | corroborated
    t2   0    -  50   6.5 | vdd rises 90%  | video on           | corroborated
    t3   300  -  -    6.5 | video on       | led_en on          | corroborated
    t4   300  -  -    6.5 | led_en off     | video off          | corroborated
    t5   0    -  50   6.5 | video off      | vdd falls 90%      | corroborated
    t6   0    -  10   6.5 | vdd falls 90%  | vdd falls 10%      | corroborated
    t7   500  -  -    6.5 | vdd falls 10%  | next vdd rises 10% | corroborated
    t8   10   -  -    6.5 | vled rises 90% | pwm on             | corroborated
    t9   10   -  180  6.5 | pwm on         | led_en on          | corroborated
    t10  10   -  180  6.5 | led_en off     | pwm off            | corroborated
    t11  10   -  -    6.5 | pwm off        | vled falls 90%     | corroborated
    t12  0.5  -  10   6.5 | vled rises 10% | vled rises 90%     | corroborated

    mtbf                   30000  -      -      7.3
  `),
  absent: [...words('lum_white led_vf led_if'), ...EDP, ...LED_TABLE, ...numbered('t', 13, 20)],
  given: { dcr_power_l0: { pled: 2.3 }, dcr_power_l63: { pled: 2.3 } },
  pixels: { h: 1366, v: 768 },
  activeArea: { width: 344.2, height: 193.5 },
  reliabilitySections: { vibration: '7.1', shock: '7.2', climate: '7.3' },
  connector: {
    type: '20455-040E-12R',
    mating: '20453-040T-01',
    pins: words(`
      NC       VDD      VDD      VEDID   NC      CLK_EDID DAT_EDID RxOIN0-  RxOIN0+ VSS
      RxOIN1-  RxOIN1+  VSS      RxOIN2- RxOIN2+ VSS      RxOCKIN- RxOCKIN+ IMG_EN  NC
      NC       NC       NC       NC      NC      NC       NC       NC       NC      NC
      VLED_GND VLED_GND VLED_GND NC      VPWM_EN VLED_EN  DCR_EN   VLED     VLED    VLED`),
  },
  edid: { section: '10.1', productCodes: [0x46ec], name: 'B156XW04 V6' },
};
