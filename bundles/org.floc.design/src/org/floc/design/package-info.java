/**
 * Designs a new batch site: a {@link org.floc.design.Brief} is sized from mass balances, drawn, simulated, and changed
 * until it keeps its permit. The outcome is a {@link org.floc.design.SiteDesign}.
 */
package org.floc.design;
