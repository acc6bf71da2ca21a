// Mountains that look worn. `eroded` leaves detail off steep ground, so flanks are smooth and crests are craggy.
seed 2

def relief   = param('relief', 150, 40..240)
def erosion  = param('erosion', 0.8, 0..3)          // 0 is plain fbm
def snowline = param('snowline', 0.47, 0..1)

// The faces of cells meet in sharp ridges, and ridges in horns, as where glaciers have dug from all sides.
def worn   = perlin(scale: 240).eroded(octaves: 7, erosion: erosion)
def horns  = cellular(scale: 130).fbm(octaves: 4, gain: 0.38).warp(by: perlin(scale: 70).fbm(octaves: 2), strength: 12)
def massif = max(worn + 0.42, 0)
def land   = massif * (0.1 + 1.6 * horns) - 0.11
def height = relief * land

// Neither trees nor snow hold on a cliff. A little noise frays the lines between them.
def steep  = height.slope()
def level  = land + 0.07 * perlin(scale: 12, seed: 'fray').fbm(octaves: 3, gain: 0.7)
def green  = level.ramp([0, '#93b45e'], [0.08, '#4c8043'], [0.2, '#35603c'], [0.3, '#78864c'], [0.4, '#978c6c'])
def rock   = level.ramp([0.1, '#8a8272'], [0.5, '#62656f'])
def bare   = smoothstep(0.9, 1.3, steep + 1.5 * level - 0.2)
def snow   = smoothstep(0, 0.04, level - snowline + 0.12 * (1.4 - steep))
def ground = land < 0 ? land.ramp([-0.08, '#1f5f80'], [0, '#62b5b5']) : mix(mix(green, rock, bare), '#f7f9ff', snow)

terrain 'mountains', height: height, color: ground, water: 0, range: -20..160
texture 'map', ground.shade(max(height, 0)) * 1.2
