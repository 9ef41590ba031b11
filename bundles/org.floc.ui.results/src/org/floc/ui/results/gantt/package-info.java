/** Schedules in lanes. A planned one lies over its prices and curves, and its jobs can be moved. */
package org.floc.ui.results.gantt;
