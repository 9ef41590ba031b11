/** Input acts or is named, and loops and phases that cannot work are warned of. */
package org.floc.tests.inputs;
