// Every word, in every dimension and with every option. Add lines for a new word; never change one.
seed 2026

def pin = { name, f -> field name, f }
def axes = [x, y, z, t]

(1..4).each { n ->
    def at = axes.take(n)
    pin "white$n", white(*at, scale: 7)
    pin "simplex$n", simplex(*at, scale: 24)
    ['linear', 'cosine', 'cubic', 'quintic'].each { curve ->
        pin "value$n $curve", value(*at, scale: 24, curve: curve)
        pin "perlin$n $curve", perlin(*at, scale: 24, curve: curve)
    }
    ['f1', 'f2', 'f2-f1', 'edge', 'id'].each { returns ->
        ['euclidean', 'manhattan', 'chebyshev'].each { metric ->
            pin "cellular$n $returns $metric", cellular(*at, scale: 24, returns: returns, metric: metric)
        }
    }
    if (n >= 2) {
        pin "openSimplex$n", openSimplex(*at, scale: 24)
        pin "openSimplex$n smooth", openSimplex(*at, scale: 24, smooth: true)
    }
    if (n <= 3) pin "hill$n", hill(*at, scale: 24)
    if (n <= 2) {
        pin "midpoint$n", midpoint(*at, scale: 90)
        pin "spectral$n", spectral(*at, scale: 90)
    }
    if (n in 2..3) {
        pin "gabor$n", gabor(*at, scale: 24)
        pin "sparse$n", sparse(*at, scale: 24)
        pin "wavelet$n", wavelet(*at, scale: 24)
    }
}
pin 'voss', voss(x, scale: 3)
pin 'blue', blue()

def sources = [
    white: white(frequency: [0.3, 2], seed: 'a word'),
    value: value(frequency: 0.1, seed: -5),
    perlin: perlin(frequency: 0.1, seed: Long.MIN_VALUE),
    simplex: simplex(frequency: 0.1, seed: 'é'),
    openSimplex: openSimplex(frequency: 0.1, seed: 1),
    cellular: cellular(frequency: 0.1, seed: 1, jitter: 0.6),
    hill: hill(frequency: 0.1, seed: 1, waves: 24, smoothness: 0.4),
    spectral: spectral(frequency: 0.01, seed: 1, exponent: -0.7, harmonics: 9),
    midpoint: midpoint(frequency: 0.01, seed: 1, levels: 5, roughness: 0.7),
    voss: voss(frequency: 0.5, seed: 1, rows: 5),
    gabor: gabor(frequency: 0.1, seed: 1, orientation: 0.6, bandwidth: 0.5),
    sparse: sparse(frequency: 0.1, seed: 1, density: 2.5),
    wavelet: wavelet(frequency: 0.1, seed: 1),
    blue: blue(frequency: 0.5, seed: 1)]
sources.each { name, f ->
    pin "$name options", f
    pin "$name slope", f.slope() + f.derivative(x).derivative(y)
    pin "$name tiled", f.tile(64, 50)
}
pin 'hill sizes', hill(sizes: (10..30).toList())
pin 'blue scale', blue(y, x, scale: 3)
pin 'spectral frequencies', spectral(x, scale: 90, frequencies: [1, 2.5], amplitudes: [1, 0.4])
['red', 'pink', 'white', 'blue', 'violet'].each { pin "spectral $it", spectral(x, scale: 90, color: it) }

def f = perlin(scale: 30)
def g = simplex(x, y, z, scale: 45)
def u = hill(scale: 20)
def p = param('p', 3, 1..8)

pin 'coordinates', radius + angle + z * t + PI / TAU
pin 'arithmetic', -f + (g - 2) * f / (3 + g) + f % 0.3 + 5 % (g - 2) + u ** 1.5 + f ** 3 + 2 ** f
pin 'comparisons', (f < g) + 2 * (f <= 0.1) + 4 * (f > u) + 8 * (0 >= g) + 16 * (sign(f) == 1) + 32 * (floor(g) != 0)
pin 'logic', (f > 0 && g > 0) + 2 * (f > 0.2 || u > 0.5) + 4 * !(g > 0) + (f > g ? u : 9)
pin 'param', perlin(scale: 10 * p, seed: p).fbm(octaves: p) * p

['fbm', 'turbulence', 'billow', 'ridged', 'eroded'].each { octaves ->
    pin octaves, f."$octaves"()
    pin "$octaves options", g."$octaves"(octaves: 3, persistence: 0.6, lacunarity: 1.9)
    pin "$octaves weights", (f * g)."$octaves"(weights: [1, 0, 0.4])
}
pin 'erosion', f.eroded(erosion: 2.5, gain: 0.4)

pin 'at', simplex(x, y, z, t, scale: 20).at(x: y, y: 20 * f, z: t, t: z)
pin 'shift', f.shift(3, 4) + g.shift(f, 2, 1)
pin 'zoom', g.zoom(1.7)
pin 'rotate', f.rotate(0.4) + g.rotate(f)
pin 'warp', f.warp(9 * g, 4) + g.warp(1, 2, 8 * f)
pin 'warp by', f.warp(by: g, strength: 12) + g.warp(by: f)
pin 'perCell', f.perCell(scale: 11) + g.perCell(frequency: 0.1, seed: 3, jitter: 0.5)
pin 'reseed', f.reseed(1) + f.reseed('other')
pin 'tile', (f.fbm(lacunarity: 1.9).warp(by: g, strength: 8).rotate(0.5) + sin(x / 7)).tile(100)
pin 'loop', (simplex(x, y, t, scale: [30, 30, 1]).fbm() + f.shift(9 * t, 0)).loop(0.9)

['abs', 'sign', 'floor', 'fract', 'exp', 'sin', 'cos', 'tan'].each { pin it, (4 * f)."$it"() }
['sqrt', 'log'].each { pin it, u."$it"() }
['atan2', 'min', 'max', 'smoothMin', 'smoothMax'].each { pin it, f."$it"(g) }
pin 'pow', pow(u, 1.2 + f)
pin 'clamp', f.clamp(-0.2, 0.3)
pin 'mix', mix(f, g, u)
pin 'select', select(f > 0, g, u)
pin 'step', step(0.1, f)
pin 'smoothstep', smoothstep(-0.3, 0.4, f)
pin 'smooth k', smoothMin(f, g, 0.5) + smoothMax(f, u, 0.7)
pin 'remap', f.remap(-0.5..0.5, 3..10)
pin 'curve', f.curve([-0.5, 1], [0, g], [0.4, 3])
pin 'terrace', f.terrace() + f.terrace(steps: 7, soft: 0.4)
pin 'threshold', f.threshold(0.1) + g.threshold(0, soft: 0.3)

pin 'uniform', f.fbm(octaves: 2).uniform()
pin 'weibull', u.distribute(weibull(1.5, 2))
pin 'normal', u.distribute(normal(1, 2))
pin 'exponential', u.distribute(exponential(2))
pin 'triangular', u.distribute(triangular(-1, 0.5, 3))

['smoother', 'rougher', 'adjacentMin', 'adjacentMax'].each { pin it, f."$it"() + g."$it"(step: 5) }
pin 'derivative', g.derivative(z) + sin(f * t).derivative(t)
['slope', 'curlX', 'curlY'].each { pin it, (f * g)."$it"() }

def tint = f.ramp([-0.5, '#036'], [0, '#d8c89080'], [0, '#5a4'], [0.6, '#ffffff'])
texture 'ramp', tint
texture 'rgb', rgb(u, 0.5, f) * u + rgb(0, g, 0, 0.5)
texture 'colours', g > 0 ? mix(tint, '#f00', u) : tint.zoom(2)
texture 'shade', tint.shade(9 * f) * shade(g, strength: 20, light: 1)
texture 'normalMap', mix(normalMap(9 * f), normalMap(g, strength: 20), 0.5)
