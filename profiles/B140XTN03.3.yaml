format: 1
name: B140XTN03.3

panel:
  maker: AU Optronics
  model: B140XTN03.3
  datasheet: Preliminary specification 0.1, 2012-07-27
  source: "2.1"
  interface: eDP, 1 lane
  pixels: { h: 1366, v: 768 }
  active_area: { width: 309.399, height: 173.952 }
  facts:
    Diagonal: 14.0 in
    Pixel pitch: 0.2265 x 0.2265 mm
    Pixel format: RGB vertical stripe, 6 bits a colour
    Display mode: normally white
    Surface: anti-glare, hardness 3H
    Glass: 0.5 mm

conditions:
  ambient: { typ: 25, tolerance: 2, unit: °C, source: "2.2", note: "The datasheet says 25 °C; ±2 is the usual tolerance." }
  warmup:  { min: 30, unit: min, source: "2.2 note 4", note: "In a dark, windless room; the datasheet gives no figure for dark." }

points:
  lum13:
    source: 2.2 note 2
    confidence: corroborated
    note: &drawn The drawing is missing from our copy. These are the places and numbers in AUO's B116XW03 V0 datasheet (version 0.3), page 7.
    at: [ [10, 10],     [W/2, 10],     [W-10, 10],
              [W/4, H/4],    [3*W/4, H/4],
          [10, H/2],    [W/2, H/2],    [W-10, H/2],
              [W/4, 3*H/4],  [3*W/4, 3*H/4],
          [10, H-10],   [W/2, H-10],   [W-10, H-10] ]
  lum5:
    source: 2.2 note 1
    confidence: corroborated
    note: *drawn
    at: [ [W/4, H/4], [3*W/4, H/4], [W/2, H/2], [W/4, 3*H/4], [3*W/4, 3*H/4] ]

methods:
  response: { rise: white-to-black, source: 2.2 note 8 }
  inrush:   { ramp_ms: 0.5, confidence: corroborated, source: "5.1.1 note 2; drawn in the B116XW03 V0 datasheet (version 0.3), page 13" }

quantities:
  # The timing table bounds the two periods only together, in its note 2.
  clock_at_60hz:
    title: Clock that the periods need at 60 Hz
    group: interface
    unit: MHz
    plausible: { min: 1, max: 30000 }
    formula: h_total * v_total * 60 / 1e6

limits:
  # Optical
  lum5_avg:              { min: 170, typ: 200, unit: cd/m², source: "2.2", note: Stated at an LED current of 22 mA. }
  view_right:            { min: 40, typ: 45, unit: degrees, source: "2.2" }
  view_left:             { min: 40, typ: 45, unit: degrees, source: "2.2" }
  view_up:               { min: 10, typ: 15, unit: degrees, source: "2.2" }
  view_down:             { min: 30, typ: 35, unit: degrees, source: "2.2" }
  uniformity5:           { max: 1.25, source: "2.2" }
  uniformity13:          { max: 1.60, source: "2.2" }
  contrast:              { min: 300, typ: 400, source: "2.2" }
  crosstalk:             { max: 4, unit: "%", source: "2.2" }
  response_rise:         { unit: ms, source: "2.2", note: Only the sum is limited. }
  response_fall:         { unit: ms, source: "2.2", note: Only the sum is limited. }
  response_total:        { typ: 8, max: 16, unit: ms, source: "2.2" }
  red_x:                 { min: 0.558, typ: 0.588, max: 0.618, source: "2.2" }
  red_y:                 { min: 0.315, typ: 0.345, max: 0.375, source: "2.2" }
  green_x:               { min: 0.297, typ: 0.327, max: 0.357, source: "2.2" }
  green_y:               { min: 0.512, typ: 0.542, max: 0.572, source: "2.2" }
  blue_x:                { min: 0.121, typ: 0.151, max: 0.181, source: "2.2" }
  blue_y:                { min: 0.113, typ: 0.143, max: 0.173, source: "2.2" }
  white_x:               { min: 0.283, typ: 0.313, max: 0.343, source: "2.2" }
  white_y:               { min: 0.299, typ: 0.329, max: 0.359, source: "2.2" }
  ntsc:                  { min: 42, typ: 45, unit: "%", source: "2.2" }

  # Logic supply
  vdd:                   { min: 3.0, typ: 3.3, max: 3.6, unit: V, source: "5.1.1" }
  pdd:                   { max: 0.9, unit: W, source: "5.1.1", stated_at: { vdd: 3.3 }, note: Stated at 3.3 V. }
  idd:                   { max: 250, unit: mA, source: "5.1.1", stated_at: { vdd: 3.3 }, note: Stated at 3.3 V. }
  inrush:                { max: 2000, unit: mA, source: "5.1.1" }
  vdd_ripple:            { max: 100, unit: mV, source: "5.1.1" }
  power_total:           { max: 3.3, unit: W, source: "2.1", stated_at: { vdd: 3.3, vled: 12 } }

  # Signal levels
  edp_vcm:               { typ: 0, unit: mV, source: "5.1.2" }
  edp_vdiff:             { min: 100, max: 1320, unit: mV, source: "5.1.2" }
  aux_vcm:               { typ: 0, unit: mV, source: "5.1.2" }
  aux_vdiff:             { min: 400, typ: 600, max: 800, unit: mV, source: "5.1.2" }
  hpd_high:              { min: 0, typ: 2.5, max: 2.5, unit: V, source: "5.1.2" }
  led_en_high:           { min: 2.5, max: 5.5, unit: V, source: "5.2.2" }
  led_en_low:            { max: 0.8, unit: V, source: "5.2.2" }
  pwm_high:              { min: 2.5, max: 5.0, unit: V, source: "5.2.2" }
  pwm_low:               { max: 0.8, unit: V, source: "5.2.2" }

  # Backlight
  pled:                  { max: 2.4, unit: W, source: "5.2.1", stated_at: { vled: 12 }, note: Stated at 12 V. }
  iled:                  { unit: mA, source: "5.2.1", note: "Only the power is limited. This is the current into VLED, not that of the LEDs." }
  led_lifetime:          { min: 12000, unit: h, source: "5.2.1", note: Stated at an LED current of 20 mA. }
  vled:                  { min: 6.0, typ: 12.0, max: 21.0, unit: V, source: "5.2.2" }
  pwm_frequency:         { min: 100, typ: 600, max: 1000, unit: Hz, source: "5.2.2" }
  pwm_duty:              { min: 5, max: 100, unit: "%", source: "5.2.2" }

  # Interface timing
  frame_rate:            { typ: 60, unit: Hz, source: "6.3.1" }
  pixel_clock:           { min: 66.9, typ: 76.6, below: 80, unit: MHz, source: "6.3.1", note: The table says 80; its note 2 says below 80. }
  v_total:               { min: 788, typ: 798, unit: lines, source: "6.3.1" }
  v_active:              { min: 768, max: 768, unit: lines, source: "6.3.1" }
  v_blank:               { min: 20, typ: 30, unit: lines, source: "6.3.1" }
  h_total:               { min: 1416, typ: 1598, unit: clocks, source: "6.3.1" }
  h_active:              { min: 1366, max: 1366, unit: clocks, source: "6.3.1" }
  h_blank:               { min: 50, typ: 232, unit: clocks, source: "6.3.1" }
  clock_at_60hz:         { below: 80, unit: MHz, source: 6.3.1 note 2 }

  # Mechanical
  length:                { min: 319.9, typ: 320.4, max: 320.9, unit: mm, source: "2.1" }
  width:                 { min: 204.6, typ: 205.1, max: 205.6, unit: mm, source: "2.1" }
  thickness:             { max: 3.6, unit: mm, source: "2.1" }
  weight:                { max: 320, unit: g, source: "2.1" }

  # Absolute ratings
  vdd_peak:              { min: -0.3, max: 4.0, unit: V, source: "4.1" }
  operating_temperature: { min: 0, max: 50, unit: °C, source: "4.2" }
  operating_humidity:    { min: 5, max: 95, unit: "%", source: "4.2" }
  storage_temperature:   { min: -20, max: 60, unit: °C, source: "4.2" }
  storage_humidity:      { min: 5, max: 95, unit: "%", source: "4.2" }
  mtbf:                  { min: 30000, unit: h, source: "7.3", note: At 90 % confidence. }

# The input levels at which logic edges are timed, in V.
signals:
  led_en: { high: 2.5, low: 0.8, source: "5.2.2" }
  pwm:    { high: 2.5, low: 0.8, source: "5.2.2" }
  # Not on the connector. A lab that has a logic marker for one of these can capture it; otherwise type the time.
  black_video: { kind: level, title: Black video }
  training:    { kind: level, title: Link training }
  picture:     { kind: level, title: Picture }

# Times are in ms. "edges" says how sure "from" and "to" are.
sequence:
  t1:  { min: 0.5, max: 10, source: "6.4", from: vdd rises 10%,       to: vdd rises 90%,       edges: stated,          title: "T1 VDD rise" }
  t2:  { min: 0, max: 200,  source: "6.4", from: vdd rises 90%,       to: black_video on,      edges: stated,          title: "T2 VDD to black video",
         group: sequence_special }
  t3:  { min: 0, max: 200,  source: "6.4", from: vdd rises 90%,       to: hpd on,              edges: stated,          title: "T3 VDD to HPD" }
  t4:  {                    source: "6.4", from: hpd on,              to: training on,         edges: stated,          title: "T4 HPD to link training",
         group: sequence_special }
  t5:  {                    source: "6.4", from: training on,         to: training off,        edges: stated,          title: "T5 link training",
         group: sequence_special }
  t6:  {                    source: "6.4", from: training off,        to: video on,            edges: stated,          title: "T6 link idle",
         group: sequence_special }
  t7:  { min: 0, max: 50,   source: "6.4", from: video on,            to: picture on,          edges: stated,          title: "T7 video to picture",
         group: sequence_special }
  t8:  {                    source: "6.4", from: video on,            to: led_en on,           edges: stated,          title: "T8 video to enable" }
  t9:  {                    source: "6.4", from: led_en off,          to: video off,           edges: stated,          title: "T9 enable off to video off" }
  t10: { min: 0, max: 500,  source: "6.4", from: video off,           to: vdd falls 90%,       edges: stated,          title: "T10 video off to VDD off" }
  t11: { max: 10,           source: "6.4", from: vdd falls 90%,       to: vdd falls 10%,       edges: stated,          title: "T11 VDD fall" }
  t12: { min: 500,          source: "6.4", from: vdd falls 10%,       to: next vdd rises 10%,  edges: stated,          title: "T12 time off" }
  t13: { min: 0.5, max: 10, source: "6.4", from: vled rises 10%,      to: vled rises 90%,      edges: inferred-strong, title: "T13 VLED rise" }
  t14: { min: 10,           source: "6.4", from: vled rises 90%,      to: pwm on,              edges: inferred-strong, title: "T14 VLED to PWM" }
  t15: { min: 10,           source: "6.4", from: pwm on,              to: led_en on,           edges: corroborated,    title: "T15 PWM to enable" }
  t16: { min: 10,           source: "6.4", from: led_en off,          to: pwm off,             edges: corroborated,    title: "T16 enable off to PWM off" }
  t17: { min: 10,           source: "6.4", from: pwm off,             to: vled falls 90%,      edges: inferred-strong, title: "T17 PWM off to VLED off" }
  t18: { min: 0.5, max: 10, source: "6.4", from: vled falls 90%,      to: vled falls 10%,      edges: inferred-strong, title: "T18 VLED fall" }
  t19: { min: 1,            source: "6.4", from: vled steps up 10%,   to: vled steps up 90%,   edges: inferred-fair,   title: "T19 adapter plugged in",
         group: sequence_special, advice: { min: 5 * 1000 / pwm_frequency, for: a seamless change (5 PWM periods) } }
  t20: { min: 1,            source: "6.4", from: vled steps down 90%, to: vled steps down 10%, edges: inferred-fair,   title: "T20 adapter unplugged",
         group: sequence_special, advice: { min: 5 * 1000 / pwm_frequency, for: a seamless change (5 PWM periods) } }

reliability:
  rel_vibration:      { title: Vibration,                  source: "7.1", condition: "Not operating; 1.5 G, 10-500 Hz random, 30 min on each of X, Y and Z." }
  rel_shock:          { title: Shock,                      source: "7.2", condition: "Not operating; 220 G half sine, 2 ms, once on each side of X, Y and Z." }
  rel_humidity_bias:  { title: Temperature humidity bias,  source: "7.3", condition: "40 °C, 90 %RH, 300 h." }
  rel_hot_operation:  { title: High-temperature operation, source: "7.3", condition: "50 °C, dry, 300 h." }
  rel_cold_operation: { title: Low-temperature operation,  source: "7.3", condition: "0 °C, 300 h." }
  rel_hot_storage:    { title: High-temperature storage,   source: "7.3", condition: "60 °C, 35 %RH, 300 h." }
  rel_cold_storage:   { title: Low-temperature storage,    source: "7.3", condition: "-20 °C, 50 %RH, 250 h." }
  rel_thermal_shock:  { title: Thermal shock,              source: "7.3", condition: "-20 °C to 60 °C, 30 min at each, 100 cycles." }
  rel_esd:            { title: Electrostatic discharge,    source: "7.3", condition: "±8 kV contact, ±15 kV air; EN 61000-4-2 class B." }

connector:
  source: "6.2"
  type: IPEX 20455-030E-12
  mating: IPEX 20453-030T-1
  note: Pins 3, 4 and 30 are not connected.
  pins: [
    DCR_EN, H_GND, Lane1_N, Lane1_P, H_GND, Lane0_N, Lane0_P, H_GND, AUX_CH_P, AUX_CH_N,  # 1-10
    H_GND, LCD_VCC, LCD_VCC, BIST, LCD_GND, LCD_GND, HPD, BL_GND, BL_GND, BL_GND,  # 11-20
    BL_GND, BL_Enable, BL PWM DIM, NC, NC, BL_PWR, BL_PWR, BL_PWR, BL_PWR, CM-EN,  # 21-30
    ]

edid:
  source: "10"
  manufacturer: AUO
  product_codes: [0x333C]
  names: [B140XTN03.3]
  short_names: [B140XTN]
  note: The appendix is Dell's layout, with a shortened name. Its second timing is for 40 Hz; the first is the one judged.
  bytes: |
    00 FF FF FF FF FF FF 00 06 AF 3C 33 00 00 00 00
    00 16 01 04 95 1F 11 78 02 AF E5 96 58 53 8A 26
    24 50 54 00 00 00 01 01 01 01 01 01 01 01 01 01
    01 01 01 01 01 01 EC 1D 56 E8 50 00 1E 30 26 16
    36 00 35 AD 10 00 00 1A F3 13 56 E8 50 00 1E 30
    26 16 36 00 35 AD 10 00 00 1A 00 00 00 FE 00 48
    50 44 39 36 00 42 31 34 30 58 54 4E 00 00 00 00
    00 01 41 21 94 00 11 00 00 09 01 0A 20 20 00 F2
