# Where luminance is read, and how makers number the points. docs/reference/schemes.md says how one is chosen.
format: 1

# Words on a page that shows the points.
captions: (test|measur(ing|ement|ed)) (points?|locations?|positions?)|points? positions?|\d+ ?points
# Words that give the number of the centre point.
centre: (?:cr cr|lc l|cent(?:er|re) point) (\d{1,2})(?! points?)

# The points of each set, row by row. x and y are the distances of its outer points from the edges.
layouts:
  5:
    - [[x, y], [W-x, y]]
    - [[W/2, H/2]]
    - [[x, H-y], [W-x, H-y]]
  9:
    - [[x, y], [W/2, y], [W-x, y]]
    - [[x, H/2], [W/2, H/2], [W-x, H/2]]
    - [[x, H-y], [W/2, H-y], [W-x, H-y]]
  13:
    - [[x, y], [W/2, y], [W-x, y]]
    - [[W/4, H/4], [3*W/4, H/4]]
    - [[x, H/2], [W/2, H/2], [W-x, H/2]]
    - [[W/4, 3*H/4], [3*W/4, 3*H/4]]
    - [[x, H-y], [W/2, H-y], [W-x, H-y]]

# The distances from the edges that each set may have. The first is used unless the drawing's labels show only another.
distances:
  5: [1/4, 1/6, 1/10]
  9: [1/6, 1/9, 1/10, 1/8, 10 mm]
  13: [10 mm, 1/10]

# Each set's numbers, in the order of its layout. The first numbering is used where nothing speaks for another.
numberings:
  - title: by rows from the top left
    source: AUO's drawings of 5 and 13 points, and Samsung's of 9.
    numbers:
      5: [1, 2, 3, 4, 5]
      9: [1, 2, 3, 4, 5, 6, 7, 8, 9]
      13: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]

  - title: from the centre
    source: The drawings of Innolux and LG Display, in which the five are points 1 to 5 of the thirteen.
    makers: { 5: [Innolux, LG Display], 13: [Innolux, LG Display] }
    words: { 13: l ?1 (l ?2 )?(l ?3 l ?4 )?l ?5 }
    numbers:
      5: [2, 3, 1, 4, 5]
      9: [2, 3, 4, 5, 1, 6, 7, 8, 9]
      13: [6, 7, 8, 2, 3, 9, 1, 10, 4, 5, 11, 12, 13]

  - title: by rows from the bottom right
    source: Samsung's drawing of 13 points.
    makers: { 5: [Samsung], 13: [Samsung] }
    numbers:
      5: [5, 4, 3, 2, 1]
      9: [9, 8, 7, 6, 5, 4, 3, 2, 1]
      13: [13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]

  - title: with the centre last
    source: No drawing was seen. It is proposed only where a datasheet's own numbers or words show it.
    numbers:
      5: [1, 2, 5, 3, 4]
