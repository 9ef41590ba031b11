/** Generated influent patterns, after section 3.5 of Ujazdowski (2026) and the model of Gernaey et al. (2011). */
package org.floc.data.weather;
