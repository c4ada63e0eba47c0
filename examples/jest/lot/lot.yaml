# SIMULATED: no real panel was measured. Raise a weight above 235 g, or clear a cell, to see a test fail.
lot: SIM-JEST
profile: B116XW01-V0
suites: [mechanical]
simulated: true
