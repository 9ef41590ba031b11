package org.floc.model.symbol;

import org.floc.model.PhaseKind;
import org.floc.model.meta.Medium;

/** A colour on a light ground and on a dark one, each as 0xRRGGBB. */
public record Ink(int light, int dark) {
    /** The ground of the diagram. */
    public static final Ink PAPER = new Ink(0xffffff, 0x23262b);
    public static final Ink TEXT = new Ink(0x1f2933, 0xe2e6eb);
    public static final Ink WALL = new Ink(0x44515f, 0xb4bec9);
    /** The lines of the four media. */
    public static final Ink WATER = new Ink(0x1f7fc4, 0x5aaeea);
    public static final Ink SLUDGE = new Ink(0x8a5a2b, 0xc89562);
    public static final Ink AIR = new Ink(0x12998a, 0x4fd1c0);
    public static final Ink SIGNAL = new Ink(0x8a55c4, 0xbb95ea);
    /** What stands in a tank: clear water, mixed liquor, or a blanket of sludge. */
    public static final Ink CLEAR_WATER = new Ink(0xc4e2f7, 0x2b5677);
    public static final Ink LIQUOR = new Ink(0xe3cfae, 0x6b573c);
    public static final Ink BLANKET = new Ink(0xb38b5d, 0x96703f);
    public static final Ink BUBBLE = new Ink(0xffffff, 0xd9ecea);

    public static Ink of(Medium medium) {
        return switch (medium) {
            case WATER -> WATER;
            case SLUDGE -> SLUDGE;
            case AIR -> AIR;
            case SIGNAL -> SIGNAL;
        };
    }

    public static Ink of(PhaseKind phase) {
        return switch (phase) {
            case FILL -> new Ink(0x3d8fd6, 0x5aa7e8);
            case AERATED_FILL -> new Ink(0x22a7b8, 0x45c3d3);
            case AERATE -> new Ink(0x3fae6a, 0x5cc787);
            case MIX -> new Ink(0xe0a42b, 0xe6b450);
            case WASTE -> new Ink(0xc4573f, 0xe07a63);
            case SETTLE -> new Ink(0x9a7550, 0xb8946e);
            case DECANT -> new Ink(0x7f72d8, 0x9f94ee);
            case IDLE -> new Ink(0x98a2ad, 0x7f8994);
        };
    }

    /** As a pale ground. */
    public Ink tint() {
        return faded(0.2);
    }

    /** With a share of its strength, from 0 for the paper to 1 for itself. */
    public Ink faded(double strength) {
        return new Ink(mix(PAPER.light, light, strength), mix(PAPER.dark, dark, strength));
    }

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = from >> shift & 0xff;
            mixed |= (int) Math.round(start + share * ((to >> shift & 0xff) - start)) << shift;
        }
        return mixed;
    }
}
