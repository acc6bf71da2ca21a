// The net of light on the floor of a pool: the borders of cells, bent by ripples. Press Play in the viewer.
seed 3

def size   = param('size', 85, 30..200)
def ripple = param('ripple', 0.16, 0..0.4)          // 0 shows the straight-sided cells
def prism  = param('prism', 1.2, 0..4)              // how far the colours part

def waves = simplex(x, y, t, scale: [1.1 * size, 1.1 * size, 3]).fbm(octaves: 2, gain: 0.3)

// The nearest point is as far as the second nearest on a border, and only there.
def cells = { returns -> cellular(x, y, t, scale: [size, size, 6], returns: returns) }
def near  = cells('f1') / cells('f2')
def net   = (0.6 * near ** 16 + 0.4 * near ** 4).warp(by: waves, strength: ripple * size)
def light = net.fbm(weights: [1, 0.4], lacunarity: 1.7)         // a second, fainter net

// Water bends blue more than red, so each channel reads the light at a slightly different place.
def water = perlin(scale: 300, seed: 'depth').fbm(octaves: 2).ramp([-0.6, '#045a86'], [0.6, '#109aa8'])
texture 'caustics', water + rgb(light.shift(prism, 0), 0.85 * light, 0.7 * light.shift(-prism, 0))
