package io.cellwright.formats;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;

/** Tells the Unicode encodings apart. */
public final class Unicode {

    private static final int SAMPLE = 400;
    private static final int LONGEST_NORMALIZED = 1_000;
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    private Unicode() {}

    /** The encoding that a byte-order mark names or the zero bytes of UTF-16 betray, or else null. */
    public static @Nullable Charset marked(byte[] bytes) {
        for (ByteOrderMark mark : MARKS) {
            if (bytes.length >= mark.length()
                    && Arrays.equals(bytes, 0, mark.length(), mark.getBytes(), 0, mark.length())) {
                return Charset.forName(mark.getCharsetName());
            }
        }
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 8 <= length) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** The first line, from 1, that is not valid in the encoding; 0 where all are. */
    public static int firstInvalidLine(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        int line = 1;
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
            for (int i = 0; i < out.position(); i++) {
                line += out.get(i) == '\n' ? 1 : 0;
            }
        } while (result.isOverflow());
        return result.isError() ? line : 0;
    }

    /** A text that is longer than any id or name stays as it is, since sorting a run of accents takes quadratic time. */
    public static String normalized(String text, Normalizer.Form form) {
        return text.length() > LONGEST_NORMALIZED ? text : Normalizer.normalize(text, form);
    }
}
