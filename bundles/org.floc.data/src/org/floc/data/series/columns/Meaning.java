package org.floc.data.series.columns;

import java.util.regex.Pattern;

import org.floc.data.internal.Words;

/** What a column beside the time can be for, and the headers that say so. Case and punctuation do not count. */
public enum Meaning {
    /** Where a row was measured. */
    PLACE("(?:sampl(?:e|ing)|measur(?:ing|ement)|monitoring|settlement)?(?:point|location|site|station|place)"
            + Meaning.ID
            + "|(?:outfall|plant|facility|basin|tank|reactor|line|lane|train|becken|stra(?:ss|ß)e|linie|region|p?node"
            + "|(?:price|bidding)?(?:area|zone))" + Meaning.ID
            + "|(?:mess|probenahme|probe|entnahme)(?:stelle|ort|punkt)|ort|anlage|(?:meet|monster)punt|locatie|lieu"
            + "|pointdeprelevement|puntodemuestreo|(?:punkt|miejsce)(?:poboru|pomiarowy|pomiaru)?|stream"
            + "|(?:采样|监测|取样)点位?|点位|(?:測定|採水)?(?:地点|場所)"),
    /** What a row measures. */
    TAG("(?:tag|pipoint|param(?:eter|etre?|etro)?|analyte|determinand|var(?:iable)?|signal|sensor|channel|attribute"
            + "|characteristic|constituent|substance|statisticalbase)" + Meaning.ID
            + "|value(?:id|name)|tag(?:path|index)"
            + "|statistic|(?:result)?(?:sample)?fraction|(?:kenn|mess)gro(?:ss|ß)e|(?:监测|检测|測定)?(?:项目|項目|指标)|タグ名?"),
    /** Numbers whose header says nothing of what they are. */
    VALUE("(?:v|real|float|int|var|numeric|measured|reported|dmr|result(?:measure)?)?val(?:ue)?|result|reading"
            + "|measurement|concentration|(?:mess)?wert|ergebnis|(?:meet)?waarde|valeur|resultat|valore?|wartosc|wynik"
            + "|(?:数|监测|检测)值|結果|结果|(?:測定)?値"),
    UNIT("(?:result|eng(?:ineering)?|value)?units?(?:ofmeasure(?:ment)?|code|name)?|uom|(?:mass|maß)?einheit|eenheid"
            + "|unite|unidad|jednostka|単位|单位"),
    /** The limit below which a laboratory finds nothing. */
    LIMIT("m?dl|m?rl|lo[dqr]|pql|(?:method)?(?:detection|reporting|quantitation)limit|bg|(?:bestimmungs|nachweis)grenze"
            + "|检出限|定量下限値?"),
    /** Flags on values. The name of the column that they judge may stand before these words. */
    FLAGS("(?:opc|data|result|lab|value)?(?:quality|qualitat|qualite|kwaliteit|jakosc|qual|qualifiers?|status|flags?|qc"
            + "|integrity|validity|sign|vorzeichen|质量|状态|品質|状態)(?:code|flag)?|remarkcode|(?:is)?good|(?:is)?valid"
            + "|questionable"),
    /** Free text, which never tells places apart. */
    REMARK(".*(?:comment|remark|note|bemerk|kommentar|opmerking|uwagi|operator|analyst|user|currency|weekday|dst"
            + "|repeatedhour|timezone|zeitzone|备注|備考).*|tz(?:cd)?");

    private static final String ID = "(?:name|id|code|no|nr|number|desc|description)?";

    private final String headers;
    /** Made when it is first needed, which is never for a file whose headers are all quantities. */
    private volatile Pattern pattern;

    Meaning(String headers) {
        this.headers = headers;
    }

    boolean isNamedBy(Heading heading) {
        return isNamedBy(Words.key(heading.name()));
    }

    boolean isNamedBy(String key) {
        if (pattern == null) {
            pattern = Pattern.compile(Words.fold(headers));
        }
        return pattern.matcher(key).matches();
    }
}
