format: 1
title: Signal levels
description: Logic inputs, receiver thresholds, eDP levels and the LEDs' own figures.
defaults: { class: major, conditions: [ambient] }

checks:
  led_en_high: { title: "LED enable, high level", <<: &logic { unit: V, plausible: { min: -1, max: 24 } }, capture: { from: [sequence], signal: led_en, measure: high } }
  led_en_low:  { title: "LED enable, low level",  <<: *logic, capture: { from: [sequence], signal: led_en, measure: low } }
  pwm_high:    { title: "PWM input, high level",  <<: *logic, capture: { from: [pwm, sequence], signal: pwm, measure: high } }
  pwm_low:     { title: "PWM input, low level",   <<: *logic, capture: { from: [pwm, sequence], signal: pwm, measure: low } }
  img_en_high: { title: "Colour management input, high level", <<: *logic }
  img_en_low:  { title: "Colour management input, low level",  <<: *logic }
  dcr_en_high: { title: "DCR input, high level", <<: *logic }
  dcr_en_low:  { title: "DCR input, low level",  <<: *logic }
  hpd_high:    { title: "Hot-plug detect, high level", <<: *logic, capture: { from: [sequence], signal: hpd, measure: high } }
  lvds_vth:    { title: LVDS high threshold, unit: mV, plausible: { min: 1, max: 3000 } }
  lvds_vtl:    { title: LVDS low threshold,  unit: mV, plausible: { min: -3000, max: -1 } }
  edp_vcm:     { title: eDP main link common-mode voltage, <<: &offset { unit: mV, plausible: { min: -3000, max: 3000 } } }
  edp_vdiff:   { title: "eDP main link swing, peak to peak", <<: &swing { unit: mV, plausible: { min: 5, max: 5000 } } }
  aux_vcm:     { title: eDP AUX common-mode voltage, <<: *offset }
  aux_vdiff:   { title: "eDP AUX swing, peak to peak", <<: *swing }
  led_vf:      { title: LED forward voltage, unit: V,  plausible: { min: 1, max: 100 } }
  led_if:      { title: LED forward current, unit: mA, plausible: { min: 1, max: 2000 } }

groups:
  signal_levels: {}
