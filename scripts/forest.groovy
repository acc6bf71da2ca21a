// A lake country with villages, rocks and trees. Each layer keeps clear of those before it, across any chunk border.
seed 5

def woods   = param('woods', 0.1, -0.5..0.5)        // higher is more forest
def settled = param('settled', 0.7, 0..1)           // the chance that a good site is built on

def land   = perlin(scale: 190).eroded(octaves: 6, erosion: 0.5) + 0.17
def height = land.curve([-1, -30], [0, 0], [0.2, 6], [1, 75])
def steep  = smoothstep(0.45, 0.8, height.slope())

// A village is a patch around the centre of a large cell. Houses stand on those parts of it that are low and dry.
def square  = cellular(scale: 170, seed: 'villages')
def village = (1 - smoothstep(0.18, 0.26, square)) * (cellular(scale: 170, seed: 'villages', returns: 'id') < 2 * settled - 1)
def lowland = height > 1 && height < 14
def thick   = smoothstep(-0.15, 0.25, perlin(scale: 130, seed: 'woods').fbm(octaves: 3) + woods) * smoothstep(0.2, 0.35, square)

def grass  = height.ramp([-9, '#1d4f6e'], [-1, '#5aa5a5'], [0.3, '#dccf9c'], [1.2, '#93b85c'], [16, '#7aa34e'], [36, '#a5a56c'])
def ground = mix(mix(mix(grass, '#476f38', 0.8 * thick * smoothstep(1, 2, height)), '#c9b583', 0.8 * village * lowland), '#8f887e', steep)
terrain 'valley', height: height, color: ground, water: 0, range: -15..50

// `where:` is the chance to keep a point. In the viewer, a layer's name picks its model, and `size` scales it.
scatter 'houses', on: 'valley', spacing: 10, method: 'lloyd', where: village * lowland

scatter 'rocks', on: 'valley', spacing: 9, where: (0.03 + 0.7 * steep) * (height > -1), avoid: [houses: 12],
        attributes: [size: 0.9 + 0.5 * white(seed: 'rocks')]

// The spacing is a field: dense woods thin out to lone trees, and those are smaller high up.
scatter 'trees', on: 'valley', spacing: mix(20, 5, thick), where: (height > 1.5) * (1 - steep),
        avoid: [houses: 10, rocks: 4],
        attributes: [size: (0.6 + 0.75 * thick) * (1 + 0.25 * white(seed: 'trees')) - height / 120]
