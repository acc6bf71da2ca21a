package dev.knoll.shader;

import com.badlogic.gdx.files.FileHandle;
import dev.knoll.NoiseProgram;
import dev.knoll.Output;
import dev.knoll.conformance.Example;
import dev.knoll.conformance.Examples;
import dev.knoll.internal.run.Routine;
import dev.knoll.script.NoiseScripts;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Everything that is tried as a shader. */
final class Cases {
    /** The forms of each kernel that its plain example does not reach: repeats, derivatives and options. */
    private static final String FORMS = """
            def sources = [
                value: value(x, y, z, scale: 24, curve: 'cosine'), perlin: perlin(x, y, z, t, scale: 24),
                cubic: perlin(scale: [24, 40], curve: 'cubic'), simplex: simplex(x, y, z, scale: 24),
                open: openSimplex(scale: 24, smooth: true), cellular: cellular(scale: 24, returns: 'f2-f1', jitter: 0.7),
                hill: hill(scale: 24, waves: 8), midpoint: midpoint(scale: 64, levels: 3), line: midpoint(x, scale: 64, levels: 3),
                gabor: gabor(scale: 24, bandwidth: 2), sparse: sparse(scale: 24, density: 1.5), wavelet: wavelet(scale: 24)]
            sources.each { name, f ->
                field "tiled $name", f.rotate(0.4).tile(200)
                field "slope of $name", f.derivative(x)
                if (name != 'line') field "twist of $name", f.derivative(x).derivative(y)
            }
            field 'bend of perlin', perlin(scale: 24).derivative(y).derivative(y).derivative(x)
            field 'bend of simplex', simplex(scale: 24).derivative(y).derivative(y)
            field 'bend of gabor', gabor(x, y, z, scale: 24, orientation: 1).derivative(x).derivative(x).derivative(z)
            field 'bend of wavelet', wavelet(x, y, z, scale: 24).derivative(z).derivative(z)
            field 'slope of edge', cellular(x, y, z, scale: 24, returns: 'edge').derivative(y)
            field 'slope of manhattan', cellular(scale: 24, metric: 'manhattan', returns: 'f2').derivative(y)
            field 'slope of chebyshev', cellular(scale: 24, metric: 'chebyshev').derivative(x)
            field 'slope of ranks', perlin(scale: 24).uniform().derivative(x)
            field 'tiled steps', (white(scale: 3) + blue(scale: 7) + voss(x, scale: 5)).tile(105)
            field 'steps on their borders', white(scale: 49).zoom(1) + white(scale: 15) + floor(x / 35) % 3
            field 'looping', simplex(x, y, t * 30, scale: 24).loop(2).tile(150, 90)
            field 'powers', (x / 50).clamp(-2, 2) ** param('n', 3, 0..5) + abs(y / 50).clamp(0, 2) ** 1.5
            field 'masked', mix(sqrt(x), 1, x < 1) + (y > 0 ? log(y) + cellular(x, sqrt(y), scale: 24) : 0)
            """;

    private static List<Case> all;

    /** An output, or its colour. */
    record Case(String title, NoiseProgram program, String address) {
        Routine cpu() {
            return program.world().routine(program.world().part(address));
        }

        @Override
        public String toString() {
            return title;
        }
    }

    private Cases() {}

    /** Every word, every source in every dimension and choice, the kernels' other forms, and the whole gallery. */
    static synchronized List<Case> all() {
        if (all == null) {
            all = new ArrayList<>();
            Examples.all().forEach(example -> all.add(new Case(example.title(), example.program(), Example.OUTPUT)));
            add("forms", NoiseScripts.parse("forms.groovy", FORMS));
            File[] gallery = new File(System.getProperty("knoll.root"), "scripts")
                    .listFiles((folder, name) -> name.endsWith(".groovy"));
            Arrays.stream(gallery)
                    .sorted()
                    .forEach(file -> add(file.getName(), NoiseScripts.load(new FileHandle(file))));
        }
        return all;
    }

    private static void add(String title, NoiseProgram program) {
        for (Output output : program.outputs()) {
            if (output.kind() != Output.Kind.SCATTER) {
                all.add(new Case(title + ": " + output.name(), program, output.name()));
            }
            if (output.hasColor() && output.kind() != Output.Kind.TEXTURE) {
                all.add(new Case(title + ": " + output.name() + ".color", program, output.name() + ".color"));
            }
        }
    }
}
