/** A plug-in for Floc. */
package org.example.myname;
