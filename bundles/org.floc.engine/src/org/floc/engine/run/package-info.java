/** The numbers of a run, and what changes its equations from outside: influents, phases, prices and controllers. */
package org.floc.engine.run;
