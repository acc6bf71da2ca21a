// The forms of each kernel that its plain example does not reach: repeats, derivatives and awkward arithmetic.

def axes = [x, y, z, t * 30]
def kinds = [
    value:       [1..4, { value(*it, scale: 24, curve: 'cosine') }],
    perlin:      [1..4, { perlin(*it, scale: 24) }],
    simplex:     [1..4, { simplex(*it, scale: 24) }],
    openSimplex: [2..4, { openSimplex(*it, scale: 24) }],
    smooth:      [2..4, { openSimplex(*it, scale: 24, smooth: true) }],
    cellular:    [1..4, { cellular(*it, scale: 24, returns: 'f2-f1', jitter: 0.7) }],
    hill:        [1..3, { hill(*it, scale: 24, waves: 8) }],
    spectral:    [1..2, { spectral(*it, scale: 100, harmonics: 4) }],
    midpoint:    [1..2, { midpoint(*it, scale: 64, levels: 3) }],
    gabor:       [2..3, { gabor(*it, scale: 24, bandwidth: 2) }],
    sparse:      [2..3, { sparse(*it, scale: 24, density: 1.5) }],
    wavelet:     [2..3, { wavelet(*it, scale: 24) }]]

kinds.each { name, kind ->
    def (dimensions, make) = kind
    dimensions.each { n ->
        field "slope of $name $n", make(axes.take(n)).derivative([x, y, z, t][n - 1])
    }
    def flat = make([x, y])
    field "tiled $name", flat.rotate(0.4).tile(200)
    field "twist of $name", flat.derivative(x).derivative(y)
    field "looping $name", make([x, y, z].take(dimensions.to - 1) + [t * 30]).tile(150, 90).loop(2)
}

field 'bend of perlin', perlin(scale: [24, 40], curve: 'cubic').derivative(y).derivative(y).derivative(x)
field 'bend of simplex', simplex(scale: 24).derivative(y).derivative(y)
field 'bend of simplex 4', simplex(*axes, scale: 24).derivative(y).derivative(z)
field 'bend of gabor', gabor(x, y, z, scale: 24, orientation: 1).derivative(x).derivative(x).derivative(z)
field 'bend of wavelet', wavelet(x, y, z, scale: 24).derivative(z).derivative(z)
field 'slope of ranks', perlin(scale: 24).uniform().derivative(x)
field 'slope of edge', cellular(x, y, z, scale: 24, returns: 'edge').derivative(y)
['manhattan', 'chebyshev'].each { metric ->
    ['f2', 'edge'].each { result ->
        def f = cellular(scale: 24, metric: metric, returns: result)
        field "$metric $result", f
        field "slope of $metric $result", f.derivative(y)
    }
}

field 'tiled steps', (white(scale: 3) + blue(scale: 7) + voss(x, scale: 5)).tile(105)
field 'tiled octaves', simplex(scale: 60).fbm(octaves: 3, lacunarity: 1.7).warp(by: perlin(scale: 50), strength: 9).tile(170)
field 'steps on their borders', white(scale: 49).zoom(1) + white(scale: 15) + floor(x / 35) % 3
field 'powers', (x / 50).clamp(-2, 2) ** param('n', 3, 0..5) + abs(y / 50).clamp(0, 2) ** 1.5
field 'masked', mix(sqrt(x), 1, x < 1) + (y > 0 ? log(y) + cellular(x, sqrt(y), scale: 24) : 0)
