package io.cellwright.process;

import io.cellwright.model.Plan;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** One frame of the protocol: a type, a stage, a length, and JSON or {@link PlanBytes}. Both ends are the same build, so it has no version. */
final class Message {

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final MessageType type;
    private final String stage;
    private final byte[] content;

    private Message(MessageType type, String stage, byte[] content) {
        this.type = type;
        this.stage = stage;
        this.content = content;
    }

    static Message of(MessageType type) {
        return new Message(type, "", new byte[0]);
    }

    static Message of(MessageType type, Object body) {
        return of(type, body, "");
    }

    static Message of(MessageType type, Object body, String stage) {
        return new Message(type, stage, body instanceof Plan plan ? PlanBytes.of(plan) : JSON.writeValueAsBytes(body));
    }

    static Message read(DataInputStream in) throws IOException {
        MessageType type = MessageType.valueOf(in.readUTF());
        String stage = in.readUTF();
        byte[] content = new byte[in.readInt()];
        in.readFully(content);
        return new Message(type, stage, content);
    }

    void write(DataOutputStream out) throws IOException {
        synchronized (out) {
            out.writeUTF(type.name());
            out.writeUTF(stage);
            out.writeInt(content.length);
            out.write(content);
            out.flush();
        }
    }

    MessageType type() {
        return type;
    }

    /** The stage of the solver that found a plan or a bound. Other messages have an empty one. */
    String stage() {
        return stage;
    }

    <T> T body(Class<T> type) {
        return type == Plan.class ? type.cast(PlanBytes.read(content)) : JSON.readValue(content, type);
    }
}
