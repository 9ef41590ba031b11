/** What the report draws of a plant and its permit. */
package org.floc.tests.report;
