/**
 * Reads time series from the files that plants keep. A file passes four stages, each in a package below this one and
 * each with tables of what it knows: {@code bytes}, {@code cells}, {@code columns} and {@code calendar}.
 */
package org.floc.data.series;
