package org.floc.tests.limits;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.engine.SimulationException;

/**
 * Seeded trials with damaged input. The system property {@code floc.fuzz} multiplies their number, and
 * {@code floc.fuzz.seed} gives other ones.
 */
final class Fuzz {
    private static final List<String> VALUES = List.of("", " ", "0", "-1", "1", "2", "3", "0.5", "100", "1e-9", "1e9",
            "1e-320", "1e308", "-1e308", "2147483647", "NaN", "1,5", "1,500", "5 kW", "4 1/h", "1 m^4^4", "true", "no",
            "x", ".", "..", ";", ",", ":", ";;", "\n", "\\", "\\;", "$1", "%s", "(", "[", "*", "İ", "٣", "🙂", "/",
            "a.kinetics", "asm1", "asm2d", "0..1", "1..0", "0..1e308", "±200%", "<=", "max ", "2024-02-30", "25:61",
            "29 February", "9".repeat(400), "(".repeat(5000), "a.".repeat(3000), "1;".repeat(3000), " ".repeat(9000));
    private static final Pattern WORD = Pattern.compile("[\\w.]+|\\S");
    /** Far above what any trial takes on a busy machine. */
    private static final Duration HANG = Duration.ofSeconds(60);

    private final Random random = new Random(Long.getLong("floc.fuzz.seed", 1));

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    String value() {
        return any(VALUES);
    }

    /** The text with one of the matches replaced by another, or by an odd value. */
    String swap(String text, Pattern pieces) {
        List<MatchResult> found = pieces.matcher(text).results().toList();
        if (found.isEmpty()) {
            return value();
        }
        MatchResult hit = any(found);
        return text.substring(0, hit.start()) + (oneIn(2) ? any(found).group() : value()) + text.substring(hit.end());
    }

    String slip(String text) {
        return swap(text, WORD);
    }

    /**
     * Every trial ends or gets a message, and both happen.
     *
     * @param inputs makes an input, whose text tells how to repeat a trial that fails
     */
    <T> void run(int trials, Supplier<T> inputs, Consumer<T> use) {
        int all = trials * Integer.getInteger("floc.fuzz", 1);
        int refused = 0;
        List<String> faults = new ArrayList<>();
        for (int trial = 0; trial < all; trial++) {
            T input = inputs.get();
            try {
                refused += assertTimeoutPreemptively(HANG, () -> isRefused(() -> use.accept(input))) ? 1 : 0;
            } catch (RuntimeException | AssertionError | VirtualMachineError e) {
                faults.add("trial " + trial + ": " + brief(e + " in " + input) + "\n" + origin(e));
            }
        }
        assertTrue(faults.isEmpty(), () -> String.join("\n", faults));
        assertTrue(refused > 0 && refused < all, refused + " of " + all + " refused");
    }

    /** Floc reports an unforeseen exception as the fault of a plug-in, which here is a crash like any other. */
    private static boolean isRefused(Runnable work) {
        try {
            work.run();
            return false;
        } catch (CancellationException e) {
            return false;
        } catch (InputException | SimulationException e) {
            if (e.getMessage().matches("(?s).*(java\\.lang\\.|Exception\\b).*")) {
                throw e;
            }
            return true;
        }
    }

    private static String brief(String text) {
        String line = text.replaceAll("(..?)\\1{20,}+", "$1$1$1 and so on").replace('\n', '¶');
        return line.substring(0, Math.min(line.length(), 600));
    }

    private static List<StackTraceElement> origin(Throwable fault) {
        return fault.getCause() != null ? origin(fault.getCause()) : Stream.of(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.floc")).limit(4).toList();
    }
}
