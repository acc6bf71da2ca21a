// Lava: noise read at places that are pushed about by noise, which is itself pushed about.
seed 5

def swirl = param('swirl', 110, 0..250)             // 0 shows the plain noise underneath
def heat  = param('heat', 0, -0.2..0.2)

def plain = perlin(scale: 200).fbm(octaves: 5)
def once  = plain.warp(by: plain.reseed('first'), strength: swirl)
def twice = plain.reseed('rock').warp(by: once, strength: 1.4 * swirl)

// The melt shows in the folds, where the noise crosses 0. The rest has cooled to a crust.
def depth = abs(twice)
def glow  = 0.3 + heat - 1.9 * depth + 0.45 * once
def melt  = glow.ramp([-0.25, '#000'], [0, '#4a0802'], [0.14, '#c42404'], [0.27, '#ff8a10'], [0.42, '#ffe680'], [0.6, '#fffbe8'])
def crust = shade('#3a3236', 40 * depth) * (1 - smoothstep(-0.15, 0.15, glow))

texture 'lava', crust + melt                        // colours add as light does
field 'once', once, range: -0.5..0.5
field 'twice', twice, range: -0.5..0.5
