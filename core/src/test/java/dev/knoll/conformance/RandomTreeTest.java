package dev.knoll.conformance;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;

/** The same promises as for single words, on random compositions of them. */
@PropertyDefaults(tries = 250, shrinking = ShrinkingMode.OFF)
class RandomTreeTest {
    @Provide
    Arbitrary<Example> trees() {
        return Arbitraries.randomValue(random -> RandomTrees.grow(random.nextLong()));
    }

    @Tag("paths")
    @Property(seed = "1")
    void allPathsAgreeBitForBit(@ForAll("trees") Example tree) {
        Checks.pathsAgree(tree);
    }

    @Property(seed = "2")
    void samplesLieInsideTheBounds(@ForAll("trees") Example tree) {
        Checks.boundsHold(tree);
    }

    @Property(seed = "3")
    void derivativesMatchCentralDifferences(@ForAll("trees") Example tree) {
        Statistics.collect(Checks.derivativesMatch(tree) >= 12);
        Statistics.coverage(mostCompared -> mostCompared.check(true).percentage(share -> share > 80));
    }

    @Property(seed = "4")
    void optimisingChangesNoValue(@ForAll("trees") Example tree) {
        Checks.optimisingChangesNothing(tree);
    }
}
