package dev.gnomon.correction;

import dev.gnomon.atmosphere.Climate;
import dev.gnomon.atmosphere.WaterModel;
import dev.gnomon.sensor.Sensor;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.spectrum.internal.Optics;
import java.util.List;

/** Pressure, sensor temperature and water for every record: measured where that is sound, else estimated and flagged. */
final class Weather {
    private static final double PRESSURE_TOLERANCE = 0.08;
    private static final double ASSUMED_HUMIDITY_PERCENT = 50;
    private static final double LEAST_WATER_CM = 0.01;
    private static final double GREATEST_WATER_CM = 15;

    private final double standardPressureHpa;
    private final double assumedTempAirC;
    private final Climate climate;
    private final WaterModel waterModel;

    Weather(CorrectionSettings settings) {
        standardPressureHpa = settings.site().standardPressureHpa();
        assumedTempAirC = 20 - 0.0065 * settings.site().altitudeM();
        climate = settings.climate();
        waterModel = settings.climate().waterModel();
    }

    /** Takes the day's own pressure and temperatures. */
    void read(Day day) {
        day.pressureHpa = day.measured(
                Columns.PRESSURE,
                standardPressureHpa * (1 - PRESSURE_TOLERANCE),
                standardPressureHpa * (1 + PRESSURE_TOLERANCE));
        day.tempAirC = day.measured(Columns.TEMP_AIR, Optics.LEAST_TEMP_C, 60);
        day.tempSensorC = day.measured(Columns.TEMP_SENSOR, Optics.LEAST_TEMP_C, Optics.GREATEST_TEMP_C);
        for (int row = 0; row < day.size; row++) {
            if (Double.isNaN(day.pressureHpa[row])) {
                day.pressureHpa[row] = standardPressureHpa;
                flagEstimate(day, row, Flag.PRESSURE_ESTIMATED);
            }
        }
    }

    /** Takes the day's own water and humidity. */
    void readWater(Day day) {
        day.waterCm = day.measured(Columns.PRECIPITABLE_WATER, LEAST_WATER_CM, GREATEST_WATER_CM);
        // Wet humidity sensors read a little over 100 %.
        double[] column = day.measured(Columns.RELATIVE_HUMIDITY, 0.1, 110);
        for (int row = 0; row < day.size; row++) {
            double tempC = Double.isNaN(day.tempAirC[row]) ? day.tempSensorC[row] : day.tempAirC[row];
            double percent = column[row] > 100 ? 100 : column[row];
            column[row] = Math.log(waterModel.precipitableWaterCm(tempC, percent, day.pressureHpa[row]));
        }
        day.logSurfaceWater = column;
    }

    /** Fills the sensor temperature from the air's, or from the mean of the 24 hours around. */
    void fillTemperature(Day day, List<Day> neighbours) {
        double[] meanAirC = null;
        for (int row = 0; row < day.size; row++) {
            if (!Double.isNaN(day.tempSensorC[row])) {
                continue;
            }
            double airC = day.tempAirC[row];
            if (Double.isNaN(airC)) {
                meanAirC = meanAirC == null ? CentredMean.of(day, neighbours, other -> other.tempAirC) : meanAirC;
                airC = Double.isNaN(meanAirC[row]) ? assumedTempAirC : meanAirC[row];
                flagEstimate(day, row, Flag.TEMPERATURE_ESTIMATED);
            }
            double ghi = day.rawGhiWm2[row];
            day.tempSensorC[row] = Sensor.estimateTempC(airC, ghi > 0 ? (ghi < 2000 ? ghi : 2000) : 0);
        }
    }

    /** Fills the water from ln w over the 24 hours around: surface humidity swings far more than the column does. */
    void fillWater(Day day, List<Day> neighbours) {
        double[] meanLog = CentredMean.of(day, neighbours, other -> other.logSurfaceWater);
        double usualCm = climate.in(day.date.getMonth()).waterCm();
        if (Double.isNaN(usualCm)) {
            usualCm = waterModel.precipitableWaterCm(assumedTempAirC, ASSUMED_HUMIDITY_PERCENT, standardPressureHpa);
        }
        for (int row = 0; row < day.size; row++) {
            if (!Double.isNaN(day.waterCm[row])) {
                continue;
            }
            if (Double.isNaN(day.logSurfaceWater[row])) {
                flagEstimate(day, row, Flag.HUMIDITY_ESTIMATED);
            }
            double waterCm = Double.isNaN(meanLog[row]) ? usualCm : Math.exp(meanLog[row]);
            day.waterCm[row] = Math.min(Math.max(waterCm, LEAST_WATER_CM), GREATEST_WATER_CM);
        }
    }

    private static void flagEstimate(Day day, int row, Flag flag) {
        if (!Flag.BAD_ROW.in(day.flags[row])) {
            day.flag(row, flag);
        }
    }
}
