# The intervals that power sequences are made of. sequences.yaml says how each maker numbers them.
format: 1

# What a description calls each signal. Earlier lines are tried first. `other` is a signal that no interval here has.
mentions:
  black_video: black video
  picture: video on display
  training: link training
  hpd: hpd|hot plug detect
  pwm: (led |backlight |bl )?(pwm|dimming)|vpwm
  vled: (led|backlight|back light|bl|blu|converter) (power|supply|vccs?|input voltage|driver (power|supply|input voltage))( rail| supply)?|v ?led|vbl
  led_en: (led|bl) (en|enable|on off)|backlight|back light|b l|bl|blu|lamp
  disp: disp|display on off
  avdd: avdd
  other: reset|rst|resx|grb|standby|stbyb?|vgh|vgl|vcom|vsp|vsn|iovcc|i2c|sleep|initiali[sz]ation code
  video: (valid )?(video|lvds|interface|input|display|rgb) (data|signals?)|valid (video|data|signals?)|video|lvds|data|signals?(?= (on|off|input|valid))
  vdd: (lcd ?|[dl] ?)?v ?(dd|cc)s?|vlcd|vin|(?<!at )power( rail| supply)?

# Words that place an interval in the power-on or the power-off half of the cycle.
switching:
  on: on|enabled?|rising|rises?|high
  off: off|disabled?|falling|falls?|low|end|stops?|invalid|leaving

# Signals that the suites do not define. A marker is not on the connector, so its intervals need a set-up of their own.
signals:
  black_video: { kind: level, title: Black video, marker: true }
  training:    { kind: level, title: Link training, marker: true }
  picture:     { kind: level, title: Picture, marker: true }
  aux:         { kind: level, title: AUX channel in use, marker: true }
  disp:        { kind: level, title: DISP }
  avdd:        { kind: rail, title: AVDD }

# `min` and `max` are the spans, in ms, in which datasheets put each limit. No minimum counts as 0.
# An interval between two signals is known in a description by those signals. `words` know the others.
intervals:
  vdd_rise:             { title: VDD rise,                from: vdd rises 10%,  to: vdd rises 90%,      min: 0 to 1,      max: 2 to 100,
                          words: ris(e|ing) time|rising from 10|10 to 90 }
  vdd_fall:             { title: VDD fall,                from: vdd falls 90%,  to: vdd falls 10%,      min: 0 to 10,     max: 5 to 100,
                          words: fall(ing)? time|falling from 90|90 to 10 }
  time_off:             { title: time off,                from: vdd falls 10%,  to: next vdd rises 10%, min: 150 to 5000, max: none,
                          words: (?<!(turn|signal) )off time|restart }
  vdd_to_video:         { title: VDD to video,            from: vdd rises 90%,  to: video on,           min: 0 to 50,     max: 16 to 200 }
  video_to_vdd_off:     { title: video off to VDD off,    from: video off,      to: vdd falls 90%,      min: 0 to 20,     max: 16 to 500 }
  video_to_enable:      { title: video to enable,         from: video on,       to: led_en on,          min: 100 to 2000, max: none }
  enable_to_video_off:  { title: enable off to video off, from: led_en off,     to: video off,          min: 80 to 1000,  max: none }

  vled_rise:            { title: VLED rise,               from: vled rises 10%, to: vled rises 90%,     min: 0 to 1,      max: 5 to 50,
                          words: ris(e|ing) time|rising from 10|10 to 90 }
  vled_fall:            { title: VLED fall,               from: vled falls 90%, to: vled falls 10%,     min: 0 to 1,      max: 5 to 50,
                          words: fall(ing)? time|falling from 90|90 to 10 }
  vled_to_pwm:          { title: VLED to PWM,             from: vled rises 90%, to: pwm on,             min: 0 to 20,     max: none }
  pwm_to_vled_off:      { title: PWM off to VLED off,     from: pwm off,        to: vled falls 90%,     min: 0 to 20,     max: none }
  pwm_to_enable:        { title: PWM to enable,           from: pwm on,         to: led_en on,          min: 0 to 20,     max: none }
  enable_to_pwm_off:    { title: enable off to PWM off,   from: led_en off,     to: pwm off,            min: 0 to 20,     max: none }
  video_to_vled:        { title: video to VLED,           from: video on,       to: vled rises 10%,     min: 100 to 1000, max: none }
  vled_to_video_off:    { title: VLED off to video off,   from: vled falls 10%, to: video off,          min: 100 to 1000, max: none }
  video_to_pwm:         { title: video to PWM,            from: video on,       to: pwm on,             min: 100 to 1000, max: none }
  pwm_to_video_off:     { title: PWM off to video off,    from: pwm off,        to: video off,          min: 100 to 1000, max: none }
  vled_step_up:         { title: adapter plugged in,      from: vled steps up 10%,   to: vled steps up 90%,   min: 0.5 to 5, max: none }
  vled_step_down:       { title: adapter unplugged,       from: vled steps down 90%, to: vled steps down 10%, min: 0.5 to 5, max: none }

  vdd_to_black_video:   { title: VDD to black video,      from: vdd rises 90%,  to: black_video on,     min: 0 to 10,     max: 100 to 300 }
  vdd_to_hpd:           { title: VDD to HPD,              from: vdd rises 90%,  to: hpd on,             min: 0 to 10,     max: 100 to 300 }
  hpd_to_training:      { title: HPD to link training,    from: hpd on,         to: training on,        min: 0 to 50,     max: none }
  aux_to_training:      { title: AUX to link training,    from: aux on,         to: training on,        min: 0 to 100,    max: none }
  training:             { title: link training,           from: training on,    to: training off,       min: 0 to 10,     max: none,
                          words: duration }
  link_idle:            { title: link idle,               from: training off,   to: video on,           min: 0 to 10,     max: none,
                          words: link idle }
  video_to_picture:     { title: video to picture,        from: video on,       to: picture on,         min: 0 to 10,     max: 20 to 100 }

  avdd_rise:            { title: AVDD rise,               from: avdd rises 10%, to: avdd rises 90%,     min: 0 to 1,      max: 2 to 100,
                          words: ris(e|ing) time|rising from 10|10 to 90 }
  video_to_avdd_off:    { title: video off to AVDD off,   from: video off,      to: avdd falls 90%,     min: 0 to 20,     max: none }
  avdd_to_vdd_off:      { title: AVDD off to VDD off,     from: avdd falls 10%, to: vdd falls 90%,      min: 0 to 20,     max: none }
  video_to_disp:        { title: video to DISP,           from: video on,       to: disp on,            min: 0 to 20,     max: none }
  disp_to_vled:         { title: DISP to VLED,            from: disp on,        to: vled rises 10%,     min: 100 to 300,  max: none }
  vled_to_disp_off:     { title: VLED off to DISP off,    from: vled falls 10%, to: disp off,           min: 100 to 300,  max: none }
