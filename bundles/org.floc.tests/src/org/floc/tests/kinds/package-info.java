/** Kinds of element: their checks, symbols and lists, and those that plug-ins bring. */
package org.floc.tests.kinds;
