package org.floc.tests.reference;

/**
 * ASM3 with the bio-P module (Gujer et al. 1999, Rieger et al. 2001), written out by hand so that it shares nothing
 * with the product. Dinitrogen is not tracked, and the solids are worked out from the other components.
 */
final class HandCodedBiology {
    static final int O2 = 0;
    static final int SS = 1;
    static final int SI = 2;
    static final int NH = 3;
    static final int NO = 4;
    static final int PO4 = 5;
    static final int ALK = 6;
    static final int XI = 7;
    static final int XS = 8;
    static final int XH = 9;
    static final int STO = 10;
    static final int PAO = 11;
    static final int PP = 12;
    static final int PHA = 13;
    static final int XA = 14;
    static final int SIZE = 15;

    static final double[] NITROGEN = {0, 0.03, 0.01, 1, 1, 0, 0, 0.03, 0.035, 0.07, 0, 0.07, 0, 0, 0.07};
    static final double[] PHOSPHORUS = {0, 0, 0, 0, 0, 1, 0, 0.01, 0.005, 0.014, 0, 0.014, 1, 0, 0.014};
    static final double[] SOLIDS = {0, 0, 0, 0, 0, 0, 0, 0.75, 0.75, 0.9, 0.6, 0.9, 3.23, 0.6, 0.9};
    private static final double[] COD = {-1, 1, 1, 0, -64.0 / 14, 0, 0, 1, 1, 1, 1, 1, 0, 1, 1};

    private final double slow;
    private final double usual;
    private final double steep;
    private final double nitrifierGrowth;

    HandCodedBiology(double temperature, double nitrifierGrowth) {
        slow = Math.exp(0.04 * (temperature - 20));
        usual = Math.exp(0.07 * (temperature - 20));
        steep = Math.exp(0.105 * (temperature - 20));
        this.nitrifierGrowth = nitrifierGrowth;
    }

    static double sum(double[] weights, double[] c) {
        double sum = 0;
        for (int i = 0; i < SIZE; i++) {
            sum += weights[i] * c[i];
        }
        return sum;
    }

    /** The net production of every component, in g/(m³ d). */
    double[] production(double[] c) {
        double[] air = new double[SIZE];
        double[] nitrate = new double[SIZE];
        double oxic = monod(c[O2], 0.2);
        double anoxic = (1 - oxic) * monod(c[NO], 0.5);
        heterotrophs(c, air, oxic, oxic, 0.8, 0.8);
        heterotrophs(c, nitrate, 0.8 * anoxic, 0.33 * anoxic, 0.7, 0.65);
        accumulators(c, air, oxic, oxic, 0.6);
        accumulators(c, nitrate, 0.6 * anoxic, 0.33 * anoxic, 0.5);

        double nitrifying = monod(c[O2], 0.5);
        double growth = nitrifierGrowth * steep * nitrifying * monod(c[NH], 1) * monod(c[ALK], 0.5)
                * monod(c[PO4], 0.01) * c[XA];
        air[XA] += growth;
        air[NO] += growth / 0.24;
        respire(air, XA, 0.2 * steep * nitrifying * c[XA]);
        respire(nitrate, XA, 0.2 * steep * 0.5 * (1 - nitrifying) * monod(c[NO], 0.5) * c[XA]);

        // These two neither need nor give up electrons, so either list can hold them.
        double hydrolysis = 9 * slow * monod(c[XS] / c[XH], 1) * c[XH];
        double uptake = 6 * slow * monod(c[SS], 10) * monod(c[ALK], 0.1) * monod(c[PP] / c[PAO], 0.05) * c[PAO];
        air[XS] -= hydrolysis;
        air[SS] += hydrolysis - uptake;
        air[PHA] += uptake;
        air[PP] -= 0.35 * uptake;

        double[] net = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            net[i] = air[i] + nitrate[i];
        }
        net[O2] = sum(COD, air);
        net[NH] = -sum(NITROGEN, net);
        net[NO] += sum(COD, nitrate) * 14 / 40;
        net[PO4] = -sum(PHOSPHORUS, net);
        net[ALK] = (net[NH] - net[NO]) / 14 - (1.5 * net[PO4] + net[PP]) / 31;
        return net;
    }

    private void heterotrophs(double[] c, double[] into, double active, double resting, double stored, double yield) {
        double storage = 12.5 * usual * active * monod(c[SS], 10) * c[XH];
        double growth = 3 * usual * active * monod(c[NH], 0.01) * monod(c[PO4], 0.01) * monod(c[ALK], 0.1)
                * monod(c[STO] / c[XH], 0.1) * c[XH];
        into[SS] -= storage;
        into[XH] += growth;
        into[STO] += stored * storage - growth / yield - 0.3 * usual * resting * c[STO];
        respire(into, XH, 0.3 * usual * resting * c[XH]);
    }

    private void accumulators(double[] c, double[] into, double active, double resting, double yield) {
        double fed = active * monod(c[ALK], 0.1) * monod(c[PHA] / c[PAO], 0.1) * c[PAO];
        double storage = 1.5 * slow * fed * monod(c[PO4], 0.2) * monod(0.2 - c[PP] / c[PAO], 0.05);
        double growth = usual * fed * monod(c[NH], 0.05) * monod(c[PO4], 0.01);
        double decay = 0.2 * usual * resting;
        into[PAO] += growth;
        into[PP] += storage - decay * c[PP];
        into[PHA] -= 0.2 * storage + growth / yield + decay * c[PHA];
        respire(into, PAO, decay * c[PAO]);
    }

    private static void respire(double[] into, int biomass, double rate) {
        into[biomass] -= rate;
        into[XI] += 0.2 * rate;
    }

    private static double monod(double amount, double half) {
        return amount > 0 ? amount / (half + amount) : 0;
    }
}
