# Model-made translations.
file-not-placed:
  zh-Hans: '{name} 已拖入，但尚未归类。请指定它属于哪片样品、是什么类型，或将其设为不予判定。'
  zh-Hant: '{name} 已拖入，但尚未歸類。請指定它屬於哪片樣品、是什麼類型，或將其設為不予判定。'
