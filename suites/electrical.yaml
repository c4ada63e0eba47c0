format: 1
title: Electrical
description: Supplies, currents, power, dimming and the LVDS input. Other signal levels are judged where measured.
include:
  - { suite: signal-levels, optional: true }
defaults: { class: major, conditions: [ambient] }

checks:
  vdd:
    title: Logic supply voltage
    unit: V
    plausible: { min: 0.5, max: 20 }
    instrument: vdd voltage
    capture: { from: [ripple, sequence], signal: vdd, measure: level }
  idd:
    title: Logic supply current
    unit: mA
    plausible: { min: 5, max: 10000 }
    pattern: black
    instrument: vdd current
  pdd:
    title: Logic power
    unit: W
    plausible: &power { min: 0.01, max: 100 }
    pattern: black
    formula: vdd * idd / 1000
  inrush:
    title: Inrush current
    unit: mA
    plausible: { min: 20, max: 50000 }
    aliases: [irush, inrush current]
    capture: { from: [inrush], signal: idd, measure: inrush }
  vdd_ripple:
    title: Logic supply ripple, peak to peak
    unit: mV
    plausible: { min: 0.5, max: 3000 }
    capture: { from: [ripple], signal: vdd, measure: ripple }
  vled:
    title: Backlight supply voltage
    unit: V
    plausible: { min: 1, max: 100 }
    instrument: vled voltage
    capture: { from: [sequence], signal: vled, measure: level }
  iled:
    title: Backlight supply current
    unit: mA
    # Datasheets call the LEDs' own 20 mA "ILED". Typed here, it would pass any backlight.
    plausible: { min: 30, max: 10000 }
    pattern: white, at full brightness
    instrument: vled current
  pled:
    title: Backlight power
    unit: W
    plausible: *power
    pattern: white, at full brightness
    formula: vled * iled / 1000
  power_total:
    title: Total power
    unit: W
    plausible: *power
    pattern: black, at full brightness
    formula: pdd + pled
  pwm_frequency:
    title: PWM frequency
    unit: Hz
    plausible: { min: 10, max: 1000000 }
    capture: { from: [pwm, sequence], signal: pwm, measure: frequency }
  pwm_duty:
    title: PWM duty
    unit: "%"
    # Under 1 is a fraction typed where percent was meant.
    plausible: &duty { min: 1, max: 100 }
    capture: { from: [pwm, sequence], signal: pwm, measure: duty }
  dcr_duty:      { title: Backlight duty in DCR mode,    unit: "%", plausible: *duty }
  dcr_power_l0:  { title: Backlight power in DCR mode at L0,  unit: W, plausible: *power, pattern: black }
  dcr_power_l63: { title: Backlight power in DCR mode at L63, unit: W, plausible: *power, pattern: white }
  lvds_vcm: { title: LVDS common-mode voltage,  unit: V,  plausible: { min: 0.1, max: 4 } }
  lvds_vid: { title: LVDS differential voltage, unit: mV, plausible: { min: 5, max: 3000 } }

groups:
  electrical: {}
