package org.floc.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    private static final List<String> KNOWN = List.of("tank1", "tank2", "settler");

    @Test
    void findsSlipsSwapsAndOtherCase() {
        assertEquals("Did you mean \"tank1\"?", Suggestions.hint("tnak1", KNOWN));
        assertEquals(Optional.of("tank2"), Suggestions.nearest("TANK2", KNOWN));
        assertEquals(Optional.of("settler"), Suggestions.nearest("setler", KNOWN));
    }

    @Test
    void offersChoicesWhenNothingIsNear() {
        assertEquals("Choose from \"tank1\", \"tank2\", \"settler\".", Suggestions.hint("pump", KNOWN));
        assertEquals("There is nothing to choose from.", Suggestions.hint("pump", List.of()));
    }
}
