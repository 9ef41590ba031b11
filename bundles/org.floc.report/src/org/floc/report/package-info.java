/** Results for people and for other programs: a digest, a folder of CSV files and an HTML page. It knows no solver. */
package org.floc.report;
