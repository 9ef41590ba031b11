/** The wizard that gives an influent, the tariff or a study a data file and its mapping. */
package org.floc.ui.importing;
