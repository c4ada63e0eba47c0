# A test profile. The rules are those of the maker; the panel, and figures marked "made up", are invented.
format: 1
name: innolux-lvds
panel:
  maker: Innolux
  model: Test panel
  datasheet: None
  source: general
  pixels: { h: 1200, v: 600 }
  active_area: { width: 240, height: 120 }
conditions:
  ambient: { typ: 25, tolerance: 2, source: optical }
  humidity: { typ: 50, tolerance: 10, source: optical }
  illuminance: { below: 2, source: optical }
  warmup: { min: 20, source: optical }
points:
  lum13:
    source: optical
    confidence: stated
    at:
      - [W/2, H/2]
      - [W/4, H/4]
      - [3*W/4, H/4]
      - [W/4, 3*H/4]
      - [3*W/4, 3*H/4]
      - [10, 10]
      - [W/2, 10]
      - [W-10, 10]
      - [10, H/2]
      - [W-10, H/2]
      - [10, H-10]
      - [W/2, H-10]
      - [W-10, H-10]
  lum5:
    source: optical
    confidence: stated
    at: [[W/2, H/2], [W/4, H/4], [3*W/4, H/4], [W/4, 3*H/4], [3*W/4, 3*H/4]]
quantities:
  uniformity5: { unit: "%", plausible: { min: 5, max: 100 }, formula: min(lum5) / max(lum5) * 100 }
  uniformity13: { unit: "%", plausible: { min: 5, max: 100 }, formula: min(lum13) / max(lum13) * 100 }
  led_inrush:
    title: Inrush current of the LED supply
    group: electrical
    unit: A
    plausible: { min: 0.02, max: 50 }
    capture: { from: [inrush], signal: iled, measure: inrush }
limits:
  lum5_avg: { min: 170, source: made up }
  uniformity5: { min: 80, source: optical }
  contrast: { min: 300, source: made up }
  red_x: { typ: 0.6, tolerance: 0.03, provisional: true, source: made up }
  white_x: { typ: 0.313, tolerance: 0.03, source: optical }
  ntsc: { tbd: true, source: made up }
  response_rise: { max: 8, source: made up }
  response_fall: { max: 13, source: made up }
  inrush: { max: 2, unit: A, source: made up }
  led_inrush: { max: 1.5, source: electrical }
sequence:
  t7: { min: 0.5, max: 10, source: sequence, from: vdd falls 90%, to: vdd falls 10%, edges: stated }
  ta: { title: tA, min: 0.5, max: 10, source: sequence, from: vled rises 10%, to: vled rises 90%, edges: stated }
  tf: { title: tF, min: 10, source: made up, from: led_en off, to: pwm off, edges: stated }
