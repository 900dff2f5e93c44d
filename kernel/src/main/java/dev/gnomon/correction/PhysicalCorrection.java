package dev.gnomon.correction;

import dev.gnomon.correction.internal.Reference;
import dev.gnomon.series.Columns;
import dev.gnomon.spectrum.internal.Optics;
import java.util.Arrays;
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
    private final CalibrationSchedule schedule;
    private final Finishing finishing;

    /** Each holds a kernel's scratch space, so there are only as many as run at once. */
    private final Queue<Iteration> idle = new ConcurrentLinkedQueue<>();

    PhysicalCorrection(CorrectionSettings settings) {
        this.settings = settings;
        optics = new Optics(settings.table(), settings.sensor().spectral());
        weather = new Weather(settings);
        firstGuess = new FirstGuess(optics);
        formula = new PhysicalFormula(settings);
        schedule = new CalibrationSchedule(settings);
        finishing = new Finishing(settings);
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
        schedule.assign(day);
        weather.read(day);
        weather.readWater(day);
        day.aod550 = day.measured(Columns.AOD550, 0, 5);
        if (settings.referenceSpectra()) {
            day.guide = Reference.of(day.readings, day.sun.cosZenith());
        }
    }

    private void guess(Day day, List<Day> neighbours) {
        weather.fillTemperature(day, neighbours);
        weather.fillWater(day, neighbours);
        formula.prepare(day);
        for (int row : day.litRows) {
            firstGuess.apply(day, row);
            formula.store(day, row);
        }
        sunny.findTurbidity(day);
    }

    private void correctSunny(Day day, List<Day> week) {
        sunny.findSunny(day, week);
        // A reference does not move with the factors, so one round reaches the answer.
        boolean guided = day.guide != null && Arrays.stream(day.sunnyRows).allMatch(day::isGuided);
        solve(day, day.sunnyRows, guided ? 1 : Iteration.MOST_ROUNDS);
        for (int row : day.sunnyRows) {
            day.sunnyAodSum += day.aod550[row];
        }
        if (settings.rollingCalibration()) {
            noteProvisionalGhi(day);
        }
    }

    /**
     * The final GHI of the days before may rest on the previous month's aerosol, which a result must not depend on. So
     * the rolling gain is fitted to a GHI whose cloudy records borrow from their own day alone.
     */
    private void noteProvisionalGhi(Day day) {
        int[] others = unsolvedRows(day);
        double[] aod550 = day.aod550.clone();
        double lent = day.sunnyRows.length > 0 ? day.sunnyAodSum / day.sunnyRows.length : defaultAod550(day);
        for (int row : others) {
            day.aod550[row] = Double.isNaN(aod550[row]) ? lent : aod550[row];
        }
        solve(day, others, 1);
        finishing.noteGhi(day);
        for (int row : others) {
            day.aod550[row] = aod550[row];
            day.rounds[row] = 0;
            firstGuess.apply(day, row);
        }
    }

    private void correctOthers(Day day, List<Day> context) {
        int[] others = unsolvedRows(day);
        AerosolFill.fill(day, others, context, defaultAod550(day));
        solve(day, others, 1);
        if (!day.banded) {
            day.factorDhi = day.missing();
        }
        finishing.finish(day, context);
    }

    private static int[] unsolvedRows(Day day) {
        int[] rows = new int[day.litRows.length - day.sunnyRows.length];
        int count = 0;
        for (int row : day.litRows) {
            if (day.rounds[row] == 0) {
                rows[count++] = row;
            }
        }
        return rows;
    }

    private double defaultAod550(Day day) {
        return settings.climate().in(day.date.getMonth()).aod550();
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
