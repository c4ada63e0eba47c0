# A test profile. The rules are those of the maker; the panel, and figures marked "made up", are invented.
format: 1
name: innolux-edp
extends: innolux-lvds.yaml
limits:
  uniformity13: { min: 67, source: optical, reason: The eDP panel also limits the thirteen points. }
