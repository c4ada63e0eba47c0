# Model-made translations.
file-not-placed:
  zh-Hans: '{name} 已拖入，但尚未归类。请指定它属于哪片样品、是什么类型，或将其设为不予判定。'
  zh-Hant: '{name} 已拖入，但尚未歸類。請指定它屬於哪片樣品、是什麼類型，或將其設為不予判定。'
files-not-placed:
  zh-Hans: '{count} 个拖入的文件尚未归类：{names|list 8 count}。请逐一归类，或设为不予判定。'
  zh-Hant: '{count} 個拖入的檔案尚未歸類：{names|list 8 count}。請逐一歸類，或設為不予判定。'
