/** What an integrator sees of a plant, and what it has to do. */
package org.floc.engine.ode;
