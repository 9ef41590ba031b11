/** What the metamodel says about attributes and ports, in a form that forms, overrides and validation share. */
package org.floc.model.meta;
