package org.floc.ui.files;

/**
 * The input of an editor that shows a page and no plant. Equal inputs share a tab.
 *
 * @param subject what the page is about, such as the path of a file
 */
public record PageInput(String name, String subject) implements PassingInput {
    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getToolTipText() {
        return subject;
    }
}
