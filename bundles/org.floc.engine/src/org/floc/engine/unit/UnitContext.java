package org.floc.engine.unit;

import java.nio.file.Path;
import java.util.Map;

import org.floc.data.InputException;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.Rates;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.model.Element;

/**
 * What a {@link Unit} knows of the plant around it, and where it puts its equations. Time is in days, masses are in
 * grams and volumes in m³. A plant's balances close if each unit tells what it holds, adds and releases. Floc
 * implements this interface, and may add to it.
 */
public interface UnitContext {
    Element element();

    /** The folder that the element's files are named from. */
    Path folder();

    Graph graph();

    /** The kinetic model that the element works with, as {@link UnitKind#modelUse} says. */
    Biology biology();

    /** That of what arrives. */
    Biology feedBiology();

    /** The value of a numeric attribute, in its own unit. */
    double number(String attribute);

    /** The value of any attribute, as a user would type it. */
    String text(String attribute);

    /** A numeric attribute, in its own unit, as an expression. If a controller can move it, this follows. */
    Expr parameter(String attribute);

    /** A number that can change from plant to plant without compiling again. */
    Expr parameter(double value);

    /** All that enters, mixed. With every inlet open, it has no flow. */
    Water feed();

    /** What enters at one port, mixed. */
    Water feed(String port);

    /** The temperature of the {@link #feed}, which a unit that holds water may ask for at any time. */
    Expr feedTemperature();

    /** The flow through a port, over all its pipes. */
    Expr flow(String port);

    /** One of the {@link Biology#quantities} in water of the element's {@link #biology}. */
    Expr measure(String quantity, Expr[] concentrations);

    /** Named concentrations as an array. Throws an {@link InputException} if one is no component. */
    double[] concentrations(Map<String, Double> byName);

    /** The concentrations of the first influent at the start; none if its components are others. */
    double[] sewage();

    /**
     * Whether any element has a temperature of its own. If so, a unit that holds water outside a mixed volume follows
     * its temperature, from the {@link #startTemperature} on. If not, all water has that of the mixed influents.
     */
    boolean followsTemperature();

    double startTemperature();

    /** The element's one mixed volume, with its contents at the start. It has the temperature of what it takes in. */
    MixedVolume mixedVolume(double cubicMetres, double[] contents);

    /** The same, held at a temperature. */
    MixedVolume mixedVolume(double cubicMetres, double[] contents, Expr temperature);

    /** The reactions of the element's {@link #biology} at a temperature. */
    Rates rates(Expr temperature);

    /** A new state, which is never negative. Its name, such as {@code cake}, is unique in the element. */
    Expr state(String name, double initial);

    /** The same for a state whose usual size is far from 1, to which its tolerance is scaled. */
    Expr state(String name, double initial, double scale);

    void slope(Expr state, Expr perDay);

    /** Counts water that the element holds outside a mixed volume. */
    void hold(Expr cubicMetres, Expr[] concentrations);

    /** Counts grams of COD, nitrogen, phosphorus or solids that it holds besides. */
    void hold(Content content, Expr grams);

    /** Counts what it puts by without keeping a state of it, for each component, in g/d. */
    void putBy(Expr[] loads);

    /** Counts a stream that it brings in from outside the plant. Its substrate counts as a dose of carbon. */
    void add(Water added);

    /** Counts COD, nitrogen or phosphorus that leaves as gas or is burnt. */
    void release(Content content, Expr gramsPerDay);

    /** The share of the solids in its feed that is activated sludge. */
    Expr activatedShare();

    /** Counts solids that it holds, as far as they are activated sludge, in the plant's sludge age. */
    void holdSludge(Expr grams);

    /** Says that activated sludge ends here, as in a digester. It is called as the unit is created. */
    void consumeSludge();

    void energy(EnergyUse use, Expr kilowattHoursPerDay);

    void count(PlantTotal total, Expr value);

    /** Reports a value as {@code ELEMENT.QUANTITY}, which sensors can measure too. */
    void probe(String quantity, String unit, Expr value);

    /**
     * Reports the water at these outlets, in place of that at all. It stands under the names of their ports, or under
     * the element's own name if there is no other water to report.
     */
    void probeOutlets(String... ports);

    /**
     * Warns once if a value has been negative for so many days on end.
     *
     * @param text the cause and the way out, with the words {@code on day {day}} for when it began
     */
    void warnIfNegative(Expr value, double days, String text);
}
