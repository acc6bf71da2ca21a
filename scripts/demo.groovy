// The world of the example game. Run `knoll demo`, change a number here, and save.
seed 7

def relief = param('relief', 150, 20..300)          // how high the mountains rise
def woods  = param('woods', 0.15, -0.5..0.5)         // higher is more forest

def wild   = simplex(scale: 1100).fbm(octaves: 6).warp(by: simplex(scale: 260), strength: 40)
def lake   = 1 - smoothstep(30, 330, radius.shift(150, -40))        // the flight starts over water
def inland = mix(wild, -0.3, 0.9 * lake)
def ridges = (perlin(scale: 330, seed: 'ridges').ridged(octaves: 6, gain: 0.47) + 1) / 2
def height = 55 * inland + 6 + relief * smoothstep(0.02, 0.55, inland) * ridges ** 2

def mottle = simplex(scale: 36, seed: 'mottle').fbm(octaves: 3, gain: 0.7)
def steep  = smoothstep(0.8, 1.1, height.slope())
def forest = smoothstep(-0.1, 0.1, simplex(scale: 210, seed: 'forest').fbm(octaves: 3) + woods) *
             smoothstep(3, 6, height) * (1 - smoothstep(45, 75, height)) * (1 - steep)

def soil   = (height + height.clamp(0, 60) * 0.25 * mottle).ramp(
        [-22, '#123f66'], [-6, '#3f9aa8'], [-0.5, '#d9d2a2'], [1.8, '#e3d4a0'], [4, '#84a857'],
        [35, '#688f4a'], [70, '#8f9460'], [92, '#948a80'], [104, '#f4f6fa'])
def ground = mix(mix(soil, '#46733a', 0.7 * forest), '#8c8782', steep * (1 - 0.7 * smoothstep(100, 130, height)))

terrain 'land', height: height, color: ground * (1 + 0.12 * mottle), water: 0

scatter 'trees', on: 'land', spacing: 8, where: 0.9 * forest,
        attributes: [size: 9 + 3 * white(seed: 'size')]

// Most rocks lie on the ground; the rest hang in the air.
def afloat = white(seed: 'afloat') > 0.4
scatter 'rocks', on: 'land', spacing: 95, where: 0.55,
        attributes: [size: afloat ? 13 + 6 * white() : 4 + 2 * white(), lift: afloat ? 70 + 25 * white(seed: 'lift') : 0]

// The rings to fly through.
scatter 'rings', on: 'land', spacing: 150, avoid: [rocks: 40],
        attributes: [lift: max(0, -height) + 55 + 20 * white(seed: 'lift')]

def craters = smoothstep(0.15, 0.5, cellular(x, y, z, scale: 0.6))
planet 'rock', radius: 0.85 + 0.3 * simplex(x, y, z, scale: 1.6).fbm(octaves: 3) + 0.15 * craters,
       color: craters.ramp([0, '#5f5650'], [1, '#a2958a'])
