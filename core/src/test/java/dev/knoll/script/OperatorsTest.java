package dev.knoll.script;

import static dev.knoll.script.Scripted.lines;
import static dev.knoll.script.Scripted.program;
import static dev.knoll.script.Scripted.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.NoiseProgram;
import dev.knoll.eval.Grid;
import dev.knoll.internal.tree.Node;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every script here is read at x = 3, y = 4. */
class OperatorsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            1 + x - 2 * y                                   => -4
            6 / x + y / 8                                   => 2.5
            2 ** x + x ** 2                                 => 17
            -x ** 2 + +y                                    => -5
            -x % 4 + 10 * (7 % -y)                          => -9
            (2 < x) + 2 * (x <= 3) + 4 * (3 > x)            => 3
            (4 >= y) + 2 * (3 == x) + 4 * (x != y)          => 7
            (x > 2 && y < 3) + 2 * (x > 5 || y) + 4 * !x    => 2
            (true && x) + 2 * (false || y > 9)              => 1
            x > 3 ? 1 : y > 3 ? 2 : 3                       => 2
            !(x > 3) ? x : y                                => 3
            def f = 1 ; f += x ; f *= 3 ; f -= y ; f /= 2 ; f **= 2 ; f %= 5 => 1
            def l = [1, 1] ; int i = 0 ; l[i++] += x ; l[0] + l[1] + 10 * i  => 15
            def m = [a: 2] ; m.a *= x ; m.a                 => 6
            x.remap(0..4, 8..0)                             => 2
            x.remap(3.5..-0.5, -0.5..0.5)                   => -0.375
            def p = param('p', 4, 1..9) ; x.remap(-p..p, 0..8) => 7
            (1..4).collect { x / it }.sum()                 => 6.25
            [1, x, y].sum() + [x].sum(10) + (0..1).sum { it == 0 ? 0 : x } => 24
            [[1, x], [2, y]].sum(0) { k, f -> k * f }       => 11
            [x, 2, y].average() + [1, 2].average()          => 4.5
            [1, x, y].max() * 10 + [x, y, 2].min()          => 42
            def n = 0 ; 0.step(1, 0.1) { n++ } ; 0.step(6, 2.5) { n += it } ; n + x => 20.5
            [-x, y]*.abs().sum()                            => 7
            ([x] + y).inject { a, b -> max(a, b) }          => 4
            def given = [a: x] ; (given.a ?: 9) + (given.b ?: y) => 7
            x != null && null == null ? x : 0               => 3
            """)
    void numbersAndFieldsMixOnEitherSide(String script, float expected) {
        assertThat(value(lines(script))).isEqualTo(expected);
    }

    @Test
    void plainValuesKeepTheirGroovyMeaningButDivisionAndDecimalsAreDoubles() {
        assertThat(value("""
                assert 1 / 2 == 0.5 && (4 / 2) instanceof Double && 0.1 instanceof Double
                assert 0.1 + 0.2 != 0.3 && -0.0 == 0 && 1 / 0 > 1e308
                assert 7 % -4 == 3 && -7.5 % 2 == -1.5 && 7.intdiv(2) == 3
                assert (2 ** 10) instanceof Integer && 2 ** 70 == 1180591620717411303424 && 2 ** -1 == 0.5
                assert (1<..<500000).size() == 499998 && (500000..1).first() == 500000 && 7 in 0L..<500000L
                assert (0..400000).step(200000) == [0, 200000, 400000] && (0L..400000L).step(300000) == [0L, 300000L]
                assert (6 ^ 0x3) == 5 && (6 & 3) == 2 && 1 << 4 == 16
                assert 'ab' * 2 + 1 == 'abab1' && '#ff8800' + '80' == '#ff880080' && 'a' < 'b'
                assert [1, 2, 3][1..-1] == [2, 3] && (0..<3).sum() == 3 && 2 in 1..3
                assert [].sum() == null && ['a', 'b'].sum() == 'ab' && [1, 2].max() == 2 && 9 ** 999 ** 999 > 1e308
                assert !'' && ![] && (null ?: 2) == 2
                x
                """)).isEqualTo(3);
    }

    @Test
    void plainConditionsStillShortCircuit() {
        assertThat(value("""
                def factorial(n) { n < 2 ? 1 : n * factorial(n - 1) }
                def missing = null
                assert !(missing && missing.size()) && (!missing || missing.size())
                x * factorial(4)
                """)).isEqualTo(72);
    }

    @Test
    void wordsOfPlainNumbersGivePlainNumbers() {
        assertThat(value("""
                assert min(2, 3) instanceof Integer && "level${floor(7 / 2)}" == 'level3'
                assert sqrt(2) == StrictMath.sqrt(2) && abs(sin(PI / 2) - 1) < 1e-12 && TAU == 2 * PI
                assert 0.25.smoothstep(0, 0.5) == 0.5 && (-3).abs() == 3
                def sum = 0
                for (i in 1..floor(7 / 2)) if (sin(i) > 0.5) sum += [0, x, y, 9][max(i, 1)]
                1.step(3, 1) { sum += 10 }
                sum
                """)).isEqualTo(27);
    }

    @Test
    void aFunctionIsAlsoAMethodOfItsField() {
        assertThat(value("smoothstep(0, 4, x) - x.smoothstep(0, 4) + x.step(2) + x.mix(y, 0.5)"))
                .isEqualTo(4.5f);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            '#f00' * 0.5                             => 0.5 => 0
            0.25 * '#FFF'                            => 0.25 => 0.25
            '#fff' / y                               => 0.25 => 0.25
            '#f00' + '#0f0'                          => 1 => 1
            x > 5 ? '#f00' : '#0f0'                  => 0 => 1
            '#f00'.mix('#0f0', 1 / y)                => 0.75 => 0.25
            def g = 'f' ; mix('#000', "#0${g}0", 0.5) => 0 => 0.5
            """)
    void colourTextTakesOperatorsAndMethods(String script, double red, double green) {
        NoiseProgram program = program(lines(script));
        float[] rgba = new float[4];
        program.colorEvaluator("main").fill(Grid.of(3, 4, 1, 1, 1), rgba);
        assertThat(List.of(rgba[0], rgba[1])).containsExactly((float) red, (float) green);
    }

    @Test
    void eachNodeKnowsWhereItWasWritten() {
        Node product = (Node)
                program("def a = 1\n\t'😀'; 2 *\n  perlin().abs()").world().part("main");
        Node abs = (Node) product.arguments().get("b");

        assertThat(product.location()).hasToString("test.groovy:2:10");
        assertThat(product.location().text()).isEqualTo("\t'😀'; 2 *");
        assertThat(abs.location()).hasToString("test.groovy:3:12");
        assertThat(((Node) abs.arguments().get("f")).location()).hasToString("test.groovy:3:3");
    }
}
