package org.floc.design;

/**
 * A change of a design that is worth a trial.
 *
 * @param remedies all that the design then has
 * @param against the quantity of which it is to leave less
 * @param cause what it treats, as a clause
 */
record DesignChange(String name, Remedies remedies, String against, String cause) {
}
