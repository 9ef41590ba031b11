/** Pumps, splitters and mixers. */
package org.floc.engine.kinds.passage;
