# A test profile. The rules are those of the maker; the panel, and figures marked "made up", are invented.
format: 1
name: lg-display
panel:
  maker: LG Display
  model: Test panel
  datasheet: None
  source: general
  pixels: { h: 1200, v: 600 }
  active_area: { width: 240, height: 120 }
conditions:
  ambient: { typ: 25, tolerance: 2, source: optical }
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
methods:
  response: { rise: white-to-black, source: optical }
quantities:
  grey_on_black: { title: Grey patch on black, unit: cd/m², plausible: { min: 1, max: 5000 } }
  grey_full: { title: Full grey, unit: cd/m², plausible: { min: 1, max: 5000 } }
  crosstalk: { formula: abs(grey_on_black - grey_full) / grey_full * 100 }
  gamma: { title: Gamma, group: optical, unit: "", plausible: { min: 1, max: 4 } }
  lum_l31: { title: Luminance at level 31, unit: cd/m², plausible: { min: 1, max: 5000 } }
  grey_l31:
    title: Level 31, share of white
    group: optical
    unit: "%"
    plausible: { min: 1, max: 100 }
    formula: lum_l31 / lum_white * 100
limits:
  lum5_avg: { min: 170, source: made up }
  uniformity13: { max: 1.6, source: optical, note: The datasheet prints "%" beside a plain ratio. }
  contrast: { min: 300, source: made up }
  white_x: { typ: 0.303, tolerance: 0.03, source: optical }
  white_y: { typ: 0.314, tolerance: 0.03, source: optical }
  crosstalk: { max: 4, source: optical }
  response_total: { max: 25, source: made up }
  gamma: { typ: 2.2, source: optical }
  grey_l31: { typ: 21, source: made up }
sequence:
  t_fall: { min: 3, source: sequence, from: vdd falls 90%, to: vdd falls 10%, edges: stated }
  t_enable: { min: 200, source: made up, from: video on, to: led_en rises 3.0 V, edges: stated }
