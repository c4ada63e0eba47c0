format: 1
title: Qualification
description: Every check of every suite, for a new model or a second source.

include: [optical, electrical, signal-levels, power-sequence, interface, mechanical, edid, visual, reliability, ratings]
