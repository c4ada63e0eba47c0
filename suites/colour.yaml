format: 1
title: Colour
description: CIE 1931 chromaticity, given as x and y, as X, Y and Z, as u' and v', or in a colorimeter's file.
defaults: { class: major, conditions: [ambient, warmup, humidity, illuminance] }

readings:
  red_tri_x:       { title: Red X,      <<: &tristimulus { unit: cd/m², plausible: { min: 0.0001, max: 20000 } } }
  red_tri_y:       { title: Red Y,      <<: *tristimulus }
  red_tri_z:       { title: Red Z,      <<: *tristimulus }
  red_u_prime:     { title: Red u',     <<: &uv { unit: "", plausible: { min: 0.01, max: 0.65 } } }
  red_v_prime:     { title: Red v',     <<: *uv }
  green_tri_x:     { title: Green X,    <<: *tristimulus }
  green_tri_y:     { title: Green Y,    <<: *tristimulus }
  green_tri_z:     { title: Green Z,    <<: *tristimulus }
  green_u_prime:   { title: Green u',   <<: *uv }
  green_v_prime:   { title: Green v',   <<: *uv }
  blue_tri_x:      { title: Blue X,     <<: *tristimulus }
  blue_tri_y:      { title: Blue Y,     <<: *tristimulus }
  blue_tri_z:      { title: Blue Z,     <<: *tristimulus }
  blue_u_prime:    { title: Blue u',    <<: *uv }
  blue_v_prime:    { title: Blue v',    <<: *uv }
  white_tri_x:     { title: White X,    <<: *tristimulus }
  white_tri_y:     { title: White Y,    <<: *tristimulus }
  white_tri_z:     { title: White Z,    <<: *tristimulus }
  white_u_prime:   { title: White u',   <<: *uv }
  white_v_prime:   { title: White v',   <<: *uv }
  cyan_tri_x:      { title: Cyan X,     <<: *tristimulus }
  cyan_tri_y:      { title: Cyan Y,     <<: *tristimulus }
  cyan_tri_z:      { title: Cyan Z,     <<: *tristimulus }
  cyan_u_prime:    { title: Cyan u',    <<: *uv }
  cyan_v_prime:    { title: Cyan v',    <<: *uv }
  yellow_tri_x:    { title: Yellow X,   <<: *tristimulus }
  yellow_tri_y:    { title: Yellow Y,   <<: *tristimulus }
  yellow_tri_z:    { title: Yellow Z,   <<: *tristimulus }
  yellow_u_prime:  { title: Yellow u',  <<: *uv }
  yellow_v_prime:  { title: Yellow v',  <<: *uv }
  magenta_tri_x:   { title: Magenta X,  <<: *tristimulus }
  magenta_tri_y:   { title: Magenta Y,  <<: *tristimulus }
  magenta_tri_z:   { title: Magenta Z,  <<: *tristimulus }
  magenta_u_prime: { title: Magenta u', <<: *uv }
  magenta_v_prime: { title: Magenta v', <<: *uv }

checks:
  red_x:
    <<: &xy { unit: "", plausible: { min: 0.01, max: 0.85 }, capture: { from: [optical], measure: colorimeter } }
    title: Red x
    pattern: red
    instrument: light x
    plot: { chromaticity: red, axis: x }
    formula:
      - red_tri_x / (red_tri_x + red_tri_y + red_tri_z)
      - 9 * red_u_prime / (6 * red_u_prime - 16 * red_v_prime + 12)
  red_y:
    <<: *xy
    title: Red y
    pattern: red
    instrument: light y
    plot: { chromaticity: red, axis: y }
    formula:
      - red_tri_y / (red_tri_x + red_tri_y + red_tri_z)
      - 4 * red_v_prime / (6 * red_u_prime - 16 * red_v_prime + 12)
  green_x:
    <<: *xy
    title: Green x
    pattern: green
    instrument: light x
    plot: { chromaticity: green, axis: x }
    formula:
      - green_tri_x / (green_tri_x + green_tri_y + green_tri_z)
      - 9 * green_u_prime / (6 * green_u_prime - 16 * green_v_prime + 12)
  green_y:
    <<: *xy
    title: Green y
    pattern: green
    instrument: light y
    plot: { chromaticity: green, axis: y }
    formula:
      - green_tri_y / (green_tri_x + green_tri_y + green_tri_z)
      - 4 * green_v_prime / (6 * green_u_prime - 16 * green_v_prime + 12)
  blue_x:
    <<: *xy
    title: Blue x
    pattern: blue
    instrument: light x
    plot: { chromaticity: blue, axis: x }
    formula:
      - blue_tri_x / (blue_tri_x + blue_tri_y + blue_tri_z)
      - 9 * blue_u_prime / (6 * blue_u_prime - 16 * blue_v_prime + 12)
  blue_y:
    <<: *xy
    title: Blue y
    pattern: blue
    instrument: light y
    plot: { chromaticity: blue, axis: y }
    formula:
      - blue_tri_y / (blue_tri_x + blue_tri_y + blue_tri_z)
      - 4 * blue_v_prime / (6 * blue_u_prime - 16 * blue_v_prime + 12)
  white_x:
    <<: *xy
    title: White x
    pattern: white
    instrument: light x
    plot: { chromaticity: white, axis: x }
    formula:
      - white_tri_x / (white_tri_x + white_tri_y + white_tri_z)
      - 9 * white_u_prime / (6 * white_u_prime - 16 * white_v_prime + 12)
  white_y:
    <<: *xy
    title: White y
    pattern: white
    instrument: light y
    plot: { chromaticity: white, axis: y }
    formula:
      - white_tri_y / (white_tri_x + white_tri_y + white_tri_z)
      - 4 * white_v_prime / (6 * white_u_prime - 16 * white_v_prime + 12)
  cyan_x:
    <<: *xy
    title: Cyan x at L48
    pattern: cyan at level 48
    instrument: light x
    plot: { chromaticity: cyan, axis: x }
    formula:
      - cyan_tri_x / (cyan_tri_x + cyan_tri_y + cyan_tri_z)
      - 9 * cyan_u_prime / (6 * cyan_u_prime - 16 * cyan_v_prime + 12)
  cyan_y:
    <<: *xy
    title: Cyan y at L48
    pattern: cyan at level 48
    instrument: light y
    plot: { chromaticity: cyan, axis: y }
    formula:
      - cyan_tri_y / (cyan_tri_x + cyan_tri_y + cyan_tri_z)
      - 4 * cyan_v_prime / (6 * cyan_u_prime - 16 * cyan_v_prime + 12)
  yellow_x:
    <<: *xy
    title: Yellow x at L48
    pattern: yellow at level 48
    instrument: light x
    plot: { chromaticity: yellow, axis: x }
    formula:
      - yellow_tri_x / (yellow_tri_x + yellow_tri_y + yellow_tri_z)
      - 9 * yellow_u_prime / (6 * yellow_u_prime - 16 * yellow_v_prime + 12)
  yellow_y:
    <<: *xy
    title: Yellow y at L48
    pattern: yellow at level 48
    instrument: light y
    plot: { chromaticity: yellow, axis: y }
    formula:
      - yellow_tri_y / (yellow_tri_x + yellow_tri_y + yellow_tri_z)
      - 4 * yellow_v_prime / (6 * yellow_u_prime - 16 * yellow_v_prime + 12)
  magenta_x:
    <<: *xy
    title: Magenta x at L48
    pattern: magenta at level 48
    instrument: light x
    plot: { chromaticity: magenta, axis: x }
    formula:
      - magenta_tri_x / (magenta_tri_x + magenta_tri_y + magenta_tri_z)
      - 9 * magenta_u_prime / (6 * magenta_u_prime - 16 * magenta_v_prime + 12)
  magenta_y:
    <<: *xy
    title: Magenta y at L48
    pattern: magenta at level 48
    instrument: light y
    plot: { chromaticity: magenta, axis: y }
    formula:
      - magenta_tri_y / (magenta_tri_x + magenta_tri_y + magenta_tri_z)
      - 4 * magenta_v_prime / (6 * magenta_u_prime - 16 * magenta_v_prime + 12)
  colour_temperature:
    title: Colour temperature
    unit: K
    plausible: { min: 2000, max: 100000 }
    pattern: white
    formula: cct(white_x, white_y)
  ntsc:
    title: Gamut, share of NTSC
    unit: "%"
    plausible: { min: 5, max: 200 }
    # The primaries' triangle over that of NTSC 1953, whose area is 0.1582.
    formula: abs((green_x - red_x) * (blue_y - red_y) - (blue_x - red_x) * (green_y - red_y)) / 2 / 0.1582 * 100
