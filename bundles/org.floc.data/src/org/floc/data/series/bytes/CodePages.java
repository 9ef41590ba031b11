package org.floc.data.series.bytes;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.internal.EncodedText;
import org.floc.data.internal.TableNotes;

/** Tells the code page of a text that is not Unicode, by the words that its header would have in each. */
public final class CodePages {
    private static final int SAMPLE = 16_384;
    /** Words for times, places and what a plant measures. The first page wins a tie. */
    private static final List<Page> PAGES = List.of(
            new Page("GB18030", "时间 日期 流量 进水 出水 温度 水温 氨氮 总氮 总磷 价格 电价 数值 监测 水量 名称"),
            new Page("windows-31j", "日時 日付 時刻 時間 年月日 流量 流入 放流 水温 温度 受渡日 価格 プライス 水量 測定"),
            new Page("Big5", "時間 日期 流量 進流 進水 放流 溫度 水溫 氨氮 總氮 總磷 電價 水量"),
            new Page("x-windows-949", "시간 일시 날짜 일자 유량 유입 방류 수온 온도 가격 측정"),
            new Page("windows-1251", "дата время расход температура хпк бпк цена значение"),
            new Page("windows-1250", "przepływ dopływ odpływ ściek wartość jakość ilość průtok přítok čas"));
    /** Western text has its accented letters one or two at a time. */
    private static final Pattern GARBLED = Pattern.compile("[^\\x00-\\x7F\\u00A0]{4,}");

    private record Page(String charset, String words) {
        long wordsIn(byte[] sample) {
            String text = Charset.isSupported(charset)
                    ? new String(sample, Charset.forName(charset)).toLowerCase(Locale.ROOT) : "";
            return Arrays.stream(words.split(" ")).filter(text::contains).count();
        }
    }

    private CodePages() {
    }

    /** The chosen code page, or the likeliest. Unicode shows itself, and stays what it is. */
    public static Charset of(EncodedText text, byte[] bytes, String chosen, TableNotes report) {
        if (!text.isGuessed()) {
            return text.charset();
        }
        if (!chosen.isEmpty()) {
            return Charset.forName(chosen);
        }
        String unicode = new String(bytes, StandardCharsets.UTF_8);
        long faults = unicode.chars().filter(c -> c == '\uFFFD').count();
        if (unicode.chars().filter(c -> c > 0x7F).count() > 4 * faults) {
            report.warn("it is read as UTF-8, with " + TableNotes.count(faults, "character")
                    + " that UTF-8 does not have."
                    + " If its text looks wrong, give its encoding in the mapping.");
            return StandardCharsets.UTF_8;
        }
        byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE));
        Optional<Page> page = PAGES.stream().max(Comparator.comparingLong(each -> each.wordsIn(sample)))
                .filter(best -> best.wordsIn(sample) > 0);
        Matcher garbled = GARBLED.matcher(new String(sample, text.charset()));
        if (page.isEmpty() && garbled.find()) {
            report.warn("it is not Unicode, and as " + text.charset().name() + " it has text such as "
                    + TableNotes.quote(garbled.group()) + ". Give its encoding in the mapping, or save it as UTF-8.");
        }
        return page.map(best -> Charset.forName(best.charset)).orElse(text.charset());
    }
}
