/** Finds what keeps a plant from running, or looks wrong, as far as that can be told without its kinetic model. */
package org.floc.model.validation;
