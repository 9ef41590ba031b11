package org.floc.data.internal;

import java.text.Normalizer;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses products and quotients of {@link UnitSymbols}. As engineers write it, everything after a slash divides:
 * {@code g/m3/d}, {@code g/(m3 d)} and {@code g/m3.d} are one unit.
 */
public final class UnitParser {
    private static final int LONGEST = 60;
    /** Pence, cents and groszy in one or two letters, which mean something else anywhere but in a price of energy. */
    private static final String HUNDREDTHS = "(?i)^(?:p|c|gr|rp\\.?|(?:eur|euro|€)[ -]?(?:ct|cents?))(?=/[km]wh$)";
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Sc}°%]+\\d?");
    private static final Pattern SYMBOL = Pattern.compile("[\\p{L}\\p{Sc}°%]+|1(?!\\d)");
    private static final Pattern POWER = Pattern.compile("(?:\\^|\\*\\*)?(-?[1-4])(?!\\d)");
    private static final Pattern SUBSTANCE = Pattern.compile("[ _.-]?(?:\\((\\w+)\\)|(\\w+))");
    private static final Pattern JOINT = Pattern.compile("[ .*·⋅×]+");
    private static final Pattern SLASH = Pattern.compile("/");
    private static final Pattern OPEN = Pattern.compile("\\(");
    private static final Pattern CLOSE = Pattern.compile("\\)");
    private static final Pattern TRAILING_SUBSTANCE = Pattern.compile("(\\p{L}+)(/\\w+) (?:as )?(\\w+)");
    private static final Pattern MULTIPLIER = Pattern.compile("(" + Multipliers.ANY + ") ?");
    private static final Pattern TRAILING_MULTIPLIER =
            Pattern.compile("^(.+?) ?\\(?(?=[xX×*])(" + Multipliers.ANY + ")\\)?$");

    private final String text;
    private int at;

    private UnitParser(String text) {
        this.text = text;
    }

    /** Empty if the unit is not understood. No text, or a dash, is a pure number. */
    public static Optional<ScaledUnit> parse(String spelling) {
        if (spelling.length() > LONGEST) {
            return Optional.empty();
        }
        String text = TRAILING_MULTIPLIER.matcher(normalise(spelling)).replaceFirst("$2 $1");
        if (text.isEmpty() || "-".equals(text)) {
            return Optional.of(ScaledUnit.ONE);
        }
        Matcher trailing = TRAILING_SUBSTANCE.matcher(text);
        Optional<ScaledUnit> counted = trailing.matches() ? UnitSymbols.find(trailing.group(1))
                .flatMap(mass -> UnitSymbols.qualify(mass, trailing.group(3))) : Optional.empty();
        UnitParser parser = new UnitParser(counted.isPresent() ? trailing.replaceFirst("$1 $3$2") : text);
        return parser.product().filter(unit -> parser.at == parser.text.length());
    }

    /** Empty if a unit is not understood, or the two measure different things. */
    public static Optional<DoubleUnaryOperator> converter(String from, String to) {
        return parse(from).flatMap(source -> parse(to).filter(source::convertsTo).map(source::converterTo));
    }

    /** One spelling for superscripts, degree signs and spaces. */
    public static String normalise(String spelling) {
        String marked = Multipliers.withCaret(spelling).replace('º', '°').replace('˚', '°');
        return Normalizer.normalize(marked, Normalizer.Form.NFKC)
                .replace('−', '-').strip().replaceAll("\\s+", " ").replaceAll("(?i)(°|\\bdeg(?:rees?)?) ?", "°")
                .replaceAll(" ?/ ?|(?:^| )per ", "/").replaceFirst(HUNDREDTHS, "ct");
    }

    private Optional<ScaledUnit> product() {
        Optional<ScaledUnit> unit = text.startsWith("/", at) ? Optional.of(ScaledUnit.ONE) : multiple();
        boolean dividing = false;
        while (unit.isPresent() && at < text.length() && text.charAt(at) != ')') {
            boolean slash = take(SLASH) != null;
            if (slash) {
                dividing = true;
            } else if (take(JOINT) == null) {
                return Optional.empty();
            }
            ScaledUnit left = unit.get();
            int power = dividing ? -1 : 1;
            unit = (slash ? multiple() : factor()).map(right -> left.times(right, power));
        }
        return unit;
    }

    /** A factor that may have a multiplier before it. */
    private Optional<ScaledUnit> multiple() {
        Matcher multiplier = take(MULTIPLIER);
        if (multiplier == null) {
            return factor();
        }
        return Multipliers.size(multiplier.group(1)).filter(size -> !Multipliers.isAmount(multiplier.group(1), text))
                .flatMap(size -> factor().filter(unit -> unit.zero().signum() == 0).map(unit -> unit.scaled(size)));
    }

    private Optional<ScaledUnit> factor() {
        if (take(OPEN) != null) {
            return product().filter(unit -> take(CLOSE) != null);
        }
        return symbol(WORD).or(() -> symbol(SYMBOL)).map(this::withSubstance).map(unit -> {
            Matcher power = take(POWER);
            return power == null ? unit : ScaledUnit.ONE.times(unit, Integer.parseInt(power.group(1)));
        });
    }

    private Optional<ScaledUnit> symbol(Pattern shape) {
        int start = at;
        Optional<ScaledUnit> unit = Optional.ofNullable(take(shape))
                .flatMap(word -> "1".equals(word.group()) ? Optional.of(ScaledUnit.ONE)
                : UnitSymbols.find(word.group()));
        at = unit.isPresent() ? at : start;
        return unit;
    }

    private ScaledUnit withSubstance(ScaledUnit unit) {
        int start = at;
        Optional<ScaledUnit> counted = Optional.ofNullable(take(SUBSTANCE))
                .flatMap(word -> UnitSymbols.qualify(unit, word.group(word.group(1) == null ? 2 : 1)));
        at = counted.isPresent() ? at : start;
        return counted.orElse(unit);
    }

    private Matcher take(Pattern token) {
        Matcher matcher = token.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }
}
