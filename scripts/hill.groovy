// Hill noise is uniform: every value from 0 to 1 is as common as any other. So a level is also a share of the world,
// and `distribute` can give it any distribution. Weibull's makes wide plains with a few tall hills.
seed 5

def sea   = param('sea', 0.3, 0..0.9)               // exactly this share of the world is water
def shape = param('shape', 1.2, 0.7..4)             // lower gives rarer, taller hills

def even  = hill(scale: 70, waves: 32, smoothness: 0.2)
def peaky = even.distribute(weibull(1, shape))

// A contour map. Dividing by the slope gives the distance to a contour, and so lines of one width.
def contours = { f ->
    def away = abs(fract(f + 0.5) - 0.5) / (f.slope() + 0.001)
    0.72 + 0.28 * smoothstep(0.2, 1.1, away)
}
def tints = { f -> f.ramp([0, '#7fb069'], [0.3, '#c5d086'], [0.55, '#ecd592'], [0.8, '#c98f5e'], [1, '#fff6ea']) }
def water = (even - sea).ramp([-0.3, '#3f7fb0'], [0, '#a5d5e2'])
def map   = { f -> even < sea ? water : tints(f).shade(26 * f) * 1.2 * contours(12 * f) }

// Uniform on the left and Weibull on the right: the same coasts, with the height shared out differently.
texture 'comparison', abs(x) < 2 ? '#1c1f26' : x < 0 ? map(even).shift(-128, 0) : map(peaky / 4).shift(128, 0)
field 'uniform', even
field 'weibull', peaky, range: 0..4
terrain 'hills', height: 11 * peaky, color: even < sea ? water : tints(peaky / 4), range: 0..50
