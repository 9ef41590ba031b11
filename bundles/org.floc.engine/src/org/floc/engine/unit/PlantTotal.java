package org.floc.engine.unit;

/** A figure that the units of a plant add up to. A result has its mean under its key, if any unit counts it. */
public enum PlantTotal {
    METHANE("methane", "kg/d"),
    /** At one atmosphere, and at the temperature at which it is made. */
    BIOGAS("biogas", "m3/d"),
    /** Electricity that is made of gas. */
    GAS_POWER("gasPower", "kWh/d"),
    /** Heat that is recovered from gas. */
    GAS_HEAT("gasHeat", "kWh/d"),
    HEAT_DEMAND("heatDemand", "kWh/d");

    private final String key;
    private final String unit;

    PlantTotal(String key, String unit) {
        this.key = key;
        this.unit = unit;
    }

    public String key() {
        return key;
    }

    public String unit() {
        return unit;
    }
}
