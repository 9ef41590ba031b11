package org.floc.model.meta;

import java.util.Optional;

/**
 * Why a value has no effect.
 *
 * @param because completes "it has no effect, because", as in "aeration is ideal"
 * @param remedy what would make it act, as in "set aeration to kla"; empty if nothing would
 */
public record NoEffect(String because, String remedy) {
    /** Empty if what the value needs is met. */
    public static Optional<NoEffect> unless(boolean met, String because, String remedy) {
        return met ? Optional.empty() : Optional.of(new NoEffect(because, remedy));
    }

    /** The whole message about a value, which is called so. */
    public String about(String value) {
        return value + " has no effect, because " + because + ". Leave it out"
                + (remedy.isEmpty() ? "." : ", or " + remedy + ".");
    }
}
