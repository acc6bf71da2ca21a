package dev.knoll.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import dev.knoll.ChildJvm;
import dev.knoll.error.NoiseException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Valid files that would take minutes or gigabytes to load, each refused by a limit in a JVM with a small heap. */
class CostlyJsonTest {
    private static final String PERLIN = "{'perlin': {}}";

    @Test
    void eachIsRefusedByALimitThatItNames(@TempDir Path folder) throws Exception {
        Map<String, String> limits = new LinkedHashMap<>();
        limits.put("[" + join(200_000, i -> "{'a': {'b': []}}") + "]", "500000 values");
        limits.put(manyOutputs(), "the outputs together pass the size limit of 500000");
        limits.put(chain(PERLIN, 3000, "{'tile': {'f': '@n%d', 'width': 64}}", "abs"), "16 repeats");
        limits.put(octaves(longCurve(), 3, "abs"), "200000 operations");
        limits.put(octaves("{'cellular': {'at': ['@x', '@y', '@z', '@t']}}", 2, "uniform"), "200000 operations");
        limits.put(octaves("{'spectral': {'harmonics': 512}}", 1, "uniform"), "200000 operations");

        List<String> files = new ArrayList<>();
        for (String text : limits.keySet()) {
            Path file = folder.resolve(files.size() + ".json");
            files.add(Files.writeString(file, text.replace('\'', '"')).toString());
        }

        assertThat(ChildJvm.run(List.of("-Xmx128m", "-XX:TieredStopAtLevel=1"), CostlyJsonTest.class, files))
                .zipSatisfy(
                        limits.values(), (reason, limit) -> assertThat(reason).contains(limit));
    }

    /** Prints why each file is refused. */
    public static void main(String[] files) {
        for (String file : files) {
            try {
                System.out.println(
                        "loaded " + NoiseJson.read(new FileHandle(file)).outputs());
            } catch (NoiseException refusal) {
                System.out.println(refusal.reason());
            }
        }
    }

    /** Each output alone is well within the limits. */
    private static String manyOutputs() {
        return file(
                "'a': " + PERLIN + ", 'b': {'ridged': {'f': '@a', 'octaves': 30}},"
                        + " 'c': {'ridged': {'f': '@b', 'octaves': 30}}, "
                        + join(1000, i -> "'o" + i + "': {'plus': {'a': '@c', 'b': " + i + "}}"),
                join(1000, i -> "{'field': {'name': 'f" + i + "', 'value': '@o" + i + "'}}"));
    }

    /** It makes the same few terms wherever it is read, but takes a thousand steps to. */
    private static String longCurve() {
        return "{'curve': {'f': 0.5, 'points': [" + join(1024, i -> "[" + i + ", " + i % 7 + "]") + "]}}";
    }

    private static String octaves(String field, int depth, String last) {
        return chain(field, depth, "{'fbm': {'f': '@n%d', 'octaves': 30}}", last);
    }

    private static String chain(String first, int length, String link, String last) {
        return file(
                "'n0': " + first + ", " + join(length, i -> "'n" + (i + 1) + "': " + link.formatted(i)) + ", 'last': {'"
                        + last + "': {'f': '@n" + length + "'}}",
                "{'field': {'name': 'f', 'value': '@last'}}");
    }

    private static String file(String fields, String outputs) {
        return "{'knoll': 1, 'seed': 0, 'fields': {" + fields + "}, 'outputs': [" + outputs + "]}";
    }

    private static String join(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(",\n"));
    }
}
