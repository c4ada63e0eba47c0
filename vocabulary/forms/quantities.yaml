# Which terms of words.yaml make which quantity. A heading means a quantity if it has every term of one of its lines, and
# no other term than those marked +. The pattern that the suite names for the quantity may always be added.
# A heading that has only some of the terms is asked about. So is one that fits a line under `asked`.
# A line that ends in ? counts only if the values are near the panel's limits.
quantities:
  lum_white: [luminance centre +point]
  lum_black: [luminance black +centre +point, black +centre +point ?]
  lum5_avg: [luminance mean 5 +point, luminance mean +point]
  uniformity5: [uniformity 5 +point +number +luminance +min-over-max +max-over-min]
  uniformity13: [uniformity 13 +point +number +luminance +min-over-max +max-over-min]
  contrast: [contrast +centre +point +luminance]
  crosstalk: [crosstalk]
  ntsc: [ntsc +gamut +chromaticity]
  white_x: [x +chromaticity +centre +point ?]
  white_y: [y +chromaticity +centre +point ?]
  view_left: [viewing-angle left +horizontal +contrast +10]
  view_right: [viewing-angle right +horizontal +contrast +10]
  view_up: [viewing-angle up +vertical +contrast +10]
  view_down: [viewing-angle down +vertical +contrast +10]
  view_horizontal: [viewing-angle horizontal +total +contrast +10 ?]
  view_vertical: [viewing-angle vertical +total +contrast +10 ?]
  response_rise: [response rise]
  response_fall: [response fall]
  response_total: [response total +rise +fall, response rise fall]
  response_gtg: [grey-to-grey +response +mean]
  colour_temperature: [colour-temperature +chromaticity +centre +point]
  gamma: [gamma]
  flicker: [flicker +centre]
  flicker_db: [flicker +centre]

  vdd: [vdd +voltage +logic +supply, logic voltage +supply]
  idd: [logic current +vdd +supply, vdd current +supply]
  pdd: [logic power +vdd +supply, vdd power +supply]
  inrush: [inrush +current +peak +logic +vdd +supply]
  vdd_ripple: [ripple +voltage +vdd +logic +supply]
  vled: [vled +voltage +backlight +led +supply, backlight voltage +led +supply, led supply voltage]
  iled: [backlight current +vled +led +supply, vled current +led +supply, led supply current]
  pled: [backlight power +vled +led +supply, vled power +led +supply]
  power_total: [power total +supply]
  led_vf: [led forward voltage]
  led_if: [led forward current]
  pwm_frequency: [pwm frequency +backlight +supply]
  pwm_duty: [duty +pwm +backlight]

  pixel_clock: [clock +frequency]
  frame_rate: [frame-rate]

  length: [length +outline +horizontal, outline horizontal ?, outline letter-l ?]
  width: [width +outline +vertical, outline vertical ?, outline letter-w ?]
  thickness: [thickness +outline +total, outline letter-t ?]
  flatness: [flatness]
  weight: [weight]

  bright_dots: [bright-dot]
  dark_dots: [dark-dot]
  line_defects: [line-defect]

  ambient: [temperature +ambient]
  humidity: [humidity +ambient]
  illuminance: [illuminance +ambient]
  warmup: [warm-up]

# For each colour, with COLOUR in its place.
colours:
  COLOUR_x: [COLOUR x +chromaticity +centre +point]
  COLOUR_y: [COLOUR y +chromaticity +centre +point]
  COLOUR_u_prime: [COLOUR u-prime +chromaticity +centre +point]
  COLOUR_v_prime: [COLOUR v-prime +chromaticity +centre +point]
  COLOUR_tri_x: [COLOUR x tristimulus +chromaticity +centre +point]
  COLOUR_tri_y: [COLOUR y tristimulus +chromaticity +centre +point]
  COLOUR_tri_z: [COLOUR z tristimulus +chromaticity +centre +point]

# Datasheets differ on which side of a panel is its length, and on whether "LED" includes the LEDs' driver.
asked:
  length: [height +outline, width +outline, letter-w +outline]
  width: [height +outline, letter-h +outline]
  thickness: [height +outline, letter-h +outline]
  ntsc: [gamut]
  pled: [led power +supply]

# The columns that give a sheet its structure.
roles:
  serial: [serial +number +sample]
  quantity: [item]
  value: [value]
  unit: [unit]
  pattern: [pattern, chromaticity]
  point: [point +number, position +number +point]
  category: [category, condition]
  note: [remark, clerical]
