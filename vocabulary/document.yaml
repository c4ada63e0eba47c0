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

makers:
  AU Optronics: au optronics|auo
  Innolux: innolux|chi ?mei
  LG Display: lg display|lg philips
  BOE: boe
  Hydis: hydis
  Samsung: samsung
  Sharp: sharp corporation
  Tianma: tianma
  Chunghwa Picture Tubes: chunghwa
  HannStar: hannstar
  InfoVision: infovision|ivo
  Japan Display: japan display
  Kyocera: kyocera
  Mitsubishi Electric: mitsubishi

panel:
  model: model( name| no| number)?|product (name|no)|part (no|number)
  suffix: suffix
  pixels: pixels? h x v|pixel (number|format)|number of pixels|resolution|pixels
  active_area: (active|display|effective)( display)? area
  outline: (outline|module|physical|overall|dimensional) (dimensions?|size|outline)
  interface: (electrical |signal )?interface
  connector: type part number|connector( type| part no)?|connector part number
  mating: mating( housing)?( part number| connector)?|user s connector( part no)?

facts:
  Diagonal: screen (diagonal|size)|diagonal|active screen size
  Pixel pitch: (pixel|dot) pitch
  Pixel format: pixel (arrangement|format)
  Display mode: (display|transmissive)( operating)? mode
  Surface: surface treatment

reliability:
  rel_vibration: { title: Vibration, names: vibration }
  rel_thermal_shock: { title: Thermal shock, names: (thermal|temperature) (shock|cycl(e|ing)) }
  rel_shock: { title: Shock, names: shock }
  rel_humidity_bias: { title: Temperature humidity bias, names: humidity }
  rel_hot_operation: { title: High-temperature operation, names: high temperature operati(on|ng) }
  rel_cold_operation: { title: Low-temperature operation, names: low temperature operati(on|ng) }
  rel_hot_storage: { title: High-temperature storage, names: high temperature storage }
  rel_cold_storage: { title: Low-temperature storage, names: low temperature storage }
  rel_esd: { title: Electrostatic discharge, names: esd|electro ?static }

# Nearly every datasheet limits these, so a draft says which it did not find.
usual:
  [lum5_avg or lum_white, contrast, white_x, white_y, vdd, idd or pdd, pixel_clock, length, width, thickness, weight]
