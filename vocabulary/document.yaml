# The words that show how a datasheet is laid out. docs/reference/importing.md explains the phrases.
format: 1

# What a heading or a caption is about. A row's phrases refer to these as @ratings, @backlight and so on.
topics:
  revision: records? of revisions?|revisions? (history|records?|status|log)|(change|version|document) (history|log|record)|history of (versions?|revisions?)|revisions
  ratings: absolute|maximum ratings?|limiting values
  operating: (typical|recommended) operati(ng|on)|operati(ng|on) conditions?
  general: general|features|overview|summary|outline|physical|mechanical|(basic|display) (specifications?|characteristics)
  electrical: electrical
  optical: optical|optics|electro ?optical|optic
  backlight: backlight|led|converter|inverter|lamp
  dcr: dynamic contrast|dcr
  edp: display ?port|edp
  aux: aux
  touch: (?<!with |and |with capacitive )(touch|ctp|rtp)
  timing: timings?
  sequence: sequences?|sequencing|power (on|up) (and )?(off|down)
  pins: pins?|connectors?|connections?|interface
  reliability: reliab\w+|environmental tests?|(vibration|shock) test
  edid: e?edid|extended display identification
  packing: packing|packag(e|ing)|shipping|carton|pallet|label|precautions?|handling|inspection

columns:
  min: min|minimum|mini|mim
  typ: typ|typical|nom|nominal|type
  max: max|maximum
  unit: units?
  note: notes?|remarks?|comments?
  condition: conditions?

outline: lcm|(lcm |lcd |unit |module )?(outline|module|physical|overall|dimensional|external|outer|lcm|mechanical) (dimensions?|size|outline)( w x h x [dt])?|outline|dimensions?

# The draft's checklist, by the topic of the section that usually states each quantity.
checklist:
  optical:
    [
      lum_white,
      uniformity,
      contrast,
      crosstalk,
      response_total,
      view_left,
      view_right,
      view_up,
      view_down,
      ntsc,
      white_x,
      white_y,
      red_x,
      red_y,
      green_x,
      green_y,
      blue_x,
      blue_y,
    ]
  electrical: [vdd, idd, pdd, inrush, vdd_ripple, power_total]
  backlight: [vled, iled, pled, pwm_frequency, pwm_duty]
  timing: [pixel_clock, frame_rate, h_total, v_total]
  general: [length, width, thickness, weight]
  sequence: [sequence]

# Where one of these is not found, an unread row of its section that has its unit may be it.
known_by_unit:
  [
    lum_white,
    response_total,
    view_left,
    view_right,
    view_up,
    view_down,
    vdd,
    idd,
    vled,
    iled,
    pled,
    pwm_frequency,
    pwm_duty,
    pixel_clock,
    h_total,
    v_total,
  ]

# The test patterns that a current or a power is stated on. The first that fits is meant.
patterns:
  mosaic: mosaic|mosic|checker(board| board|ed flag)?|chess( ?board)?
  vertical stripes: (v|vertical) ?(stripes?|lines?)
  horizontal stripes: (h|horizontal) ?(stripes?|lines?)
  dot: (1|one|sub) ?(dot|pixel)( checker| on off)?|dot
  colour bars: colou?r bars?
  grey scale: gr[ae]y (scale|bar|ramp)
  black: black
  white: white
  red: red
  green: green
  blue: blue
