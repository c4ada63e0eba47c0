# A test profile. The rules are those of the maker; the panel, and figures marked "made up", are invented.
format: 1
name: hydis
panel:
  maker: Hydis
  model: Test panel
  datasheet: None
  source: general
  pixels: { h: 1200, v: 600 }
  active_area: { width: 240, height: 120 }
conditions:
  ambient: { typ: 25, tolerance: 2, source: optical }
  illuminance: { max: 1, source: optical }
  warmup: { min: 30, source: optical }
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
  response: { rise: black-to-white, source: optical }
quantities:
  uniformity5: { unit: "%", plausible: { min: 5, max: 100 }, formula: min(lum5) / max(lum5) * 100 }
  uniformity13: { unit: "%", plausible: { min: 5, max: 100 }, formula: min(lum13) / max(lum13) * 100 }
  crosstalk: { formula: abs(crosstalk_yb - crosstalk_ya) / crosstalk_yb * 100 }
limits:
  lum_white: { min: 170, source: made up }
  uniformity5: { min: 75, source: optical }
  uniformity13: { min: 60, source: optical }
  contrast: { min: 300, source: made up }
  white_x: { typ: 0.313, tolerance: 0.04, source: optical }
  crosstalk: { max: 2, source: optical }
  response_rise: { source: optical }
  response_fall: { source: optical }
  response_total: { typ: 25, source: made up }
