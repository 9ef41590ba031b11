package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.floc.model.BatchReactor;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Link;
import org.floc.model.Note;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.validation.Problem;
import org.floc.ui.Views;
import org.floc.ui.editor.drawing.Wire;
import org.floc.ui.files.Documents;
import org.floc.ui.session.Edit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class GesturesTest {
    private Opened opened;
    private Plant plant;
    private Hands hands;

    @BeforeEach
    void open() {
        opened = Opened.batchPlant();
        plant = opened.plant();
        hands = new Hands();
    }

    private void check(Runnable gesture, BooleanSupplier effect) {
        Undoing.check(opened.session(), gesture, effect);
    }

    @Test
    void aBoxSelectsAndADragMovesAllItHoldsOntoTheGrid() {
        hands.drag(opened.at(420, 30), opened.at(560, 240));
        assertEquals(plant.getElements().subList(2, 4), opened.session().selection());
        check(() -> hands.drag(opened.at(490, 80), opened.at(547, 102)),
                () -> opened.glyph("outfall1").x() == 520 && opened.glyph("outfall2").y() == 200);
        check(() -> hands.keys(KeyEvent.VK_LEFT), () -> opened.glyph("outfall2").x() == 510);
    }

    @Test
    void aDragKeepsToThePointerWhenZoomed() {
        opened.viewer().zoomTo(0.5);
        opened.viewer().centre(opened.glyph("sbr1").box().getCenter());
        check(() -> hands.drag(opened.at(260, 110), opened.at(300, 210)),
                () -> opened.glyph("sbr1").x() == 240 && opened.glyph("sbr1").y() == 160);
    }

    @Test
    void aWrongLinkIsRefusedWhileItIsDraggedAndTheStatusLineSaysWhy() {
        opened.add(Literals.BLOWER, 40, 200);
        hands.press(opened.at("blower1.out"));
        hands.pull(opened.at("sbr1.in"));
        Ui.read("gives air, but port \"in\" of sbr1 takes water");
        hands.release();
        assertEquals(3, plant.getLinks().size());
    }

    @Test
    void aSelectedLinkIsBentAndReconnectedByItsHandles() {
        Link decant = plant.getLinks().get(1);
        hands.click(opened.at(350, 80));
        assertEquals(List.of(decant), opened.session().selection());
        check(() -> hands.drag(opened.at(390, 80), opened.at(392, 41)),
                () -> ((Wire) opened.viewer().shown(decant)).points().stream().anyMatch(point -> point.y == 40));
        check(() -> hands.drag(opened.at("outfall1.in"), opened.at("outfall2")),
                () -> decant.getTarget() == opened.element("outfall2"));
    }

    @Test
    void editsHaveTheirUsualKeys() {
        hands.click(opened.at("sbr1"));
        check(() -> {
            hands.keys(KeyEvent.VK_F2);
            hands.type("north\n");
        }, () -> Plants.element(plant, "north").isPresent());
        hands.control('c');
        check(() -> hands.control('v'), () -> plant.getElements().size() == 5);
        hands.control('a');
        check(() -> hands.control('d'), () -> plant.getElements().size() == 10 && plant.getLinks().size() == 6);
        hands.control('a');
        check(() -> hands.keys(KeyEvent.VK_DELETE), plant.getElements()::isEmpty);
        hands.control('z');
        assertEquals(10, plant.getElements().size());
        hands.control('y');
        assertEquals(0, plant.getElements().size());
    }

    @Test
    void whatIsCutGoesIntoAnotherPlant() {
        hands.click(opened.at("sbr1"));
        check(() -> hands.control('x'), () -> plant.getElements().size() == 3);
        Opened other = Opened.of(Documents.create());
        hands.click(other.at(300, 200));
        hands.control('v');
        Ui.waitUntil("it is pasted", () -> Plants.element(other.plant(), "sbr1").isPresent());
    }

    @Test
    void aNoteIsTypedWhereItIsPut() {
        hands.click(opened.inPalette(Optional.empty()));
        hands.click(opened.at(40, 230));
        hands.type("ask the lab\n");
        Note note = plant.getDiagram().getNotes().get(0);
        assertEquals("ask the lab", note.getText());
        hands.click(opened.at(100, 260));
        check(() -> hands.drag(opened.at(220, 290), opened.at(260, 310)),
                () -> note.getWidth() == 220 && note.getHeight() == 80);
    }

    @Test
    void undoInAFormFirstDropsTypingAndThenTheLastEdit() {
        hands.click(opened.at("sbr1"));
        hands.fill("volume", "2500");
        hands.type("7");
        hands.control('z');
        assertEquals("2500", ((Text) Ui.field("volume")).getText());
        hands.control('z');
        assertEquals("1000", ((Text) Ui.field("volume")).getText());
    }

    @Test
    void aProblemHasABadgeAndItsRowLeadsToTheField() {
        BatchReactor reactor = (BatchReactor) opened.element("sbr1");
        opened.session().execute(new Edit("Spoil", () -> reactor.setFillFlow(-1)));
        Views.show(Views.PROBLEMS);
        Table rows = Ui.find("the problem", Table.class,
                table -> table.getItemCount() > 0 && table.getItem(0).getText().contains("fillFlow"));
        assertEquals(Optional.of(Problem.Severity.ERROR), opened.glyph("sbr1").badge());
        hands.doubleClick(rows.toDisplay(60, rows.getItem(0).getBounds().y + 8));
        Ui.waitUntil("the field has the focus", Ui.field("fillFlow")::isFocusControl);
        assertEquals(List.of(reactor), opened.viewer().selected());
    }

    @Test
    void aPhaseIsEditedInTheCycleTable() {
        hands.doubleClick(opened.at("sbr1"));
        hands.openDuration(2);
        check(() -> hands.type("90 min\n"),
                () -> ((BatchReactor) opened.element("sbr1")).getPhases().get(2).getDuration() == 1.5);
        Ui.read("5.85 h a cycle");
    }
}
