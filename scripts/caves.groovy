// Ground that a height map cannot hold: overhangs, arches and tunnels. A volume is solid where its density is above 0.
seed 3

def overhang = param('overhang', 42, 0..70)         // 0 is an ordinary landscape
def bore     = param('bore', 0.12, 0..0.3)          // how wide the tunnels are

def noise = { size, salt -> perlin(x, y, z, scale: size, seed: salt) }

// Height minus z is plain ground. Noise that also changes with z pushes it out over itself.
def ground = 46 * perlin(scale: 90) + overhang * noise([52, 52, 24], 'crags').fbm(octaves: 3, gain: 0.3) + 34 - z

// A 3D noise is 0 on a winding sheet. Two sheets cross in a winding line, and a tunnel is all that is near that line.
def offLine = sqrt(noise([80, 80, 64], 'one') ** 2 + noise([80, 80, 64], 'other') ** 2)
def tunnels = 60 * (offLine - bore)
def density = smoothMax(smoothMin(ground, tunnels, 4), -56 - z, 4)      // no tunnel goes through the bedrock

// Strata in the rock, a glow on the tunnels' walls, and grass on what faces the sky.
def strata = perlin(z + 7 * noise(60, 'folds'), scale: 14).fbm(octaves: 2)
        .ramp([-0.6, '#8a4f38'], [-0.1, '#c07f52'], [0.2, '#dcae7c'], [0.6, '#f0d9b0'])
def walls  = mix(strata, '#2a6f7a', 0.85 * (1 - smoothstep(0, 3, tunnels)) * smoothstep(4, 14, ground))
def grassy = smoothstep(0.1, 0.5, -ground.derivative(z) - 0.8 * ground.slope()) * (1 - smoothstep(2, 4, ground))

// Only the sign matters to a mesh. The clamp gives a picture of a slice its black and its white.
volume 'caves', density: density.clamp(-8, 8), color: mix(walls, '#6fa045', grassy)
