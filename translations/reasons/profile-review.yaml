# Model-made translation of the reason that a change after a review gives.
profile-changed-since-review:
  zh-Hans: '规格文件 {profile} 在 {by} 审核之后被修改过。请在“面板型号”页面重新审核。'
  zh-Hant: '規格檔 {profile} 在 {by} 審核之後被修改過。請在「面板型號」頁面重新審核。'
