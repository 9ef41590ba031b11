/** The plants that ship with Floc. */
package org.floc.examples;
