package io.cellwright.instances;

import io.cellwright.formats.json.ModelJson;
import io.cellwright.model.Instance;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Persistable;

/** A row of {@code instances}. The document is the instance's JSON; the other columns repeat it for lists. */
@Entity
@Immutable
@Table(name = "instances")
class StoredInstance implements Persistable<UUID> {

    @Id
    private UUID id;

    private @Nullable String name;
    private Instant createdAt;
    private int periodCount;
    private int cellCount;
    private int machineCount;
    private int partCount;
    private String document;

    @SuppressWarnings("NullAway.Init") // JPA fills the fields.
    protected StoredInstance() {}

    StoredInstance(Instance instance, Instant createdAt) {
        this.id = UUID.randomUUID();
        this.name = instance.name();
        this.createdAt = createdAt;
        this.periodCount = instance.periods().size();
        this.cellCount = instance.cells();
        this.machineCount = instance.machines().size();
        this.partCount = instance.parts().size();
        this.document = ModelJson.mapper().writeValueAsString(instance);
    }

    @Override
    public UUID getId() {
        return id;
    }

    /** Instances never change, so every save is an insert. */
    @Override
    public boolean isNew() {
        return true;
    }

    InstanceSummary summary() {
        return new InstanceSummary(id, name, createdAt, periodCount, cellCount, machineCount, partCount);
    }

    Instance instance() {
        return ModelJson.mapper().readValue(document, Instance.class);
    }
}
