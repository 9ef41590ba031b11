package org.floc.design;

/** What a proof can change in the design that the balances gave. Doses are for each m³ of sewage. */
enum Remedy {
    /** The share by which the sludge age is longer. */
    OLDER("the longer sludge age"),
    /** The share by which the same sludge and water get more volume. */
    ROOMIER("the thinner sludge and smaller exchange"),
    /** By how many of the usual lengths the cycle is longer. It can be negative. */
    TURN("the other length of the cycle"),
    /** How many more fills a cycle has. */
    FEEDS("the further feed"),
    /** What is added to the share of the reaction time that is filled and mixed. It can be negative. */
    ANOXIC("the longer time without air"),
    /** 1 if the reactor is filled under air. */
    AERATED_FILL("the aerated fill"),
    /** In g of metal hydroxide. */
    METAL("the iron"),
    /** In g of COD. */
    CARBON("the carbon"),
    /** In mol. */
    ALKALI("the alkali"),
    /** In g of phosphorus. */
    PHOSPHATE("the phosphate");

    /** Its name in a sentence. */
    final String words;

    Remedy(String words) {
        this.words = words;
    }
}
