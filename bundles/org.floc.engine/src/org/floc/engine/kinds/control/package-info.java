/** Sensors, controllers and actuators. */
package org.floc.engine.kinds.control;
