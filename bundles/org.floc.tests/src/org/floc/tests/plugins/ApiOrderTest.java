package org.floc.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

/** Reads from the API's source which class names which. The two that the architecture names are left out. */
class ApiOrderTest {
    private static final List<String> ORDER = List.of("Result", "Job", "Solver", "StudyRunner", "Batch");
    private static final Pattern NO_CODE = Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|'\\\\?.'|\"(\\\\.|[^\"\\\\])*+\"");
    private static final Pattern NAME =
            Pattern.compile("(?<![\\w.])[A-Z]\\w+|(?<=org\\.floc\\.api[.a-z]{1,9})[A-Z]\\w+");

    @Test
    void eachCentralClassReachesExactlyThoseBeforeIt() throws IOException {
        Map<String, Set<String>> names = new HashMap<>();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("floc.root"), "bundles/org.floc.api/src"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
                String code = NO_CODE.matcher(Files.readString(file)).replaceAll(" ");
                names.put(file.getFileName().toString().replace(".java", ""),
                        NAME.matcher(code).results().map(MatchResult::group).collect(Collectors.toSet()));
            }
        }
        names.keySet().removeAll(Set.of("Catalog", "GrownSludge"));
        for (String type : ORDER) {
            Set<String> reached = new HashSet<>();
            reach(type, names, reached);
            assertEquals(ORDER.subList(0, ORDER.indexOf(type) + 1), ORDER.stream().filter(reached::contains).toList(),
                    type);
        }
    }

    private static void reach(String type, Map<String, Set<String>> names, Set<String> reached) {
        if (names.containsKey(type) && reached.add(type)) {
            names.get(type).forEach(other -> reach(other, names, reached));
        }
    }
}
