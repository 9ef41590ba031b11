package org.floc.kinetics;

import java.util.List;
import java.util.Locale;

/**
 * A kind of file that is made of {@link Section}s.
 *
 * @param noun what messages call it
 * @param words the headings, starting with the one that describes the file
 * @param titled the heading that takes a title, and may stand many times
 * @param folder where those that ship are, within the folder {@code models}
 * @param example the id of one that ships
 */
record FileFormat(String noun, String extension, List<String> words, String titled, String folder, String example) {
    static final FileFormat MODEL = new FileFormat("kinetic model", KineticModel.EXTENSION,
            List.of(Section.MODEL, "parameters", "components", "unknowns", "terms", Section.PROCESS, "fractions",
                    "influent", "seed"), Section.PROCESS, "", "asm1");
    static final FileFormat CONVERTER = new FileFormat("converter", ModelConverter.EXTENSION,
            List.of("converter", "pools", "gases", "step", "vessel", "terms", "set"), "step", "converters/",
            "asm1-to-adm1");

    String head() {
        return words.getFirst();
    }

    boolean isFile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
