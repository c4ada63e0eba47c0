# What a pin does, by its name in lower case without spaces, underscores or brackets. The first that fits counts.
# A group in a name is part of the function: Rin0-, RxOIN0- and RA- are all "LVDS data 0 -".
# "limit" is the quantity that a voltage in the pin's description states.
format: 1

pins:
  - { does: not connected, kind: open, names: 'nc|n\.c\.?|n/c|not?connect(?:ion|ed)?' }
  - { does: reserved, kind: option, names: 'reserved?|rsvd?|ncreserved?' }
  - { does: ground, kind: ground, names: '(?:h|lcd|a|d|v?led|bl)?(?:gnd|vss|ground)' }
  - { does: backlight supply, kind: supply, limit: vled, names: 'vled|ledvccs?|blpwr|vbl|ledpwr|ledvdd|blvcc' }
  - { does: EDID supply, kind: supply, names: 'vedid|veedid|edidvcc|vddedid|vddc' }
  # The logic supply on a panel that has no other, and the EDID supply beside one.
  - { does: logic supply, beside: EDID supply, kind: supply, names: dvdd }
  - { does: logic supply, kind: supply, limit: vdd, names: 'a?vdd|vccs?|lcdvcc|lcdvdd|vdds|vlcd' }
  - { does: EDID clock, kind: signal, names: 'scl|clke?edid|edidcl(?:oc)?k|ddccl(?:oc)?k|ddcscl' }
  - { does: EDID data, kind: signal, names: 'sda|data?e?edid|ediddata?|ddcdata?|ddcsda' }
  - { does: PWM dimming, kind: signal, names: '(?:s|v|led|bl)?pwm(?:en|dim|in)?|blim' }
  - { does: backlight enable, kind: signal, limit: led_en_high, names: '(?:v?led|bl)(?:en|enable|on)' }
  - { does: hot-plug detect, kind: signal, names: hpd }
  - { does: eDP AUX, kind: signal, names: 'aux(?:ch)?([pn+-])' }
  - { does: eDP lane, kind: signal, names: '(?:lane|ml)(\d)([pn+-])' }
  - { does: MIPI lane, kind: signal, names: '(?:mipi|dsi)?d(\d)([pn])' }
  - { does: LVDS second clock, kind: signal, names: '(?:rxe|erx|er|even|e)(?:cl?k|c)(?:in)?([pnm+-])' }
  - { does: LVDS second clock, kind: signal, names: '(?:(?:rx?|ch)2cl?k|r?cl?k2)([pnm+-])' }
  - { does: LVDS second data, kind: signal, names: '(?:rxe|erx|er|even)(?:in)?(\d)([pnm+-])' }
  - { does: LVDS second data, kind: signal, names: '(?:rx?|ch)2([a-e0-4])([pnm+-])' }
  - { does: LVDS clock, kind: signal, names: '(?:rxo?|orx|odd)?(?:cl?k|c)(?:in)?([pnm+-])' }
  - { does: LVDS clock, kind: signal, names: '(?:(?:rx?|ch)1cl?k|r?cl?k1|[or]cl?k(?:in)?)([pnm+-])' }
  - { does: LVDS data, kind: signal, names: '(?:rxo?|orx?|odd|oddr|r)(?:in)?(\d)([pnm+-])' }
  - { does: LVDS data, kind: signal, names: '(?:r|rx?1|ch1)([a-e0-4])([pnm+-])' }
  - { does: LED anode, kind: supply, names: 'v?led(?:\+|a)|(?:led)?anode\d?' }
  - { does: LED cathode, kind: supply, names: 'v?led(?:-|k)|(?:led)?cathode(?:\d[ab]?)?' }
  - { does: red data, kind: signal, names: 'r(\d)' }
  - { does: green data, kind: signal, names: 'g(\d)' }
  - { does: blue data, kind: signal, names: 'b(\d)' }
  - { does: pixel clock, kind: signal, names: '[dp]?cl?k|dotclk' }
  - { does: data enable, kind: signal, names: 'den?|enab' }
  - { does: horizontal sync, kind: signal, names: 'hs|hsync' }
  - { does: vertical sync, kind: signal, names: 'vs|vsync' }
  - { does: colour management, kind: option, names: '(?:img|ce|cm)-?en' }
  - { does: dynamic backlight, kind: option, names: '(?:dcr|ecr|dbc|cabc)-?en' }
  - { does: self-test, kind: option, names: 'bist|aging|(?:lcd)?selftest|test' }
  - { does: LVDS enable, kind: signal, names: lvdsen }
