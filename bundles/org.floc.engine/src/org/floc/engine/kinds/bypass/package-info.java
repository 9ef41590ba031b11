/** The bypass above a flow. */
package org.floc.engine.kinds.bypass;
