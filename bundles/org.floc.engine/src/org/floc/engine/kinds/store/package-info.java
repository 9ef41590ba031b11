/** The storage tank. */
package org.floc.engine.kinds.store;
