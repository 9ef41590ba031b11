package org.floc.api;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

import org.floc.api.batch.BatchFolder;
import org.floc.api.result.NonFinite;
import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.engine.Metric;
import org.floc.engine.SimulationException;
import org.floc.engine.ode.Stepper;

/**
 * Stands between Floc and a third party's object. What that throws by mistake, and an answer that is missing or no
 * number, becomes a message that names its plug-in, wherever it is called from.
 *
 * @param who as a sentence would start: {@code The solver "peaks" of the plug-in org.example.peaks}
 */
record Guard(Object target, String who) implements InvocationHandler {
    /** These are asked before a run, by forms and checks, which expect an {@link InputException}. */
    private static final Set<String> DECLARATIONS = Set.of("settings", "objection", "reads", "ports", "doubts");

    static <T> T around(Class<T> type, Object target, String who) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Guard(target, who)));
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws IllegalAccessException {
        Object answer;
        try {
            answer = method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw blamed(method, e.getCause());
        }
        if (answer == null && method.getReturnType() != void.class
                || answer instanceof List<?> list && list.stream().anyMatch(Objects::isNull)) {
            throw fault(method, method.getName() + " gave null", null);
        }
        Optional<String> flaw = flaw(method, arguments, answer);
        if (flaw.isPresent()) {
            throw fault(method, flaw.get(), null);
        }
        Class<?> type = method.getReturnType();
        if (type == Stepper.class) {
            return watched(around(Stepper.class, answer, who));
        }
        return type == ControlLaw.class ? around(type, answer, who) : answer;
    }

    /** The plant would get the blame for a step that is no number, so each one is looked at first. */
    private Stepper watched(Stepper stepper) {
        return new Stepper() {
            @Override
            public boolean advance(double[] state, double until, Consumer<double[]> accepted) {
                return stepper.advance(state, until, step -> {
                    nonFinite("its state", step).ifPresent(flaw -> {
                        throw new SimulationException(message(flaw));
                    });
                    accepted.accept(step);
                });
            }

            @Override
            public void restart() {
                stepper.restart();
            }
        };
    }

    private static Optional<String> flaw(Method method, Object[] arguments, Object answer) {
        return switch (method.getName()) {
            case "solve" -> NonFinite.in(((Result.Builder) arguments[1]).build(null)).stream().findFirst()
                    .map(place -> "there is " + place);
            case "move" -> nonFinite("its output", (double[]) arguments[3]);
            case "metrics" -> nonFinite("one of its metrics",
                    ((List<?>) answer).stream().mapToDouble(metric -> ((Metric) metric).value()).toArray());
            case "advance" -> nonFinite("its state", (double[]) arguments[0]);
            case "run" -> Optional.of((BatchFolder) arguments[0]).filter(batch -> batch.finished() < batch.size())
                    .map(batch -> "it returned after " + batch.finished() + " of " + batch.size() + " runs");
            default -> Optional.empty();
        };
    }

    private static Optional<String> nonFinite(String what, double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return Optional.of(what + " is " + value);
            }
        }
        return Optional.empty();
    }

    private RuntimeException blamed(Method method, Throwable thrown) {
        return switch (thrown) {
            case InputException e -> e;
            case SimulationException e -> DECLARATIONS.contains(method.getName()) ? fault(method, e.toString(), e) : e;
            case CancellationException e -> e;
            case OutOfMemoryError e -> throw e;
            case InternalError e -> throw e;
            default -> fault(method, thrown.toString(), thrown);
        };
    }

    private RuntimeException fault(Method method, String what, Throwable cause) {
        return DECLARATIONS.contains(method.getName()) ? new InputException(message(what), cause)
                : new SimulationException(message(what), cause);
    }

    private String message(String what) {
        return who + " failed: " + what + ". Report it to the plug-in's authors.";
    }
}
