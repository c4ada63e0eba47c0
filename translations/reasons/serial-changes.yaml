# Model-made translations of what is said of a serial that was corrected or voided.
serial-corrected:
  zh-Hans: '{by} 于 {at} 将 {serial} 更正为 {to}：{reason}'
  zh-Hant: '{by} 於 {at} 將 {serial} 更正為 {to}：{reason}'
unit-voided:
  zh-Hans: '{by} 于 {at} 作废了 {serial}：{reason}'
  zh-Hant: '{by} 於 {at} 作廢了 {serial}：{reason}'
had-failed:
  zh-Hans: '（它曾有不合格项：{ids|list 6}。）'
  zh-Hant: '（它曾有不合格項目：{ids|list 6}。）'
voided-after-failing:
  zh-Hans: '以下样品不合格后被作废，未计入本判定：{serials|list}。'
  zh-Hant: '以下樣品不合格後被作廢，未計入本判定：{serials|list}。'
