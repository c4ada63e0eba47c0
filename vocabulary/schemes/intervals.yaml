format: 1

# Where a sequence table says in words what an interval is. The first that fits is suggested, and marked weak.
intervals:
  - { names: (led|vled|backlight) & rise time, from: vled rises 10%, to: vled rises 90% }
  - { names: (led|vled|backlight) & fall time, from: vled falls 90%, to: vled falls 10% }
  - { names: power rail|vdd|vcc & rise time, from: vdd rises 10%, to: vdd rises 90% }
  - { names: power rail|vdd|vcc & fall time, from: vdd falls 90%, to: vdd falls 10% }
  - { names: from \w*(vdd|vcc)\w* to hpd, from: vdd rises 90%, to: hpd on }
  - { names: from valid video .*to backlight (enable|on), from: video on, to: led_en on }
  - { names: from backlight (disable|off) to end of valid video, from: led_en off, to: video off }
  - { names: from end of valid video .*to power off, from: video off, to: vdd falls 90% }
  - { names: power off time, from: vdd falls 10%, to: next vdd rises 10% }
