package dev.knoll.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

/** A new word, option or choice cannot be released without a pin. */
class PinnedWordsTest {
    @Test
    void thePinnedScriptUsesEveryWordOptionAndChoice() {
        Set<String> lacking = Coverage.ofVocabulary();
        lacking.removeAll(Coverage.usedBy(Pinned.load(Pinned.WORDS)));
        assertThat(lacking).as("what words.groovy lacks").isEmpty();
    }
}
