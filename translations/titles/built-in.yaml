# Model-made translations of the titles that the code makes. src/language/title-text.ts says what fills each {name}.
Luminance at point {number} of {count}:
  { zh-Hans: '第 {number} 点亮度（共 {count} 点）', zh-Hant: '第 {number} 點亮度（共 {count} 點）' }
markers for the {count} points: { zh-Hans: '{count} 个测量点的标记', zh-Hant: '{count} 個量測點的標記' }
mosaic {size}: { zh-Hans: '{size} 棋盘格', zh-Hant: '{size} 棋盤格' }
'{title}, with the spot marked': { zh-Hans: '{title}（已标出测量点）', zh-Hant: '{title}（已標出量測點）' }
'{title} (black to white)': { zh-Hans: '{title}：黑到白', zh-Hant: '{title}：黑到白' }
'{title} (white to black)': { zh-Hans: '{title}：白到黑', zh-Hant: '{title}：白到黑' }
'{title}, on {pattern}': { zh-Hans: '{title}（{pattern}画面）', zh-Hant: '{title}（{pattern}畫面）' }
'{title}, at full brightness': { zh-Hans: '{title}（最大亮度）', zh-Hant: '{title}（最大亮度）' }
'{title}, then {pattern}': { zh-Hans: '{title}，然后{pattern}', zh-Hant: '{title}，接著{pattern}' }
'{title}, {place}': { zh-Hans: '{title}（{place}）', zh-Hant: '{title}（{place}）' }
'{title}, {pattern}': { zh-Hans: '{title}、{pattern}', zh-Hant: '{title}、{pattern}' }
'{name} {title}': { zh-Hans: '{name} {title}', zh-Hant: '{name} {title}' }

# Places
left: { zh-Hans: 左, zh-Hant: 左 }
right: { zh-Hans: 右, zh-Hant: 右 }
top: { zh-Hans: 上, zh-Hant: 上 }
bottom: { zh-Hans: 下, zh-Hant: 下 }

# Patterns
white: { zh-Hans: 白色, zh-Hant: 白色 }
black: { zh-Hans: 黑色, zh-Hant: 黑色 }
red: { zh-Hans: 红色, zh-Hant: 紅色 }
green: { zh-Hans: 绿色, zh-Hant: 綠色 }
blue: { zh-Hans: 蓝色, zh-Hant: 藍色 }
cyan: { zh-Hans: 青色, zh-Hant: 青色 }
yellow: { zh-Hans: 黄色, zh-Hant: 黃色 }
magenta: { zh-Hans: 品红色, zh-Hant: 洋紅色 }
cyan at level 48: { zh-Hans: L48 青色, zh-Hant: L48 青色 }
yellow at level 48: { zh-Hans: L48 黄色, zh-Hant: L48 黃色 }
magenta at level 48: { zh-Hans: L48 品红色, zh-Hant: L48 洋紅色 }
grey: { zh-Hans: 灰色, zh-Hant: 灰色 }
grey with a black box: { zh-Hans: 灰底黑框, zh-Hant: 灰底黑框 }
mosaic: { zh-Hans: 棋盘格, zh-Hant: 棋盤格 }
black and white in turn: { zh-Hans: 黑白交替, zh-Hant: 黑白交替 }
dot: { zh-Hans: 点阵, zh-Hant: 點陣 }
vertical stripes: { zh-Hans: 竖条纹, zh-Hant: 垂直條紋 }
horizontal stripes: { zh-Hans: 横条纹, zh-Hant: 水平條紋 }
colour bars: { zh-Hans: 彩条, zh-Hant: 彩色條紋 }
grey scale: { zh-Hans: 灰阶, zh-Hant: 灰階 }

# Conditions
Ambient temperature: { zh-Hans: 环境温度, zh-Hant: 環境溫度 }
Warm-up: { zh-Hans: 预热时间, zh-Hant: 暖機時間 }
Relative humidity: { zh-Hans: 相对湿度, zh-Hant: 相對濕度 }
Room light: { zh-Hans: 环境照度, zh-Hant: 環境照度 }

# Signals
Video: { zh-Hans: 视频信号, zh-Hant: 視訊訊號 }
Light: { zh-Hans: 光信号, zh-Hant: 光訊號 }
Clock: { zh-Hans: 时钟, zh-Hant: 時脈 }

# Plots of captures, and their lanes
Levels: { zh-Hans: 电平, zh-Hant: 準位 }
Response time: { zh-Hans: 响应时间, zh-Hant: 反應時間 }
Video timing: { zh-Hans: 视频时序, zh-Hant: 視訊時序 }
One line: { zh-Hans: 一行, zh-Hant: 一條掃描線 }
One frame: { zh-Hans: 一帧, zh-Hant: 一幀 }
Sensor: { zh-Hans: 传感器, zh-Hant: 感測器 }
Cleaned: { zh-Hans: 滤波后, zh-Hant: 濾波後 }
