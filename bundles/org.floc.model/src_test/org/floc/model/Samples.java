package org.floc.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.model.io.PlantFiles;

/** Small plants, as a person would write them. */
final class Samples {
    /** A tank and a separator, with a pumped return and a tenth of the underflow wasted. */
    static final String LOOP = """
            <?xml version="1.0" encoding="UTF-8"?>
            <floc:Plant xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:floc="urn:floc:plant" format="1">
              <kinetics model="asm1"/>
              <elements xsi:type="floc:Influent" id="in" name="sewer" flow="1000"/>
              <elements xsi:type="floc:ContinuousReactor" id="tank" name="tank" volume="500"/>
              <elements xsi:type="floc:Separator" id="clear" name="clear"/>
              <elements xsi:type="floc:Splitter" id="split" name="split" share="10"/>
              <elements xsi:type="floc:Pump" id="return" name="return" flow="900"/>
              <elements xsi:type="floc:Outfall" id="river" name="river"/>
              <elements xsi:type="floc:Outfall" id="sludge" name="sludge" kind="sludge"/>
              <links id="feed" source="in" sourcePort="out" target="tank" targetPort="in"/>
              <links id="mixed" source="tank" sourcePort="out" target="clear" targetPort="in"/>
              <links id="over" source="clear" sourcePort="overflow" target="river" targetPort="in"/>
              <links id="under" source="clear" sourcePort="underflow" target="split" targetPort="in"/>
              <links id="waste" source="split" sourcePort="branch" target="sludge" targetPort="in"/>
              <links id="suck" source="split" sourcePort="out" target="return" targetPort="in"/>
              <links id="back" source="return" sourcePort="out" target="tank" targetPort="in"/>
              <studies name="far" solver="com.example.unknown">
                <settings name="depth" value=" 3,5 &amp; more "/>
              </studies>
            </floc:Plant>
            """;

    static final String BATCH = """
            <floc:Plant xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:floc="urn:floc:plant" format="1">
              <elements xsi:type="floc:Influent" id="in" name="sewer" supply="onDemand"/>
              <elements xsi:type="floc:BatchReactor" id="sbr" name="sbr" volume="500" kla="240">
                <phases name="fill" kind="fill" level="90"/>
                <phases name="air" kind="aerate" duration="3"/>
                <phases name="settle" kind="settle" duration="1"/>
                <phases name="decant" kind="decant" level="40"/>
              </elements>
              <elements xsi:type="floc:Outfall" id="river" name="river"/>
              <links source="in" sourcePort="out" target="sbr" targetPort="in"/>
              <links source="sbr" sourcePort="decant" target="river" targetPort="in"/>
            </floc:Plant>
            """;

    private Samples() {
    }

    /** The text with one piece replaced, which must be there. */
    static String edit(String text, String piece, String replacement) {
        assertTrue(text.contains(piece), piece);
        return text.replaceFirst(Pattern.quote(piece), Matcher.quoteReplacement(replacement));
    }

    static Plant parse(String text) {
        return PlantFiles.parse(text, "my.floc");
    }
}
