format: 1
title: EDID
description: That the EDID is whole, names this panel, and prefers a timing that the datasheet allows.
defaults: { class: major }

checks:
  edid_checksum: { title: EDID header and checksums, unit: yes/no, capture: { from: [edid], measure: integrity } }
  edid_model:    { title: EDID names this model,     unit: yes/no, capture: { from: [edid], measure: model } }

  # These are judged wherever there is an EDID file to read them from.
  edid_size:
    title: EDID size is the active area's
    unit: yes/no
    optional: true
    capture: { from: [edid], measure: size }
  edid_pixel_clock:
    title: EDID pixel clock
    unit: MHz
    plausible: { min: 0, max: 100000 }
    optional: true
    limit_of: pixel_clock
    capture: { from: [edid], measure: pixel_clock }
  edid_frame_rate:
    title: EDID frame rate
    unit: Hz
    plausible: { min: 0, max: 100000 }
    optional: true
    limit_of: frame_rate
    capture: { from: [edid], measure: frame_rate }
  edid_h_total:
    title: EDID horizontal period
    unit: clocks
    plausible: { min: 0, max: 100000 }
    optional: true
    limit_of: h_total
    capture: { from: [edid], measure: h_total }
  edid_h_active:
    title: EDID horizontal active
    unit: clocks
    plausible: { min: 0, max: 100000 }
    optional: true
    limit_of: h_active
    capture: { from: [edid], measure: h_active }
  edid_h_blank:
    title: EDID horizontal blanking
    unit: clocks
    plausible: { min: 0, max: 100000 }
    optional: true
    limit_of: h_blank
    capture: { from: [edid], measure: h_blank }
  edid_v_total:
    title: EDID vertical period
    unit: lines
    plausible: { min: 0, max: 100000 }
    optional: true
    limit_of: v_total
    capture: { from: [edid], measure: v_total }
  edid_v_active:
    title: EDID vertical active
    unit: lines
    plausible: { min: 0, max: 100000 }
    optional: true
    limit_of: v_active
    capture: { from: [edid], measure: v_active }
  edid_v_blank:
    title: EDID vertical blanking
    unit: lines
    plausible: { min: 0, max: 100000 }
    optional: true
    limit_of: v_blank
    capture: { from: [edid], measure: v_blank }
