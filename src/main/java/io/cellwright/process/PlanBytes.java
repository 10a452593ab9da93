package io.cellwright.process;

import io.cellwright.model.Plan;
import io.cellwright.model.records.Shape;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A plan as it travels between the two processes. JSON would take seconds for the 300,000 rows of a large one. The form
 * follows the components of the plan's records, so a new one travels too.
 */
final class PlanBytes {

    private static final Form PLAN = form(Plan.class);

    /** A text stands once. After that, its number stands for it. */
    private final Map<String, Integer> numbers = new HashMap<>();

    private final List<String> texts = new ArrayList<>();
    private ByteBuffer buffer;

    /** How the values of one type are written and read. */
    private record Form(BiConsumer<PlanBytes, Object> write, Function<PlanBytes, Object> read) {}

    private PlanBytes(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    static byte[] of(Plan plan) {
        PlanBytes out = new PlanBytes(ByteBuffer.allocate(0));
        PLAN.write().accept(out, plan);
        return Arrays.copyOf(out.buffer.array(), out.buffer.position());
    }

    static Plan read(byte[] bytes) {
        return (Plan) PLAN.read().apply(new PlanBytes(ByteBuffer.wrap(bytes)));
    }

    private static Form form(Type type) {
        if (type == int.class) {
            return new Form((out, value) -> out.room(Integer.BYTES).putInt((Integer) value), in -> in.buffer.getInt());
        }
        if (type == long.class) {
            return new Form((out, value) -> out.room(Long.BYTES).putLong((Long) value), in -> in.buffer.getLong());
        }
        if (type == double.class) {
            return new Form(
                    (out, value) -> out.room(Double.BYTES).putDouble((Double) value), in -> in.buffer.getDouble());
        }
        if (type == String.class) {
            return new Form((out, value) -> out.writeText((String) value), PlanBytes::readText);
        }
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            return listOf(form(list.getActualTypeArguments()[0]));
        }
        if (type instanceof Class<?> plain && plain.isRecord()) {
            return recordOf(Shape.of(plain));
        }
        throw new IllegalArgumentException("a plan holds a " + type + ", which has no form in bytes");
    }

    private static Form listOf(Form item) {
        return new Form(
                (out, value) -> {
                    List<?> items = (List<?>) value;
                    out.room(Integer.BYTES).putInt(items.size());
                    items.forEach(each -> item.write().accept(out, each));
                },
                in -> {
                    List<Object> items = new ArrayList<>();
                    for (int left = in.buffer.getInt(); left > 0; left--) {
                        items.add(item.read().apply(in));
                    }
                    return items;
                });
    }

    private static Form recordOf(Shape shape) {
        Form[] forms = shape.components().stream()
                .map(component -> form(component.getGenericType()))
                .toArray(Form[]::new);
        return new Form(
                (out, value) -> {
                    @Nullable Object[] values = shape.values(value);
                    for (int i = 0; i < forms.length; i++) {
                        forms[i].write().accept(out, Objects.requireNonNull(values[i]));
                    }
                },
                in -> {
                    Object[] values = new Object[forms.length];
                    Arrays.setAll(values, i -> forms[i].read().apply(in));
                    return shape.make(values);
                });
    }

    private void writeText(String text) {
        int fresh = numbers.size();
        int number = numbers.computeIfAbsent(text, key -> fresh);
        room(Integer.BYTES).putInt(number);
        if (number == fresh) {
            byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
            room(Integer.BYTES + encoded.length).putInt(encoded.length).put(encoded);
        }
    }

    private String readText() {
        int number = buffer.getInt();
        if (number == texts.size()) {
            byte[] encoded = new byte[buffer.getInt()];
            buffer.get(encoded);
            texts.add(new String(encoded, StandardCharsets.UTF_8));
        }
        return texts.get(number);
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(Math.multiplyExact(2, buffer.position() + bytes))
                    .put(buffer.flip());
        }
        return buffer;
    }
}
