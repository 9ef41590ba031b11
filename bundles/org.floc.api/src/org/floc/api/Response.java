package org.floc.api;

import java.util.Set;

/**
 * What the drawing tells of how a controller's first sensor answers when its outputs rise.
 *
 * @param because why it does not answer, with the way out; otherwise empty
 * @param readsOxygen whether that sensor measures dissolved oxygen
 * @param oxygenSetPoints the paths of the outputs that are set points of dissolved oxygen
 */
public record Response(Kind kind, String because, boolean readsOxygen, Set<String> oxygenSetPoints) {
    /** The direction of the answer. */
    public enum Kind {
        RISES, FALLS, UNKNOWN,
        /** It does not answer, but tells what is coming, and so can serve a law that feeds forward. */
        AHEAD,
        NONE
    }

    public Response {
        oxygenSetPoints = Set.copyOf(oxygenSetPoints);
    }
}
