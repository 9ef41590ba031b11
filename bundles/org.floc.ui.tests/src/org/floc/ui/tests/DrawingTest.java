package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;

import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.floc.examples.Examples;
import org.floc.model.BatchReactor;
import org.floc.model.PhaseKind;
import org.floc.model.edit.Plants;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Medium;
import org.floc.model.symbol.Footprint;
import org.floc.model.symbol.Look;
import org.floc.ui.editor.commands.ShapeEdits;
import org.floc.ui.editor.cycle.CyclePlan;
import org.floc.ui.editor.drawing.Glyph;
import org.floc.ui.editor.drawing.Pictures;
import org.floc.ui.editor.drawing.Router;
import org.floc.ui.editor.drawing.Sheet;
import org.floc.ui.editor.drawing.Terminal;
import org.floc.ui.session.Frame;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.w3c.dom.NodeList;

@ExtendWith(InWorkbench.class)
class DrawingTest {
    private final Random random = new Random(7);

    private Point point() {
        return new Point(10 * random.nextInt(-30, 30), 10 * random.nextInt(-30, 30));
    }

    private Terminal terminal() {
        Point at = point();
        Glyph glyph = Glyph.blank(Kinds.all().get(random.nextInt(Kinds.all().size())).symbol(), at.x, at.y);
        List<Footprint.Socket> sockets = glyph.symbol().footprint().sockets();
        return glyph.terminal(sockets.get(random.nextInt(sockets.size())));
    }

    private static void assertJoinsAtRightAngles(Terminal from, Terminal to, List<Point> way) {
        assertEquals(List.of(from.point(), to.point()), List.of(way.getFirst(), way.getLast()));
        for (int i = 1; i < way.size(); i++) {
            assertTrue(way.get(i).x == way.get(i - 1).x || way.get(i).y == way.get(i - 1).y, way::toString);
        }
    }

    @Test
    void everyLineJoinsItsPortsAtRightAngles() {
        for (int i = 0; i < 2000; i++) {
            Terminal from = terminal();
            Terminal to = terminal();
            List<Point> free = Router.around(from, to, List.of(new Rectangle(point(), point())), 0);
            assertJoinsAtRightAngles(from, to, free);
            assertJoinsAtRightAngles(from, to, Router.dragged(free, random.nextInt(free.size() - 1), point()));
            assertJoinsAtRightAngles(from, to,
                    Router.through(from, to, Stream.generate(this::point).limit(random.nextInt(1, 5)).toList()));
        }
    }

    @Test
    void aLineGoesAroundWhatStandsInItsWay() {
        Rectangle tank = new Rectangle(100, -40, 100, 80);
        List<Point> way = Router.around(new Terminal(0, 0, 1, 0), new Terminal(300, 0, -1, 0), List.of(tank), 0);
        for (int i = 1; i < way.size(); i++) {
            assertFalse(new Rectangle(way.get(i - 1), way.get(i)).intersects(tank), way::toString);
        }
    }

    @Test
    void namesStayTextInSvg() throws Exception {
        Opened opened = Opened.batchPlant();
        String name = "<b>R&D \"1\"</b>";
        opened.session().execute(ShapeEdits.rename(opened.plant(), opened.element("sbr1"), name));
        NodeList texts = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(new ByteArrayInputStream(Pictures.svg(opened.viewer().sheet()))).getElementsByTagName("text");
        assertTrue(IntStream.range(0, texts.getLength()).anyMatch(i -> name.equals(texts.item(i).getTextContent())));
    }

    @Test
    void thePngShowsThePlantAtTwiceItsSize() {
        Sheet sheet = Opened.batchPlant().viewer().sheet();
        ImageData image = new ImageData(new ByteArrayInputStream(Pictures.png(sheet)));
        Rectangle area = sheet.bounds().expand(12, 12);
        assertEquals(new Dimension(2 * area.width, 2 * area.height), new Dimension(image.width, image.height));
        assertEquals(new RGB(255, 255, 255), image.palette.getRGB(image.getPixel(0, 0)));
        assertEquals(Theme.inLight(Tone.WATER::color).getRGB(),
                image.palette.getRGB(image.getPixel(2 * (150 - area.x), 2 * (80 - area.y))), "the feed pipe");
    }

    @Test
    void aFrameIsDrawnUntilItIsCleared() {
        Opened opened = Opened.batchPlant();
        Glyph design = opened.glyph("sbr1");
        opened.session().showFrame(new Frame(Map.of("sbr1", new Frame.State(0.72, "Rest", PhaseKind.SETTLE, 0.44,
                1200))));
        assertEquals(List.of("72 % · O₂ 0.4 g/m³", "1200 m³/d"), opened.glyph("sbr1").details());
        assertEquals(new Look(0.72, PhaseKind.SETTLE, Medium.WATER, "Rest", design.look().cycle()),
                opened.glyph("sbr1").look());
        opened.session().clearFrame();
        assertEquals(design, opened.glyph("sbr1"));
    }

    @Test
    void aCycleTakesTheTimeThatItsFlowsNeed() {
        CyclePlan plan = CyclePlan.of((BatchReactor) Opened.batchPlant().element("sbr1"));
        // 300 m³ in at 5000 m³/d, 20 m³ wasted at 2000 m³/d, 280 m³ decanted at 10000 m³/d, and 5.5 h on timers.
        assertEquals(24 * (300 / 5000.0 + 20 / 2000.0 + 280 / 10000.0) + 5.5, plan.hours(), 1e-9);
        assertEquals(30, plan.exchange(), 1e-9);
    }

    @Test
    void aBasinThatIsFedAllTheTimeExchangesItsShareOfTheInfluentInEachCycle() {
        CyclePlan plan = CyclePlan.of((BatchReactor) Plants.element(Examples.named("iceas").plant(), "basin1")
                .orElseThrow());
        assertEquals(4.8, plan.hours(), 1e-9);
        assertEquals(1200 * 0.2 / 2000 * 100, plan.exchange(), 1e-9);
    }

    @Test
    void wastingToASludgeAgeDrawsOnlyItsShareOnTheTimeline() {
        CyclePlan plan = CyclePlan.of((BatchReactor) Plants.element(Examples.named("swarzewo").plant(), "sbr1")
                .orElseThrow());
        assertEquals(37 * (1 - plan.hours() / 24 / 90), plan.stages().getLast().to(), 0.01);
    }
}
