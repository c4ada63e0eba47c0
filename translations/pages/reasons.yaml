# Model-made translations of the words that join the parts of a reason, and of the faults of a disk.
or: { zh-Hans: 或, zh-Hant: 或 }
'{list} and {others} others': { zh-Hans: '{list} 及另外 {others} 项', zh-Hant: '{list} 及另外 {others} 項' }
'"{quoted}"': { zh-Hans: '“{quoted}”', zh-Hant: '「{quoted}」' }
'{id} "{text}" at {where}': { zh-Hans: '{where} 的 {id}“{text}”', zh-Hant: '{where} 的 {id}「{text}」' }
