/** The influent. */
package org.floc.engine.kinds.influent;
