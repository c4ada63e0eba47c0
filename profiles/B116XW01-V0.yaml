format: 1
name: B116XW01-V0

panel:
  maker: AU Optronics
  model: B116XW01 V0
  datasheet: Preliminary specification 0.4, 2009-03-16
  source: "2.1"
  interface: LVDS, 1 channel
  pixels: { h: 1366, v: 768 }
  active_area: { width: 256.125, height: 144.0 }
  facts:
    Diagonal: 11.6 in
    Pixel pitch: 0.1875 x 0.1875 mm
    Pixel format: RGB vertical stripe, 6 bits a colour
    Display mode: normally white
    Surface: glare, hardness 3H, reflection under 4 %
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
  inrush:   { ramp_ms: 0.5, confidence: corroborated, source: "5.1.1 note 3; drawn in the B116XW03 V0 datasheet (version 0.3), page 13" }

limits:
  # Optical
  lum5_avg:              { min: 170, typ: 200, unit: cd/m², source: "2.2", note: Stated at an LED current of 20 mA. }
  view_right:            { min: 40, typ: 45, unit: degrees, source: "2.2" }
  view_left:             { min: 40, typ: 45, unit: degrees, source: "2.2" }
  view_up:               { min: 10, typ: 15, unit: degrees, source: "2.2" }
  view_down:             { min: 30, typ: 35, unit: degrees, source: "2.2" }
  uniformity5:           { max: 1.25, source: "2.2" }
  uniformity13:          { max: 1.60, source: "2.2" }
  contrast:              { min: 400, typ: 500, source: "2.2" }
  crosstalk:             { max: 4, unit: "%", source: "2.2" }
  response_rise:         { typ: 6, max: 8, unit: ms, source: "2.2" }
  response_fall:         { typ: 2, max: 4, unit: ms, source: "2.2" }
  response_total:        { typ: 8, max: 12, unit: ms, source: "2.2" }
  red_x:                 { min: 0.554, typ: 0.584, max: 0.614, source: "2.2" }
  red_y:                 { min: 0.303, typ: 0.333, max: 0.363, source: "2.2" }
  green_x:               { min: 0.308, typ: 0.338, max: 0.368, source: "2.2" }
  green_y:               { min: 0.541, typ: 0.571, max: 0.601, source: "2.2" }
  blue_x:                { min: 0.128, typ: 0.158, max: 0.188, source: "2.2" }
  blue_y:                { min: 0.103, typ: 0.133, max: 0.163, source: "2.2" }
  white_x:               { min: 0.283, typ: 0.313, max: 0.343, source: "2.2" }
  white_y:               { min: 0.299, typ: 0.329, max: 0.359, source: "2.2" }
  ntsc:                  { typ: 45, unit: "%", source: "2.2" }

  # Logic supply
  vdd:                   { min: 3.0, typ: 3.3, max: 3.6, unit: V, source: "5.1.1" }
  pdd:                   { max: 0.8, unit: W, source: "5.1.1" }
  idd:                   { typ: 350, max: 450, unit: mA, source: "5.1.1", also: [{ typ: 242, max: 267, source: revision record 0.3 }] }
  inrush:                { max: 2000, unit: mA, source: "5.1.1" }
  vdd_ripple:            { max: 100, unit: mV, source: "5.1.1" }
  power_total:           { max: 3.86, unit: W, source: "2.1" }

  # Signal levels
  lvds_vth:              { max: 100, unit: mV, source: "5.1.2" }
  lvds_vtl:              { min: -100, unit: mV, source: "5.1.2" }
  lvds_vcm:              { min: 1.125, max: 1.375, unit: V, source: "5.1.2" }
  led_en_high:           { typ: 3.3, tolerance: 0.3, unit: V, source: "6.3" }

  # Backlight
  vled:                  { min: 6, max: 21, unit: V, source: "6.3" }
  iled:                  { unit: mA, source: "5.2", note: "Only the power is limited. This is the current into VLED, not that of the LEDs." }
  led_vf:                { min: 3.0, typ: 3.2, max: 3.4, unit: V, source: "5.2" }
  led_if:                { typ: 20, unit: mA, source: "5.2" }
  pled:                  { typ: 3.01, max: 3.06, unit: W, source: "5.2" }
  led_lifetime:          { min: 10000, unit: h, source: "5.2", note: Stated at an LED current of 20 mA. }
  pwm_frequency:         { min: 100, typ: 200, max: 20000, unit: Hz, source: "5.2" }
  pwm_duty:              { min: 5, max: 100, unit: "%", source: "5.2" }

  # Interface timing
  frame_rate:            { min: 50, typ: 60, unit: Hz, source: "6.4.1" }
  pixel_clock:           { typ: 72, unit: MHz, source: "6.4.1" }
  v_total:               { min: 780, typ: 803, max: 1023, unit: lines, source: "6.4.1" }
  v_active:              { min: 768, max: 768, unit: lines, source: "6.4.1" }
  v_blank:               { min: 12, typ: 35, max: 255, unit: lines, source: "6.4.1" }
  h_total:               { min: 1426, typ: 1494, max: 2047, unit: clocks, source: "6.4.1" }
  h_active:              { min: 1366, max: 1366, unit: clocks, source: "2.1, 6.4.1", note: The timing table has no minimum; the panel has 1366 columns. }
  h_blank:               { min: 60, typ: 128, max: 681, unit: clocks, source: "6.4.1" }

  # Mechanical
  length:                { min: 277.5, typ: 278, max: 278.5, unit: mm, source: "2.1" }
  width:                 { min: 166, typ: 167, max: 168, unit: mm, source: "2.1" }
  thickness:             { max: 3.6, unit: mm, source: "2.1" }
  weight:                { max: 235, unit: g, source: "2.1" }

  # Absolute ratings
  vdd_peak:              { min: -0.3, max: 4.0, unit: V, source: "4.1" }
  operating_temperature: { min: 0, max: 50, unit: °C, source: "4.2" }
  operating_humidity:    { min: 5, max: 95, unit: "%", source: "4.2" }
  storage_temperature:   { min: -20, max: 60, unit: °C, source: "4.2" }
  storage_humidity:      { min: 5, max: 95, unit: "%", source: "4.2" }
  mtbf:                  { min: 30000, unit: h, source: "10", note: At 90 % confidence. }

# Times are in ms. "edges" says how sure "from" and "to" are.
sequence:
  t1:     { min: 0.5, max: 10, source: "6.5", from: vdd rises 10%,  to: vdd rises 90%,      edges: corroborated,    title: "T1 VDD rise" }
  t2:     { min: 0, max: 50,   source: "6.5", from: vdd rises 90%,  to: video on,           edges: corroborated,    title: "T2 VDD to video" }
  t3:     { min: 0, max: 50,   source: "6.5", from: video off,      to: vdd falls 90%,      edges: corroborated,    title: "T3 video off to VDD off" }
  t4:     { min: 400,          source: "6.5", from: vdd falls 10%,  to: next vdd rises 10%, edges: corroborated,    title: "T4 time off" }
  t5:     { min: 200,          source: "6.5", from: video on,       to: led_en on,          edges: corroborated,    title: "T5 video to enable" }
  t6:     { min: 200,          source: "6.5", from: led_en off,     to: video off,          edges: corroborated,    title: "T6 enable off to video off" }
  t7:     { min: 0, max: 10,   source: "6.5", from: vdd falls 90%,  to: vdd falls 10%,      edges: corroborated,    title: "T7 VDD fall" }
  # The LED table of 6.5, which also begins at T1.
  led_t1: { min: 10,           source: "6.5", from: vled rises 90%, to: pwm on,             edges: inferred-fair,   title: "LED T1 VLED to PWM" }
  led_t2: { min: 10,           source: "6.5", from: pwm on,         to: led_en on,          edges: inferred-fair,   title: "LED T2 PWM to enable",
            note: The duty should be above 5 % during LED T2 and T3. }
  led_t3: { min: 50,           source: "6.5", from: led_en on,      to: pwm changes,        edges: inferred-weak,   title: "LED T3 enable to first dimming" }
  led_t4: { min: 0,            source: "6.5", from: led_en off,     to: pwm off,            edges: inferred-fair,   title: "LED T4 enable off to PWM off" }
  led_t5: { min: 10,           source: "6.5", from: pwm off,        to: vled falls 90%,     edges: inferred-fair,   title: "LED T5 PWM off to VLED off" }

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
  type: IPEX 20455-040E-12A or compatible
  mating: IPEX 20453-040E-01 or compatible
  pins: [
    NC, AVDD, AVDD, DVDD, NC, SCL, SDA, Rin0-, Rin0+, GND,  # 1-10
    Rin1-, Rin1+, GND, Rin2-, Rin2+, GND, ClkIN-, ClkIN+, GND, NC,  # 11-20
    NC, GND, NC, NC, GND, NC, NC, GND, NC, NC,  # 21-30
    VLED_GND, VLED_GND, VLED_GND, NC, PWM, LED_EN, NC, VLED, VLED, VLED,  # 31-40
    ]

edid:
  source: "13"
  manufacturer: AUO
  product_codes: [0x105C]
  names: [B116XW01 V0]
  short_names: [B116XW1]
  bytes: |
    00 FF FF FF FF FF FF 00 06 AF 5C 10 00 00 00 00
    01 12 01 03 80 1A 0E 78 0A 99 85 95 55 56 92 28
    22 50 54 00 00 00 01 01 01 01 01 01 01 01 01 01
    01 01 01 01 01 01 20 1C 56 80 50 00 23 30 30 20
    36 00 00 90 10 00 00 18 00 00 00 0F 00 00 00 00
    00 00 00 00 00 00 00 00 00 20 00 00 00 FE 00 41
    55 4F 0A 20 20 20 20 20 20 20 20 20 00 00 00 FE
    00 42 31 31 36 58 57 30 31 20 56 30 20 0A 00 CF
