package io.cellwright.formats.workbook;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column of a sheet that is being written: its header, and what it shows of each row's item. */
record Track<T>(String header, Style style, Function<T, Content> content) {

    static <T> Track<T> text(String header, Function<T, @Nullable String> text) {
        return new Track<>(header, Style.TEXT, item -> Content.of(text.apply(item)));
    }

    static <T> Track<T> sentence(String header, Function<T, String> text) {
        return new Track<>(header, Style.SENTENCE, item -> new Content(text.apply(item), null, Style.SENTENCE));
    }

    static <T> Track<T> number(String header, Style style, Function<T, @Nullable Number> number) {
        return new Track<>(header, style, item -> Content.of(number.apply(item), style));
    }
}
