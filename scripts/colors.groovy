// The colours of noise, in 1D. Red is mostly long waves, like a skyline. White has all waves alike.
// Violet is mostly short ones. All five sum the same sines, and differ only in how tall each sine is.
// Choose one under Outputs, and the viewer measures the slope of its spectrum.
seed 3

def harmonics = param('harmonics', 30, 4..100)      // how many sines are summed

def inks  = [red: '#ff5a4d', pink: '#ff9ec4', white: '#f4f4f4', blue: '#58a6ff', violet: '#b18cff']
def waves = inks.collectEntries { name, ink -> [name, spectral(x, scale: 340, color: name, harmonics: harmonics)] }

// A graph is a picture too: ink the points that are near the curve. Dividing by its steepness keeps the line even.
def chart = '#12141c'
inks.eachWithIndex { name, ink, i ->
    def level = 98 * (i - 2)
    def curve = level - 44 * waves[name]
    def away  = abs(y - curve) / sqrt(1 + curve.derivative(x) ** 2)
    def under = (y - curve) * (y - level) < 0
    chart = mix(chart, ink, max(1 - smoothstep(0.5, 1.7, away), 0.22 * under))
}

texture 'chart', chart
waves.each { name, wave -> field name, wave }
