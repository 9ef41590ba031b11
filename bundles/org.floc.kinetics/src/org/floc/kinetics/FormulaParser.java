package org.floc.kinetics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.data.Units;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/**
 * Reads a {@link Formula} by recursive descent. Divisions, logarithms and powers are built so that they and their
 * slopes stay finite where a concentration is zero.
 */
final class FormulaParser {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_LENGTH = 2000;
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?|[\\p{L}_][\\p{L}\\d_.]*|\\S)");
    private static final Map<String, UnaryOperator<Expr>> UNARY = Map.of(
            "exp", Expr::exp,
            "log", x -> x.aboveZero().log(),
            "sqrt", x -> x.aboveZero().power(x.graph().constant(0.5)),
            "abs", x -> x.max(x.negate()));
    private static final Map<String, BinaryOperator<Expr>> BINARY = Map.of(
            "M", Expr::saturation,
            "I", (x, k) -> x.saturation(k).complement(),
            "min", Expr::min,
            "max", Expr::max);

    private interface Node extends BiFunction<Graph, Function<String, Expr>, Expr> {
    }

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Set<String> names = new LinkedHashSet<>();
    private int depth;

    private FormulaParser(String text) {
        // Word processors make a dash of a minus between spaces.
        TOKEN.matcher(text.replace('–', '-')).results().forEach(match -> tokens.add(match.group(1)));
    }

    /** Throws an {@link InputException} with the cause, to which the caller adds the place. */
    static Formula parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new InputException("the formula is over the limit of " + MAX_LENGTH
                    + " characters. Split it into terms.");
        }
        FormulaParser parser = new FormulaParser(text);
        Node root = parser.sum();
        if (!parser.tokens.isEmpty()) {
            throw parser.unexpected("an operator such as *");
        }
        return new Formula(text.strip(), parser.names, root);
    }

    private Node sum() {
        Node node = product();
        while (true) {
            if (take("+")) {
                node = join(node, product(), Expr::plus);
            } else if (take("-")) {
                node = join(node, product(), Expr::minus);
            } else {
                return node;
            }
        }
    }

    private Node product() {
        Node node = signed();
        while (true) {
            if (take("*")) {
                node = join(node, signed(), Expr::times);
            } else if (take("/")) {
                node = join(node, signed(), Expr::safelyOver);
            } else {
                return node;
            }
        }
    }

    private Node signed() {
        if (++depth > MAX_DEPTH) {
            throw new InputException("the formula is nested beyond the limit of " + MAX_DEPTH
                    + " levels. Split it into terms.");
        }
        Node node = take("-") ? map(signed(), Expr::negate) : take("+") ? signed() : power();
        depth--;
        return node;
    }

    private Node power() {
        Node base = atom();
        return take("^") ? join(base, signed(), FormulaParser::raise) : base;
    }

    /** Small whole powers are products, and so hold for a negative base too. */
    private static Expr raise(Expr base, Expr exponent) {
        Expr product = base;
        for (int whole = 1; whole <= 8; whole++) {
            if (exponent.is(whole)) {
                return product;
            }
            product = product.times(base);
        }
        return base.aboveZero().power(exponent);
    }

    private Node atom() {
        if (take("(")) {
            Node inner = sum();
            expect(")");
            return inner;
        }
        String token = tokens.isEmpty() ? "" : tokens.peek();
        if (token.matches("\\.?\\d.*")) {
            double number = Units.parse(tokens.poll(), "");
            return (graph, scope) -> graph.constant(number);
        }
        if (!token.matches("[\\p{L}_].*")) {
            throw unexpected("a number or a name");
        }
        tokens.poll();
        if (take("(")) {
            return call(token);
        }
        names.add(token);
        return (graph, scope) -> scope.apply(token);
    }

    private Node call(String function) {
        if (!UNARY.containsKey(function) && !BINARY.containsKey(function)) {
            throw new InputException("there is no function " + function + ". The functions are "
                    + Stream.concat(BINARY.keySet().stream(), UNARY.keySet().stream()).sorted()
                            .collect(Collectors.joining(", ")) + "; a product needs its *.");
        }
        Node node = sum();
        if (BINARY.containsKey(function)) {
            expect(",");
            node = join(node, sum(), BINARY.get(function));
        } else {
            node = map(node, UNARY.get(function));
        }
        expect(")");
        return node;
    }

    private static Node map(Node operand, UnaryOperator<Expr> operator) {
        return (graph, scope) -> operator.apply(operand.apply(graph, scope));
    }

    private static Node join(Node left, Node right, BinaryOperator<Expr> operator) {
        return (graph, scope) -> operator.apply(left.apply(graph, scope), right.apply(graph, scope));
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.poll() != null;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw unexpected("\"" + token + "\"");
        }
    }

    private InputException unexpected(String wanted) {
        return new InputException("the formula " + (tokens.isEmpty() ? "ends" : "has \"" + tokens.peek() + "\"")
                + " where " + wanted + " should stand.");
    }
}
