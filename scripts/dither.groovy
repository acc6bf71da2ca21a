// Dithering draws shades with a few inks, by comparing each pixel with a threshold of its own.
// On the left the thresholds are white noise, which clumps. On the right they are blue noise, which spreads evenly.
seed 2

def inks  = param('inks', 4, 2..8)
def pixel = param('pixel', 2, 1..8)                 // the size of a dot

// Something to draw, in shades from 0 to 1: a low sun, and ranges of hills that fade into the haze.
def sun   = radius.shift(0, -50)
def scene = max(sun < 62, 0.3 + 0.62 * exp(-sun / 170) + y / 1100)
for (i in 1..4) {
    def skyline = 62 * i - 62 + 55 * perlin(x, scale: 150 + 30 * i, seed: i).fbm(octaves: 5)
    scene = y > skyline ? 0.6 - 0.15 * i + (y - skyline) / 420 : scene
}

def snap   = { c -> pixel * floor(c / pixel) }
def shades = scene.at(x: snap(x), y: snap(y)).clamp(0, 1)
def dither = { threshold ->
    def steps = floor(inks) - 1
    def ink   = floor(shades * steps + threshold) / steps
    ink.ramp([0, '#1d1637'], [0.33, '#77365f'], [0.67, '#e8795a'], [1, '#ffe9b0'])
}
def clumped = dither((white(scale: pixel) + 1) / 2)
def even    = dither(blue(scale: pixel))

texture 'comparison', x < 0 ? clumped : even
texture 'blue', even
field 'mask', blue(scale: pixel)
