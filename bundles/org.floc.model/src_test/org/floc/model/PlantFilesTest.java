package org.floc.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.InputException;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.io.PlantFiles;
import org.floc.model.meta.Attribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlantFilesTest {
    @TempDir
    Path folder;

    private static String refusal(String text) {
        return assertThrows(InputException.class, () -> Samples.parse(text)).getMessage();
    }

    private static void assertSamePlant(String expected, String text) {
        assertEquals(PlantFiles.text(Samples.parse(expected)), PlantFiles.text(Samples.parse(text)));
    }

    @Test
    void anyValueOfAnyElementComesBackAndIsSavedAgainByteForByte() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 10; trial++) {
            Plant plant = Samples.parse(trial % 2 == 0 ? Samples.LOOP : Samples.BATCH);
            Plants.kinds().forEach(kind -> plant.getElements().add((Element) FlocFactory.eINSTANCE.create(kind)));
            Plants.complete(plant, "");
            plant.eAllContents().forEachRemaining(part -> Attribute.of(part.eClass())
                    .forEach(attribute -> part.eSet(attribute.feature(), anyValue(attribute, random))));
            Path file = folder.resolve("plant.floc");
            PlantFiles.save(plant, file);
            byte[] first = Files.readAllBytes(file);
            Plant loaded = PlantFiles.load(file);
            assertTrue(EcoreUtil.equals(plant, loaded), () -> new String(first, StandardCharsets.UTF_8));
            PlantFiles.save(loaded, file);
            assertArrayEquals(first, Files.readAllBytes(file));
        }
    }

    private static Object anyValue(Attribute attribute, SplittableRandom random) {
        Class<?> type = attribute.feature().getEAttributeType().getInstanceClass();
        if ((type == String.class || type == Double.class) && random.nextInt(4) == 0) {
            return null;
        } else if (!attribute.choices().isEmpty()) {
            return attribute.parse(attribute.choices().get(random.nextInt(attribute.choices().size())));
        } else if (type == int.class) {
            return random.nextInt(-9, 9);
        } else if (attribute.isNumber()) {
            return random.nextBoolean() ? random.nextInt(3) : random.nextGaussian() * Math.exp(random.nextInt(-40, 40));
        }
        return attribute.isSwitch() ? random.nextBoolean() : " Łódź <!-- \"&\" -->\t\r\n水🙂 " + random.nextInt();
    }

    @Test
    void settingsOfASolverThatIsNotInstalledAreKept() {
        Study study = Samples.parse(PlantFiles.text(Samples.parse(Samples.LOOP))).getStudies().getFirst();
        assertEquals("com.example.unknown", study.getSolver());
        assertEquals(Map.of("depth", " 3,5 & more "), Entries.texts(study.getSettings()));
    }

    @Test
    void aPlantThatCannotBeWrittenLeavesItsFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("plant.floc"), Samples.LOOP);
        Plant plant = PlantFiles.load(file);
        plant.setName("bell \7");
        assertThrows(InputException.class, () -> PlantFiles.save(plant, file));
        assertEquals(Samples.LOOP, Files.readString(file));
    }

    @Test
    void commentsMayStandAnywhere() {
        String comment = "<!-- ---- a <b> & c\n---- -->";
        String text = comment + "\n" + Samples.LOOP.replace("\n", comment + "\n")
                .replace(" name=", " " + comment + " name=");
        assertTrue(EcoreUtil.equals(Samples.parse(Samples.LOOP), Samples.parse(text)));
        assertEquals(text.split("<!--").length, PlantFiles.text(Samples.parse(text)).split("<!--").length);
        assertTrue(refusal(comment + Samples.LOOP.replace("flow=\"900\"", "flow=\"x\"")).contains(", line 9: "));
    }

    @Test
    void commentsAreSavedAboveThePartsThatTheyWereWrittenFor() {
        String text = "<!-- $1 -- \\ -->" + Samples.edit(Samples.edit(Samples.LOOP, "flow=\"900\"/>",
                "flow=\"900\"/> <!-- measured -->"), "<kinetics", "<!-- <old/>\r\nmodel --><kinetics") + "<!-- end -->";
        Plant plant = Samples.parse(text);
        Element pump = plant.getElements().stream().filter(Pump.class::isInstance).findFirst().orElseThrow();
        plant.getElements().move(0, pump);
        String saved = PlantFiles.text(plant);
        assertTrue(saved.contains("?>\n<!-- $1 -- \\ -->\n<floc:Plant") && saved.endsWith("Plant>\n<!-- end -->\n")
                && saved.contains("\n  <!-- <old/>\nmodel -->\n  <kinetics")
                && saved.contains("\n  <!-- measured -->\n  <elements xsi:type=\"floc:Pump\""), saved);
        assertEquals(saved, PlantFiles.text(Samples.parse(saved)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "US-ASCII", "no-such-page"})
    void aFileThatIsNotInItsEncodingIsRefusedAtTheLine(String declared) throws IOException {
        Path file = Files.writeString(folder.resolve("plant.floc"),
                Samples.LOOP.replace("UTF-8", declared).replace("sewer", "Łódź"), Charset.forName("windows-1250"));
        String message = assertThrows(InputException.class, () -> PlantFiles.load(file)).getMessage();
        assertTrue(message.startsWith(file + ", line 4: ") && message.contains("Save it as UTF-8"), message);
    }

    @Test
    void valuesMayBeTypedWithUnitsAndInAnyCase() {
        assertSamePlant(Samples.LOOP, Samples.LOOP.replace("\"900\"", "\"37.5 m3/h\"")
                .replace("kind=\"sludge\"", "kind='Sludge'").replace("  <", "\u00a0\t<").replace("\n", "\r\n"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, UTF-8, Łódź", "UTF-16, UTF-8, Łódź", "windows-1250, windows-1250, Łódź",
        "UTF-8, windows-1250, Łódź", "windows-1252, ISO-8859-1, Kläranlage", "Shift_JIS, Shift_JIS, 下水"})
    void namesSurviveEveryEncoding(String saved, String declared, String name) throws IOException {
        Path file = Files.writeString(folder.resolve("plant.floc"),
                Samples.LOOP.replace("UTF-8", declared).replace("sewer", name), Charset.forName(saved));
        assertEquals(name, PlantFiles.load(file).getElements().getFirst().getName());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <kinetics           | <kinetics/><kinetics             | 3  | <kinetics> stands twice
            <kinetics           | volume = 7 <kinetics             | 3  | "volume = 7" stands outside any tag
            flow="900"/>        | flow="900"/> flow="7"            | 8  | stands outside any tag
            flow="900"/>        | ><flow>7</flow></elements>       | 8  | Write flow="..."
            <kinetics           | <kinetic                         | 3  | Did you mean "kinetics"
            volume="500"        | volum="500"                      | 5  | Did you mean "volume"
            volume="500"        | volume="big"                     | 5  | "big" is not a number
            volume="500"        | volume="5 kW"                    | 5  | kW
            kind="sludge"       | kind="mud"                       | 10 | "mud" is not one of
            floc:Pump           | floc:Pmp                         | 8  | Did you mean "Pump"
            floc:Pump           | floc:Link                        | 8  | "Link" is no kind of elements
            xsi:type="floc:Pump" | mode="fixed"                    | 8  | states no kind
            id="river"          | id="tank"                        | 9  | the id "tank" stands twice
            target="river"      | target="rivr"                    | 13 | Did you mean "river"
            target="river"      | target="feed"                    | 13 | no element has the id "feed"
            target="river"      | target="river tank"              | 13 | no element has the id
            target="river"      | target="other.floc#river"        | 13 | no element has the id
            target="river"      | href="other.floc#river"          | 13 | points outside the file
            format="1"          | format="1" elements="tank"       | 2  | a tag of its own
            format="1"          | format="one"                     | 2  | no format version
            <kinetics           | <kinetics xmlns:a="urn:other"    | 3  | the namespace urn:other
            <kinetics model     | <kinetics\u00a0model             | 3  | no-break space
            </studies>          | </study>                         | 20 | the file is damaged
            """)
    void aSlipOfTheHandIsNamedWithItsLine(String piece, String slip, int line, String cause) {
        String message = refusal(Samples.edit(Samples.LOOP, piece, slip));
        assertTrue(message.startsWith("my.floc, line " + line + ": ") && message.contains(cause), message);
    }

    @Test
    void foreignAndNewerFilesAreRefusedAsSuch() {
        assertTrue(refusal(" \n").contains("it is empty"));
        assertTrue(refusal("t,Q\n0,1\n").contains("it is not XML"));
        assertTrue(refusal("<html><p>Plant</p></html>").contains("is not a Floc plant file: it holds <html>"));
        assertTrue(refusal(Samples.LOOP.replace("format=\"1\"", "format=\"" + (PlantFiles.FORMAT + 1) + "\"")
                .replace("<kinetics", "<novelty")).contains("comes from a newer Floc"));
    }

    @Test
    void noEntityIsResolved() throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), "<permit/>");
        assertTrue(refusal(Samples.LOOP.replace("<floc:Plant", "<!DOCTYPE Plant [<!ENTITY more SYSTEM \""
                + other.toUri() + "\">]><floc:Plant").replace("<kinetics", "&more;<kinetics")).contains("no DOCTYPE"));
    }

    @Test
    void aFileThatIsCutAnywhereIsRefused() {
        for (int length = 1; length < Samples.LOOP.strip().length(); length += 7) {
            String message = refusal(Samples.LOOP.substring(0, length));
            assertTrue(message.startsWith("my.floc") && message.contains("cut short"), message);
        }
    }

    @Test
    void aDamagedFileIsRefusedByNameOrCanBeSaved() {
        SplittableRandom random = new SplittableRandom(1);
        Pattern word = Pattern.compile("(?<=\")[^\" =]+(?=\")|\\w+(?==)|\\w+=\"[^\"]*\"|<[^<]*/>|.");
        int loaded = 0;
        for (int trial = 0; trial < 1500; trial++) {
            String text = trial % 2 == 0 ? Samples.LOOP : Samples.BATCH;
            List<MatchResult> words = (trial % 3 == 0 ? word : Pattern.compile("(?<==\")[^\"]+")).matcher(text)
                    .results().toList();
            MatchResult hit = words.get(random.nextInt(words.size()));
            String damaged = text.substring(0, hit.start())
                    + (random.nextInt(4) == 0 ? "" : words.get(random.nextInt(words.size())).group())
                    + text.substring(hit.end());
            Plant plant;
            try {
                plant = Samples.parse(damaged);
            } catch (InputException e) {
                assertTrue(e.getMessage().matches("(?s)my\\.floc(?!, line -).*"), e::getMessage);
                assertFalse(e.getMessage().contains("Exception"), e::getMessage);
                continue;
            }
            loaded++;
            assertSamePlant(damaged, PlantFiles.text(plant));
        }
        assertTrue(loaded > 300, loaded + " loaded");
    }
}
