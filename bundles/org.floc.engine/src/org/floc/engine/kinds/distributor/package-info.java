/** The distributor, which serves batch reactors in turn. */
package org.floc.engine.kinds.distributor;
