package org.floc.model.kind;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.InputException;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Port;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Footprint;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;

/**
 * Stands between Floc and a third party's kind. Where that fails to describe an element, the default answers in its
 * place, so that the plant can still be drawn and saved. Its check then puts the same questions, and names the
 * plug-in in an error, so that the plant does not run. Any other failure is an {@link InputException}.
 *
 * @param who as in {@code the kind of unit "sand-filter" of the plug-in org.example.filter}
 */
record KindGuard(ElementKind target, EClass type, String who) implements InvocationHandler {
    /** Throws whatever shows that the kind is of no use at all. */
    static ElementKind around(ElementKind target, String who) {
        EClass type = target.type();
        if (type == null || !type.getESuperTypes().contains(FlocPackage.Literals.PLUGIN_UNIT)) {
            throw new IllegalArgumentException("its type does not come from UnitType");
        }
        KindGuard guard = new KindGuard(target, type, who);
        guard.rehearse();
        Class<?> role = role(target.getClass());
        return (ElementKind) Proxy.newProxyInstance(role.getClassLoader(), new Class<?>[] {role}, guard);
    }

    /** Of Floc's own interfaces that a class implements, the one that says the most. */
    private static Class<?> role(Class<?> implementation) {
        if (implementation.isInterface() && implementation.getName().matches("org\\.floc\\.(model|engine)\\..*")) {
            return implementation;
        }
        return Stream.concat(Stream.of(implementation.getInterfaces()),
                Stream.ofNullable(implementation.getSuperclass())).filter(ElementKind.class::isAssignableFrom)
                .<Class<?>>map(KindGuard::role).reduce((a, b) -> a.isAssignableFrom(b) ? b : a).orElseThrow();
    }

    /** The message about what a kind has thrown. */
    static String blame(String who, Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null && !(cause instanceof InputException)) {
            cause = cause.getCause();
        }
        String what = cause instanceof IllegalArgumentException || cause instanceof InputException
                ? String.valueOf(cause.getMessage()) : cause.toString();
        return who + " failed: " + what.replaceFirst("\\.$", "") + ". Report it to the plug-in's authors.";
    }

    private void rehearse() {
        List.of(target.label(), target.group(), target.stem(), target.howToDecideFlow(), target.howToWasteSludge(),
                target.isPassage(), target.symbol().shapes(Look.TYPICAL)).forEach(Objects::requireNonNull);
        Footprint room = target.symbol().footprint();
        if (!room.sockets().stream().map(Footprint.Socket::port).toList().equals(Port.of(type))) {
            throw new IllegalArgumentException("its symbol has other ports than its type");
        }
        room.misplaced().ifPresent(socket -> {
            throw new IllegalArgumentException("the port " + socket.port().name() + " has no place of its own on the "
                    + "edge of its symbol");
        });
        target.prepare((Element) EcoreUtil.create(type));
    }

    private void rehearse(Element element, Wiring wiring) {
        List.of(target.caption(element), target.symbol().shapes(target.look(element, wiring)),
                target.constantFlow(element, wiring), target.holdsSolidsBack(element)).forEach(Objects::requireNonNull);
        Port.of(type).stream().filter(port -> !port.inlet() && port.medium().isLiquid())
                .forEach(outlet -> target.carriesSludge(element, outlet, wiring));
        Attribute.of(type).forEach(attribute -> Objects.requireNonNull(target.slip(element, attribute.name())));
        sound(target.flows(element));
        if (Port.find(element, Signals.CONTROL).isPresent() && target.movable(element)
                .flatMap(name -> Attribute.find(type, name))
                .filter(moved -> moved.feature().getEType().getInstanceClass() == double.class).isEmpty()) {
            throw new IllegalArgumentException("it has the port control, but movable names none of its numbers");
        }
    }

    private FlowRule sound(FlowRule rule) {
        List<String> ports = Port.of(type).stream().filter(port -> port.medium().isLiquid()).map(Port::name).toList();
        Stream.concat(rule.shares().keySet().stream(), rule.decided().keySet().stream()
                .filter(name -> rule.decided().get(name) != FlowRule.Decision.ADDED))
                .filter(name -> !ports.contains(name)).findFirst().ifPresent(name -> {
                    throw new IllegalArgumentException("its flow rule names the port \"" + name + "\", which it lacks");
                });
        rule.shares().forEach((port, share) -> {
            if (!Double.isFinite(share)) {
                throw new IllegalArgumentException("its share for the port " + port + " is " + share);
            }
        });
        return rule;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        try {
            return switch (method.getName()) {
                case "type" -> type;
                case "equals" -> proxy == arguments[0];
                case "symbol" -> new Symbol(target.symbol().footprint(), this::paint);
                case "flows" -> sound(target.flows((Element) arguments[0]));
                default -> forward(method, arguments);
            };
        } catch (InvocationTargetException | RuntimeException | LinkageError | AssertionError e) {
            Throwable thrown = e instanceof InvocationTargetException ? e.getCause() : e;
            if (method.getDeclaringClass() == ElementKind.class && !"check".equals(method.getName())) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            throw thrown instanceof InputException || thrown instanceof OutOfMemoryError ? thrown
                    : new InputException(blame(who, thrown), thrown);
        }
    }

    private Object forward(Method method, Object[] arguments) throws InvocationTargetException, IllegalAccessException {
        if ("check".equals(method.getName()) && method.getDeclaringClass() == ElementKind.class) {
            rehearse((Element) arguments[0], (Wiring) arguments[1]);
        }
        Object answer = method.invoke(target, arguments);
        if (answer == null && method.getReturnType() != void.class) {
            throw new IllegalArgumentException(method.getName() + " gave null");
        }
        return answer;
    }

    private void paint(Shapes shapes, Look look) {
        try {
            target.symbol().shapes(look).forEach(shapes::add);
        } catch (RuntimeException | LinkageError | AssertionError e) {
            shapes.body(Contour.box(0, 0, 40, 40, 6), Ink.PAPER).letters("?", 20, 20);
        }
    }
}
