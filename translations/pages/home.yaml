# Model-made translations of the home page.
Inspect a lot: { zh-Hans: 检验一个批次, zh-Hant: 檢驗一個批次 }
Measure at the station: { zh-Hans: 在工位测量, zh-Hant: 在檢驗站量測 }
'Step by step, with instruments or by typing':
  { zh-Hans: 逐步操作，可用仪器或手动输入, zh-Hant: 逐步操作，可用儀器或手動輸入 }
Start a lot without files: { zh-Hans: 先建批次，暂无文件, zh-Hant: 先建立批次，暫無檔案 }
'See the sample size now, and add files later':
  { zh-Hans: 先查看样本量，稍后再添加文件, zh-Hant: 先查看樣本數，稍後再加入檔案 }
Add a panel: { zh-Hans: 添加面板型号, zh-Hant: 新增面板型號 }
From the PDF of its datasheet: { zh-Hans: 从规格书 PDF 导入, zh-Hant: 從規格書 PDF 匯入 }
New here? Try two example lots: { zh-Hans: 初次使用？试试两个示例批次, zh-Hant: 初次使用？試試兩個範例批次 }
'One is accepted and one is rejected. Their data is simulated, and never counts in the history of real lots.':
  {
    zh-Hans: 一批接收，一批拒收。它们是模拟数据，不会计入真实批次的历史统计。,
    zh-Hant: 一批允收，一批拒收。它們是模擬資料，不會計入實際批次的歷史統計。,
  }
Add the example lots: { zh-Hans: 添加示例批次, zh-Hant: 加入範例批次 }
Search: { zh-Hans: 搜索, zh-Hant: 搜尋 }
'Search by lot, serial, supplier, panel or purchase order':
  { zh-Hans: 按批次、序列号、供应商、面板型号或采购订单搜索, zh-Hant: 依批次、序號、供應商、面板型號或採購單搜尋 }
Lots in progress: { zh-Hans: 进行中的批次, zh-Hant: 進行中的批次 }
No lot is waiting to be sealed.: { zh-Hans: 没有待封存的批次。, zh-Hant: 沒有待封存的批次。 }
Cannot be read: { zh-Hans: 无法读取, zh-Hant: 無法讀取 }
Changed after sealing: { zh-Hans: 封存后有改动, zh-Hant: 封存後有變更 }
Older lots are not listed. Search for them.:
  { zh-Hans: 较早的批次未列出，请搜索。, zh-Hant: 較早的批次未列出，請搜尋。 }
Verdicts: { zh-Hans: 判定结果, zh-Hant: 判定結果 }
Recent verdicts: { zh-Hans: 最近的判定, zh-Hant: 最近的判定 }
'{count} units': { zh-Hans: '{count} 片', zh-Hant: '{count} 片' }
Report: { zh-Hans: 报告, zh-Hant: 報告 }
'{count} more in the history': { zh-Hans: '历史记录中还有 {count} 条', zh-Hant: '歷史記錄中還有 {count} 筆' }
