package org.floc.data.internal;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Brings what people write into the form in which it is looked up. */
public final class Words {
    private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    private Words() {
    }

    /** Without spaces and punctuation. */
    public static String key(String name) {
        return isPlain(name) ? name.toLowerCase(Locale.ROOT) : NOT_WORD.matcher(fold(name)).replaceAll("");
    }

    public static Set<String> of(String spaced) {
        return Set.of(spaced.split(" "));
    }

    /** One word in ASCII, which needs no regular expression. */
    public static boolean isPlain(String name) {
        for (char c : name.toCharArray()) {
            if (c > 'z' || !Character.isLetterOrDigit(c)) {
                return false;
            }
        }
        return true;
    }

    /** With one space for any punctuation. */
    public static String spaced(String name) {
        return NOT_WORD.matcher(fold(name)).replaceAll(" ");
    }

    /** In lower case and without accents. */
    public static String fold(String name) {
        return ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
