# Model-made translation of the reasons that come of a panel's review.
profile-changed-since-review:
  zh-Hans: '规格文件 {profile} 在 {by} 审核之后被修改过。请在“面板型号”页面重新审核。'
  zh-Hant: '規格檔 {profile} 在 {by} 審核之後被修改過。請在「面板型號」頁面重新審核。'
shown-outside-limit:
  zh-Hans: '{id} 看来超出限值，但未予判定：{serial} 为 {amount}{if others}（另有 {others} 片也超出）{end}，限值为 {limit}。'
  zh-Hant: '{id} 看來超出限值，但未予判定：{serial} 為 {amount}{if others}（另有 {others} 片也超出）{end}，限值為 {limit}。'
shown-only:
  zh-Hans: 以下时间间隔的边沿不确定，未按限值判定：{ids|list}。
  zh-Hant: 以下時間區段的邊緣不確定，未依限值判定：{ids|list}。
removed-in-review:
  zh-Hans: 以下限值在审核面板型号时被移除，未检验：{each ids ；}{ids}（{reasons}）{end}。
  zh-Hant: 以下限值在審核面板型號時被移除，未檢驗：{each ids ；}{ids}（{reasons}）{end}。
