format: 1
title: Visual
description: What an inspector sees. Datasheets leave dot and cosmetic limits to the supply contract.
defaults: { class: major }

# "limit" applies where the profile sets none. To judge the counts, give them a "max" in a profile that extends the panel's.
checks:
  picture_ok:
    title: Shows every pattern normally
    unit: yes/no
    pattern: &every white, black, red, green, blue, grey, mosaic
    limit: &works { expect: "yes", source: visual suite }
  backlight_ok: { title: Backlight lights evenly, unit: yes/no, pattern: white, limit: *works }
  line_defects:
    <<: &count { unit: count, whole: true, plausible: { min: 0, max: 10000 } }
    title: Line defects
    pattern: *every
    limit: { max: 0, source: visual suite }
  # A dot is one sub-pixel.
  bright_dots:    { <<: *count, title: Bright dots, class: minor, pattern: black, limit: &contract { source: visual suite, note: The limit is in the supply contract. } }
  dark_dots:      { <<: *count, title: Dark dots,   class: minor, pattern: &primaries "red, green, blue", limit: *contract }
  total_dots:     { <<: *count, title: Dots in all, class: minor, formula: bright_dots + dark_dots, limit: *contract }
  cosmetic_marks: { <<: *count, title: Scratches and marks, class: minor, limit: *contract }

  # These are checked only where a profile limits them. The last three are the fault types 1, 2 and 3 of ISO 9241-307.
  bright_pairs:   { <<: *count, title: Adjacent bright pairs, class: minor, pattern: black }
  dark_pairs:     { <<: *count, title: Adjacent dark pairs,   class: minor, pattern: *primaries }
  bright_pixels:  { <<: *count, title: Whole pixels stuck bright, class: minor, pattern: black }
  dark_pixels:    { <<: *count, title: Whole pixels stuck dark,   class: minor, pattern: *primaries }
  weighted_dots:  { <<: *count, title: "Dots, a bright one counting twice", class: minor, formula: 2 * bright_dots + dark_dots }

groups:
  visual: {}
