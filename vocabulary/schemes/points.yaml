format: 1

# The usual places for each number of luminance points, by rows from the top left. The datasheet's drawing decides.
points:
  5: '[ [W/4, H/4], [3*W/4, H/4], [W/2, H/2], [W/4, 3*H/4], [3*W/4, 3*H/4] ]'
  9: |-
    [ [W/6, H/6],   [W/2, H/6],   [5*W/6, H/6],
      [W/6, H/2],   [W/2, H/2],   [5*W/6, H/2],
      [W/6, 5*H/6], [W/2, 5*H/6], [5*W/6, 5*H/6] ]
  13: |-
    [ [10, 10],     [W/2, 10],     [W-10, 10],
          [W/4, H/4],    [3*W/4, H/4],
      [10, H/2],    [W/2, H/2],    [W-10, H/2],
          [W/4, 3*H/4],  [3*W/4, 3*H/4],
      [10, H-10],   [W/2, H-10],   [W-10, H-10] ]
