/** The second stage of reading: rows of cells from every format, and what one cell spells. Not exported. */
package org.floc.data.series.cells;
