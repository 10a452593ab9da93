package io.cellwright.formats;

import java.util.Collection;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Finds the name that somebody probably meant. */
public final class NearMiss {

    private NearMiss() {}

    /** {@code ; did you mean "X"?} where one known name is close and closer than all others, or else nothing. */
    public static String hint(String given, Collection<String> known) {
        String nearest = nearest(given, known);
        return nearest == null ? "" : "; did you mean " + Quoted.of(nearest) + "?";
    }

    public static @Nullable String nearest(String given, Collection<String> known) {
        String wanted = fold(given);
        int reach = wanted.length() < 5 ? 1 : wanted.length() < 12 ? 2 : 3;
        LevenshteinDistance distance = new LevenshteinDistance(reach);
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String name : known) {
            String folded = fold(name);
            int edits = swapped(wanted, folded) ? 1 : distance.apply(wanted, folded);
            if (edits >= 0 && edits <= least) {
                best = edits < least ? name : null;
                least = edits;
            }
        }
        return best;
    }

    /** Case, spaces, punctuation and the leading zeros that a spreadsheet drops count for nothing. */
    private static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Character.isLetterOrDigit(c) && (c != '0' || !folded.isEmpty())) {
                folded.append(Character.toLowerCase(c));
            }
        }
        return folded.toString();
    }

    private static boolean swapped(String a, String b) {
        if (a.length() != b.length()) {
            return false;
        }
        int i = 0;
        while (i < a.length() && a.charAt(i) == b.charAt(i)) {
            i++;
        }
        return i + 1 < a.length()
                && a.charAt(i) == b.charAt(i + 1)
                && a.charAt(i + 1) == b.charAt(i)
                && a.regionMatches(i + 2, b, i + 2, a.length() - i - 2);
    }
}
