// Intervals that most makers have, each as "from > to".
export const RISE = 'vdd rises 10% > vdd rises 90%';
export const FALL = 'vdd falls 90% > vdd falls 10%';
export const TIME_OFF = 'vdd falls 10% > next vdd rises 10%';
export const TO_VIDEO = 'vdd rises 90% > video on';
export const FROM_VIDEO = 'video off > vdd falls 90%';
export const TO_LIGHT = 'video on > led_en on';
export const FROM_LIGHT = 'led_en off > video off';
