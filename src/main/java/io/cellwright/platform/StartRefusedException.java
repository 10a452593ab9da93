package io.cellwright.platform;

/** A reason not to start that the operator can mend. It is shown without a stack trace. */
public final class StartRefusedException extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final String remedy;

    public StartRefusedException(String reason, String remedy) {
        super(reason);
        this.remedy = remedy;
    }

    public String remedy() {
        return remedy;
    }
}
