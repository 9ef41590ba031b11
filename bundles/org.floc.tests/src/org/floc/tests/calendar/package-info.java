/** Everything that has a date lies on the plant's calendar where it belongs. */
package org.floc.tests.calendar;
