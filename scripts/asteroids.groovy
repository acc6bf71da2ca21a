// Closed outlines. A shape reads its radius around a circle, so its end always meets its start.
// In the viewer, Seeds shows a sheet of variations: click one to keep it.
seed 9

def lumps = param('lumps', 0.3, 0..0.5)             // 0 is a circle
def bays  = param('bays', 0.46, 0.3..0.7)           // higher is a more ragged coast

// A few octaves make a rock. Its colour is an ordinary picture: a dome with craters, lit from the side.
def outline = 170 * (1 + lumps * simplex(scale: 1.7).fbm(octaves: 4, gain: 0.42))
def inward  = { edge -> 1 - radius / edge.at(x: cos(angle), y: sin(angle)) }       // 0 on the outline, 1 at the centre
def crater  = cellular(scale: 105).curve([0, -1], [0.14, -0.85], [0.25, -0.3], [0.3, 0.2], [0.36, 0.05], [0.5, 0])
def relief  = 150 * sqrt(max(1.02 - (1 - inward(outline)) ** 2, 0.001)) +
              17 * crater.fbm(octaves: 3, gain: 0.4, lacunarity: 2.3) + 9 * perlin(scale: 60).fbm(octaves: 5)
def rock    = perlin(scale: 90, seed: 'ore').fbm().ramp([-0.5, '#8d8482'], [0.5, '#cdb9a0'])
shape 'asteroid', radius: outline, color: rock.shade(relief) * 1.15

// Many octaves make a coast. It has no overhangs, since each angle has one radius.
def coast  = 160 * (1 + 0.6 * simplex(scale: 1.5, seed: 'coast').fbm(octaves: 7, gain: bays))
def hills  = 0.5 + 0.7 * perlin(scale: 80, seed: 'hills').fbm(octaves: 5)
def inland = smoothstep(0, 0.55, inward(coast))
def cover  = (inland * hills).ramp([0.003, '#f5e6b5'], [0.02, '#9cc467'], [0.3, '#55964f'], [0.6, '#8f9460'], [0.8, '#d8d0c0'])
shape 'coast', radius: coast, color: cover.shade(36 * hills, strength: 0.8) * 1.2
