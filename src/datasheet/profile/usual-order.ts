/** Signals are usually switched on in this order, and off in the reverse. Empty text stands for any other signal. */
export const USUAL_ORDER = [
  'vdd',
  'avdd',
  'black_video',
  'hpd',
  'aux',
  'training',
  '',
  'video',
  'disp',
  'picture',
  'vled',
  'pwm',
  'led_en',
];
