package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.eclipse.swt.widgets.Label;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Link;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Sensor;
import org.floc.model.flow.Signals;
import org.floc.model.validation.Problem;
import org.floc.ui.Views;
import org.floc.ui.editor.commands.LinkEdits;
import org.floc.ui.editor.commands.PhaseEdits;
import org.floc.ui.session.Edit;
import org.floc.ui.theme.Tone;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(InWorkbench.class)
class IdleInputTest {
    private Opened opened;

    @BeforeEach
    void open() {
        opened = Opened.batchPlant();
    }

    private List<String> problems() {
        Ui.waitUntil("the plant is checked", opened.session()::isChecked);
        return opened.session().problems().stream().map(Problem::text).toList();
    }

    private Controller loop(String law, String quantity) {
        Sensor sensor = (Sensor) opened.add(Literals.SENSOR, 40, 260);
        Controller controller = (Controller) opened.add(Literals.CONTROLLER, 240, 260);
        opened.session().execute(new Edit("Set up", () -> {
            sensor.setQuantity(quantity);
            controller.setType(law);
            controller.setSetPoint(2.0);
        }));
        opened.link("sbr1.probe", "sensor1.in");
        opened.link("sensor1.out", "controller1.in");
        return controller;
    }

    @ParameterizedTest
    @CsvSource({"pi, S_O, control", "phase-end, S_NH, end"})
    void aControllerDroppedOnAReactorTakesThePortThatItsLawSuits(String law, String quantity, String port) {
        loop(law, quantity);
        Hands hands = new Hands();
        Undoing.check(opened.session(), () -> hands.drag(opened.at("controller1.out"), opened.at("sbr1")),
                () -> opened.plant().getLinks().getLast().getTargetPort().equals(port));
        assertEquals(List.of(), problems());
    }

    @Test
    void anotherLawTakesItsOwnPort() {
        Controller controller = loop("pi", "S_NH");
        opened.link("controller1.out", "sbr1.control");
        Link link = opened.plant().getLinks().getLast();
        Undoing.check(opened.session(),
                LinkEdits.changeLaw(opened.plant(), opened.session().folder(), controller, "phase-end"),
                () -> Signals.END.equals(link.getTargetPort()));
    }

    @Test
    void aPhaseOfAnotherKindKeepsNoIdleValue() {
        Phase fill = ((BatchReactor) opened.element("sbr1")).getPhases().getFirst();
        Undoing.check(opened.session(), PhaseEdits.changeKind(opened.plant(), fill, PhaseKind.MIX),
                () -> fill.getLevel() == null);
    }

    @Test
    void aValueThatAModeLeftBehindStaysInSightAndIsClearedFromTheProblems() {
        BatchReactor reactor = (BatchReactor) opened.element("sbr1");
        opened.session().execute(new Edit("Spoil", () -> reactor.setKla(240)));
        Views.show(Views.PROPERTIES);
        opened.session().select(List.of(reactor));
        Ui.field("kla");
        Ui.read("kla has no effect, because aeration is ideal");
        Views.show(Views.PROBLEMS);
        Undoing.check(opened.session(), () -> Ui.press("Clear what has no effect"), () -> reactor.getKla() == 0);
        assertEquals(List.of(), problems());
    }

    @Test
    void aSettingThatDoesNotActIsGreyedOut() {
        Controller controller = loop("timer", "S_O");
        Views.show(Views.PROPERTIES);
        opened.session().select(List.of(controller));
        Ui.tab("Settings");
        Ui.enter("offTime", "0");
        Ui.find("the greyed label", Label.class, label -> "Start".equals(label.getText())
                && Tone.MUTED.color().equals(label.getForeground()) && label.getToolTipText().contains("offTime is 0"));
    }
}
