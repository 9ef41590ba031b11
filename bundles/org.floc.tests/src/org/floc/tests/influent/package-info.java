/** Tests of laboratory totals, generated weather and mapped data files. */
package org.floc.tests.influent;
