/** Continuous and batch reactors. */
package org.floc.engine.kinds.reactor;
