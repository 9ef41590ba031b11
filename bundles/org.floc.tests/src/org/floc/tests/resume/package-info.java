/** Runs that are saved and go on, in memory and through files. */
package org.floc.tests.resume;
