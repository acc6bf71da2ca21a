// Clouds that billow for ever: `loop` makes the last moment meet the first. Press Play in the viewer.
seed 8

def cover  = param('cover', 0.5, 0..1)
def period = param('period', 24, 8..60)             // of the loop, in seconds

// The third coordinate is time, and its scale is how long a cloud lives.
def banks = perlin(x, y, t, scale: [210, 140, 12]).fbm(octaves: 2)
def puffs = perlin(x, y, t, scale: [110, 90, 8], seed: 'puffs').turbulence(octaves: 6)
def cloud = banks + 0.75 * puffs + cover - 0.64

// A cloud is in shadow where there is more of it a short way towards the sun.
def shadow = smoothstep(-0.15, 0.45, cloud.shift(4, 7) + 0.7 * cloud.shift(12, 26) - cloud)
def lit    = shadow.ramp([0, '#fffdf6'], [0.3, '#e9edf5'], [1, '#8fa0c0'])
def sky    = banks.ramp([-0.7, '#3576c8'], [0.4, '#6ca6e2'])

texture 'clouds', mix(sky, lit, smoothstep(-0.04, 0.16, cloud)).loop(period)
field 'opacity', smoothstep(-0.04, 0.16, cloud).loop(period)
