/** Blowers, headers, diffusers and surface aerators. */
package org.floc.engine.kinds.air;
