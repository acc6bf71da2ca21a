// One lattice of random heights, joined in four ways, and gradient noise beside them. Light shows what grey hides.
// From the left: nearest has cliffs, linear has creases, cubic has creases in its shading, and quintic has none.
// All four are flat at each lattice point, or fold there, and so look square. Gradient noise, the last, does not.
seed 2

def size  = param('size', 34, 12..100)              // of a lattice cell
def depth = param('depth', 0.5, 0..1.5)

def snap  = { c -> size * floor(c / size + 0.5) }
def kinds = [
        nearest : value(scale: size).at(x: snap(x), y: snap(y)),
        linear  : value(scale: size, curve: 'linear'),
        cubic   : value(scale: size, curve: 'cubic'),
        quintic : value(scale: size, curve: 'quintic'),
        gradient: perlin(scale: size)]

def lit = { f -> f.ramp([-1, '#2f5f8f'], [0, '#e8dcc8'], [1, '#e0703a']).shade(f, strength: depth * size) * 1.2 }

// Five strips, each showing the same piece of the plane, on a dark ground.
def strip = 102.4
def sheet = perlin(scale: 128).ramp([-1, '#181b22'], [1, '#232730'])
kinds.values().eachWithIndex { f, i ->
    def centre = (i - 2) * strip
    sheet = abs(x - centre) < strip / 2 - 2 ? lit(f).shift(centre, 0) : sheet
}

texture 'comparison', sheet
kinds.each { name, f -> texture name, lit(f) }
