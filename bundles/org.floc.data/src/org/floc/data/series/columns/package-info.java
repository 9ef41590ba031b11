/** The third stage of reading: the table, the role of each column, and its numbers. Not exported. */
package org.floc.data.series.columns;
