package org.floc.ui.results.pages;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.floc.api.result.Verdict;
import org.floc.ui.StatusLine;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Icons;
import org.floc.ui.results.Menus;
import org.floc.ui.results.Messages;
import org.floc.ui.results.RunCommands;
import org.floc.ui.results.SavedStates;
import org.floc.ui.results.charts.Span;
import org.floc.ui.results.charts.Zoomable;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.results.runs.Runs;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The pages of the run that is shown, with the choice of runs, the stale mark and the export beside their tabs. */
final class ResultsPanel extends Composite {
    private final Runs runs;
    private final Banner banner;
    private final Composite empty;
    private final CTabFolder tabs;
    private final ToolBar bar;
    private final Map<String, PageExport> pages = new HashMap<>();
    private Map<String, Function<Composite, PageExport>> makers = Map.of();
    /** What the pages and the tools were made from; they are made anew when it changes. */
    private List<Object> pagesOf = List.of();
    private List<Object> toolsOf = List.of();

    private ResultsPanel(Composite parent, Runs runs) {
        super(parent, SWT.NONE);
        this.runs = runs;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        banner = new Banner(this, runs);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(banner);
        empty = Widgets.placeholder(this, Messages.noResults);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(empty);
        tabs = Widgets.tabs(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(tabs);
        // The folder gives its own colour to what it holds in the corner, but not to what that holds.
        Composite corner = new Composite(tabs, SWT.NONE) {
            /** The focus that a page loses when it is hidden should go to the tabs. */
            @Override
            public boolean setFocus() {
                return false;
            }
        };
        corner.setLayout(new FillLayout());
        bar = Theme.paint(new ToolBar(corner, SWT.FLAT | SWT.RIGHT), Tone.TEXT, Tone.SURFACE);
        tabs.addListener(SWT.Selection, event -> {
            runs.viewpoint().turnTo(tabs.getSelection().getText());
            open(tabs.getSelection());
        });
    }

    static void create(Composite parent, Runs runs) {
        ResultsPanel panel = new ResultsPanel(parent, runs);
        runs.follow(panel, panel::refresh);
    }

    @Override
    public boolean setFocus() {
        return !tabs.isDisposed() && (tabs.forceFocus() || super.setFocus());
    }

    private void refresh() {
        Optional<FinishedRun> shown = runs.shown();
        Widgets.show(banner, banner.refresh());
        Widgets.show(empty, shown.isEmpty() && !banner.getVisible());
        Widgets.show(tabs, shown.isPresent());
        List<Object> tools = shown.map(run -> List.<Object>of(run.label(), runs.isStale(run), runs.kept().size() > 1,
                run.result().end().isPresent())).orElse(List.of());
        if (!tools.equals(toolsOf)) {
            toolsOf = tools;
            Stream.of(bar.getItems()).forEach(ToolItem::dispose);
            shown.ifPresent(this::addTools);
            tabs.setTabHeight(Math.max(tabs.getTabHeight(), bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2));
            tabs.setTopRight(bar.getParent(), SWT.RIGHT);
        }
        layout(true, true);
        List<Object> sources = List.of(shown, runs.overlaid(), runs.kept());
        if (!sources.equals(pagesOf)) {
            pagesOf = sources;
            replacePages(shown);
        }
    }

    private void replacePages(Optional<FinishedRun> shown) {
        Optional<Span> zoom = Optional.ofNullable(pages.get(runs.viewpoint().page())).flatMap(PageExport::zoomable)
                .flatMap(Zoomable::zoomed);
        List<String> titles = List.copyOf(makers.keySet());
        makers = shown.map(run -> Pages.of(runs, run)).orElse(Map.of());
        if (!titles.equals(List.copyOf(makers.keySet()))) {
            // The selected tab goes last, since losing it would select another and so build its page.
            Stream.of(tabs.getItems()).sorted(Comparator.comparing(item -> item == tabs.getSelection())).toList()
                    .forEach(CTabItem::dispose);
            makers.keySet().forEach(title -> new CTabItem(tabs, SWT.NONE).setText(title));
        }
        Stream.of(tabs.getItems()).forEach(item -> item.setControl(null));
        pages.values().forEach(page -> page.control().dispose());
        pages.clear();
        if (shown.filter(runs::isLive).isPresent() && !makers.containsKey(runs.viewpoint().page())) {
            // What grows is on the page after the summary.
            runs.viewpoint().turnTo(tabs.getItem(1).getText());
        }
        if (!makers.isEmpty()) {
            tabs.setSelection(Math.max(0, List.copyOf(makers.keySet()).indexOf(runs.viewpoint().page())));
            open(tabs.getSelection()).zoomable().ifPresent(chart -> zoom.ifPresent(chart::keepZoom));
        }
    }

    /** A page is built when it is first looked at. */
    private PageExport open(CTabItem item) {
        PageExport page = pages.computeIfAbsent(item.getText(), title -> makers.get(title).apply(tabs));
        item.setControl(page.control());
        return page;
    }

    private void addTools(FinishedRun run) {
        if (runs.isStale(run)) {
            Icons.STALE.tool(bar, Messages.staleTip, () -> {
                if (runs.session().holds(run.study())) {
                    RunCommands.run(runs, run.study(), run.start());
                } else {
                    StatusLine.refuse(Messages.studyGone);
                }
            }).setText(Messages.stale);
        }
        Menus.dropping(bar, null, Messages.chooseRun, menu -> {
            runs.kept().forEach(each -> Menus.check(menu, describe(each), each == run, () -> runs.show(each)));
            Menus.separator(menu);
            Menus.push(menu, NLS.bind(Messages.forget, run.label()), () -> runs.forget(run));
        }).setText(Widgets.literal(run.label()));
        Menus.dropping(bar, Icons.OVERLAY, Messages.overlay, menu -> runs.kept().stream().filter(each -> each != run)
                .forEach(each -> {
                    boolean overlaid = runs.overlaid().contains(each);
                    Menus.check(menu, describe(each), overlaid, () -> runs.overlay(each, !overlaid));
                })).setEnabled(runs.kept().size() > 1);
        Menus.dropping(bar, Icons.RESUME, Messages.goOn, menu -> SavedStates.fill(menu, runs, run))
                .setEnabled(run.result().end().isPresent());
        Menus.dropping(bar, Icons.EXPORT, Messages.export, menu -> Exports.fill(menu, runs.session(), run,
                open(tabs.getSelection())));
    }

    /** With its verdict, and the first inputs that set it apart from the run of its study before it. */
    private String describe(FinishedRun run) {
        Map<String, String> before = runs.kept().stream().filter(each -> each.study() == run.study()
                && each.number() < run.number())
                .findFirst().orElse(run).inputs().values();
        Verdict.Status status = run.result().verdict().status();
        Stream<String> head = status == Verdict.Status.NOT_APPLICABLE ? Stream.of(run.label())
                : Stream.of(run.label(), status.words());
        return Stream.concat(head, run.inputs().values().entrySet().stream()
                .filter(entry -> !Objects.equals(entry.getValue(), before.get(entry.getKey()))).limit(2)
                .map(entry -> entry.getKey() + " = " + entry.getValue())).collect(Collectors.joining(" · "));
    }
}
