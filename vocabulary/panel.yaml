# What datasheets call the panel's maker, facts and stress tests. docs/reference/importing.md explains the phrases.
format: 1

# "models" is how the maker's model names begin, for a sheet that names its maker only in a logo.
makers:
  AU Optronics: { names: au optronics|auo, models: '[BGMPT]\d{3}[A-Z]{2,3}\d\d(\.\d| V)' }
  Innolux: { names: innolux|chi ?mei|cmo|cmi, models: '[GMNV]\d{3}[A-Z][A-Z\d]{1,2}-[A-Z]|(AT|EJ|ZJ)\d{3}[A-Z]{2}' }
  LG Display: { names: lg display|lg ?philips|lgd, models: 'L[ABCDMP]\d{3}[A-Z]' }
  BOE: { names: boe(?! hydis), models: '(N[ETV]|[DEGMT]V)\d{3}[A-Z]{2}[BM]-' }
  Hydis: { names: hydis }
  Samsung: { names: samsung, models: 'LT[AILMNY]\d{3}[A-Z]' }
  Sharp: { names: sharp (corporation|(micro)?electronics|s)|^sharp$, models: 'L[KQS]\d{3}[A-Z]\d' }
  Tianma: { names: tianma, models: 'TM\d{3}[A-Z]{3}' }
  Chunghwa Picture Tubes: { names: chunghwa|cpt, models: 'CLA[AB]\d{3}' }
  HannStar: { names: hannstar, models: 'HSD\d{3}' }
  InfoVision: { names: infovision|ivo }
  Japan Display: { names: japan display }
  Kyocera: { names: kyocera(?! elco| connector) }
  Mitsubishi Electric: { names: mitsubishi }
  NEC: { names: nec lcd|nlt technologies }
  Toshiba: { names: toshiba (matsushita|mobile) }
  Panasonic: { names: panasonic liquid crystal|ips alpha }
  CSOT: { names: csot|china star opto\w* }

panel:
  model: (lcd |product )?(model|module) (name|no|number)|model|product (name|no|number)|part (no|number)|p n
  suffix: suffix|extension code
  pixels: pixels?( h x v)?|(pixel|dot) (number|format|matrix)|(number|no) of (pixels?|dots)|(display |screen |panel |lcd )?(resolution|format)( h x v)?
  active_area: (lcd |tft |panel )?(active|display|effective)( display| screen| viewing)? area( [hw] x [hv])?|active size
  pitch: (sub ?)?(pixel|dot) (pitch|size)( [hw] x [hv])?
  diagonal: (active )?(screen|display|lcd|panel) (diagonal|size)( diagonal)?|diagonal( size)?|size
  interface: (electrical |signal |input |lcd |display |video |data )?interface( type| mode)?
  connector: type part number|(input |interface |signal |lcd |module )?connector( type| (part|model) (no|number)| model)?
  mating: (mating|matching)( housing| connector)?( (part|model) (no|number)| type)?|adaptable plug|user s connector( part (no|number))?

# The first that fits is the panel's link.
interfaces:
  V-by-One: v ?by ?one|vx1|vbyone|htpdn|lockn
  MIPI DSI: mipi|dsi
  eDP: edp|display ?port
  LVDS: lvds(?! clock)
  Parallel RGB (TTL): ttl|(parallel|digital|bits?) rgb|rgb (interface|parallel)|(red|green|blue) (data|video)

facts:
  Diagonal: (active )?(screen|display|lcd|panel) (diagonal|size)|diagonal( size)?
  Pixel pitch: pixel pitch
  Dot pitch: (dot|sub ?pixel) pitch
  Pixel format: (pixel|colou?r( filter)?) (arrangement|configuration|format)
  Display mode: (display|transmissive)( operati(ng|on))? mode
  Colours: (display|support(ed)?|number of) colou?rs?|colou?r depth
  Surface: (polarizer )?surface treatment

# The first that fits names the test. A test of the carton is not a test of the panel.
reliability:
  rel_vibration: { title: Vibration, names: vibration }
  rel_thermal_shock: { title: Thermal shock, names: (thermal|temp(erature)?|heat) (shock|cycl(e|ing))|tss|tst|^t s$ }
  rel_shock: { title: Shock, names: shock }
  rel_humidity_storage: { title: Humid storage, names: humidity (\w+ )?storage|storage (\w+ )+humidity|whts }
  rel_humidity_bias: { title: Temperature humidity bias, names: humidity|damp heat|thb }
  rel_hot_operation:
    { title: High-temperature operation, names: high temp\w* operati\w+|operat\w+ (at )?high temp\w*|htol? }
  rel_cold_operation:
    { title: Low-temperature operation, names: low temp\w* operati\w+|operat\w+ (at )?low temp\w*|ltol? }
  rel_hot_storage: { title: High-temperature storage, names: high temp\w* storage|storage (at )?high temp\w*|hts }
  rel_cold_storage: { title: Low-temperature storage, names: low temp\w* storage|storage (at )?low temp\w*|lts }
  rel_esd: { title: Electrostatic discharge, names: esd|electro ?static|static electricity }
  rel_altitude: { title: Altitude, names: altitude }
not_reliability: packing|packag(e|ing)|carton|box|pallet
