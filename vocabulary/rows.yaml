# What datasheets call each quantity. docs/reference/importing.md explains the phrases.
# A row is the quantity that it matches best, among those whose unit it can be in. The order is the draft's.
format: 1

Optical:
  lum5_avg:
    names: ['luminance|brightness & (5|five) ?(points?|p)', 'luminance|brightness & average|avg|mean']
    symbols: [lave, lavg, yavg]
    not: ['uniformity|variation|black', '(9|13|nine|thirteen) ?(points?|p)']
    confirm: { unless: '(5|five) ?(points?|p)', that: the mean is of five points }
    bound: lower
  lum_white:
    names: [luminance|brightness]
    symbols: [lc, lwh, yw, yl]
    not: ['uniformity|variation|black|average|avg|mean|lave|lavg', '(5|9|13|five|nine|thirteen) ?(points?|p)']
    confirm: { unless: cent(er|re)|1 point, that: 'it is read at the centre, and is not a mean of several points' }
    or: [lum5_avg]
    bound: lower
  view_right:
    names: [right & viewing|view|horizontal|axis|angles?, 3 o clock]
    symbols: [θr, θx+, θ3, φ3]
    bound: lower
  view_left:
    names: [left & viewing|view|horizontal|axis|angles?, 9 o clock]
    symbols: [θl, θx-, θ9, φ9]
    bound: lower
  view_up:
    names: [up|upper|top & viewing|view|vertical|axis|angles?, 12 o clock]
    symbols: [θu, θt, θy+, θ12, φh, φu, φ12]
    bound: lower
  view_down:
    names: [down|lower|bottom & viewing|view|vertical|axis|angles?, 6 o clock]
    symbols: [θd, θb, θy-, θ6, φl, φd, φ6]
    bound: lower
  # The number of points and the sense (max/min, or min/max) are read from the row.
  uniformity:
    names: ['uniformity|(luminance|white|brightness) variation', '(5|9|13) ?points? & @optical & !luminance|brightness']
    symbols: ['δ(w|y|l|white)?(5|9|13)?p?', yu]
    not: [colou?r uniformity]
    unit: ratio
  contrast: { names: [contrast], symbols: [cr, c/r], not: [dynamic|dcr|angles?], bound: lower }
  crosstalk: { names: [cross ?talk], symbols: [ct, dsha], bound: upper }
  response_rise:
    names: [ris(e|ing) & response|@optical]
    symbols: [trr, 'tr|ton & @optical']
    not: ['fall(ing)?|decay|\+']
    bound: upper
  response_fall:
    names: [fall(ing)?|decay & response|@optical]
    symbols: [trd, 'tf|td|toff & @optical']
    not: ['ris(e|ing)|\+']
    bound: upper
  response_total:
    names:
      - ris(e|ing) & fall(ing)?|decay
      - 't ?r( ?r)? \+ t ?r? ?[fd]|t ?on \+ t ?off'
      - response & !ris(e|ing)|fall(ing)?|decay|t ?[rfd]|ton|toff
    symbols: [trt]
    not: ['gr[ae]y to gr[ae]y|gtg|g to g|g2g']
    bound: upper
  red_x: { names: [red & x], symbols: [rx, xr], spread: true }
  red_y: { names: [red & y], symbols: [ry, yr], spread: true }
  green_x: { names: [green & x], symbols: [gx, xg], spread: true }
  green_y: { names: [green & y], symbols: [gy, yg], spread: true }
  blue_x: { names: [blue & x], symbols: [bx, xb], spread: true }
  blue_y: { names: [blue & y], symbols: [by, yb], spread: true }
  white_x: { names: [white & x], symbols: [wx, xw], spread: true }
  white_y: { names: [white & y], symbols: [wy, yw], not: [luminance], spread: true }
  ntsc:
    names: [ntsc|gamut]
    not: [srgb|adobe|dci|p3]
    confirm: { unless: ntsc, that: the gamut is a share of NTSC }
    bound: lower

Logic supply:
  vdd:
    names:
      - logic|lcd|digital & voltage|supply
      - (supply|input|drive|power|operating) voltage|power supply & !@backlight
    symbols: [vdd, vcc, vccs, dvdd, lcdvcc, lcdvdd]
    not:
      - ripple|noise|vrp|vddrp|vrf|led|vled|backlight|converter|lamp|edid|vedid|analog|avdd|vgh|vgl|vcom|gate
      - high|low|vih|vil|differential|common|signal|lvds|threshold|hpd|aux|pwm|enable|@touch
    bound: lower
  pdd:
    names: ['vdd|vcc|logic & power', 'power (consumption|dissipation) & !@backlight|@summary']
    symbols: [pdd, pcc, pd, pc, plcd]
    not: [led|backlight|bl|pbl|pled|lamp|total|ptotal|ebl|@touch]
    prefer: black
    bound: upper
  idd:
    names: ['idd|icc|vdd|vcc|logic|lcd & current', '(supply|input) current|current consumption & !@backlight']
    symbols: [idd, icc, lcc, iccs, idvdd]
    not: [inrush|rush|irush|led|iled|backlight|converter|lamp|leakage|iavdd|analog|sleep|standby|@touch]
    prefer: black
    bound: upper
  inrush:
    names: [in ?rush|rush]
    symbols: [irush, lrush, iccp]
    not: [led|iled ?rush|backlight|converter|@backlight]
    bound: upper
  vdd_ripple:
    names: [ripple]
    symbols: [vddrp, vccrp, vrp, vrf]
    not: [led|backlight|converter|@backlight]
    bound: upper
  power_total:
    names: [total & power, 'power consumption & @summary & !logic|led|backlight|bl|pd|pbl']
    symbols: [ptotal, ptot]
    bound: upper

Signal levels:
  lvds_vth: { names: [differential|lvds & high & threshold], symbols: [vth, vthlvds], not: ['@edp'] }
  lvds_vtl: { names: [differential|lvds & low & threshold], symbols: [vtl, vtllvds], not: ['@edp'] }
  lvds_vcm: { names: [common mode], symbols: [vcm], not: [aux|edp|@edp|@aux] }
  lvds_vid: { names: [differential (input )?voltage], symbols: [vid], not: [common|threshold|aux|edp|@edp|@aux] }
  edp_vcm: { names: [common mode & edp|@edp], not: [aux|@aux] }
  edp_vdiff: { names: [peak to peak|differential (input )?voltage & edp|@edp], not: [common|aux|@aux] }
  aux_vcm: { names: [common mode & aux|@aux] }
  aux_vdiff: { names: [peak to peak|differential (input )?voltage & aux|@aux], not: [common] }
  hpd_high: { names: [hpd|hot plug], symbols: [vhpd], not: [low] }
  led_en_high:
    names: ['(led|bl|backlight) (en|enable)|vled en|en control|on off control & high|on', backlight on]
    not: [low|backlight off|pwm]
  led_en_low:
    names: ['(led|bl|backlight) (en|enable)|vled en|en control|on off control & low', backlight off]
    not: [high|backlight on|pwm]
  pwm_high: { names: [v?pwm & high], not: [low] }
  pwm_low: { names: [v?pwm & low], not: [high] }

Colour management and dynamic contrast:
  img_en_high: { names: [colou?r (management|engine) & high] }
  img_en_low: { names: [colou?r (management|engine) & low] }
  cyan_x: { names: [cyan & x], symbols: [cx], spread: true }
  cyan_y: { names: [cyan & y], symbols: [cy], spread: true }
  yellow_x: { names: [yellow & x], symbols: [yx], spread: true }
  yellow_y: { names: [yellow & y], symbols: [yy], spread: true }
  magenta_x: { names: [magenta & x], symbols: [mx], spread: true }
  magenta_y: { names: [magenta & y], symbols: [my], spread: true }
  dcr_en_high: { names: [dcr|dynamic contrast & high] }
  dcr_en_low: { names: [dcr|dynamic contrast & low] }
  dcr_duty: { names: [duty & dcr|@dcr] }
  dcr_power_l0: { names: [l0 & power & dcr|@dcr] }
  dcr_power_l63: { names: [l63 & power & dcr|@dcr] }

Backlight:
  vled:
    names: ['led|backlight|converter & supply|input voltage|driver? voltage', '(supply|input) voltage & @backlight']
    symbols: [vled, ledvccs, vbl, blpwr]
    not: [forward|ripple|enable|en|pwm|high|low|light ?bar|string]
    bound: lower
  iled:
    names: ['led|backlight|converter & (supply|input|power) current', '(supply|input) current & @backlight']
    symbols: [iled, ibl]
    not: [forward|inrush|rush|light ?bar|string]
  led_vf: { names: [forward voltage], symbols: [vf] }
  led_if: { names: [forward current], symbols: [if] }
  pled:
    names: ['led|backlight|bl|back light & power', 'power (consumption|dissipation) & @backlight']
    symbols: [pled, pbl]
    not: [total|logic|@dcr]
    bound: upper
  led_lifetime: { names: [life ?time|life], bound: lower }
  pwm_frequency: { names: [pwm|dimming & frequency], symbols: [fpwm] }
  pwm_duty: { names: [duty], not: [dcr|@dcr|clock|dclk|clk|@timing] }

Interface timing:
  frame_rate:
    names: ['(frame|refresh) (rate|frequency|period)|(vsync|vertical) frequency']
    symbols: [fv, fr]
    not: [pwm]
  pixel_clock:
    names: ['clock|dclk|clk|main & frequency|rate', '(pixel|dot|data) clock']
    symbols: [1/tc, 1/tclock, fclk, fdclk, dclk, rxclkin]
    not: [pwm|modulation|spread|ssc|edid|i2c|scl|horizontal|hsync]
  v_total:
    names: ['vertical|vsync & period|total|cycle & !active|display|blank(ing)?', frame period]
    symbols: [tv, tvp]
    not: [porch]
  v_active:
    names: [vertical|vsync & active|display|valid & !blank(ing)?]
    symbols: [tvd, twva, tva, tvv]
    exact: true
  v_blank: { names: [vertical|vsync & blank(ing)?], symbols: [tvb], not: [porch] }
  h_total:
    names: ['horizontal|hsync & period|total|cycle & !active|display|blank(ing)?', (one )?line (scanning )?period]
    symbols: [th, thp]
    not: [porch]
  h_active:
    names: [horizontal|hsync & active|display|valid & !blank(ing)?]
    symbols: [thd, twha, tha, thv]
    exact: true
  h_blank: { names: [horizontal|hsync & blank(ing)?], symbols: [thb], not: [porch] }

Mechanical:
  length:
    names: [length|horizontal, width & @upright]
    not: &inner ['bezel|active|display area|polari[sz]er|pitch|glass|cable|opening|pulse|@timing|@optical|@sequence']
  width: { names: [vertical, width & !@upright, height & @upright], not: *inner }
  thickness: { names: [thickness|depth, height & !@upright], not: *inner }
  flatness: { names: [flatness|warpage], bound: upper }
  weight: { names: [weight|mass], not: [carton|box|pallet|gross], bound: upper }
  # These two fill in the panel's active area. They are not limits.
  active_width: { names: [active area|display area & horizontal|h|width], unit: mm }
  active_height: { names: [active area|display area & vertical|v|height], unit: mm }

Absolute ratings:
  vdd_peak:
    names: ['logic|lcd & drive|supply', (supply|power|power input) voltage|power supply]
    symbols: [vdd, vcc, vccs, dvdd]
    not: [led|vled|backlight|converter|lamp|analog|avdd|vgh|vgl|signal|logic input|@backlight]
    table: ratings
  operating_temperature:
    names: [operat(ing|ion) & temperature|temp]
    symbols: [top, topr]
    not: [storage|non operat(ing|ion)|surface]
    table: any
  operating_humidity: { names: [operat(ing|ion) & humidity], symbols: [hop], not: [storage], table: any }
  storage_temperature: { names: [storage & !humidity], symbols: [tst, tstg], table: any }
  storage_humidity: { names: [storage & humidity], symbols: [hst, hstg], table: any }
  mtbf: { names: [mtbf], table: any, bound: lower }
