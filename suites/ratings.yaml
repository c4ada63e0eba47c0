format: 1
title: Absolute ratings
description: That the unit was kept within its absolute maximum ratings. Give the most extreme value that it met.
defaults: { class: major }

checks:
  vdd_peak:              { title: "Logic supply, extreme", unit: V,   plausible: { min: -20, max: 50 },
                           capture: { from: [sequence, inrush, ripple], signal: vdd, measure: peak } }
  operating_temperature: { title: Operating temperature,   unit: °C,  plausible: &temperature { min: -80, max: 150 } }
  operating_humidity:    { title: Operating humidity,      unit: "%", plausible: &humidity { min: 1, max: 100 } }
  storage_temperature:   { title: Storage temperature,     unit: °C,  plausible: *temperature }
  storage_humidity:      { title: Storage humidity,        unit: "%", plausible: *humidity }

groups:
  ratings: {}
