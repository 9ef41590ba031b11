/** Finds everything that keeps a plant from running, as far as that can be told without its kinetic model. */
package org.floc.model.validation;
