// Fire: a still teardrop of heat, torn apart by noise that rises through it. Press Play in the viewer.
seed 1

def tall  = param('height', 400, 150..600)
def wide  = param('width', 125, 40..400)
def fury  = param('fury', 1, 0..2)                  // 0 is a candle in still air
def speed = param('speed', 150, 0..400)

def up = (200 - y) / tall                           // 0 at the hearth and 1 at the tip, since y grows downward

// Adding time to y scrolls the noise upward. Time as a third coordinate changes it on the way.
def rising = { size, salt -> simplex(x, y + speed * t, t, scale: [size, 2.2 * size, 1.5], seed: salt) }
def sway   = rising(110, 'sway').fbm(octaves: 3)
def licks  = rising(70, 'licks').turbulence(octaves: 4).warp(30 * sway, 0)

def body = 1 - ((x + 70 * fury * up * sway) / wide) ** 2 - 0.75 * up - 45 * min(up - 0.08, 0) ** 2
def heat = body - fury * (0.35 + 1.3 * max(up, 0)) * (licks - 0.12)

def flame = heat.ramp([0, '#000'], [0.1, '#7a1200'], [0.28, '#e04a05'], [0.52, '#ffa01e'], [0.78, '#ffe27a'], [1, '#fffbe6'])
def halo  = exp(-(radius.shift(0, 110) / (1.7 * wide)) ** 2).ramp([0, '#08060a'], [1, '#421406'])

// Sparks are the centres of cells, stretched by their speed.
def spark  = cellular(x + 25 * sway, y + 1.6 * speed * t, scale: [34, 90], seed: 'sparks')
def sparks = (1 - smoothstep(0, 0.055, spark)) * smoothstep(-1.2, 0.2, body) * smoothstep(0.1, 0.4, up)

texture 'fire', halo + flame + mix('#000', '#ffb050', sparks)
