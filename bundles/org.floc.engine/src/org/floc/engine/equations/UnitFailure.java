package org.floc.engine.equations;

import java.util.function.Supplier;

import org.floc.data.InputException;
import org.floc.model.Element;
import org.floc.model.PluginUnit;
import org.floc.model.validation.Problem;

/** A unit cannot write its equations. It passes through the units that have asked it, and keeps the blame. */
final class UnitFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Problem problem;

    UnitFailure(Problem problem, Throwable cause) {
        super(problem.text(), cause);
        this.problem = problem;
    }

    /** Does some work of an element's unit. A fault in Floc's own units passes as it is. */
    static <T> T blame(Element element, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new UnitFailure(Problem.error(element, "", e.getMessage()), e);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            if (e instanceof UnitFailure || !(element instanceof PluginUnit unit)) {
                throw e;
            }
            throw new UnitFailure(Problem.error(element, "", "the plug-in that brings its kind \"" + unit.getKind()
                    + "\" failed: " + e + ". Update or remove the plug-in."), e);
        }
    }
}
