package org.floc.cli;

import java.util.LinkedHashMap;
import java.util.Map;

/** An object whose members keep their order. */
final class Json {
    private Json() {
    }

    /** Takes names and values in turn. */
    static Map<String, Object> object(Object... members) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            object.put((String) members[i], members[i + 1]);
        }
        return object;
    }
}
