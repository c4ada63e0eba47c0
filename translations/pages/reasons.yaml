# Model-made translations of the words that join the parts of a reason, and of the faults of a disk.
or: { zh-Hans: 或, zh-Hant: 或 }
and {others} others: { zh-Hans: '及另外 {others} 项', zh-Hant: '及另外 {others} 項' }
'"{quoted}"': { zh-Hans: '“{quoted}”', zh-Hant: '「{quoted}」' }
'{id} "{text}" at {where}': { zh-Hans: '{where} 的 {id}“{text}”', zh-Hant: '{where} 的 {id}「{text}」' }
'panelcheck had an internal error: {message}':
  zh-Hans: panelcheck 发生内部错误：{message}
  zh-Hant: panelcheck 發生內部錯誤：{message}
Not saved to {path}. {advice}:
  zh-Hans: 未能保存到 {path}。{advice}
  zh-Hant: 未能儲存到 {path}。{advice}
Not saved. {advice}:
  zh-Hans: 未能保存。{advice}
  zh-Hant: 未能儲存。{advice}
The disk is full. Make room, then try again.:
  zh-Hans: 磁盘已满。请腾出空间后重试。
  zh-Hant: 磁碟已滿。請騰出空間後再試一次。
Another program holds the file. Close it there, then try again.:
  zh-Hans: 文件被其他程序占用。请在该程序中关闭它后重试。
  zh-Hant: 檔案正由其他程式使用。請在該程式中關閉它後再試一次。
Permission is denied. Check the permissions, then try again.:
  zh-Hans: 没有权限。请检查权限后重试。
  zh-Hant: 沒有權限。請檢查權限後再試一次。
Permission is denied, or another program holds the file. Fix that, then try again.:
  zh-Hans: 没有权限，或文件被其他程序占用。请解决后重试。
  zh-Hant: 沒有權限，或檔案正由其他程式使用。請排除後再試一次。
The drive is read-only. Make it writable, then try again.:
  zh-Hans: 驱动器是只读的。请改为可写后重试。
  zh-Hant: 磁碟機是唯讀的。請改為可寫入後再試一次。
The folder has gone. Connect its drive, then try again.:
  zh-Hans: 文件夹不见了。请连接其所在的驱动器后重试。
  zh-Hant: 資料夾不見了。請連接其所在的磁碟機後再試一次。
The disk reports {code}. Fix that, then try again.:
  zh-Hans: 磁盘报告 {code}。请解决后重试。
  zh-Hant: 磁碟回報 {code}。請排除後再試一次。
Lot details: { zh-Hans: 批次信息, zh-Hant: 批次資訊 }
