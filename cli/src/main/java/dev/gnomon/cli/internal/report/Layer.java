package dev.gnomon.cli.internal.report;

import dev.gnomon.cli.internal.Json;

/** The data of one thing that a chart draws. */
interface Layer {
    /** Describes it to the page's script, with about one part in {@code coarseness} of its full detail. */
    Json spec(int coarseness);
}
