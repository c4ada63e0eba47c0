# Model-made translations of the words that every page uses.
Home: { zh-Hans: 首页, zh-Hant: 首頁 }
Station: { zh-Hans: 工位, zh-Hant: 檢驗站 }
Panels: { zh-Hans: 面板型号, zh-Hant: 面板型號 }
Bench: { zh-Hans: 仪器, zh-Hant: 儀器 }
History: { zh-Hans: 历史记录, zh-Hant: 歷史記錄 }
Language: { zh-Hans: 语言, zh-Hant: 語言 }
Pages: { zh-Hans: 页面, zh-Hant: 頁面 }
SIMULATED: { zh-Hans: 模拟数据, zh-Hant: 模擬資料 }
No real panel is being measured: { zh-Hans: 未测量真实面板, zh-Hant: 未量測實體面板 }
This page needs JavaScript. Turn it on.:
  { zh-Hans: 此页面需要 JavaScript，请将其启用。, zh-Hant: 此頁面需要 JavaScript，請將其啟用。 }
Translated by a model: { zh-Hans: 译文由 AI 模型生成，以英文为准, zh-Hant: 譯文由 AI 模型產生，以英文為準 }
pass: { zh-Hans: 合格, zh-Hant: 合格 }
fail: { zh-Hans: 不合格, zh-Hant: 不合格 }
incomplete: { zh-Hans: 未能判定, zh-Hant: 未能判定 }
info: { zh-Hans: 参考, zh-Hant: 參考 }
accept: { zh-Hans: 接收, zh-Hant: 允收 }
reject: { zh-Hans: 拒收, zh-Hant: 拒收 }
Cancel: { zh-Hans: 取消, zh-Hant: 取消 }
Loading…: { zh-Hans: 正在加载…, zh-Hant: 載入中… }
panelcheck is not running, so that may not have been saved. Start it again.:
  zh-Hans: panelcheck 未在运行，刚才的操作可能没有保存。请重新启动。
  zh-Hant: panelcheck 未在執行，剛才的操作可能沒有儲存。請重新啟動。
That lot is no longer there.: { zh-Hans: 该批次已不存在。, zh-Hant: 該批次已不存在。 }
panelcheck does not understand this request. Reload the page.:
  zh-Hans: panelcheck 无法识别此请求。请刷新页面。
  zh-Hant: panelcheck 無法辨識此要求。請重新整理頁面。
