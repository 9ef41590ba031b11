package org.floc.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.ValueList;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.data.Units;
import org.floc.kinetics.KineticModel;
import org.floc.model.Assignment;
import org.floc.model.BatchReactor;
import org.floc.model.Blower;
import org.floc.model.Element;
import org.floc.model.EndOfPhase;
import org.floc.model.FileMapping;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Influent;
import org.floc.model.LimitMeasure;
import org.floc.model.NamedValue;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.Weather;
import org.floc.model.edit.CycleText;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;
import org.floc.model.meta.LimitForm;
import org.floc.model.meta.Season;

/** Every value of the plant that has an effect, as the metamodel declares it. Elements of one kind share a table. */
final class Inputs {
    private static final int HALF_A_PAGE = 3;

    private final Map<String, Table> cards = new LinkedHashMap<>();
    private final Markup page;
    private final Plant plant;
    /** Of the kinetic model's components and parameters. */
    private final Map<String, String> units = new HashMap<>();
    private final Map<EObject, List<ValueList>> lists = new HashMap<>();

    Inputs(Markup page, Plant plant, Path folder) {
        this.page = page;
        this.plant = plant;
        KineticModel model = PlantCheck.kineticModel(plant, folder);
        model.components().forEach(component -> units.put(component.name(), component.unit()));
        model.parameters().forEach(parameter -> units.put(parameter.name(), parameter.unit()));
        plant.getElements().forEach(element -> lists.put(element, ValueList.of(element, folder)));
    }

    void write() {
        plant.getElements().stream().collect(Collectors.groupingBy(Element::eClass, LinkedHashMap::new,
                Collectors.toList())).values().forEach(this::sideBySide);
        Stream.of(plant.getKinetics(), plant.getTariff(), plant.getLog()).filter(Objects::nonNull)
                .forEach(part -> sideBySide(List.of(part)));
        Map<Table, List<String>> cycles = new LinkedHashMap<>();
        for (Element element : plant.getElements()) {
            if (element instanceof BatchReactor reactor) {
                cycles.computeIfAbsent(inRows(reactor.getPhases()), cycle -> new ArrayList<>()).add(reactor.getName());
            } else if (element instanceof Blower blower) {
                cards.put("Map of " + blower.getName(), inRows(blower.getMap()));
            } else if (element instanceof Influent influent && influent.getMapping() != null) {
                cards.put("Columns of " + influent.getName(), inRows(influent.getMapping().getColumns()));
            }
        }
        cycles.forEach((cycle, reactors) -> cards.put("Cycle of " + String.join(", ", reactors), cycle));
        cards.put("Permit", limits());
        cards.put("Tariff periods", inRows(plant.getTariff().getPeriods()));
        if (plant.getTariff().getMapping() != null) {
            cards.put("Columns of the price file", inRows(plant.getTariff().getMapping().getColumns()));
        }
        if (plant.getLog() != null && plant.getLog().getMapping() != null) {
            cards.put("Columns of the log", inRows(plant.getLog().getMapping().getColumns()));
        }
        cards.put("Calendar", Tables.of(List.of("", ""), Stream.of(Literals.PLANT__TIME_ZONE, Literals.PLANT__START)
                .filter(plant::eIsSet).map(each -> List.of(Labels.of(each), plant.eGet(each))).toList()));
        cards.values().removeIf(table -> table.rows().isEmpty());
        cards(table -> table.columns().size() > HALF_A_PAGE, "wide");
        cards(table -> table.columns().size() <= HALF_A_PAGE, "narrow");
    }

    private Table limits() {
        return Tables.of(List.of("Limit on", "Value"), plant.getPermit().getLimits().stream().map(limit -> {
            LimitForm form = LimitForm.of(limit);
            String unit = form.measure() == LimitMeasure.CONCENTRATION
                    ? units.getOrDefault(limit.getQuantity(), "g/m3") : form.bound().unit();
            return List.<Object>of(form.label(limit.getQuantity(), Season.of(limit)),
                    (form.isLeast() ? "≥ " : "≤ ") + form.bound().text(limit) + " " + Units.display(unit));
        }).toList());
    }

    private void cards(Predicate<Table> which, String style) {
        page.in("div", () -> cards.forEach((title, table) -> {
            if (which.test(table)) {
                page.in("div", () -> Tables.whole(page.leaf("h3", title), table), "class", "card");
            }
        }), "class", style);
    }

    private void sideBySide(List<? extends EObject> owners) {
        // Elements that are alike in all but their names share a column.
        Map<Map<Column, Object>, String> names = new LinkedHashMap<>();
        owners.forEach(owner -> names.merge(values(owner),
                owner instanceof Element element ? String.valueOf(element.getName()) : "", (a, b) -> a + ", " + b));
        List<Map<Column, Object>> values = List.copyOf(names.keySet());
        List<List<Object>> rows = keys(values).stream().map(key -> Stream.<Object>concat(Stream.of(Columns.header(key)),
                values.stream().map(each -> each.getOrDefault(key, ""))).toList()).toList();
        cards.put(Labels.of(owners.getFirst().eClass()),
                Tables.of(Stream.concat(Stream.of(""), names.values().stream()).toList(), rows));
    }

    private Table inRows(List<? extends EObject> owners) {
        List<Map<Column, Object>> values = owners.stream().map(this::values).toList();
        List<Column> columns = keys(values);
        return new Table(columns, values.stream()
                .map(each -> columns.stream().map(column -> each.getOrDefault(column, "")).toList()).toList());
    }

    private static List<Column> keys(List<Map<Column, Object>> values) {
        return values.stream().flatMap(each -> each.keySet().stream()).distinct().toList();
    }

    private Map<Column, Object> values(EObject owner) {
        Map<Column, Object> values = new LinkedHashMap<>();
        for (Attribute attribute : Attribute.of(owner.eClass())) {
            boolean isHeading = owner instanceof Element && "name".equals(attribute.name());
            // Most phases do no more than their kind says.
            boolean isUnused = owner instanceof Phase && !attribute.isNumber() && !attribute.group().isEmpty()
                    && !owner.eIsSet(attribute.feature());
            if (!isHeading && !isUnused && !attribute.text(owner).isEmpty()
                    && attribute.ignoredBecause(owner).isEmpty()) {
                values.put(new Column(attribute.label(), attribute.unit()),
                        owner.eGet(attribute.feature()) instanceof Number number ? (Object) number.doubleValue()
                                : attribute.text(owner));
            }
        }
        for (EObject part : owner.eContents()) {
            String list = part.eContainingFeature().getName();
            if (part instanceof NamedValue entry) {
                values.put(switch (list) {
                    case "fractions" -> new Column("Fraction " + entry.getName(), "");
                    case "initial" -> new Column("Initial " + entry.getName(), unit(entry));
                    case "parameters" -> new Column((owner instanceof Element ? "Own " : "") + entry.getName(),
                            unit(entry));
                    default -> new Column(String.valueOf(entry.getName()), unit(entry));
                }, entry.getValue());
            } else if (part instanceof Weather || part instanceof FileMapping) {
                values(part).forEach((column, value) -> values.put(
                        new Column(Labels.words(list) + ": " + column.name(), column.unit()), value));
            } else if (part instanceof EndOfPhase end) {
                values.merge(new Column("Until", ""), CycleText.describe(end), (one, next) -> one + ", or " + next);
            } else if (part instanceof Assignment entry) {
                values.put(new Column(String.valueOf(entry.getName()), ""), Objects.toString(entry.getValue(), ""));
            }
        }
        return values;
    }

    private String unit(NamedValue entry) {
        return lists.getOrDefault(entry.eContainer(), List.of()).stream()
                .filter(list -> list.feature() == entry.eContainingFeature())
                .flatMap(list -> Stream.ofNullable(list.slots().get(entry.getName()))).map(ValueList.Slot::unit)
                .findFirst().orElseGet(() -> units.getOrDefault(entry.getName(), ""));
    }
}
