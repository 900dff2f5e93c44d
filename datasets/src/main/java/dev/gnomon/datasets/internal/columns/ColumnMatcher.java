package dev.gnomon.datasets.internal.columns;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.columns.Meaning.Stage;
import dev.gnomon.datasets.internal.read.ReadLog;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.station.Band;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.series.Columns;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the requested columns in a heading. */
public final class ColumnMatcher {
    private final Heading heading;
    private final Request request;
    private final Station.Layout layout;
    private final boolean network;
    private final String fileName;
    private final ReadLog log;
    private final List<ColumnName> names = new ArrayList<>();
    private final List<@Nullable Meaning> meanings = new ArrayList<>();

    /** The positions of the columns that the station file names, by their standard names. */
    private final Map<String, Integer> stated = new LinkedHashMap<>();

    /**
     * Reads a heading.
     *
     * @param network whether a network chose the columns, so that two sensors of a kind are no reason to refuse it
     */
    public ColumnMatcher(Heading heading, Request request, boolean network, String fileName, ReadLog log) {
        this.heading = heading;
        this.request = request;
        this.layout = request.station().layout();
        this.network = network;
        this.fileName = fileName;
        this.log = log;
        for (int field = 0; field < heading.names().size(); field++) {
            names.add(ColumnName.of(heading.meanings().get(field), Cells.at(heading.units(), field)));
            meanings.add(Meaning.of(names.get(field)));
        }
        for (Map.Entry<String, String> column : layout.columns().entrySet()) {
            int field = heading.indexOf(column.getValue());
            if (field >= 0) {
                stated.put(column.getKey(), field);
            }
        }
    }

    /** Returns each requested column that the heading has. */
    public List<Channel> match() {
        List<Channel> channels = new ArrayList<>();
        for (String name : request.columns()) {
            int field = find(name);
            Channel channel = field < 0 ? null : channel(name, field);
            if (channel != null
                    && channels.stream().noneMatch(other -> other.name().equals(name))) {
                channels.add(channel);
                warnIfCorrected(channel);
            }
        }
        return channels;
    }

    private int find(String name) {
        Integer field = stated.get(name);
        if (field != null) {
            return field;
        }
        return Columns.MEASURED.contains(name) ? recognise(name) : heading.indexOf(name);
    }

    private List<Integer> candidates(String name) {
        List<Integer> fields = new ArrayList<>();
        for (int field = 0; field < meanings.size(); field++) {
            Meaning meaning = meanings.get(field);
            if (meaning != null
                    && meaning.standard().equals(name)
                    && !stated.containsValue(field)
                    && standardName("", field).equals(name)) {
                fields.add(field);
            }
        }
        return fields;
    }

    private int recognise(String name) {
        List<Integer> candidates = candidates(name);
        List<Integer> best = new ArrayList<>();
        for (int field : candidates) {
            int lead = best.isEmpty() ? 1 : rank(field, name) - rank(best.get(0), name);
            if (lead > 0) {
                best.clear();
            }
            if (lead >= 0) {
                best.add(field);
            }
        }
        if (best.size() != 1) {
            // If the station file names a column that is not here, it is that name that needs mending.
            return best.isEmpty() || layout.columns().containsKey(name) ? -1 : ask(name, best);
        }
        int chosen = best.get(0);
        candidates.removeAll(best);
        candidates.removeIf(this::isUnscaled);
        if (!candidates.isEmpty()) {
            boolean raw = candidates.stream().anyMatch(other -> stage(chosen).compareTo(stage(other)) < 0);
            log.note(name + " is read from " + (raw ? "the raw column " : "") + quoted(chosen) + ", not from "
                    + quoted(candidates));
        }
        return chosen;
    }

    /** A usable unit counts most. Then comes being raw, where that is wanted, and then the plainer name. */
    private int rank(int field, String name) {
        Meaning meaning = meanings.get(field);
        int plainness = heading.names().get(field).equals(name) ? 2 : meaning != null && meaning.plain() ? 1 : 0;
        int stage = switch (stage(field)) {
            case RAW -> 0;
            case UNSAID -> 1;
            case CORRECTED -> 2;
        };
        boolean wantsRaw = request.raw();
        for (int other : stated.values()) {
            wantsRaw |= stage(other) == Stage.RAW;
        }
        return (isUnscaled(field) ? 0 : 100) + (wantsRaw ? 10 * (2 - stage) + plainness : 10 * plainness + stage);
    }

    private int ask(String name, List<Integer> fields) {
        String question = fileName + " has " + fields.size() + " columns that could be " + name + ": " + quoted(fields)
                + "; choose one with " + name + " = " + quoted(fields.get(0)) + " under [columns] in the station file";
        Meaning meaning = meanings.get(fields.get(0));
        boolean vague = Quantity.of(name) != Quantity.IRRADIANCE && meaning != null && !meaning.plain();
        leaveOut(name, question, network || vague);
        return -1;
    }

    /** A user who asks for columns by their own names has chosen, and the standard ones are then only context. */
    private void leaveOut(String name, String problem, boolean tolerable) {
        boolean context = Columns.MEASURED.contains(name) && !Columns.MEASURED.containsAll(request.columns());
        if (request.required().contains(name) || !(tolerable || context || request.survey())) {
            throw new InputException(problem);
        }
        if (context) {
            log.note(problem + "; until then it is left out");
        } else {
            log.warn(problem + "; until then it is left out");
        }
    }

    private @Nullable Channel channel(String name, int field) {
        String standard = standardName(name, field);
        Unit own = names.get(field).unit();
        Quantity quantity = Quantity.of(standard);
        if (quantity == Quantity.OTHER && own != null && !isUnscaled(field)) {
            quantity = own.quantity();
        }
        Unit unit = setting(layout.units(), standard, field);
        Double scale = setting(layout.scales(), standard, field);
        if (unit != null || scale != null) {
            return new Channel(name, field, heading.name(field), quantity, unit, scale == null ? 1 : scale, true);
        }
        if (own != null && isUnscaled(field) && quantity != Quantity.OTHER) {
            String problem = quoted(field) + " of " + fileName + " is in " + own.symbol() + "; write " + standard
                    + " = FACTOR under [scale] in the station file, with the factor that gives " + quantity.unit();
            leaveOut(name, problem, quantity != Quantity.IRRADIANCE);
            return null;
        }
        unit = own != null && own.quantity() == quantity ? own : null;
        return new Channel(name, field, heading.name(field), quantity, unit, 1, false);
    }

    /** A column that is asked for by its own name is still converted as what it is known to be. */
    private String standardName(String name, int field) {
        if (Columns.MEASURED.contains(name)) {
            return name;
        }
        List<Map<String, String>> sections = new ArrayList<>(List.of(layout.columns()));
        for (Band band : request.station().bands()) {
            sections.add(band.columns());
        }
        for (Map<String, String> section : sections) {
            for (Map.Entry<String, String> column : section.entrySet()) {
                if (heading.indexOf(column.getValue()) == field) {
                    return column.getKey();
                }
            }
        }
        Meaning meaning = meanings.get(field);
        return meaning == null ? name : meaning.standard();
    }

    /** A setting under a standard name belongs to the column that the station file gives for it, if it gives one. */
    private <T> @Nullable T setting(Map<String, T> settings, String standard, int field) {
        for (Map.Entry<String, T> setting : settings.entrySet()) {
            if (!Columns.MEASURED.contains(setting.getKey()) && heading.indexOf(setting.getKey()) == field) {
                return setting.getValue();
            }
        }
        boolean elsewhere = layout.columns().containsKey(standard) && stated.getOrDefault(standard, -1) != field;
        return elsewhere ? null : settings.get(standard);
    }

    private void warnIfCorrected(Channel channel) {
        if (!request.raw()
                || !(channel.name().equals(Columns.GHI) || channel.name().equals(Columns.DHI))) {
            return;
        }
        // In the MIDC's shadowband files, it is the corrected columns that have the plain names.
        boolean loggerCorrected = false;
        for (int field = 0; field < names.size(); field++) {
            loggerCorrected |= network && names.get(field).words().contains("rsr");
            Meaning meaning = meanings.get(field);
            loggerCorrected |= meaning != null
                    && meaning.stage() == Stage.RAW
                    && !isUnscaled(field)
                    && meaning.standard().equals(channel.name());
        }
        Stage stage = stage(channel.field());
        if (stage == Stage.CORRECTED || (stage == Stage.UNSAID && loggerCorrected)) {
            log.warn(quoted(channel.field()) + " looks already corrected, and would be corrected twice; name the raw"
                    + " column as " + channel.name() + " under [columns] in the station file");
        }
    }

    private boolean isUnscaled(int field) {
        Unit unit = names.get(field).unit();
        return unit != null && unit.quantity() == Quantity.UNSCALED;
    }

    private Stage stage(int field) {
        Meaning meaning = meanings.get(field);
        return meaning == null ? Stage.UNSAID : meaning.stage();
    }

    private String quoted(int field) {
        return '"' + heading.name(field) + '"';
    }

    private String quoted(List<Integer> fields) {
        return String.join(", ", fields.stream().limit(12).map(this::quoted).toList());
    }
}
