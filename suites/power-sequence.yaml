format: 1
title: Power sequence
description: Every interval that the profile defines, from scope captures or typed. The rails are judged where measured.
include:
  - { suite: electrical, only: [vdd, vled], optional: true }
  - { suite: ratings, only: [vdd_peak], optional: true }
defaults: { class: major }

groups:
  # Seen in one power cycle, on the connector's own signals.
  sequence: {}
  # Need a set-up of their own: an adapter to hot-plug, or a marker for the link or the picture.
  sequence_special: {}
