/** The last stage of reading: the time of each row, and the rows in that order. Not exported. */
package org.floc.data.series.calendar;
