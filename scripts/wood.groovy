// Wood is a solid: rings around a trunk that runs along x. A board is a slice through it.
seed 6

def rings = param('rings', 5, 2..16)                // a year's growth
def width = param('width', 73, 40..256)             // of a board

def wobble = 14 * perlin(x, y, z, scale: [320, 60, 60]).fbm(octaves: 3, gain: 0.4)
def age    = (sqrt(y * y + z * z) + wobble) / rings
def year   = fract(age + 0.8 * perlin(age, scale: 2.5))         // some years are better than others
def pores  = perlin(x, y, z, scale: [26, 1.3, 1.3], seed: 'pores').fbm(octaves: 2)
def trunk  = year.ramp([0, '#b47c45'], [0.12, '#d6a468'], [0.6, '#c68f55'], [0.9, '#935c2f'], [1, '#b47c45']) *
             (1 + 0.16 * pores)

// Each board gets its own random numbers, which choose where in the trunk it was sawn.
def row    = floor(y / width)
def along  = x / (4.5 * width) + white(row, seed: 'stagger')
def chance = { salt -> white(along, row, seed: salt) }
def across = (fract(y / width) - 0.5) * width
def board  = trunk.at(x: x + 5000 * chance('x'), y: across + 25 * chance('y'),
                      z: 42 + (fract(along) - 0.5) * 40 * chance('tilt'))

def edge  = width * min(0.5 - abs(across) / width, 4.5 * (0.5 - abs(fract(along) - 0.5)))
def joint = 0.35 + 0.65 * smoothstep(0, 2, edge)

texture 'floor', board * joint * (0.95 + 0.13 * chance('tone'))
texture 'log', trunk.at(x: 0, y: x / 2, z: y / 2)
