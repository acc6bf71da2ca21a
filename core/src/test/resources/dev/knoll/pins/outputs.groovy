// Every kind of output with every option, and each way that a file spells a value. Add lines; never change one.
seed(-9007199254740993)

def sea = param('sea', 0.1, -0.5..0.5)
def gap = param('gap', 9, 4..20)
def f = perlin(scale: 30, seed: '@home')
def g = simplex(x, y, z, scale: [0.7, 0.9, 1.1], seed: '$5')
def tint = f.ramp([-1, '#036'], [sea, '#d8c89080'], [1, '#fff'])

field "'Höhe'", f * 1e-9 + 0.30000000000000004 * x, range: -2..2
texture 'paint', tint
terrain 'land', height: 20 * (f - sea), color: tint, water: sea, range: -25..25
planet 'globe', radius: 1 + 0.1 * g, color: tint
volume 'cave', density: g - z / 40, color: '#887766'
shape 'rock', radius: 10 + 3 * g, color: tint
scatter 'stones', spacing: 25, method: 'jitter'
scatter 'trees', spacing: gap + 2 * f, method: 'poisson', where: f > -0.3, on: 'land',
        avoid: [stones: 6], attributes: [size: 2 + f, age: 7]
scatter 'cells', spacing: gap, method: 'lloyd'
scatter 'dust', spacing: 5, method: 'random'
