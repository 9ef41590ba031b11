package org.floc.design;

import java.util.Locale;

/** What a site can be dosed with. */
enum Chemical {
    IRON(Remedy.METAL, "Iron", "iron", 1 / 1.91, "{} g/m³ of its hydroxide / 1.91, into the last aerated phase"),
    CARBON(Remedy.CARBON, "Carbon", "COD as a carbon source", 1,
            "{} g/m³ of COD, into a mixed phase before the last air"),
    ALKALI(Remedy.ALKALI, "Alkali", "alkali as CaCO₃", 50, "{} mol/m³ × 50 g of CaCO₃, drawn as part of the influent"),
    PHOSPHATE(Remedy.PHOSPHATE, "Phosphate", "phosphorus as a nutrient", 1,
            "{} g/m³ of phosphorus, drawn as part of the influent");

    final Remedy remedy;
    final String title;
    /** Its name in a sentence. */
    final String words;
    /** How the dose follows from the amount of the remedy. */
    final String formula;
    /** For each unit of the remedy. */
    private final double grams;

    Chemical(Remedy remedy, String title, String words, double grams, String formula) {
        this.remedy = remedy;
        this.title = title;
        this.words = words;
        this.grams = grams;
        this.formula = formula;
    }

    /** As its price has it. */
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** In kg/d. */
    double daily(Sizing sizing) {
        return sizing.brief().number("flow") * sizing.amount(remedy) * grams / 1000;
    }
}
