// A wind for leaves, smoke or sails. The curl of a field blows along its contours, so nothing that rides it bunches up.
seed 4

def size   = param('size', 260, 80..600)            // of an eddy
def breeze = param('breeze', 0.6, -3..3)            // a steady wind to the right, on top of the eddies

def pressure = size * perlin(x, y, t, scale: [size, size, 20]).fbm(octaves: 2, gain: 0.35)
def windX    = pressure.curlX() + breeze
def windY    = pressure.curlY()
def speed    = sqrt(windX ** 2 + windY ** 2)

// To see it, scatter specks and smear them: each turn of the loop carries the trails one step downwind.
def specks = 1 - smoothstep(0.05, 0.2, cellular(scale: 11, seed: 'specks'))
def stride = 2 / (speed + 0.1)
def trails = specks
16.times { trails = specks + 0.93 * trails.warp(-stride * windX, -stride * windY) }

def air = speed.ramp([0, '#151a45'], [0.6, '#1b5484'], [1.2, '#239a92'], [1.8, '#b5c25a'], [2.4, '#f08a4b'])

texture 'wind', mix(air, '#ffffff', 0.8 * (1 - exp(-0.8 * trails)))
field 'x', windX, range: -2.5..2.5                  // a game samples these two
field 'y', windY, range: -2.5..2.5
