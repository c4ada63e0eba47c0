format: 1
name: B101AW02-V0

panel:
  maker: AU Optronics
  model: B101AW02 V0
  datasheet: Preliminary specification 0.5, 2008-12-31 (its page footers say 0.4)
  source: "2.1"
  interface: LVDS, 1 channel
  pixels: { h: 1024, v: 600 }
  active_area: { width: 222.72, height: 125.28 }
  facts:
    Diagonal: 10.1 in
    Pixel pitch: 0.2175 x 0.2088 mm
    Pixel format: RGB vertical stripe, 6 bits a colour
    Display mode: normally white
    Surface: glare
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
  response: { rise: white-to-black, source: 2.2 note 7 }
  inrush:   { ramp_ms: 0.5, confidence: corroborated, source: "5.1.1 note 3; drawn in the B116XW03 V0 datasheet (version 0.3), page 13" }

limits:
  # Optical
  lum5_avg:              { typ: 180, unit: cd/m², source: "2.2" }
  view_right:            { typ: 45, unit: degrees, source: "2.2" }
  view_left:             { typ: 45, unit: degrees, source: "2.2" }
  view_up:               { typ: 15, unit: degrees, source: "2.2" }
  view_down:             { typ: 35, unit: degrees, source: "2.2" }
  uniformity5:           { max: 1.25, source: "2.2" }
  uniformity13:          { max: 1.6, source: "2.2" }
  contrast:              { min: 300, typ: 400, source: "2.2" }
  crosstalk:             { max: 4, unit: "%", source: "2.2" }
  response_rise:         { tbd: true, unit: ms, source: "2.2" }
  response_fall:         { tbd: true, unit: ms, source: "2.2" }
  response_total:        { typ: 16, unit: ms, source: "2.2" }
  red_x:                 { tbd: true, source: "2.2" }
  red_y:                 { tbd: true, source: "2.2" }
  green_x:               { tbd: true, source: "2.2" }
  green_y:               { tbd: true, source: "2.2" }
  blue_x:                { tbd: true, source: "2.2" }
  blue_y:                { tbd: true, source: "2.2" }
  white_x:               { min: 0.263, typ: 0.313, max: 0.363, source: "2.2" }
  white_y:               { min: 0.279, typ: 0.329, max: 0.379, source: "2.2" }

  # Logic supply
  vdd:                   { min: 3.0, typ: 3.3, max: 3.6, unit: V, source: "5.1.1" }
  pdd:                   { tbd: true, unit: W, source: "5.1.1" }
  idd:                   { tbd: true, unit: mA, source: "5.1.1" }
  inrush:                { tbd: true, unit: mA, source: "5.1.1" }
  vdd_ripple:            { tbd: true, unit: mV, source: "5.1.1" }
  power_total:           { max: 2.36, unit: W, source: "2.1" }

  # Signal levels
  lvds_vth:              { max: 100, unit: mV, source: "5.1.2" }
  lvds_vtl:              { min: -100, unit: mV, source: "5.1.2" }
  lvds_vcm:              { min: 1.125, max: 1.375, unit: V, source: "5.1.2" }
  led_en_high:           { typ: 3.3, unit: V, source: "6.3" }

  # Backlight
  vled:                  { typ: 5, tolerance: 0.5, unit: V, source: "6.3" }
  iled:                  { unit: mA, source: "5.2", note: "Only the power is limited. This is the current into VLED, not that of the LEDs." }
  led_vf:                { min: 2.95, typ: 3.0, max: 3.3, unit: V, source: "5.2" }
  led_if:                { typ: 20, unit: mA, source: "5.2" }
  pled:                  { max: 1.76, unit: W, source: "5.2" }
  led_lifetime:          { min: 10000, unit: h, source: "5.2", note: Stated at an LED current of 20 mA. }
  pwm_frequency:         { typ: 200, max: 1000, unit: Hz, source: "5.2" }
  pwm_duty:              { min: 15, max: 100, unit: "%", source: "5.2", cases: [{ when: pwm_frequency >= 100 and pwm_frequency <= 300, min: 5 }] }

  # Interface timing
  frame_rate:            { typ: 60, unit: Hz, source: "6.4.1" }
  pixel_clock:           { typ: 50.4, unit: MHz, source: "6.4.1", also: [{ typ: 54.2, source: "6.2" }] }
  v_total:               { typ: 625, unit: lines, source: "6.4.1" }
  v_active:              { min: 600, max: 600, unit: lines, source: "2.1, 6.4.1" }
  v_blank:               { typ: 25, unit: lines, source: "6.4.1" }
  h_total:               { typ: 1344, unit: clocks, source: "6.4.1" }
  h_active:              { min: 1024, max: 1024, unit: clocks, source: "2.1, 6.4.1" }
  h_blank:               { typ: 320, unit: clocks, source: "6.4.1" }

  # Mechanical
  length:                { min: 242.5, typ: 243.0, max: 243.5, unit: mm, source: "2.1" }
  width:                 { min: 145.0, typ: 146.5, max: 147.0, unit: mm, source: "2.1" }
  thickness:             { max: 3.6, unit: mm, source: "2.1" }
  weight:                { max: 170, unit: g, source: "2.1" }

  # Absolute ratings
  vdd_peak:              { min: -0.3, max: 4.0, unit: V, source: "4.1" }
  operating_temperature: { min: 0, max: 50, unit: °C, source: "4.2" }
  operating_humidity:    { min: 10, max: 90, unit: "%", source: "4.2" }
  storage_temperature:   { min: -20, max: 60, unit: °C, source: "4.2", also: [{ max: 65, source: "2.1" }] }
  storage_humidity:      { min: 10, max: 90, unit: "%", source: "4.2" }
  mtbf:                  { min: 30000, unit: h, source: "10", note: At 90 % confidence. }

# Times are in ms. "edges" says how sure "from" and "to" are.
sequence:
  t1:  { min: 0.5, max: 10,         source: "6.5.1", from: vdd rises 10%,  to: vdd rises 90%,      edges: corroborated,    title: "T1 VDD rise" }
  t2:  { min: 10,                   source: "6.5.1", from: vdd rises 90%,  to: vled rises 10%,     edges: inferred-weak,   title: "T2 VDD to VLED" }
  t3:  { min: 30, typ: 40, max: 90, source: "6.5.1", from: vdd rises 90%,  to: video on,           edges: inferred-fair,   title: "T3 VDD to video" }
  t4:  { min: 200,                  source: "6.5.1", from: video on,       to: pwm on,             edges: inferred-fair,   title: "T4 video to PWM" }
  t5:  { min: 10,                   source: "6.5.1", from: pwm on,         to: led_en on,          edges: inferred-fair,   title: "T5 PWM to enable" }
  t6:  { min: 0,                    source: "6.5.1", from: led_en off,     to: pwm off,            edges: inferred-fair,   title: "T6 enable off to PWM off" }
  t7:  { min: 110,                  source: "6.5.1", from: pwm off,        to: video off,          edges: inferred-fair,   title: "T7 PWM off to video off" }
  t8:  { min: 0, typ: 16, max: 80,  source: "6.5.1", from: video off,      to: vdd falls 90%,      edges: inferred-fair,   title: "T8 video off to VDD off" }
  t9:  { above: 0,                  source: "6.5.1", from: vled falls 10%, to: vdd falls 90%,      edges: inferred-weak,   title: "T9 VLED off to VDD off" }
  t10: { typ: 10, max: 30,          source: "6.5.1", from: vdd falls 90%,  to: vdd falls 10%,      edges: inferred-strong, title: "T10 VDD fall" }
  t11: { min: 1000,                 source: "6.5.1", from: vdd falls 10%,  to: next vdd rises 10%, edges: inferred-strong, title: "T11 time off" }

reliability:
  rel_vibration:      { title: Vibration,                  source: "9.1", condition: "Not operating; 1.5 G, 10-500 Hz random, 30 min on each of X, Y and Z." }
  rel_shock:          { title: Shock,                      source: "9.2", condition: "Not operating; 220 G half sine, 2 ms, once on each side of X, Y and Z." }
  rel_humidity_bias:  { title: Temperature humidity bias,  source: "10", condition: "40 °C, 90 %RH, 300 h." }
  rel_hot_operation:  { title: High-temperature operation, source: "10", condition: "50 °C, dry, 300 h." }
  rel_cold_operation: { title: Low-temperature operation,  source: "10", condition: "0 °C, 300 h." }
  rel_hot_storage:    { title: High-temperature storage,   source: "10", condition: "60 °C, 35 %RH, 300 h." }
  rel_cold_storage:   { title: Low-temperature storage,    source: "10", condition: "-20 °C, 50 %RH, 250 h." }
  rel_thermal_shock:  { title: Thermal shock,              source: "10", condition: "-20 °C to 60 °C, 30 min at each, 100 cycles." }
  rel_esd:            { title: Electrostatic discharge,    source: "10", condition: "±8 kV contact, ±15 kV air; EN 61000-4-2 class B." }

connector:
  source: "6.3, 7.1"
  type: IPEX 20455-040E-12 or compatible
  mating: IPEX 20453-040T-11
  pins: [
    GND, AVDD, AVDD, DVDD, AGING, SCL, SDA, Rin0-, Rin0+, GND,  # 1-10
    Rin1-, Rin1+, GND, Rin2-, Rin2+, GND, ClkIN-, ClkIN+, GND, LVDS_EN,  # 11-20
    NC, GND, NC, NC, GND, NC, NC, GND, NC, NC,  # 21-30
    VLED_GND, VLED_GND, VLED_GND, NC, PWM, LED_EN, NC, VLED, VLED, VLED,  # 31-40
    ]

edid:
  source: "12"
  manufacturer: AUO
  product_codes: [0x20D2]
  names: [B101AW02 V0]
  short_names: [B101AW2]
  bytes: |
    00 FF FF FF FF FF FF 00 06 AF D2 20 00 00 00 00
    01 12 01 03 80 16 0D 78 0A 2B 69 97 57 55 96 29
    21 4F 54 00 00 00 01 01 01 01 01 01 01 01 01 01
    01 01 01 01 01 01 B0 13 00 40 41 58 19 20 18 88
    31 00 DF 7D 00 00 00 18 00 00 00 0F 00 00 00 00
    00 00 00 00 00 00 00 00 00 20 00 00 00 FE 00 41
    55 4F 0A 20 20 20 20 20 20 20 20 20 00 00 00 FE
    00 42 31 30 31 41 57 30 32 20 56 30 20 0A 00 C7
