package io.cellwright.process;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** One frame of the protocol: a topic, a length and JSON. Both ends are the same build, so it has no version. */
final class Message {

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final Topic topic;
    private final byte[] json;

    private Message(Topic topic, byte[] json) {
        this.topic = topic;
        this.json = json;
    }

    static Message of(Topic topic) {
        return new Message(topic, new byte[0]);
    }

    static Message of(Topic topic, Object body) {
        return new Message(topic, JSON.writeValueAsBytes(body));
    }

    static Message read(DataInputStream in) throws IOException {
        Topic topic = Topic.valueOf(in.readUTF());
        byte[] json = new byte[in.readInt()];
        in.readFully(json);
        return new Message(topic, json);
    }

    void write(DataOutputStream out) throws IOException {
        synchronized (out) {
            out.writeUTF(topic.name());
            out.writeInt(json.length);
            out.write(json);
            out.flush();
        }
    }

    Topic topic() {
        return topic;
    }

    <T> T body(Class<T> type) {
        return JSON.readValue(json, type);
    }
}
