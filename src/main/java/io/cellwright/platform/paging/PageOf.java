package io.cellwright.platform.paging;

import java.util.List;
import java.util.function.Function;
import org.springframework.data.domain.Page;

/**
 * One page of a list.
 *
 * @param total the number of items on all pages
 */
public record PageOf<T>(List<T> items, int page, int size, long total) {

    public static <T> PageOf<T> of(Page<T> page) {
        return new PageOf<>(page.getContent(), page.getNumber(), page.getSize(), page.getTotalElements());
    }

    public <R> PageOf<R> map(Function<T, R> view) {
        return new PageOf<>(items.stream().map(view).toList(), page, size, total);
    }
}
