format: 1
title: Interface timing
description: The video timing that drives the panel, from a capture of DE or typed.
defaults: { class: major }

checks:
  pixel_clock:
    title: Pixel clock
    unit: MHz
    plausible: { min: 1, max: 2000 }
    capture: { from: [video], measure: pixel_clock }
  frame_rate:
    title: Frame rate
    unit: Hz
    plausible: { min: 10, max: 1000 }
    capture: { from: [video], measure: frame_rate }
  h_total:
    title: Horizontal period
    unit: clocks
    plausible: { min: 100, max: 20000 }
    capture: { from: [video], measure: h_total }
  h_active:
    title: Horizontal active
    unit: clocks
    plausible: { min: 100, max: 20000 }
    capture: { from: [video], measure: h_active }
  h_blank:
    title: Horizontal blanking
    unit: clocks
    plausible: { min: 1, max: 10000 }
    capture: { from: [video], measure: h_blank }
  v_total:
    title: Vertical period
    unit: lines
    plausible: { min: 100, max: 20000 }
    capture: { from: [video], measure: v_total }
  v_active:
    title: Vertical active
    unit: lines
    plausible: { min: 100, max: 20000 }
    capture: { from: [video], measure: v_active }
  v_blank:
    title: Vertical blanking
    unit: lines
    plausible: { min: 1, max: 10000 }
    capture: { from: [video], measure: v_blank }

groups:
  interface: {}
