package io.cellwright.model.records;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The components of a public record, in their order. Code that goes through them cannot miss a new one. */
public final class Shape {

    private static final ClassValue<Shape> KNOWN = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return new Shape(type);
        }
    };

    private static final Object[] NO_ARGUMENTS = {};

    private final List<RecordComponent> components;
    private final Method[] accessors;
    private final Constructor<?> canonical;

    private Shape(Class<?> type) {
        components = List.of(type.getRecordComponents());
        try {
            canonical = type.getConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " is not public", e);
        }
        accessors = components.stream().map(RecordComponent::getAccessor).toArray(Method[]::new);
        // All are public. This only spares each call its check of the caller.
        AccessibleObject.setAccessible(accessors, true);
        canonical.setAccessible(true);
    }

    public static Shape of(Class<?> type) {
        return KNOWN.get(type);
    }

    public List<RecordComponent> components() {
        return components;
    }

    public @Nullable Object[] values(Object source) {
        @Nullable Object[] values = new Object[components.size()];
        try {
            for (int i = 0; i < values.length; i++) {
                values[i] = accessors[i].invoke(source, NO_ARGUMENTS);
            }
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
        return values;
    }

    /** Throws what the record's own checks throw. */
    public Object make(@Nullable Object[] values) {
        try {
            return canonical.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    private static RuntimeException unwrapped(ReflectiveOperationException e) {
        if (e.getCause() instanceof Error error) {
            throw error;
        }
        return e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
    }
}
