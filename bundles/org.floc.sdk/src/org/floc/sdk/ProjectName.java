package org.floc.sdk;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import javax.lang.model.SourceVersion;

/**
 * The name of a new project, which is valid as an id, a bundle, a package and a class.
 *
 * @param words of small ASCII letters and digits; the first starts with a letter
 * @param kind such as {@code solver}
 */
record ProjectName(List<String> words, String kind) {
    private static final int LONGEST = 60;
    private static final String FILLER = "my";

    /** From any text. It starts with "my" where it would else be no name, or an id that is taken. */
    static ProjectName of(String text, String kind, Set<String> takenIds) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "")
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT)
                .replace("ł", "l").replace("ø", "o").replace("ß", "ss");
        List<String> words = Stream.of(plain.substring(0, Math.min(LONGEST, plain.length())).split("[^a-z0-9]+"))
                .filter(word -> !word.isEmpty()).collect(Collectors.toCollection(ArrayList::new));
        if (words.isEmpty()) {
            words.add(kind);
        }
        while (words.equals(List.of(kind)) || !SourceVersion.isName(String.join("", words))
                || takenIds.contains(String.join("-", words))) {
            words.addFirst(FILLER);
        }
        return new ProjectName(List.copyOf(words), kind);
    }

    /** Each spelling of the name that the templates have, with the same spelling of this one. */
    Map<String, String> spellings() {
        // A template puts the kind behind the name of a class by itself.
        List<String> stem = words.getLast().equals(kind) ? words.subList(0, words.size() - 1) : words;
        return Map.of("my-name", String.join("-", words), "myname", String.join("", words),
                "My name", capital(String.join(" ", words)),
                "MyName", stem.stream().map(ProjectName::capital).collect(Collectors.joining()));
    }

    private static String capital(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
