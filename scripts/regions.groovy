// A political map. Countries are Voronoi cells, and one warp turns their straight borders into rivers and ridges.
seed 12

def size   = param('size', 72, 30..200)             // of a country
def wiggle = param('wiggle', 30, 0..70)             // 0 shows the plain cells
def sea    = param('sea', 0.28, 0..1)               // the share of cells under water

// The same warp goes on every part, so that all of them agree on where a border is.
def rough = { f -> f.warp(by: perlin(scale: 60).fbm(octaves: 4), strength: wiggle) }
def id     = rough(cellular(scale: size, returns: 'id'))
def border = rough(cellular(scale: size, returns: 'edge')) * size

// `perCell` reads a field at each cell's centre, so a country is all land or all sea.
def dry = rough(perlin(scale: 170, seed: 'seas').uniform().perCell(scale: size)) > sea

def ink   = floor(3.5 * (id + 1)).ramp([0, '#d9776a'], [1, '#e8a857'], [2, '#dcc95c'], [3, '#8fb86a'],
                                       [4, '#62ad9a'], [5, '#a88bc0'], [6, '#d98fa6'])
def wash  = mix('#f7eed8', ink, 0.42 + 0.58 * exp(-border / 6))     // deepest at the border, as on old maps
def land  = mix('#4a3b30', wash, smoothstep(0.2, 1.3, border))
def water = mix('#8dbac9', '#b5d5d8', (sin(y + 3 * perlin(scale: 30)) + 1) / 2)
def paper = 1 + 0.05 * perlin(scale: 24, seed: 'paper').fbm(octaves: 5, gain: 0.8)

texture 'regions', (dry ? land : water) * paper
field 'id', id
