format: 1
title: Reliability
description: Whether the unit came through each of the profile's stress tests, answered yes or no.
defaults: { class: major }

checks:
  led_lifetime: { title: LED life to half luminance, unit: h, plausible: &hours { min: 100, max: 10000000 }, optional: true }
  mtbf:         { title: "MTBF, LEDs excluded",      unit: h, plausible: *hours, optional: true }

groups:
  reliability: {}
