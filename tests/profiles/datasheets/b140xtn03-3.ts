import { COLOUR_MANAGEMENT, LED_TABLE, LVDS, table, words, type Transcript } from './transcript.js';

export const B140XTN03_3: Transcript = {
  profile: 'B140XTN03.3',
  rows: table(`
    power_total            -      -      3.3    2.1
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
    response_rise          -      -      -      2.2
    response_fall          -      -      -      2.2
    response_total         -      8      16     2.2
    red_x                  0.558  0.588  0.618  2.2
    red_y                  0.315  0.345  0.375  2.2
    green_x                0.297  0.327  0.357  2.2
    green_y                0.512  0.542  0.572  2.2
    blue_x                 0.121  0.151  0.181  2.2
    blue_y                 0.113  0.143  0.173  2.2
    white_x                0.283  0.313  0.343  2.2
    white_y                0.299  0.329  0.359  2.2
    ntsc                   42     45     -      2.2

    vdd_peak               -0.3   -      4.0    4.1
    operating_temperature  0      -      50     4.2
    operating_humidity     5      -      95     4.2
    storage_temperature    -20    -      60     4.2
    storage_humidity       5      -      95     4.2

    vdd                    3.0    3.3    3.6    5.1.1
    pdd                    -      -      0.9    5.1.1
    idd                    -      -      250    5.1.1
    inrush                 -      -      2000   5.1.1
    vdd_ripple             -      -      100    5.1.1
    edp_vcm                -      0      -      5.1.2
    edp_vdiff              100    -      1320   5.1.2
    aux_vcm                -      0      -      5.1.2
    aux_vdiff              400    600    800    5.1.2
    hpd_high               0      2.5    2.5    5.1.2

    pled                   -      -      2.4    5.2.1
    iled                   -      -      -      5.2.1
    led_lifetime           12000  -      -      5.2.1
    vled                   6.0    12.0   21.0   5.2.2
    led_en_high            2.5    -      5.5    5.2.2
    led_en_low             -      -      0.8    5.2.2
    pwm_high               2.5    -      5.0    5.2.2
    pwm_low                -      -      0.8    5.2.2
    pwm_frequency          100    600    1000   5.2.2
    pwm_duty               5      -      100    5.2.2

    frame_rate             -      60     -      6.3.1
    pixel_clock            66.9   76.6   <80    6.3.1
    v_total                788    798    -      6.3.1
    v_active               768    -      768    6.3.1
    v_blank                20     30     -      6.3.1
    h_total                1416   1598   -      6.3.1
    h_active               1366   -      1366   6.3.1
    h_blank                50     232    -      6.3.1
    clock_at_60hz          -      -      <80    6.3.1

    t1   0.5  -  10   6.4 | vdd rises 10%       | vdd rises 90%       | stated
    t2   0    -  200  6.4 | vdd rises 90%       | black_video on      | stated
    t3   0    -  200  6.4 | vdd rises 90%       | hpd on              | stated
    t4   -    -  -    6.4 | hpd on              | training on         | stated
    t5   -    -  -    6.4 | training on         | training off        | stated
    t6   -    -  -    6.4 | training off        | video on            | stated
    t7   0    -  50   6.4 | video on            | picture on          | stated
    t8   -    -  -    6.4 | video on            | led_en on           | stated
    t9   -    -  -    6.4 | led_en off          | video off           | stated
    t10  0    -  500  6.4 | video off           | vdd falls 90%       | stated
    t11  -    -  10   6.4 | vdd falls 90%       | vdd falls 10%       | stated
    t12  500  -  -    6.4 | vdd falls 10%       | next vdd rises 10%  | stated
    t13  0.5  -  10   6.4 | vled rises 10%      | vled rises 90%      | inferred-strong
    t14  10   -  -    6.4 | vled rises 90%      | pwm on              | inferred-strong
    t15  10   -  -    6.4 | pwm on              | led_en on           | corroborated
    t16  10   -  -    6.4 | led_en off          | pwm off             | corroborated
    t17  10   -  -    6.4 | pwm off             | vled falls 90%      | inferred-strong
    t18  0.5  -  10   6.4 | vled falls 90%      | vled falls 10%      | inferred-strong
    t19  1    -  -    6.4 | vled steps up 10%   | vled steps up 90%   | inferred-fair
    t20  1    -  -    6.4 | vled steps down 90% | vled steps down 10% | inferred-fair

    mtbf                   30000  -      -      7.3
  `),
  absent: [...words('lum_white flatness led_vf led_if'), ...COLOUR_MANAGEMENT, ...LVDS, ...LED_TABLE],
  pixels: { h: 1366, v: 768 },
  activeArea: { width: 309.399, height: 173.952 },
  reliabilitySections: { vibration: '7.1', shock: '7.2', climate: '7.3' },
  connector: {
    type: '20455-030E-12',
    mating: '20453-030T-1',
    pins: [
      ...words('DCR_EN H_GND Lane1_N Lane1_P H_GND Lane0_N Lane0_P H_GND AUX_CH_P AUX_CH_N'),
      ...words('H_GND LCD_VCC LCD_VCC BIST LCD_GND LCD_GND HPD BL_GND BL_GND BL_GND'),
      ...['BL_GND', 'BL_Enable', 'BL PWM DIM', ...words('NC NC BL_PWR BL_PWR BL_PWR BL_PWR CM-EN')],
    ],
  },
  edid: { section: '10', productCodes: [0x333c], name: 'B140XTN03.3' },
};
