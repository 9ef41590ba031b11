package org.floc.kinetics.symbolic;

/** All that an expression can do. The first four are leaves. */
enum Op {
    CONSTANT, STATE, PARAMETER,
    /** Stands for the root while a residual is written down. No output depends on it. */
    UNKNOWN,
    ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, MIN, MAX, NEGATE, EXP, LOG, POSITIVE, STEP,
    /** A link in the list of a root's arguments: those before, and one more. It has no value. */
    ARGUMENTS,
    /** The root of an {@link Equation}, whose arguments are its one operand. */
    ROOT;

    boolean commutes() {
        return this == ADD || this == MULTIPLY;
    }

    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case NEGATE -> -a;
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case POSITIVE -> Math.max(a, 0);
            case STEP -> 0.5 + Math.copySign(0.5, a);
            case CONSTANT, STATE, PARAMETER, UNKNOWN, ARGUMENTS, ROOT ->
                throw new IllegalStateException(this + " is no arithmetic");
        };
    }
}
