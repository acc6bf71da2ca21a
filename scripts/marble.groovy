// Marble: straight bands, bent by noise until they wander like veins.
seed 2

def spacing = param('spacing', 170, 60..500)        // between the main veins
def chaos   = param('chaos', 3.2, 0..8)             // 0 leaves them straight

// Each call gives a family of veins: 0 along a vein, rising to 1 between two.
def veins = { size, direction, salt ->
    def bend = perlin(scale: 1.2 * size, seed: salt).fbm(octaves: 7, gain: 0.55)
    abs(sin(PI * x / size + chaos * bend)).rotate(direction)
}
def bold = veins(spacing, 0.7, 'bold')
def fine = veins(spacing / 2.2, 1.2, 'fine')

// Veins swell and fade along their length, and stain the stone around them.
def swell = smoothstep(-0.5, 0.5, perlin(scale: 130, seed: 'swell').fbm(octaves: 3))
def vein  = exp(-bold / (0.015 + 0.09 * swell))
def hair  = exp(-fine / 0.045) * (1 - swell)
def stain = exp(-bold / 0.4) * (0.3 + 0.7 * swell) + 0.3 * perlin(scale: 40, seed: 'stain').fbm(octaves: 5, gain: 0.7)

def polish = { stone, cloud, thin, thick -> mix(mix(mix(stone, cloud, stain.clamp(0, 1)), thin, hair), thick, vein) }

texture 'white', polish('#f6f4f0', '#a9aeb6', '#8d8578', '#3c414c')
texture 'green', polish('#0b221f', '#2f6b5a', '#9cc4b2', '#f3d58a')
