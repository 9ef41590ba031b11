package org.floc.model.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Medium;
import org.floc.model.meta.Port;

/** The links of a plant by element, as they are when it is made. Links with a missing end or port are left out. */
public final class Wiring {
    private final Map<Element, List<Link>> arriving = new HashMap<>();
    private final Map<Element, List<Link>> leaving = new HashMap<>();
    private final Map<Link, Medium> media = new LinkedHashMap<>();

    public Wiring(Plant plant) {
        for (Link link : plant.getLinks()) {
            if (link.getSource() != null && link.getTarget() != null
                    && Port.find(link.getTarget(), link.getTargetPort()).isPresent()) {
                Port.find(link.getSource(), link.getSourcePort()).ifPresent(port -> add(link, port.medium()));
            }
        }
    }

    private void add(Link link, Medium medium) {
        media.put(link, medium);
        arriving.computeIfAbsent(link.getTarget(), key -> new ArrayList<>()).add(link);
        leaving.computeIfAbsent(link.getSource(), key -> new ArrayList<>()).add(link);
    }

    /** The links that start or end at a port. */
    public List<Link> at(Element element, String port) {
        return Stream.concat(
                arriving.getOrDefault(element, List.of()).stream().filter(link -> port.equals(link.getTargetPort())),
                leaving.getOrDefault(element, List.of()).stream().filter(link -> port.equals(link.getSourcePort())))
                .toList();
    }

    /** Every link that carries water or sludge. */
    public List<Link> pipes() {
        return liquid(media.keySet());
    }

    public List<Link> pipesInto(Element element) {
        return liquid(arriving.getOrDefault(element, List.of()));
    }

    public List<Link> pipesOutOf(Element element) {
        return liquid(leaving.getOrDefault(element, List.of()));
    }

    /** What a link carries. Sludge stays sludge through pumps and other passages that get nothing else. */
    public Medium medium(Link link) {
        return medium(link, new HashMap<>());
    }

    /** Whether it has pipes into it, and all of them carry sludge. */
    public boolean takesOnlySludge(Element element) {
        List<Link> feeds = pipesInto(element);
        return !feeds.isEmpty() && feeds.stream().allMatch(link -> medium(link) == Medium.SLUDGE);
    }

    private Medium medium(Link link, Map<Link, Medium> seen) {
        Medium own = media.getOrDefault(link, Medium.WATER);
        Element source = link.getSource();
        if (own != Medium.WATER || source == null || !Kinds.of(source).isPassage()) {
            return own;
        }
        if (seen.putIfAbsent(link, own) == null) {
            List<Link> feeds = pipesInto(source);
            if (!feeds.isEmpty() && feeds.stream().allMatch(feed -> medium(feed, seen) == Medium.SLUDGE)) {
                seen.put(link, Medium.SLUDGE);
            }
        }
        return seen.get(link);
    }

    private List<Link> liquid(Collection<Link> links) {
        return links.stream().filter(link -> media.get(link).isLiquid()).toList();
    }
}
