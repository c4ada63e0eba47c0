format: 1
title: Optical
description: Luminance, uniformity, contrast, cross-talk, viewing angles, response time and colour.
include: [colour]
defaults: { class: major, conditions: [ambient, warmup, humidity, illuminance] }

# The points lum5_1, lum13_1 and so on come from the profile.
readings:
  lum_black:
    title: Luminance of black, centre
    unit: cd/m²
    plausible: { min: 0.005, max: 100 }
    pattern: black
    instrument: light luminance
    capture: { from: [optical], measure: colorimeter }
  crosstalk_ya:
    title: Grey without the black box
    unit: cd/m²
    plausible: &grey { min: 1, max: 5000 }
    pattern: grey
    instrument: light luminance
    locations: &locations [left, right, top, bottom, "1", "2", "3", "4", "5", "6", "7", "8"]
  crosstalk_yb:
    title: Grey beside the black box
    unit: cd/m²
    plausible: *grey
    pattern: grey with a black box
    instrument: light luminance
    locations: *locations
  contrast_left:  { title: Contrast from the left,  unit: ratio, plausible: &oblique { min: 0.05, max: 20000 }, angles: true, aliases: [cr_left] }
  contrast_right: { title: Contrast from the right, unit: ratio, plausible: *oblique, angles: true, aliases: [cr_right] }
  contrast_up:    { title: Contrast from above,     unit: ratio, plausible: *oblique, angles: true, aliases: [cr_up] }
  contrast_down:  { title: Contrast from below,     unit: ratio, plausible: *oblique, angles: true, aliases: [cr_down] }

checks:
  lum5_avg:
    title: Luminance, mean of 5 points
    unit: cd/m²
    plausible: &white { min: 5, max: 10000 }
    pattern: white
    formula: mean(lum5)
  lum_white:
    title: Luminance of white, centre
    unit: cd/m²
    plausible: *white
    pattern: white
    instrument: light luminance
    capture: { from: [optical], measure: colorimeter }
  uniformity5:
    title: Uniformity, 5 points
    unit: ratio
    plausible: &max-over-min { min: 1, max: 20 }
    pattern: white
    formula: max(lum5) / min(lum5)
  uniformity13:
    title: Uniformity, 13 points
    unit: ratio
    plausible: *max-over-min
    pattern: white
    formula: max(lum13) / min(lum13)
  contrast:
    title: Contrast ratio
    unit: ratio
    plausible: { min: 2, max: 20000 }
    pattern: white, then black
    formula: lum_white / lum_black
    capture: { from: [optical], measure: colorimeter }
    aliases: [contrast ratio, cr]
  crosstalk:
    title: Cross-talk
    unit: "%"
    plausible: { min: 0, max: 100 }
    pattern: grey, then grey with a black box
    formula: abs(crosstalk_yb - crosstalk_ya) / crosstalk_ya * 100
  view_left:  { title: "Viewing angle, left",  unit: degrees, plausible: &angle { min: 1, max: 90 }, sweep: { of: contrast_left,  falls_to: 10 } }
  view_right: { title: "Viewing angle, right", unit: degrees, plausible: *angle, sweep: { of: contrast_right, falls_to: 10 } }
  view_up:    { title: "Viewing angle, up",    unit: degrees, plausible: *angle, sweep: { of: contrast_up,    falls_to: 10 } }
  view_down:  { title: "Viewing angle, down",  unit: degrees, plausible: *angle, sweep: { of: contrast_down,  falls_to: 10 } }
  view_horizontal: { title: "Viewing angle, left + right", unit: degrees, plausible: &both-angles { min: 2, max: 180 }, formula: view_left + view_right }
  view_vertical:   { title: "Viewing angle, up + down",    unit: degrees, plausible: *both-angles, formula: view_up + view_down }
  response_rise:
    title: Response time, rising
    unit: ms
    plausible: &response { min: 0.1, max: 500 }
    pattern: black and white in turn
    capture: { from: [response], measure: rise }
  response_fall:
    title: Response time, falling
    unit: ms
    plausible: *response
    pattern: black and white in turn
    capture: { from: [response], measure: fall }
  response_total:
    title: Response time, rising + falling
    unit: ms
    plausible: *response
    formula: response_rise + response_fall
  response_gtg: { title: "Response time, grey to grey", unit: ms, plausible: *response }
  gamma:        { title: Gamma,         unit: "",  plausible: { min: 1, max: 4 } }
  flicker:      { title: Flicker,       unit: "%", plausible: { min: 0.01, max: 200 } }
  flicker_db:   { title: Flicker in dB, unit: dB,  plausible: { min: -120, max: -0.1 } }

groups:
  optical: {}
