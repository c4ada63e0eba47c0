format: 1
name: B156XW04-V6

panel:
  maker: AU Optronics
  model: B156XW04 V6
  datasheet: Final specification 1.0, 2011-03-09
  source: "2.1"
  interface: LVDS, 1 channel
  pixels: { h: 1366, v: 768 }
  active_area: { width: 344.2, height: 193.5 }
  facts:
    Diagonal: 15.6 in
    Pixel pitch: 0.252 x 0.252 mm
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

limits:
  # Optical
  lum5_avg:              { min: 170, typ: 200, unit: cd/m², source: "2.2", note: Stated at an LED current of 20 mA. }
  view_right:            { min: 40, typ: 45, unit: degrees, source: "2.2" }
  view_left:             { min: 40, typ: 45, unit: degrees, source: "2.2" }
  view_up:               { min: 10, typ: 15, unit: degrees, source: "2.2" }
  view_down:             { min: 30, typ: 35, unit: degrees, source: "2.2" }
  uniformity5:           { max: 1.25, source: "2.2" }
  uniformity13:          { max: 1.55, source: "2.2" }
  contrast:              { min: 300, typ: 400, source: "2.2" }
  crosstalk:             { max: 4, unit: "%", source: "2.2" }
  response_rise:         { typ: 2, unit: ms, source: "2.2" }
  response_fall:         { typ: 6, unit: ms, source: "2.2" }
  response_total:        { typ: 8, max: 16, unit: ms, source: "2.2" }
  red_x:                 { min: 0.560, typ: 0.590, max: 0.620, source: "2.2" }
  red_y:                 { min: 0.310, typ: 0.340, max: 0.370, source: "2.2" }
  green_x:               { min: 0.300, typ: 0.330, max: 0.360, source: "2.2" }
  green_y:               { min: 0.520, typ: 0.550, max: 0.580, source: "2.2" }
  blue_x:                { min: 0.120, typ: 0.150, max: 0.180, source: "2.2" }
  blue_y:                { min: 0.110, typ: 0.140, max: 0.170, source: "2.2" }
  white_x:               { min: 0.283, typ: 0.313, max: 0.343, source: "2.2" }
  white_y:               { min: 0.299, typ: 0.329, max: 0.359, source: "2.2" }
  ntsc:                  { typ: 45, unit: "%", source: "2.2" }

  # Logic supply
  vdd:                   { min: 3.0, typ: 3.3, max: 3.6, unit: V, source: "5.1.1" }
  pdd:                   { max: 0.6, unit: W, source: "5.1.1", stated_at: { vdd: 3.3 }, note: Stated at 3.3 V. }
  idd:                   { max: 166, unit: mA, source: "5.1.1", stated_at: { vdd: 3.3 }, note: Stated at 3.3 V. }
  inrush:                { max: 2000, unit: mA, source: "5.1.1" }
  vdd_ripple:            { max: 100, unit: mV, source: "5.1.1" }
  power_total:           { max: 3.4, unit: W, source: "2.1", stated_at: { vdd: 3.3, vled: 12 } }

  # Signal levels
  lvds_vth:              { max: 100, unit: mV, source: "5.1.2" }
  lvds_vtl:              { min: -100, unit: mV, source: "5.1.2" }
  lvds_vcm:              { min: 1.125, max: 1.375, unit: V, source: "5.1.2" }
  lvds_vid:              { min: 100, max: 600, unit: mV, source: "5.1.2" }
  led_en_high:           { min: 2.5, max: 5.5, unit: V, source: "5.2.2" }
  led_en_low:            { max: 0.8, unit: V, source: "5.2.2" }
  pwm_high:              { min: 2.5, max: 5.5, unit: V, source: "5.2.2" }
  pwm_low:               { max: 0.8, unit: V, source: "5.2.2" }

  # Colour management, at grey level 48
  img_en_high:           { min: 3.0, max: 5.5, unit: V, source: "5.1.3" }
  img_en_low:            { max: 0.8, unit: V, source: "5.1.3" }
  cyan_x:                { min: 0.195, typ: 0.235, max: 0.275, source: "5.1.3" }
  cyan_y:                { min: 0.289, typ: 0.329, max: 0.369, source: "5.1.3" }
  yellow_x:              { min: 0.370, typ: 0.410, max: 0.450, source: "5.1.3" }
  yellow_y:              { min: 0.443, typ: 0.483, max: 0.523, source: "5.1.3" }
  magenta_x:             { min: 0.255, typ: 0.295, max: 0.335, source: "5.1.3" }
  magenta_y:             { min: 0.144, typ: 0.184, max: 0.224, source: "5.1.3" }

  # Dynamic contrast ratio
  dcr_en_high:           { min: 3.0, max: 5.5, unit: V, source: "5.1.4" }
  dcr_en_low:            { max: 0.8, unit: V, source: "5.1.4" }
  dcr_duty:              { min: 55, max: 85, unit: "%", source: "5.1.4" }
  dcr_power_l0:          { min: 0.45 * pled, typ: 0.55 * pled, max: 0.65 * pled, unit: W, source: "5.1.4" }
  dcr_power_l63:         { min: 0.75 * pled, typ: 0.85 * pled, max: 0.95 * pled, unit: W, source: "5.1.4" }

  # Backlight
  pled:                  { max: 2.8, unit: W, source: "5.2.1", stated_at: { vled: 12 }, note: Stated at 12 V. }
  iled:                  { unit: mA, source: "5.2.1", note: "Only the power is limited. This is the current into VLED, not that of the LEDs." }
  led_lifetime:          { min: 12000, unit: h, source: "5.2.1", note: Stated at an LED current of 20 mA. }
  vled:                  { min: 7.0, typ: 12.0, max: 21.0, unit: V, source: "5.2.2" }
  pwm_frequency:         { min: 700, typ: 1000, max: 2000, unit: Hz, source: "5.2.2" }
  pwm_duty:              { min: 5, max: 100, unit: "%", source: "5.2.2" }

  # Interface timing
  frame_rate:            { typ: 60, unit: Hz, source: "6.4.1" }
  pixel_clock:           { min: 65, typ: 69.3, max: 80, unit: MHz, source: "6.4.1" }
  v_total:               { min: 780, typ: 808, unit: lines, source: "6.4.1" }
  v_active:              { min: 768, max: 768, unit: lines, source: "6.4.1" }
  v_blank:               { min: 12, typ: 23, unit: lines, source: "6.4.1" }
  h_total:               { min: 1400, typ: 1440, unit: clocks, source: "6.4.1" }
  h_active:              { min: 1366, max: 1366, unit: clocks, source: "6.4.1" }
  h_blank:               { min: 34, typ: 160, unit: clocks, source: "6.4.1" }

  # Mechanical
  length:                { max: 360, unit: mm, source: "2.1" }
  width:                 { max: 224.3, unit: mm, source: "2.1" }
  thickness:             { max: 3.8, unit: mm, source: "2.1" }
  flatness:              { max: 0.5, unit: mm, source: "2.1" }
  weight:                { max: 420, unit: g, source: "2.1" }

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

# Times are in ms. "edges" says how sure "from" and "to" are. The B116XW03 V0's table differs only in T3 and T4.
sequence:
  t1:  { min: 0.5, max: 10, source: "6.5", from: vdd rises 10%,  to: vdd rises 90%,      edges: corroborated, title: "T1 VDD rise",
         note: &edges "The edges are as drawn in AUO's B116XW03 V0 datasheet (version 0.3), page 21." }
  t2:  { min: 0, max: 50,   source: "6.5", from: vdd rises 90%,  to: video on,           edges: corroborated, note: *edges, title: "T2 VDD to video" }
  t3:  { min: 300,          source: "6.5", from: video on,       to: led_en on,          edges: corroborated, note: *edges, title: "T3 video to enable" }
  t4:  { min: 300,          source: "6.5", from: led_en off,     to: video off,          edges: corroborated, note: *edges, title: "T4 enable off to video off" }
  t5:  { min: 0, max: 50,   source: "6.5", from: video off,      to: vdd falls 90%,      edges: corroborated, note: *edges, title: "T5 video off to VDD off" }
  t6:  { min: 0, max: 10,   source: "6.5", from: vdd falls 90%,  to: vdd falls 10%,      edges: corroborated, note: *edges, title: "T6 VDD fall" }
  t7:  { min: 500,          source: "6.5", from: vdd falls 10%,  to: next vdd rises 10%, edges: corroborated, note: *edges, title: "T7 time off" }
  t8:  { min: 10,           source: "6.5", from: vled rises 90%, to: pwm on,             edges: corroborated, note: *edges, title: "T8 VLED to PWM" }
  t9:  { min: 10, max: 180, source: "6.5", from: pwm on,         to: led_en on,          edges: corroborated, note: *edges, title: "T9 PWM to enable" }
  t10: { min: 10, max: 180, source: "6.5", from: led_en off,     to: pwm off,            edges: corroborated, note: *edges, title: "T10 enable off to PWM off" }
  t11: { min: 10,           source: "6.5", from: pwm off,        to: vled falls 90%,     edges: corroborated, note: *edges, title: "T11 PWM off to VLED off" }
  t12: { min: 0.5, max: 10, source: "6.5", from: vled rises 10%, to: vled rises 90%,     edges: corroborated, note: *edges, title: "T12 VLED rise" }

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
  type: IPEX 20455-040E-12R or compatible
  mating: IPEX 20453-040T-01 or compatible
  pins: [
    NC, VDD, VDD, VEDID, NC, CLK_EDID, DAT_EDID, RxOIN0-, RxOIN0+, VSS,  # 1-10
    RxOIN1-, RxOIN1+, VSS, RxOIN2-, RxOIN2+, VSS, RxOCKIN-, RxOCKIN+, IMG_EN, NC,  # 11-20
    NC, NC, NC, NC, NC, NC, NC, NC, NC, NC,  # 21-30
    VLED_GND, VLED_GND, VLED_GND, NC, VPWM_EN, VLED_EN, DCR_EN, VLED, VLED, VLED,  # 31-40
    ]

edid:
  source: "10.1"
  manufacturer: AUO
  product_codes: [0x46EC]
  names: [B156XW04 V6]
  short_names: [B156XW4]
  bytes: |
    00 FF FF FF FF FF FF 00 06 AF EC 46 01 00 00 00
    01 14 01 03 80 22 13 78 0A 0B B5 97 57 54 8C 26
    23 50 54 00 00 00 01 01 01 01 01 01 01 01 01 01
    01 01 01 01 01 01 12 1B 56 60 50 00 16 30 08 0A
    31 00 58 C1 10 00 00 18 00 00 00 0F 00 00 00 00
    00 00 00 00 00 00 00 00 00 20 00 00 00 FE 00 41
    55 4F 0A 20 20 20 20 20 20 20 20 20 00 00 00 FE
    00 42 31 35 36 58 57 30 34 20 56 36 20 0A 00 45
