package io.cellwright.platform.paging;

import io.cellwright.platform.errors.ApiException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Reads {@code page} and {@code size}, and refuses what Spring Data's resolver would silently correct. */
@Component
class PageQueryResolver implements HandlerMethodArgumentResolver, WebMvcConfigurer {

    private static final int USUAL_SIZE = 20;
    private static final int LARGEST_SIZE = 1000;

    /** Keeps the offset within the int that JPA takes. */
    private static final int LAST_PAGE = 1_000_000;

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == PageQuery.class;
    }

    @Override
    public PageQuery resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return new PageQuery(
                whole(request, "page", 0, 0, LAST_PAGE), whole(request, "size", USUAL_SIZE, 1, LARGEST_SIZE));
    }

    private static int whole(NativeWebRequest request, String name, int absent, int least, int most) {
        String text = request.getParameter(name);
        if (text == null || text.isEmpty()) {
            return absent;
        }
        int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
        if (value < least || value > most) {
            throw ApiException.invalidParameter(
                    name, "must be a whole number from " + least + " to " + most + ", but is \"" + text + "\"");
        }
        return value;
    }
}
