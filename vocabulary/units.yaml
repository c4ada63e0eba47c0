# How datasheets spell each unit, in lower case and without spaces, brackets, full stops or underscores.
format: 1

units:
  V: [v, volt, volts, vdc, vp-p, vpp, vpk-pk]
  mV: [mv, mvp-p, mvpp, mvpk-pk]
  A: [a, amp, amps, ampere, apeak, adc, amean, arms]
  mA: [ma, marms, madc, mamean, mapeak]
  uA: [ua, μa]
  W: [w, watt, watts]
  mW: [mw]
  s: [s, sec, second, seconds]
  ms: [ms, msec]
  us: [us, μs, usec, μsec]
  ns: [ns, nsec]
  h: [h, hr, hrs, hour, hours]
  frames: [frame, frames]
  Hz: [hz, fps]
  kHz: [khz]
  MHz: [mhz]
  cd/m²: [cd/m2, cd/m^2, cd/m, nit, nits, cd/sqm, cdm-2]
  mm: [mm]
  cm: [cm]
  g: [g, gr, gram, grams]
  kg: [kg]
  degrees: [°, deg, degree, degrees]
  °C: [°c, oc, degc, c]
  K: [k, °k]
  dB: [db]
  '%': ['%', '%rh', rh%]
  clocks:
    [
      clock,
      clocks,
      clk,
      clks,
      dclk,
      dclks,
      pclk,
      ck,
      clkin,
      dotclk,
      tclock,
      tclk,
      tdclk,
      tck,
      tcph,
      tcp,
      tc,
      dot,
      dots,
      pixel,
      pixels,
    ]
  lines: [line, lines, tline, th, thp, hsync, hs, hsd, h-line, hline]

# A bound such as "0.7VDD" is a share of another quantity.
shares: { p: pled, pled: pled, vdd: vdd, vcc: vdd, vccs: vdd, dvdd: vdd }
