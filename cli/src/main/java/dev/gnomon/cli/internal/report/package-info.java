/** Self-contained HTML reports: a {@link Report} holds charts and tables, and {@link ReportOption} writes it. */
@NullMarked
package dev.gnomon.cli.internal.report;

import org.jspecify.annotations.NullMarked;
