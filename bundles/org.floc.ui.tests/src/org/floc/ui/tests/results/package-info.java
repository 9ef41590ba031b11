/** Studies and results, tested in the running workbench. */
package org.floc.ui.tests.results;
