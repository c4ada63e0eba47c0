# What a pin does, by its name in lower case without spaces or underscores. The first that fits counts.
# A group in a name is part of the function: Rin0- and RxOIN0- are both "LVDS data 0 -".
# "limit" is the quantity that a voltage in the pin's description states.
format: 1

pins:
  - { does: not connected, kind: open, names: 'nc|n\.c\.?|n/c|noconnect(?:ion)?' }
  - { does: reserved, kind: option, names: 'reserved?|rsvd?|ncreserved?' }
  - { does: ground, kind: ground, names: '(?:h|lcd|d|v?led|bl)?(?:gnd|vss|ground)' }
  - { does: backlight supply, kind: supply, limit: vled, names: 'vled|ledvccs?|blpwr|vbl|ledpwr|ledvdd|blvcc' }
  - { does: EDID supply, kind: supply, names: 'vedid|veedid|edidvcc|vddedid|vddc' }
  # The logic supply on a panel that has no other, and the EDID supply beside one.
  - { does: logic supply, beside: EDID supply, kind: supply, names: dvdd }
  - { does: logic supply, kind: supply, limit: vdd, names: 'a?vdd|vccs?|lcdvcc|lcdvdd|vdds' }
  - { does: EDID clock, kind: signal, names: 'scl|clke?edid|edidcl(?:oc)?k|ddccl(?:oc)?k|ddcscl' }
  - { does: EDID data, kind: signal, names: 'sda|data?e?edid|ediddata?|ddcdata?|ddcsda' }
  - { does: PWM dimming, kind: signal, names: '(?:s|v|led|bl)?pwm(?:en|dim|in)?|blim' }
  - { does: backlight enable, kind: signal, limit: led_en_high, names: '(?:v?led|bl)(?:en|enable|on)' }
  - { does: hot-plug detect, kind: signal, names: hpd }
  - { does: eDP AUX, kind: signal, names: 'aux(?:ch)?([pn+-])' }
  - { does: eDP lane, kind: signal, names: '(?:lane|ml)(\d)([pn+-])' }
  - { does: LVDS second clock, kind: signal, names: '(?:rxe|erx|er|even)(?:cl?k|c)(?:in)?([pnm+-])' }
  - { does: LVDS second data, kind: signal, names: '(?:rxe|erx|er|even)(?:in)?(\d)([pnm+-])' }
  - { does: LVDS clock, kind: signal, names: '(?:rxo?|orx|odd)?(?:cl?k|c)(?:in)?([pnm+-])' }
  - { does: LVDS data, kind: signal, names: '(?:rxo?|orx|odd|oddr|r)(?:in)?(\d)([pnm+-])' }
  - { does: colour management, kind: option, names: '(?:img|ce|cm)-?en' }
  - { does: dynamic backlight, kind: option, names: '(?:dcr|ecr|dbc|cabc)-?en' }
  - { does: self-test, kind: option, names: 'bist|aging|(?:lcd)?selftest|test' }
  - { does: LVDS enable, kind: signal, names: lvdsen }
