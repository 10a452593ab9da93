package io.cellwright.model.records;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Copies a record with one component changed, as in {@code Copy.with(part, Part::demand, demand)}. All others stay. */
public final class Copy {

    /** By the class of a method reference, of which each place in the code has one. */
    private static final Map<Class<?>, Integer> POSITIONS = new ConcurrentHashMap<>();

    /** A reference to a component's accessor. It is serializable because only such a reference tells its name. */
    @FunctionalInterface
    public interface Accessor<R extends Record> extends Serializable {
        @Nullable
        Object of(R source);
    }

    private Copy() {}

    /**
     * The record with one component changed.
     *
     * @throws IllegalArgumentException where the value is not of the component's class, or the record refuses it
     */
    @SuppressWarnings("unchecked") // The shape is that of the original's class.
    public static <R extends Record> R with(R original, Accessor<R> component, @Nullable Object value) {
        Shape shape = Shape.of(original.getClass());
        @Nullable Object[] values = shape.values(original);
        values[POSITIONS.computeIfAbsent(component.getClass(), key -> position(shape, component))] = value;
        return (R) shape.make(values);
    }

    private static int position(Shape shape, Accessor<?> component) {
        String name = name(component);
        int position = shape.components().stream()
                .map(RecordComponent::getName)
                .toList()
                .indexOf(name);
        if (position < 0) {
            throw new IllegalArgumentException(name + " is no component of the record");
        }
        return position;
    }

    private static String name(Accessor<?> component) {
        try {
            Method serialForm = component.getClass().getDeclaredMethod("writeReplace");
            serialForm.setAccessible(true);
            return ((SerializedLambda) serialForm.invoke(component)).getImplMethodName();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("a component is named by a method reference", e);
        }
    }
}
