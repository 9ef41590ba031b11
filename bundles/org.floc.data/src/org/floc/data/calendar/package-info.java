/** The calendar of a run, on which everything that has a date is placed. */
package org.floc.data.calendar;
