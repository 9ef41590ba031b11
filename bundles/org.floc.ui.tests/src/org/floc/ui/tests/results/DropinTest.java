package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.floc.api.Dropins;
import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Range;
import org.floc.ui.tests.InWorkbench;
import org.floc.ui.tests.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

@ExtendWith(InWorkbench.class)
class DropinTest {
    private static final String NAME = "org.example.dose";

    @TempDir
    Path folder;

    /** A third party's solver, which the drop-in's own class loader loads from its jar. */
    public static final class Dose implements Solver {
        @Override
        public List<Setting> settings() {
            return List.of(Setting.number("feed", "m3/d", Range.atLeast(0), 5, "What the pump gives."),
                    Setting.choice("salt", List.of("iron", "alum"), "iron", "What is dosed."));
        }

        @Override
        public void solve(Job job, Result.Builder result) {
            result.metric("weekly", 7 * job.settings().number("feed"), "m3");
        }
    }

    @BeforeEach
    void install() throws IOException {
        String code = Dose.class.getName().replace('.', '/') + ".class";
        try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("dose.jar")));
                InputStream in = Dose.class.getResourceAsStream("/" + code)) {
            jar.putNextEntry(new JarEntry("META-INF/MANIFEST.MF"));
            jar.write(("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + NAME
                    + ";singleton:=true\nRequire-Bundle: org.floc.api\n").getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new JarEntry("plugin.xml"));
            jar.write(("<plugin><extension point='org.floc.api.solvers'><solver id='dose' name='Weekly dose' class='"
                    + Dose.class.getName() + "'/></extension></plugin>").getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new JarEntry(code));
            in.transferTo(jar);
        }
        Dropins.load(List.of(folder), Assertions::fail);
    }

    @AfterEach
    void uninstall() throws BundleException {
        for (Bundle bundle : FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles()) {
            if (NAME.equals(bundle.getSymbolicName())) {
                bundle.uninstall();
            }
        }
        Dropins.load(List.of(), Assertions::fail);
    }

    @Test
    void aSolverFromAJarIsOfferedGetsItsFormAndRuns() {
        Studied plant = Studied.open();
        Studied.click("Add study");
        Ui.press("Weekly dose");
        assertEquals("5", ((Text) Ui.field("feed")).getMessage());
        assertEquals(List.of("Iron", "Alum"), List.of(((Combo) Ui.field("salt")).getItems()));
        Ui.enter("feed", "0,5 m3/h");
        Ui.enter("salt", "Alum");
        assertEquals(Map.of("feed", "12", "salt", "alum"), Entries.texts(plant.study().getSettings()));
        assertEquals(84, plant.run().result().metric("weekly").orElseThrow(), 1e-9);
    }
}
