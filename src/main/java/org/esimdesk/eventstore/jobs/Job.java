package org.esimdesk.eventstore.jobs;

import java.io.IOException;

/** One kind of background work. After a crash it is run again, so it must take up whatever it finds. */
public interface Job {
    /** How a job tells how far it has come, from 0 to 1. */
    @FunctionalInterface
    interface Gauge {
        void reached(double share);
    }

    /** Its stored name. */
    String kind();

    void run(String subject, Gauge gauge) throws IOException;

    /** It failed or died too often. Called inside a write. */
    void giveUp(String subject);
}
