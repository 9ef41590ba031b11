package org.floc.ui.importing;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.floc.data.Units;
import org.floc.data.series.FileLayout;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SourceColumn;
import org.floc.model.edit.Calendars;
import org.floc.model.meta.Labels;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.forms.FieldSpec.Choice;

/** The parts of a draft as fields. An empty one leaves its part to Floc. */
record MappingFields(ImportDraft draft) {
    private static final List<String> TIME_UNITS = List.of("d", "h", "min", "s");
    private static final List<String> ENCODINGS = List.of("windows-1250", "windows-1251", "windows-1252", "GBK", "Big5",
            "Shift_JIS", "EUC-KR");

    private record DraftField(FieldSpec spec, Supplier<String> reader, Consumer<String> writer) implements Field {
        @Override
        public String text() {
            return reader.get();
        }

        @Override
        public void enter(String text) {
            writer.accept(text);
        }
    }

    Field file() {
        return new DraftField(new FieldSpec("file", Messages.file, FieldSpec.Kind.FILE, "", "", Messages.fileHelp,
                List.of()), draft::path, draft::choose);
    }

    /** Those that are about the whole table, with the sheets and columns that it has now. */
    List<Field> ofTable() {
        List<Field> fields = new ArrayList<>();
        List<String> sheets = draft.reading().layout().map(FileLayout::sheets).orElse(List.of());
        if (sheets.size() > 1) {
            fields.add(part(choice("sheet", Messages.sheet, Messages.sheetHelp, plain(sheets)), SeriesMapping::sheet,
                    (mapping, sheet) -> SeriesMapping.AUTOMATIC.withSheet(sheet)));
        }
        fields.add(part(choice("timeColumn", Messages.timeColumn, Messages.timeColumnHelp,
                plain(draft.reading().headers())), SeriesMapping::timeColumn,
                (mapping, column) -> mapping.withTime(column, mapping.timeUnit())));
        fields.add(part(choice("timeUnit", Messages.timeUnit, Messages.timeUnitHelp, plain(TIME_UNITS)),
                SeriesMapping::timeUnit, (mapping, unit) -> mapping.withTime(mapping.timeColumn(), unit)));
        fields.add(part(choice("dateOrder", Messages.dateOrder, Messages.dateOrderHelp, SeriesMapping.DATE_ORDERS
                .stream().map(order -> new Choice(order, Labels.words(order.replace('-', ' '))))),
                SeriesMapping::dateOrder, SeriesMapping::withDateOrder));
        fields.add(part(choice("decimalMark", Messages.decimalMark, Messages.decimalMarkHelp,
                Stream.of(new Choice(".", Messages.point), new Choice(",", Messages.comma))),
                SeriesMapping::decimalMark, SeriesMapping::withDecimalMark));
        fields.add(part(choice("stamps", Messages.stamps, Messages.stampsHelp,
                Stream.of(new Choice("start", Messages.stampsStart), new Choice("end", Messages.stampsEnd))),
                SeriesMapping::stamps, SeriesMapping::withStamps));
        fields.add(part(new FieldSpec("timeZone", Messages.timeZone, FieldSpec.Kind.TEXT, "", Messages.zoneOfPlant,
                Messages.timeZoneHelp, List.of(Choice.of("UTC"))),
                mapping -> mapping.zone().map(ZoneId::getId).orElse(""),
                (mapping, zone) -> mapping.withZone(Calendars.zone(zone))));
        fields.add(part(new FieldSpec("encoding", Messages.encoding, FieldSpec.Kind.TEXT, "", Messages.automatic,
                Messages.encodingHelp, plain(ENCODINGS).toList()), SeriesMapping::encoding,
                SeriesMapping::withEncoding));
        return fields;
    }

    /** Offers the quantities that the destination can use. */
    Field quantity(String header) {
        FieldSpec spec = choice("quantity", Messages.quantity, Messages.quantityHelp,
                Stream.concat(Stream.of(new Choice(SeriesMapping.IGNORE, Messages.ignore),
                        new Choice(SeriesMapping.TAG, Messages.tags), new Choice(SeriesMapping.UNIT, Messages.units),
                        new Choice(SeriesMapping.QUALITY, Messages.flags),
                        new Choice(SeriesMapping.TEXT, Messages.text)), plain(draft.quantities())));
        return new DraftField(spec, () -> draft.entry(header).quantity(),
                text -> draft.map(header, text, draft.entry(header).unit()));
    }

    Field unit(String header) {
        String found = draft.reading().column(header).map(SourceColumn::sourceUnit).map(Units::display).orElse("");
        return new DraftField(new FieldSpec("unit", Messages.unit, FieldSpec.Kind.TEXT, "", found, Messages.unitHelp,
                List.of()), () -> draft.entry(header).unit(),
                text -> draft.map(header, draft.entry(header).quantity(), text));
    }

    private Field part(FieldSpec spec, Function<SeriesMapping, String> reader,
            BiFunction<SeriesMapping, String, SeriesMapping> writer) {
        return new DraftField(spec, () -> reader.apply(draft.mapping()),
                text -> draft.map(writer.apply(draft.mapping(), text)));
    }

    private static FieldSpec choice(String name, String label, String help, Stream<Choice> choices) {
        return new FieldSpec(name, label, FieldSpec.Kind.CHOICE, "", Messages.automatic, help,
                Stream.concat(Stream.of(new Choice("", Messages.automatic)), choices).toList());
    }

    private static Stream<Choice> plain(List<String> texts) {
        return texts.stream().map(text -> new Choice(text, text));
    }
}
