# What datasheets call the panel's maker, facts and stress tests. docs/reference/importing.md explains the phrases.
format: 1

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
