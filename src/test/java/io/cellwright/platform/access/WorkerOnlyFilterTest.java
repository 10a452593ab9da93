package io.cellwright.platform.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.platform.Role;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class WorkerOnlyFilterTest {

    @ParameterizedTest
    @CsvSource({
        "WORKER, /api/v1/jobs, 404",
        "WORKER, /, 404",
        "WORKER, /actuator/health, 200",
        "API, /api/v1/jobs, 200",
        "BOTH, /, 200"
    })
    void aWorkerAnswersOnlyOperators(Role role, String path, int status) throws Exception {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", path);
        request.setServletPath(path);
        MockHttpServletResponse response = new MockHttpServletResponse();

        new WorkerOnlyFilter(role).doFilter(request, response, new MockFilterChain());

        assertThat(response.getStatus()).isEqualTo(status);
    }
}
