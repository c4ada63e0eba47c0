# The words that show how a datasheet is laid out. docs/reference/importing.md explains the phrases.
format: 1

# What a heading or a caption is about. A row's phrases refer to these as @ratings, @backlight and so on.
topics:
  revision: records? of revisions?|revisions? (history|records?|status|log)|(change|version|document) (history|log|record)|history of (versions?|revisions?)|revisions
  ratings: absolute|maximum ratings?|limiting values
  operating: (typical|recommended) operati(ng|on)|operati(ng|on) conditions?
  general: general|features|overview|summary|outline|physical|mechanical
  electrical: electrical
  optical: optical|optics
  backlight: back ?light|led|blu|b l|converter|lamp
  dcr: dynamic contrast|dcr
  edp: display ?port|edp
  aux: aux
  touch: touch
  timing: timings?
  sequence: sequences?|sequencing|power on off
  pins: pins?|connectors?|connections?|interface
  reliability: reliability|environmental tests?|(vibration|shock) test
  edid: e?edid|extended display identification
  packing: packing|packag(e|ing)|shipping|carton|pallet|label|precautions?|handling|inspection

columns:
  min: min|minimum|mini
  typ: typ|typical|nom|nominal|type
  max: max|maximum
  unit: units?
  note: notes?|remarks?|comments?
  condition: conditions?

outline: (outline|module|physical|overall|dimensional) (dimensions?|size|outline)

# Nearly every datasheet limits these, so a draft says which it did not find.
usual:
  [lum5_avg or lum_white, contrast, white_x, white_y, vdd, idd or pdd, pixel_clock, length, width, thickness, weight]
