/** Input that is too large or damaged gets a message, and never a crash or a hang. */
package org.floc.tests.limits;
