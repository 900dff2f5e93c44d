package dev.gnomon.correction;

import dev.gnomon.atmosphere.Climate;
import dev.gnomon.quality.Logbook;
import dev.gnomon.sensor.Sensor;
import dev.gnomon.series.Timing;
import dev.gnomon.spectrum.Kernel;
import dev.gnomon.spectrum.OpticalTable;
import dev.gnomon.sun.Site;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that decides a correction's result, apart from the readings. It is immutable: each {@code with} makes a copy. */
public final class CorrectionSettings {
    private final Site site;
    private Timing timing;
    private @Nullable Method method;
    private Climate climate = Climate.DEFAULT;
    private Sensor sensor = Sensor.LI200;
    private OpticalTable table = OpticalTable.BIRD_RIORDAN;
    private @Nullable Kernel kernel;
    private List<Calibration> calibrations = List.of();
    private Logbook logbook = Logbook.EMPTY;
    private boolean rollingCalibration;
    private boolean referenceSpectra;

    private CorrectionSettings(Site site, Timing timing) {
        this.site = site;
        this.timing = timing;
    }

    /** Returns the physical correction of an LI-200 in the default climate, on the fastest kernel. */
    public static CorrectionSettings of(Site site, Timing timing) {
        return new CorrectionSettings(site, timing);
    }

    /** Sets how the readings are stamped. */
    public CorrectionSettings withTiming(Timing value) {
        return change(copy -> copy.timing = value);
    }

    /** Sets the method. The default is that of the calibrations, else the physical one. */
    public CorrectionSettings withMethod(Method value) {
        return change(copy -> copy.method = value);
    }

    /** Sets what is assumed of the air and the ground. */
    public CorrectionSettings withClimate(Climate value) {
        return change(copy -> copy.climate = value);
    }

    /** Sets the sensor's curves, which only the physical method uses. */
    public CorrectionSettings withSensor(Sensor value) {
        return change(copy -> copy.sensor = value);
    }

    /** Sets the wavelength grid and its absorption coefficients. */
    public CorrectionSettings withTable(OpticalTable value) {
        return change(copy -> copy.table = value);
    }

    /** Demands a kernel, and fails if this JVM cannot run it. */
    public CorrectionSettings withKernel(Kernel value) {
        return change(copy -> copy.kernel = value.require());
    }

    /** Sets the calibrations, each with its period. A corrector refuses those made for another method or other curves. */
    public CorrectionSettings withCalibrations(List<Calibration> value) {
        return change(copy -> copy.calibrations = List.copyOf(value));
    }

    /** Sets the excluded periods and the cleanings that quality control flags by. */
    public CorrectionSettings withLogbook(Logbook value) {
        return change(copy -> copy.logbook = value);
    }

    /** Sets whether each record is scaled by the gain of the 72 hours before it against {@code ghi_ref}. */
    public CorrectionSettings withRollingCalibration(boolean value) {
        return change(copy -> copy.rollingCalibration = value);
    }

    /** Sets whether spectra follow the reference's GHI and DNI where there are both, as they do in a calibration. */
    public CorrectionSettings withReferenceSpectra(boolean value) {
        return change(copy -> copy.referenceSpectra = value);
    }

    /** Returns the calibrations. */
    public List<Calibration> calibrations() {
        return calibrations;
    }

    /** Returns the excluded periods and the cleanings. */
    public Logbook logbook() {
        return logbook;
    }

    /** Tells whether records are scaled by the gain of the 72 hours before them. */
    public boolean rollingCalibration() {
        return rollingCalibration;
    }

    /** Tells whether spectra follow the reference. */
    public boolean referenceSpectra() {
        return referenceSpectra;
    }

    /** Returns where the station is. */
    public Site site() {
        return site;
    }

    /** Returns how the readings are stamped. */
    public Timing timing() {
        return timing;
    }

    /** Returns the method. */
    public Method method() {
        if (method != null) {
            return method;
        }
        return calibrations.isEmpty() ? Method.PHYSICAL : calibrations.get(0).method();
    }

    /** Returns what is assumed of the air and the ground. */
    public Climate climate() {
        return climate;
    }

    /** Returns the sensor's curves. */
    public Sensor sensor() {
        return sensor;
    }

    /** Returns the optical table. */
    public OpticalTable table() {
        return table;
    }

    /** Returns the kernel that will run. */
    public Kernel kernel() {
        return kernel == null ? Kernel.fastest() : kernel;
    }

    private CorrectionSettings change(Consumer<CorrectionSettings> edit) {
        CorrectionSettings copy = new CorrectionSettings(site, timing);
        copy.method = method;
        copy.climate = climate;
        copy.sensor = sensor;
        copy.table = table;
        copy.kernel = kernel;
        copy.calibrations = calibrations;
        copy.logbook = logbook;
        copy.rollingCalibration = rollingCalibration;
        copy.referenceSpectra = referenceSpectra;
        edit.accept(copy);
        return copy;
    }
}
