# How standards and makers number the intervals of intervals.yaml. docs/reference/schemes.md says how one is chosen.
# A row may replace its interval's edges or spans. A row without `is` helps to know the table, and gets no edges.
# Where two schemes fit equally, the earlier is named.
format: 1

schemes:
  usual-lvds:
    title: usual LVDS
    source: Innolux's drawing for an LVDS notebook panel (2012). Intel's chipset datasheets number T1 to T5 alike.
    interface: LVDS
    rows:
      t1: { is: vdd_rise }
      t2: { is: vdd_to_video }
      t3: { is: video_to_vdd_off, max: 16 to 100 }
      t4: { is: time_off }
      t5: { is: video_to_enable }
      t6: { is: enable_to_video_off }
      t7: { is: vdd_fall }

  samsung-lvds:
    title: Samsung LVDS
    source: Samsung's drawings for a tablet panel (2010) and a signage panel (2017).
    makers: [Samsung]
    interface: LVDS
    only_for_makers: true
    rows:
      t1: { is: vdd_rise }
      t2: { is: vdd_to_video, max: 16 to 200 or none }
      t3: { is: video_to_vdd_off, max: 16 to 100 }
      t4: { is: time_off }
      t5: { is: video_to_enable, to: led_en rises 50% }
      t6: { is: enable_to_video_off, from: led_en falls 50% }

  lvds-in-order:
    title: LVDS in time order
    source: The drawings of Hydis (2011) and AUO for LVDS notebook panels.
    makers: [AU Optronics, Hydis]
    interface: LVDS
    rows:
      t1: { is: vdd_rise }
      t2: { is: vdd_to_video }
      t3: { is: video_to_enable }
      t4: { is: enable_to_video_off, min: 0 to 1000 }
      t5: { is: video_to_vdd_off, min: 0 to 5, max: 16 to 500 or none }
      t6: { is: vdd_fall }
      t7: { is: time_off }

  boe-lvds:
    title: BOE LVDS
    source: BOE's drawing for a signage panel (2016).
    makers: [BOE]
    interface: LVDS
    rows:
      t1: { is: vdd_rise }
      t2: { is: vdd_to_video }
      t3: { is: video_to_enable }
      t4: { is: enable_to_video_off }
      t5: { is: video_to_vdd_off, min: 0 to 5, max: 16 to 500 or none }
      t6: { is: time_off, min: 400 to 5000 }
      t7: { is: vdd_fall }

  auo-lvds-nested:
    title: AUO LVDS with VLED inside the video
    source: An AUO table of 13 intervals for an LVDS notebook panel, read in time order.
    caution: No drawing of this scheme was seen; its edges were reasoned from the limits.
    makers: [AU Optronics]
    interface: LVDS
    rows:
      t1:  { is: vdd_rise }
      t2:  { is: vdd_to_video }
      t3:  { is: video_to_vled }
      t4:  { is: vled_rise }
      t5:  { is: vled_to_pwm }
      t6:  { is: pwm_to_enable }
      t7:  { is: enable_to_pwm_off }
      t8:  { is: pwm_to_vled_off }
      t9:  { is: vled_fall }
      t10: { is: vled_to_video_off }
      t11: { is: video_to_vdd_off }
      t12: { is: vdd_fall }
      t13: { is: time_off }

  auo-lvds-netbook:
    title: AUO LVDS netbook
    source: An AUO table of 11 intervals for a netbook panel, read in time order.
    caution: No drawing of this scheme was seen; its edges were reasoned from the limits.
    makers: [AU Optronics]
    interface: LVDS
    rows:
      t1:  { is: vdd_rise }
      t2:  { min: 0 to 20, max: none }
      t3:  { is: vdd_to_video, min: 10 to 50 }
      t4:  { is: video_to_pwm }
      t5:  { is: pwm_to_enable }
      t6:  { is: enable_to_pwm_off }
      t7:  { is: pwm_to_video_off }
      t8:  { is: video_to_vdd_off }
      t9:  { min: 0 to 20, max: none }
      t10: { is: vdd_fall }
      t11: { is: time_off }

  vesa-edp:
    title: VESA eDP
    source: T1 to T12 as AUO's eDP table describes them in words, with the thresholds of Innolux's drawing (2014).
    interface: eDP
    rows:
      t1:  { is: vdd_rise }
      t2:  { is: vdd_to_black_video }
      t3:  { is: vdd_to_hpd }
      t4:  { is: hpd_to_training }
      t5:  { is: training }
      t6:  { is: link_idle }
      t7:  { is: video_to_picture }
      t8:  { is: video_to_enable, min: 0 to 500 }
      t9:  { is: enable_to_video_off, min: 0 to 500 }
      t10: { is: video_to_vdd_off, min: 0 to 100, max: 200 to 1000 }
      t11: { is: vdd_fall }
      t12: { is: time_off }

  lg-edp:
    title: LG Display eDP
    source: LG Display's drawing for an eDP tablet panel (2012).
    makers: [LG Display]
    interface: eDP
    rows:
      t1: { is: vdd_rise }
      t2: { is: vdd_to_hpd }
      t3: { is: aux_to_training }
      t4: { is: training }
      t5: { is: link_idle }
      t6: { is: time_off }
      t7: { is: vdd_fall }
      t8: { is: video_to_enable, to: led_en rises 3 V }
      t9: { is: enable_to_video_off, from: led_en falls 3 V }

  sharp-two-rails:
    title: Sharp with VCC and AVDD
    source: Sharp's drawing for a small panel with parallel RGB.
    caution: Check the voltages of its edges too.
    makers: [Sharp]
    interface: TTL|RGB|CMOS|parallel
    rows:
      t1_c: { is: vdd_rise, from: vdd rises 0.3 V, to: vdd rises 2.3 V }
      t1_d: { is: avdd_rise, from: avdd rises 0.3 V, to: avdd rises 4.8 V }
      t2:   { is: vdd_to_video, from: vdd rises 2.3 V, min: 20 to 100, max: none }
      t3:   { is: video_to_disp }
      t4:   { is: video_to_avdd_off, to: avdd falls 4.8 V }
      t5:   { is: avdd_to_vdd_off, from: avdd falls 0.3 V, to: vdd falls 2.3 V }
    needs: [t1_c, t1_d]

  gi-far-disp:
    title: GI FAR with a DISP signal
    source: GI FAR's drawing for a small panel with parallel RGB.
    caution: Its drawing uses T2 and T3 at power-off too; the power-on edges are given.
    makers: [GI FAR]
    interface: TTL|RGB|CMOS|parallel
    rows:
      t1: { is: vdd_rise }
      t2: { is: vdd_to_video }
      t3: { is: video_to_disp, max: 120 to 300 }
      t4: { is: disp_to_vled }
      t5: { is: vled_to_disp_off }
      t6: { is: time_off, min: 1 to 5000 }

  # The backlight's intervals have limits much alike, so these fit only where no row disagrees.
  innolux-led:
    title: Innolux backlight
    source: Innolux's drawings for LVDS (2012) and eDP (2014) notebook panels.
    makers: [Innolux]
    follows: [usual-lvds, vesa-edp]
    rows:
      ta: { is: vled_rise }
      tb: { is: vled_fall }
      tc: { is: vled_to_pwm }
      td: { is: pwm_to_vled_off }
      te: { is: pwm_to_enable }
      tf: { is: enable_to_pwm_off }

  auo-lvds-led:
    title: AUO LVDS backlight
    source: AUO's drawing for an LVDS notebook panel.
    makers: [AU Optronics]
    follows: [lvds-in-order]
    rows:
      t8:  { is: vled_to_pwm }
      t9:  { is: pwm_to_enable, max: 100 to 300 or none }
      t10: { is: enable_to_pwm_off, max: 100 to 300 or none }
      t11: { is: pwm_to_vled_off }
      t12: { is: vled_rise }
    needs: [t12]

  auo-edp-led:
    title: AUO eDP backlight
    source: AUO's eDP table. A Linux kernel thread of 2019 quotes T15 and T16, and the rest follow outwards.
    caution: No drawing of T13 to T20 was seen; their edges were reasoned from the limits.
    makers: [AU Optronics]
    follows: [vesa-edp]
    rows:
      t13: { is: vled_rise }
      t14: { is: vled_to_pwm }
      t15: { is: pwm_to_enable }
      t16: { is: enable_to_pwm_off }
      t17: { is: pwm_to_vled_off }
      t18: { is: vled_fall }
      t19: { is: vled_step_up }
      t20: { is: vled_step_down }
    needs: [t13, t18]

  lg-edp-led:
    title: LG Display eDP backlight
    source: LG Display's drawing for an eDP tablet panel (2012).
    makers: [LG Display]
    follows: [lg-edp]
    rows:
      t10: { is: pwm_to_enable, to: led_en rises 3 V }
      t11: { is: enable_to_pwm_off, from: led_en falls 3 V }
      t12: { is: vled_rise, min: 0.1 to 1, max: 5 to 50 or none }
      t13: { is: vled_fall, max: 5 to 10000 }
      t14: { is: vled_to_pwm }
      t15: { is: pwm_to_vled_off }
    needs: [t12, t13]

  auo-led-table:
    title: AUO second table for the LED
    source: An AUO table of 5 intervals that begins again at T1, read in time order.
    caution: No drawing of the LED table was seen; its edges were reasoned from the limits.
    makers: [AU Optronics]
    only_for_makers: true
    table: backlight
    rows:
      t1: { is: vled_to_pwm }
      t2: { is: pwm_to_enable }
      t3: { min: 30 to 100, max: none }
      t4: { is: enable_to_pwm_off }
      t5: { is: pwm_to_vled_off }

  first-interval:
    title: T1 as the rise of VDD
    source: Every table above that has a T1 for the logic supply.
    table: logic
    rows:
      t1: { is: vdd_rise, max: 5 to 30 }
