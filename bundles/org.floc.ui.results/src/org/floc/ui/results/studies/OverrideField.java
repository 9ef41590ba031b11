package org.floc.ui.results.studies;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.data.Numbers;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.Parameter;
import org.floc.model.FlocPackage;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Attribute;
import org.floc.model.validation.Problem;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.results.Messages;
import org.floc.ui.results.runs.RunInputs;
import org.floc.ui.session.PlantSession;

/** The value that a study gives to one path of the plant. Clearing it brings the plant's value back. */
record OverrideField(PlantSession session, Study study, String path, String plantValue) implements Field {
    /** The paths of the elements and of the kinetic parameters, with the values that the plant has for them. */
    static Map<String, String> candidates(PlantSession session) {
        Map<String, String> values = RunInputs.overridable(session.plant());
        Map<String, Double> changed = Entries.numbers(session.plant().getKinetics().getParameters());
        parameters(session).forEach(parameter -> values.put("kinetics." + parameter.name(),
                Numbers.exact(changed.getOrDefault(parameter.name(), parameter.value()))));
        values.replaceAll((name, value) -> Objects.requireNonNullElse(value, ""));
        return values;
    }

    private static List<Parameter> parameters(PlantSession session) {
        return session.kineticModel().map(KineticModel::parameters).orElse(List.of());
    }

    @Override
    public FieldSpec spec() {
        return new FieldSpec(path, path, FieldSpec.Kind.TEXT, unit(), plantValue, Messages.overrideHelp, List.of());
    }

    private String unit() {
        Stream<String> ofKinetics = parameters(session).stream()
                .filter(parameter -> path.equals("kinetics." + parameter.name())).map(Parameter::unit);
        String last = path.substring(path.lastIndexOf('.') + 1);
        Stream<String> ofElements = session.plant().getElements().stream()
                .filter(element -> path.startsWith(element.getName() + "."))
                .map(element -> path.equals(element.getName() + "." + last) ? element.eClass()
                        : FlocPackage.Literals.PHASE)
                .flatMap(type -> Attribute.find(type, last).stream()).map(Attribute::unit);
        return Stream.concat(ofKinetics, ofElements).findFirst().orElse("");
    }

    @Override
    public String text() {
        return Objects.requireNonNullElse(Entries.texts(study.getOverrides()).get(path), "");
    }

    @Override
    public void enter(String text) {
        StudyEdits.override(session, study, path, text);
    }

    @Override
    public Optional<Problem> problem() {
        return session.problems().stream().filter(problem -> problem.subject() == study)
                .filter(problem -> "overrides".equals(problem.field())).filter(problem -> Stream.of(":", " has")
                        .anyMatch(after -> problem.text().contains(" " + path + after))).findFirst();
    }
}
