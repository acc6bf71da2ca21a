// A planet. Its fields are 3D and are read on a sphere of radius 1, so there is no seam, and no pinch at the poles.
seed 14

def sea    = param('sea', -0.02, -0.3..0.3)
def ice    = param('ice', 0.08, 0..0.6)
def relief = param('relief', 0.06, 0..0.2)          // far more than any real planet's

def noise = { size, salt -> perlin(x, y, z, scale: size, seed: salt) }

def plates = noise(0.9, 'plates').fbm(octaves: 7, gain: 0.54).warp(by: noise(0.6, 'drift'), strength: 0.2) - sea
def ranges = (noise(0.4, 'ranges').ridged(octaves: 4) + 1) / 2
def land   = plates + 0.5 * smoothstep(0.02, 0.25, plates) * ranges ** 3

// z is the sine of the latitude. Deserts lie in two belts beside the equator, and the cold grows towards the poles.
def arid = exp(-((abs(z) - 0.38) / 0.2) ** 2) + 1.6 * noise(0.5, 'rain').fbm(octaves: 5, gain: 0.6)
def cold = abs(z) + 0.25 * max(land, 0) + 0.14 * noise(0.25, 'frost').fbm(octaves: 5, gain: 0.6)

def ocean  = land.ramp([-0.35, '#0a2454'], [-0.08, '#14508c'], [-0.02, '#2387ad'], [0, '#5cc2c4'])
def plains = arid.ramp([-0.2, '#27633a'], [0.35, '#5f9443'], [0.65, '#b3ac5e'], [0.95, '#e0c084'])
def ground = mix(plains, land.ramp([0.3, '#7d6c58'], [0.46, '#94897f'], [0.56, '#ffffff']), smoothstep(0.18, 0.36, land))
def frozen = smoothstep(0, 0.015, cold - 1.04 + ice)

planet 'planet', radius: 1 + relief * max(land, 0), color: mix(land > 0 ? ground : ocean, '#f2f7fc', frozen)
