format: 1
title: Incoming inspection
description: What is measured on each sampled unit of a delivery. Anything else is judged on the units that have it.

include:
  - { suite: optical, only: [lum5_avg, lum_white, uniformity5, uniformity13, contrast, white_x, white_y, optical] }
  - { suite: electrical, only: [vdd, idd, pdd, vled, pled, power_total] }
  - { suite: power-sequence, only: [sequence] }
  - { suite: qualification, optional: true }
