# A test profile. The rules are those of the maker; the panel, and figures marked "made up", are invented.
format: 1
name: innolux-7-inch
panel:
  maker: Innolux
  model: Test panel
  datasheet: None
  source: general
  pixels: { h: 1200, v: 600 }
  active_area: { width: 240, height: 120 }
conditions:
  ambient: { typ: 25, tolerance: 2, source: optical }
  warmup: { min: 30, source: optical }
points:
  lum9:
    source: optical
    confidence: stated
    at:
      - [W/6, H/6]
      - [W/2, H/6]
      - [5*W/6, H/6]
      - [W/6, H/2]
      - [W/2, H/2]
      - [5*W/6, H/2]
      - [W/6, 5*H/6]
      - [W/2, 5*H/6]
      - [5*W/6, 5*H/6]
methods:
  response: { rise: white-to-black, source: optical }
quantities:
  uniformity9:
    title: Uniformity, 9 points
    group: optical
    unit: "%"
    plausible: { min: 5, max: 100 }
    formula: min(lum9) / max(lum9) * 100
limits:
  lum_white: { min: 170, source: made up }
  uniformity9: { min: 70, source: optical }
  contrast: { min: 300, source: made up }
  white_x: { typ: 0.31, tolerance: 0.05, source: optical }
  white_y: { typ: 0.33, tolerance: 0.05, source: optical }
  response_rise: { max: 5, source: made up }
  response_fall: { max: 30, source: made up }
