package io.cellwright.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MailboxTest {

    @Test
    void theNewestOfEachTopicWinsAndTheVerdictComesLast() throws InterruptedException {
        Mailbox<String> mailbox = new Mailbox<>();

        mailbox.put(Topic.PLAN, "first plan");
        mailbox.put(Topic.VERDICT, "verdict");
        mailbox.put(Topic.BOUND, "bound");
        mailbox.put(Topic.PLAN, "better plan");

        assertThat(mailbox.takeAll()).containsExactly("better plan", "bound", "verdict");
    }
}
