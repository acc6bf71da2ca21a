package dev.knoll.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the vector passes to the sizes that the simd package's comment explains. */
class VectorShapeTest {
    private static final int MOST_CALLS = 40;

    /** With those of its dead code. */
    private static final int MOST_GENERATED_CALLS = 68 + 35;

    private static final Pattern GENERATED = Pattern.compile("Pass\\d+\\(");
    private static final int LONGEST_INLINED = 325;
    private static final Pattern VECTOR_CALL = Pattern.compile("Method jdk/incubator/vector/");
    private static final Pattern INTEGER_CALL = Pattern.compile("Method jdk/incubator/vector/(Int|Long)|reinterpretAs");
    private static final Pattern OFFSET = Pattern.compile("(?m)^ +(\\d+): [a-z]");

    private record Pass(String signature, long calls, long integerCalls, int bytes) {
        static Pass of(String listing) {
            return new Pass(
                    listing.lines().findFirst().orElse("").strip(),
                    VECTOR_CALL.matcher(listing).results().count(),
                    INTEGER_CALL.matcher(listing).results().count(),
                    OFFSET.matcher(listing)
                            .results()
                            .mapToInt(offset -> Integer.parseInt(offset.group(1)))
                            .max()
                            .orElse(0));
        }
    }

    @Test
    void noPassIsTooLargeToCompileWholeAndNoHeavyOneIsShortEnoughToInline() throws Exception {
        List<Pass> passes = passes();
        assertThat(passes)
                .filteredOn(pass ->
                        pass.calls > (GENERATED.matcher(pass.signature).find() ? MOST_GENERATED_CALLS : MOST_CALLS))
                .isEmpty();
        assertThat(passes)
                .filteredOn(pass -> pass.calls > 25 || pass.integerCalls >= 15)
                .isNotEmpty()
                .filteredOn(pass -> pass.bytes <= LONGEST_INLINED)
                .isEmpty();
    }

    private static List<Pass> passes() throws Exception {
        Path classes = Path.of(
                        Passes.class.getResource("../simd/VectorPasses.class").toURI())
                .getParent();
        List<String> arguments = new ArrayList<>(List.of("-c", "-p"));
        try (Stream<Path> files = Files.list(classes)) {
            files.forEach(file -> arguments.add(file.toString()));
        }
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing);
        assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new)))
                .isZero();
        return Arrays.stream(listing.toString().split("\\R\\R")).map(Pass::of).toList();
    }
}
