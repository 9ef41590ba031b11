/**
 * Time series, tables and units of measure, and the reading and writing that every other bundle shares. Nothing here
 * depends on the locale or the time zone.
 */
package org.floc.data;
