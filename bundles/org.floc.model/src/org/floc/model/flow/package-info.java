/** How the elements of a plant are joined, and which flows follow from that. */
package org.floc.model.flow;
