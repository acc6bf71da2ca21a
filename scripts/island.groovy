// An island whose biomes follow from two fields: how high a place is, and how wet.
seed 3

def sea  = param('sea', 0, -0.2..0.3)               // higher floods the lowlands
def rain = param('rain', 0, -0.5..0.5)              // from desert to jungle

// Noise on a dome: whatever the seed, all that is far from the centre lies under water.
def hills  = perlin(scale: 170).fbm(octaves: 7).warp(by: perlin(scale: 90, seed: 'bays'), strength: 22)
def crests = perlin(scale: 110, seed: 'crests').ridged(octaves: 5)
def base   = 0.75 * hills + 0.42 - 0.5 * (radius / 215) ** 2 - sea
def land   = (base + 0.3 * smoothstep(0.1, 0.6, base) * (crests + 0.6)).clamp(-0.5, 1.2)
def height = land.curve([-0.5, -22], [0, 0], [0.25, 9], [1.2, 75])          // gentle shores, steep peaks

// One ramp of heights for dry country and one for wet. Moisture blends them.
def moisture = simplex(scale: 210, seed: 'moisture').fbm(octaves: 5, gain: 0.6) + rain
def dry = land.ramp([0.03, '#f0e2b0'], [0.07, '#dcc884'], [0.25, '#b9b465'],        // beach, desert, steppe
                    [0.5, '#b08d5c'], [0.72, '#8c7b6e'], [0.86, '#ffffff'])         // scrub, rock, snow
def wet = land.ramp([0.025, '#f0e2b0'], [0.05, '#86bb58'], [0.2, '#3f8a45'],        // beach, meadow, jungle
                    [0.5, '#2c6146'], [0.66, '#7f8578'], [0.76, '#ffffff'])         // pines, tundra, snow
def water  = land.ramp([-0.5, '#123a66'], [-0.2, '#1a6494'], [-0.06, '#3fb3bd'], [-0.008, '#a5e3d2'], [0, '#ffffff'])
def biomes = land > 0 ? mix(dry, wet, smoothstep(-0.2, 0.05, moisture)) : water

terrain 'island', height: height, color: biomes, water: 0, range: -22..75
texture 'map', biomes.shade(max(height, 0)) * 1.2
field 'moisture', moisture, range: -0.7..0.7
