package io.cellwright.platform.paging;

import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;

/**
 * The part of a list that a client asks for. A controller takes it as an argument.
 *
 * @param page counted from 0
 */
public record PageQuery(int page, int size) {

    public long offset() {
        return (long) page * size;
    }

    public Pageable pageable(Sort sort) {
        return PageRequest.of(page, size, sort);
    }
}
