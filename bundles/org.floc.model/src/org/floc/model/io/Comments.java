package org.floc.model.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.model.Plant;

/**
 * Keeps the XML comments of a plant file from loading to saving. Each belongs to the part on whose line it stands, or
 * else to the next part, and is written above that part. It hangs on the part as an adapter, so it moves and goes with
 * the part, and no copy, hash or result sees it.
 */
final class Comments {
    private static final Pattern START_TAG = Pattern.compile("<(?![/?!])");
    private static final Pattern LINE_OF_TAG = Pattern.compile("(?m)^( *)<(?![/?!])");

    /** By the number of their tag in the file. The number after the last stands for the end of the file. */
    private final Map<Integer, List<String>> byTag = new HashMap<>();
    private final StringBuilder xml = new StringBuilder();

    private static final class Attached extends AdapterImpl {
        private final List<String> above;
        private final List<String> atEnd;

        Attached(List<String> above, List<String> atEnd) {
            this.above = above;
            this.atEnd = atEnd;
        }
    }

    /** XML allows no comment with two hyphens in it, inside a tag, or before the declaration; people write them. */
    Comments(String text) {
        int from = 0;
        int tags = 0;
        boolean tagOnLine = false;
        for (int start = text.indexOf("<!--"); start >= 0; start = text.indexOf("<!--", from)) {
            int end = text.indexOf("-->", start + 4);
            if (end < 0) {
                break;
            }
            String before = text.substring(from, start);
            int lineEnd = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r'));
            tagOnLine &= lineEnd < 0;
            for (Matcher tag = START_TAG.matcher(before); tag.find(); tags++) {
                tagOnLine = tag.start() > lineEnd;
            }
            from = end + 3;
            String comment = text.substring(start, from);
            byTag.computeIfAbsent(tagOnLine ? tags - 1 : tags, tag -> new ArrayList<>())
                    .add(String.join("\n", comment.lines().toList()));
            xml.append(before).append(comment.replaceAll("[^\r\n]+", " "));
        }
        xml.append(text, from, text.length());
    }

    /** The text without its comments. Every line keeps its number. */
    String xml() {
        return xml.toString();
    }

    /** Hands the comments to the parts, which are in the order of their tags. */
    void attachTo(List<EObject> parts) {
        List<String> atEnd = byTag.entrySet().stream().filter(each -> each.getKey() >= parts.size())
                .flatMap(each -> each.getValue().stream()).toList();
        for (int tag = 0; tag < parts.size(); tag++) {
            if (byTag.containsKey(tag) || tag == 0 && !atEnd.isEmpty()) {
                parts.get(tag).eAdapters()
                        .add(new Attached(byTag.getOrDefault(tag, List.of()), tag == 0 ? atEnd : List.of()));
            }
        }
    }

    /** Gives a part the comments of another, after its own. */
    static void handOver(EObject from, EObject to) {
        attached(from).forEach(each -> to.eAdapters().add(new Attached(each.above, each.atEnd)));
    }

    private static Stream<Attached> attached(EObject part) {
        return part.eAdapters().stream().filter(Attached.class::isInstance).map(Attached.class::cast);
    }

    /** The text that was written for a plant, with the plant's comments in it. */
    static String restore(Plant plant, String written) {
        Iterator<EObject> parts = EcoreUtil.getAllContents(List.of(plant));
        String text = LINE_OF_TAG.matcher(written).replaceAll(tag -> Matcher.quoteReplacement(
                lines(parts.next(), tag.group(1), attached -> attached.above) + tag.group()));
        return text + lines(plant, "", attached -> attached.atEnd);
    }

    private static String lines(EObject part, String indent, Function<Attached, List<String>> which) {
        return attached(part).map(which).flatMap(List::stream).map(comment -> indent + comment + "\n")
                .collect(Collectors.joining());
    }
}
