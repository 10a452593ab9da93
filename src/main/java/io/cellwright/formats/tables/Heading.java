package io.cellwright.formats.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The text above a column.
 *
 * @param words in lower case, without accents, signs or words such as "per"
 */
record Heading(int column, String text, List<String> words) {

    private static final int LONGEST = 120;
    private static final Set<String> FILLERS = Set.of("of", "the", "in", "per", "for", "pro");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    Heading(int column, String text) {
        this(column, text, words(text));
    }

    static List<String> words(String text) {
        String start = text.substring(0, Math.min(text.length(), LONGEST)).replace("%", " percent ");
        String plain = ACCENTS.matcher(Normalizer.normalize(start, Normalizer.Form.NFKD))
                .replaceAll("");
        return GAPS.splitAsStream(plain)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                .toList();
    }

    /** The words run together, so that "Work Center", "work_center" and "WORKCENTER" are one. */
    static String phrase(String text) {
        return String.join("", words(text));
    }

    String phrase() {
        return String.join("", words);
    }

    String phraseWithout(Measure measure) {
        return words.stream().filter(word -> !measure.isUnit(word)).collect(Collectors.joining());
    }

    /** The last one named, so that "Hours (min)", an old header with a new unit, means minutes. */
    @Nullable
    Unit unit() {
        Unit unit = null;
        for (String word : words) {
            Unit named = Unit.named(word);
            unit = named == null ? unit : named;
        }
        return unit;
    }

    /** This heading with its first "min" read as "minimum", not as minutes. */
    Heading withMinimum() {
        List<String> spelt = new ArrayList<>(words);
        spelt.set(words.indexOf("min"), "minimum");
        return new Heading(column, text, spelt);
    }
}
