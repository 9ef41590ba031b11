package org.floc.kinetics.symbolic;

/** All that an expression can do. The first three are leaves. */
enum Op {
    CONSTANT, STATE, PARAMETER, ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, MIN, MAX, NEGATE, EXP, LOG, POSITIVE, STEP;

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
            case CONSTANT, STATE, PARAMETER -> throw new IllegalStateException(this + " has no operands");
        };
    }
}
