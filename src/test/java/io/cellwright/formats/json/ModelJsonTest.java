package io.cellwright.formats.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.formats.Examples;
import io.cellwright.model.Instance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class ModelJsonTest {

    private final JsonMapper mapper = ModelJson.mapper();

    @ParameterizedTest
    @ValueSource(strings = {"paper-1", "paper-2", "floor-rules"})
    void writesAnInstanceAsItWasSentAndReadsItBack(String name) {
        Instance instance = Examples.instance(name);

        String written = mapper.writeValueAsString(instance);

        assertThat(mapper.readTree(written)).isEqualTo(mapper.readTree(Examples.json(name)));
        assertThat(mapper.readValue(written, Instance.class)).isEqualTo(instance);
    }
}
