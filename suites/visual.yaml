format: 1
title: Visual
description: What an inspector sees. Datasheets leave dot and cosmetic limits to the supply contract.
defaults: { class: major }

# "limit" serves where the profile sets none. To judge the counts, give them a "max" in a profile that extends the panel's.
checks:
  picture_ok:   { title: Shows every pattern normally, unit: yes/no, limit: &works { expect: "yes", source: visual suite } }
  backlight_ok: { title: Backlight lights evenly,      unit: yes/no, limit: *works }
  line_defects:
    <<: &count { unit: count, whole: true, plausible: { min: 0, max: 10000 } }
    title: Line defects
    limit: { max: 0, source: visual suite }
  bright_dots:    { <<: *count, title: Bright dots, class: minor, pattern: black, limit: &contract { source: visual suite, note: The limit is in the supply contract. } }
  dark_dots:      { <<: *count, title: Dark dots,   class: minor, pattern: "red, green, blue", limit: *contract }
  total_dots:     { <<: *count, title: Dots in all, class: minor, formula: bright_dots + dark_dots, limit: *contract }
  cosmetic_marks: { <<: *count, title: Scratches and marks, class: minor, limit: *contract }

groups:
  visual: {}
