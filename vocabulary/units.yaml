# How datasheets spell each unit, in lower case and without spaces, brackets, full stops or underscores.
format: 1

units:
  V: [v, volt, volts, vdc, vp-p, vpp]
  mV: [mv, mvp-p, mvpp, mvpk-pk]
  A: [a, amp, ampere, apeak]
  mA: [ma, marms]
  uA: [ua, μa]
  W: [w, watt, watts]
  mW: [mw]
  s: [s, sec, second, seconds]
  ms: [ms, msec]
  us: [us, μs, usec, μsec]
  ns: [ns, nsec]
  h: [h, hr, hrs, hour, hours]
  Hz: [hz, fps]
  kHz: [khz]
  MHz: [mhz]
  cd/m²: [cd/m2, cd/m^2, cd/m, nit, nits]
  mm: [mm]
  cm: [cm]
  g: [g, gram, grams]
  kg: [kg]
  degrees: [°, deg, degree, degrees]
  °C: [°c, oc, degc, c]
  '%': ['%', '%rh', rh%]
  clocks: [clock, clocks, clk, clks, dclk, tclock, tclk, tc, pixel, pixels]
  lines: [line, lines, tline, th, thp, hsync]

# A bound such as "0.7VDD" is a share of another quantity.
shares: { p: pled, pled: pled, vdd: vdd, vcc: vdd, vccs: vdd, dvdd: vdd }
