package org.floc.engine;

/** A run or a search cannot go on. The message is for the user: it names the element, the cause and the way out. */
public class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SimulationException(String message) {
        super(message);
    }

    public SimulationException(String message, Throwable cause) {
        super(message, cause);
    }
}
