format: 1
title: Mechanical
description: Outline, flatness and weight.
defaults: { class: major }

checks:
  length:    { title: Length,    unit: mm, plausible: { min: 40, max: 2500 } }
  width:     { title: Width,     unit: mm, plausible: { min: 30, max: 2500 } }
  thickness: { title: Thickness, unit: mm, plausible: { min: 0.5, max: 100 } }
  flatness:  { title: Flatness,  unit: mm, plausible: { min: 0, max: 30 } }
  weight:    { title: Weight,    unit: g,  plausible: { min: 10, max: 30000 } }

groups:
  mechanical: {}
