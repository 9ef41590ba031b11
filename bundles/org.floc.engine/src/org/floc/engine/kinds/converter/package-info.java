/** The converter between kinetic models. */
package org.floc.engine.kinds.converter;
