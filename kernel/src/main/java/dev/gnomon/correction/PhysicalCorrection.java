package dev.gnomon.correction;

import dev.gnomon.series.Columns;
import dev.gnomon.spectrum.internal.Optics;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The stages of the physical correction (Forstinger et al. 2020, section 2.2). */
final class PhysicalCorrection {
    private final CorrectionSettings settings;
    private final Optics optics;
    private final Weather weather;
    private final FirstGuess firstGuess;
    private final PhysicalFormula formula;
    private final SunnyRecords sunny;

    /** Each holds a kernel's scratch space, so there are only as many as run at once. */
    private final Queue<Iteration> idle = new ConcurrentLinkedQueue<>();

    PhysicalCorrection(CorrectionSettings settings) {
        this.settings = settings;
        optics = new Optics(settings.table(), settings.sensor().spectral());
        weather = new Weather(settings);
        firstGuess = new FirstGuess(optics);
        formula = new PhysicalFormula(settings.sensor().directional());
        sunny = new SunnyRecords(settings);
    }

    List<Stage> stages() {
        return List.of(
                new Stage(0, false, (day, context) -> read(day)),
                new Stage(1, false, this::guess),
                new Stage(1, false, sunny::findSteady),
                new Stage(SunnyRecords.REACH_DAYS, false, this::correctSunny),
                new Stage(AerosolFill.REACH_DAYS, true, this::correctOthers));
    }

    private void read(Day day) {
        Screening.screen(day, settings);
        weather.read(day);
        weather.readWater(day);
        day.aod550 = day.measured(Columns.AOD550, 0, 5);
    }

    private void guess(Day day, List<Day> neighbours) {
        weather.fillTemperature(day, neighbours);
        weather.fillWater(day, neighbours);
        for (int row : day.litRows) {
            if (!Screening.hasDhi(day, row)) {
                day.rawDhiWm2[row] = day.rawGhiWm2[row] * likelyDiffuseShare(day, row);
            }
            firstGuess.apply(day, row);
            formula.store(day, row);
        }
        sunny.findTurbidity(day);
    }

    /** Erbs, Klein and Duffie 1982. It serves only to correct the GHI of a record that has lost its DHI. */
    private static double likelyDiffuseShare(Day day, int row) {
        double kt = day.rawGhiWm2[row]
                / (day.sun.extraterrestrialWm2()[row] * Math.max(day.sun.cosZenith()[row], 0.065));
        if (kt <= 0.22) {
            return 1 - 0.09 * kt;
        }
        return kt > 0.8 ? 0.165 : 0.9511 + kt * (-0.1604 + kt * (4.388 + kt * (-16.638 + kt * 12.336)));
    }

    private void correctSunny(Day day, List<Day> week) {
        sunny.findSunny(day, week);
        solve(day, day.sunnyRows, Iteration.MOST_ROUNDS);
        for (int row : day.sunnyRows) {
            day.sunnyAodSum += day.aod550[row];
        }
    }

    private void correctOthers(Day day, List<Day> context) {
        int[] others = new int[day.litRows.length - day.sunnyRows.length];
        int count = 0;
        for (int row : day.litRows) {
            if (day.rounds[row] == 0) {
                others[count++] = row;
            }
        }
        AerosolFill.fill(
                day, others, context, settings.climate().in(day.date.getMonth()).aod550());
        solve(day, others, 1);
    }

    private void solve(Day day, int[] rows, int mostRounds) {
        if (rows.length == 0) {
            return;
        }
        Iteration spare = idle.poll();
        Iteration iteration = spare == null ? new Iteration(settings, optics, formula) : spare;
        iteration.solve(day, rows, mostRounds);
        idle.add(iteration);
    }
}
