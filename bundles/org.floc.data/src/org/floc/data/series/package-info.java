/**
 * Reads time series from files as people save them. A file is either understood, with a warning for every gap filled
 * and every assumption made, or refused with its line, column and cause.
 */
package org.floc.data.series;
