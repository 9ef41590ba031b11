/** Plants that are operated as a log says. */
package org.floc.tests.logs;
