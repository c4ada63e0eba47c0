format: 1
name: B140XW03-V1

panel:
  maker: AU Optronics
  model: B140XW03 V1
  datasheet: Final specification 1.0, 2010-04-12
  source: "2.1"
  interface: LVDS, 1 channel
  pixels: { h: 1366, v: 768 }
  active_area: { width: 309.399, height: 173.952 }
  facts:
    Diagonal: 14.0 in
    Pixel pitch: 0.2265 x 0.2265 mm
    Pixel format: BGR vertical stripe, 6 bits a colour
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

limits:
  # Optical
  lum5_avg:              { min: 170, typ: 200, unit: cd/m², source: "2.2", note: Stated at an LED current of 20 mA. }
  view_right:            { min: 40, typ: 45, unit: degrees, source: "2.2" }
  view_left:             { min: 40, typ: 45, unit: degrees, source: "2.2" }
  view_up:               { min: 10, typ: 15, unit: degrees, source: "2.2" }
  view_down:             { min: 30, typ: 35, unit: degrees, source: "2.2" }
  uniformity5:           { max: 1.25, source: "2.2" }
  uniformity13:          { max: 1.60, source: "2.2" }
  contrast:              { min: 300, typ: 400, source: "2.2" }
  crosstalk:             { max: 4, unit: "%", source: "2.2" }
  response_rise:         { typ: 2, unit: ms, source: "2.2" }
  response_fall:         { typ: 6, unit: ms, source: "2.2" }
  response_total:        { typ: 8, max: 16, unit: ms, source: "2.2" }
  red_x:                 { min: 0.558, typ: 0.588, max: 0.618, source: "2.2" }
  red_y:                 { min: 0.315, typ: 0.345, max: 0.375, source: "2.2" }
  green_x:               { min: 0.297, typ: 0.327, max: 0.357, source: "2.2" }
  green_y:               { min: 0.512, typ: 0.542, max: 0.572, source: "2.2" }
  blue_x:                { min: 0.121, typ: 0.151, max: 0.181, source: "2.2" }
  blue_y:                { min: 0.113, typ: 0.143, max: 0.173, source: "2.2" }
  white_x:               { min: 0.263, typ: 0.313, max: 0.363, source: "2.2" }
  white_y:               { min: 0.279, typ: 0.329, max: 0.379, source: "2.2" }
  ntsc:                  { min: 42, typ: 45, unit: "%", source: "2.2" }

  # Logic supply
  vdd:                   { min: 3.0, typ: 3.3, max: 3.6, unit: V, source: "5.1.1" }
  pdd:                   { max: 1, unit: W, source: "5.1.1", stated_at: { vdd: 3.3 }, note: Stated at 3.3 V. }
  idd:                   { max: 333, unit: mA, source: "5.1.1", stated_at: { vdd: 3.3 }, note: Stated at 3.3 V. }
  inrush:                { max: 2000, unit: mA, source: "5.1.1" }
  vdd_ripple:            { max: 100, unit: mV, source: "5.1.1" }
  power_total:           { max: 3.0, unit: W, source: "2.1", stated_at: { vdd: 3.3, vled: 12 } }

  # Signal levels
  lvds_vth:              { max: 100, unit: mV, source: "5.1.2" }
  lvds_vtl:              { min: -100, unit: mV, source: "5.1.2" }
  lvds_vcm:              { min: 1.125, max: 1.375, unit: V, source: "5.1.2" }
  lvds_vid:              { min: 100, max: 600, unit: mV, source: "5.1.2" }
  led_en_high:           { min: 2.5, max: 5.5, unit: V, source: "5.2.2" }
  led_en_low:            { max: 0.8, unit: V, source: "5.2.2" }
  pwm_high:              { min: 2.5, max: 5.0, unit: V, source: "5.2.2" }
  pwm_low:               { max: 0.8, unit: V, source: "5.2.2" }

  # Backlight
  pled:                  { max: 2.1, unit: W, source: "5.2.1", stated_at: { vled: 12 }, note: Stated at 12 V. }
  iled:                  { unit: mA, source: "5.2.1", note: "Only the power is limited. This is the current into VLED, not that of the LEDs." }
  led_lifetime:          { min: 12000, unit: h, source: "5.2.1", note: Stated at an LED current of 20 mA. }
  vled:                  { min: 7.0, typ: 12.0, max: 21.0, unit: V, source: "5.2.2" }
  pwm_frequency:         { min: 100, typ: 600, max: 1000, unit: Hz, source: "5.2.2" }
  pwm_duty:              { min: 5, max: 100, unit: "%", source: "5.2.2" }

  # Interface timing
  frame_rate:            { typ: 60, unit: Hz, source: "6.4.1" }
  pixel_clock:           { typ: 72, unit: MHz, source: "6.4.1" }
  v_total:               { min: 776, typ: 808, max: 1023, unit: lines, source: "6.4.1" }
  v_active:              { min: 768, max: 768, unit: lines, source: "6.4.1" }
  v_blank:               { min: 8, typ: 40, max: 255, unit: lines, source: "6.4.1" }
  h_total:               { min: 1396, typ: 1606, max: 2047, unit: clocks, source: "6.4.1" }
  h_active:              { min: 1366, max: 1366, unit: clocks, source: "6.4.1" }
  h_blank:               { min: 30, typ: 240, max: 681, unit: clocks, source: "6.4.1" }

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

# Times are in ms. "edges" says how sure "from" and "to" are.
sequence:
  t1:  { min: 0.5, max: 10, source: "6.5", from: vdd rises 10%,  to: vdd rises 90%,      edges: corroborated,    title: "T1 VDD rise" }
  t2:  { min: 0, max: 50,   source: "6.5", from: vdd rises 90%,  to: video on,           edges: corroborated,    title: "T2 VDD to video" }
  t3:  { min: 300,          source: "6.5", from: video on,       to: vled rises 10%,     edges: inferred-strong, title: "T3 video to VLED",
         cases: [{ when: t3 + t5 + t6 > 200, min: 0 }] }
  t4:  { min: 0.5, max: 10, source: "6.5", from: vled rises 10%, to: vled rises 90%,     edges: inferred-strong, title: "T4 VLED rise" }
  t5:  { min: 10,           source: "6.5", from: vled rises 90%, to: pwm on,             edges: inferred-strong, title: "T5 VLED to PWM",
         cases: [{ when: t3 + t5 + t6 > 200, min: 0 }] }
  t6:  { min: 10,           source: "6.5", from: pwm on,         to: led_en on,          edges: inferred-strong, title: "T6 PWM to enable",
         cases: [{ when: t3 + t5 + t6 > 200, min: 0 }] }
  t7:  { min: 0,            source: "6.5", from: led_en off,     to: pwm off,            edges: inferred-strong, title: "T7 enable off to PWM off" }
  t8:  { min: 10,           source: "6.5", from: pwm off,        to: vled falls 90%,     edges: inferred-strong, title: "T8 PWM off to VLED off" }
  t9:  { min: 0, max: 10,   source: "6.5", from: vled falls 90%, to: vled falls 10%,     edges: inferred-strong, title: "T9 VLED fall" }
  t10: { min: 200,          source: "6.5", from: vled falls 10%, to: video off,          edges: inferred-fair,   title: "T10 VLED off to video off" }
  t11: { min: 0, max: 50,   source: "6.5", from: video off,      to: vdd falls 90%,      edges: inferred-strong, title: "T11 video off to VDD off" }
  t12: { min: 0, max: 10,   source: "6.5", from: vdd falls 90%,  to: vdd falls 10%,      edges: inferred-strong, title: "T12 VDD fall" }
  t13: { min: 400,          source: "6.5", from: vdd falls 10%,  to: next vdd rises 10%, edges: inferred-strong, title: "T13 time off" }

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
  source: "6.3"
  type: IPEX 20455-040E-12A or compatible
  mating: IPEX 20453-040T-11 or compatible
  pins: [
    NC, VDD, VDD, DVDD, NC, SCL, SDA, Rin0-, Rin0+, GND,  # 1-10
    Rin1-, Rin1+, GND, Rin2-, Rin2+, GND, ClkIN-, ClkIN+, CE_EN, NC,  # 11-20
    NC, GND, NC, NC, GND, NC, NC, GND, NC, NC,  # 21-30
    VLED_GND, VLED_GND, VLED_GND, NC, PWM, LED_EN, ECR_EN, VLED, VLED, VLED,  # 31-40
    ]

edid:
  source: "10"
  manufacturer: AUO
  product_codes: [0x313C, 0x303C]
  names: [B140XW03 V1]
  short_names: [B140XW3]
  note: The appendix prints the V0's EDID (product code 303C), with a blue y of 0.60 that cannot be right. V1 units report 313C.
  bytes: |
    00 FF FF FF FF FF FF 00 06 AF 3C 30 01 00 00 00
    01 13 01 03 80 1F 11 78 0A C8 A5 9E 57 54 92 26
    99 50 54 00 00 00 01 01 01 01 01 01 01 01 01 01
    01 01 01 01 01 01 12 1B 56 46 50 00 23 30 26 16
    36 00 35 AD 10 00 00 18 00 00 00 0F 00 00 00 00
    00 00 00 00 00 00 00 00 00 20 00 00 00 FE 00 41
    55 4F 0A 20 20 20 20 20 20 20 20 20 00 00 00 FE
    00 42 31 34 30 58 57 30 33 20 56 30 20 0A 00 04
