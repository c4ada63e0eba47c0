# What datasheets call each quantity. docs/reference/importing.md explains the phrases.
# A row is the quantity that it matches best, among those whose unit it can be in. The order is the draft's.
format: 1

Optical:
  # A mean of other than five points, and one that only the notes call a mean, are told apart later.
  lum5_avg:
    names:
      [
        'luminance|brightness & (5|9|13|five|nine|thirteen) ?(points?|pts?|p)',
        'luminance|brightness & average|avg|ave|mean',
      ]
    symbols: [lave, lavg, yavg, ylave, lav]
    not: ['uniformity|variation|deviation|black|ambient|cent(er|re) (1 )?point']
    bound: lower
  lum_white:
    names: [luminance|brightness|luminous intensity]
    symbols: [lc, lwh, yw, yl, yl1, lw, lv]
    not:
      - uniformity|variation|deviation|black|dark|ambient|lave|lavg|chromaticity|coordinates?|adjust|dimming
      - '@backlight & !@optical'
      - 'average|avg|ave|mean|(5|9|13|five|nine|thirteen) ?(points?|pts?|p) & !cent(er|re) (1 )?point'
    or: [lum5_avg]
    bound: lower
  view_right:
    names: [right & viewing|view|horizontal|hor|axis|angles?, 3 o ?clock, azimuth0]
    symbols: ['[θφ](r|x+|3|right)', θ3h, 'θh & hor|horizontal']
    bound: lower
  view_left:
    names: [left & viewing|view|horizontal|hor|axis|angles?, 9 o ?clock, azimuth180]
    symbols: ['θl', '[θφ](x-|9|left)', θ9h, 'φl & hor|horizontal|left']
    bound: lower
  view_up:
    names: [up|upper|top & viewing|view|vertical|ver|axis|angles?, 12 o ?clock, azimuth90]
    symbols: ['[θφ](u|t|y+|up)', '[θφ]h & !hor|horizontal', '[θφ]12 & !@eleven', θ12h, θ11]
    bound: lower
  view_down:
    names: [down|lower|bottom|low & viewing|view|vertical|ver|axis|angles?, 6 o ?clock, azimuth270]
    symbols: ['[θφ](d|b|y-|6|down)', 'φl & !hor|horizontal|left', θ6h, 'θ12 & @eleven']
    bound: lower
  # A row for both sides gives their sum, or the same limit for each.
  view_horizontal:
    names: ['horizontal|hor|x axis & viewing|view|angles? & !right|left', left & right]
    symbols: [θ21, θ22, θ21θ22, θl+θr, θr+θl, θx++θx-, θx-+θx+]
    caution: &sum it is taken for the sum of the angles to both sides
    bound: lower
  view_vertical:
    names:
      ['vertical|ver|y axis & viewing|view|angles? & !up|upper|top|down|lower|bottom', up|upper|top & down|lower|bottom]
    symbols: [θu+θd, θy++θy-, θy-+θy+]
    caution: *sum
    bound: lower
  # The number of points and the sense (max/min, or min/max) are read from the row.
  uniformity:
    names:
      - uniformity|homogeneity|(luminance|white|brightness) (variation|deviation)|variation of (luminance|brightness)
      - '(5|9|13) ?points? & @optical & !luminance|brightness|contrast|average'
    symbols: ['δ(w|y|l|white)?(5|9|13)?p?', yu, buni]
    not: ['(colou?r|chromaticity|black|contrast|cr|temperature|t) uniformity|temperature|δ?mprt|response']
    unit: ratio
  contrast:
    {
      names: [contrast],
      symbols: [cr, c/r, crn, cro],
      not: ['dynamic|dcr|view(ing)? angles?|uniformity|variation'],
      bound: lower,
    }
  crosstalk: { names: [cross ?talk], symbols: [ct, dsha], bound: upper }
  response_rise:
    names: ['ra?is(e|ing)|turn on & response|@optical']
    symbols: [trr, τr, 'tr|ton & @optical|response']
    not: ['fall(ing)?|decay|\+']
    bound: upper
  response_fall:
    names: ['fall(ing)?|decay|turn off & response|@optical']
    symbols: [trd, τd, τf, 'tf|td|toff & @optical|response']
    not: ['ra?is(e|ing)|\+']
    bound: upper
  response_total:
    names:
      - ra?is(e|ing) & fall(ing)?|decay & response|@optical|\+
      - '[tτ] ?r( ?r)? \+ [tτ] ?r? ?[fd]|[tτ] ?[fd] \+ [tτ] ?r|t ?on \+ t ?off'
      - response & !ra?is(e|ing)|fall(ing)?|decay|[tτ] ?[rfd]|ton|toff|tr[rd]
    symbols: [trt]
    not: [&grey-to-grey 'gr[ae]y to gr[ae]y|gtg|g to g|g2g|tgtg|tgray|mprt']
    bound: upper
  response_gtg:
    names: [*grey-to-grey]
    not: [mprt|σ]
    caution: makers differ in which grey levels they average, so it can only be typed, by the datasheet's own method
    bound: upper
  red_x: { names: [red & x, 'r x & @optical'], symbols: [rx, xr, rcx], spread: true }
  red_y: { names: [red & y, 'r y & @optical'], symbols: [ry, yr, rcy], spread: true }
  green_x: { names: [green & x, 'g x & @optical'], symbols: [gx, xg, gcx], spread: true }
  green_y: { names: [green & y, 'g y & @optical'], symbols: [gy, yg, gcy], spread: true }
  blue_x: { names: [blue & x, 'b x & @optical'], symbols: [bx, xb, bcx], spread: true }
  blue_y: { names: [blue & y, 'b y & @optical'], symbols: [by, yb, bcy], spread: true }
  white_x: { names: [white & x, 'w x & @optical'], symbols: [wx, xw, wcx], spread: true }
  white_y: { names: [white & y, 'w y & @optical'], symbols: [wy, yw, wcy], not: [luminance], spread: true }
  colour_temperature: { names: ['colou?r temp(erature)?'], symbols: [cct] }
  ntsc:
    names: ['ntsc|gamut|colou?r (reproduction|saturation)']
    not: ['srgb|adobe|dci|p3|bt ?709|1976|u v & !ntsc', pal]
    confirm: { unless: ntsc, that: the gamut is a share of NTSC }
    bound: lower
  gamma: { names: [gamma, 'gr[ae]y scale & @optical'], symbols: [γ], not: [voltage] }
  flicker: { names: [flicker], bound: upper }
  flicker_db: { names: [flicker], bound: upper }

Logic supply:
  vdd:
    names:
      - logic|lcd|digital|panel & voltage|supply
      - (supply|input|drive|power|operating) voltage|power supply|voltage of power & !@backlight
    symbols: [vdd, vcc, vccs, dvdd, lcdvcc, lcdvdd, vlcd, vci, iovcc, iovdd, vddio]
    not:
      - ripple|noise|vrp|vddrp|vrf|led|vled|backlight|converter|inverter|lamp|edid|vedid|avdd|vgh|vgl|vcom|gate|gamma
      - high|low|vih|vil|differential|common|signal|lvds|threshold|hpd|aux|pwm|enable|en|dip|touch|tp|ctp
      - analog(ue)? & !vdd|vcc|vci
      - '@backlight & !logic|lcd|digital|panel'
    bound: lower
  pdd:
    names:
      - vdd|vcc|logic|lcd|panel|cell & power (consumption|dissipation)|(vdd|vcc|logic) power
      - power (consumption|dissipation) & !@backlight|@summary
    symbols: [pdd, pcc, pd, pc, plcd, pcell]
    not: [led|backlight|bl|pbl|pled|lamp|total|ptotal|ebl|sleep|stand ?by, '@backlight & !logic|lcd|panel']
    patterned: true
    bound: upper
  idd:
    names:
      - idd|icc|vdd|vcc|logic|lcd|digital|panel & current
      - (supply|input|power|operating) current|current (consumption|dissipation|of power|for driver) & !@backlight
    symbols: ['idd\d?', 'icc\d?', lcc, iccs, idvdd, ivdd, ivcc, ilcd]
    not:
      - in ?rush|rush|irush|led|iled|backlight|converter|inverter|lamp|leak(age)?|sleep|stand ?by|touch
      - iavdd|avdd|analog(ue)?|gate|igh|igl|ivgh|ivgl|vgh|vgl|vcom|high|low|iih|iil|edid
      - '@backlight & !logic|lcd|digital|panel'
    patterned: true
    range: { min: 0.5, max: 10000 }
    bound: upper
  inrush:
    names: [in ?rush|rush]
    symbols: [irush, lrush, iccp]
    not: [led|iled ?rush|backlight|converter|inverter|duration|@backlight]
    bound: upper
  vdd_ripple:
    names: [ripple]
    symbols: [vddrp, vccrp, vrp, vrf, 'vrf(vcc|vdd)']
    not: [led|backlight|converter|pwm|(vrf)?avdd|@backlight]
    bound: upper
  power_total:
    names: [total & power, 'power (consumption|dissipation) & @summary & !logic|panel|lcd|cell|led|backlight|bl|pd|pbl']
    symbols: [ptotal, ptot]
    not: ['led|lamp|backlight|@backlight & !logic|panel|lcd|ptotal|ptot']
    confirm:
      {
        unless: 'p?total|ptot|includ\w+|with backlight',
        that: the power is that of the logic and the backlight together,
      }
    patterned: true
    range: { min: 0.01, max: 500 }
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
    names:
      - led|backlight|bl|converter|inverter & supply|input voltage|input power|driver? (input )?voltage|power voltage
      - (supply|input|power) voltage|power supply|voltage of power & @backlight
    symbols: [vled, ledvccs, ledvcc, ledvdd, vbl, blpwr, vddb, 'vin|vcc|vi & @backlight']
    not: [forward|ripple|enable|en|pwm|high|low|dim(ming)?|control|signal|light ?bar|string|array|total|lamp|logic]
    bound: lower
  iled:
    names:
      - led|backlight|bl|converter|inverter & (supply|input|power) current
      - (supply|input|power) current|current (consumption|dissipation|of power) & @backlight
    symbols: [iled, ibl, iddb, 'iin|ivcc|ii & @backlight']
    not: [forward|in ?rush|rush|light ?bar|string|array|total|output|lamp|leak(age)?|overshoot|logic|off|stand ?by]
    range: { min: 5, max: 20000 }
  # The LEDs' own voltage and current are the backlight's supply, where the panel has no converter.
  string_voltage:
    names:
      - light ?bar|string|array|led|backlight & voltage
      - (rated|driving|operating) voltage & @backlight
    symbols: ['vl|vak|vs & @backlight|led|backlight']
    not:
      [
        forward|vf|reverse|ripple|enable|en|pwm|high|low|dim(ming)?|control|signal|lamp|driver|converter,
        'supply|input & !light ?bar|string',
      ]
    unit: V
  string_current:
    names:
      - light ?bar|string|array|led|backlight & current
      - (rated|driving|operating|output) current & @backlight
    symbols: ['il|iak|is & @backlight|led|backlight']
    not: [forward|if|reverse|in ?rush|rush|lamp|leak(age)?|driver|converter, 'supply|input|power & !light ?bar|string']
    unit: mA
  led_vf: { names: [forward (current )?voltage], symbols: [vf], range: { min: 1, max: 100 } }
  led_if: { names: [forward current], symbols: [if], range: { min: 1, max: 2000 } }
  pled:
    names: ['led|backlight|bl|lamp & power', 'power (consumption|dissipation)|input power & @backlight']
    symbols: [pled, pbl, wbl]
    not: [ptotal|logic|@dcr, total & !@backlight]
    range: { min: 0.01, max: 500 }
    bound: upper
  led_lifetime: { names: [life ?time|life], bound: lower }
  pwm_frequency:
    names: [v?pwm|dim(ming)?|burst|vbr|ext ?vbr & frequency]
    symbols: ['f(pwm|dim|extdim|blim)\w*']
    not: [jitter]
  pwm_duty:
    {
      names: [duty, 'burst ratio|ext ?vbr( b)?|dimming (ratio|range)'],
      symbols: [dpwm],
      not: [dcr|@dcr|clock|dclk|clk|pulse duty|jitter|@timing],
    }

Interface timing:
  frame_rate:
    names: ['(frame|refresh) (rate|frequency|period)', 'vsync|vertical|vs|frame & frequency|rate']
    symbols: [fv, fr, fvsync, 1/tv]
    not: [pwm]
  pixel_clock:
    names: ['clock|dclk|clk|pclk|ck|main & frequency|rate', '(pixel|dot|data) clock']
    symbols: [1/tc, 1/tclock, 1/tclk, fclk, fdclk, fpclk, dclk, rxclkin, fc]
    not: [pwm|modulation|spread|ssc|ssccg|deviation|edid|i2c|scl|spi|serial|horizontal|hsync|oscillat\w+|@backlight]
    prefer: timing
  v_total:
    names:
      - vertical|vsync|vs|vsd|dev|v & period|total|cycle & !active|display|valid|blank(ing)?|width|vertical period tvd
      - frame (period|time|frequency)|one vertical|1 vertical field
    symbols: [tv, tvp, tvt]
    not: [porch|pulse|set ?up|hold]
  v_active:
    names: [vertical|vsync|dev|v & active|display|valid & !blank(ing)?|width|total|start|starting]
    symbols: [tvd, twva, tva, tvv]
    exact: true
  v_blank: { names: [vertical|vsync|vs|dev|v & blank(ing)?], symbols: [tvb], not: [porch] }
  h_total:
    names:
      - horizontal|hsync|hs|hsd|deh|h & period|total|cycle & !active|display|valid|blank(ing)?|width|horizontal period thd
      - (one )?line (scanning )?(period|time)|(one|1) horizontal line
    symbols: [th, thp, tht]
    not: [porch|pulse|set ?up|hold]
  h_active:
    names: [horizontal|hsync|deh|h & active|display|valid & !blank(ing)?|width|total|start|starting]
    symbols: [thd, twha, tha, thv]
    exact: true
  h_blank: { names: [horizontal|hsync|hs|deh|h & blank(ing)?], symbols: [thb], not: [porch] }

Mechanical:
  length:
    names: [length|horizontal, width & @upright]
    not: &inner
      - bezel|active|(display|viewing|effective|view) area|polari[sz]er|pitch|glass|cf|cable|fpc|open(ing)?|shift|matrix
      - colou?r|pulse|carton|box|pallet|screw|hole|gap|@timing|@optical|@sequence
  width: { names: [vertical, width & !@upright, height & @upright], not: *inner }
  thickness: { names: [thickness|depth, height & !@upright], not: *inner }
  flatness: { names: [flatness|warpage], bound: upper }
  weight: { names: [weight|mass], not: [carton|box|pallet|gross], range: { min: 1, max: 60000 }, bound: upper }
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
    names: [operat(ing|ion) & temperature|temperate|temp]
    symbols: [top, topr]
    not: [storage|non operat(ing|ion)|lc, surface|tsur & !top|topr]
    table: any
  operating_humidity: { names: [operat(ing|ion) & humidity], symbols: [hop], not: [storage], table: any }
  storage_temperature: { names: [storage & !humidity], symbols: [tst, tstg], table: any }
  storage_humidity: { names: [storage & humidity], symbols: [hst, hstg], table: any }
  mtbf: { names: [mtbf], table: any, bound: lower }
